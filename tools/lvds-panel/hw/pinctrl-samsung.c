// SPDX-License-Identifier: GPL-2.0-only
/* The GPIO banks, pads and PWM of the Exynos: pinctrl-samsung.c and pwm-samsung.c. */

#include "hw.h"

#define MAX_BANK_SIZE 8
/* Function 0 is a GPIO input, and function 1 a GPIO output. */
#define FUNCTION_OUTPUT 1

/* The size of each bank is only in the driver's tables. */
static enum line_verdict has_line(const struct gpio_controller *gpio, u32 line)
{
	return LINE_NOT_CHECKED;
}

/* The node "gpc0-gpio-bank" has the lines gpc0-0, gpc0-1 and so on. */
static const char *soc_line_name(const struct gpio_controller *gpio, u32 line)
{
	const char *node_name = gpio->node->name;

	return arena_printf("%.*s-%u", (int)strcspn(node_name, "-"), node_name, line);
}

static void list_pads(const struct gpio_controller *gpio, const struct dt_node *group,
		      struct pad_list *pads)
{
	bool as_gpio = dt_u32(group, "samsung,pin-function", 0, 0) <= FUNCTION_OUTPUT;
	size_t bank_length = strcspn(gpio->node->name, "-");
	const char *name;

	/* A group without a function only configures its pads, for example for system sleep. */
	if (!dt_has(group, "samsung,pin-function"))
		return;

	for (int i = 0; (name = dt_string_at(group, "samsung,pins", i)); i++)
		if (!strncmp(name, gpio->node->name, bank_length) && name[bank_length] == '-')
			pad_list_add(pads, gpio, strtoul(name + bank_length + 1, NULL, 10),
				     as_gpio);
}

const struct gpio_type samsung_gpio = {
	.compatibles = "samsung,exynos*-pinctrl",
	.max_lines = MAX_BANK_SIZE,
	.has_line = has_line,
	.line_name = soc_line_name,
	.muxing = PADS_MUXED_ON_REQUEST,
	.list_pads = list_pads,
};

/* Only the channels in samsung,pwm-outputs have a pad. */
const struct pwm_type samsung_pwm = {
	.compatibles = "samsung,exynos4210-pwm",
	.channels = 5,
	.may_have_fewer = true,
};
