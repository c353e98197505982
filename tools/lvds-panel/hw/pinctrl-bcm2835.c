// SPDX-License-Identifier: GPL-2.0-only
/* The GPIOs, pads and PWMs of the Raspberry Pi: pinctrl-bcm2835.c and pwm-bcm2835.c. */

#include "hw.h"

#define BCM2835_LINES 54
#define BCM2711_LINES 58

/* In brcm,function, 0 is a GPIO input and 1 is a GPIO output. */
#define FUNCTION_OUTPUT 1

static enum line_verdict has_line(const struct gpio_controller *gpio, u32 line)
{
	return line_exists_if(line < BCM2835_LINES ||
			      dt_is_compatible(gpio->node, "brcm,bcm2711-gpio"));
}

static const char *soc_line_name(const struct gpio_controller *gpio, u32 line)
{
	return arena_printf("GPIO%u", line);
}

/* A group has either the generic properties with names, or the older ones with numbers. */
static void list_pads(const struct gpio_controller *gpio, const struct dt_node *group,
		      struct pad_list *pads)
{
	int cells = dt_size(group, "brcm,pins") / (int)sizeof(u32);
	/* A single function stands for all pins. */
	u32 common_function = dt_u32(group, "brcm,function", 0, 0);
	const char *name;

	if (!dt_is_within(group, gpio->node))
		return;

	/* A group without a function only configures its pads, for example their pull. */
	if (!dt_has(group, "function") && !dt_has(group, "brcm,function"))
		return;

	for (int i = 0; (name = dt_string_at(group, "pins", i)); i++)
		if (glob_matches(name, "gpio[0-9]*"))
			pad_list_add(pads, gpio, strtoul(name + strlen("gpio"), NULL, 10),
				     !dt_string_matches(group, "function", "alt*"));

	for (int at = 0; at < cells; at++)
		pad_list_add(pads, gpio, dt_u32(group, "brcm,pins", at, 0),
			     dt_u32(group, "brcm,function", at, common_function) <=
				     FUNCTION_OUTPUT);
}

static const struct dt_node *pin_controller(const struct gpio_controller *gpio, u32 line)
{
	return gpio->node;
}

static const struct dt_node *add_group(struct diag_list *diags, const struct gpio_controller *gpio,
				       u32 line, u32 mode, const char *label)
{
	const struct dt_node *group = edit_add_node(diags, gpio->node, label_to_name(label), label);

	edit_set_string(diags, group, "pins", arena_printf("gpio%u", line));
	edit_set_string(diags, group, "function", arena_printf("alt%u", mode));

	return group;
}

const struct gpio_type bcm2835_gpio = {
	.compatibles = "brcm,bcm2835-gpio brcm,bcm2711-gpio",
	.max_lines = BCM2711_LINES,
	.has_line = has_line,
	.line_name = soc_line_name,
	.muxing = PADS_MUXED_ON_REQUEST,
	.list_pads = list_pads,
	.pin_controller = pin_controller,
	.max_mode = 5,
	.add_group = add_group,
};

const struct pwm_type bcm2835_pwm = {
	.compatibles = "brcm,bcm2835-pwm",
	.channels = 2,
	.channel_pads = { "GPIO12 GPIO18 GPIO40 GPIO52", "GPIO13 GPIO19 GPIO41 GPIO45 GPIO53" },
	.example_pad = "GPIO13:ALT0",
};
