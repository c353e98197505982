// SPDX-License-Identifier: GPL-2.0-only
/* Allwinner's pin controllers, which are its GPIO controllers too, and its PWMs. */

#include "hw.h"

/* The second pin controller counts its banks from 0 too, but the manual calls its first bank L. */
#define R_PIO "allwinner,*-r-pinctrl"

#define MAX_BANKS 11
#define R_PIO_MAX_BANKS 3

/* These are the banks, in the order of their letters. */
enum { PA, PB, PC, PD, PE, PF, PG, PH, PI, PJ, PK, PL };

/* These are masks of the pins that a bank has. */
#define FIRST(count) ((1U << (count)) - 1)
#define PINS(first, last) (FIRST((last) + 1) & ~FIRST(first))

/* The pins of the SoCs that have LVDS, from the tables of their pinctrl drivers. */
static const struct {
	const char *compatibles;
	u32 banks[PL + 1];
} socs[] = {
	{
		.compatibles = "allwinner,sun4i-a10-pinctrl allwinner,sun7i-a20-pinctrl allwinner,sun8i-r40-pinctrl",
		.banks = {
			[PA] = FIRST(18),
			[PB] = FIRST(24),
			[PC] = FIRST(25),
			[PD] = FIRST(28),
			[PE] = FIRST(12),
			[PF] = FIRST(6),
			[PG] = FIRST(12),
			[PH] = FIRST(28),
			[PI] = FIRST(22),
		},
	},
	{
		.compatibles = "allwinner,sun8i-a23-pinctrl",
		.banks = {
			[PA] = FIRST(8),
			[PB] = FIRST(8),
			[PC] = FIRST(19),
			[PD] = FIRST(28),
			[PE] = FIRST(18),
			[PF] = FIRST(6),
			[PG] = FIRST(14),
			[PH] = FIRST(10),
		},
	},
	{
		.compatibles = "allwinner,sun8i-a33-pinctrl",
		.banks = {
			[PB] = FIRST(8),
			[PC] = FIRST(17),
			[PD] = PINS(2, 7) | PINS(10, 15) | PINS(18, 27),
			[PE] = FIRST(18),
			[PF] = FIRST(6),
			[PG] = FIRST(14),
			[PH] = FIRST(10),
		},
	},
	{
		.compatibles = "allwinner,sun8i-a83t-pinctrl",
		.banks = {
			[PB] = FIRST(11),
			[PC] = FIRST(19),
			[PD] = PINS(2, 7) | PINS(10, 15) | PINS(18, 29),
			[PE] = FIRST(20),
			[PF] = FIRST(7),
			[PG] = FIRST(14),
			[PH] = FIRST(12),
		},
	},
	{
		.compatibles = "allwinner,sun50i-a64-pinctrl",
		.banks = {
			[PB] = FIRST(10),
			[PC] = FIRST(17),
			[PD] = FIRST(25),
			[PE] = FIRST(18),
			[PF] = FIRST(7),
			[PG] = FIRST(14),
			[PH] = FIRST(12),
		},
	},
	{
		.compatibles = "allwinner,sun8i-a23-r-pinctrl",
		.banks = { [PL] = FIRST(12) },
	},
	{
		.compatibles = "allwinner,sun8i-a83t-r-pinctrl allwinner,sun50i-a64-r-pinctrl",
		.banks = { [PL] = FIRST(13) },
	},
};

static char first_bank(const struct gpio_controller *gpio)
{
	return gpio->type == &sunxi_r_gpio ? 'L' : 'A';
}

static char bank_of(const struct gpio_controller *gpio, u32 line)
{
	return first_bank(gpio) + line / GPIO_BANK_SIZE;
}

static enum line_verdict has_line(const struct gpio_controller *gpio, u32 line)
{
	size_t bank = bank_of(gpio, line) - 'A';
	u32 pin_mask = 1U << (line % GPIO_BANK_SIZE);

	for (size_t i = 0; i < ARRAY_SIZE(socs); i++)
		if (dt_is_compatible(gpio->node, socs[i].compatibles))
			return line_exists_if(bank < ARRAY_SIZE(socs[i].banks) &&
					      (socs[i].banks[bank] & pin_mask));

	return LINE_NOT_CHECKED;
}

static const char *bank_name(const struct gpio_controller *gpio)
{
	return gpio->type == &sunxi_r_gpio ? "R_PIO" : "PIO";
}

static const char *soc_line_name(const struct gpio_controller *gpio, u32 line)
{
	return arena_printf("P%c%u", bank_of(gpio, line), line % GPIO_BANK_SIZE);
}

/* Older trees have the prefix "allwinner," on both properties of a group. */
static void list_pads(const struct gpio_controller *gpio, const struct dt_node *group,
		      struct pad_list *pads)
{
	const char *function = dt_has(group, "function") ? "function" : "allwinner,function";
	const char *pins = dt_has(group, "pins") ? "pins" : "allwinner,pins";
	const char *name;

	if (!dt_is_within(group, gpio->node))
		return;

	for (int i = 0; (name = dt_string_at(group, pins, i)); i++) {
		u32 bank;

		if (!glob_matches(name, "P[A-Z][0-9] P[A-Z][0-3][0-9]"))
			continue;

		bank = name[1] - first_bank(gpio);
		pad_list_add(pads, gpio, GPIO_BANK_SIZE * bank + strtoul(name + 2, NULL, 10),
			     dt_string_matches(group, function, "gpio_*"));
	}
}

const struct gpio_type sunxi_r_gpio = {
	.compatibles = R_PIO,
	.max_lines = R_PIO_MAX_BANKS * GPIO_BANK_SIZE,
	.has_line = has_line,
	.bank_name = bank_name,
	.line_name = soc_line_name,
	.muxing = PADS_MUXED_ON_REQUEST,
	.list_pads = list_pads,
};

const struct gpio_type sunxi_gpio = {
	.compatibles = "allwinner,*-pinctrl",
	.max_lines = MAX_BANKS * GPIO_BANK_SIZE,
	.has_line = has_line,
	.bank_name = bank_name,
	.line_name = soc_line_name,
	.muxing = PADS_MUXED_ON_REQUEST,
	.list_pads = list_pads,
};

/* The PWM whose address starts with 1f0 has its pad on the second pin controller. */
static const char *pwm_group_names(const struct dt_node *controller, u32 channel)
{
	if (glob_matches(controller->name, "*@1f0*"))
		return "r-pwm-pin";
	if (channel)
		return arena_printf("pwm%u-pin", channel);

	return "pwm0-pin pwm-pin";
}

/* The A10 and A20 have the channels on PB2 and PI3, and the A23 and A33 on PH0 and PH1. */
const struct pwm_type sun7i_pwm = {
	.compatibles = "allwinner,sun4i-a10-pwm allwinner,sun7i-a20-pwm",
	.channels = 2,
	.channel_pads = { "PB2 PH0", "PI3 PH1" },
	.group_names = pwm_group_names,
};

const struct pwm_type sun8i_pwm = {
	.compatibles = "allwinner,sun5i-a13-pwm allwinner,sun8i-h3-pwm allwinner,sun50i-a64-pwm",
	.channels = 1,
	.group_names = pwm_group_names,
};
