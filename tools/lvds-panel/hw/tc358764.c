// SPDX-License-Identifier: GPL-2.0-only
/* The TC358764, which is a DSI bridge: tc358764.c. */

#include "hw.h"

const struct transmitter_type tc358764 = {
	.name = "TC358764",
	.compatibles = "toshiba,tc358764",
	.max_links = 1,
	.ports = { 1 },
	.required = { { "reset-gpios" } },
	.clock_ops = &clock_unknown,
	.start = { .reset_gpio = "reset-gpios",
		   .supplies = "vddc-supply vddio-supply vddlvds-supply" },
	.start_delay_us = 12000,
};
