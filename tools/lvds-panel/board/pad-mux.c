// SPDX-License-Identifier: GPL-2.0-only
/* Tell whether a GPIO reaches its pad, and write the pin groups that mux a pad. */

#include "board.h"

static const struct dt_node *pin_controller_of(const struct board *board,
					       const struct line_use *use)
{
	const struct gpio_controller *gpio = gpio_controller_of(board, use);

	if (!gpio->type->pin_controller)
		return NULL;

	return gpio->type->pin_controller(gpio, gpio_number(&use->spec));
}

static struct pad_mux mux_by_group(const struct board *board, const struct line_use *use)
{
	struct pad_mux mux = { .verdict = PAD_MUX_MISSING };
	struct line_use other = {};

	if (!pin_controller_of(board, use))
		return (struct pad_mux){ .verdict = PAD_MUX_NOT_CHECKED };

	while (line_next_use(board, use, &other)) {
		if (other.pad != PAD_AS_GPIO)
			continue;
		if (pad_is_applied(board, &other))
			return (struct pad_mux){ .verdict = PAD_MUX_OK };

		mux = pad_mux_never_applied(other.node, other.property);
	}

	if (mux.verdict == PAD_MUX_MISSING)
		mux.advice =
			arena_printf("Add a pin group that makes %s a GPIO to the \"default\" pin state of the node that uses it. 'lvds-panel overlay' writes such groups for the panel's pins.",
				     line_name(board, use));

	return mux;
}

struct pad_mux pad_mux(const struct board *board, const struct line_use *use)
{
	struct line_use gpio;

	if (line_is_pwm(use))
		return pwm_pad_mux(board, use);

	gpio = gpio_behind_delay(use);
	switch (gpio_controller_of(board, &gpio)->type->muxing) {
	case PADS_NOT_MUXED:
	case PADS_MUXED_ON_REQUEST:
		return (struct pad_mux){ .verdict = PAD_MUX_OK };
	case PADS_MUXED_BY_GROUP:
		return mux_by_group(board, &gpio);
	default:
		return (struct pad_mux){ .verdict = PAD_MUX_NOT_CHECKED };
	}
}

const struct dt_node *pad_add_gpio_group(struct diag_list *diags, const struct board *board,
					 const struct line_use *use, const char *label)
{
	const struct gpio_controller *gpio = gpio_controller_of(board, use);
	const struct dt_node *pin_controller = pin_controller_of(board, use);
	u32 line = gpio_number(&use->spec);

	if (!pin_controller || !gpio->type->gpio_mode)
		return NULL;

	diag_fixable(diags, pin_controller, "this group makes %s a GPIO", line_name(board, use));

	return gpio->type->add_group(diags, gpio, line, gpio->type->gpio_mode(gpio, line), label);
}

const struct dt_node *pad_add_function_group(struct diag_list *diags, const struct board *board,
					     const struct pad_function *pad, const char *label)
{
	const struct gpio_controller *gpio = gpio_controller_of(board, &pad->line);
	const struct dt_node *pin_controller = pin_controller_of(board, &pad->line);

	if (!pin_controller)
		return NULL;

	diag_fixable(diags, pin_controller, "this group sets the pad of %s to mode %u",
		     line_name(board, &pad->line), pad->mode);

	return gpio->type->add_group(diags, gpio, gpio_number(&pad->line.spec), pad->mode, label);
}
