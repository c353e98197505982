/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef LVDS_PANEL_PICTURES_H
#define LVDS_PANEL_PICTURES_H

#include "cmd.h"

struct picture {
	const char *name;
	/* Returns XRGB8888 */
	u32 (*pixel)(u32 x, u32 y, u32 width, u32 height);
	const char *look_for;
};

/* Exits if there is none of that name. */
const struct picture *picture_by_name(const char *name);

#endif
