// SPDX-License-Identifier: GPL-2.0-only
/* How one node names another: phandles, labels and paths. */

#include <ctype.h>

#include "dt.h"

const struct dt_node *dt_find_phandle(const struct dt_tree *tree, u32 phandle)
{
	int low = 0, high = tree->count - 1;

	/* Not bsearch(): of two nodes with one phandle, the kernel takes the first. */
	while (low < high) {
		int middle = (low + high) / 2;

		if (tree->by_phandle[middle]->phandle < phandle)
			low = middle + 1;
		else
			high = middle;
	}

	return phandle && tree->by_phandle[low]->phandle == phandle ? tree->by_phandle[low] : NULL;
}

const struct dt_node *dt_phandle(const struct dt_node *node, const char *property)
{
	return node ? dt_find_phandle(node->tree, dt_u32(node, property, 0, 0)) : NULL;
}

bool dt_next_phandle(const struct dt_node *node, const char *property, const char *cells_name,
		     struct dt_phandle_args *entry)
{
	int at = entry->next, left = dt_size(node, property) / 4 - at - 1;
	u32 phandle = dt_u32(node, property, at, 0);
	struct dt_phandle_args found = {};

	if (left < 0)
		return false;

	found.provider = dt_find_phandle(node->tree, phandle);
	if (phandle && !found.provider)
		return false;

	if (phandle && cells_name)
		found.count = dt_u32(found.provider, cells_name, 0, ~0U);
	if (found.count > min_t(u32, left, ARRAY_SIZE(found.args)))
		return false;

	for (u32 i = 0; i < found.count; i++)
		found.args[i] = dt_u32(node, property, at + 1 + i, 0);
	found.next = at + 1 + found.count;
	*entry = found;

	return true;
}

static bool is_label(const char *text)
{
	if (isdigit((unsigned char)*text) || !*text)
		return false;

	while (isalnum((unsigned char)*text) || *text == '_')
		text++;

	return !*text;
}

const char *dt_label(const struct dt_node *node)
{
	const struct dt_node *symbols = node->tree->symbols;
	const char *path = dt_path(node);

	if (symbols)
		dt_for_each_property(symbols, symbol) {
			const char *value = fdt_getprop_by_offset(node->tree->fdt, symbol.offset,
								  NULL, NULL);

			/* The next tag starts with a zero byte, so this stays inside the blob. */
			if (!strcmp(value, path) && is_label(symbol.name))
				return symbol.name;
		}

	return NULL;
}

const char *dt_source_name(const struct dt_node *node)
{
	const char *label = dt_label(node);

	return label ? arena_printf("&%s", label) : arena_printf("&{%s}", dt_path(node));
}

/* Not aliases: the alias gpio0 is the label gpio1 on an i.MX. */
const struct dt_node *dt_find(const struct dt_tree *tree, const char *name)
{
	int offset;

	name += *name == '&';
	if (*name == '{')
		name = arena_printf("%.*s", (int)strcspn(name + 1, "}"), name + 1);
	if (*name != '/')
		name = dt_string(tree->symbols, name);
	if (!name || *name != '/')
		return NULL;

	offset = fdt_path_offset(tree->fdt, name);
	dt_for_each_node(tree, node)
		if (node->offset == offset)
			return node;

	return NULL;
}
