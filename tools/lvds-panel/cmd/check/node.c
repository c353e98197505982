// SPDX-License-Identifier: GPL-2.0-only
/* Findings within the panel node: compatible, mapping, rotation and timing. */

#include "check.h"

static bool read_timing(const struct dt_node *node, struct monitor_lvds_timing *timing,
			struct monitor_lvds_reason *why)
{
	for (int i = 0; i < MONITOR_LVDS_FIELDS; i++) {
		const char *name = monitor_lvds_field_names[i];
		int size = dt_size(node, name);

		if (!monitor_lvds_check_field_size(name, size, why))
			return false;

		/* Of minimum, typical and maximum, the typical counts. */
		timing->field[i] = dt_u32(node, name, size > 4, 0);
	}

	timing->hsync_low = !dt_u32(node, "hsync-active", 0, 1);
	timing->vsync_low = !dt_u32(node, "vsync-active", 0, 1);
	timing->de_low = !dt_u32(node, "de-active", 0, 1);
	timing->not_progressive = dt_has(node, "interlaced") || dt_has(node, "doublescan") ||
				  dt_has(node, "doubleclk");

	return true;
}

static bool takes_timing(const struct panel_check *panel, struct monitor_lvds_timing *timing,
			 struct monitor_lvds_reason *why)
{
	return read_timing(dt_child(panel->node, "panel-timing"), timing, why) &&
	       monitor_lvds_check_timing(panel->desc, timing, why);
}

void read_modes(struct panel_check *panel)
{
	struct monitor_lvds_timing *timing = arena_alloc(sizeof(*timing));
	struct monitor_lvds_reason why;
	bool own = takes_timing(panel, timing, &why);

	panel->modes = own ? timing : panel->desc->modes;
	panel->num_modes = own ? 1 : monitor_lvds_num_modes(panel->desc);
}

static void check_timing(struct diag_list *diags, const struct panel_check *panel)
{
	const struct dt_node *node = dt_child(panel->node, "panel-timing");
	struct monitor_lvds_timing timing;
	struct monitor_lvds_reason why;

	if (!node)
		return;

	if (!takes_timing(panel, &timing, &why)) {
		diag_fixable(diags, node, "%s; the driver will offer the datasheet's modes",
			     why.text);
		diag_advise(diags,
			    "remove the node, or take it from: lvds-panel timing '%s' --board FILE.dtb",
			    panel->desc->model);
	} else if (!monitor_lvds_check_sync(panel->desc, &timing, &why)) {
		diag_fixable(diags, node, "%s", why.text);
		diag_advise(diags, "set it to 1, or leave it out");
	}
}

REGISTER_CHECK(STAGE_PANEL_NODE, "panel-timing", panel, check_timing);

/* Whichever driver registers first binds, however far down the list its compatible is. */
static void check_compatibles(struct diag_list *diags, const struct panel_check *panel)
{
	const char *needed = panel->output ? panel->output->type->panel_compatible : NULL;
	const struct dt_node *node = panel->node;
	const char *other;

	for (int i = 0; (other = dt_string_at(node, "compatible", i)); i++) {
		bool is_needed = needed && !strcmp(other, needed);

		if (!strcasecmp(other, panel->id->compatible))
			continue;

		if (!strcmp(other, "panel-lvds") && !dt_has(node, "width-mm")) {
			if (!is_needed)
				diag_note(diags, node,
					  "panel-lvds matches too, but fails its probe without width-mm; only Allwinner hosts need it");
			continue;
		}

		diag_fixable(diags, node,
			     "compatible \"%s\" lets another driver match too, and that one binds if it registers first",
			     other);
		if (is_needed)
			diag_advise(diags,
				    "remove width-mm and height-mm, without which it fails its probe");
		else
			diag_advise(diags, "write compatible = \"%s\"", panel->id->compatible);
	}
}

REGISTER_CHECK(STAGE_PANEL_NODE, "compatible-extra", panel, check_compatibles);

static void check_mapping(struct diag_list *diags, const struct panel_check *panel)
{
	const char *allowed = monitor_lvds_mapping(panel->desc);
	const struct dt_node *node = panel->node;
	const char *mapping = dt_string(node, "data-mapping");
	/* Then the host's finding names the wiring, which a new label would only hide. */
	bool miswired = panel->output && panel->output->type->mapping == MAPPING_WIRED &&
			strcmp(panel->output->mapping, allowed);

	if (mapping && strcmp(mapping, allowed) && !miswired) {
		diag_fixable(diags, node,
			     "data-mapping is \"%s\", allowed \"%s\"; the probe will fail", mapping,
			     allowed);
		diag_advise(diags, "write data-mapping = \"%s\"", allowed);
	}
}

REGISTER_CHECK(STAGE_PANEL_NODE, "data-mapping", panel, check_mapping);

static void check_rotation(struct diag_list *diags, const struct panel_check *panel)
{
	const struct dt_node *node = panel->node;
	u32 rotation = dt_u32(node, "rotation", 0, 0);

	if (dt_has(node, "rotation") && dt_size(node, "rotation") < 4) {
		diag_fixable(diags, node, "rotation is not a cell; the probe will fail");
		diag_advise(diags, "write <0>, <90>, <180> or <270>");
	} else if (rotation % 90 || rotation > 270) {
		diag_fixable(diags, node, "rotation is %u; the probe will fail", rotation);
		diag_advise(diags, "write 0, 90, 180 or 270");
	}
}

REGISTER_CHECK(STAGE_PANEL_NODE, "rotation", panel, check_rotation);
