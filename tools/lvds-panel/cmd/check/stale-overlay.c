// SPDX-License-Identifier: GPL-2.0-only
/*
 * The check for a stale overlay.
 *
 * An overlay for a tree without symbols refers to nodes by the numbers of their phandles. It
 * still applies to a later build of the tree, where those numbers mean other nodes. The overlay
 * command therefore records each number with the path that it stood for.
 */

#include "check.h"

/* Returns a sentence on what @phandle has become, or NULL if it is still that of @path. */
static const char *moved_phandle(const struct dt_tree *tree, u32 phandle, const char *path)
{
	const struct dt_node *now = dt_find_phandle(tree, phandle);

	if (now && !strcmp(dt_path(now), path))
		return NULL;

	return arena_printf("Phandle %#x was %s, and is now %s.", phandle, path,
			    now ? dt_path(now) : "no node");
}

/* The record is in /__symbols__, as properties such as panel-monitor-phandle-5e = "/path". */
static const char *stale_symbol(const struct dt_tree *tree)
{
	if (!tree->symbols)
		return NULL;

	dt_for_each_property(tree->symbols, symbol) {
		const char *number = strstr(symbol.name, PHANDLE_SYMBOL);
		const char *why;

		if (!number)
			continue;

		why = moved_phandle(tree, strtoul(number + strlen(PHANDLE_SYMBOL), NULL, 16),
				    dt_string(tree->symbols, symbol.name));
		if (why)
			return why;
	}

	return NULL;
}

/* Older overlays keep the record in a node of its own, as two lists. */
static const char *stale_record_node(const struct dt_tree *tree)
{
	dt_for_each_child(tree->nodes, record) {
		if (!glob_matches(record->name, PHANDLE_RECORD "*"))
			continue;

		for (int i = 0; i < DT_MAX_LIST; i++) {
			const char *path = dt_string_at(record, "paths", i);
			const char *why;

			if (!path)
				break;

			why = moved_phandle(tree, dt_u32(record, "phandles", i, 0), path);
			if (why)
				return why;
		}
	}

	return NULL;
}

/*
 * The oldest overlays have no record. When one is stale, the transmitter still names the panel's
 * endpoint, but the number in that endpoint has become an unrelated node.
 */
static const char *stale_endpoint(const struct dt_node *panel)
{
	dt_for_each_below(panel, endpoint) {
		const struct dt_node *remote = dt_phandle(endpoint, "remote-endpoint");

		if (!remote || dt_phandle(remote, "remote-endpoint") == endpoint)
			continue;

		dt_for_each_node(panel->tree, node)
			if (dt_phandle(node, "remote-endpoint") == endpoint)
				return arena_printf("The panel's endpoint should name %s, but names %s.",
						    diag_name(node), diag_name(remote));
	}

	return NULL;
}

static void check_stale_overlay(struct diag_list *diags, const struct panel_check *panel)
{
	const struct dt_tree *tree = panel->node->tree;
	const char *why = stale_symbol(tree);

	if (!why)
		why = stale_record_node(tree);
	if (!why)
		why = stale_endpoint(panel->node);
	if (!why)
		return;

	diag_error(diags, panel->node, "the panel seems to come from a stale overlay");
	diag_explain(diags,
		     "%s That happens if an overlay was written for another build of the tree.",
		     why);
	diag_advise(diags,
		    "Do not boot this tree. If 'lvds-panel overlay' wrote the panel's node, run it again, on the new blob without the old overlay.");
}

REGISTER_CHECK(STAGE_OVERLAY, "stale-overlay", panel, check_stale_overlay);
