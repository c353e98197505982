// SPDX-License-Identifier: GPL-2.0-only
/* Build the index of a blob, and look nodes up in it. */

#include <ctype.h>

#include "dt.h"

#define REBUILD_ADVICE "No real board has such a tree. Check the file, and build it again."

/* Allocates the nodes, and returns the memory for all their properties. */
static struct dt_property *allocate_index(struct dt_tree *tree)
{
	size_t properties = 0;
	size_t nodes = 0;
	int next = 0;
	u32 tag;

	do {
		tag = fdt_next_tag(tree->fdt, next, &next);
		if (tag == FDT_BEGIN_NODE)
			nodes++;
		if (tag == FDT_PROP)
			properties++;
	} while (tag != FDT_END);

	tree->nodes = arena_alloc(nodes * sizeof(*tree->nodes));

	return arena_alloc(properties * sizeof(struct dt_property));
}

static void read_properties(struct dt_node *node, struct dt_property *properties)
{
	const void *fdt = node->tree->fdt;
	int offset;

	node->properties = properties;
	fdt_for_each_property_offset(offset, fdt, node->offset) {
		struct dt_property *property = &properties[node->property_count];

		property->value = fdt_getprop_by_offset(fdt, offset, &property->name,
							&property->size);
		if (property->value)
			property->index = node->property_count++;
	}
}

static u32 read_phandle(const struct dt_node *node)
{
	if (dt_size(node, "phandle") == sizeof(u32))
		return dt_u32(node, "phandle", 0, 0);
	if (dt_size(node, "linux,phandle") == sizeof(u32))
		return dt_u32(node, "linux,phandle", 0, 0);

	return 0;
}

/* This is the rule of the kernel's of_device_is_available(). */
static bool has_enabled_status(const struct dt_node *node)
{
	const char *status = dt_string(node, "status");

	return !status || !strcmp(status, "okay") || !strcmp(status, "ok");
}

static bool over_limit(struct error *error, const char *name, const char *what, int limit,
		       const char *unit)
{
	error_set(error, "tree-limit", "%s: %s is over the limit of %d %s", name, what, limit,
		  unit);

	return error_advise(error, REBUILD_ADVICE);
}

/* The time to judge these lists grows with the square of their length, so they are limited. */
static bool check_limits(const struct dt_node *node, const char *name, struct error *error)
{
	static const char *const string_lists[] = { "compatible", "pinctrl-names" };
	static const char *const cell_lists[] = { "assigned-clocks", "assigned-clock-parents",
						  "assigned-clock-rates", "pinctrl-0" };

	if (strlen(node->name) > DT_MAX_NAME)
		return over_limit(error, name, "a node's name", DT_MAX_NAME, "characters");

	for (size_t i = 0; i < ARRAY_SIZE(string_lists); i++)
		if (dt_string_at(node, string_lists[i], DT_MAX_LIST))
			return over_limit(error, name,
					  arena_printf("%s of %s", string_lists[i], dt_path(node)),
					  DT_MAX_LIST, "strings");

	for (size_t i = 0; i < ARRAY_SIZE(cell_lists); i++)
		if (dt_size(node, cell_lists[i]) / 4 > DT_MAX_LIST)
			return over_limit(error, name,
					  arena_printf("%s of %s", cell_lists[i], dt_path(node)),
					  DT_MAX_LIST, "cells");

	if (node->property_count > DT_MAX_LIST && dt_has(node, "compatible"))
		return over_limit(error, name, dt_path(node), DT_MAX_LIST, "properties");

	return true;
}

static bool read_nodes(struct dt_tree *tree, const char *name, struct error *error)
{
	struct dt_property *unused_properties = allocate_index(tree);
	/* The current node and its ancestors, by their depth */
	struct dt_node *branch[DT_MAX_DEPTH];
	int depth = -1;
	int offset = fdt_next_node(tree->fdt, -1, &depth);

	for (; offset >= 0 && depth >= 0; offset = fdt_next_node(tree->fdt, offset, &depth)) {
		struct dt_node *node = &tree->nodes[tree->count++];

		if (depth >= DT_MAX_DEPTH)
			return over_limit(error, name, "the tree's depth", DT_MAX_DEPTH, "levels");

		node->tree = tree;
		node->offset = offset;
		node->name = fdt_get_name(tree->fdt, offset, NULL);
		if (!node->name)
			node->name = "";
		if (depth)
			node->parent = branch[depth - 1];

		branch[depth] = node;
		for (int level = 0; level <= depth; level++)
			branch[level]->after = node + 1;

		read_properties(node, unused_properties);
		unused_properties += node->property_count;

		node->phandle = read_phandle(node);
		node->disabled_by = has_enabled_status(node) ? dt_disabled_by(node->parent) : node;

		if (!check_limits(node, name, error))
			return false;
	}

	if (!tree->count) {
		error_set(error, "input-damaged", "%s has no root node", name);
		return error_advise(error, REBUILD_ADVICE);
	}

	return true;
}

static int compare_phandles(const struct dt_node *a, const struct dt_node *b)
{
	if (a->phandle == b->phandle)
		return 0;

	return a->phandle < b->phandle ? -1 : 1;
}

static int compare_names(const struct dt_node *a, const struct dt_node *b)
{
	if (a->parent == b->parent)
		return strcmp(a->name, b->name);

	return a->parent < b->parent ? -1 : 1;
}

/* These two are for qsort(). They keep equal nodes in the order of the blob. */
static int sort_by_phandle(const void *a, const void *b)
{
	const struct dt_node *first = *(const struct dt_node *const *)a;
	const struct dt_node *second = *(const struct dt_node *const *)b;
	int order = compare_phandles(first, second);

	return order ? order : first - second;
}

static int sort_by_name(const void *a, const void *b)
{
	const struct dt_node *first = *(const struct dt_node *const *)a;
	const struct dt_node *second = *(const struct dt_node *const *)b;
	int order = compare_names(first, second);

	return order ? order : first - second;
}

static const struct dt_node **sort_nodes(const struct dt_tree *tree,
					 int (*compare)(const void *a, const void *b))
{
	const struct dt_node **sorted = arena_alloc(tree->count * sizeof(*sorted));

	for (int i = 0; i < tree->count; i++)
		sorted[i] = &tree->nodes[i];

	qsort(sorted, tree->count, sizeof(*sorted), compare);

	return sorted;
}

/*
 * Finds the node that equals @key in a sorted list. If a faulty tree has several, the kernel
 * takes the first, and so does this function. bsearch() could return any of them.
 */
static const struct dt_node *search_nodes(const struct dt_node **sorted, int count,
					  const struct dt_node *key,
					  int (*compare)(const struct dt_node *a,
							 const struct dt_node *b))
{
	int high = count - 1;
	int low = 0;

	while (low < high) {
		int middle = (low + high) / 2;

		if (compare(sorted[middle], key) < 0)
			low = middle + 1;
		else
			high = middle;
	}

	return compare(sorted[low], key) ? NULL : sorted[low];
}

const struct dt_node *dt_find_phandle(const struct dt_tree *tree, u32 phandle)
{
	const struct dt_node key = { .phandle = phandle };

	if (!phandle)
		return NULL;

	return search_nodes(tree->by_phandle, tree->count, &key, compare_phandles);
}

const struct dt_node *dt_find_path(const struct dt_tree *tree, const char *path)
{
	const struct dt_node *node = tree->nodes;

	if (*path != '/')
		return NULL;

	for (path += strspn(path, "/"); node && *path; path += strspn(path, "/")) {
		size_t length = strcspn(path, "/");
		char name[DT_MAX_NAME + 1];
		const struct dt_node key = { .parent = node, .name = name };

		if (length > DT_MAX_NAME)
			return NULL;

		memcpy(name, path, length);
		name[length] = '\0';
		path += length;

		node = search_nodes(tree->by_name, tree->count, &key, compare_names);
		if (!node)
			node = dt_child(key.parent, name);
	}

	return node;
}

/* A damaged blob can have any text as a symbol's name, but only a label can go into source. */
static bool is_label(const char *text)
{
	if (!*text || isdigit((unsigned char)*text))
		return false;

	while (isalnum((unsigned char)*text) || *text == '_')
		text++;

	return !*text;
}

static void read_labels(struct dt_tree *tree)
{
	dt_for_each_property(tree->symbols, symbol) {
		const struct dt_node *node;

		if (!is_label(symbol.name) || !memchr(symbol.value, '\0', symbol.size))
			continue;

		node = dt_find_path(tree, symbol.value);
		if (node && !node->label)
			tree->nodes[node - tree->nodes].label = symbol.name;
	}
}

const struct dt_tree *dt_tree_from_blob(void *fdt, const char *name, struct error *error)
{
	struct dt_tree *tree = arena_alloc(sizeof(*tree));

	tree->fdt = fdt;
	if (!read_nodes(tree, name, error))
		return NULL;

	tree->by_phandle = sort_nodes(tree, sort_by_phandle);
	tree->by_name = sort_nodes(tree, sort_by_name);
	tree->symbols = dt_child(tree->nodes, "__symbols__");
	read_labels(tree);

	return tree;
}
