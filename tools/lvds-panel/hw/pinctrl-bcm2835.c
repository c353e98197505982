// SPDX-License-Identifier: GPL-2.0-only
/* The Raspberry Pi's GPIOs and pads: pinctrl-bcm2835.c. */

#include "hw.h"

static const char *name(const struct dt_node *controller, u32 line)
{
	return arena_printf("GPIO%u", line);
}

/* Functions 0 and 1 are input and output. One function may stand for all pins. */
static enum pad_use pad_use(const struct dt_node *controller, u32 line, const struct dt_node *group)
{
	if (dt_string_matches(group, "pins", name(controller, line)))
		return dt_string_matches(group, "function", "alt*") ? PAD_AS_OTHER : PAD_AS_GPIO;

	for (int at = 0; at < dt_size(group, "brcm,pins") / 4; at++)
		if (dt_u32(group, "brcm,pins", at, 0) == line)
			return dt_u32(group, "brcm,function", at,
				      dt_u32(group, "brcm,function", 0, 0)) > 1 ?
				       PAD_AS_OTHER :
				       PAD_AS_GPIO;

	return PAD_UNUSED;
}

const struct gpio_type bcm2835_gpio = {
	.compatibles = "brcm,bcm2835-gpio brcm,bcm2711-gpio",
	.lines = 54,
	.line_name = name,
	.pads = PADS_BY_NAME,
	.pad_use = pad_use,
};
