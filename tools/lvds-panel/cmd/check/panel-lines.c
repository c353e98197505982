// SPDX-License-Identifier: GPL-2.0-only
/* The GPIOs, the PWM and the devices that a panel needs. */

#include "panel-lines.h"

const struct line_use *lines_find(const struct panel_lines *lines, const struct line_use *use)
{
	for_each_line(lines, line)
		if (line->node == use->node && !strcmp(line->property, use->property) &&
		    line_is_same(line, use))
			return line;

	return NULL;
}

static void add_line(struct panel_lines *lines, struct line_use use)
{
	if (use.spec.provider && !line_is_pwm(&use))
		use = gpio_behind_delay(&use);

	if (use.spec.provider && !lines_find(lines, &use))
		lines->line[lines->count++] = use;
}

static void add_supply(struct panel_lines *lines, const struct dt_node *node, const char *property)
{
	struct regulator_chain chain = regulator_chain(dt_phandle(node, property));

	for (const struct dt_node **regulator = chain.regulator; *regulator; regulator++)
		add_line(lines, regulator_gpio(*regulator));
}

const struct panel_lines *lines_of_panel(const struct panel_check *panel)
{
	const struct dt_node *backlight = enabled_provider(panel->node, "backlight");
	struct panel_lines *lines = arena_alloc(sizeof(*lines));
	const struct dt_node *node = panel->node;

	add_line(lines, gpio_use(node, "enable-gpios"));
	add_line(lines, gpio_use(node, "backlight-enable-gpios"));
	add_line(lines, pwm_use(node));
	add_supply(lines, node, "power-supply");
	add_supply(lines, node, "backlight-supply");

	if (backlight) {
		add_line(lines, gpio_use(backlight, "enable-gpios"));
		add_line(lines, gpio_use(backlight, "gpios"));
		add_line(lines, pwm_use(backlight));
		add_supply(lines, backlight, "power-supply");
	}

	if (panel->output && !dt_disabled_by(panel->output->transmitter)) {
		add_line(lines, gpio_use(panel->output->transmitter, "enable-gpios"));
		add_line(lines, gpio_use(panel->output->transmitter, "powerdown-gpios"));
	}

	return lines;
}

/* A device needs its ancestors too, such as the I2C bus of a GPIO expander. */
static void add_device(bool *is_needed, const struct dt_node *node)
{
	if (dt_disabled_by(node))
		return;

	for (; node; node = node->parent)
		is_needed[node - node->tree->nodes] = true;
}

const bool *devices_of_panel(const struct panel_check *panel, const struct panel_lines *lines)
{
	bool *is_needed = arena_alloc(panel->node->tree->count * sizeof(*is_needed));
	const struct lvds_output *output = panel->output;

	add_device(is_needed, panel->node);
	add_device(is_needed, dt_phandle(panel->node, "backlight"));

	for_each_line(lines, line) {
		add_device(is_needed, line->node);
		add_device(is_needed, line->spec.provider);
	}

	if (output) {
		add_device(is_needed, output->transmitter);
		add_device(is_needed, output->source);
		for (const struct output_need *need = output_needs(output); need->user; need++)
			add_device(is_needed, need->node);
	}

	return is_needed;
}
