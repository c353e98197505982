// SPDX-License-Identifier: GPL-2.0-only
/* Allwinner's pin controllers, which are its GPIO controllers too: pinctrl-sunxi.c. */

#include "hw.h"

#define R_PIO "allwinner,*-r-pinctrl"

static const char *bank_name(const struct dt_node *controller)
{
	return dt_is_compatible(controller, R_PIO) ? "R_PIO" : "PIO";
}

/* The second controller counts its banks from 0 too, but calls the first L. */
static const char *name(const struct dt_node *controller, u32 line)
{
	return arena_printf("P%c%u",
			    (dt_is_compatible(controller, R_PIO) ? 'L' : 'A') + line / 32 % 15,
			    line % 32);
}

static enum pad_use pad_use(const struct dt_node *controller, u32 line, const struct dt_node *group)
{
	if (!dt_is_within(group, controller) ||
	    !dt_string_matches(group, dt_has(group, "pins") ? "pins" : "allwinner,pins",
			       name(controller, line)))
		return PAD_UNUSED;

	return dt_string_matches(group,
				 dt_has(group, "function") ? "function" : "allwinner,function",
				 "gpio_*") ?
		       PAD_AS_GPIO :
		       PAD_AS_OTHER;
}

#define SUNXI .bank_name = bank_name, .line_name = name, .pads = PADS_BY_NAME, .pad_use = pad_use

const struct gpio_type sunxi_r_gpio = { R_PIO, .lines = 3 * 32, SUNXI };
const struct gpio_type sunxi_gpio = { "allwinner,*-pinctrl", .lines = 11 * 32, SUNXI };
