// SPDX-License-Identifier: GPL-2.0-only
/* Read, compare and name GPIO lines and PWM channels. */

#include "board.h"

const char *gpio_property(const struct dt_node *node, const char *name)
{
	if (dt_has(node, name))
		return name;

	return arena_printf("%.*s", (int)strlen(name) - 1, name);
}

static struct line_use first_use(const struct dt_node *node, const char *property,
				 const char *cells_name)
{
	struct line_use use = { .node = node, .property = property };

	dt_next_phandle(node, property, cells_name, &use.spec);

	return use;
}

struct line_use gpio_use(const struct dt_node *node, const char *name)
{
	return first_use(node, gpio_property(node, name), "#gpio-cells");
}

struct line_use pwm_use(const struct dt_node *node)
{
	return first_use(node, "pwms", "#pwm-cells");
}

bool line_is_pwm(const struct line_use *use)
{
	return !strcmp(use->property, "pwms");
}

/* Returns how many cells say which line it is. The cells after them are settings. */
static u32 naming_cells(const struct line_use *use)
{
	u32 count = use->spec.count;

	if (line_is_pwm(use))
		return pwm_period_cell(&use->spec);
	if (count <= 2 || gpio_is_delay(use->spec.provider))
		return min(count, 1);

	return count - 1;
}

bool line_is_same(const struct line_use *a, const struct line_use *b)
{
	if (a->spec.provider != b->spec.provider || line_is_pwm(a) != line_is_pwm(b))
		return false;

	return !memcmp(a->spec.args, b->spec.args, naming_cells(a) * sizeof(u32));
}

const char *line_name(const struct board *board, const struct line_use *use)
{
	const struct dt_node *provider = use->spec.provider;
	const char *label = dt_label(provider);
	struct strbuf name = {};

	if (!line_is_pwm(use)) {
		const char *soc_name = gpio_soc_name(gpio_controller_of(board, use),
						     gpio_number(&use->spec));

		if (soc_name)
			return soc_name;
	}

	strbuf_printf(&name, "%s", line_is_pwm(use) ? "PWM" : "GPIO");
	for (u32 i = 0; i < naming_cells(use); i++)
		strbuf_printf(&name, " %u", use->spec.args[i]);
	strbuf_printf(&name, " of %s", label ? label : dt_path(provider));

	return name.text;
}

struct line_existence line_existence(const struct board *board, const struct line_use *use)
{
	struct line_existence found = {};
	const struct gpio_controller *gpio;

	if (line_is_pwm(use))
		return pwm_existence(board, use);

	gpio = gpio_controller_of(board, use);
	found.verdict = gpio_has_line(gpio, gpio_number(&use->spec));
	if (found.verdict == LINE_MISSING)
		found.allowed = gpio_describe_lines(gpio);

	return found;
}
