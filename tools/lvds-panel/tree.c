// SPDX-License-Identifier: GPL-2.0-only

#include <fnmatch.h>

#include "tree.h"

void open_tree(struct tree *tree, const char *path)
{
	struct node *open[MAX_DEPTH];
	int offset, depth = -1;

	*tree = (struct tree) { .fdt = load_blob(path) };

	/* No node takes fewer than 12 bytes. */
	tree->nodes = calloc(fdt_totalsize(tree->fdt) / 12 + 1, sizeof(*tree->nodes));
	if (!tree->nodes)
		err(STATUS_BAD_INPUT, "%s", path);

	for (offset = fdt_next_node(tree->fdt, -1, &depth); offset >= 0 && depth >= 0;
	     offset = fdt_next_node(tree->fdt, offset, &depth)) {
		struct node *node = &tree->nodes[tree->count++];

		if (depth >= MAX_DEPTH)
			bad_input("%s nests deeper than %d nodes, so it is no board's tree", path,
				  MAX_DEPTH);

		node->tree = tree;
		node->parent = depth ? open[depth - 1] : NULL;
		node->name = fdt_get_name(tree->fdt, offset, NULL) ?: "";
		node->offset = offset;
		node->phandle = fdt_get_phandle(tree->fdt, offset);
		open[depth] = node;
		for (int level = 0; level <= depth; level++)
			open[level]->after = node + 1;
	}

	if (!tree->count)
		bad_input("%s has no root node; build it again with dtc", path);
}

void close_tree(struct tree *tree)
{
	free(tree->nodes);
	free(tree->fdt);
}

struct path path_of(const struct node *node)
{
	struct path path = { "/" };
	size_t length = 0;

	if (!node->parent)
		return path;

	if (node->parent->parent) {
		path = path_of(node->parent);
		length = strlen(path.text);
	}
	snprintf(path.text + length, sizeof(path.text) - length, "/%s", node->name);

	return path;
}

bool is_named(const struct node *node, const char *name)
{
	size_t length = strcspn(node->name, "@");

	return length == strlen(name) && !strncmp(node->name, name, length);
}

const struct node *child_named(const struct node *node, const char *name)
{
	for_each_child(node, child)
		if (is_named(child, name))
			return child;

	return NULL;
}

const struct node *disabled_by(const struct node *node)
{
	for (; node; node = node->parent) {
		const char *status = string(node, "status");

		if (status && strcmp(status, "okay") && strcmp(status, "ok"))
			break;
	}

	return node;
}

const struct node *nearest_with(const struct node *node, const char *property)
{
	while (node && !has(node, property))
		node = node->parent;

	return node;
}

bool is_compatible(const struct node *node, const char *pattern)
{
	const char *compatible;
	int i = 0;

	while ((compatible = fdt_stringlist_get(node->tree->fdt, node->offset, "compatible", i++,
						NULL)))
		if (!fnmatch(pattern, compatible, FNM_CASEFOLD))
			return true;

	return false;
}

int size_of(const struct node *node, const char *property)
{
	int size;

	return fdt_getprop(node->tree->fdt, node->offset, property, &size) ? size : -1;
}

bool has(const struct node *node, const char *property)
{
	return size_of(node, property) >= 0;
}

u32 cell(const struct node *node, const char *property, int index, u32 fallback)
{
	int size;
	const fdt32_t *cells = fdt_getprop(node->tree->fdt, node->offset, property, &size);

	return cells && index < size / 4 ? fdt32_ld(&cells[index]) : fallback;
}

const char *string(const struct node *node, const char *property)
{
	if (!has(node, property))
		return NULL;

	return fdt_stringlist_get(node->tree->fdt, node->offset, property, 0, NULL) ?: "";
}

const struct node *target(const struct node *node, const char *property)
{
	u32 phandle = cell(node, property, 0, 0);

	if (!phandle)
		return NULL;

	for_each_node(node->tree, other)
		if (other->phandle == phandle)
			return other;

	return NULL;
}
