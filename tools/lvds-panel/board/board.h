/* SPDX-License-Identifier: GPL-2.0-only */
/* Who uses a line, a regulator, a backlight or a clock. */

#ifndef LVDS_PANEL_BOARD_H
#define LVDS_PANEL_BOARD_H

#include "diag/diag.h"
#include "panel/panel.h"

/* Bit 0 of the last cell, for a GPIO and for a PWM */
#define INVERTED 1

/* What hw/ knows. Each list ends with NULL, and its first match counts. */
struct hw_table {
	const struct transmitter_type *const *transmitters;
	const struct video_source_type *const *sources;
};

/* lines.c */
/* A node's use of a GPIO or a PWM */
struct line_use {
	const struct dt_node *node;
	const char *property;
	struct dt_phandle_args spec;
};

/* @name without its last letter, if the node has only that spelling */
const char *gpio_property(const struct dt_node *node, const char *name);
struct line_use gpio_use(const struct dt_node *node, const char *name);
struct line_use pwm_use(const struct dt_node *node);
bool line_is_same(const struct line_use *a, const struct line_use *b);
/* Moves @other, at first zeroed, to the next enabled node that takes the same line */
bool line_next_user(const struct line_use *use, struct line_use *other);
/* Such as "GPIO 4 of gpio1" */
const char *line_name(const struct line_use *use);
int pwm_period_cell(const struct dt_phandle_args *pwm);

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
bool line_next_conflict(const struct line_use *use, const struct dt_node *panel,
			struct line_use *other);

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
void assign_parents(struct diag_list *diags, const struct dt_node *provider, u32 first, u32 count,
		    u32 parent, const char *meaning);

#endif
