/* SPDX-License-Identifier: GPL-2.0-only */
/* Who uses a line, a regulator, a backlight or a clock. */

#ifndef LVDS_PANEL_BOARD_H
#define LVDS_PANEL_BOARD_H

#include "diag/diag.h"
#include "panel/panel.h"

/* Bit 0 of the last cell, for a GPIO and for a PWM */
#define INVERTED 1
#define GPIO_MAX_LINES 1024

/* What a pin group does with the pad of a line */
enum pad_use { PAD_UNUSED, PAD_AS_GPIO, PAD_AS_OTHER };

/* A GPIO controller. Where it has banks of 32, a line's number is 32 x bank + pin. */
struct gpio_type {
	const char *compatibles;
	/* The most that it has, unless its node says; 0 if that is not known */
	u32 lines;
	/* As schematics have them, such as GPIO1 and GPIO1_IO10; each may be NULL */
	const char *(*bank_name)(const struct dt_node *controller);
	const char *(*line_name)(const struct dt_node *controller, u32 line);

	enum {
		PADS_UNKNOWN,
		/* Its pins have no other function. */
		PADS_NONE,
		PADS_BY_NAME,
		/* Only for the lines in gpio-ranges */
		PADS_BY_RANGES,
	} pads;
	enum pad_use (*pad_use)(const struct dt_node *controller, u32 line,
				const struct dt_node *group);
	/* Source for a group with this label that makes it a GPIO, to go into @pinctrl; or NULL */
	const char *(*gpio_group)(const struct dt_node *controller, u32 line, const char *label,
				  const struct dt_node **pinctrl);
	/* How to mux a pad to @function by hand. NULL where asking for a GPIO muxes it. */
	const char *(*mux_advice)(const struct dt_tree *tree, const char *function);
};

/* What hw/ knows. Each list ends with NULL, and its first match counts. */
struct hw_table {
	const struct transmitter_type *const *transmitters;
	const struct video_source_type *const *sources;
	const struct gpio_type *const *gpios;
};

enum node_status { STATUS_AS_IS, STATUS_ENABLED, STATUS_DISABLED };

/* A tree, as it will be once an overlay has enabled and disabled its nodes */
struct board {
	const struct hw_table *hw;
	const struct dt_tree *tree;
	/* For each node; the type is NULL until it has been asked for. */
	enum node_status *status;
	const struct gpio_type **gpio_type;
};

/* A node's use of a GPIO or a PWM */
struct line_use {
	const struct dt_node *node;
	const char *property;
	struct dt_phandle_args spec;
	/* Unless it is PAD_UNUSED, the property is a pin state with this group. */
	enum pad_use pad;
	const struct dt_node *group;
};

/* board.c */
struct board board_of(const struct hw_table *hw, const struct dt_tree *tree);
bool board_enables(const struct board *board, const struct dt_node *node);

/* gpio.c */
/* Never NULL */
const struct gpio_type *gpio_type_of(const struct board *board, const struct dt_node *controller);
u32 gpio_number(const struct dt_phandle_args *spec);
struct line_use gpio_line(const struct dt_node *controller, u32 line);
/* 0 if that is not known */
u32 gpio_count(const struct board *board, const struct dt_node *controller);
/* The pin controller that gpio-ranges gives for the line, or NULL */
const struct dt_node *gpio_range_pin(const struct dt_node *controller, u32 line, u32 *pin);
/* By its label gpioN, by its alias, or by its place among its like. The first is @first. */
u32 gpio_bank_number(const struct dt_node *controller, const char *compatibles, u32 first);
/* As schematics have it, or NULL */
const char *gpio_soc_name(const struct board *board, const struct dt_node *controller, u32 line);

/* pads.c */
bool pad_is_known(const struct board *board, const struct line_use *use);
/* The property of the node's default pin state, or NULL */
const char *pad_default_state(const struct dt_node *node);
/* What the groups in one property of @node do with the line; no node if nothing */
struct line_use pad_use_in(const struct board *board, const struct line_use *use,
			   const struct dt_node *node, const char *state);
/* The lines in one group, or in those of one property. An entry with no node ends the list. */
const struct line_use *pads_of_group(const struct board *board, const struct dt_node *node,
				     const struct dt_node *group);
const struct line_use *pads_of_state(const struct board *board, const struct dt_node *node,
				     const char *state);

/* lines.c */
/* @name without its last letter, if the node has only that spelling */
const char *gpio_property(const struct dt_node *node, const char *name);
struct line_use gpio_use(const struct dt_node *node, const char *name);
struct line_use pwm_use(const struct dt_node *node);
bool line_is_pwm(const struct line_use *use);
bool line_is_same(const struct line_use *a, const struct line_use *b);
/*
 * Moves @other, at first zeroed, to the next enabled node that takes the same line: by a GPIO
 * property, a hog, an interrupt or a pin group.
 */
bool line_next_user(const struct board *board, const struct line_use *use, struct line_use *other);
/* Such as "GPIO1_IO10", or "GPIO 4 of expander" */
const char *line_name(const struct board *board, const struct line_use *use);
int pwm_period_cell(const struct dt_phandle_args *pwm);

/* line-names.c; these take what was typed after @option, and exit on bad input */
struct line_use gpio_by_name(const struct board *board, const char *option, const char *text,
			     bool *low);
struct line_use pwm_by_name(const struct board *board, const char *option, const char *text);

/* regulators.c */
struct regulator_chain {
	/* From the supply up its vin-supply, each once, and then NULL */
	const struct dt_node *regulator[9];
};

struct regulator_chain regulator_chain(const struct dt_node *supply);
/* The first from @supply up that has a switch or stays on, or NULL */
const struct dt_node *regulator_switch(const struct dt_node *supply);
bool regulator_is_switched(const struct dt_node *supply);
struct line_use regulator_gpio(const struct dt_node *regulator);
/* Whether the flag of the regulator's GPIO says the opposite of what the kernel does */
bool regulator_flag_misleads(const struct dt_node *regulator);
/* The property that delays the regulator's start */
const char *regulator_delay_property(const struct dt_node *regulator);
/* What can hold it on besides @panel and @backlight: a consumer, or else itself, or NULL */
const struct dt_node *regulator_other_consumer(const struct dt_node *regulator,
					       const struct dt_node *panel,
					       const struct dt_node *backlight);

/* supply.c; the rules for a panel's supplies and pins, which check and overlay share */
struct supply_voltage {
	enum {
		VOLTAGE_FITS,
		VOLTAGE_UNSTATED,
		VOLTAGE_MAY_NOT_FIT,
		VOLTAGE_MAY_DESTROY,
		VOLTAGE_DOES_NOT_FIT,
		VOLTAGE_DESTROYS,
	} verdict;
	/* The regulator that states it, and its end that is at fault */
	const struct dt_node *source;
	u32 mv;
};

struct supply_switch {
	enum { SWITCH_WORKS, SWITCH_ABSENT, SWITCH_ALWAYS_ON, SWITCH_SHARED } verdict;
	const struct dt_node *regulator;
	/* What else draws from it, or NULL */
	const struct dt_node *consumer;
};

struct supply_voltage supply_voltage(const struct dt_node *supply,
				     const struct monitor_lvds_voltage *limits);
struct supply_switch supply_switch(const struct dt_node *supply, const struct dt_node *panel,
				   const struct dt_node *backlight);
/* Whether @node is a regulator that feeds @panel or @backlight, and nothing else */
bool supply_serves_only(const struct dt_node *node, const struct dt_node *panel,
			const struct dt_node *backlight);
/* As line_next_user(), but for those users that @use, a line of @panel, cannot live with */
bool line_next_conflict(const struct board *board, const struct line_use *use,
			const struct dt_node *panel, struct line_use *other);

/* backlights.c */
bool backlight_is_unlinked(const struct dt_node *node);
const struct dt_node *backlight_user(const struct dt_node *backlight, const struct dt_node *but);
/* The first property by which a panel wires its own backlight, or NULL */
const char *backlight_own_property(const struct dt_node *panel);
bool backlight_runs_backwards(const struct dt_node *backlight);
/* Whether a pwm-backlight has more than its PWM to put it out */
bool backlight_can_go_dark(const struct dt_node *backlight);

/* assigned-clocks.c */
/* The last two to probe, and so to set their rates; the controller may be NULL. */
struct probe_order {
	const struct dt_node *bridge, *controller;
};

/* The enabled node whose assigned rate for this clock counts, or NULL */
const struct dt_node *assigned_rate(struct probe_order order, const struct dt_node *provider,
				    u32 clock, u32 *hz);
/* The clock's assigned parent in @node; no provider if it has none */
struct dt_phandle_args assigned_parent(const struct dt_node *node, const struct dt_node *provider,
				       u32 clock);
/* These add edits to the newest diagnostic. */
void assign_rate(struct diag_list *diags, struct probe_order order, const struct dt_node *provider,
		 u32 clock, u32 hz, const char *meaning);
void assign_parents(struct diag_list *diags, const struct dt_node *node,
		    const struct dt_node *provider, u32 first, u32 count, u32 parent,
		    const char *meaning);

#endif
