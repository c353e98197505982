/* SPDX-License-Identifier: GPL-2.0-only */
/* Find a panel in the driver's table, by a name or by a node of a tree. */

#ifndef LVDS_PANEL_PANEL_H
#define LVDS_PANEL_PANEL_H

#include "dt/dt.h"
#include "timing.h"

/* The page of the manual for a user whose panel is not in the table */
#define ADDING_A_PANEL "Documentation/adding-a-panel.rst"

#define for_each_panel(id) \
	for (const struct of_device_id *id = monitor_lvds_of_match; id->data; id++)

/* names.c: each of these returns an entry of the table, or NULL. */

/* Finds the entry with which the driver would bind to @node. */
const struct of_device_id *panel_of_node(const struct dt_node *node);
/*
 * Finds a panel by its compatible, or by its model as people type it: in any letter case, and
 * with or without its maker, its suffix and its revision.
 */
const struct of_device_id *panel_find(const char *name);
/* Finds the panel that differs from the unknown product @name only in its last number. */
const struct of_device_id *panel_sibling(const char *name);
/* Finds the panel that a misspelt compatible was probably meant to name. */
const struct of_device_id *panel_resembling(const char *compatible);

/* ports.c */

/* Applies the driver's rule for ports to a panel's node. Sets @why if it returns false. */
bool panel_ports_suit(const struct monitor_lvds_desc *desc, const struct dt_node *panel,
		      struct monitor_lvds_reason *why);

#endif
