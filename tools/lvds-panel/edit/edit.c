// SPDX-License-Identifier: GPL-2.0-only
/* Record changes to a tree. */

#include "diag/diag.h"
#include "edit.h"

/* No node of a blob has a negative offset, so this value marks the nodes that edits add. */
#define NEW_NODE_OFFSET (-1)

struct new_node {
	/* This member is first, so that a pointer to it is also a pointer to the whole. */
	struct dt_node node;
	const char *comment;
	struct dt_edit *contents;
};

bool edit_node_is_new(const struct dt_node *node)
{
	return node->offset == NEW_NODE_OFFSET;
}

static struct new_node *to_new_node(const struct dt_node *node)
{
	return (struct new_node *)node;
}

static struct dt_edit *add_edit(struct diag_list *diags, enum edit_kind kind,
				const struct dt_node *node)
{
	struct dt_edit *edit = arena_alloc(sizeof(*edit));
	struct dt_edit **end;

	edit->kind = kind;
	edit->node = node;

	if (edit_node_is_new(node))
		end = &to_new_node(node)->contents;
	else
		end = &diags->newest->edits;
	while (*end)
		end = &(*end)->next;
	*end = edit;

	return edit;
}

static struct dt_edit *find_property(struct dt_edit *edit, const char *property)
{
	while (edit && (edit->kind != EDIT_SET_PROPERTY || strcmp(edit->property, property)))
		edit = edit->next;

	return edit;
}

static const struct dt_node *find_child(const struct dt_edit *edits, const struct dt_node *parent,
					const char *name)
{
	edit_for_each(edits, edit)
		if (edit->kind == EDIT_ADD_NODE && edit->node == parent &&
		    !strcmp(edit->child->name, name))
			return edit->child;

	return NULL;
}

static const struct dt_node *find_added_node(const struct diag_list *diags,
					     const struct dt_node *parent, const char *name)
{
	if (edit_node_is_new(parent))
		return find_child(to_new_node(parent)->contents, parent, name);

	diag_for_each(diags, diag) {
		const struct dt_node *child = find_child(diag->edits, parent, name);

		if (child)
			return child;
	}

	return NULL;
}

struct dt_edit *edit_set(struct diag_list *diags, const struct dt_node *node, const char *property,
			 const struct dt_value *value)
{
	struct dt_edit *edit = NULL;

	/* dtc rejects a node that has a property twice. */
	if (edit_node_is_new(node))
		edit = find_property(to_new_node(node)->contents, property);
	if (!edit)
		edit = add_edit(diags, EDIT_SET_PROPERTY, node);

	edit->property = property;
	edit->data = value;

	return edit;
}

struct dt_edit *edit_set_flag(struct diag_list *diags, const struct dt_node *node,
			      const char *property)
{
	return edit_set(diags, node, property, value_new());
}

struct dt_edit *edit_set_u32(struct diag_list *diags, const struct dt_node *node,
			     const char *property, u32 number)
{
	struct dt_value *value = value_new();

	value_add_u32(value, number);

	return edit_set(diags, node, property, value);
}

struct dt_edit *edit_set_string(struct diag_list *diags, const struct dt_node *node,
				const char *property, const char *string)
{
	struct dt_value *value = value_new();

	value_add_string(value, string);

	return edit_set(diags, node, property, value);
}

struct dt_edit *edit_set_phandle(struct diag_list *diags, const struct dt_node *node,
				 const char *property, const struct dt_node *target)
{
	struct dt_value *value = value_new();

	value_add_phandle(value, target);

	return edit_set(diags, node, property, value);
}

void edit_set_address_cells(struct diag_list *diags, const struct dt_node *node)
{
	edit_set_u32(diags, node, "#address-cells", 1);
	edit_set_u32(diags, node, "#size-cells", 0);
}

struct dt_edit *edit_delete_property(struct diag_list *diags, const struct dt_node *node,
				     const char *property)
{
	struct dt_edit *edit = add_edit(diags, EDIT_DELETE_PROPERTY, node);

	edit->property = property;

	return edit;
}

struct dt_edit *edit_delete_phandle(struct diag_list *diags, const struct dt_node *node,
				    const char *property)
{
	struct dt_edit *edit = edit_delete_property(diags, node, property);
	struct dt_value *no_node = value_new();

	value_add_phandle(no_node, NULL);
	edit->data = no_node;

	return edit;
}

struct dt_edit *edit_delete_node(struct diag_list *diags, const struct dt_node *node)
{
	return add_edit(diags, EDIT_DELETE_NODE, node);
}

const struct dt_node *edit_add_node(struct diag_list *diags, const struct dt_node *parent,
				    const char *name, const char *label)
{
	const struct dt_node *added = find_added_node(diags, parent, name);
	struct dt_edit *edit;
	struct new_node *new;

	if (added)
		return added;

	edit = add_edit(diags, EDIT_ADD_NODE, parent);
	new = arena_alloc(sizeof(*new));
	new->node.tree = parent->tree;
	new->node.parent = parent;
	new->node.after = &new->node + 1;
	new->node.name = name;
	new->node.offset = NEW_NODE_OFFSET;
	new->node.label = label;
	edit->child = &new->node;

	return &new->node;
}

void edit_describe_node(const struct dt_node *node, const char *comment)
{
	to_new_node(node)->comment = comment;
}

const struct dt_edit *edit_node_contents(const struct dt_node *node)
{
	return to_new_node(node)->contents;
}

const char *edit_node_comment(const struct dt_node *node)
{
	return to_new_node(node)->comment;
}
