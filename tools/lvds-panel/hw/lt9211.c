// SPDX-License-Identifier: GPL-2.0-only
/* The LT9211, a DSI bridge with a PLL of its own: lontium-lt9211.c. */

#include "hw.h"

const struct transmitter_type lt9211 = {
	.name = "LT9211",
	.compatibles = "lontium,lt9211",
	.max_links = 2,
	.ports = { 2, 3 },
	.lanes = LANES_IN_OWN_ENDPOINT,
	.clock_ops = &clock_unknown,
	.start = { .enable_gpio = "reset-gpios", .supplies = "vccio-supply" },
	.start_delay_us = 120000,
};
