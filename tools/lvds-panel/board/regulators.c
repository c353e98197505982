// SPDX-License-Identifier: GPL-2.0-only
/* Regulators, their switches and their consumers. */

#include "board.h"

/* Apart from an optional GPIO, these regulators have no way to switch their output. */
#define GPIO_SWITCHED "regulator-fixed regulator-gpio"

/* One entry in the list of the enabled nodes that name a regulator in a *-supply property. */
struct consumer {
	const struct dt_node *node;
	const struct consumer *next;
};

struct regulator_chain regulator_chain(const struct dt_node *supply)
{
	struct regulator_chain chain = {};

	for (int length = 0; supply && length < MAX_REGULATOR_CHAIN; length++) {
		for (int i = 0; i < length; i++)
			if (chain.regulator[i] == supply)
				return chain;

		chain.regulator[length] = supply;
		supply = dt_phandle(supply, "vin-supply");
	}

	return chain;
}

/* The gpios of a regulator-gpio select its voltage, and do not switch it. */
static const char *switch_property(const struct dt_node *regulator)
{
	return dt_is_compatible(regulator, "regulator-gpio") ? "enable-gpios" : "gpios";
}

static bool follows_its_input(const struct dt_node *regulator)
{
	return dt_is_compatible(regulator, GPIO_SWITCHED) &&
	       !dt_has(regulator, "regulator-always-on") &&
	       !dt_has(regulator, gpio_property(regulator, switch_property(regulator)));
}

const struct dt_node *regulator_switch(const struct dt_node *supply)
{
	struct regulator_chain chain = regulator_chain(supply);
	const struct dt_node **regulator = chain.regulator;

	while (follows_its_input(*regulator))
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
	return gpio_use(regulator, switch_property(regulator));
}

/* For these two drivers, gpiolib takes the polarity from enable-active-high and not the flags. */
bool regulator_flag_misleads(const struct dt_node *regulator)
{
	struct dt_phandle_args gpio = regulator_gpio(regulator).spec;
	bool flag_says_low;

	if (!dt_is_compatible(regulator, GPIO_SWITCHED) || gpio.count < 2 ||
	    gpio_is_delay(gpio.provider))
		return false;

	flag_says_low = gpio.args[gpio.count - 1] & INVERTED;

	return flag_says_low == dt_has(regulator, "enable-active-high");
}

const char *regulator_delay_property(const struct dt_node *regulator)
{
	const char *ramp = "regulator-enable-ramp-delay";

	return dt_u32(regulator, ramp, 0, 0) ? ramp : "startup-delay-us";
}

/* Returns, for each node, the list of its consumers in the order of the tree. */
static const struct consumer **index_consumers(const struct dt_tree *tree)
{
	const struct consumer **first = arena_alloc(tree->count * sizeof(*first));

	for (int i = tree->count - 1; i >= 0; i--) {
		const struct dt_node *node = &tree->nodes[i];

		if (node == tree->symbols || dt_disabled_by(node))
			continue;

		dt_for_each_property(node, property) {
			const struct dt_node *regulator;
			struct consumer *consumer;

			if (!strstr(property.name, "-supply"))
				continue;
			regulator = dt_phandle(node, property.name);
			if (!regulator)
				continue;

			consumer = arena_alloc(sizeof(*consumer));
			consumer->node = node;
			consumer->next = first[regulator - tree->nodes];
			first[regulator - tree->nodes] = consumer;
		}
	}

	return first;
}

/* A regulator enables its input only while it is enabled itself, so its own consumers count. */
static bool passes_power_on(const struct dt_node *node, const struct dt_node *input)
{
	return dt_phandle(node, "vin-supply") == input && dt_is_compatible(node, "regulator-*") &&
	       !dt_has(node, "regulator-always-on");
}

const struct dt_node *regulator_other_consumer(const struct dt_node *regulator,
					       const struct dt_node *panel,
					       const struct dt_node *backlight)
{
	const struct dt_tree *tree = regulator->tree;
	const struct consumer **consumers = index_consumers(tree);
	const struct dt_node **queue = arena_alloc(tree->count * sizeof(*queue));
	bool *is_queued = arena_alloc(tree->count * sizeof(*is_queued));
	int length = 0;

	queue[length++] = regulator;
	is_queued[regulator - tree->nodes] = true;

	for (int i = 0; i < length; i++) {
		const struct consumer *consumer;

		for (consumer = consumers[queue[i] - tree->nodes]; consumer;
		     consumer = consumer->next) {
			const struct dt_node *node = consumer->node;

			if (node == panel || node == backlight || is_queued[node - tree->nodes])
				continue;
			if (!passes_power_on(node, queue[i]))
				return node;

			queue[length++] = node;
			is_queued[node - tree->nodes] = true;
		}
	}

	return dt_has(regulator, "regulator-always-on") ? regulator : NULL;
}
