// SPDX-License-Identifier: GPL-2.0-only
/*
 * Turn the edits of a proposal into edits that the output format can express. An overlay cannot
 * delete, and needs literal phandles for nodes that have no label. A .dtsi file can delete, but
 * must leave no reference to a deleted node.
 */

#include "overlay.h"

#define NAME_CHARACTERS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789,._+@-"

/* The properties by which other nodes may refer to a panel or a backlight. */
#define LINK_PROPERTIES "*panel *panels *backlight *backlights display *-supply"

/**
 * struct lowering - the state of overlay_lower()
 * @result: The result that gets the edits and the refusals.
 * @tree: The input tree.
 * @edits: The edits so far.
 * @added: Holds further edits until add_pending() moves them to @edits.
 */
struct lowering {
	struct overlay_result *result;
	const struct dt_tree *tree;
	struct dt_edit *edits;
	struct diag_list added;
};

static void add_pending(struct lowering *lowering)
{
	struct dt_edit **end = &lowering->edits;

	while (*end)
		end = &(*end)->next;
	*end = edits_collect(&lowering->added);
	lowering->added.newest->edits = NULL;
}

static const struct dt_value *string_value(const char *string)
{
	struct dt_value *value = value_new();

	value_add_string(value, string);

	return value;
}

static void disable_instead(struct dt_edit *edit)
{
	edit->kind = EDIT_SET_PROPERTY;
	edit->property = "status";
	edit->data = string_value("disabled");
}

static void refuse_deletion(struct lowering *lowering, const struct dt_edit *edit)
{
	const struct overlay_request *request = lowering->result->overlay->request;
	struct diag_list *diags = &lowering->result->diags;

	diag_refuse(diags, "cannot-delete", edit->node, "an overlay cannot delete %s",
		    edit->property);
	if (edit->meaning)
		diag_explain(diags, "%s", edit->meaning);
	diag_advise(diags, "Use --dtsi, or delete it in a copy of the blob and use that copy:");
	diag_example(diags, "%s",
		     overlay_fdtput_example(request, "-d", edit->node, edit->property));
}

static void lower_deletions_for_overlay(struct lowering *lowering)
{
	struct dt_edit **link = &lowering->edits;

	while (*link) {
		struct dt_edit *edit = *link;

		if (edit->kind == EDIT_DELETE_NODE &&
		    (dt_disabled_by(edit->node) == edit->node ||
		     edits_find(lowering->edits, edit->node, "status"))) {
			*link = edit->next;
			continue;
		}

		if (edit->kind == EDIT_DELETE_NODE) {
			disable_instead(edit);
		} else if (edit->kind == EDIT_DELETE_PROPERTY && edit->data) {
			edit->kind = EDIT_SET_PROPERTY;
			edit->meaning = "An overlay cannot delete this property, so it is cleared.";
		} else if (edit->kind == EDIT_DELETE_PROPERTY) {
			refuse_deletion(lowering, edit);
		}
		link = &edit->next;
	}
}

static bool is_deleted(const struct lowering *lowering, const struct dt_node *node)
{
	edit_for_each(lowering->edits, edit)
		if (edit->kind == EDIT_DELETE_NODE && dt_is_within(node, edit->node))
			return true;

	return false;
}

static bool property_stays(const struct lowering *lowering, const struct dt_node *node,
			   const char *property)
{
	return !is_deleted(lowering, node) && !edits_find(lowering->edits, node, property);
}

struct reference_search {
	const struct dt_node *top;
	bool found;
};

static void find_reference(struct value_item *item, void *context)
{
	struct reference_search *search = context;

	if (item->node && !edit_node_is_new(item->node) && dt_is_within(item->node, search->top))
		search->found = true;
}

/* Returns whether the board's source would no longer compile without @top. */
static bool is_still_needed(const struct lowering *lowering, const struct dt_node *top)
{
	struct reference_search search = { .top = top };

	edits_visit_items(lowering->edits, find_reference, &search);
	if (search.found)
		return true;

	dt_for_each_node(lowering->tree, node)
		dt_for_each_property(node, property)
			if (glob_matches(property.name, LINK_PROPERTIES) &&
			    dt_is_within(dt_phandle(node, property.name), top) &&
			    property_stays(lowering, node, property.name))
				return true;

	return false;
}

/* Deletes each remote-endpoint and each alias that would be left pointing at a deleted node. */
static void delete_dangling_references(struct lowering *lowering)
{
	const struct dt_node *aliases = dt_child(lowering->tree->nodes, "aliases");

	dt_for_each_node(lowering->tree, node)
		if (is_deleted(lowering, dt_phandle(node, "remote-endpoint")) &&
		    property_stays(lowering, node, "remote-endpoint"))
			edit_delete_property(&lowering->added, node, "remote-endpoint");

	if (aliases) {
		dt_for_each_property(aliases, alias) {
			const char *path = dt_string(aliases, alias.name);

			if (*path == '/' && !alias.name[strspn(alias.name, NAME_CHARACTERS)] &&
			    is_deleted(lowering, dt_find(lowering->tree, path)))
				edit_delete_property(&lowering->added, aliases, alias.name);
		}
	}

	add_pending(lowering);
}

static void lower_deletions_for_dtsi(struct lowering *lowering)
{
	struct dt_edit **link = &lowering->edits;

	/* The panel comes before its backlight, which it would need if it had to stay. */
	for (struct dt_edit *edit = lowering->edits; edit; edit = edit->next) {
		if (edit->kind == EDIT_DELETE_NODE && is_still_needed(lowering, edit->node)) {
			disable_instead(edit);
			edit->meaning = "This node stays, because another refers to it.";
		}
	}

	while (*link) {
		struct dt_edit *edit = *link;

		if (edit->kind != EDIT_DELETE_NODE && is_deleted(lowering, edit->node))
			*link = edit->next;
		else
			link = &edit->next;
	}

	delete_dangling_references(lowering);
}

/* A path names a node only if dtc can read it and libfdt finds no other node first. */
static bool has_usable_path(const struct dt_node *node)
{
	for (const struct dt_node *up = node; up->parent; up = up->parent)
		if (!*up->name || up->name[strspn(up->name, NAME_CHARACTERS)])
			return false;

	return dt_find(node->tree, dt_path(node)) == node;
}

static void refuse_node(struct lowering *lowering, const struct dt_node *node)
{
	struct diag_list *diags = &lowering->result->diags;

	if (diags->newest && diags->newest->node == node)
		return;

	diag_refuse(diags, "node-name", node, "this node cannot be named in source text");
	diag_explain(diags, "It has no label, and its path is ambiguous or not valid for dtc.");
	diag_advise(diags, "Decompile the blob with dtc, rename the node, and compile it again.");
}

/* Declares an existing node again, with a label, which also gives it a phandle. */
static const struct dt_node *add_label(struct lowering *lowering, const struct dt_node *node)
{
	const char *label = arena_printf("ref%d", (int)(node - node->tree->nodes));
	const struct dt_node *labelled;

	labelled = edit_add_node(&lowering->added, node->parent, node->name,
				 overlay_new_label(lowering->result->overlay, label));
	edit_describe_node(labelled, "This node exists already, and gets a label here.");

	return labelled;
}

/* Records which node a literal phandle stood for, so that check can tell a stale overlay. */
static void record_phandle(struct lowering *lowering, const struct dt_node *node)
{
	const struct dt_node *symbols = edit_add_node(&lowering->added, lowering->tree->nodes,
						      "__symbols__", NULL);
	const char *name = arena_printf("%s" PHANDLE_SYMBOL "%x",
					lowering->result->overlay->panel->name, node->phandle);

	edit_describe_node(symbols,
			   "The nodes that the literal phandles stand for. With them, lvds-panel check can tell that the overlay was applied to another build of the tree.");
	edit_set_string(&lowering->added, symbols, name, dt_path(node));
	lowering->result->fits_one_blob = true;
}

static void lower_phandle(struct value_item *item, void *context)
{
	struct lowering *lowering = context;
	const struct dt_node *node = item->node;

	if (!node || edit_node_is_new(node) || overlay_label(node))
		return;

	if (!has_usable_path(node) || (!node->phandle && !node->parent)) {
		refuse_node(lowering, node);
	} else if (!node->phandle) {
		item->node = add_label(lowering, node);
	} else if (!lowering->result->overlay->request->args->dtsi) {
		record_phandle(lowering, node);
		item->kind = ITEM_HEX;
		item->number = node->phandle;
		item->node = NULL;
	}
}

void overlay_lower(struct overlay_result *result)
{
	const struct overlay_request *request = result->overlay->request;
	struct lowering lowering = {
		.result = result,
		.tree = request->board->tree,
		.edits = edits_collect(&result->overlay->changes),
	};

	diag_fixable(&lowering.added, lowering.tree->nodes, "%s", "");

	if (request->args->dtsi)
		lower_deletions_for_dtsi(&lowering);
	else
		lower_deletions_for_overlay(&lowering);

	edits_visit_items(lowering.edits, lower_phandle, &lowering);
	add_pending(&lowering);

	edit_for_each(lowering.edits, edit)
		if (!overlay_label(edit->node) && !has_usable_path(edit->node))
			refuse_node(&lowering, edit->node);

	if (!lowering.tree->symbols)
		result->fits_one_blob = true;
	result->edits = lowering.edits;
}
