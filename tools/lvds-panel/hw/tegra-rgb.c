// SPDX-License-Identifier: GPL-2.0-only
/* The Tegra's parallel output, with an LVDS encoder on the board: tegra/rgb.c and tegra/dc.c. */

#include "hw.h"

#define TEGRA_DC "nvidia,tegra20-dc nvidia,tegra30-dc nvidia,tegra114-dc"

/* These are clock numbers from tegra20-car.h and tegra30-car.h. */
#define TEGRA20_PLL_P 121
#define TEGRA30_PLL_P 179
#define TEGRA30_PLL_D_OUT0 187
#define TEGRA30_PLL_D2_OUT0 189

#define TEGRA20_PLL_P_HZ 216000000
#define TEGRA30_PLL_P_HZ 408000000

/* The rate of pll_p is fixed. The divider counts halves, and is rounded down. */
static struct clock_rates divide_pll_p(u32 pll_hz, u32 mode_hz)
{
	u32 top_hz = 2 * pll_hz;

	return (struct clock_rates){
		.pixel_hz = top_hz / max(top_hz / mode_hz, 1),
		.why = arena_printf("on pll_p, the Tegra rounds the clock up to %s divided by a whole number",
				    format_mhz(top_hz)),
	};
}

static struct clock_rates predict(const struct lvds_output *output, u32 mode_hz)
{
	const struct dt_node *dc = output->source;
	u32 parent = 0;

	if (dt_is_compatible(output->transmitter, TEGRA_DC))
		dc = output->transmitter;

	/* The last clock of the display controller is the parent of its pixel clock. */
	dt_for_each_phandle(dc, "clocks", "#clock-cells", clock)
		parent = clock.args[0];

	if (dt_is_compatible(dc, "nvidia,tegra30-dc")) {
		if (parent == TEGRA30_PLL_D_OUT0 || parent == TEGRA30_PLL_D2_OUT0)
			return clock_follows_mode.predict(output, mode_hz);
		if (parent == TEGRA30_PLL_P)
			return divide_pll_p(TEGRA30_PLL_P_HZ, mode_hz);
	}
	if (dt_is_compatible(dc, "nvidia,tegra20-dc") && parent == TEGRA20_PLL_P)
		return divide_pll_p(TEGRA20_PLL_P_HZ, mode_hz);

	return (struct clock_rates){ .why = "the tool does not know the Tegra's parent clock" };
}

static const struct clock_ops clock_ops = { .predict = predict };

const struct video_source_type tegra_dc = {
	.compatibles = TEGRA_DC,
	.clock_ops = &clock_ops,
};

const struct pwm_type tegra_pwm = {
	.compatibles = "nvidia,tegra20-pwm",
	.channels = 4,
	.may_be_muxed_by_hog = true,
};

static void check(struct diag_list *diags, const struct lvds_output *output)
{
	parallel_check_wiring(diags, output);

	if (output->endpoint && dt_phandle(output->channel, "nvidia,panel")) {
		diag_fixable(diags, output->channel, "the output has both a port and nvidia,panel");
		diag_explain(diags, "Its driver warns of that with a backtrace.");
		edit_delete_phandle(diags, output->channel, "nvidia,panel");
	}
}

const struct transmitter_type tegra_rgb = {
	.name = "Tegra RGB output",
	.compatibles = TEGRA_DC,
	.max_links = 1,
	.mapping = MAPPING_WIRED,
	.panel_property = "nvidia,panel",
	.input = INPUT_NONE,
	.clock_ops = &clock_ops,
	.parse = parallel_parse_wiring,
	.check = check,
};
