// SPDX-License-Identifier: GPL-2.0-only
/* Records the edges of the fake pins, and checks the delays between them. */

#include <linux/module.h>

#include "edges.h"

/*
 * On a real clock, any other work of the machine can make a delay longer, so
 * only its minimum can be checked. "make kunit" runs QEMU with -icount, where
 * time is a count of instructions, and sets this parameter.
 */
static bool exact_clock;
module_param(exact_clock, bool, 0444);
MODULE_PARM_DESC(exact_clock, "Check maximum delays too; needs QEMU's -icount (default: false)");

bool monitor_lvds_clock_is_exact(void)
{
#if defined(MODULE) && defined(HAVE_MODULE_ARGS)
	/* Linux 6.1 runs a module's tests before it has parsed the module's parameters. */
	if (THIS_MODULE->state == MODULE_STATE_COMING)
		return strstr(THIS_MODULE->args, "exact_clock=1");
#endif

	return exact_clock;
}

struct pins monitor_lvds_pins;

static const struct {
	const char *on;
	const char *off;
} edge_names[NUM_PINS] = {
	[PIN_ENABLE] = { "enable-gpios on", "enable-gpios off" },
	[PIN_LED_EN] = { "LED_EN on", "LED_EN off" },
	[PIN_VCC] = { "VCC on", "VCC off" },
	[PIN_LED_VIN] = { "LED_VIN on", "LED_VIN off" },
	[PIN_LED_PWM] = { "LED_PWM on", "LED_PWM off" },
	[PIN_EXTERNAL_BACKLIGHT] = { "external backlight on", "external backlight off" },
	[PIN_VIDEO] = { "video on", "video off" },
};

/* Sets the level of @pin, and records an edge if that is a change. */
void monitor_lvds_set_pin(enum pin pin, bool high)
{
	struct pins *pins = &monitor_lvds_pins;

	if (pins->level[pin] == high)
		return;
	if (WARN_ON(pins->num_edges == ARRAY_SIZE(pins->edges)))
		return;

	pins->edges[pins->num_edges++] = (struct edge) { pin, high, ktime_get_boottime() };

	/* A test that polls the level must find the edge already recorded. */
	smp_store_release(&pins->level[pin], high);
}

/* Returns the last time that @pin went to this level. */
struct event monitor_lvds_last_edge(enum pin pin, bool high)
{
	struct event event = { .name = high ? edge_names[pin].on : edge_names[pin].off };
	int i;

	for (i = 0; i < monitor_lvds_pins.num_edges; i++) {
		const struct edge *edge = &monitor_lvds_pins.edges[i];

		if (edge->pin == pin && edge->high == high) {
			event.happened = true;
			event.at = edge->at;
		}
	}

	return event;
}

/* Returns what is wrong with a delay, or "". The text is valid until the next call. */
const char *monitor_lvds_delay_error(struct event from, struct event to, s64 min_us, s64 max_us)
{
	s64 delay_us = ktime_us_delta(to.at, from.at);
	static char error[160];

	if (!from.happened)
		snprintf(error, sizeof(error), "there was no '%s'", from.name);
	else if (!to.happened)
		snprintf(error, sizeof(error), "there was no '%s'", to.name);
	else if (ktime_before(to.at, ktime_add_us(from.at, min_us)))
		snprintf(error, sizeof(error), "'%s' to '%s' took %lld us, at least %lld required",
			 from.name, to.name, delay_us, min_us);
	else if (monitor_lvds_clock_is_exact() && delay_us > max_us)
		snprintf(error, sizeof(error), "'%s' to '%s' took %lld us, at most %lld allowed",
			 from.name, to.name, delay_us, max_us);
	else
		return "";

	return error;
}

/* Does the same for a delay that should end just after its minimum. */
const char *monitor_lvds_exact_delay_error(struct event from, struct event to, s64 min_us)
{
	return monitor_lvds_delay_error(from, to, min_us, min_us + SLACK_US);
}

/* Names a pin of the driver's that is high, or returns "". The video is not the driver's. */
const char *monitor_lvds_pin_left_on(void)
{
	enum pin pin;

	for (pin = 0; pin < NUM_PINS; pin++)
		if (pin != PIN_VIDEO && is_on(pin))
			return edge_names[pin].on;

	return "";
}
