// SPDX-License-Identifier: GPL-2.0-only
/* The order of the edges in a power cycle, and the delays between them. */

#include <linux/delay.h>
#include <linux/regulator/consumer.h>

#include "fixture.h"

KUNIT_ARRAY_PARAM(datasheet, monitor_lvds_datasheets, describe_datasheet);

/* Every delay of a cycle is its minimum, and so is the off time before the next cycle. */
static void cycle_keeps_the_limits(struct kunit *test)
{
	const struct datasheet *datasheet = test->param_value;

	monitor_lvds_test_probe(test, datasheet->name);
	monitor_lvds_test_switch_on(test);
	monitor_lvds_test_switch_off(test);

	KUNIT_EXPECT_EQ(test, monitor_lvds_pins.num_edges, 6);
	EXPECT_DELAY(test, rise(PIN_VCC), rise(PIN_VIDEO),
		     datasheet->vcc_rise_us.max + datasheet->vcc_to_video_us.min);
	EXPECT_DELAY(test, rise(PIN_VIDEO), rise(PIN_EXTERNAL_BACKLIGHT),
		     datasheet->video_to_backlight_on_us.min);
	EXPECT_DELAY(test, fall(PIN_EXTERNAL_BACKLIGHT), fall(PIN_VIDEO),
		     datasheet->backlight_off_to_video_off_us.min);
	EXPECT_DELAY(test, fall(PIN_VIDEO), fall(PIN_VCC), datasheet->video_off_to_vcc_off_us.min);

	monitor_lvds_test_switch_on(test);
	EXPECT_DELAY(test, fall(PIN_VCC), rise(PIN_VCC),
		     datasheet->vcc_fall_us.max + datasheet->discharged_us.min);
}

static void only_the_rest_of_the_off_time_is_waited(struct kunit *test)
{
	struct event modeset;

	monitor_lvds_test_probe(test, "external");
	monitor_lvds_test_switch_on(test);
	monitor_lvds_test_switch_off(test);
	msleep(400);
	monitor_lvds_test_switch_on(test);
	EXPECT_DELAY(test, fall(PIN_VCC), rise(PIN_VCC), OFF_TIME_US);

	monitor_lvds_test_switch_off(test);
	msleep(700);
	modeset = now("modeset");
	monitor_lvds_test_switch_on(test);
	EXPECT_DELAY(test, modeset, rise(PIN_VCC), 0);
}

/* A supply that is off at probe may have gone off a moment before. */
static void first_off_time_counts_from_probe(struct kunit *test)
{
	struct event probe_start = now("start of probe");
	struct event probe_end;

	monitor_lvds_test_probe(test, "external");
	probe_end = now("end of probe");
	msleep(200);
	monitor_lvds_test_switch_on(test);

	EXPECT_AT_LEAST(test, probe_start, rise(PIN_VCC), OFF_TIME_US);
	EXPECT_AT_MOST(test, probe_end, rise(PIN_VCC), OFF_TIME_US + SLACK_US);
}

/* enable-gpios goes on after the supply and off before it, and VCC rises from there. */
static void enable_gpio_follows_the_supply(struct kunit *test)
{
	monitor_lvds_test_probe(test, "enable-gpio");
	monitor_lvds_test_switch_on(test);
	monitor_lvds_test_switch_off(test);

	EXPECT_DELAY(test, rise(PIN_VCC), rise(PIN_ENABLE), 0);
	EXPECT_DELAY(test, rise(PIN_ENABLE), rise(PIN_VIDEO), POWER_UP_US);
	EXPECT_DELAY(test, fall(PIN_VIDEO), fall(PIN_ENABLE), 0);
	EXPECT_DELAY(test, fall(PIN_ENABLE), fall(PIN_VCC), 0);
}

/* Other software has controlled the panel since the hibernation image was made. */
static void off_time_counts_from_restore(struct kunit *test)
{
	struct device *dev = monitor_lvds_test_probe(test, "external")->dev;
	const struct dev_pm_ops *pm = dev->driver->pm;
	struct event restore;

	monitor_lvds_test_switch_on(test);
	monitor_lvds_test_switch_off(test);
	KUNIT_EXPECT_EQ(test, pm->freeze(dev), 0);
	msleep(700);
	restore = now("restore");
	KUNIT_EXPECT_EQ(test, pm->restore(dev), 0);
	monitor_lvds_test_switch_on(test);
	pm->complete(dev);

	EXPECT_DELAY(test, restore, rise(PIN_VCC), OFF_TIME_US);
}

/* The display controller may suspend after the panel, and resume before it. */
static void display_controller_may_sleep_last(struct kunit *test)
{
	struct device *dev = monitor_lvds_test_probe(test, "vin-pwm-en")->dev;
	const struct dev_pm_ops *pm = dev->driver->pm;

	monitor_lvds_test_switch_on(test);
	KUNIT_EXPECT_EQ(test, pm->suspend(dev), 0);
	monitor_lvds_test_switch_off(test);
	EXPECT_DELAY(test, fall(PIN_LED_EN), fall(PIN_VIDEO), BACKLIGHT_OFF_US);
	EXPECT_ALL_OFF(test);

	monitor_lvds_test_switch_on(test);
	KUNIT_EXPECT_EQ(test, pm->resume(dev), 0);
	pm->complete(dev);
	KUNIT_EXPECT_TRUE(test, is_on(PIN_LED_PWM));
	EXPECT_DELAY(test, rise(PIN_VIDEO), rise(PIN_LED_VIN), BACKLIGHT_ON_US);
}

/* Enables the regulator of VCC in the name of another device. */
static struct regulator *share_supply(struct kunit *test)
{
	struct fixture *fixture = test->priv;
	struct regulator *other = devm_regulator_get(&fixture->providers->dev, "shared");

	KUNIT_ASSERT_NOT_ERR_OR_NULL(test, other);
	KUNIT_ASSERT_EQ(test, regulator_enable(other), 0);

	return other;
}

/* A shared supply needs no off time while it stays on, and all of it once it goes off. */
static void off_time_counts_from_the_last_user(struct kunit *test)
{
	struct regulator *other;

	monitor_lvds_test_probe(test, "external");
	other = share_supply(test);
	monitor_lvds_test_switch_on(test);
	monitor_lvds_test_switch_off(test);
	monitor_lvds_test_switch_on(test);
	EXPECT_DELAY(test, fall(PIN_VIDEO), rise(PIN_VIDEO), POWER_UP_US);

	monitor_lvds_test_switch_off(test);
	msleep(700);
	KUNIT_EXPECT_EQ(test, regulator_disable(other), 0);
	msleep(100);
	monitor_lvds_test_switch_on(test);
	EXPECT_DELAY(test, fall(PIN_VCC), rise(PIN_VCC), OFF_TIME_US);
}

/* Behind enable-gpios, the panel loses power even though the supply stays on. */
static void enable_gpio_alone_needs_the_off_time(struct kunit *test)
{
	struct regulator *other = share_supply(test);

	monitor_lvds_test_probe(test, "enable-gpio");
	monitor_lvds_test_switch_on(test);
	monitor_lvds_test_switch_off(test);
	monitor_lvds_test_switch_on(test);

	EXPECT_DELAY(test, fall(PIN_ENABLE), rise(PIN_ENABLE), OFF_TIME_US);
	KUNIT_EXPECT_EQ(test, regulator_disable(other), 0);
}

/* Runs a cycle whose video starts 120 ms after VCC. */
static void cycle_with_late_video(struct kunit *test)
{
	struct fixture *fixture = test->priv;

	drm_panel_prepare(fixture->panel);
	msleep(120);
	drm_panel_enable(fixture->panel);
	monitor_lvds_test_switch_off(test);
}

/* The driver cannot make the video start sooner, but it says so once for each panel. */
static void late_video_is_logged_once_per_panel(struct kunit *test)
{
	const char *warning = "from VCC to video, allowed 50000 us";

	monitor_lvds_test_probe(test, "en");
	cycle_with_late_video(test);
	cycle_with_late_video(test);
	KUNIT_EXPECT_EQ(test, monitor_lvds_test_count_logged(test, warning), 1);

	monitor_lvds_test_remove(test);
	monitor_lvds_test_probe(test, "pwm");
	cycle_with_late_video(test);
	KUNIT_EXPECT_EQ(test, monitor_lvds_test_count_logged(test, warning), 2);
}

static struct kunit_case sequence_cases[] = {
	KUNIT_CASE_PARAM(cycle_keeps_the_limits, datasheet_gen_params),
	KUNIT_CASE(only_the_rest_of_the_off_time_is_waited),
	KUNIT_CASE(first_off_time_counts_from_probe),
	KUNIT_CASE(enable_gpio_follows_the_supply),
	KUNIT_CASE(off_time_counts_from_restore),
	KUNIT_CASE(display_controller_may_sleep_last),
	KUNIT_CASE(off_time_counts_from_the_last_user),
	KUNIT_CASE(enable_gpio_alone_needs_the_off_time),
	KUNIT_CASE(late_video_is_logged_once_per_panel),
	{}
};

static struct kunit_suite sequence_suite = FIXTURE_SUITE("sequence", sequence_cases);

kunit_test_suite(sequence_suite);
