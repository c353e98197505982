// SPDX-License-Identifier: GPL-2.0-only
/* The GPIOs and the PWM of the new panel, and the pin groups that mux their pads. */

#include "overlay.h"

static const struct {
	const char *name;
	const char *property;
	const char *group_label;
} parts[PART_COUNT] = {
	[PART_BACKLIGHT_GPIO] = {
		.name = "the old backlight's enable pin",
		.property = "backlight-enable-gpios",
		.group_label = "backlight_pins",
	},
	[PART_ENABLE_GPIO] = {
		.name = "the old panel's enable pin",
		.property = "enable-gpios",
		.group_label = "enable_pins",
	},
	[PART_PWM] = {
		.name = "the old backlight's PWM",
		.property = "pwms",
		.group_label = "pwm_pins",
	},
	[PART_BACKLIGHT_SUPPLY] = { .name = "the old backlight's supply" },
	[PART_BACKLIGHT_PIN_GROUPS] = { .name = "the old backlight's pin state" },
	[PART_PANEL_PIN_GROUPS] = { .name = "the old panel's pin state" },
	[PART_VCC_GPIO] = {
		.property = "gpio",
		.group_label = "vcc_pins",
	},
};

const char *overlay_part_name(enum panel_part part)
{
	return parts[part].name;
}

const char *overlay_part_property(enum panel_part part)
{
	return parts[part].property;
}

bool overlay_inherit(struct overlay *overlay, enum panel_part part)
{
	overlay->inherited[part] = !overlay->corrections->left_out[part];

	return overlay->inherited[part];
}

static void add_group(struct dt_value *pins, const struct dt_node *group)
{
	if (!group)
		return;

	value_for_each(pins, item)
		if (item->node == group)
			return;

	value_add_phandle(pins, group);
	value_end_entry(pins);
}

void overlay_take_pin_groups(struct overlay *overlay, struct dt_value *pins,
			     const struct dt_node *node)
{
	const char *state = node ? pad_applied_state(overlay->request->board, node) : NULL;

	if (!state)
		return;

	dt_for_each_phandle(node, state, NULL, group)
		add_group(pins, group.provider);
}

void overlay_inherit_pin_groups(struct overlay *overlay, enum panel_part part,
				const struct dt_node *node)
{
	if (dt_has(node, "pinctrl-names") && overlay_inherit(overlay, part))
		overlay_take_pin_groups(overlay, &overlay->panel_pins, node);
}

void overlay_set_pin_state(struct overlay *overlay, const struct dt_node *node,
			   const struct dt_value *pins)
{
	if (!pins->first)
		return;

	edit_set_string(&overlay->changes, node, "pinctrl-names", "default");
	edit_set(&overlay->changes, node, "pinctrl-0", pins);
}

static struct dt_value *gpio_value(const struct board *board, const struct line_use *gpio)
{
	struct dt_value *value = value_new();
	const char *header = NULL;
	const char *macro = gpio_line_macro(board, gpio, &header);

	value_add_gpio(value, &gpio->spec);
	if (macro && gpio->spec.count)
		value_set_macro(value->first->next, macro, header);

	/* A line that takes a bank's number and a pin's is hard to recognise without its name. */
	if (gpio->spec.count > 2)
		value->first->next->meaning = line_name(board, gpio);

	return value;
}

void overlay_add_gpio(struct overlay *overlay, enum panel_part part, const struct line_use *gpio,
		      const char *purpose)
{
	const char *label = overlay_new_label(overlay, parts[part].group_label);
	const struct board *board = overlay->request->board;
	struct dt_value *pins = &overlay->panel_pins;
	const struct dt_node *node = overlay->panel;

	if (part == PART_VCC_GPIO) {
		pins = &overlay->regulator_pins;
		node = overlay->regulator;
	}

	edit_set(&overlay->changes, node, parts[part].property, gpio_value(board, gpio));
	overlay_enable(overlay, gpio->spec.provider);
	overlay_wire(overlay, line_name(board, gpio), "%s", purpose);

	if (overlay->corrections->needs_mux[part])
		add_group(pins, pad_add_gpio_group(&overlay->changes, board, gpio, label));
}

/* Adds @group to the default pin state of a PWM controller, beside its other channels' groups. */
static void add_to_pin_state(struct overlay *overlay, const struct dt_node *controller,
			     const struct dt_node *group)
{
	const char *state = pad_applied_state(overlay->request->board, controller);
	struct dt_value *pins = value_new();

	overlay_take_pin_groups(overlay, pins, controller);
	add_group(pins, group);

	overlay_start_change(overlay, "");
	if (state)
		edit_set(&overlay->changes, controller, state, pins);
	else
		overlay_set_pin_state(overlay, controller, pins);
}

static void wire_pads(struct overlay *overlay, const struct line_use *pads)
{
	for (; pads->node; pads++)
		overlay_wire(overlay, line_name(overlay->request->board, pads),
			     "the pad of that PWM");
}

static void add_pwm_group(struct overlay *overlay, const struct line_use *pwm,
			  const struct pad_function *pad)
{
	const char *label = overlay_new_label(overlay, parts[PART_PWM].group_label);
	const struct board *board = overlay->request->board;
	const struct dt_node *group = pad_add_function_group(&overlay->changes, board, pad, label);

	if (!group)
		return;

	add_to_pin_state(overlay, pwm->spec.provider, group);
	overlay_wire(overlay, line_name(board, &pad->line), "the pad of that PWM");
}

static bool has_pad(const struct line_use *pads, const struct line_use *line)
{
	for (; pads->node; pads++)
		if (line_is_same(pads, line))
			return true;

	return false;
}

/*
 * The pad of --pwm-pad comes first, and then an unused pin group of the tree. If there is neither,
 * the checks report the PWM.
 */
static void mux_pwm(struct overlay *overlay, const struct line_use *pwm)
{
	const struct pad_function *named = &overlay->request->pwm_pad;
	const struct board *board = overlay->request->board;
	const struct line_use *pads = pwm_pads(board, pwm);
	const struct dt_node *group;

	wire_pads(overlay, pads);
	if (named->line.spec.provider) {
		if (!has_pad(pads, &named->line))
			add_pwm_group(overlay, pwm, named);
		return;
	}

	if (!overlay->corrections->needs_mux[PART_PWM])
		return;

	group = pwm_find_pin_group(board, pwm);
	if (group) {
		add_to_pin_state(overlay, pwm->spec.provider, group);
		wire_pads(overlay, pads_of_group(board, pwm->spec.provider, group));
	}
}

void overlay_add_pwm(struct overlay *overlay, const struct line_use *pwm, const char *purpose)
{
	struct dt_value *value = value_new();

	value_add_pwm(value, &pwm->spec);
	value->first->meaning = arena_printf("%u Hz", overlay->output->desc->dimming.default_hz);
	edit_set(&overlay->changes, overlay->panel, parts[PART_PWM].property, value);

	overlay_enable(overlay, pwm->spec.provider);
	overlay_wire(overlay, line_name(overlay->request->board, pwm), "%s", purpose);
	mux_pwm(overlay, pwm);
}
