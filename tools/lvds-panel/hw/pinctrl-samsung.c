// SPDX-License-Identifier: GPL-2.0-only
/* The Exynos's GPIO banks and pads: pinctrl-samsung.c. */

#include "hw.h"

static const char *name(const struct dt_node *controller, u32 line)
{
	return arena_printf("%.*s-%u", (int)strcspn(controller->name, "-"), controller->name, line);
}

/* Functions 0 and 1 are input and output. */
static enum pad_use pad_use(const struct dt_node *controller, u32 line, const struct dt_node *group)
{
	if (!dt_string_matches(group, "samsung,pins", name(controller, line)))
		return PAD_UNUSED;

	return dt_u32(group, "samsung,pin-function", 0, 0) > 1 ? PAD_AS_OTHER : PAD_AS_GPIO;
}

const struct gpio_type samsung_gpio = {
	.compatibles = "samsung,exynos*-pinctrl",
	.lines = 8,
	.line_name = name,
	.pads = PADS_BY_NAME,
	.pad_use = pad_use,
};
