// SPDX-License-Identifier: GPL-2.0-only
/* Whether a supply or a pin suits a panel. */

#include "board.h"

struct supply_voltage supply_voltage(const struct dt_node *supply,
				     const struct monitor_lvds_voltage *limits)
{
	struct regulator_chain chain = regulator_chain(supply);
	const struct dt_node **source = chain.regulator;
	u32 low, high;

	/* A load switch that states no voltage passes on its input's. */
	while (*source && !dt_has(*source, "regulator-min-microvolt"))
		source++;
	low = dt_u32(*source, "regulator-min-microvolt", 0, 0);
	high = dt_u32(*source, "regulator-max-microvolt", 0, low);

	if (!limits->max_mv)
		return (struct supply_voltage){ VOLTAGE_FITS };
	if (!*source)
		return (struct supply_voltage){ VOLTAGE_UNSTATED };
	if (low > limits->absolute_max_mv * 1000)
		return (struct supply_voltage){ VOLTAGE_DESTROYS, *source, low / 1000 };
	if (low > limits->max_mv * 1000)
		return (struct supply_voltage){ VOLTAGE_DOES_NOT_FIT, *source, low / 1000 };
	if (high < limits->min_mv * 1000)
		return (struct supply_voltage){ VOLTAGE_DOES_NOT_FIT, *source, high / 1000 };
	if (high > limits->absolute_max_mv * 1000)
		return (struct supply_voltage){ VOLTAGE_MAY_DESTROY, *source, high / 1000 };
	if (low < limits->min_mv * 1000)
		return (struct supply_voltage){ VOLTAGE_MAY_NOT_FIT, *source, low / 1000 };
	if (high > limits->max_mv * 1000)
		return (struct supply_voltage){ VOLTAGE_MAY_NOT_FIT, *source, high / 1000 };

	return (struct supply_voltage){ VOLTAGE_FITS };
}

struct supply_switch supply_switch(const struct dt_node *supply, const struct dt_node *panel,
				   const struct dt_node *backlight)
{
	struct supply_switch found = { SWITCH_WORKS, regulator_switch(supply) };

	if (!found.regulator)
		return (struct supply_switch){ SWITCH_ABSENT, supply };

	found.consumer = regulator_other_consumer(found.regulator, panel, backlight);
	if (found.consumer == found.regulator)
		found.consumer = NULL;

	if (dt_has(found.regulator, "regulator-always-on"))
		found.verdict = SWITCH_ALWAYS_ON;
	else if (found.consumer)
		found.verdict = SWITCH_SHARED;

	return found;
}

static bool feeds(const struct dt_node *regulator, const struct dt_node *consumer)
{
	if (!consumer)
		return false;

	dt_for_each_property(consumer, property) {
		struct regulator_chain chain;

		if (!glob_matches(property.name, "*-supply"))
			continue;

		chain = regulator_chain(dt_phandle(consumer, property.name));
		for (const struct dt_node **each = chain.regulator; *each; each++)
			if (*each == regulator)
				return true;
	}

	return false;
}

bool supply_serves_only(const struct dt_node *node, const struct dt_node *panel,
			const struct dt_node *backlight)
{
	const struct dt_node *consumer;

	if (!dt_is_compatible(node, "regulator-fixed"))
		return false;
	if (!feeds(node, panel) && !feeds(node, backlight))
		return false;

	/* Many boards mark the panel's own rail as always on, so that alone is no other use. */
	consumer = regulator_other_consumer(node, panel, backlight);

	return !consumer || consumer == node;
}

static bool may_share(const struct line_use *use, const struct dt_node *panel,
		      const struct line_use *other)
{
	/* Any device may mux a pad as a GPIO for another one to use. */
	if (other->pad != PAD_UNUSED)
		return other->pad == PAD_AS_GPIO && use->pad != PAD_AS_OTHER;

	/*
	 * The kernel lets regulators share a pin. The switch of VCC must not, because the driver
	 * counts the off time from the moment when it disables its own regulator.
	 */
	return dt_is_compatible(use->node, "regulator-*") &&
	       dt_is_compatible(other->node, "regulator-*") &&
	       use->node != regulator_switch(dt_phandle(panel, "power-supply"));
}

bool line_next_conflict(const struct board *board, const struct line_use *use,
			const struct dt_node *panel, struct line_use *other)
{
	while (line_next_user(board, use, other))
		if (!may_share(use, panel, other))
			return true;

	return false;
}
