// SPDX-License-Identifier: GPL-2.0-only
/* Pin states and pin groups: which of them the kernel applies, and which pads they mux. */

#include <ctype.h>

#include "board.h"

#define STATE_PREFIX "pinctrl-"

/**
 * struct pad_list - an array of pads that grows
 * @user: The node, the pin state and the group that new entries get.
 * @entries: The pads, followed by an entry that is all zero.
 * @count: The number of pads.
 * @room: The number of pads that fit into @entries.
 */
struct pad_list {
	struct line_use user;
	struct line_use *entries;
	size_t count;
	size_t room;
};

bool pad_is_state_property(const char *property)
{
	return !strncmp(property, STATE_PREFIX, strlen(STATE_PREFIX)) &&
	       isdigit((unsigned char)property[strlen(STATE_PREFIX)]);
}

static const char *state_named(const struct dt_node *node, const char *wanted)
{
	const char *name;

	for (int i = 0; (name = dt_string_at(node, "pinctrl-names", i)); i++)
		if (!strcmp(name, wanted))
			return arena_printf(STATE_PREFIX "%d", i);

	return NULL;
}

const char *pad_applied_state(const struct board *board, const struct dt_node *node)
{
	const char *state = state_named(node, "default");
	const struct pwm_type *pwm;
	const char *name;

	if (state || !dt_has(node, "#pwm-cells"))
		return state;

	pwm = pwm_type_of(board, node);
	if (!pwm || !pwm->applied_state)
		return NULL;

	name = pwm->applied_state(node);

	return name ? state_named(node, name) : NULL;
}

/*
 * The driver core applies a pin state when it binds a driver to the node. A node without a
 * compatible gets no driver, unless it is an Ethernet PHY.
 */
static bool is_device(const struct dt_node *node)
{
	return dt_has(node, "compatible") || glob_matches(node->name, "*phy*");
}

bool pad_is_applied(const struct board *board, const struct line_use *pad)
{
	const char *state = pad_applied_state(board, pad->node);

	return state && !strcmp(state, pad->property) && is_device(pad->node);
}

struct pad_mux pad_mux_never_applied(const struct dt_node *node, const char *state)
{
	const char *number = strchr(state, '-') + 1;
	struct pad_mux mux = {
		.verdict = PAD_MUX_NEVER_APPLIED,
		.node = node,
		.state_name = dt_string_at(node, "pinctrl-names", strtol(number, NULL, 10)),
	};

	/* The kernel calls a state that has no name by its number. */
	if (!mux.state_name)
		mux.state_name = number;

	if (!is_device(node) && !dt_has(node, "#pwm-cells"))
		mux.advice =
			arena_printf("No driver binds to %s. Move its pin group to the \"default\" pin state of the device that uses the pin.",
				     diag_name(node));
	else if (dt_string_matches(node, "pinctrl-names", "default"))
		mux.advice = arena_printf("Add the pin group to the \"default\" pin state of %s.",
					  diag_name(node));
	else
		mux.advice = arena_printf("Name that state \"default\" in the pinctrl-names of %s.",
					  diag_name(node));

	return mux;
}

static void grow(struct pad_list *pads)
{
	struct line_use *old = pads->entries;

	pads->room = max(2 * pads->room, 4);
	pads->entries = arena_alloc((pads->room + 1) * sizeof(*pads->entries));
	if (old)
		memcpy(pads->entries, old, pads->count * sizeof(*old));
}

void pad_list_add(struct pad_list *pads, const struct gpio_controller *gpio, u32 line, bool as_gpio)
{
	struct line_use *pad;

	if (pads->count == pads->room)
		grow(pads);

	pad = &pads->entries[pads->count++];
	*pad = pads->user;
	pad->spec = gpio_line(gpio->node, line).spec;
	pad->pad = as_gpio ? PAD_AS_GPIO : PAD_AS_OTHER;
}

/* Some bindings put the pins into children of the node that a pin state names. */
static void add_group(const struct board *board, struct pad_list *pads, const struct dt_node *group)
{
	if (!group)
		return;

	pads->user.group = group;
	dt_for_each_below(group, part)
		board_for_each_gpio_controller(board, gpio)
			if (gpio->type->list_pads)
				gpio->type->list_pads(gpio, part, pads);
}

static const struct line_use *entries_of(const struct pad_list *pads)
{
	static const struct line_use none;

	return pads->count ? pads->entries : &none;
}

const struct line_use *pads_of_group(const struct board *board, const struct dt_node *node,
				     const struct dt_node *group)
{
	struct pad_list pads = { .user = { .node = node, .property = STATE_PREFIX "0" } };

	add_group(board, &pads, group);

	return entries_of(&pads);
}

const struct line_use *pads_of_state(const struct board *board, const struct dt_node *node,
				     const char *state)
{
	struct pad_list pads = { .user = { .node = node, .property = state } };

	if (state)
		dt_for_each_phandle(node, state, NULL, group)
			add_group(board, &pads, group.provider);

	return entries_of(&pads);
}
