/* SPDX-License-Identifier: GPL-2.0-only */
/* An overlay in the making. */

#ifndef LVDS_PANEL_OVERLAY_H
#define LVDS_PANEL_OVERLAY_H

#include "cmd/cmd.h"

struct overlay {
	const struct dt_tree *tree;
	const struct lvds_output *output;
	/* Their edits are the changes to the tree's own nodes. */
	struct diag_list *diags;
	/* Keeps our names apart from those of another panel's overlay */
	const char *suffix;
	/* Source: the nodes to add beside the panel, the panel's body, and its pin groups */
	struct strbuf nodes, panel, pins;
	/* For standard error, a line each */
	struct strbuf wiring;
	/* The old backlight, or the old panel if that wires its own; may be NULL */
	const struct dt_node *backlight;
	/* For each node of the tree, whether the overlay disables it */
	bool *disabled;
	/* The lines that it has taken */
	struct line_use taken[8];
};

/* takeover.c */
void overlay_disable(struct overlay *overlay, const struct dt_node *node, const char *why);
bool overlay_disables(const struct overlay *overlay, const struct dt_node *node);
void overlay_enable(struct overlay *overlay, const struct dt_node *node, const char *what);
__printf(2, 3) void overlay_wire(struct overlay *overlay, const char *format, ...);
/* Adds the groups of the node's default state to @pins, as source. */
void overlay_add_pin_groups(struct strbuf *pins, const struct dt_node *node);
void overlay_use_line(struct overlay *overlay, const struct line_use *use);
/* Gives the panel an old line under a new name, if it is free. */
void overlay_move_line(struct overlay *overlay, struct line_use use, const char *property,
		       const char *purpose);
void overlay_use_supply(struct overlay *overlay, const struct dt_node *supply);
/* Why the supply may not feed an input with these limits, or NULL */
const char *overlay_wrong_voltage(const struct dt_node *supply,
				  const struct monitor_lvds_voltage *limits);

/* power.c */
struct line_use parse_vcc_gpio(const struct dt_tree *tree, const char *text, bool *low);
void overlay_add_power(struct overlay *overlay, const struct line_use *gpio, bool low);

/* backlight.c */
void overlay_find_backlight(struct overlay *overlay);
void overlay_add_backlight(struct overlay *overlay);

/* links.c */
void overlay_add_links(struct overlay *overlay);

/* source.c; NULL, after saying why, if the overlay cannot be put into source */
const char *overlay_source(const struct overlay *overlay);

#endif
