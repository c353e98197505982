/* SPDX-License-Identifier: GPL-2.0-only */
/* The checks. table.c names each, and gives their order. */

#ifndef LVDS_PANEL_CHECK_H
#define LVDS_PANEL_CHECK_H

#include "cmd/cmd.h"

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

/* table.c */

void check_node(struct diag_list *diags, const struct dt_node *node);
void check_panel(struct diag_list *diags, const struct panel_check *panel);
void check_running(struct diag_list *diags, const struct panel_check *panel);
void check_tree(struct diag_list *diags, const struct dt_tree *tree);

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

/* tree.c */
void check_spelling(struct diag_list *diags, const struct dt_node *node);
void check_stale_overlay(struct diag_list *diags, const struct dt_node *node);
void check_has_panel(struct diag_list *diags, const struct dt_tree *tree);

/* node.c */
void read_modes(struct panel_check *panel);
void check_compatibles(struct diag_list *diags, const struct panel_check *panel);
void check_mapping(struct diag_list *diags, const struct panel_check *panel);
void check_rotation(struct diag_list *diags, const struct panel_check *panel);
void check_timing(struct diag_list *diags, const struct panel_check *panel);

/* unused.c */
void check_unused_properties(struct diag_list *diags, const struct panel_check *panel);
void check_default_level(struct diag_list *diags, const struct panel_check *panel);
void check_unused_nodes(struct diag_list *diags, const struct panel_check *panel);

/* supply.c */
void check_supply(struct diag_list *diags, const struct dt_node *node, const char *property,
		  const struct monitor_lvds_voltage *limits);
void check_power_supply(struct diag_list *diags, const struct panel_check *panel);
void check_vcc_switch(struct diag_list *diags, const struct panel_check *panel);
void check_start_delay(struct diag_list *diags, const struct panel_check *panel);

/* backlight.c */
void check_backlight(struct diag_list *diags, const struct panel_check *panel);
void check_backlight_supply(struct diag_list *diags, const struct panel_check *panel);
void check_backlight_pwm(struct diag_list *diags, const struct panel_check *panel);
void check_backlight_levels(struct diag_list *diags, const struct panel_check *panel);
void check_unlinked_backlights(struct diag_list *diags, const struct dt_tree *tree);

/* pins.c */
void check_pins(struct diag_list *diags, const struct panel_check *panel);

/* host.c */
void check_ports(struct diag_list *diags, const struct panel_check *panel);
void check_host_enabled(struct diag_list *diags, const struct panel_check *panel);
void check_host_known(struct diag_list *diags, const struct panel_check *panel);

/* probes.c and screen.c; each is a link of the running board's chain, and says if it holds */
bool check_running_module(struct diag_list *diags, const struct panel_check *panel);
bool check_running_probe(struct diag_list *diags, const struct panel_check *panel);
bool check_running_host(struct diag_list *diags, const struct panel_check *panel);
bool check_running_mode(struct diag_list *diags, const struct panel_check *panel);
bool check_running_light(struct diag_list *diags, const struct panel_check *panel);
/* Returns false if every part of the output has its driver. */
bool report_unbound_host(struct diag_list *diags, const struct lvds_output *output);

/* clock.c */
void check_clock(struct diag_list *diags, const struct panel_check *panel);
void check_shared_pll(struct diag_list *diags, const struct panel_check *panel);

#endif
