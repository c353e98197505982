// SPDX-License-Identifier: GPL-2.0-only
/* The PS8622 and PS8625, which are DisplayPort bridges: parade-ps8622.c. */

#include "hw.h"

const struct transmitter_type ps8622 = {
	.name = "PS8622",
	.compatibles = "parade,ps8622 parade,ps8625",
	.max_links = 1,
	.unsupported_reason =
		"Its driver sets up a fixed LVDS format with 18 bits, and never asks what the panel takes.",
	.unsupported_advice = "Use another bridge.",
};
