/* SPDX-License-Identifier: GPL-2.0-only */
/* Regulators, and whether they suit a panel. */

#ifndef LVDS_PANEL_SUPPLY_H
#define LVDS_PANEL_SUPPLY_H

#include "lines.h"
#include "panel/panel.h"

#define MAX_REGULATOR_CHAIN 8

/**
 * struct regulator_chain - a supply and the regulators that feed it
 * @regulator: The supply, then its vin-supply, and so on. Each appears once, and NULL ends them.
 */
struct regulator_chain {
	const struct dt_node *regulator[MAX_REGULATOR_CHAIN + 1];
};

/* regulators.c */
struct regulator_chain regulator_chain(const struct dt_node *supply);
/* Returns the first regulator of the chain that has a switch or is always on, or NULL. */
const struct dt_node *regulator_switch(const struct dt_node *supply);
/* Returns whether the kernel can switch @supply off. */
bool regulator_is_switched(const struct dt_node *supply);
/* Returns the GPIO that switches the regulator. */
struct line_use regulator_gpio(const struct dt_node *regulator);
/* Returns whether that GPIO's flags state the opposite of the polarity that the kernel uses. */
bool regulator_flag_misleads(const struct dt_node *regulator);
/* Returns the name of the property that delays the regulator's start. */
const char *regulator_delay_property(const struct dt_node *regulator);
/*
 * Returns an enabled consumer of @regulator other than @panel and @backlight. If there is none, it
 * returns @regulator itself if that is always on, and else NULL.
 */
const struct dt_node *regulator_other_consumer(const struct dt_node *regulator,
					       const struct dt_node *panel,
					       const struct dt_node *backlight);

/**
 * struct supply_voltage - how the voltage of a supply compares with a panel's limits
 * @verdict: The answer. The verdicts with "MAY" are for an adjustable regulator whose range lies
 *	partly outside the limits.
 * @source: The regulator that states the voltage.
 * @mv: The end of its range that lies outside the limits.
 */
struct supply_voltage {
	enum {
		VOLTAGE_FITS,
		VOLTAGE_UNSTATED,
		VOLTAGE_MAY_NOT_FIT,
		VOLTAGE_MAY_DESTROY,
		VOLTAGE_DOES_NOT_FIT,
		VOLTAGE_DESTROYS,
	} verdict;
	const struct dt_node *source;
	u32 mv;
};

/**
 * struct supply_switch - whether the panel's driver can switch a supply off
 * @verdict: The answer.
 * @regulator: The regulator that has the switch or is always on, or else the supply itself.
 * @consumer: Another enabled consumer of @regulator, or NULL.
 */
struct supply_switch {
	enum {
		SWITCH_WORKS,
		SWITCH_ABSENT,
		SWITCH_ALWAYS_ON,
		SWITCH_SHARED,
	} verdict;
	const struct dt_node *regulator;
	const struct dt_node *consumer;
};

/* supply.c */
struct supply_voltage supply_voltage(const struct dt_node *supply,
				     const struct monitor_lvds_voltage *limits);
struct supply_switch supply_switch(const struct dt_node *supply, const struct dt_node *panel,
				   const struct dt_node *backlight);
/* Returns whether @node is a fixed regulator that feeds @panel or @backlight, and nothing else. */
bool supply_serves_only(const struct dt_node *node, const struct dt_node *panel,
			const struct dt_node *backlight);
/* Like line_next_user(), but skips the users with which @panel can share its line @use. */
bool line_next_conflict(const struct board *board, const struct line_use *use,
			const struct dt_node *panel, struct line_use *other);

#endif
