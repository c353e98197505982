/* SPDX-License-Identifier: GPL-2.0-only */
/* What the checks share. diag/registry.h shows how a check is registered. */

#ifndef LVDS_PANEL_CHECK_H
#define LVDS_PANEL_CHECK_H

#include "diag/registry.h"
#include "run.h"

/**
 * struct panel_check - one of our panels, as the tree describes it
 * @board: The board that it is on.
 * @node: The panel's node.
 * @id: Its entry in the driver's table.
 * @desc: Its descriptor, from which every limit is taken.
 * @output: The LVDS output that drives it, or NULL if nothing is connected.
 * @modes: The modes that the driver will offer. The preferred one is first.
 * @num_modes: The number of @modes.
 * @real: What reaches the panel when the output is asked for the preferred mode.
 * @frame_millihz: The frame rate of @real. It is never 0.
 */
struct panel_check {
	const struct board *board;
	const struct dt_node *node;
	const struct of_device_id *id;
	const struct monitor_lvds_desc *desc;
	const struct lvds_output *output;
	const struct monitor_lvds_timing *modes;
	unsigned int num_modes;
	struct prediction real;
	u32 frame_millihz;
};

/* run.c */
bool is_enabled_panel(const struct dt_node *node);

/* providers.c */
/* Reports @provider and returns false if it is not enabled. @user needs it as its @what. */
bool require_enabled(struct diag_list *diags, const struct dt_node *user, const char *what,
		     const struct dt_node *provider);
/*
 * These three return the provider that a property names. They return NULL if the property is
 * absent, or after they have reported what is wrong with it.
 */
const struct dt_node *require_phandle(struct diag_list *diags, const struct dt_node *node,
				      const char *property);
const struct dt_node *require_specifier(struct diag_list *diags, const struct dt_node *node,
					const char *property, const char *cells_name);
const struct dt_node *require_gpio(struct diag_list *diags, const struct dt_node *node,
				   const char *name);
/* Returns what require_phandle() would, but reports nothing. */
const struct dt_node *enabled_provider(const struct dt_node *node, const char *property);

/* properties.c */
/* Fills in @panel->modes and @panel->num_modes. */
void read_modes(struct panel_check *panel);

/* supply.c */
/* Returns the regulator that switches VCC or keeps it always on, or NULL. */
const struct dt_node *panel_vcc_switch(const struct panel_check *panel);
/*
 * Checks the supply that @property of @node names, and the regulators that feed it. It leaves the
 * GPIO of @vcc_switch to the vcc-switch check.
 */
void check_supply(struct diag_list *diags, const struct dt_node *node, const char *property,
		  const struct monitor_lvds_voltage *limits, const struct dt_node *vcc_switch);
/* Reports a GPIO that should switch @regulator, but is dangling, disabled or malformed. */
void require_regulator_gpio(struct diag_list *diags, const struct dt_node *regulator);

/* backlight.c */
/* Returns the enabled pwm-backlight that the panel links to, or NULL. */
const struct dt_node *panel_pwm_backlight(const struct panel_check *panel);

/* probes.c */
/* Reports a part of @output that is not bound to a driver. Returns false if there is none. */
bool report_unbound_output(struct diag_list *diags, const struct lvds_output *output);

#endif
