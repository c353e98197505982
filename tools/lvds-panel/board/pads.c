// SPDX-License-Identifier: GPL-2.0-only
/* What pin groups do with the pads of GPIO lines. */

#include "board.h"

/* Far more than a PWM or an LVDS link has */
#define MAX_PADS 64

bool pad_is_known(const struct board *board, const struct line_use *use)
{
	const struct gpio_type *type = gpio_type_of(board, use->spec.provider);
	u32 pin;

	if (type->pads == PADS_BY_RANGES)
		return gpio_range_pin(use->spec.provider, gpio_number(&use->spec), &pin);

	return type->pads != PADS_UNKNOWN;
}

const char *pad_default_state(const struct dt_node *node)
{
	const char *name;

	/* Rockchip's BSP calls a PWM's state "active". */
	for (int state = 0; (name = dt_string_at(node, "pinctrl-names", state)); state++)
		if (glob_matches(name, "default active"))
			return arena_printf("pinctrl-%d", state);

	return NULL;
}

static enum pad_use use_in_group(const struct board *board, const struct line_use *use,
				 const struct dt_node *group)
{
	const struct gpio_type *type = gpio_type_of(board, use->spec.provider);
	enum pad_use most = PAD_UNUSED;

	if (group && type->pad_use)
		dt_for_each_below(group, part)
			most = max(most, type->pad_use(use->spec.provider, gpio_number(&use->spec),
						       part));

	return most;
}

struct line_use pad_use_in(const struct board *board, const struct line_use *use,
			   const struct dt_node *node, const char *state)
{
	struct line_use found = {};

	if (state && gpio_type_of(board, use->spec.provider)->pad_use)
		dt_for_each_phandle(node, state, NULL, group) {
			enum pad_use pad = use_in_group(board, use, group.provider);

			if (pad > found.pad)
				found = (struct line_use){ node, state, use->spec, pad,
							   group.provider };
		}

	return found;
}

/* Adds to the list that ends at @end, and returns its new end. */
static struct line_use *list_pads(const struct board *board, struct line_use owner,
				  struct line_use *end, const struct line_use *limit)
{
	dt_for_each_node(board->tree, controller) {
		u32 lines = dt_has(controller, "#gpio-cells") ? gpio_count(board, controller) : 0;

		for (u32 line = 0; line < lines && end < limit; line++) {
			owner.spec = gpio_line(controller, line).spec;
			owner.pad = use_in_group(board, &owner, owner.group);
			if (owner.pad)
				*end++ = owner;
		}
	}

	return end;
}

const struct line_use *pads_of_group(const struct board *board, const struct dt_node *node,
				     const struct dt_node *group)
{
	struct line_use *pads = arena_alloc((MAX_PADS + 1) * sizeof(*pads));

	list_pads(board, (struct line_use){ node, "pinctrl-0", .group = group }, pads,
		  pads + MAX_PADS);

	return pads;
}

const struct line_use *pads_of_state(const struct board *board, const struct dt_node *node,
				     const char *state)
{
	struct line_use *pads = arena_alloc((MAX_PADS + 1) * sizeof(*pads)), *end = pads;

	if (state)
		dt_for_each_phandle(node, state, NULL, group)
			end = list_pads(board,
					(struct line_use){ node, state, .group = group.provider },
					end, pads + MAX_PADS);

	return pads;
}
