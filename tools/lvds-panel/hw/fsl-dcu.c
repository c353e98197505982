// SPDX-License-Identifier: GPL-2.0-only
/* The LS1021A's and the Vybrid's display controller: fsl_dcu_drm_crtc.c. */

#include "hw.h"

const struct video_source_type fsl_dcu = {
	.compatibles = "fsl,ls1021a-dcu fsl,vf610-dcu",
	.limits = { .width_step = 16 },
};
