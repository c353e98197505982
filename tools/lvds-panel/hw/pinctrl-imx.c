// SPDX-License-Identifier: GPL-2.0-only
/* The i.MX's GPIO banks and pads: gpio-mxc.c, gpio-vf610.c and pinctrl-imx.c. */

#include "hw.h"

#define IMX9 "fsl,imx93-gpio"
#define BANKS "fsl,imx35-gpio fsl,imx5?-gpio fsl,imx6*-gpio fsl,imx7d-gpio fsl,imx8m?-gpio " IMX9

/* The alias gpio0 is GPIO1. The i.MX93 lists its banks out of order, so their address counts. */
static u32 bank_of(const struct dt_node *controller)
{
	if (dt_is_compatible(controller, IMX9) && glob_matches(controller->name, "*@438[123]00?0"))
		return strchr(controller->name, '@')[4] - '0' + 1;
	if (dt_is_compatible(controller, IMX9) && glob_matches(controller->name, "*@474000?0"))
		return 1;

	return gpio_bank_number(controller, BANKS, 1);
}

static const char *bank_name(const struct dt_node *controller)
{
	return arena_printf("GPIO%u", bank_of(controller));
}

static const char *name(const struct dt_node *controller, u32 line)
{
	return arena_printf(dt_is_compatible(controller, "fsl,imx5?-gpio") ? "GPIO%u_%u" :
									     "GPIO%u_IO%02u",
			    bank_of(controller), line);
}

/* The GPIO is mode 5, except on the pads that are named after it. */
static u32 gpio_mode(const struct dt_node *controller, u32 line)
{
	if (dt_is_compatible(controller, IMX9))
		return bank_of(controller) == 2 ? 0 : 5;
	if (dt_is_compatible(controller, "fsl,imx7d-gpio fsl,imx8m?-gpio"))
		return bank_of(controller) == 1 && line < 16 ? 0 : 5;

	return 5;
}

/* An entry has six cells. A pin's number is its mux register / 4, and the fourth is the mode. */
static enum pad_use pad_use(const struct dt_node *controller, u32 line, const struct dt_node *group)
{
	u32 pin;

	if (!dt_is_within(group, gpio_range_pin(controller, line, &pin)))
		return PAD_UNUSED;

	for (int at = 0; at < dt_size(group, "fsl,pins") / 4; at += 6)
		if (dt_u32(group, "fsl,pins", at, 0) == 4 * pin)
			return (dt_u32(group, "fsl,pins", at + 3, 0) & 0xf) ==
					       gpio_mode(controller, line) ?
				       PAD_AS_GPIO :
				       PAD_AS_OTHER;

	return PAD_UNUSED;
}

static const char *mux_advice(const struct dt_tree *tree, const char *function)
{
	const struct dt_node *iomuxc = dt_find_enabled(tree, "fsl,imx*-iomuxc");
	const char *soc = iomuxc ? strstr(dt_string(iomuxc, "compatible"), "imx") : NULL;

	return arena_printf("add monitorgrp { fsl,pins = <MACRO PAD_SETTINGS>; } to &iomuxc in the tree's source, and name it in a pinctrl-0; MACRO ends in __%s or a spelling close to that, and is in the kernel's %.*s-pinfunc.h beside the SoC's .dtsi",
			    function, (int)strcspn(soc ?: "SOC", "-"), soc ?: "SOC");
}

const struct gpio_type imx_gpio = {
	.compatibles = BANKS,
	.lines = 32,
	.bank_name = bank_name,
	.line_name = name,
	.pads = PADS_BY_RANGES,
	.pad_use = pad_use,
	.mux_advice = mux_advice,
};
