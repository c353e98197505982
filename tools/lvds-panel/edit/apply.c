// SPDX-License-Identifier: GPL-2.0-only
/* Apply edits to a copy of a tree's blob. */

#include "edit.h"

/* A new node with a label. Like dtc -@, we give each of them a phandle and a symbol. */
struct labelled_node {
	const struct dt_node *node;
	u32 phandle;
	struct labelled_node *next;
};

struct applier {
	void *fdt;
	struct labelled_node *labelled;
	u32 last_phandle;
};

/* Returns a negative libfdt error if the tree has no phandles left. */
static int number_new_nodes(struct applier *applier, const struct dt_edit *edits)
{
	edit_for_each(edits, edit) {
		int ret;

		if (edit->kind != EDIT_ADD_NODE)
			continue;

		if (dt_label(edit->child)) {
			struct labelled_node *entry = arena_alloc(sizeof(*entry));

			if (applier->last_phandle >= FDT_MAX_PHANDLE)
				return -FDT_ERR_NOPHANDLES;

			entry->node = edit->child;
			entry->phandle = ++applier->last_phandle;
			entry->next = applier->labelled;
			applier->labelled = entry;
		}

		ret = number_new_nodes(applier, edit_node_contents(edit->child));
		if (ret)
			return ret;
	}

	return 0;
}

static u32 phandle_of(const struct applier *applier, const struct dt_node *node)
{
	if (!node)
		return 0;

	for (const struct labelled_node *entry = applier->labelled; entry; entry = entry->next)
		if (entry->node == node)
			return entry->phandle;

	return node->phandle;
}

static size_t item_size(const struct value_item *item)
{
	if (item->kind == ITEM_STRING)
		return strlen(item->string) + 1;
	if (item->kind == ITEM_U64)
		return sizeof(fdt64_t);

	return sizeof(fdt32_t);
}

static int set_property(struct applier *applier, int offset, const struct dt_edit *edit)
{
	size_t size = 0;
	char *bytes;
	char *at;

	value_for_each(edit->data, item)
		size += item_size(item);

	bytes = arena_alloc(size + 1);
	at = bytes;
	value_for_each(edit->data, item) {
		if (item->kind == ITEM_STRING)
			memcpy(at, item->string, item_size(item));
		else if (item->kind == ITEM_U64)
			fdt64_st(at, item->number);
		else if (item->kind == ITEM_PHANDLE)
			fdt32_st(at, phandle_of(applier, item->node));
		else
			fdt32_st(at, item->number);
		at += item_size(item);
	}

	return fdt_setprop(applier->fdt, offset, edit->property, bytes, size);
}

/* Returns the offset of the child with this name, after adding it if there is none. */
static int get_child(void *fdt, int parent, const char *name)
{
	int offset = fdt_add_subnode(fdt, parent, name);

	if (offset == -FDT_ERR_EXISTS)
		return fdt_subnode_offset(fdt, parent, name);

	return offset;
}

static int change_node(struct applier *applier, int offset, const struct dt_node *node,
		       const struct dt_edit *edits);

static int add_node(struct applier *applier, int parent, const struct dt_node *node)
{
	int offset = get_child(applier->fdt, parent, node->name);
	int ret;

	if (offset < 0)
		return offset;

	if (dt_label(node)) {
		ret = fdt_setprop_u32(applier->fdt, offset, "phandle", phandle_of(applier, node));
		if (ret)
			return ret;
	}

	return change_node(applier, offset, node, edit_node_contents(node));
}

/* Applies those of @edits that change @node, which is at @offset in the copy. */
static int change_node(struct applier *applier, int offset, const struct dt_node *node,
		       const struct dt_edit *edits)
{
	edit_for_each(edits, edit) {
		int ret;

		if (edit->node != node)
			continue;
		if (edit->kind == EDIT_DELETE_NODE)
			return fdt_del_node(applier->fdt, offset);

		if (edit->kind == EDIT_SET_PROPERTY)
			ret = set_property(applier, offset, edit);
		else if (edit->kind == EDIT_ADD_NODE)
			ret = add_node(applier, offset, edit->child);
		else
			ret = fdt_delprop(applier->fdt, offset, edit->property);

		if (ret && ret != -FDT_ERR_NOTFOUND)
			return ret;
	}

	return 0;
}

/* dtc writes no symbol for a node that the source has deleted. */
static void delete_symbols(void *fdt, int symbols, const struct dt_node *deleted)
{
	const struct dt_tree *tree = deleted->tree;

	if (!tree->symbols)
		return;

	dt_for_each_property(tree->symbols, symbol)
		if (dt_is_within(dt_find(tree, symbol.name), deleted))
			fdt_delprop(fdt, symbols, symbol.name);
}

static int update_symbols(struct applier *applier, const struct dt_edit *edits)
{
	int symbols = get_child(applier->fdt, 0, "__symbols__");

	if (symbols < 0)
		return symbols;

	edit_for_each(edits, edit)
		if (edit->kind == EDIT_DELETE_NODE)
			delete_symbols(applier->fdt, symbols, edit->node);

	for (const struct labelled_node *entry = applier->labelled; entry; entry = entry->next) {
		int ret = fdt_setprop_string(applier->fdt, symbols, dt_label(entry->node),
					     dt_path(entry->node));

		if (ret)
			return ret;
	}

	return 0;
}

static int apply_in(struct applier *applier, const struct dt_tree *tree,
		    const struct dt_edit *edits, int size)
{
	int ret = fdt_open_into(tree->fdt, applier->fdt, size);

	if (ret)
		return ret;

	dt_for_each_node(tree, node)
		applier->last_phandle = max(applier->last_phandle, node->phandle);

	ret = number_new_nodes(applier, edits);
	if (ret)
		return ret;

	/* A change moves only what follows it, so going backwards keeps the offsets valid. */
	for (int i = tree->count - 1; i >= 0; i--) {
		ret = change_node(applier, tree->nodes[i].offset, &tree->nodes[i], edits);
		if (ret)
			return ret;
	}

	ret = update_symbols(applier, edits);
	if (ret)
		return ret;

	return fdt_pack(applier->fdt);
}

void *edits_apply(const struct dt_tree *tree, const struct dt_edit *edits, struct error *error)
{
	int ret = -FDT_ERR_NOSPACE;

	/* The first size is ample for a real board. */
	for (int room = 16 << 10; room <= DT_MAX_SIZE && ret == -FDT_ERR_NOSPACE; room *= 4) {
		int size = fdt_totalsize(tree->fdt) + room;
		struct applier applier = { .fdt = arena_alloc(size) };

		ret = apply_in(&applier, tree, edits, size);
		if (!ret)
			return applier.fdt;
	}

	error_set(error, "cannot-apply", "the changes cannot be applied to this tree (%s)",
		  fdt_strerror(ret));
	error_advise(error, "The blob may be damaged. Copy or build it again.");

	return NULL;
}
