// SPDX-License-Identifier: GPL-2.0-only
/* A DisplayPort bridge: nxp-ptn3460.c. */

#include "hw.h"

const struct transmitter_type ptn3460 = {
	.name = "PTN3460",
	.compatibles = "nxp,ptn3460",
	.max_links = 1,
	.unsupported_reason =
		"the PTN3460 ignores the panel's modes for an EDID of its own, and sleeps 90 ms after VCC where 50 are allowed",
	.unsupported_advice = "no edit cures that; use another bridge",
};
