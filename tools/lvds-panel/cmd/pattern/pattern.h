/* SPDX-License-Identifier: GPL-2.0-only */
/* The parts of the pattern command. */

#ifndef LVDS_PANEL_PATTERN_H
#define LVDS_PANEL_PATTERN_H

#include "cmd/cmd.h"

/**
 * struct picture - A test picture
 * @name: Its name on the command line.
 * @pixel: Returns the colour at @x and @y as XRGB8888, for a picture of this size.
 * @look_for: Lines that say what a correct picture looks like, and what each fault means.
 */
struct picture {
	const char *name;
	u32 (*pixel)(u32 x, u32 y, u32 width, u32 height);
	const char *look_for;
};

/* pictures.c */

/* Exits if there is no picture of that name. */
const struct picture *picture_by_name(const char *name);

/* display.c */

struct display;

/* Takes over the panel's connector, or exits. NULL for @device or @connector means any. */
struct display *display_open(const char *device, const char *connector);
/* Returns the connector's name and its mode, as one line. */
const char *display_describe(const struct display *display);
bool display_show(struct display *display, const struct picture *picture, struct error *error);
/* Brings back what the display showed before display_open(), and releases it. */
bool display_close(struct display *display, struct error *error);

#endif
