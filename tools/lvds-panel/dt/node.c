// SPDX-License-Identifier: GPL-2.0-only
/* Nodes and their properties. */

#include "dt.h"

const char *dt_path(const struct dt_node *node)
{
	size_t length = 0;
	char *path;

	for (const struct dt_node *up = node; up->parent; up = up->parent)
		length += 1 + strlen(up->name);

	path = (char *)arena_alloc(length + 1) + length;
	for (; node->parent; node = node->parent) {
		path -= 1 + strlen(node->name);
		*path = '/';
		memcpy(path + 1, node->name, strlen(node->name));
	}

	return length ? path : "/";
}

bool dt_is_named(const struct dt_node *node, const char *name)
{
	size_t length = strlen(name);

	return node && strcspn(node->name, "@") == length && !strncmp(node->name, name, length);
}

bool dt_is_within(const struct dt_node *node, const struct dt_node *top)
{
	return node && top && node >= top && node < top->after;
}

const struct dt_node *dt_child(const struct dt_node *node, const char *name)
{
	if (node)
		dt_for_each_child(node, child)
			if (dt_is_named(child, name))
				return child;

	return NULL;
}

const struct dt_node *dt_child_at(const struct dt_node *node, const char *name, u32 reg)
{
	if (node)
		dt_for_each_child(node, child)
			if (dt_is_named(child, name) && dt_u32(child, "reg", 0, 0) == reg)
				return child;

	return NULL;
}

const struct dt_node *dt_disabled_by(const struct dt_node *node)
{
	for (; node; node = node->parent) {
		const char *status = dt_string(node, "status");

		if (status && strcmp(status, "okay") && strcmp(status, "ok"))
			break;
	}

	return node;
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
		if (dt_is_compatible(node, compatibles) && !dt_disabled_by(node))
			return node;

	return NULL;
}

bool dt_next_property(const struct dt_node *node, struct dt_property *property)
{
	const void *fdt = node->tree->fdt;

	property->offset = property->name ? fdt_next_property_offset(fdt, property->offset) :
					    fdt_first_property_offset(fdt, node->offset);

	return property->offset >= 0 &&
	       fdt_getprop_by_offset(fdt, property->offset, &property->name, NULL);
}

int dt_size(const struct dt_node *node, const char *property)
{
	int size;

	return node && fdt_getprop(node->tree->fdt, node->offset, property, &size) ? size : -1;
}

bool dt_has(const struct dt_node *node, const char *property)
{
	return dt_size(node, property) >= 0;
}

u32 dt_u32(const struct dt_node *node, const char *property, int index, u32 fallback)
{
	const fdt32_t *cells = NULL;
	int size = 0;

	if (node)
		cells = fdt_getprop(node->tree->fdt, node->offset, property, &size);

	return cells && index >= 0 && index < size / 4 ? fdt32_ld(&cells[index]) : fallback;
}

const char *dt_string_at(const struct dt_node *node, const char *property, int index)
{
	if (!node)
		return NULL;

	return fdt_stringlist_get(node->tree->fdt, node->offset, property, index, NULL);
}

const char *dt_string(const struct dt_node *node, const char *property)
{
	return dt_has(node, property) ? dt_string_at(node, property, 0) ?: "" : NULL;
}

bool dt_string_matches(const struct dt_node *node, const char *property, const char *patterns)
{
	const char *value;

	for (int i = 0; (value = dt_string_at(node, property, i)); i++)
		if (glob_matches(value, patterns))
			return true;

	return false;
}
