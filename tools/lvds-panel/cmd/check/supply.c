// SPDX-License-Identifier: GPL-2.0-only
/* Checks of a supply's voltage and polarity, for VCC and for the backlight alike. */

#include "check.h"

const struct dt_node *panel_vcc_switch(const struct panel_check *panel)
{
	return regulator_switch(enabled_provider(panel->node, "power-supply"));
}

static void report_too_high(struct diag_list *diags, const struct dt_node *node,
			    const char *property, const struct supply_voltage *found,
			    const struct monitor_lvds_voltage *limits)
{
	bool is_certain = found->verdict == VOLTAGE_DESTROYS;

	diag_fixable(diags, node, "%s can destroy the panel", property);
	diag_explain(diags, "%s %s %u mV, which is above the absolute maximum of %u mV.",
		     diag_name(found->source), is_certain ? "gives" : "may go up to", found->mv,
		     limits->absolute_max_mv);

	if (!panel_of_node(node))
		diag_explain(diags, "No driver guards against that.");
	else if (is_certain)
		diag_explain(diags, "The driver will fail its probe.");
}

static void check_voltage(struct diag_list *diags, const struct dt_node *node, const char *property,
			  const struct monitor_lvds_voltage *limits)
{
	const struct dt_node *supply = dt_phandle(node, property);
	struct supply_voltage found = supply_voltage(supply, limits);

	switch (found.verdict) {
	case VOLTAGE_FITS:
		return;
	case VOLTAGE_UNSTATED:
		diag_note(diags, node, "the voltage of %s was not checked", property);
		diag_explain(diags, "The tree states no voltage for %s.", diag_name(supply));
		diag_advise(diags,
			    "Measure that it gives %u to %u mV before you connect the panel.",
			    limits->min_mv, limits->max_mv);
		return;
	case VOLTAGE_MAY_NOT_FIT:
		diag_fixable(diags, node, "%s may have the wrong voltage", property);
		diag_explain(diags,
			     "%s is adjustable and may give %u mV, and the driver sets no voltage.",
			     diag_name(found.source), found.mv);
		break;
	case VOLTAGE_DOES_NOT_FIT:
		diag_fixable(diags, node, "%s has the wrong voltage", property);
		diag_explain(diags, "%s gives %u mV, and %u to %u mV are allowed.",
			     diag_name(found.source), found.mv, limits->min_mv, limits->max_mv);
		break;
	case VOLTAGE_MAY_DESTROY:
	case VOLTAGE_DESTROYS:
		report_too_high(diags, node, property, &found, limits);
		break;
	}

	if (found.verdict == VOLTAGE_MAY_NOT_FIT || found.verdict == VOLTAGE_MAY_DESTROY)
		diag_advise(diags,
			    "Keep its regulator-min-microvolt and regulator-max-microvolt within %u to %u mV, or use another rail.",
			    limits->min_mv, limits->max_mv);
	else
		diag_advise(diags, "Use a rail of %u to %u mV.", limits->min_mv, limits->max_mv);
}

/* The edit changes the flag, and so keeps the level that the kernel drives today. */
static void check_polarity(struct diag_list *diags, const struct dt_node *regulator)
{
	bool is_high = dt_has(regulator, "enable-active-high");
	const char *driven = is_high ? "high" : "low";
	const char *marked = is_high ? "low" : "high";
	struct line_use gpio = regulator_gpio(regulator);
	struct dt_value *value;

	if (!regulator_flag_misleads(regulator))
		return;

	diag_fixable(diags, regulator, "the flag in %s contradicts enable-active-high",
		     gpio.property);
	diag_explain(diags,
		     "The GPIO is marked active %s, but the kernel ignores that flag. %s enable-active-high, it drives the pin %s for on.",
		     marked, is_high ? "With" : "Without", driven);

	gpio.spec.args[gpio.spec.count - 1] ^= INVERTED;
	value = value_new();
	value_add_gpio(value, &gpio.spec);
	edit_set(diags, regulator, gpio.property, value);
	diag_advise(diags,
		    "If your switch is on when the pin is %s, %s enable-active-high instead.",
		    marked, is_high ? "remove" : "add");
}

void check_supply(struct diag_list *diags, const struct dt_node *node, const char *property,
		  const struct monitor_lvds_voltage *limits, const struct dt_node *vcc_switch)
{
	const struct dt_node *supply = require_phandle(diags, node, property);
	struct regulator_chain chain = regulator_chain(supply);

	if (!supply)
		return;

	check_voltage(diags, node, property, limits);

	for (const struct dt_node **regulator = chain.regulator; *regulator; regulator++) {
		/* A rail that is always on already works for the rest of the board. */
		if (!dt_has(*regulator, "regulator-always-on"))
			check_polarity(diags, *regulator);
		if (*regulator != vcc_switch)
			require_regulator_gpio(diags, *regulator);
		if (!require_phandle(diags, *regulator, "vin-supply"))
			break;
	}
}

void require_regulator_gpio(struct diag_list *diags, const struct dt_node *regulator)
{
	if (dt_is_compatible(regulator, "regulator-fixed regulator-gpio"))
		require_specifier(diags, regulator, regulator_gpio(regulator).property,
				  "#gpio-cells");
}

static void check_power_supply(struct diag_list *diags, const struct panel_check *panel)
{
	const struct dt_node *node = panel->node;

	check_supply(diags, node, "power-supply", &panel->desc->supply, panel_vcc_switch(panel));
	require_gpio(diags, node, "enable-gpios");

	if (!dt_has(node, "power-supply")) {
		diag_fixable(diags, node, "power-supply is missing");
		diag_explain(diags, "Without it, the power sequence cannot be kept.");
		diag_advise(diags, "Name the regulator that switches the panel's VCC:");
		diag_example(diags, "power-supply = <&regulator>;");
	}
}

REGISTER_CHECK(STAGE_SUPPLY, "power-supply", panel, check_power_supply);
