// SPDX-License-Identifier: GPL-2.0-only
/* The Raspberry Pi's DSI host and its parallel output (DPI): vc4_dsi.c and vc4_dpi.c. */

#include "hw.h"

/* The bit rate of a DSI lane is this rate divided by a whole number. */
#define DSI_PLL_HZ 3000000000ULL
/* The SoC has four lanes, but the display connector of the Pi 4B has only two of them. */
#define PI_4B_DSI_LANES 2

#define DPI "brcm,bcm2835-dpi"
#define DPI_REASON \
	"The DPI driver knows no LVDS bus format. It logs 'Unknown media bus format', and sends 9 bits."
#define DPI_ADVICE "Use a DSI bridge such as the SN65DSI83."

static struct clock_rates predict(const struct lvds_output *output, u32 mode_hz)
{
	u32 top_hz = DSI_PLL_HZ * output->dsi_lanes / DSI_BITS_PER_PIXEL;

	return (struct clock_rates){
		.pixel_hz = top_hz / max(top_hz / mode_hz, 1),
		.stretches = true,
		.why = arena_printf("the Raspberry Pi's DSI rounds the clock up to %s divided by a whole number",
				    format_mhz(top_hz)),
	};
}

static const struct clock_ops clock_ops = { .predict = predict };

static void check_lanes(struct diag_list *diags, const struct lvds_output *output)
{
	if (!dt_is_compatible(output->source->tree->nodes, "raspberrypi,4-model-b") ||
	    output->dsi_lanes <= PI_4B_DSI_LANES)
		return;

	diag_error(diags, output->transmitter, "the bridge uses more DSI lanes than the board has");
	diag_explain(diags,
		     "It is set up for %u lanes, but the display connector of the Raspberry Pi 4B has %u.",
		     output->dsi_lanes, PI_4B_DSI_LANES);
	diag_advise(diags,
		    "Use the overlay for the Pi 4B. In your own source, write data-lanes = <1 2>, and take the timing from 'lvds-panel timing --board'.");
}

const struct video_source_type vc4_dsi = {
	.compatibles = "brcm,bcm2711-dsi1",
	.clock_ops = &clock_ops,
	.check = check_lanes,
};

const struct video_source_type vc4_dpi_source = {
	.compatibles = DPI,
	.unsupported_reason = DPI_REASON,
	.unsupported_advice = DPI_ADVICE,
};

const struct transmitter_type vc4_dpi = {
	.name = "Raspberry Pi DPI",
	.compatibles = DPI,
	.max_links = 1,
	.unsupported_reason = DPI_REASON,
	.unsupported_advice = DPI_ADVICE,
};
