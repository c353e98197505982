// SPDX-License-Identifier: GPL-2.0-only
/* The delays that a tree puts into the start of a transmitter, between VCC and the video. */

#include "output.h"

/* These are the cells of a gpio-delay specifier after the line. */
#define CELL_RAMP_UP 1
#define CELL_RAMP_DOWN 2

struct delay_list {
	/* There is room for two GPIOs, a chain of regulators, and the entry that ends the list. */
	struct output_delay delays[2 + MAX_REGULATOR_CHAIN + 1];
	int count;
	u64 total_us;
};

static void add_delay(struct delay_list *list, const struct dt_node *node, const char *property,
		      u32 us)
{
	if (!us)
		return;

	list->delays[list->count++] = (struct output_delay){ node, property, us };
	list->total_us += us;
}

/* The kernel picks the ramp by the level on the wire, so an active-low line swaps the two. */
static void add_gpio_delay(struct delay_list *list, const struct dt_node *node, const char *name,
			   bool value)
{
	struct dt_phandle_args wire;
	struct line_use gpio;
	bool is_active_low;

	if (!name)
		return;

	gpio = gpio_use(node, name);
	if (!gpio_is_delay(gpio.spec.provider))
		return;

	wire = gpio_behind_delay(&gpio).spec;
	is_active_low = wire.count > 1 && (wire.args[wire.count - 1] & INVERTED);
	add_delay(list, node, gpio.property,
		  gpio.spec.args[value != is_active_low ? CELL_RAMP_UP : CELL_RAMP_DOWN]);
}

static bool feeds_panel(const struct lvds_output *output, const struct dt_node *regulator)
{
	struct regulator_chain chain = regulator_chain(dt_phandle(output->panel, "power-supply"));

	for (const struct dt_node **each = chain.regulator; *each; each++)
		if (*each == regulator)
			return true;

	return false;
}

static struct delay_list supply_delays(const struct lvds_output *output,
				       const struct dt_node *supply)
{
	struct regulator_chain chain = regulator_chain(supply);
	struct delay_list list = {};

	for (const struct dt_node **regulator = chain.regulator; *regulator; regulator++) {
		const char *property = regulator_delay_property(*regulator);

		/* Such a regulator is on by now, and so are those that feed it. */
		if (!regulator_is_switched(*regulator) || feeds_panel(output, *regulator))
			break;

		add_delay(&list, *regulator, property, dt_u32(*regulator, property, 0, 0));
	}

	return list;
}

const struct output_delay *output_start_delays(const struct lvds_output *output)
{
	const struct transmitter_start *start = &output->type->start;
	const struct dt_node *node = output->transmitter;
	struct delay_list *list = arena_alloc(sizeof(*list));

	/* A driver enables several supplies in parallel, so only the slowest one counts. */
	dt_for_each_property(node, property) {
		struct delay_list supply;

		if (!start->supplies || !glob_matches(property.name, start->supplies))
			continue;

		supply = supply_delays(output, dt_phandle(node, property.name));
		if (supply.total_us > list->total_us)
			*list = supply;
	}

	add_gpio_delay(list, node, start->enable_gpio, true);
	add_gpio_delay(list, node, start->reset_gpio, false);

	return list->delays;
}
