// SPDX-License-Identifier: GPL-2.0-only
/* GPIO controllers: which lines they have, and what the SoC's manual calls them. */

#include "board.h"

/* The cells of one entry of gpio-ranges. */
enum {
	RANGE_PIN_CONTROLLER,
	RANGE_FIRST_LINE,
	RANGE_FIRST_PIN,
	RANGE_COUNT,
	RANGE_CELLS,
};

static const struct gpio_type *find_type(const struct hw_table *hw, const struct dt_node *node)
{
	static const struct gpio_type unknown;
	/* The banks of some SoCs have no compatible, so their pin controller's counts. */
	const struct dt_node *device = dt_device(node);

	for (const struct gpio_type *const *type = hw->gpios; *type; type++)
		if (dt_is_compatible(device, (*type)->compatibles))
			return *type;

	return &unknown;
}

const struct gpio_controller *gpio_controller_new(const struct board *board,
						  const struct dt_node *node,
						  const struct gpio_controller *next)
{
	struct gpio_controller *gpio = arena_alloc(sizeof(*gpio));

	gpio->node = node;
	gpio->type = find_type(board->hw, node);
	gpio->next = next;
	if (gpio->type->bank_number)
		gpio->bank = gpio->type->bank_number(node);

	return gpio;
}

const struct gpio_controller *gpio_controller_of(const struct board *board,
						 const struct line_use *use)
{
	return board->gpio_controllers[use->spec.provider - board->tree->nodes];
}

bool gpio_is_delay(const struct dt_node *controller)
{
	return dt_is_compatible(controller, "gpio-delay");
}

bool gpio_has_bank_cell(const struct dt_node *controller)
{
	return dt_u32(controller, "#gpio-cells", 0, 0) == 3 && !gpio_is_delay(controller);
}

u32 gpio_number(const struct dt_phandle_args *spec)
{
	if (!gpio_has_bank_cell(spec->provider))
		return spec->args[0];

	/* A pin number that is too high must not pass for a pin of the next bank. */
	if (spec->args[0] >= GPIO_MAX_LINES || spec->args[1] >= GPIO_BANK_SIZE)
		return GPIO_MAX_LINES;

	return spec->args[0] * GPIO_BANK_SIZE + spec->args[1];
}

struct line_use gpio_line(const struct dt_node *controller, u32 line)
{
	struct line_use use = { .property = "gpio", .spec.provider = controller };

	use.spec.count = min(dt_u32(controller, "#gpio-cells", 0, 0), 3);
	if (gpio_has_bank_cell(controller)) {
		use.spec.args[0] = line / GPIO_BANK_SIZE;
		use.spec.args[1] = line % GPIO_BANK_SIZE;
	} else {
		use.spec.args[0] = line;
	}

	return use;
}

struct line_use gpio_behind_delay(const struct line_use *use)
{
	const struct dt_node *delay = use->spec.provider;
	u32 index = 0;

	if (!gpio_is_delay(delay))
		return *use;

	dt_for_each_phandle(delay, "gpios", "#gpio-cells", spec) {
		if (index == use->spec.args[0] && spec.provider)
			return (struct line_use){ .node = delay,
						  .property = "gpios",
						  .spec = spec };
		index++;
	}

	return *use;
}

static int count_ranges(const struct dt_node *controller)
{
	return dt_size(controller, "gpio-ranges") / (int)sizeof(u32) / RANGE_CELLS;
}

static u32 range_cell(const struct dt_node *controller, int range, int cell)
{
	return dt_u32(controller, "gpio-ranges", RANGE_CELLS * range + cell, 0);
}

static const struct dt_node *range_pin_controller(const struct dt_node *controller, int range)
{
	return dt_find_phandle(controller->tree,
			       range_cell(controller, range, RANGE_PIN_CONTROLLER));
}

const struct dt_node *gpio_range_pin(const struct dt_node *controller, u32 line, u32 *pin)
{
	int ranges = count_ranges(controller);

	for (int range = 0; range < ranges; range++) {
		u32 offset = line - range_cell(controller, range, RANGE_FIRST_LINE);

		if (offset < range_cell(controller, range, RANGE_COUNT)) {
			*pin = range_cell(controller, range, RANGE_FIRST_PIN) + offset;
			return range_pin_controller(controller, range);
		}
	}

	return NULL;
}

bool gpio_range_line(const struct dt_node *controller, const struct dt_node *group, u32 pin,
		     u32 *line)
{
	int ranges = count_ranges(controller);

	for (int range = 0; range < ranges; range++) {
		u32 offset = pin - range_cell(controller, range, RANGE_FIRST_PIN);

		if (offset < range_cell(controller, range, RANGE_COUNT) &&
		    dt_is_within(group, range_pin_controller(controller, range))) {
			*line = range_cell(controller, range, RANGE_FIRST_LINE) + offset;
			return true;
		}
	}

	return false;
}

enum line_verdict gpio_has_line_in_ranges(const struct gpio_controller *gpio, u32 line)
{
	u32 pin;

	if (!count_ranges(gpio->node))
		return LINE_NOT_CHECKED;

	return line_exists_if(gpio_range_pin(gpio->node, line, &pin));
}

static bool is_reserved(const struct dt_node *controller, u32 line)
{
	const char *ranges = "gpio-reserved-ranges";
	int cells = dt_size(controller, ranges) / (int)sizeof(u32);

	/* Each range is its first line and the number of its lines. */
	for (int at = 0; at < cells; at += 2)
		if (line - dt_u32(controller, ranges, at, 0) <
		    dt_u32(controller, ranges, at + 1, 0))
			return true;

	return false;
}

static u32 count_delayed_lines(const struct dt_node *delay)
{
	u32 count = 0;

	dt_for_each_phandle(delay, "gpios", "#gpio-cells", spec)
		count++;

	return count;
}

enum line_verdict gpio_has_line(const struct gpio_controller *gpio, u32 line)
{
	const struct gpio_type *type = gpio->type;
	u32 stated = dt_u32(gpio->node, "ngpios", 0, 0);

	if (line >= GPIO_MAX_LINES || is_reserved(gpio->node, line))
		return LINE_MISSING;
	if (type->max_lines && line >= type->max_lines)
		return LINE_MISSING;

	if (type->has_line)
		return type->has_line(gpio, line);
	if (gpio_is_delay(gpio->node))
		return line_exists_if(line < count_delayed_lines(gpio->node));
	if (stated)
		return line_exists_if(line < stated);

	return type->max_lines ? LINE_EXISTS : LINE_NOT_CHECKED;
}

const char *gpio_soc_name(const struct gpio_controller *gpio, u32 line)
{
	if (!gpio->type->line_name || line >= gpio->type->max_lines)
		return NULL;

	return gpio->type->line_name(gpio, line);
}

static void join_range(struct strbuf *list, const char *first, const char *last)
{
	if (strcmp(first, last))
		strbuf_join(list, ", ", arena_printf("%s to %s", first, last));
	else
		strbuf_join(list, ", ", first);
}

const char *gpio_describe_lines(const struct gpio_controller *gpio)
{
	bool has_banks = gpio_has_bank_cell(gpio->node);
	struct strbuf numbers = {}, names = {};

	for (u32 line = 0; line < GPIO_MAX_LINES; line++) {
		u32 first = line;

		if (gpio_has_line(gpio, line) == LINE_MISSING)
			continue;
		while (gpio_has_line(gpio, line + 1) != LINE_MISSING)
			line++;

		join_range(&numbers, arena_printf("%u", first), arena_printf("%u", line));
		if (gpio_soc_name(gpio, first))
			join_range(&names, gpio_soc_name(gpio, first), gpio_soc_name(gpio, line));
	}

	if (!numbers.length)
		return "lines that Linux may not use";
	if (!names.length)
		return arena_printf("lines %s", numbers.text);

	/* Nobody counts lines across banks, so the names alone are clearer there. */
	if (has_banks)
		return names.text;

	return arena_printf("lines %s (%s)", numbers.text, names.text);
}

const char *gpio_line_macro(const struct board *board, const struct line_use *use,
			    const char **header)
{
	const struct gpio_type *type = gpio_controller_of(board, use)->type;
	u32 line = gpio_number(&use->spec);

	if (!type->line_macro || line >= type->max_lines)
		return NULL;

	*header = type->macro_header;

	return type->line_macro(line);
}

/* Returns whether @name is "gpio" and one digit, and sets @number to the digit. */
static bool is_numbered_gpio(const char *name, u32 *number)
{
	if (!name || !glob_matches(name, "gpio[0-9]"))
		return false;

	*number = name[strlen("gpio")] - '0';

	return true;
}

u32 gpio_bank_number(const struct dt_node *controller, const char *compatibles, u32 first)
{
	const struct dt_node *aliases = dt_child(controller->tree->nodes, "aliases");
	const char *path = dt_path(controller);
	u32 number;

	if (is_numbered_gpio(dt_label(controller), &number))
		return number;

	/* Aliases count from 0 on every SoC. */
	if (aliases)
		dt_for_each_property(aliases, alias)
			if (is_numbered_gpio(alias.name, &number) &&
			    !strcmp(dt_string(aliases, alias.name), path))
				return first + number;

	number = first;
	for (const struct dt_node *node = controller->tree->nodes; node < controller; node++)
		if (dt_has(node, "#gpio-cells") && dt_is_compatible(node, compatibles))
			number++;

	return number;
}
