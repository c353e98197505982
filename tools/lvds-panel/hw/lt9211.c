// SPDX-License-Identifier: GPL-2.0-only
/* A DSI bridge with a PLL of its own: lontium-lt9211.c. */

#include "hw.h"

const struct transmitter_type lt9211 = {
	.name = "LT9211",
	.compatibles = "lontium,lt9211",
	.max_links = 2,
	.ports = { 2, 3 },
	.lanes = LANES_IN_OWN_ENDPOINT,
	.clock_ops = &clock_unknown,
	.breaks_sequence =
		"the LT9211 sleeps over 120 ms between VCC and the video, where 50 are allowed",
};
