// SPDX-License-Identifier: GPL-2.0-only
/* References to a node: by phandle, by label and by path. */

#include "dt.h"

const struct dt_node *dt_phandle(const struct dt_node *node, const char *property)
{
	if (!node)
		return NULL;

	return dt_find_phandle(node->tree, dt_u32(node, property, 0, 0));
}

bool dt_next_phandle(const struct dt_node *node, const char *property, const char *cells_name,
		     struct dt_phandle_args *entry)
{
	int first_arg = entry->next + 1;
	int available = dt_size(node, property) / 4 - first_arg;
	u32 phandle = dt_u32(node, property, entry->next, 0);
	struct dt_phandle_args found = {};

	if (available < 0)
		return false;

	/* A phandle of 0 is an empty entry, which has no arguments. */
	if (phandle) {
		found.provider = dt_find_phandle(node->tree, phandle);
		if (!found.provider)
			return false;

		if (cells_name)
			found.count = dt_u32(found.provider, cells_name, 0, UINT32_MAX);
	}

	if (found.count > (u32)available || found.count > ARRAY_SIZE(found.args))
		return false;

	for (u32 i = 0; i < found.count; i++)
		found.args[i] = dt_u32(node, property, first_arg + i, 0);

	found.next = first_arg + found.count;
	*entry = found;

	return true;
}

const char *dt_label(const struct dt_node *node)
{
	return node ? node->label : NULL;
}

const char *dt_source_name(const struct dt_node *node)
{
	if (dt_label(node))
		return arena_printf("&%s", dt_label(node));

	return arena_printf("&{%s}", dt_path(node));
}

/* Aliases are left out on purpose: on an i.MX, the alias gpio0 means the label gpio1. */
const struct dt_node *dt_find(const struct dt_tree *tree, const char *name)
{
	const char *path;

	if (*name == '&')
		name++;
	if (*name == '{')
		name = arena_copy(name + 1, strcspn(name + 1, "}"));

	path = *name == '/' ? name : dt_string(tree->symbols, name);
	if (!path)
		return NULL;

	return dt_find_path(tree, path);
}
