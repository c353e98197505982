// SPDX-License-Identifier: GPL-2.0-only
/* The Tegra's parallel output: tegra/rgb.c and tegra/dc.c. */

#include "hw.h"

#define TEGRA_DC "nvidia,tegra20-dc nvidia,tegra30-dc nvidia,tegra114-dc"

/* On pll_p, the divider counts halves and is rounded down. */
static struct clock_rates predict(const struct lvds_output *output, u32 mode_hz)
{
	const struct dt_node *dc = dt_is_compatible(output->transmitter, TEGRA_DC) ?
					   output->transmitter :
					   output->source;
	u32 parent = 0, top_hz;

	dt_for_each_phandle(dc, "clocks", "#clock-cells", clock)
		parent = clock.args[0];

	/* From tegra20-car.h and tegra30-car.h */
	if (dt_is_compatible(dc, "nvidia,tegra30-dc") && (parent == 187 || parent == 189))
		return clock_follows_mode.predict(output, mode_hz);
	else if (dt_is_compatible(dc, "nvidia,tegra30-dc") && parent == 179)
		top_hz = 2 * 408000000;
	else if (dt_is_compatible(dc, "nvidia,tegra20-dc") && parent == 121)
		top_hz = 2 * 216000000;
	else
		return (struct clock_rates){ .why = "the Tegra's parent clock is not known" };

	return (struct clock_rates){
		.pixel_hz = top_hz / max(top_hz / mode_hz, 1),
		.why = arena_printf("on pll_p the Tegra rounds up to %s / n", format_mhz(top_hz)),
	};
}

static const struct clock_ops clock_ops = { predict };

const struct video_source_type tegra_dc = {
	.compatibles = TEGRA_DC,
	.clock_ops = &clock_ops,
};

static void check(struct diag_list *diags, const struct lvds_output *output)
{
	parallel_check_wiring(diags, output);

	if (output->endpoint && dt_has(output->channel, "nvidia,panel")) {
		diag_fixable(diags, output->channel,
			     "has both a port and nvidia,panel, which draws a WARN from its driver");
		edit_delete_phandle(diags, output->channel, "nvidia,panel");
	}
}

const struct transmitter_type tegra_rgb = {
	.name = "Tegra RGB output",
	.compatibles = TEGRA_DC,
	.max_links = 1,
	.mapping = MAPPING_WIRED,
	.input = INPUT_NONE,
	.panel_property = "nvidia,panel",
	.clock_ops = &clock_ops,
	.parse = parallel_parse_wiring,
	.check = check,
};
