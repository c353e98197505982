// SPDX-License-Identifier: GPL-2.0-only
/* Read and change a node's assigned-clocks, with their parents and rates. */

#include "assigned-clocks.h"

#define CLOCKS "assigned-clocks"
#define PARENTS "assigned-clock-parents"
#define RATES "assigned-clock-rates"
/* The kernel reads this list instead of RATES if the node has it. */
#define WIDE_RATES "assigned-clock-rates-u64"

/**
 * struct clock_assignment - what a node assigns to one clock
 * @clock: The clock.
 * @parent: Its parent. It has no provider if the node assigns none.
 * @hz: Its rate, or 0 if the node assigns none.
 */
struct clock_assignment {
	struct dt_phandle_args clock;
	struct dt_phandle_args parent;
	u64 hz;
};

struct assignments {
	const struct dt_node *node;
	struct clock_assignment *list;
	int count;
};

/* A node's rates are set when it probes. A node of a later stage overrides the earlier ones. */
enum probe_stage {
	PROBES_AS_PROVIDER,
	PROBES_AS_ANCESTOR,
	PROBES_AT_ANY_TIME,
	PROBES_AS_BRIDGE,
	PROBES_AS_CONTROLLER,
};

static u64 rate_at(const struct dt_node *node, int index)
{
	if (!dt_has(node, WIDE_RATES))
		return dt_u32(node, RATES, index, 0);

	return (u64)dt_u32(node, WIDE_RATES, 2 * index, 0) << 32 |
	       dt_u32(node, WIDE_RATES, 2 * index + 1, 0);
}

/* Reads the three lists of @node, and leaves room for @spare more entries. */
static struct assignments read_assignments(const struct dt_node *node, u32 spare)
{
	struct assignments all = { .node = node };
	int cells = max(dt_size(node, CLOCKS), 0) / (int)sizeof(u32);
	int index = 0;

	all.list = arena_alloc((cells + spare) * sizeof(*all.list));
	dt_for_each_phandle(node, CLOCKS, "#clock-cells", clock) {
		all.list[all.count].clock = clock;
		all.list[all.count].hz = rate_at(node, all.count);
		all.count++;
	}

	dt_for_each_phandle(node, PARENTS, "#clock-cells", parent)
		if (index < all.count)
			all.list[index++].parent = parent;

	return all;
}

/* If a node lists a clock twice, the later entry counts. */
static struct clock_assignment *find_clock(const struct assignments *all,
					   const struct dt_node *provider, u32 clock)
{
	for (int i = all->count - 1; provider && i >= 0; i--)
		if (all->list[i].clock.provider == provider && all->list[i].clock.args[0] == clock)
			return &all->list[i];

	return NULL;
}

static u32 rate_in(const struct dt_node *node, const struct dt_node *provider, u32 clock)
{
	const struct clock_assignment *entry;
	struct assignments all;

	if (!dt_has(node, CLOCKS) || dt_disabled_by(node))
		return 0;

	all = read_assignments(node, 0);
	entry = find_clock(&all, provider, clock);

	return entry ? entry->hz : 0;
}

static enum probe_stage stage_of(struct probe_order order, const struct dt_node *provider,
				 const struct dt_node *node)
{
	if (node == order.controller)
		return PROBES_AS_CONTROLLER;
	if (node == order.bridge)
		return PROBES_AS_BRIDGE;
	if (node == provider)
		return PROBES_AS_PROVIDER;

	return dt_is_within(order.bridge, node) ? PROBES_AS_ANCESTOR : PROBES_AT_ANY_TIME;
}

const struct dt_node *assigned_rate(struct probe_order order, const struct dt_node *provider,
				    u32 clock, u32 *hz)
{
	const struct dt_node *last = NULL;

	dt_for_each_node(provider->tree, node) {
		if (!rate_in(node, provider, clock))
			continue;
		if (!last || stage_of(order, provider, node) >= stage_of(order, provider, last))
			last = node;
	}

	*hz = last ? rate_in(last, provider, clock) : 0;

	return last;
}

static struct dt_phandle_args parent_in(const struct assignments *all,
					const struct dt_node *provider, u32 clock)
{
	const struct clock_assignment *entry = find_clock(all, provider, clock);

	return entry ? entry->parent : (struct dt_phandle_args){};
}

struct dt_phandle_args assigned_parent(const struct dt_node *node, const struct dt_node *provider,
				       u32 clock)
{
	struct assignments all = read_assignments(node, 0);

	return parent_in(&all, provider, clock);
}

/* Returns the number of entries before the first parent that involves another provider. */
static int count_own_entries(const struct assignments *all, const struct dt_node *provider)
{
	for (int i = 0; i < all->count; i++) {
		const struct clock_assignment *entry = &all->list[i];

		if (entry->parent.provider &&
		    (entry->parent.provider != provider || entry->clock.provider != provider))
			return i;
	}

	return all->count;
}

struct dt_phandle_args assigned_own_parent(const struct dt_node *provider, u32 clock)
{
	struct assignments all = read_assignments(provider, 0);

	all.count = count_own_entries(&all, provider);

	return parent_in(&all, provider, clock);
}

/* Adds a clock to @value, with its macro if the tool knows that. */
static void add_clock(struct dt_value *value, const struct clock_provider *provider,
		      const struct dt_phandle_args *clock)
{
	struct value_item *id = value_add_specifier(value, clock);

	if (!clock->count)
		return;

	for (const struct clock_name *name = provider->names; name->macro; name++)
		if (clock->provider == provider->node && clock->args[0] == name->id)
			value_set_macro(id, name->macro, provider->header);

	if (!id->macro)
		id->meaning = "a clock from the board's own list";
}

static void write_clocks(struct diag_list *diags, const struct assignments *all,
			 const struct clock_provider *provider)
{
	struct dt_value *value = value_new();

	for (int i = 0; i < all->count; i++)
		add_clock(value, provider, &all->list[i].clock);

	edit_set(diags, all->node, CLOCKS, value);
}

/* This list and the list of rates may end after their last entry that assigns anything. */
static void write_parents(struct diag_list *diags, const struct assignments *all,
			  const struct clock_provider *provider)
{
	struct dt_value *value = value_new();
	int count = all->count;

	while (count && !all->list[count - 1].parent.provider)
		count--;
	for (int i = 0; i < count; i++)
		add_clock(value, provider, &all->list[i].parent);

	edit_set(diags, all->node, PARENTS, value);
}

static void write_rates(struct diag_list *diags, const struct assignments *all,
			const struct clock_assignment *changed, const char *meaning)
{
	bool is_wide = dt_has(all->node, WIDE_RATES);
	struct dt_value *value = value_new();
	int count = all->count;

	while (count && !all->list[count - 1].hz)
		count--;
	if (!count)
		return;

	for (int i = 0; i < count; i++) {
		struct value_item *item;

		if (is_wide)
			item = value_add_u64(value, all->list[i].hz);
		else
			item = value_add_u32(value, all->list[i].hz);
		value_end_entry(value);

		if (&all->list[i] == changed)
			item->meaning = meaning;
	}

	edit_set(diags, all->node, is_wide ? WIDE_RATES : RATES, value);
}

static struct clock_assignment *append_clock(struct assignments *all,
					     const struct dt_node *provider, u32 clock)
{
	struct clock_assignment *entry = &all->list[all->count++];

	entry->clock = (struct dt_phandle_args){ provider, 1, { clock } };

	return entry;
}

static void assign_rate_in(struct diag_list *diags, const struct dt_node *node,
			   const struct clock_provider *provider, u32 clock, u32 hz,
			   const char *meaning)
{
	struct assignments all = read_assignments(node, 1);
	struct clock_assignment *entry = find_clock(&all, provider->node, clock);

	if (!entry) {
		entry = append_clock(&all, provider->node, clock);
		write_clocks(diags, &all, provider);
	}

	entry->hz = hz;
	write_rates(diags, &all, entry, meaning);
}

void assign_rate(struct diag_list *diags, struct probe_order order,
		 const struct clock_provider *provider, u32 clock, u32 hz, const char *meaning)
{
	const struct dt_node *controller = provider->node;
	const struct dt_node *last;
	u32 old_hz;

	last = assigned_rate(order, controller, clock, &old_hz);
	if (!last)
		last = order.bridge;

	/* Unrelated nodes probe in any order, so each that sets this clock gets the new rate. */
	dt_for_each_node(controller->tree, node)
		if (node == last || (rate_in(node, controller, clock) &&
				     stage_of(order, controller, node) >= PROBES_AT_ANY_TIME))
			assign_rate_in(diags, node, provider, clock, hz, meaning);
}

/* Moves @entry up so that it follows the provider's own entries. Returns whether it has moved. */
static bool move_before_other_providers(struct assignments *all, struct clock_assignment *entry)
{
	struct clock_assignment *place = &all->list[count_own_entries(all, entry->clock.provider)];
	struct clock_assignment moved = *entry;

	if (entry < place)
		return false;

	memmove(place + 1, place, (entry - place) * sizeof(*entry));
	*place = moved;

	return true;
}

void assign_parents(struct diag_list *diags, const struct dt_node *node,
		    const struct clock_provider *provider, u32 first, u32 count, u32 parent)
{
	struct assignments all = read_assignments(node, count);
	int old_count = all.count;
	bool has_moved = false;

	for (u32 clock = first; clock < first + count; clock++) {
		struct clock_assignment *entry = find_clock(&all, provider->node, clock);

		if (!entry)
			entry = append_clock(&all, provider->node, clock);
		entry->parent = (struct dt_phandle_args){ provider->node, 1, { parent } };

		if (move_before_other_providers(&all, entry))
			has_moved = true;
	}

	if (has_moved || all.count > old_count)
		write_clocks(diags, &all, provider);
	write_parents(diags, &all, provider);
	if (has_moved)
		write_rates(diags, &all, NULL, NULL);
}
