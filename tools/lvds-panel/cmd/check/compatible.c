// SPDX-License-Identifier: GPL-2.0-only
/* Checks of the compatible, which decides whether our driver gets the panel at all. */

#include "check.h"

static void report_sibling(struct diag_list *diags, const struct dt_node *node,
			   const struct of_device_id *ours)
{
	const struct monitor_lvds_desc *desc = ours->data;

	diag_fixable(diags, node, "\"%s\" is another product than the %s",
		     dt_string(node, "compatible"), desc->model);
	diag_explain(diags,
		     "The driver does not know this panel, and the limits of a similar one may differ.");
	diag_advise(diags,
		    "Read the label on the panel. Only if it says %s, write compatible = \"%s\". Otherwise add the panel to the driver; see Documentation/adding-a-panel.rst.",
		    desc->model, ours->compatible);
}

static void report_misspelling(struct diag_list *diags, const struct dt_node *node,
			       const struct of_device_id *ours)
{
	diag_fixable(diags, node, "compatible \"%s\" looks misspelt",
		     dt_string(node, "compatible"));
	diag_explain(diags,
		     "It is close to \"%s\", but the module is loaded only by an exact name.",
		     ours->compatible);
	diag_advise(diags, "If that is your panel, write:");
	diag_example(diags, "compatible = \"%s\";", ours->compatible);
}

static void check_spelling(struct diag_list *diags, const struct dt_node *node)
{
	const char *compatible = dt_string(node, "compatible");
	const struct of_device_id *ours = panel_of_node(node);

	if (dt_disabled_by(node))
		return;

	if (ours) {
		/* The kernel matches in any letter case, but modprobe needs the exact alias. */
		if (!strcasecmp(compatible, ours->compatible) &&
		    strcmp(compatible, ours->compatible))
			report_misspelling(diags, node, ours);
		return;
	}

	ours = panel_sibling(compatible);
	if (ours) {
		report_sibling(diags, node, ours);
		return;
	}

	ours = panel_resembling(compatible);
	if (ours)
		report_misspelling(diags, node, ours);
}

REGISTER_CHECK(STAGE_PANEL_NODE, "compatible-spelling", node, check_spelling);

static void report_other_driver(struct diag_list *diags, const struct panel_check *panel,
				const char *other, bool is_needed)
{
	diag_fixable(diags, panel->node, "compatible \"%s\" lets another driver bind", other);
	diag_explain(diags,
		     "The driver that registers first gets the panel, however far down the list its compatible is.");

	if (is_needed) {
		diag_advise(diags,
			    "This transmitter needs that compatible, so remove width-mm and height-mm. The other driver then fails its probe.");
	} else {
		diag_advise(diags, "Give the panel one compatible:");
		diag_example(diags, "compatible = \"%s\";", panel->id->compatible);
	}
}

static void check_extra_compatibles(struct diag_list *diags, const struct panel_check *panel)
{
	const char *needed = panel->output ? panel->output->type->panel_compatible : NULL;
	const struct dt_node *node = panel->node;
	const char *other;

	for (int i = 0; (other = dt_string_at(node, "compatible", i)); i++) {
		bool is_needed = needed && !strcmp(other, needed);

		if (!strcasecmp(other, panel->id->compatible))
			continue;

		/* The kernel's panel-lvds driver cannot probe without width-mm. */
		if (strcmp(other, "panel-lvds") || dt_has(node, "width-mm")) {
			report_other_driver(diags, panel, other, is_needed);
		} else if (!is_needed) {
			diag_note(diags, node, "compatible \"panel-lvds\" is not needed here");
			diag_explain(diags,
				     "That driver matches too, but it fails its probe without width-mm, so ours gets the panel.");
		}
	}
}

REGISTER_CHECK(STAGE_PANEL_NODE, "compatible-extra", panel, check_extra_compatibles);
