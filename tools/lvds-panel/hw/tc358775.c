// SPDX-License-Identifier: GPL-2.0-only
/* The TC358765 and TC358775, which are DSI bridges: tc358775.c. */

#include "hw.h"

#define MAX_LINK_HZ 135000000
#define START_DELAY_US 60000

/* The driver divides the DSI clock as if there were always four lanes. */
static void parse(struct lvds_output *output)
{
	if (output->dsi_lanes != 4)
		output->clock_ops = &clock_unknown;
}

const struct transmitter_type tc358765 = {
	.name = "TC358765",
	.compatibles = "toshiba,tc358765",
	.max_links = 2,
	.ports = { 1, 2 },
	.lanes = LANES_IN_EITHER_ENDPOINT,
	.required = { { "reset-gpios" } },
	.limits = { .max_link_hz = MAX_LINK_HZ },
	.max_lane_hz = 800000000,
	.start = { .reset_gpio = "reset-gpios" },
	.start_delay_us = START_DELAY_US,
	.parse = parse,
};

const struct transmitter_type tc358775 = {
	.name = "TC358775",
	.compatibles = "toshiba,tc358775",
	.max_links = 2,
	.ports = { 1, 2 },
	.lanes = LANES_IN_EITHER_ENDPOINT,
	.required = { { "reset-gpios" } },
	.limits = { .max_link_hz = MAX_LINK_HZ },
	.max_lane_hz = 1000000000,
	.start = { .reset_gpio = "reset-gpios" },
	.start_delay_us = START_DELAY_US,
	.parse = parse,
};
