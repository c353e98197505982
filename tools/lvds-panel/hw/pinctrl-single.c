// SPDX-License-Identifier: GPL-2.0-only
/* The GPIOs and pads of TI's K3 SoCs: gpio-davinci.c and pinctrl-single.c. */

#include "hw.h"

#define PINS "pinctrl-single,pins"
#define GPIO_MODE 7

static const char *bank_name(const struct dt_node *controller)
{
	static const char *const names[][2] = {
		{ "*@600000", "GPIO0" },
		{ "*@601000", "GPIO1" },
		{ "*@4201000", "MCU_GPIO0" },
		{ "*@42110000", "WKUP_GPIO0" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(names); i++)
		if (glob_matches(controller->name, names[i][0]))
			return names[i][1];

	return NULL;
}

static const char *name(const struct dt_node *controller, u32 line)
{
	return bank_name(controller) ? arena_printf("%s_%u", bank_name(controller), line) : NULL;
}

/* An entry is a register's offset and its value. */
static enum pad_use pad_use(const struct dt_node *controller, u32 line, const struct dt_node *group)
{
	u32 pin;

	if (!dt_is_within(group, gpio_range_pin(controller, line, &pin)))
		return PAD_UNUSED;

	for (int at = 0; at < dt_size(group, PINS) / 4; at += 2)
		if (dt_u32(group, PINS, at, 0) == 4 * pin)
			return (dt_u32(group, PINS, at + 1, 0) & 0xf) == GPIO_MODE ? PAD_AS_GPIO :
										     PAD_AS_OTHER;

	return PAD_UNUSED;
}

/* With no pull, which could switch an active-low input on */
static const char *gpio_group(const struct dt_node *controller, u32 line, const char *label,
			      const struct dt_node **pinctrl)
{
	u32 pin, no_pull = 1 << 16;

	*pinctrl = gpio_range_pin(controller, line, &pin);
	if (!*pinctrl)
		return NULL;

	return arena_printf("%s: %s {\n" PINS " = <%#x %#x>;\n};", label, label_to_name(label),
			    4 * pin, no_pull | GPIO_MODE);
}

static const char *mux_advice(const struct dt_tree *tree, const char *function)
{
	return arena_printf("add a group with the pad's offset and the mode of %s, both from the SoC's datasheet, to its pin controller in the tree's source, and name it in a pinctrl-0",
			    function);
}

const struct gpio_type k3_gpio = {
	.compatibles = "ti,am64-gpio ti,am654-gpio",
	.bank_name = bank_name,
	.line_name = name,
	.pads = PADS_BY_RANGES,
	.pad_use = pad_use,
	.gpio_group = gpio_group,
	.mux_advice = mux_advice,
};
