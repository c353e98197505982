/* SPDX-License-Identifier: GPL-2.0-only */
/* The GPIOs, the PWM and the devices that a panel needs, for the checks of pins and pads. */

#ifndef LVDS_PANEL_PANEL_LINES_H
#define LVDS_PANEL_PANEL_LINES_H

#include "check.h"

/* The panel and its backlight have three supplies. With the transmitter, they name 8 more lines. */
#define MAX_PANEL_LINES (3 * MAX_REGULATOR_CHAIN + 8)

struct panel_lines {
	struct line_use line[MAX_PANEL_LINES];
	unsigned int count;
};

#define for_each_line(lines, each)                                                               \
	for (const struct line_use *each = (lines)->line; each < (lines)->line + (lines)->count; \
	     each++)

/* Returns the GPIOs and PWMs of the panel, its backlight, its supplies and its transmitter. */
const struct panel_lines *lines_of_panel(const struct panel_check *panel);
/* Returns the entry of @lines that is the same property of the same node as @use, or NULL. */
const struct line_use *lines_find(const struct panel_lines *lines, const struct line_use *use);
/*
 * Returns an array with an entry for each node of the tree. An entry is true if the node must
 * probe for the panel to work.
 */
const bool *devices_of_panel(const struct panel_check *panel, const struct panel_lines *lines);

#endif
