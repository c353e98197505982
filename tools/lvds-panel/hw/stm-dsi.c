// SPDX-License-Identifier: GPL-2.0-only
/* The STM32MP1's DSI host: dw_mipi_dsi-stm.c. */

#include "hw.h"

#define MAX_LANE_HZ 1000000000ULL

/* In burst mode the driver adds 20 %. Every bridge that is clocked by the lanes asks for it. */
static struct clock_rates predict(const struct lvds_output *output, u32 mode_hz)
{
	return (struct clock_rates){
		.pixel_hz = min(mode_hz * 12ULL / 10,
				MAX_LANE_HZ * output->dsi_lanes / DSI_BITS_PER_PIXEL),
		.stretches = true,
		.why = "the STM32's DSI runs its lanes 20 % faster than the mode, up to 1 Gbit/s",
	};
}

static const struct clock_ops clock_ops = { .predict = predict };

const struct video_source_type stm32_dsi = {
	.compatibles = "st,stm32-dsi",
	.clock_ops = &clock_ops,
};
