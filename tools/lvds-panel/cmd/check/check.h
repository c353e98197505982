/* SPDX-License-Identifier: GPL-2.0-only */
/* What the checks share. diag/registry.h says how one is registered. */

#ifndef LVDS_PANEL_CHECK_H
#define LVDS_PANEL_CHECK_H

#include "diag/registry.h"
#include "run.h"

/* One of our panels, as the tree has it */
struct panel_check {
	const struct board *board;
	const struct dt_node *node;
	const struct of_device_id *id;
	const struct monitor_lvds_desc *desc;
	/* NULL if nothing is connected */
	const struct lvds_output *output;
	/* The modes that the driver will offer, the preferred one first */
	const struct monitor_lvds_timing *modes;
	unsigned int num_modes;
	/* What the output makes of that one */
	struct prediction real;
	u32 frame_millihz;
};

/* run.c */
bool is_enabled_panel(const struct dt_node *node);

/* providers.c */
bool check_enabled(struct diag_list *diags, const struct dt_node *user, const char *what,
		   const struct dt_node *provider);
/* These return the provider, or NULL if the property is absent or has been reported. */
const struct dt_node *check_phandle(struct diag_list *diags, const struct dt_node *node,
				    const char *property);
const struct dt_node *check_phandle_args(struct diag_list *diags, const struct dt_node *node,
					 const char *property, const char *cells_name);
const struct dt_node *check_gpio(struct diag_list *diags, const struct dt_node *node,
				 const char *name);
/* The same, without a word */
const struct dt_node *enabled_provider(const struct dt_node *node, const char *property);

/* node.c */
void read_modes(struct panel_check *panel);

/* supply.c */
void check_supply(struct diag_list *diags, const struct dt_node *node, const char *property,
		  const struct monitor_lvds_voltage *limits);

/* probes.c */
/* Returns false if every part of the output has its driver. */
bool report_unbound_host(struct diag_list *diags, const struct lvds_output *output);

#endif
