/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A record of what happened at the panel's pins, and expectations about it.
 *
 * The expectations are macros, so that KUnit reports the line of the test case.
 * Each calls a function that returns what is wrong, or "" if nothing is.
 */

#ifndef MONITOR_LVDS_TEST_EDGES_H
#define MONITOR_LVDS_TEST_EDGES_H

#include <kunit/test.h>
#include <linux/ktime.h>

/* With an exact clock, a delay may end this much later than its minimum. */
#define SLACK_US 2000

/* The first two are also the line numbers of the fake GPIO controller. */
enum pin {
	PIN_ENABLE,
	PIN_LED_EN,
	PIN_VCC,
	PIN_LED_VIN,
	PIN_LED_PWM,
	PIN_EXTERNAL_BACKLIGHT,
	PIN_VIDEO,
	NUM_PINS
};

/**
 * struct event - A moment at which a delay begins or ends.
 * @name: What happened, for the message of a failure.
 * @happened: The event took place. If this is false, @at means nothing.
 * @at: The boot time at which it took place.
 */
struct event {
	const char *name;
	bool happened;
	ktime_t at;
};

/**
 * struct edge - A change of a pin's level.
 * @pin: The pin.
 * @high: Its new level.
 * @at: The boot time of the change.
 */
struct edge {
	enum pin pin;
	bool high;
	ktime_t at;
};

/**
 * struct pins - The state and the history of all pins.
 * @level: The present level of each pin. A test sets it before the probe to
 *	play the bootloader.
 * @edges: The changes so far, oldest first.
 * @num_edges: The number of entries of @edges that are in use.
 */
struct pins {
	bool level[NUM_PINS];
	struct edge edges[1024];
	int num_edges;
};

extern struct pins monitor_lvds_pins;

/* Returns true if the module parameter exact_clock asks to check maximum delays too. */
bool monitor_lvds_clock_is_exact(void);

void monitor_lvds_set_pin(enum pin pin, bool high);
struct event monitor_lvds_last_edge(enum pin pin, bool high);

const char *monitor_lvds_delay_error(struct event from, struct event to, s64 min_us, s64 max_us);
const char *monitor_lvds_exact_delay_error(struct event from, struct event to, s64 min_us);
const char *monitor_lvds_pin_left_on(void);

static inline bool is_on(enum pin pin)
{
	return monitor_lvds_pins.level[pin];
}

/* Returns the last time that @pin went high. */
static inline struct event rise(enum pin pin)
{
	return monitor_lvds_last_edge(pin, true);
}

/* Returns the last time that @pin went low. */
static inline struct event fall(enum pin pin)
{
	return monitor_lvds_last_edge(pin, false);
}

/* Returns the present moment as an event with this name. */
static inline struct event now(const char *name)
{
	return (struct event) { .name = name, .happened = true, .at = ktime_get_boottime() };
}

#define EXPECT_NO_ERROR(test, error) KUNIT_EXPECT_STREQ(test, error, "")

/* The delay is at least @min_us. With an exact clock, it is also at most SLACK_US longer. */
#define EXPECT_DELAY(test, from, to, min_us) \
	EXPECT_NO_ERROR(test, monitor_lvds_exact_delay_error(from, to, min_us))

#define EXPECT_AT_LEAST(test, from, to, min_us) \
	EXPECT_NO_ERROR(test, monitor_lvds_delay_error(from, to, min_us, S64_MAX))

/* The maximum is checked only with an exact clock. */
#define EXPECT_AT_MOST(test, from, to, max_us) \
	EXPECT_NO_ERROR(test, monitor_lvds_delay_error(from, to, 0, max_us))

/* Every pin that the driver controls is low. */
#define EXPECT_ALL_OFF(test) EXPECT_NO_ERROR(test, monitor_lvds_pin_left_on())

#endif
