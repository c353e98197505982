// SPDX-License-Identifier: GPL-2.0-only
/* Checks of the values in the panel's node: its mapping, its rotation and its timing. */

#include "check.h"

static void check_mapping(struct diag_list *diags, const struct panel_check *panel)
{
	const char *mapping = dt_string(panel->node, "data-mapping");
	const char *allowed = monitor_lvds_mapping(panel->desc);
	const struct lvds_output *output = panel->output;

	if (!mapping || !strcmp(mapping, allowed))
		return;

	/* Another check reports a board that is wired for this mapping. An edit would hide that. */
	if (output && output->type->mapping == MAPPING_WIRED && strcmp(output->mapping, allowed))
		return;

	diag_fixable(diags, panel->node, "data-mapping is \"%s\", allowed \"%s\"", mapping,
		     allowed);
	diag_explain(diags, "The %s takes no other mapping, so the driver will fail its probe.",
		     panel->desc->model);
	edit_set_string(diags, panel->node, "data-mapping", allowed);
}

REGISTER_CHECK(STAGE_PANEL_NODE, "data-mapping", panel, check_mapping);

static void check_rotation(struct diag_list *diags, const struct panel_check *panel)
{
	const struct dt_node *node = panel->node;
	u32 rotation = dt_u32(node, "rotation", 0, 0);

	if (dt_has(node, "rotation") && dt_size(node, "rotation") < (int)sizeof(u32))
		diag_fixable(diags, node, "rotation is not a cell");
	else if (rotation % 90 || rotation > 270)
		diag_fixable(diags, node, "rotation is %u", rotation);
	else
		return;

	diag_explain(diags, "The driver will fail its probe.");
	diag_advise(diags, "Write 0, 90, 180 or 270 in one cell, as in rotation = <90>.");
}

REGISTER_CHECK(STAGE_PANEL_NODE, "rotation", panel, check_rotation);

static bool read_timing(const struct dt_node *node, struct monitor_lvds_timing *timing,
			struct monitor_lvds_reason *why)
{
	for (int i = 0; i < MONITOR_LVDS_FIELDS; i++) {
		const char *name = monitor_lvds_field_names[i];
		int size = dt_size(node, name);

		if (!monitor_lvds_check_field_size(name, size, why))
			return false;

		/* Three cells are a minimum, a typical and a maximum value. */
		timing->field[i] = dt_u32(node, name, size == sizeof(u32) ? 0 : 1, 0);
	}

	timing->hsync_low = !dt_u32(node, "hsync-active", 0, 1);
	timing->vsync_low = !dt_u32(node, "vsync-active", 0, 1);
	timing->de_low = !dt_u32(node, "de-active", 0, 1);
	timing->not_progressive = dt_has(node, "interlaced") || dt_has(node, "doublescan") ||
				  dt_has(node, "doubleclk");

	return true;
}

/* Reads the panel-timing node, and returns whether the driver will accept it. */
static bool read_valid_timing(const struct panel_check *panel, struct monitor_lvds_timing *timing,
			      struct monitor_lvds_reason *why)
{
	return read_timing(dt_child(panel->node, "panel-timing"), timing, why) &&
	       monitor_lvds_check_timing(panel->desc, timing, why);
}

void read_modes(struct panel_check *panel)
{
	struct monitor_lvds_timing *timing = arena_alloc(sizeof(*timing));
	struct monitor_lvds_reason why;

	if (read_valid_timing(panel, timing, &why)) {
		panel->modes = timing;
		panel->num_modes = 1;
	} else {
		panel->modes = panel->desc->modes;
		panel->num_modes = monitor_lvds_num_modes(panel->desc);
	}
}

static void check_timing(struct diag_list *diags, const struct panel_check *panel)
{
	const struct dt_node *node = dt_child(panel->node, "panel-timing");
	struct monitor_lvds_timing timing;
	struct monitor_lvds_reason why;

	if (!node)
		return;

	if (!read_valid_timing(panel, &timing, &why)) {
		diag_fixable(diags, node, "the timing does not suit the %s", panel->desc->model);
		diag_explain(diags, "In this node, %s.", why.text);
		diag_explain(diags, "The driver will ignore it, and offer the datasheet's modes.");
		diag_advise(diags, "Remove the node, or replace it with the output of:");
		diag_example(diags, "lvds-panel timing %s --board FILE.dtb",
			     quote_shell(panel->desc->model));
	} else if (!monitor_lvds_check_sync(panel->desc, &timing, &why)) {
		diag_fixable(diags, node, "a sync pulse has the wrong polarity");
		diag_explain(diags, "In this node, %s.", why.text);
		diag_advise(diags, "Set that property to <1>, or leave it out.");
	}
}

REGISTER_CHECK(STAGE_PANEL_NODE, "panel-timing", panel, check_timing);
