// SPDX-License-Identifier: GPL-2.0-only
/* A DisplayPort bridge: parade-ps8622.c. */

#include "hw.h"

const struct transmitter_type ps8622 = {
	.name = "PS8622",
	.compatibles = "parade,ps8622 parade,ps8625",
	.max_links = 1,
	.unsupported_reason = "the PS8622's driver always sends 18 bits on one link, and the panel takes 24",
	.unsupported_advice = "no edit cures that; use another bridge",
};
