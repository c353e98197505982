// SPDX-License-Identifier: GPL-2.0-only
/* Rockchip's GPIO banks and pads: gpio-rockchip.c and pinctrl-rockchip.c. */

#include "hw.h"

#define BANKS "rockchip,gpio-bank rockchip,rk3188-gpio-bank0"
#define PINS "rockchip,pins"

static const char *bank_name(const struct dt_node *controller)
{
	return arena_printf("GPIO%u", gpio_bank_number(controller, BANKS, 0));
}

static const char *name(const struct dt_node *controller, u32 line)
{
	return arena_printf("%s_%c%u", bank_name(controller), 'A' + line / 8 % 26, line % 8);
}

/* An entry is the bank, the pin, the function and a node of settings. */
static enum pad_use pad_use(const struct dt_node *controller, u32 line, const struct dt_node *group)
{
	for (int at = 0; at < dt_size(group, PINS) / 4; at += 4)
		if (dt_u32(group, PINS, at + 1, 0) == line &&
		    dt_u32(group, PINS, at, 0) == gpio_bank_number(controller, BANKS, 0))
			return dt_u32(group, PINS, at + 2, 0) ? PAD_AS_OTHER : PAD_AS_GPIO;

	return PAD_UNUSED;
}

static const char *gpio_group(const struct dt_node *controller, u32 line, const char *label,
			      const struct dt_node **pinctrl)
{
	const struct dt_node *settings = dt_child(controller->parent, "pcfg-pull-none");

	*pinctrl = controller->parent;
	if (!settings)
		return NULL;

	return arena_printf("%s {\n%s: %s {\n" PINS " = <%u %u 0 %s>;\n};\n};",
			    label_to_name(label), label, label_to_name(label),
			    gpio_bank_number(controller, BANKS, 0), line, edit_ref(settings));
}

const struct gpio_type rockchip_gpio = {
	.compatibles = BANKS,
	.lines = 32,
	.bank_name = bank_name,
	.line_name = name,
	.pads = PADS_BY_NAME,
	.pad_use = pad_use,
	.gpio_group = gpio_group,
};
