// SPDX-License-Identifier: GPL-2.0-only
/* A DSI bridge: tc358764.c. */

#include "hw.h"

const struct transmitter_type tc358764 = {
	.name = "TC358764",
	.compatibles = "toshiba,tc358764",
	.max_links = 1,
	.ports = { 1 },
	.requires = "reset-gpios",
	.clock_ops = &clock_unknown,
};
