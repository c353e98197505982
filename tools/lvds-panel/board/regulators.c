// SPDX-License-Identifier: GPL-2.0-only
/* Regulators, and what hangs on them. */

#include "board.h"

#define FIXED "regulator-fixed"

struct regulator_chain regulator_chain(const struct dt_node *supply)
{
	struct regulator_chain chain = {};

	for (size_t n = 0; supply && n < ARRAY_SIZE(chain.regulator) - 1; n++) {
		for (size_t i = 0; i < n; i++)
			if (chain.regulator[i] == supply)
				return chain;

		chain.regulator[n] = supply;
		supply = dt_phandle(supply, "vin-supply");
	}

	return chain;
}

const struct dt_node *regulator_switch(const struct dt_node *supply)
{
	struct regulator_chain chain = regulator_chain(supply);
	const struct dt_node **regulator = chain.regulator;

	while (dt_is_compatible(*regulator, FIXED) && !dt_has(*regulator, "regulator-always-on") &&
	       !dt_has(*regulator, "gpio") && !dt_has(*regulator, "gpios"))
		regulator++;

	return *regulator;
}

bool regulator_is_switched(const struct dt_node *supply)
{
	const struct dt_node *regulator = regulator_switch(supply);

	return regulator && !dt_has(regulator, "regulator-always-on");
}

struct line_use regulator_gpio(const struct dt_node *regulator)
{
	return gpio_use(regulator,
			dt_is_compatible(regulator, "regulator-gpio") ? "enable-gpios" : "gpios");
}

/* For these two drivers, gpiolib goes by enable-active-high alone. */
bool regulator_flag_misleads(const struct dt_node *regulator)
{
	struct dt_phandle_args gpio = regulator_gpio(regulator).spec;

	return dt_is_compatible(regulator, FIXED " regulator-gpio") && gpio.count > 1 &&
	       (gpio.args[gpio.count - 1] & INVERTED) == dt_has(regulator, "enable-active-high");
}

const char *regulator_delay_property(const struct dt_node *regulator)
{
	const char *ramp = "regulator-enable-ramp-delay";

	return dt_u32(regulator, ramp, 0, 0) ? ramp : "startup-delay-us";
}

static bool draws_from(const struct dt_node *node, const struct dt_node *regulator)
{
	dt_for_each_property(node, property)
		if (regulator->phandle && strstr(property.name, "-supply") &&
		    dt_u32(node, property.name, 0, 0) == regulator->phandle)
			return !dt_disabled_by(node);

	return false;
}

static const struct dt_node *find_consumer(const struct dt_node *regulator,
					   const struct dt_node *panel,
					   const struct dt_node *backlight, bool *visited)
{
	if (visited[regulator - regulator->tree->nodes])
		return NULL;

	visited[regulator - regulator->tree->nodes] = true;
	dt_for_each_node(regulator->tree, node) {
		const struct dt_node *consumer = node;

		if (node == panel || node == backlight || !draws_from(node, regulator))
			continue;

		/* A regulator asks for its input only while something asks for it. */
		if (dt_phandle(node, "vin-supply") == regulator &&
		    dt_is_compatible(node, "regulator-*"))
			consumer = find_consumer(node, panel, backlight, visited);
		if (consumer)
			return consumer;
	}

	return dt_has(regulator, "regulator-always-on") ? regulator : NULL;
}

const struct dt_node *regulator_other_consumer(const struct dt_node *regulator,
					       const struct dt_node *panel,
					       const struct dt_node *backlight)
{
	return find_consumer(regulator, panel, backlight, arena_alloc(regulator->tree->count));
}
