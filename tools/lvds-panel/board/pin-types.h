/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * How hw/ describes a GPIO controller and a PWM controller.
 *
 * A line is one GPIO of a controller, or one channel of a PWM. A pad is the SoC's pin that carries
 * it. A pin group is a node that muxes pads, which means that it selects their function.
 */

#ifndef LVDS_PANEL_PIN_TYPES_H
#define LVDS_PANEL_PIN_TYPES_H

#include "diag/diag.h"

/* A controller with three cells numbers a line as GPIO_BANK_SIZE * bank + pin. */
#define GPIO_BANK_SIZE 32
/* No controller has more lines than this. */
#define GPIO_MAX_LINES 1024

struct pad_list;

enum line_verdict {
	LINE_NOT_CHECKED,
	LINE_EXISTS,
	LINE_MISSING,
};

/**
 * enum pad_muxing - how the pad of a line becomes a GPIO
 * @PADS_UNKNOWN: The tool does not know.
 * @PADS_NOT_MUXED: The pins have no other function, as on a GPIO expander.
 * @PADS_MUXED_ON_REQUEST: The kernel muxes the pad when a driver requests the GPIO.
 * @PADS_MUXED_BY_GROUP: Only a pin group muxes the pad.
 */
enum pad_muxing {
	PADS_UNKNOWN,
	PADS_NOT_MUXED,
	PADS_MUXED_ON_REQUEST,
	PADS_MUXED_BY_GROUP,
};

/**
 * struct gpio_controller - a node that has #gpio-cells
 * @node: The node.
 * @type: Its type. It is never NULL, but has no members set if the controller is unknown.
 * @bank: The number that the SoC's manual gives to it, if @type has a bank_number().
 * @next: The next controller of the tree.
 */
struct gpio_controller {
	const struct dt_node *node;
	const struct gpio_type *type;
	u32 bank;
	const struct gpio_controller *next;
};

/**
 * struct gpio_type - a kind of GPIO controller; each function may be NULL
 * @compatibles: Shell patterns for its compatible, separated by spaces.
 * @max_lines: No line has this number or a higher one. It is 0 if that is not known.
 * @has_line: Says whether a line below @max_lines exists. Without it, ngpios and then @max_lines
 *	decide.
 * @bank_number: Returns the number that the SoC's manual gives to the controller.
 * @bank_name: Returns the manual's name for the controller, such as "GPIO1", or NULL.
 * @line_name: Returns the manual's name for a line, such as "GPIO1_IO10", or NULL.
 * @line_macro: Returns the macro for a line's number, such as "RK_PA5".
 * @macro_header: The header that defines those macros.
 * @muxing: How a pad becomes a GPIO.
 * @list_pads: Calls pad_list_add() for each of the controller's lines that @group muxes.
 * @pin_controller: Returns the node that would hold a pin group for the line, or NULL if the
 *	line's pad is not known.
 * @gpio_mode: Returns the mux mode that makes the line's pad a GPIO. Without it, the tool writes
 *	no pin group for a GPIO.
 * @max_mode: The highest mux mode of a pad.
 * @add_group: Adds a pin group that sets the line's pad to @mode to the newest diagnostic, and
 *	returns the group. It is called only if @pin_controller has returned a node.
 */
struct gpio_type {
	const char *compatibles;
	u32 max_lines;
	enum line_verdict (*has_line)(const struct gpio_controller *gpio, u32 line);

	u32 (*bank_number)(const struct dt_node *node);
	const char *(*bank_name)(const struct gpio_controller *gpio);
	const char *(*line_name)(const struct gpio_controller *gpio, u32 line);
	const char *(*line_macro)(u32 line);
	const char *macro_header;

	enum pad_muxing muxing;
	void (*list_pads)(const struct gpio_controller *gpio, const struct dt_node *group,
			  struct pad_list *pads);
	const struct dt_node *(*pin_controller)(const struct gpio_controller *gpio, u32 line);
	u32 (*gpio_mode)(const struct gpio_controller *gpio, u32 line);
	u32 max_mode;
	const struct dt_node *(*add_group)(struct diag_list *diags,
					   const struct gpio_controller *gpio, u32 line, u32 mode,
					   const char *label);
};

/**
 * struct pwm_type - a kind of PWM controller whose output is on a pad that must be muxed
 * @compatibles: Shell patterns for its compatible, separated by spaces.
 * @channels: The number of its channels.
 * @may_have_fewer: Some controllers of this kind have fewer channels, and the tree does not tell.
 * @has_own_pins: It is a chip of its own, so there is no pad to mux after all.
 * @may_be_muxed_by_hog: Boards mux all pads of this SoC in one pin state of the pin controller,
 *	which the tool cannot read.
 * @channel_pads: For each channel, the names of the lines whose pads can carry it, separated by
 *	spaces. They are NULL if that is not known.
 * @example_pad: An example for --pwm-pad, or NULL if the tool cannot write a pin group for it.
 * @group_names: Returns shell patterns for the name that trees give to the pin group of a channel,
 *	or NULL. The function itself may be NULL.
 * @applied_state: Returns the name of a pin state that the PWM's driver applies by itself, or NULL.
 *	The function itself may be NULL.
 */
struct pwm_type {
	const char *compatibles;
	u32 channels;
	bool may_have_fewer;
	bool has_own_pins;
	bool may_be_muxed_by_hog;
	const char *channel_pads[2];
	const char *example_pad;
	const char *(*group_names)(const struct dt_node *controller, u32 channel);
	const char *(*applied_state)(const struct dt_node *controller);
};

static inline enum line_verdict line_exists_if(bool exists)
{
	return exists ? LINE_EXISTS : LINE_MISSING;
}

/* gpio.c: helpers for the functions of a struct gpio_type. */
/* Returns the pin controller that gpio-ranges gives for @line and sets @pin, or returns NULL. */
const struct dt_node *gpio_range_pin(const struct dt_node *controller, u32 line, u32 *pin);
/* Does the reverse. Returns false if @controller has no line on the @pin that @group muxes. */
bool gpio_range_line(const struct dt_node *controller, const struct dt_node *group, u32 pin,
		     u32 *line);
/* A has_line() for controllers whose gpio-ranges list exactly the lines that exist. */
enum line_verdict gpio_has_line_in_ranges(const struct gpio_controller *gpio, u32 line);
/*
 * Numbers a bank by its label gpioN, by its alias, or else by its place among the nodes that match
 * @compatibles. The first bank has the number @first.
 */
u32 gpio_bank_number(const struct dt_node *controller, const char *compatibles, u32 first);

/* pads.c */
void pad_list_add(struct pad_list *pads, const struct gpio_controller *gpio, u32 line,
		  bool as_gpio);

#endif
