// SPDX-License-Identifier: GPL-2.0-only
/* Findings about regulators. */

#include "check.h"

/* Ends the walk up a vin-supply chain that loops. */
#define MAX_CHAIN 8

static void check_voltage(const struct node *node, const char *property, const struct node *rail,
			  const struct monitor_lvds_voltage *limits)
{
	u32 low = cell(rail, "regulator-min-microvolt", 0, 0);
	u32 high = cell(rail, "regulator-max-microvolt", 0, low);

	if (low > limits->absolute_max_mv * 1000)
		cause(node, "%s: %s gives %u mV, above the absolute maximum of %u mV; the probe will fail",
		      property, path_of(rail).text, low / 1000, limits->absolute_max_mv);
	else if (low > limits->max_mv * 1000 || high < limits->min_mv * 1000)
		cause(node, "%s: %s gives %u mV, out of range", property, path_of(rail).text,
		      (low > limits->max_mv * 1000 ? low : high) / 1000);
	else if (high > limits->absolute_max_mv * 1000)
		cause(node, "%s: %s may go up to %u mV, above the absolute maximum of %u mV",
		      property, path_of(rail).text, high / 1000, limits->absolute_max_mv);
	else
		return;

	fix("use a rail of %u to %u mV", limits->min_mv, limits->max_mv);
}

/* A load switch that states no voltage passes on its input's. */
const struct node *check_supply(const struct node *node, const char *property,
				const struct monitor_lvds_voltage *limits)
{
	const struct node *supply = follow(node, property);
	const struct node *rail = supply;
	bool voltage_due = limits && limits->max_mv;

	for (int i = 0; rail && i < MAX_CHAIN; i++, rail = follow(rail, "vin-supply")) {
		if (voltage_due && has(rail, "regulator-min-microvolt")) {
			check_voltage(node, property, rail, limits);
			voltage_due = false;
		}
	}

	return supply;
}

/* The first regulator of the chain that has a switch or stays on */
static const struct node *find_switch(const struct node *rail)
{
	for (int i = 0; rail && i < MAX_CHAIN; i++, rail = target(rail, "vin-supply"))
		if (!is_compatible(rail, "regulator-fixed") || has(rail, "regulator-always-on") ||
		    has(rail, "gpio") || has(rail, "gpios"))
			return rail;

	return NULL;
}

static void check_switching(const struct panel *panel, const struct node *supply)
{
	u32 limit_us = panel->desc->sequence.vcc_to_video.max_us;
	u32 spare_us = limit_us - monitor_lvds_power_up_us(panel->desc);
	const struct node *rail = find_switch(supply);
	const char *delay = "regulator-enable-ramp-delay";

	if (!rail) {
		cause(supply, "has no gpio, so the panel is always on, which defeats its power sequence");
		fix("give this regulator the gpio of a switch in VCC, or the panel enable-gpios");
		return;
	}

	if (has(rail, "regulator-always-on")) {
		cause(rail, "regulator-always-on defeats the power sequence of %s",
		      path_of(panel->node).text);
		fix("remove it, or give the panel a switched regulator of its own");
		return;
	}

	if (has(rail, "gpio") || has(rail, "gpios"))
		follow_with_cells(rail, has(rail, "gpios") ? "gpios" : "gpio", "#gpio-cells");

	if (!cell(rail, delay, 0, 0))
		delay = "startup-delay-us";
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

	supply = check_supply(panel->node, "power-supply", &panel->desc->supply);
	gate = follow_gpio(panel->node, "enable");

	if (!has(panel->node, "power-supply")) {
		cause(panel->node, "power-supply is missing, so the power sequence cannot be kept");
		fix("add power-supply = <&regulator>, naming the switch in the panel's VCC");
	}

	/* With enable-gpios, that switch makes the edges of VCC. */
	if (supply && !gate)
		check_switching(panel, supply);
}
