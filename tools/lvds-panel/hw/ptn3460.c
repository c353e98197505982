// SPDX-License-Identifier: GPL-2.0-only
/* The PTN3460, which is a DisplayPort bridge: nxp-ptn3460.c. */

#include "hw.h"

const struct transmitter_type ptn3460 = {
	.name = "PTN3460",
	.compatibles = "nxp,ptn3460",
	.max_links = 1,
	.unsupported_reason =
		"Its driver takes the modes from the bridge's own EDID and not from the panel. It also sleeps 90 ms between VCC and the video.",
	.unsupported_advice = "Use another bridge.",
};
