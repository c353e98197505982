// SPDX-License-Identifier: GPL-2.0-only
/* Findings about regulators. */

#include "check.h"

/* The regulator core sleeps a start delay in ticks, and may be two of 10 ms late. */
#define OVERSLEEP_US 20000

static void check_voltage(const struct node *node, const char *property, const struct node *rail,
			  const struct monitor_lvds_voltage *limits, bool probed)
{
	u32 low = cell(rail, "regulator-min-microvolt", 0, 0);
	u32 high = cell(rail, "regulator-max-microvolt", 0, low);

	if (low > limits->absolute_max_mv * 1000)
		cause(node, "%s: %s gives %u mV, above the absolute maximum of %u mV; %s",
		      property, path_of(rail), low / 1000, limits->absolute_max_mv,
		      probed ? "the probe will fail" : "no driver guards against that");
	else if (low > limits->max_mv * 1000 || high < limits->min_mv * 1000)
		cause(node, "%s: %s gives %u mV, out of range", property, path_of(rail),
		      (low > limits->max_mv * 1000 ? low : high) / 1000);
	else if (high > limits->absolute_max_mv * 1000)
		cause(node, "%s: %s may go up to %u mV, above the absolute maximum of %u mV",
		      property, path_of(rail), high / 1000, limits->absolute_max_mv);
	else
		return;

	fix("use a rail of %u to %u mV", limits->min_mv, limits->max_mv);
}

static void check_polarity(const struct node *rail)
{
	bool high = has(rail, "enable-active-high");

	if (!polarity_misleads(rail))
		return;

	cause(rail, "its GPIO is marked active %s, but %s enable-active-high the kernel drives it %s for on",
	      high ? "low" : "high", high ? "with" : "without", high ? "high" : "low");
	fix("if %s switches it on, %s enable-active-high; otherwise write GPIO_ACTIVE_%s",
	    high ? "low" : "high", high ? "remove" : "add", high ? "HIGH" : "LOW");
}

/* @probed: it is this driver's supply, whose voltage the probe reads. */
const struct node *check_supply(const struct node *node, const char *property,
				const struct monitor_lvds_voltage *limits, bool probed)
{
	const struct node *supply = follow(node, property);
	const struct node *source = voltage_source(supply);
	struct chain chain = chain_of(supply);

	if (source && limits->max_mv)
		check_voltage(node, property, source, limits, probed);

	for (const struct node **rail = chain.rail; *rail; rail++) {
		/* A rail that stays on was right for whatever else the board runs from it. */
		if (!has(*rail, "regulator-always-on"))
			check_polarity(*rail);
		if (!follow(*rail, "vin-supply"))
			break;
	}

	return supply;
}

static void check_holders(const struct panel *panel, const struct node *rail)
{
	const struct node *holder = other_holder(rail, panel->node,
						 target(panel->node, "backlight"));

	if (!holder)
		return;

	if (our_id(holder)) {
		mention(rail, "also feeds %s, so each panel has VCC for as long as either is on",
			path_of(holder));
		return;
	}

	cause(rail, "%s holds this switch on too, which defeats the power sequence of %s",
	      path_of(holder), path_of(panel->node));
	fix("give the panel a switch of its own; or, if that device is not wired to this rail, correct its supply");
}

static void check_switching(const struct panel *panel, const struct node *supply)
{
	u32 limit_us = panel->desc->sequence.vcc_to_video.max_us;
	u32 spare_us = limit_us - monitor_lvds_power_up_us(panel->desc) - OVERSLEEP_US;
	const struct node *rail = rail_switch(supply);
	const char *delay = start_delay(rail);

	if (!rail) {
		cause(supply, "has no gpio, so the panel is always on, which defeats its power sequence");
		fix("give this regulator the gpio of a switch in VCC, or the panel enable-gpios");
		return;
	}

	if (has(rail, "regulator-always-on")) {
		cause(rail, "regulator-always-on defeats the power sequence of %s",
		      path_of(panel->node));
		fix("remove it, or give the panel a switched regulator of its own");
		return;
	}

	if (is_compatible(rail, "regulator-fixed"))
		follow_gpio(rail, "gpios");
	check_holders(panel, rail);

	if (cell(rail, delay, 0, 0) > spare_us) {
		cause(rail, "%s is %u us, which with the driver's wait overruns the %u ms from VCC to video",
		      delay, cell(rail, delay, 0, 0), limit_us / 1000);
		fix("remove it, as the driver waits for the rise itself; at most %u us fit",
		    spare_us);
	}
}

void check_power(const struct panel *panel)
{
	const struct node *supply, *gate;

	supply = check_supply(panel->node, "power-supply", &panel->desc->supply, true);
	gate = follow_gpio(panel->node, "enable-gpios");

	if (!has(panel->node, "power-supply")) {
		cause(panel->node, "power-supply is missing, so the power sequence cannot be kept");
		fix("add power-supply = <&regulator>, naming the switch in the panel's VCC");
	}

	/* With enable-gpios, that switch makes the edges of VCC. */
	if (supply && !gate)
		check_switching(panel, supply);
}
