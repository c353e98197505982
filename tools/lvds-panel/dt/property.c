// SPDX-License-Identifier: GPL-2.0-only
/* The values of a node's properties. */

#include "dt.h"

bool dt_next_property(const struct dt_node *node, struct dt_property *property)
{
	int index = property->name ? property->index + 1 : 0;

	if (!node || index >= node->property_count)
		return false;

	*property = node->properties[index];

	return true;
}

const struct dt_property *dt_find_property(const struct dt_node *node, const char *name)
{
	if (!node)
		return NULL;

	for (int i = 0; i < node->property_count; i++) {
		const struct dt_property *property = &node->properties[i];

		/* This is the tool's busiest loop, and the first letter saves most calls. */
		if (property->name[0] == name[0] && !strcmp(property->name, name))
			return property;
	}

	return NULL;
}

int dt_size(const struct dt_node *node, const char *property)
{
	const struct dt_property *found = dt_find_property(node, property);

	return found ? found->size : -1;
}

bool dt_has(const struct dt_node *node, const char *property)
{
	return dt_find_property(node, property);
}

u32 dt_u32(const struct dt_node *node, const char *property, int index, u32 fallback)
{
	const struct dt_property *found = dt_find_property(node, property);

	if (!found || index < 0 || index >= found->size / 4)
		return fallback;

	return fdt32_ld((const fdt32_t *)found->value + index);
}

/*
 * Returns the string of a list that follows @previous, or the first if that is NULL. Returns NULL
 * at the end of the list, and for a string that lacks its terminating zero.
 */
static const char *next_string(const struct dt_property *list, const char *previous)
{
	const char *start;
	const char *end;

	if (!list)
		return NULL;

	start = previous ? previous + strlen(previous) + 1 : list->value;
	end = (const char *)list->value + list->size;

	return memchr(start, '\0', end - start) ? start : NULL;
}

const char *dt_string_at(const struct dt_node *node, const char *property, int index)
{
	const struct dt_property *list = dt_find_property(node, property);
	const char *string = next_string(list, NULL);

	if (index < 0)
		return NULL;

	for (; string && index; index--)
		string = next_string(list, string);

	return string;
}

const char *dt_string(const struct dt_node *node, const char *property)
{
	const struct dt_property *found = dt_find_property(node, property);
	const char *string = next_string(found, NULL);

	if (found && !string)
		return "";

	return string;
}

bool dt_string_matches(const struct dt_node *node, const char *property, const char *patterns)
{
	const struct dt_property *list = dt_find_property(node, property);

	for (const char *each = next_string(list, NULL); each; each = next_string(list, each))
		if (glob_matches(each, patterns))
			return true;

	return false;
}
