/* SPDX-License-Identifier: GPL-2.0-only */
/* The driver's panels: their names, and timings for them. */

#ifndef LVDS_PANEL_PANEL_H
#define LVDS_PANEL_PANEL_H

#include "dt/dt.h"
#include "timing.h"

#define for_each_panel(id) \
	for (const struct of_device_id *id = monitor_lvds_of_match; id->data; id++)

/* names.c */
/* The entry of a node that the driver would take, or NULL */
const struct of_device_id *panel_of_node(const struct dt_node *node);
/* By a name as people type it; the first returns NULL where the second exits. */
const struct of_device_id *panel_find(const char *name);
const struct of_device_id *panel_by_name(const char *name);
const struct of_device_id *panel_resembling(const char *compatible);
const struct of_device_id *panel_sibling(const char *name);

/* ports.c */
bool panel_ports_suit(const struct monitor_lvds_desc *desc, const struct dt_node *panel,
		      struct monitor_lvds_reason *why);

#endif
