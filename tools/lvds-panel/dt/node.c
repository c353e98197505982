// SPDX-License-Identifier: GPL-2.0-only
/* Questions about a node and its place in the tree. */

#include "dt.h"

const char *dt_path(const struct dt_node *node)
{
	size_t length = 0;
	char *start;

	if (!node)
		return "(no node)";
	if (!node->parent)
		return "/";

	for (const struct dt_node *each = node; each->parent; each = each->parent)
		length += 1 + strlen(each->name);

	/* The path is written from its end, since a node knows only its parent. */
	start = (char *)arena_alloc(length + 1) + length;
	for (; node->parent; node = node->parent) {
		start -= strlen(node->name);
		memcpy(start, node->name, strlen(node->name));
		*--start = '/';
	}

	return start;
}

bool dt_is_named(const struct dt_node *node, const char *name)
{
	const char *own;

	if (!node)
		return false;

	for (own = node->name; *own && *own != '@'; own++, name++)
		if (*own != *name)
			return false;

	return !*name;
}

bool dt_is_within(const struct dt_node *node, const struct dt_node *top)
{
	return node && top && node >= top && node < top->after;
}

const struct dt_node *dt_child(const struct dt_node *node, const char *name)
{
	if (!node)
		return NULL;

	dt_for_each_child(node, child)
		if (dt_is_named(child, name))
			return child;

	return NULL;
}

const struct dt_node *dt_child_at(const struct dt_node *node, const char *name, u32 reg)
{
	if (!node)
		return NULL;

	dt_for_each_child(node, child)
		if (dt_is_named(child, name) && dt_u32(child, "reg", 0, 0) == reg)
			return child;

	return NULL;
}

const struct dt_node *dt_disabled_by(const struct dt_node *node)
{
	return node ? node->disabled_by : NULL;
}

const struct dt_node *dt_nearest_with(const struct dt_node *node, const char *property)
{
	while (node && !dt_has(node, property))
		node = node->parent;

	return node;
}

bool dt_is_compatible(const struct dt_node *node, const char *patterns)
{
	return dt_string_matches(node, "compatible", patterns);
}

const struct dt_node *dt_find_enabled(const struct dt_tree *tree, const char *compatibles)
{
	dt_for_each_node(tree, node)
		if (!dt_disabled_by(node) && dt_is_compatible(node, compatibles))
			return node;

	return NULL;
}
