// SPDX-License-Identifier: GPL-2.0-only
/* Cadence's DSI host, as in TI's AM68 and AM69: cdns-dsi-core.c. */

#include "hw.h"

/* A line of 24-bit pixels must fill whole 32-bit words. */
const struct video_source_type cadence_dsi = {
	.compatibles = "cdns,dsi ti,j721e-dsi",
	.limits = { .min_vback = 2, .min_vsync = 2, .width_step = 4 },
};
