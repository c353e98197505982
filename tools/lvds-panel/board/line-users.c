// SPDX-License-Identifier: GPL-2.0-only
/*
 * Find the users of a GPIO line or a PWM channel. One pass over the tree sorts all uses by their
 * controller, so that a question about a line looks at the uses of one controller only.
 */

#include "board.h"

struct index_builder {
	const struct board *board;
	/* For each node, the newest use of one of its lines. */
	struct line_use **last;
};

static void add_use(struct index_builder *builder, struct line_use use)
{
	const struct board *board = builder->board;
	struct line_use *entry;
	size_t controller;

	if (!use.spec.provider)
		return;

	entry = arena_alloc(sizeof(*entry));
	*entry = use;

	controller = use.spec.provider - board->tree->nodes;
	if (builder->last[controller])
		builder->last[controller]->next = entry;
	else
		board->users->first[controller] = entry;
	builder->last[controller] = entry;
}

static void add_gpio_use(struct index_builder *builder, const struct dt_node *node,
			 const char *property, const struct dt_phandle_args *spec)
{
	struct line_use use = { .node = node, .property = property, .spec = *spec };

	/* An interrupt controller need not be a GPIO controller too. */
	if (dt_has(spec->provider, "#gpio-cells"))
		add_use(builder, use);
}

static void add_gpios(struct index_builder *builder, const struct dt_node *node,
		      const char *property, const char *cells_name)
{
	dt_for_each_phandle(node, property, cells_name, spec)
		add_gpio_use(builder, node, property, &spec);
}

/* Adds the lines of a list that has the cells of @controller, but no phandles. */
static void add_gpios_of(struct index_builder *builder, const struct dt_node *node,
			 const char *property, const struct dt_node *controller,
			 const char *cells_name)
{
	struct dt_phandle_args spec = { controller, dt_u32(controller, cells_name, 0, 0) };
	int cells = dt_size(node, property) / (int)sizeof(u32);

	if (!spec.count || spec.count > ARRAY_SIZE(spec.args))
		return;

	for (int at = 0; at < cells; at += spec.count) {
		for (u32 i = 0; i < spec.count; i++)
			spec.args[i] = dt_u32(node, property, at + i, 0);
		add_gpio_use(builder, node, property, &spec);
	}
}

static const struct dt_node *interrupt_parent(const struct dt_node *node)
{
	while (node && !dt_has(node, "interrupt-parent")) {
		node = node->parent;
		if (dt_has(node, "#interrupt-cells"))
			return node;
	}

	return dt_phandle(node, "interrupt-parent");
}

/* Vendors' trees also have names such as BT,reset_gpio and WIFI,host_wake_irq. */
static bool is_gpio_property(const char *name)
{
	/* Most properties fail this test, which is much quicker than the patterns. */
	if (!strstr(name, "gpio") && !strstr(name, "_irq"))
		return false;

	return glob_matches(name, "gpio gpios *[-_,]gpio *[-_,]gpios gpio-* *_irq") &&
	       !glob_matches(name, "*nr-gpio* gpio-*ranges* gpio-map* gpio-line-names");
}

static void add_property(struct index_builder *builder, const struct dt_node *node,
			 const char *name)
{
	const struct line_use *pad;

	if (!strcmp(name, "pwms")) {
		dt_for_each_phandle(node, name, "#pwm-cells", spec)
			add_use(builder,
				(struct line_use){ .node = node, .property = name, .spec = spec });
	} else if (!strcmp(name, "interrupts")) {
		add_gpios_of(builder, node, name, interrupt_parent(node), "#interrupt-cells");
	} else if (!strcmp(name, "interrupts-extended")) {
		add_gpios(builder, node, name, "#interrupt-cells");
	} else if (pad_is_state_property(name)) {
		for (pad = pads_of_state(builder->board, node, name); pad->node; pad++)
			add_use(builder, *pad);
	} else if (is_gpio_property(name) && dt_has(node, "gpio-hog")) {
		add_gpios_of(builder, node, name, node->parent, "#gpio-cells");
	} else if (is_gpio_property(name)) {
		add_gpios(builder, node, name, "#gpio-cells");
	}
}

/* The names of the properties in these nodes are labels, and their values are paths. */
static bool is_bookkeeping(const struct dt_node *node)
{
	return !strncmp(node->name, "__", 2) || !strcmp(node->name, "aliases");
}

static void build_index(const struct board *board)
{
	const struct dt_tree *tree = board->tree;
	struct index_builder builder = { .board = board };

	builder.last = arena_alloc(tree->count * sizeof(*builder.last));
	board->users->first = arena_alloc(tree->count * sizeof(*board->users->first));

	dt_for_each_node(tree, node) {
		if (!node->parent || is_bookkeeping(node) || dt_disabled_by(node))
			continue;

		dt_for_each_property(node, property)
			add_property(&builder, node, property.name);
	}
}

bool line_next_use(const struct board *board, const struct line_use *use, struct line_use *other)
{
	const struct line_use *entry = other->next;

	if (!use->spec.provider)
		return false;
	if (!board->users->first)
		build_index(board);

	if (!other->node)
		entry = board->users->first[use->spec.provider - board->tree->nodes];
	while (entry && !line_is_same(use, entry))
		entry = entry->next;
	if (!entry)
		return false;

	*other = *entry;

	return true;
}

/* A node's pin states are alternatives, so one of them never competes with the node's own pad. */
static bool is_own_use(const struct line_use *use, const struct line_use *other)
{
	if (other->node != use->node)
		return false;

	return use->pad != PAD_UNUSED || !strcmp(other->property, use->property);
}

/* A property that names the line says the most, and a pad that is muxed as a GPIO the least. */
static bool says_more(const struct line_use *use, const struct line_use *than)
{
	if (than->pad == PAD_UNUSED)
		return false;

	return use->pad == PAD_UNUSED || use->pad > than->pad;
}

bool line_next_user(const struct board *board, const struct line_use *use, struct line_use *other)
{
	struct line_use found = *other;
	struct line_use later;

	do {
		if (!line_next_use(board, use, &found))
			return false;
	} while (is_own_use(use, &found));

	/* The uses of one node follow each other in the index, and only one of them is returned. */
	later = found;
	while (line_next_use(board, use, &later) && later.node == found.node) {
		if (!is_own_use(use, &later) && says_more(&later, &found))
			found = later;
		found.next = later.next;
	}

	*other = found;

	return true;
}
