// SPDX-License-Identifier: GPL-2.0-only
/* Rockchip's GPIO banks, pads and PWMs: gpio-rockchip.c, pinctrl-rockchip.c and pwm-rockchip.c. */

#include "hw.h"

#define BANKS "rockchip,gpio-bank rockchip,rk3188-gpio-bank0"
#define PINS "rockchip,pins"
#define HEADER "dt-bindings/pinctrl/rockchip.h"

/* A bank has four ports, A to D, with this many lines each. */
#define PORT_SIZE 8
#define FUNCTION_GPIO 0

/* The cells of one entry of rockchip,pins. */
enum {
	CELL_BANK,
	CELL_LINE,
	CELL_FUNCTION,
	CELL_SETTINGS,
	ENTRY_CELLS,
};

/* The ports that each bank has. The driver refuses a line of any other port as "unrouted". */
static const struct {
	const char *compatibles;
	const char *ports[9];
} socs[] = {
	{
		.compatibles = "rockchip,rk3288-pinctrl",
		.ports = { "ABC", "D", "ABC", "ABCD", "ABCD", "BC", "ABC", "ABC", "AB" },
	},
	{
		.compatibles =
			"rockchip,px30-pinctrl rockchip,rk3128-pinctrl rockchip,rk3188-pinctrl rockchip,rk3368-pinctrl",
		.ports = { "ABCD", "ABCD", "ABCD", "ABCD" },
	},
	{
		.compatibles = "rockchip,rk3399-pinctrl rockchip,rk3568-pinctrl",
		.ports = { "ABCD", "ABCD", "ABCD", "ABCD", "ABCD" },
	},
	{
		.compatibles = "rockchip,rk3562-pinctrl",
		.ports = { "ABCD", "ABCD", "ABCD", "ABCD", "AB" },
	},
};

static char port_of(u32 line)
{
	return 'A' + line / PORT_SIZE;
}

static enum line_verdict has_line(const struct gpio_controller *gpio, u32 line)
{
	for (size_t i = 0; i < ARRAY_SIZE(socs); i++) {
		if (!dt_is_compatible(gpio->node->parent, socs[i].compatibles))
			continue;
		if (gpio->bank >= ARRAY_SIZE(socs[i].ports) || !socs[i].ports[gpio->bank])
			break;

		return line_exists_if(strchr(socs[i].ports[gpio->bank], port_of(line)));
	}

	return LINE_NOT_CHECKED;
}

static u32 bank_number(const struct dt_node *node)
{
	return gpio_bank_number(node, BANKS, 0);
}

static const char *bank_name(const struct gpio_controller *gpio)
{
	return arena_printf("GPIO%u", gpio->bank);
}

static const char *soc_line_name(const struct gpio_controller *gpio, u32 line)
{
	return arena_printf("GPIO%u_%c%u", gpio->bank, port_of(line), line % PORT_SIZE);
}

static const char *line_macro(u32 line)
{
	return arena_printf("RK_P%c%u", port_of(line), line % PORT_SIZE);
}

static void list_pads(const struct gpio_controller *gpio, const struct dt_node *group,
		      struct pad_list *pads)
{
	int cells = dt_size(group, PINS) / (int)sizeof(u32);

	for (int at = 0; at < cells; at += ENTRY_CELLS)
		if (dt_u32(group, PINS, at + CELL_BANK, 0) == gpio->bank)
			pad_list_add(pads, gpio, dt_u32(group, PINS, at + CELL_LINE, 0),
				     dt_u32(group, PINS, at + CELL_FUNCTION, 0) == FUNCTION_GPIO);
}

/* A pull could switch the panel on before its driver has probed, so new groups have none. */
static const struct dt_node *settings_without_pull(const struct gpio_controller *gpio)
{
	return dt_child(gpio->node->parent, "pcfg-pull-none");
}

static const struct dt_node *pin_controller(const struct gpio_controller *gpio, u32 line)
{
	if (!settings_without_pull(gpio) || line >= gpio->type->max_lines)
		return NULL;

	return gpio->node->parent;
}

static u32 gpio_mode(const struct gpio_controller *gpio, u32 line)
{
	return FUNCTION_GPIO;
}

static const struct dt_node *add_group(struct diag_list *diags, const struct gpio_controller *gpio,
				       u32 line, u32 mode, const char *label)
{
	const char *name = label_to_name(label);
	const struct dt_node *function = edit_add_node(diags, gpio->node->parent, name, NULL);
	const struct dt_node *group = edit_add_node(diags, function, name, label);
	struct dt_value *entry = value_new();
	struct value_item *item;

	value_add_u32(entry, gpio->bank);
	value_set_macro(value_add_u32(entry, line), line_macro(line), HEADER);
	item = value_add_u32(entry, mode);
	if (mode == FUNCTION_GPIO)
		value_set_macro(item, "RK_FUNC_GPIO", HEADER);
	value_add_phandle(entry, settings_without_pull(gpio));
	edit_set(diags, group, PINS, entry);

	return group;
}

const struct gpio_type rockchip_gpio = {
	.compatibles = BANKS,
	.max_lines = 4 * PORT_SIZE,
	.has_line = has_line,
	.bank_number = bank_number,
	.bank_name = bank_name,
	.line_name = soc_line_name,
	.line_macro = line_macro,
	.macro_header = HEADER,
	.muxing = PADS_MUXED_ON_REQUEST,
	.list_pads = list_pads,
	.pin_controller = pin_controller,
	.gpio_mode = gpio_mode,
	.max_mode = 15,
	.add_group = add_group,
};

/* The PWM driver of Rockchip's own kernel selects the state "active". Mainline's selects none. */
static const char *pwm_applied_state(const struct dt_node *controller)
{
	return rockchip_tree_is_bsp(controller->tree) ? "active" : NULL;
}

const struct pwm_type rockchip_pwm = {
	.compatibles = "rockchip,*-pwm",
	.channels = 1,
	.example_pad = "GPIO7_A0:1",
	.applied_state = pwm_applied_state,
};
