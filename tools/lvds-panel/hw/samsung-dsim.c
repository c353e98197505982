// SPDX-License-Identifier: GPL-2.0-only
/* The DSI host of the Exynos and the i.MX8M: samsung-dsim.c. */

#include "hw.h"

/* This property fixes the bit rate of a lane. Without it, the lanes follow the mode. */
#define BURST "samsung,burst-clock-frequency"

static struct clock_rates predict(const struct lvds_output *output, u32 mode_hz)
{
	u64 lane_hz = dt_u32(output->source, BURST, 0, 0);

	if (!lane_hz)
		return clock_follows_mode.predict(output, mode_hz);

	return (struct clock_rates){
		.pixel_hz = max(lane_hz * output->dsi_lanes / DSI_BITS_PER_PIXEL, 1),
		.stretches = true,
		.why = arena_printf("the " BURST " of %s puts %g Mbit/s on %s",
				    diag_name(output->source), lane_hz / 1e6,
				    format_count(output->dsi_lanes, "lane")),
	};
}

static u32 round_rate(const struct lvds_output *output, u32 hz)
{
	return hz;
}

static void set_rate(struct diag_list *diags, const struct lvds_output *output, u32 hz)
{
	edit_set_u32(diags, output->source, BURST,
		     (u64)hz * DSI_BITS_PER_PIXEL / output->dsi_lanes);
}

static const struct clock_ops clock_ops = {
	.predict = predict,
	.round_rate = round_rate,
	.set_rate = set_rate,
};

const struct video_source_type samsung_dsim = {
	.compatibles = "fsl,imx*-mipi-dsim samsung,exynos*-mipi-dsi",
	.clock_ops = &clock_ops,
};
