// SPDX-License-Identifier: GPL-2.0-only
/* GPIO controllers: their lines, and the SoC's names for them. */

#include "board.h"

#define BANK_SIZE 32

static const struct gpio_type *find_type(const struct board *board,
					 const struct dt_node *controller)
{
	static const struct gpio_type unknown;

	for (const struct gpio_type *const *type = board->hw->gpios; *type; type++)
		if (dt_is_compatible(controller, (*type)->compatibles))
			return *type;

	/* The banks of some SoCs have no compatible of their own. */
	if (controller->parent && !dt_has(controller, "compatible"))
		return find_type(board, controller->parent);

	return &unknown;
}

const struct gpio_type *gpio_type_of(const struct board *board, const struct dt_node *controller)
{
	const struct gpio_type **type = &board->gpio_type[controller - board->tree->nodes];

	*type = *type ?: find_type(board, controller);

	return *type;
}

/* With three cells, as on Allwinner, the first is the bank. */
u32 gpio_number(const struct dt_phandle_args *spec)
{
	return spec->count == 3 ? spec->args[0] * BANK_SIZE + spec->args[1] : spec->args[0];
}

struct line_use gpio_line(const struct dt_node *controller, u32 line)
{
	struct dt_phandle_args spec = { controller,
					min(dt_u32(controller, "#gpio-cells", 0, 0), 3),
					{ line } };

	if (spec.count == 3) {
		spec.args[0] = line / BANK_SIZE;
		spec.args[1] = line % BANK_SIZE;
	}

	return (struct line_use){ .property = "gpio", .spec = spec };
}

/* Each range is a pin controller, the first line, the first pin and their number. */
static u32 range_cell(const struct dt_node *controller, int range, int cell)
{
	return dt_u32(controller, "gpio-ranges", 4 * range + cell, 0);
}

const struct dt_node *gpio_range_pin(const struct dt_node *controller, u32 line, u32 *pin)
{
	for (int i = 0; range_cell(controller, i, 0); i++) {
		u32 offset = line - range_cell(controller, i, 1);

		*pin = range_cell(controller, i, 2) + offset;
		if (offset < range_cell(controller, i, 3))
			return dt_find_phandle(controller->tree, range_cell(controller, i, 0));
	}

	return NULL;
}

u32 gpio_count(const struct board *board, const struct dt_node *controller)
{
	u32 stated = dt_u32(controller, "ngpios", 0, dt_u32(controller, "ti,ngpio", 0, 0));
	u32 ranged = 0;

	for (int i = 0; range_cell(controller, i, 0); i++)
		ranged = max(ranged, range_cell(controller, i, 1) + range_cell(controller, i, 3));

	return min(stated ?: ranged ?: gpio_type_of(board, controller)->lines, GPIO_MAX_LINES);
}

u32 gpio_bank_number(const struct dt_node *controller, const char *compatibles, u32 first)
{
	const struct dt_node *aliases = dt_child(controller->tree->nodes, "aliases");
	const char *label = dt_label(controller), *path = dt_path(controller);
	u32 number = first;

	if (label && glob_matches(label, "gpio[0-9]"))
		return label[4] - '0';

	if (aliases)
		dt_for_each_property(aliases, alias)
			if (glob_matches(alias.name, "gpio[0-9]") &&
			    !strcmp(dt_string(aliases, alias.name), path))
				return first + alias.name[4] - '0';

	for (const struct dt_node *node = controller->tree->nodes; node < controller; node++)
		number += dt_is_compatible(node, compatibles);

	return number;
}

const char *gpio_soc_name(const struct board *board, const struct dt_node *controller, u32 line)
{
	const struct gpio_type *type = gpio_type_of(board, controller);

	return type->line_name ? type->line_name(controller, line) : NULL;
}
