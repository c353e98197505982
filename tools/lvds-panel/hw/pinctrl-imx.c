// SPDX-License-Identifier: GPL-2.0-only
/* The GPIO banks, pads and PWMs of the i.MX: gpio-mxc.c, gpio-vf610.c and pinctrl-imx.c. */

#include "hw.h"

#define IMX53 "fsl,imx53-gpio"
#define IMX9 "fsl,imx93-gpio"
#define BANKS "fsl,imx35-gpio fsl,imx5?-gpio fsl,imx6*-gpio fsl,imx7d-gpio fsl,imx8m?-gpio " IMX9
#define PINS "fsl,pins"

/* The cells of one entry of fsl,pins. */
enum {
	CELL_MUX_REGISTER,
	CELL_CONFIG_REGISTER,
	CELL_INPUT_REGISTER,
	CELL_MODE,
	CELL_INPUT_VALUE,
	CELL_SETTINGS,
	ENTRY_CELLS,
};

/* The mux register of a pin is at this multiple of its number. */
#define REGISTER_SIZE 4
#define MODE_MASK 0xf
/* With this bit in its settings, the pad keeps its pull and its drive strength. */
#define NO_PAD_CTL 0x80000000

/* The i.MX53's tree has no gpio-ranges, so this table stands in for them. */
static const struct imx53_range {
	u32 bank;
	u32 first_line;
	u32 first_pin;
	u32 count;
} imx53_ranges[] = {
	{ 1, 0, 197, 2 },  { 1, 2, 202, 1 },   { 1, 3, 200, 1 },  { 1, 4, 203, 2 },
	{ 1, 6, 201, 1 },  { 1, 7, 205, 2 },   { 1, 9, 199, 1 },  { 1, 10, 191, 6 },
	{ 1, 16, 185, 6 }, { 1, 22, 146, 10 }, { 2, 0, 169, 16 }, { 2, 16, 89, 14 },
	{ 2, 30, 69, 1 },  { 2, 31, 78, 1 },   { 3, 0, 103, 16 }, { 3, 16, 70, 8 },
	{ 3, 24, 79, 8 },  { 4, 0, 133, 5 },   { 4, 5, 8, 27 },	  { 5, 0, 121, 1 },
	{ 5, 2, 68, 1 },   { 5, 4, 87, 1 },    { 5, 5, 35, 27 },  { 6, 0, 62, 6 },
	{ 6, 6, 88, 1 },   { 6, 7, 138, 5 },   { 6, 12, 119, 2 }, { 6, 14, 143, 3 },
	{ 6, 17, 156, 2 }, { 6, 22, 123, 1 },  { 6, 24, 124, 1 }, { 6, 26, 125, 1 },
	{ 6, 28, 126, 1 }, { 6, 30, 127, 1 },  { 7, 0, 158, 11 }, { 7, 11, 207, 3 },
	{ 7, 22, 128, 1 }, { 7, 24, 129, 1 },  { 7, 26, 130, 1 }, { 7, 28, 131, 1 },
	{ 7, 30, 132, 1 },
};

/* These pins of the i.MX53 are GPIOs in mode 0, and all others in mode 1. */
#define IMX53_FIRST_MODE_0_PIN 123
#define IMX53_LAST_MODE_0_PIN 137

#define for_each_imx53_range(each)                          \
	for (const struct imx53_range *each = imx53_ranges; \
	     each < imx53_ranges + ARRAY_SIZE(imx53_ranges); each++)

/* The i.MX93's tree lists its banks out of order, so there the address counts. */
static u32 bank_number(const struct dt_node *node)
{
	static const char *const imx9_names[] = {
		"*@474000?0",
		"*@438100?0",
		"*@438200?0",
		"*@438300?0",
	};

	for (u32 i = 0; i < ARRAY_SIZE(imx9_names); i++)
		if (dt_is_compatible(node, IMX9) && glob_matches(node->name, imx9_names[i]))
			return i + 1;

	return gpio_bank_number(node, BANKS, 1);
}

static const char *bank_name(const struct gpio_controller *gpio)
{
	return arena_printf("GPIO%u", gpio->bank);
}

static const char *soc_line_name(const struct gpio_controller *gpio, u32 line)
{
	if (dt_is_compatible(gpio->node, "fsl,imx5?-gpio"))
		return arena_printf("GPIO%u_%u", gpio->bank, line);

	return arena_printf("GPIO%u_IO%02u", gpio->bank, line);
}

static bool imx53_pin(u32 bank, u32 line, u32 *pin)
{
	for_each_imx53_range(range) {
		if (range->bank == bank && line - range->first_line < range->count) {
			*pin = range->first_pin + line - range->first_line;
			return true;
		}
	}

	return false;
}

static bool imx53_line(u32 bank, u32 pin, u32 *line)
{
	for_each_imx53_range(range) {
		if (range->bank == bank && pin - range->first_pin < range->count) {
			*line = range->first_line + pin - range->first_pin;
			return true;
		}
	}

	return false;
}

/* Returns the IOMUXC that has the line's pad and sets @pin, or returns NULL. */
static const struct dt_node *find_pin(const struct gpio_controller *gpio, u32 line, u32 *pin)
{
	const struct dt_tree *tree = gpio->node->tree;

	if (dt_is_compatible(gpio->node, IMX53) && imx53_pin(gpio->bank, line, pin))
		return dt_find_enabled(tree, "fsl,imx53-iomuxc");

	/* The i.MX6ULL has moved the pads of GPIO5, but its tree keeps the i.MX6UL's ranges. */
	if (gpio->bank == 5 && dt_is_compatible(gpio->node, "fsl,imx6ul-gpio") &&
	    dt_find_enabled(tree, "fsl,imx6ull-iomuxc-snvs"))
		return NULL;

	return gpio_range_pin(gpio->node, line, pin);
}

static enum line_verdict has_line(const struct gpio_controller *gpio, u32 line)
{
	u32 pin;

	if (dt_is_compatible(gpio->node, IMX53))
		return line_exists_if(imx53_pin(gpio->bank, line, &pin));

	return gpio_has_line_in_ranges(gpio, line);
}

static const struct dt_node *pin_controller(const struct gpio_controller *gpio, u32 line)
{
	u32 pin;

	return find_pin(gpio, line, &pin);
}

/* From the i.MX6 on, the GPIO is mode 5, except on some pads that are named after it. */
static u32 gpio_mode(const struct gpio_controller *gpio, u32 line)
{
	u32 pin = 0;

	if (dt_is_compatible(gpio->node, IMX53)) {
		imx53_pin(gpio->bank, line, &pin);
		return pin >= IMX53_FIRST_MODE_0_PIN && pin <= IMX53_LAST_MODE_0_PIN ? 0 : 1;
	}
	if (dt_is_compatible(gpio->node, "fsl,imx50-gpio"))
		return 1;
	if (dt_is_compatible(gpio->node, IMX9))
		return gpio->bank == 2 ? 0 : 5;
	if (dt_is_compatible(gpio->node, "fsl,imx7d-gpio fsl,imx8m?-gpio"))
		return gpio->bank == 1 && line < 16 ? 0 : 5;

	return 5;
}

static void list_pads(const struct gpio_controller *gpio, const struct dt_node *group,
		      struct pad_list *pads)
{
	int cells = dt_size(group, PINS) / (int)sizeof(u32);
	bool is_imx53 = dt_is_compatible(gpio->node, IMX53);

	for (int at = 0; at < cells; at += ENTRY_CELLS) {
		u32 pin = dt_u32(group, PINS, at + CELL_MUX_REGISTER, 0) / REGISTER_SIZE;
		u32 mode = dt_u32(group, PINS, at + CELL_MODE, 0) & MODE_MASK;
		bool is_ours;
		u32 line;

		if (is_imx53)
			is_ours = imx53_line(gpio->bank, pin, &line);
		else
			is_ours = gpio_range_line(gpio->node, group, pin, &line);

		if (is_ours)
			pad_list_add(pads, gpio, line, mode == gpio_mode(gpio, line));
	}
}

/*
 * The groups are either children of the IOMUXC, or all one level deeper. The driver goes by the
 * first group that it finds, so a new group at the wrong level would break all the others.
 */
static const struct dt_node *parent_of_groups(const struct dt_node *iomuxc)
{
	dt_for_each_below(iomuxc, node)
		if (node != iomuxc && dt_has(node, PINS))
			return node->parent;

	return iomuxc;
}

/* The driver accepts 0 for the other registers, so an entry needs no table of the SoC's pads. */
static const struct dt_node *add_group(struct diag_list *diags, const struct gpio_controller *gpio,
				       u32 line, u32 mode, const char *label)
{
	struct dt_value *entry = value_new();
	const struct dt_node *iomuxc;
	const struct dt_node *group;
	u32 pin = 0;

	iomuxc = find_pin(gpio, line, &pin);
	value_add_hex(entry, REGISTER_SIZE * pin)->meaning = "the pad's mux register";
	value_add_u32(entry, 0);
	value_add_u32(entry, 0);
	value_add_u32(entry, mode)->meaning = "the mux mode";
	value_add_u32(entry, 0);
	value_add_hex(entry, NO_PAD_CTL)->meaning = "a flag that keeps the pad's other settings";

	/* The binding wants the name of a group to end in "grp". */
	group = edit_add_node(diags, parent_of_groups(iomuxc),
			      arena_printf("%s-grp", label_to_name(label)), label);
	edit_set(diags, group, PINS, entry);

	return group;
}

const struct gpio_type imx_gpio = {
	.compatibles = BANKS,
	.max_lines = 32,
	.has_line = has_line,
	.bank_number = bank_number,
	.bank_name = bank_name,
	.line_name = soc_line_name,
	.muxing = PADS_MUXED_BY_GROUP,
	.list_pads = list_pads,
	.pin_controller = pin_controller,
	.gpio_mode = gpio_mode,
	.max_mode = 9,
	.add_group = add_group,
};

/* Trees name the group after the PWM's label, as in pwm1grp. */
static const char *pwm_group_names(const struct dt_node *controller, u32 channel)
{
	const char *label = dt_label(controller);

	return label ? arena_printf("%.20sgrp %.20s-grp", label, label) : NULL;
}

const struct pwm_type imx_pwm = {
	.compatibles = "fsl,imx27-pwm",
	.channels = 1,
	.example_pad = "GPIO1_IO11:ALT2",
	.group_names = pwm_group_names,
};

/* The driver reads the number of channels from a register. */
const struct pwm_type imx_tpm_pwm = {
	.compatibles = "fsl,imx7ulp-pwm",
	.channels = 8,
	.may_have_fewer = true,
	.example_pad = "GPIO2_IO04:ALT1",
	.group_names = pwm_group_names,
};
