/* SPDX-License-Identifier: GPL-2.0-only */
/* GPIO lines, PWM channels and their pads. pin-types.h defines these words. */

#ifndef LVDS_PANEL_LINES_H
#define LVDS_PANEL_LINES_H

#include "pin-types.h"

/* This bit of the last cell is GPIO_ACTIVE_LOW for a GPIO, and PWM_POLARITY_INVERTED for a PWM. */
#define INVERTED 1

struct board;

/* What a pin group does with the pad of a line. A later value rules out more other uses. */
enum pad_use {
	PAD_UNUSED,
	PAD_AS_GPIO,
	PAD_AS_OTHER,
};

/**
 * struct line_use - a node's use of a GPIO, of a GPIO's pad, or of a PWM channel
 * @node: The node that uses the line.
 * @property: The property that names the line, or the pin state that muxes its pad.
 * @spec: The controller and the cells that name the line. It has no provider if there is no line.
 * @pad: What @group does with the pad. It is PAD_UNUSED if @property names the line itself.
 * @group: The pin group that muxes the pad, or NULL.
 * @next: The next use of the same controller in the board's index.
 */
struct line_use {
	const struct dt_node *node;
	const char *property;
	struct dt_phandle_args spec;
	enum pad_use pad;
	const struct dt_node *group;
	const struct line_use *next;
};

/**
 * struct line_index - the uses of all lines by enabled nodes
 * @first: For each node, the first use of one of its lines. It is NULL until the index is built.
 */
struct line_index {
	const struct line_use **first;
};

/**
 * struct line_existence - whether a controller has a line
 * @verdict: The answer.
 * @allowed: For LINE_MISSING, the lines that it does have, such as "lines 0 to 29".
 */
struct line_existence {
	enum line_verdict verdict;
	const char *allowed;
};

/**
 * struct pad_function - a pad, and the function that it is to carry
 * @line: The GPIO line that shares the pad.
 * @mode: The mux mode of the function.
 */
struct pad_function {
	struct line_use line;
	u32 mode;
};

/**
 * struct pad_mux - whether a line reaches its pad
 * @verdict: The answer. PAD_MUX_NEVER_APPLIED means that a pin state would mux the pad, but that
 *	the kernel never selects that state.
 * @node: For PAD_MUX_NEVER_APPLIED, the node that has the pin state.
 * @state_name: For PAD_MUX_NEVER_APPLIED, the name of the pin state.
 * @advice: For PAD_MUX_MISSING and PAD_MUX_NEVER_APPLIED, what to do, in whole sentences.
 */
struct pad_mux {
	enum {
		PAD_MUX_NOT_CHECKED,
		PAD_MUX_OK,
		PAD_MUX_MISSING,
		PAD_MUX_NEVER_APPLIED,
	} verdict;
	const struct dt_node *node;
	const char *state_name;
	const char *advice;
};

/* lines.c */
/* Returns @name, which ends in "gpios", or its old spelling with "gpio" if @node lacks @name. */
const char *gpio_property(const struct dt_node *node, const char *name);
/* These two return the first line that a node names. It has no provider if there is none. */
struct line_use gpio_use(const struct dt_node *node, const char *name);
struct line_use pwm_use(const struct dt_node *node);
bool line_is_pwm(const struct line_use *use);
bool line_is_same(const struct line_use *a, const struct line_use *b);
/* Returns a name for messages, such as "GPIO1_IO10" or "GPIO 4 of expander". */
const char *line_name(const struct board *board, const struct line_use *use);
struct line_existence line_existence(const struct board *board, const struct line_use *use);

/* line-users.c */
/*
 * Moves @other, which starts as all zero, to the next enabled node that uses the same line as
 * @use. A GPIO is used by a GPIO property, a hog, an interrupt or a pin group.
 */
bool line_next_user(const struct board *board, const struct line_use *use, struct line_use *other);
/* Does the same, but visits every use, even several of one node and @use itself. */
bool line_next_use(const struct board *board, const struct line_use *use, struct line_use *other);

/* gpio.c */
const struct gpio_controller *gpio_controller_new(const struct board *board,
						  const struct dt_node *node,
						  const struct gpio_controller *next);
/* Returns the controller of a line that has a provider. */
const struct gpio_controller *gpio_controller_of(const struct board *board,
						 const struct line_use *use);
/* Returns whether @controller only adds a delay to the lines of other controllers. */
bool gpio_is_delay(const struct dt_node *controller);
/* Returns whether the first two of a controller's cells are a bank and a pin. */
bool gpio_has_bank_cell(const struct dt_node *controller);
u32 gpio_number(const struct dt_phandle_args *spec);
struct line_use gpio_line(const struct dt_node *controller, u32 line);
/* Returns the line behind a line of a gpio-delay node, and any other line as it is. */
struct line_use gpio_behind_delay(const struct line_use *use);
/* Returns the name that the SoC's manual gives to a line, or NULL. */
const char *gpio_soc_name(const struct gpio_controller *gpio, u32 line);
/* Returns the macro for the line's number and sets @header to where it is defined, or NULL. */
const char *gpio_line_macro(const struct board *board, const struct line_use *use,
			    const char **header);
enum line_verdict gpio_has_line(const struct gpio_controller *gpio, u32 line);
/* Describes the lines that a controller has, or may have. */
const char *gpio_describe_lines(const struct gpio_controller *gpio);

/* pwm.c */
/* Returns NULL if the controller is unknown. */
const struct pwm_type *pwm_type_of(const struct board *board, const struct dt_node *controller);
/* Returns the index of the period among the cells of a PWM specifier. */
int pwm_period_cell(const struct dt_phandle_args *pwm);
u32 pwm_channel(const struct dt_phandle_args *pwm);
struct line_existence pwm_existence(const struct board *board, const struct line_use *pwm);

/* pwm-pads.c */
/* Returns the pads that are known to carry the channel now, as pads_of_state() lists them. */
const struct line_use *pwm_pads(const struct board *board, const struct line_use *pwm);
/* Returns the pin group that the tree has for the channel but does not apply, or NULL. */
const struct dt_node *pwm_find_pin_group(const struct board *board, const struct line_use *pwm);
struct pad_mux pwm_pad_mux(const struct board *board, const struct line_use *pwm);

/* pads.c */
/* Returns whether a property is a pin state, such as pinctrl-0. */
bool pad_is_state_property(const char *property);
/* Returns the property of the pin state that the kernel applies when @node probes, or NULL. */
const char *pad_applied_state(const struct board *board, const struct dt_node *node);
/* Returns whether the kernel applies the pin state that muxes @pad. */
bool pad_is_applied(const struct board *board, const struct line_use *pad);
/* Returns the verdict for a pad that only the unapplied pin state @state of @node muxes. */
struct pad_mux pad_mux_never_applied(const struct dt_node *node, const char *state);
/*
 * These two return the pads that one group, or the groups of one pin state, mux for @node. An
 * entry with no node ends the array. @state may be NULL.
 */
const struct line_use *pads_of_group(const struct board *board, const struct dt_node *node,
				     const struct dt_node *group);
const struct line_use *pads_of_state(const struct board *board, const struct dt_node *node,
				     const char *state);

/* pad-mux.c */
/* Returns whether an applied pin state, or the GPIO's own driver, muxes the pad of a line. */
struct pad_mux pad_mux(const struct board *board, const struct line_use *use);
/*
 * Each of these adds a diagnostic whose edits create a pin group, and returns the group. They
 * return NULL and add nothing if the tool cannot write a group for that pad.
 */
const struct dt_node *pad_add_gpio_group(struct diag_list *diags, const struct board *board,
					 const struct line_use *gpio, const char *label);
const struct dt_node *pad_add_function_group(struct diag_list *diags, const struct board *board,
					     const struct pad_function *pad, const char *label);

/* line-names.c: each of these reads the @text that the user gave to @option. */
bool gpio_parse_name(const struct board *board, const char *option, const char *text,
		     struct line_use *gpio, bool *active_low, struct error *error);
/* This one leaves the period at 0. */
bool pwm_parse_name(const struct board *board, const char *option, const char *text,
		    struct line_use *pwm, struct error *error);
bool pad_parse_name(const struct board *board, const char *option, const char *text,
		    struct pad_function *pad, struct error *error);

#endif
