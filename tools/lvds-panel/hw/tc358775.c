// SPDX-License-Identifier: GPL-2.0-only
/* The TC358765 and 775: tc358775.c. */

#include "hw.h"

/* The driver divides the DSI clock as if there were four lanes. */
static void parse(struct lvds_output *output)
{
	if (output->dsi_lanes != 4)
		output->clock_ops = &clock_unknown;
}

#define TC3587                                                                        \
	.max_links = 2, .ports = { 1, 2 }, .limits = { .max_link_hz = 135000000 },    \
	.lanes = LANES_IN_EITHER_ENDPOINT, .requires = "reset-gpios", .parse = parse, \
	.breaks_sequence =                                                            \
		"the bridge sleeps 60 ms between VCC and the video, where 50 are allowed"

const struct transmitter_type tc358765 = {
	.name = "TC358765",
	.compatibles = "toshiba,tc358765",
	.max_lane_hz = 800000000,
	TC3587,
};

const struct transmitter_type tc358775 = {
	.name = "TC358775",
	.compatibles = "toshiba,tc358775",
	.max_lane_hz = 1000000000,
	TC3587,
};
