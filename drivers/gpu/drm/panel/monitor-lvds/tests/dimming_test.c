// SPDX-License-Identifier: GPL-2.0-only
/* The rules for the duty and the period of the backlight's PWM. */

#include <kunit/test.h>

#include "../sheets/rules.h"

#define SIXTY_HZ 60000

/* These are the limits of an LED converter like the G185BGE's. */
static const struct monitor_lvds_dimming led = {
	.min_duty_percent = 10,
	.pwm_hz = { .min = 200, .max = 10000 },
	.default_hz = 1000,
	.waterfall_below_hz = 1000,
};

/* The datasheet of a CCFL panel says nothing about the frequency. */
static const struct monitor_lvds_dimming ccfl = {
	.min_duty_percent = 20,
	.default_hz = 250,
};

static struct monitor_lvds_reason why;

/* Returns the reason for a refusal, or "". */
static const char *check_period(const struct monitor_lvds_dimming *dimming, u32 *period_ns)
{
	return monitor_lvds_check_period(dimming, period_ns, &why) ? "" : why.text;
}

static bool shows_waterfall(const struct monitor_lvds_dimming *dimming, u32 hz, u32 frame_millihz)
{
	return !monitor_lvds_check_waterfall(dimming, NSEC_PER_SEC / hz, frame_millihz, &why);
}

static void levels_span_minimum_to_full_duty(struct kunit *test)
{
	KUNIT_EXPECT_EQ(test, monitor_lvds_duty_ns(&led, 1000000, 0), 0);
	KUNIT_EXPECT_EQ(test, monitor_lvds_duty_ns(&led, 1000000, 1), 100000);
	KUNIT_EXPECT_EQ(test, monitor_lvds_duty_ns(&led, 1000000, 128), 550000);
	KUNIT_EXPECT_EQ(test, monitor_lvds_duty_ns(&led, 1000000, 255), 1000000);
	KUNIT_EXPECT_EQ(test, monitor_lvds_duty_ns(&ccfl, 1000000, 1), 200000);
}

static void minimum_duty_is_rounded_up(struct kunit *test)
{
	KUNIT_EXPECT_EQ(test, monitor_lvds_duty_ns(&led, 100001, 1), 10001);
}

static void longest_period_does_not_overflow(struct kunit *test)
{
	KUNIT_EXPECT_EQ(test, monitor_lvds_duty_ns(&ccfl, U32_MAX, 1), U32_MAX / 5);
	KUNIT_EXPECT_EQ(test, monitor_lvds_duty_ns(&ccfl, U32_MAX, 255), U32_MAX);
}

/* With a period of MONITOR_LVDS_FULL_DUTY, both functions have the same unit. */
static void every_level_is_found_from_its_duty(struct kunit *test)
{
	u32 level, duty;

	for (level = 0; level <= MONITOR_LVDS_MAX_LEVEL; level++) {
		duty = monitor_lvds_duty_ns(&led, MONITOR_LVDS_FULL_DUTY, level);
		KUNIT_EXPECT_EQ(test, monitor_lvds_level(&led, duty), level);
	}
}

static void duty_below_the_minimum_is_still_on(struct kunit *test)
{
	KUNIT_EXPECT_EQ(test, monitor_lvds_level(&led, 1), 1);
	KUNIT_EXPECT_EQ(test, monitor_lvds_level(&led, 999), 1);
}

static void period_in_range_is_kept(struct kunit *test)
{
	u32 shortest_ns = 100000, longest_ns = 5000000, any_ns = 7;

	KUNIT_EXPECT_STREQ(test, check_period(&led, &shortest_ns), "");
	KUNIT_EXPECT_EQ(test, shortest_ns, 100000);
	KUNIT_EXPECT_STREQ(test, check_period(&led, &longest_ns), "");
	KUNIT_EXPECT_EQ(test, longest_ns, 5000000);
	KUNIT_EXPECT_STREQ(test, check_period(&ccfl, &any_ns), "");
	KUNIT_EXPECT_EQ(test, any_ns, 7);
}

static void period_of_zero_asks_for_the_default(struct kunit *test)
{
	u32 period_ns = 0;

	KUNIT_EXPECT_STREQ(test, check_period(&ccfl, &period_ns), "");
	KUNIT_EXPECT_EQ(test, period_ns, 4000000);
}

static void period_out_of_range_is_replaced(struct kunit *test)
{
	u32 short_ns = 99999, long_ns = 5000001;

	KUNIT_EXPECT_STREQ(test, check_period(&led, &short_ns),
			   "period is 99999 ns, allowed 100000 to 5000000 ns (200 to 10000 Hz)");
	KUNIT_EXPECT_EQ(test, short_ns, 1000000);
	KUNIT_EXPECT_STRNEQ(test, check_period(&led, &long_ns), "");
	KUNIT_EXPECT_EQ(test, long_ns, 1000000);
}

/* At 60 frames a second, 3.4 to 3.6 cycles in a frame are 204 to 216 Hz. */
static void slow_pwm_must_lie_between_multiples_of_the_frame_rate(struct kunit *test)
{
	KUNIT_EXPECT_TRUE(test, shows_waterfall(&led, 203, SIXTY_HZ));
	KUNIT_EXPECT_FALSE(test, shows_waterfall(&led, 205, SIXTY_HZ));
	KUNIT_EXPECT_FALSE(test, shows_waterfall(&led, 215, SIXTY_HZ));
	KUNIT_EXPECT_TRUE(test, shows_waterfall(&led, 217, SIXTY_HZ));

	/* 2.5 cycles in a frame are too few. */
	KUNIT_EXPECT_TRUE(test, shows_waterfall(&led, 200, 80000));
}

static void waterfall_rule_ends_at_its_limit(struct kunit *test)
{
	KUNIT_EXPECT_TRUE(test, shows_waterfall(&led, 999, 50000));
	KUNIT_EXPECT_FALSE(test, shows_waterfall(&led, 1000, 50000));
	KUNIT_EXPECT_FALSE(test, shows_waterfall(&ccfl, 240, SIXTY_HZ));
}

static void nearest_good_period_is_named(struct kunit *test)
{
	KUNIT_ASSERT_TRUE(test, shows_waterfall(&led, 200, SIXTY_HZ));
	KUNIT_EXPECT_NOT_NULL(test, strstr(why.text, "good period is 4878048 ns (205 Hz)"));

	/* At 56 frames a second, 201 Hz are 3.59 cycles, and lie below the given 210 Hz. */
	KUNIT_ASSERT_TRUE(test, shows_waterfall(&led, 210, 56000));
	KUNIT_EXPECT_NOT_NULL(test, strstr(why.text, "(201 Hz)"));

	/* At 55 frames a second, 197 Hz would be nearer, but are out of range. */
	KUNIT_ASSERT_TRUE(test, shows_waterfall(&led, 200, 55000));
	KUNIT_EXPECT_NOT_NULL(test, strstr(why.text, "(243 Hz)"));
}

static struct kunit_case dimming_cases[] = {
	KUNIT_CASE(levels_span_minimum_to_full_duty),
	KUNIT_CASE(minimum_duty_is_rounded_up),
	KUNIT_CASE(longest_period_does_not_overflow),
	KUNIT_CASE(every_level_is_found_from_its_duty),
	KUNIT_CASE(duty_below_the_minimum_is_still_on),
	KUNIT_CASE(period_in_range_is_kept),
	KUNIT_CASE(period_of_zero_asks_for_the_default),
	KUNIT_CASE(period_out_of_range_is_replaced),
	KUNIT_CASE(slow_pwm_must_lie_between_multiples_of_the_frame_rate),
	KUNIT_CASE(waterfall_rule_ends_at_its_limit),
	KUNIT_CASE(nearest_good_period_is_named),
	{}
};

static struct kunit_suite dimming_suite = {
	.name = "monitor-lvds-dimming",
	.test_cases = dimming_cases,
};

kunit_test_suite(dimming_suite);
