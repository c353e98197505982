// SPDX-License-Identifier: GPL-2.0-only
/* Findings about regulators. */

#include "check.h"

/* The regulator core rounds a start delay up to whole ticks, and may be two more late. */
#define TICK_US 10000
#define OWN_SWITCH "give the panel a switch of its own"

static void check_voltage(struct diag_list *diags, const struct dt_node *node, const char *property,
			  const struct monitor_lvds_voltage *limits)
{
	struct supply_voltage found = supply_voltage(enabled_provider(node, property), limits);
	const char *path = found.source ? dt_path(found.source) : NULL;

	switch (found.verdict) {
	case VOLTAGE_DESTROYS:
		diag_fixable(diags, node,
			     "%s: %s gives %u mV, above the absolute maximum of %u mV; %s",
			     property, path, found.mv, limits->absolute_max_mv,
			     panel_of_node(node) ? "the probe will fail" :
						   "no driver guards against that");
		break;
	case VOLTAGE_DOES_NOT_FIT:
		diag_fixable(diags, node, "%s: %s gives %u mV, out of range", property, path,
			     found.mv);
		break;
	case VOLTAGE_MAY_DESTROY:
		diag_fixable(diags, node,
			     "%s: %s may go up to %u mV, above the absolute maximum of %u mV",
			     property, path, found.mv, limits->absolute_max_mv);
		break;
	default:
		return;
	}

	diag_advise(diags, "use a rail of %u to %u mV", limits->min_mv, limits->max_mv);
}

static void check_polarity(struct diag_list *diags, const struct dt_node *regulator)
{
	bool high = dt_has(regulator, "enable-active-high");

	if (!regulator_flag_misleads(regulator))
		return;

	diag_fixable(diags, regulator,
		     "its GPIO is marked active %s, but %s enable-active-high the kernel drives it %s for on",
		     high ? "low" : "high", high ? "with" : "without", high ? "high" : "low");
	diag_advise(diags,
		    "if %s switches it on, %s enable-active-high; otherwise write GPIO_ACTIVE_%s",
		    high ? "low" : "high", high ? "remove" : "add", high ? "HIGH" : "LOW");
}

void check_supply(struct diag_list *diags, const struct dt_node *node, const char *property,
		  const struct monitor_lvds_voltage *limits)
{
	struct regulator_chain chain = regulator_chain(require_phandle(diags, node, property));

	check_voltage(diags, node, property, limits);
	for (const struct dt_node **regulator = chain.regulator; *regulator; regulator++) {
		/* A rail that stays on was right for whatever else the board runs from it. */
		if (!dt_has(*regulator, "regulator-always-on"))
			check_polarity(diags, *regulator);
		if (!require_phandle(diags, *regulator, "vin-supply"))
			break;
	}
}

static void check_power_supply(struct diag_list *diags, const struct panel_check *panel)
{
	check_supply(diags, panel->node, "power-supply", &panel->desc->supply);
	require_gpio(diags, panel->node, "enable-gpios");

	if (!dt_has(panel->node, "power-supply")) {
		diag_fixable(diags, panel->node,
			     "power-supply is missing, so the power sequence cannot be kept");
		diag_advise(diags,
			    "add power-supply = <&regulator>, naming the switch in the panel's VCC");
	}
}

REGISTER_CHECK(STAGE_SUPPLY, "power-supply", panel, check_power_supply);

/* An enable-gpios may be the switch, or an old panel's pin that switches nothing. */
static void excuse_if_gated(struct diag_list *diags, const struct panel_check *panel)
{
	if (!gpio_use(panel->node, "enable-gpios").spec.provider)
		return;

	diags->newest->severity = DIAG_NOTE;
	diags->newest->text = arena_printf("%s, unless the panel's enable-gpios switches VCC",
					   diags->newest->text);
	diag_advise(diags, "measure that VCC drops when the panel is off");
}

static void check_vcc_switch(struct diag_list *diags, const struct panel_check *panel)
{
	const struct dt_node *supply = enabled_provider(panel->node, "power-supply");
	struct supply_switch found = supply_switch(supply, panel->node,
						   dt_phandle(panel->node, "backlight"));

	if (!supply)
		return;

	if (found.verdict != SWITCH_ALWAYS_ON &&
	    dt_is_compatible(found.regulator, "regulator-fixed"))
		require_gpio(diags, found.regulator, "gpios");

	if (found.verdict == SWITCH_WORKS)
		return;

	if (found.verdict == SWITCH_SHARED && panel_of_node(found.consumer)) {
		diag_note(diags, found.regulator,
			  "also feeds %s, so each panel has VCC for as long as either is on",
			  dt_path(found.consumer));
		return;
	}

	if (found.verdict == SWITCH_ABSENT) {
		diag_fixable(diags, supply,
			     "has no gpio, so the panel is always on, which defeats its power sequence");
		diag_advise(diags, "%s",
			    regulator_other_consumer(supply, panel->node, NULL) ?
				    OWN_SWITCH :
				    "give this regulator the gpio of a switch in VCC, or the panel enable-gpios");
	} else if (found.verdict == SWITCH_ALWAYS_ON) {
		diag_fixable(diags, found.regulator,
			     "regulator-always-on defeats the power sequence of %s",
			     dt_path(panel->node));
		if (found.consumer)
			diag_advise(diags, OWN_SWITCH ", as %s needs this rail",
				    dt_path(found.consumer));
		else if (regulator_gpio(found.regulator).spec.provider)
			diag_advise(diags, OWN_SWITCH
				    "; or remove it, if this rail feeds nothing else on the board");
		else
			diag_advise(diags, OWN_SWITCH);
	} else {
		diag_fixable(diags, found.regulator,
			     "%s holds this switch on too, which defeats the power sequence of %s",
			     dt_path(found.consumer), dt_path(panel->node));
		diag_advise(diags, OWN_SWITCH
			    "; or, if that device is not wired to this rail, correct its supply");
	}
	excuse_if_gated(diags, panel);
}

REGISTER_CHECK(STAGE_SUPPLY, "vcc-switch", panel, check_vcc_switch);

static void check_start_delay(struct diag_list *diags, const struct panel_check *panel)
{
	u32 limit_us = panel->desc->sequence.vcc_to_video.max_us;
	u32 spare_us = ((limit_us - monitor_lvds_power_up_us(panel->desc)) / TICK_US - 2) * TICK_US;
	const struct dt_node *regulator =
		regulator_switch(enabled_provider(panel->node, "power-supply"));
	const char *delay = regulator_delay_property(regulator);

	if (regulator_is_switched(regulator) && dt_u32(regulator, delay, 0, 0) > spare_us) {
		diag_fixable(diags, regulator,
			     "%s is %u us, which with the driver's wait overruns the %u ms from VCC to video",
			     delay, dt_u32(regulator, delay, 0, 0), limit_us / 1000);
		excuse_if_gated(diags, panel);
		diag_advise(diags,
			    "remove it, as the driver waits for the rise itself; at most %u us fit",
			    spare_us);
	}
}

REGISTER_CHECK(STAGE_SUPPLY, "vcc-start-delay", panel, check_start_delay);
