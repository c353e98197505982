// SPDX-License-Identifier: GPL-2.0-only
/* The finding for a tree in which there was no panel to check. */

#include "check.h"

/* Reports an LVDS channel that has a display-timings node in place of a panel. */
static void report_bare_channel(struct diag_list *diags, const struct dt_node *node)
{
	const struct output_query query = { &hw_table, monitor_lvds_of_match };
	const struct transmitter_type *type = output_parse(&query, node, NULL, NULL)->type;

	if (type->unsupported_reason) {
		diag_error(diags, dt_device(node), "the %s cannot drive these panels", type->name);
		diag_explain(diags, "%s", diag_sentence(type->unsupported_reason));
		diag_advise(diags, "%s", diag_sentence(type->unsupported_advice));
		return;
	}

	diag_fixable(diags, node, "the channel has display-timings, but no supported panel");
	diag_explain(diags, "Without a panel driver, nothing keeps the power sequence.");
	diag_advise(diags,
		    "Connect a panel node to its port@%u; the panel then takes precedence over the timings. 'lvds-panel overlay' writes that node.",
		    type->ports[0]);
}

static void check_has_panel(struct diag_list *diags, const struct dt_tree *tree)
{
	const struct dt_node *disabled = NULL;

	dt_for_each_node(tree, node) {
		if (is_enabled_panel(node))
			return;
		if (panel_of_node(node))
			disabled = node;
	}

	if (disabled) {
		require_enabled(diags, disabled, "the panel", disabled);
		return;
	}

	/* A misspelt compatible is the better explanation, unless --ignore has removed it. */
	if (diag_count_findings(diags))
		return;

	dt_for_each_node(tree, node)
		if (output_is_bare_channel(node) && !dt_disabled_by(node))
			report_bare_channel(diags, node);

	if (diag_count_findings(diags))
		return;

	diag_fixable(diags, tree->nodes, "there is no supported panel in this tree");
	diag_advise(diags,
		    "Add a panel node, or apply the overlay that 'lvds-panel overlay' writes. 'lvds-panel list' shows the compatibles.");
}

REGISTER_CHECK(STAGE_TREE, "no-panel", tree, check_has_panel);
