// SPDX-License-Identifier: GPL-2.0-only
/* Index a blob, and refuse one that is beyond the limits. */

#include "dt.h"

static int by_phandle(const void *a, const void *b)
{
	const struct dt_node *const *first = a, *const *second = b;
	u32 x = (*first)->phandle, y = (*second)->phandle;

	return x != y ? (x > y) - (x < y) : *first - *second;
}

/* The time for these lists grows with the square of their length. */
static void check_limits(const struct dt_node *node, const char *path)
{
	static const char *const strings[] = { "compatible", "pinctrl-names" };
	static const char *const cells[] = { "assigned-clocks", "assigned-clock-parents",
					     "assigned-clock-rates", "pinctrl-0" };
	int properties = 0;

	if (strlen(node->name) > DT_MAX_NAME)
		bad_input("%s has a node name over the limit of %d characters", path, DT_MAX_NAME);

	for (size_t i = 0; i < ARRAY_SIZE(strings); i++)
		if (fdt_stringlist_count(node->tree->fdt, node->offset, strings[i]) > DT_MAX_LIST)
			bad_input("%s: %s of %s is over the limit of %d strings", path, strings[i],
				  dt_path(node), DT_MAX_LIST);

	for (size_t i = 0; i < ARRAY_SIZE(cells); i++)
		if (dt_size(node, cells[i]) / 4 > DT_MAX_LIST)
			bad_input("%s: %s of %s is over the limit of %d cells", path, cells[i],
				  dt_path(node), DT_MAX_LIST);

	dt_for_each_property(node, property)
		properties++;
	if (properties > DT_MAX_LIST && dt_has(node, "compatible"))
		bad_input("%s: %s is over the limit of %d properties", path, dt_path(node),
			  DT_MAX_LIST);
}

const struct dt_tree *dt_index(void *fdt, const char *path)
{
	struct dt_tree *tree = arena_alloc(sizeof(*tree));
	struct dt_node *open[DT_MAX_DEPTH];
	int offset, depth = -1;

	tree->fdt = fdt;
	/* No node takes fewer than 12 bytes. */
	tree->nodes = arena_alloc((fdt_totalsize(fdt) / 12 + 1) * sizeof(*tree->nodes));

	for (offset = fdt_next_node(fdt, -1, &depth); offset >= 0 && depth >= 0;
	     offset = fdt_next_node(fdt, offset, &depth)) {
		struct dt_node *node = &tree->nodes[tree->count++];

		if (depth >= DT_MAX_DEPTH)
			bad_input("%s nests deeper than %d nodes, so it is no board's tree",
				  dt_input_name(path), DT_MAX_DEPTH);

		node->tree = tree;
		node->parent = depth ? open[depth - 1] : NULL;
		node->name = fdt_get_name(fdt, offset, NULL) ?: "";
		node->offset = offset;
		node->phandle = fdt_get_phandle(fdt, offset);
		open[depth] = node;
		for (int level = 0; level <= depth; level++)
			open[level]->after = node + 1;
		check_limits(node, dt_input_name(path));
	}

	if (!tree->count)
		bad_input("%s has no root node; build it again with dtc", dt_input_name(path));

	tree->by_phandle = arena_alloc(tree->count * sizeof(*tree->by_phandle));
	for (int i = 0; i < tree->count; i++)
		tree->by_phandle[i] = &tree->nodes[i];
	qsort(tree->by_phandle, tree->count, sizeof(*tree->by_phandle), by_phandle);
	tree->symbols = dt_child(tree->nodes, "__symbols__");

	return tree;
}

const struct dt_tree *dt_load_one(const char *path)
{
	struct dt_blob *blob = dt_load_blobs(path);

	if (blob->next)
		bad_input("%s holds several blobs; give the one that the board boots",
			  dt_input_name(path));

	return dt_index(blob->fdt, path);
}
