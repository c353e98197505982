// SPDX-License-Identifier: GPL-2.0-only
/* The Raspberry Pi's DSI and DPI: vc4_dsi.c and vc4_dpi.c. */

#include "hw.h"

#define DPI "brcm,bcm2835-dpi"
#define DPI_CANNOT \
	"the Raspberry Pi's DPI knows no LVDS bus format: it logs 'Unknown media bus format', and sends 9 bits"
#define DPI_INSTEAD "no edit cures that; use a DSI bridge such as the SN65DSI83"

static struct clock_rates predict(const struct lvds_output *output, u32 mode_hz)
{
	u32 top_hz = 3000000000ULL * output->dsi_lanes / DSI_BITS_PER_PIXEL;

	return (struct clock_rates){
		.pixel_hz = top_hz / max(top_hz / mode_hz, 1),
		.stretches = true,
		.why = arena_printf("the Raspberry Pi's DSI rounds up to %s / n",
				    format_mhz(top_hz)),
	};
}

static const struct clock_ops clock_ops = { predict };

const struct video_source_type vc4_dsi = {
	.compatibles = "brcm,bcm2711-dsi1",
	.clock_ops = &clock_ops,
};

const struct video_source_type vc4_dpi_source = {
	.compatibles = DPI,
	.unsupported_reason = DPI_CANNOT,
	.unsupported_advice = DPI_INSTEAD,
};

const struct transmitter_type vc4_dpi = {
	.name = "Raspberry Pi DPI",
	.compatibles = DPI,
	.max_links = 1,
	.unsupported_reason = DPI_CANNOT,
	.unsupported_advice = DPI_INSTEAD,
};
