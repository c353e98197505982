// SPDX-License-Identifier: GPL-2.0-only
/* Shows in the results whether the other suites check maximum delays. */

#include <linux/delay.h>

#include "edges.h"

/* If the clock is said to be exact, it must be exact enough for SLACK_US. */
static void maximum_delays_are_checked(struct kunit *test)
{
	struct event start;

	if (!monitor_lvds_clock_is_exact())
		kunit_skip(test, "exact_clock is not set, so the suites check minimum delays only");

	start = now("start of a sleep");
	usleep_range(1000, 1100);
	EXPECT_DELAY(test, start, now("its end"), 1000);
}

static struct kunit_case clock_cases[] = {
	KUNIT_CASE(maximum_delays_are_checked),
	{}
};

static struct kunit_suite clock_suite = {
	.name = "monitor-lvds-clock",
	.test_cases = clock_cases,
};

kunit_test_suite(clock_suite);
