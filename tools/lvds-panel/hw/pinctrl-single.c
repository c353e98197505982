// SPDX-License-Identifier: GPL-2.0-only
/* The GPIOs, pads and PWMs of TI's K3 SoCs: gpio-davinci.c and pinctrl-single.c. */

#include "hw.h"

/* Each entry of this property is the offset of a pad's register and its value. */
#define PINS "pinctrl-single,pins"
#define REGISTER_SIZE 4

/* These are fields of a pad's register, from k3-pinctrl.h. */
#define MODE_MASK 0xf
#define MODE_GPIO 7
#define PULL_DISABLE 0x10000
#define RXACTIVE 0x40000

static enum line_verdict has_line(const struct gpio_controller *gpio, u32 line)
{
	if (!dt_has(gpio->node, "ti,ngpio"))
		return LINE_NOT_CHECKED;

	return line_exists_if(line < dt_u32(gpio->node, "ti,ngpio", 0, 0));
}

static const char *bank_name(const struct gpio_controller *gpio)
{
	static const struct {
		const char *node_name;
		const char *bank_name;
	} banks[] = {
		{ "*@600000", "GPIO0" },
		{ "*@601000", "GPIO1" },
		{ "*@4201000", "MCU_GPIO0" },
		{ "*@42110000", "WKUP_GPIO0" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(banks); i++)
		if (glob_matches(gpio->node->name, banks[i].node_name))
			return banks[i].bank_name;

	return NULL;
}

static const char *soc_line_name(const struct gpio_controller *gpio, u32 line)
{
	const char *bank = bank_name(gpio);

	return bank ? arena_printf("%s_%u", bank, line) : NULL;
}

static void list_pads(const struct gpio_controller *gpio, const struct dt_node *group,
		      struct pad_list *pads)
{
	int cells = dt_size(group, PINS) / (int)sizeof(u32);

	for (int at = 0; at < cells; at += 2) {
		u32 pin = dt_u32(group, PINS, at, 0) / REGISTER_SIZE;
		u32 mode = dt_u32(group, PINS, at + 1, 0) & MODE_MASK;
		u32 line;

		if (gpio_range_line(gpio->node, group, pin, &line))
			pad_list_add(pads, gpio, line, mode == MODE_GPIO);
	}
}

static const struct dt_node *pin_controller(const struct gpio_controller *gpio, u32 line)
{
	u32 pin;

	return gpio_range_pin(gpio->node, line, &pin);
}

static u32 gpio_mode(const struct gpio_controller *gpio, u32 line)
{
	return MODE_GPIO;
}

/*
 * The pad gets no pull, because a pull could switch an active-low input on. RXACTIVE enables its
 * receiver. Without that, an output reads back as low, so the panel's driver would switch off a
 * panel that the bootloader has left on.
 */
static const struct dt_node *add_group(struct diag_list *diags, const struct gpio_controller *gpio,
				       u32 line, u32 mode, const char *label)
{
	struct dt_value *entry = value_new();
	const struct dt_node *pinctrl;
	const struct dt_node *group;
	u32 pin = 0;

	pinctrl = gpio_range_pin(gpio->node, line, &pin);
	value_add_hex(entry, REGISTER_SIZE * pin)->meaning = "the pad's register";
	value_add_hex(entry, RXACTIVE | PULL_DISABLE | mode)->meaning =
		arena_printf("mode %u with RXACTIVE and no pull", mode);

	group = edit_add_node(diags, pinctrl, label_to_name(label), label);
	edit_set(diags, group, PINS, entry);

	return group;
}

const struct gpio_type k3_gpio = {
	.compatibles = "ti,am64-gpio ti,am654-gpio",
	.max_lines = 144,
	.has_line = has_line,
	.bank_name = bank_name,
	.line_name = soc_line_name,
	.muxing = PADS_MUXED_BY_GROUP,
	.list_pads = list_pads,
	.pin_controller = pin_controller,
	.gpio_mode = gpio_mode,
	.max_mode = MODE_MASK,
	.add_group = add_group,
};

const struct pwm_type ti_ecap_pwm = {
	.compatibles = "ti,am3352-ecap",
	.channels = 1,
	.example_pad = "GPIO1_29:MODE2",
};

const struct pwm_type ti_ehrpwm = {
	.compatibles = "ti,am3352-ehrpwm",
	.channels = 2,
	.example_pad = "GPIO1_15:MODE2",
};
