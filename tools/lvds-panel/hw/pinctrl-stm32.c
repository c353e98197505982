// SPDX-License-Identifier: GPL-2.0-only
/* The STM32's GPIO banks and pads: pinctrl-stm32.c. */

#include "hw.h"

static const char *bank_name(const struct dt_node *controller)
{
	const char *name = dt_string(controller, "st,bank-name");

	return name && glob_matches(name, "GPIO[A-Z]") ? name : NULL;
}

static const char *name(const struct dt_node *controller, u32 line)
{
	return bank_name(controller) ? arena_printf("P%c%u", bank_name(controller)[4], line) : NULL;
}

/* A cell is (16 x bank + pin) << 8 | function. */
static enum pad_use pad_use(const struct dt_node *controller, u32 line, const struct dt_node *group)
{
	const char *bank = bank_name(controller);

	for (int at = 0; bank && at < dt_size(group, "pinmux") / 4; at++) {
		u32 cell = dt_u32(group, "pinmux", at, 0);

		if (cell >> 8 == 16U * (bank[4] - 'A') + line)
			return cell & 0xff ? PAD_AS_OTHER : PAD_AS_GPIO;
	}

	return PAD_UNUSED;
}

const struct gpio_type stm32_gpio = {
	.compatibles = "st,stm32*-pinctrl",
	.lines = 16,
	.bank_name = bank_name,
	.line_name = name,
	.pads = PADS_BY_NAME,
	.pad_use = pad_use,
};
