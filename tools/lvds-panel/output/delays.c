// SPDX-License-Identifier: GPL-2.0-only
/* The delays that a tree puts into the start of a transmitter, between VCC and the video. */

#include "output.h"

/* The list has room for the enable pin, a chain of regulators, and the entry that ends it. */
#define MAX_DELAYS 16

/* Each output of a gpio-delay has its ramp-up time in the second cell of the specifier. */
static struct output_delay *add_gpio_delay(struct output_delay *delay, const struct dt_node *node)
{
	struct line_use enable = gpio_use(node, "enable-gpios");

	if (dt_is_compatible(enable.spec.provider, "gpio-delay") && enable.spec.args[1])
		*delay++ = (struct output_delay){ node, enable.property, enable.spec.args[1] };

	return delay;
}

static void add_supply_delays(struct output_delay *delay, const struct dt_node *supply)
{
	struct regulator_chain chain = regulator_chain(supply);

	for (const struct dt_node **regulator = chain.regulator; *regulator; regulator++) {
		const char *property = regulator_delay_property(*regulator);
		u32 us = dt_u32(*regulator, property, 0, 0);

		if (dt_has(*regulator, "regulator-always-on"))
			return;
		if (us && regulator_is_switched(*regulator))
			*delay++ = (struct output_delay){ *regulator, property, us };
	}
}

const struct output_delay *output_start_delays(const struct board *board,
					       const struct lvds_output *output)
{
	struct output_delay *list = arena_alloc(MAX_DELAYS * sizeof(*list));

	add_supply_delays(add_gpio_delay(list, output->transmitter),
			  dt_phandle(output->transmitter, "vcc-supply"));

	return list;
}
