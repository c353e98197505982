// SPDX-License-Identifier: GPL-2.0-only
/* assigned-clocks, with their rates and parents. */

#include "board.h"

#define CLOCKS "assigned-clocks"
#define PARENTS "assigned-clock-parents"
#define RATES "assigned-clock-rates"

/* The clock's place in the node's list; past the end if it is not there */
static int place_of(const struct dt_node *node, const struct dt_node *provider, u32 clock,
		    bool *listed)
{
	int place = 0, found = -1;

	dt_for_each_phandle(node, CLOCKS, "#clock-cells", entry) {
		if (entry.provider == provider && entry.args[0] == clock)
			found = place;
		place++;
	}
	*listed = found >= 0;

	return *listed ? found : place;
}

/* The kernel prefers the wide list. */
static u32 rate_at(const struct dt_node *node, int place)
{
	if (dt_has(node, RATES "-u64"))
		return dt_u32(node, RATES "-u64", 2 * place + 1, 0);

	return dt_u32(node, RATES, place, 0);
}

static u32 rate_in(const struct dt_node *node, const struct dt_node *provider, u32 clock)
{
	bool listed;
	int place = place_of(node, provider, clock, &listed);

	return listed && !dt_disabled_by(node) ? rate_at(node, place) : 0;
}

/* A node's rates are set as it probes, and the controller waits for its bridge. */
enum turn { PROVIDER, ANCESTOR, UNRELATED, BRIDGE, CONTROLLER };

static enum turn turn_of(struct probe_order order, const struct dt_node *provider,
			 const struct dt_node *node)
{
	if (node == order.controller)
		return CONTROLLER;
	if (node == order.bridge)
		return BRIDGE;
	if (node == provider)
		return PROVIDER;

	return dt_is_within(order.bridge, node) ? ANCESTOR : UNRELATED;
}

const struct dt_node *assigned_rate(struct probe_order order, const struct dt_node *provider,
				    u32 clock, u32 *hz)
{
	const struct dt_node *last = NULL;

	dt_for_each_node(provider->tree, node)
		if (rate_in(node, provider, clock) &&
		    (!last || turn_of(order, provider, node) >= turn_of(order, provider, last)))
			last = node;

	*hz = last ? rate_in(last, provider, clock) : 0;

	return last;
}

static struct dt_phandle_args parent_at(const struct dt_node *node, int place)
{
	dt_for_each_phandle(node, PARENTS, "#clock-cells", entry)
		if (!place--)
			return entry;

	return (struct dt_phandle_args){};
}

struct dt_phandle_args assigned_parent(const struct dt_node *node, const struct dt_node *provider,
				       u32 clock)
{
	bool listed;
	int place = place_of(node, provider, clock, &listed);

	return parent_at(node, listed ? place : -1);
}

/* Adds a clock to @list, with its macro if the tool knows that. */
static void add_clock(struct dt_value *list, const struct clock_provider *provider,
		      const struct dt_phandle_args *clock)
{
	struct value_item *id = value_add_specifier(list, clock);

	if (!clock->count)
		return;

	for (const struct clock_name *name = provider->names; name->macro; name++)
		if (clock->provider == provider->node && clock->args[0] == name->id)
			value_set_macro(id, name->macro, provider->header);

	if (!id->macro)
		id->meaning = "a clock of the board's own list, unchanged";
}

/* Adds those of the clocks that the node does not list, and gives the place of each. */
static void list_clocks(struct diag_list *diags, const struct dt_node *node,
			const struct clock_provider *provider, u32 first, u32 count, int *places)
{
	struct dt_value *list = value_new();
	int added = 0;

	dt_for_each_phandle(node, CLOCKS, "#clock-cells", entry)
		add_clock(list, provider, &entry);

	for (u32 i = 0; i < count; i++) {
		struct dt_phandle_args clock = { provider->node, 1, { first + i } };
		bool listed;

		places[i] = place_of(node, provider->node, first + i, &listed);
		if (!listed) {
			places[i] += added++;
			add_clock(list, provider, &clock);
		}
	}

	if (added)
		edit_set(diags, node, CLOCKS, list);
}

static void write_rate(struct diag_list *diags, const struct dt_node *node,
		       const struct clock_provider *provider, u32 clock, u32 hz,
		       const char *meaning)
{
	bool wide = dt_has(node, RATES "-u64");
	const char *property = wide ? RATES "-u64" : RATES;
	int count = dt_size(node, property) / (wide ? 8 : 4);
	struct dt_value *list = value_new();
	int place;

	list_clocks(diags, node, provider, clock, 1, &place);
	for (int i = 0; i < max(count, place + 1); i++) {
		u32 rate = i == place ? hz : rate_at(node, i);
		struct value_item *item;

		if (wide)
			item = value_add_u64(list, rate);
		else
			item = value_add_u32(list, rate);
		value_end_entry(list);

		if (i == place)
			item->meaning = meaning;
	}

	edit_set(diags, node, property, list);
}

/* The order of unrelated nodes is not known, so they all get the rate. */
void assign_rate(struct diag_list *diags, struct probe_order order,
		 const struct clock_provider *provider, u32 clock, u32 hz, const char *meaning)
{
	const struct dt_node *controller = provider->node;
	const struct dt_node *last;
	u32 now;

	last = assigned_rate(order, controller, clock, &now);
	if (!last)
		last = order.bridge;

	dt_for_each_node(controller->tree, node)
		if (node == last || (rate_in(node, controller, clock) &&
				     turn_of(order, controller, node) >= UNRELATED))
			write_rate(diags, node, provider, clock, hz, meaning);
}

/* For up to four clocks in a row */
void assign_parents(struct diag_list *diags, const struct dt_node *node,
		    const struct clock_provider *provider, u32 first, u32 count, u32 parent)
{
	const struct dt_phandle_args wanted = { provider->node, 1, { parent } };
	struct dt_value *list = value_new();
	int places[4], length = 0;

	list_clocks(diags, node, provider, first, count, places);
	dt_for_each_phandle(node, PARENTS, "#clock-cells", entry)
		length++;
	for (u32 n = 0; n < count; n++)
		length = max(length, places[n] + 1);

	for (int i = 0; i < length; i++) {
		struct dt_phandle_args entry = parent_at(node, i);

		for (u32 n = 0; n < count; n++)
			if (i == places[n])
				entry = wanted;
		add_clock(list, provider, &entry);
	}

	edit_set(diags, node, PARENTS, list);
}
