// SPDX-License-Identifier: GPL-2.0-only
/* Panels that the driver will not take: misspelt, stale, disabled or absent. */

#include "check.h"

/* A module is loaded by its exact alias, though the kernel matches in any case. */
static void check_spelling(struct diag_list *diags, const struct dt_node *node)
{
	const char *compatible = dt_string(node, "compatible");
	const struct of_device_id *ours = panel_of_node(node), *sibling, *meant;

	if (ours &&
	    (strcasecmp(compatible, ours->compatible) || !strcmp(compatible, ours->compatible)))
		return;

	sibling = panel_sibling(compatible);
	meant = sibling ?: panel_resembling(compatible);
	if (!meant || dt_disabled_by(node))
		return;

	if (sibling) {
		diag_fixable(diags, node,
			     "compatible \"%s\" is another product than this driver's \"%s\"",
			     compatible, meant->compatible);
		diag_advise(diags, "read the panel's label; only if it says %s, write ours",
			    ((const struct monitor_lvds_desc *)meant->data)->model);
	} else {
		diag_fixable(diags, node,
			     "compatible \"%s\" is not one of this driver's, but is close",
			     compatible);
		diag_advise(diags, "if that is the panel, write \"%s\"", meant->compatible);
	}
}

REGISTER_CHECK(STAGE_TREE, "compatible-spelling", node, check_spelling);

/* Overlays of release 0.2 have no record, but their link then runs one way. */
static const char *stale_link(const struct dt_node *panel)
{
	dt_for_each_node(panel->tree, host) {
		const struct dt_node *ours = dt_phandle(host, "remote-endpoint");

		if (dt_is_within(ours, panel) && dt_has(ours, "remote-endpoint") &&
		    dt_phandle(ours, "remote-endpoint") != host)
			return arena_printf("its endpoint no longer names %s", dt_path(host));
	}

	return NULL;
}

static const char *stale_phandle(const struct dt_node *record)
{
	const char *path;

	for (int i = 0; (path = dt_string_at(record, "paths", i)) && i < DT_MAX_LIST; i++) {
		u32 phandle = dt_u32(record, "phandles", i, 0);
		const struct dt_node *now = dt_find_phandle(record->tree, phandle);

		if (!now || strcmp(dt_path(now), path))
			return arena_printf("phandle %#x was %s, and is now %s", phandle, path,
					    now ? dt_path(now) : "no node");
	}

	return NULL;
}

static void check_stale_overlay(struct diag_list *diags, const struct dt_node *node)
{
	const char *record, *why;

	if (!glob_matches(node->name, GENERATED_PANEL "*") || !panel_of_node(node) ||
	    dt_disabled_by(node))
		return;

	record = arena_printf(PHANDLE_RECORD "%s", node->name + strlen(GENERATED_PANEL));
	why = stale_phandle(dt_child(node->parent, record)) ?: stale_link(node);
	if (why)
		diag_fatal(diags, node,
			   "do not boot this tree; generate the overlay again from the new blob, with 'lvds-panel overlay'",
			   "comes from a stale overlay, written for another build of this tree: %s",
			   why);
}

REGISTER_CHECK(STAGE_TREE, "stale-overlay", node, check_stale_overlay);

static void check_bare_channel(struct diag_list *diags, const struct dt_node *node)
{
	const struct output_query query = { &hw_table, monitor_lvds_of_match };
	const struct transmitter_type *type = output_parse(&query, node, NULL, NULL)->type;

	if (type->cannot) {
		diag_fatal(diags, dt_device(node), type->instead, "%s", type->cannot);
		return;
	}

	diag_fixable(diags, node,
		     "has display-timings and no supported panel, so no power sequence is kept");
	diag_advise(diags,
		    "connect a panel node to its port@%u, which wins over the timings; 'lvds-panel overlay' writes that",
		    type->ports[0]);
}

static void check_has_panel(struct diag_list *diags, const struct dt_tree *tree)
{
	const struct dt_node *disabled = NULL;

	dt_for_each_node(tree, node) {
		if (panel_of_node(node) && !dt_disabled_by(node))
			return;
		if (panel_of_node(node))
			disabled = node;
	}

	/* A misspelt compatible explains it too. */
	if (!require_enabled(diags, disabled, "the panel", disabled) || diags->first)
		return;

	dt_for_each_node(tree, node)
		if (output_is_bare_channel(node) && !dt_disabled_by(node))
			check_bare_channel(diags, node);

	if (!diags->first) {
		diag_fixable(diags, tree->nodes, "no supported panel in this tree");
		diag_advise(diags,
			    "add a panel node, or apply the overlay that 'lvds-panel overlay' writes; 'lvds-panel list' has the compatibles");
	}
}

REGISTER_CHECK(STAGE_TREE, "no-panel", tree, check_has_panel);
