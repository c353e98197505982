// SPDX-License-Identifier: GPL-2.0-only
/* The GPIO banks, pads and PWMs of the STM32: pinctrl-stm32.c and pwm-stm32.c. */

#include "hw.h"

#define BANK_SIZE 16

/* A cell of pinmux is (BANK_SIZE * bank + line) << PIN_SHIFT | function. Function 0 is the GPIO. */
#define PIN_SHIFT 8
#define FUNCTION_MASK 0xff

static const char *bank_name(const struct gpio_controller *gpio)
{
	const char *name = dt_string(gpio->node, "st,bank-name");

	return name && glob_matches(name, "GPIO[A-Z]") ? name : NULL;
}

static char bank_letter(const struct gpio_controller *gpio)
{
	return bank_name(gpio)[strlen("GPIO")];
}

static const char *soc_line_name(const struct gpio_controller *gpio, u32 line)
{
	return bank_name(gpio) ? arena_printf("P%c%u", bank_letter(gpio), line) : NULL;
}

static void list_pads(const struct gpio_controller *gpio, const struct dt_node *group,
		      struct pad_list *pads)
{
	int cells = dt_size(group, "pinmux") / (int)sizeof(u32);

	if (!cells || !bank_name(gpio))
		return;

	for (int at = 0; at < cells; at++) {
		u32 cell = dt_u32(group, "pinmux", at, 0);
		u32 line = (cell >> PIN_SHIFT) - BANK_SIZE * (bank_letter(gpio) - 'A');

		if (line < BANK_SIZE)
			pad_list_add(pads, gpio, line, !(cell & FUNCTION_MASK));
	}
}

/* The driver ignores ngpios, and refuses each line that is not in gpio-ranges. */
const struct gpio_type stm32_gpio = {
	.compatibles = "st,stm32*-pinctrl",
	.max_lines = BANK_SIZE,
	.has_line = gpio_has_line_in_ranges,
	.bank_name = bank_name,
	.line_name = soc_line_name,
	.muxing = PADS_MUXED_ON_REQUEST,
	.list_pads = list_pads,
};

/* The driver finds the number of channels by probing the timer's registers. */
const struct pwm_type stm32_pwm = {
	.compatibles = "st,stm32-pwm st,stm32mp2?-pwm",
	.channels = 4,
	.may_have_fewer = true,
};
