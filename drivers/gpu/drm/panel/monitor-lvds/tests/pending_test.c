// SPDX-License-Identifier: GPL-2.0-only
/*
 * The panel's own backlight while it is pending: the video has started, enable
 * has returned, and a timer is running for the backlight's delay.
 */

#include <linux/delay.h>

#include "../monitor-lvds.h"
#include "fixture.h"

/* Leaves a panel 100 ms into the delay of its backlight. */
static struct drm_panel *make_pending(struct kunit *test)
{
	struct drm_panel *panel = monitor_lvds_test_probe(test, "pwm-en");

	monitor_lvds_test_modeset(test);
	msleep(100);

	return panel;
}

/*
 * Waits until the backlight's delay has passed. A busy machine may have been
 * late to cancel the backlight, so on a real clock it need only be off now.
 */
static bool backlight_stays_off(void)
{
	msleep(BACKLIGHT_ON_US / USEC_PER_MSEC + 20);

	if (monitor_lvds_clock_is_exact())
		return !rise(PIN_LED_EN).happened;

	return !is_on(PIN_LED_EN);
}

static void enable_does_not_wait(struct kunit *test)
{
	monitor_lvds_test_probe(test, "pwm-en");
	monitor_lvds_test_modeset(test);
	EXPECT_DELAY(test, rise(PIN_VIDEO), now("return from enable"), 0);

	monitor_lvds_test_wait_for_backlight(test);
	EXPECT_DELAY(test, rise(PIN_VIDEO), rise(PIN_LED_EN), BACKLIGHT_ON_US);
}

/* The backlight has not been on, so there is no backlight-off delay either. */
static void switching_off_cancels_at_once(struct kunit *test)
{
	struct event request;

	make_pending(test);
	request = now("request to switch off");
	monitor_lvds_test_switch_off(test);

	EXPECT_DELAY(test, request, fall(PIN_VCC), 0);
	KUNIT_EXPECT_TRUE(test, backlight_stays_off());
}

/* VCC stays on here, so it is not the lack of power that keeps the backlight off. */
static void disable_cancels(struct kunit *test)
{
	drm_panel_disable(make_pending(test));

	KUNIT_EXPECT_TRUE(test, backlight_stays_off());
}

static void shutdown_cancels(struct kunit *test)
{
	make_pending(test);
	monitor_lvds_test_shut_down(test);

	KUNIT_EXPECT_TRUE(test, backlight_stays_off());
}

static void removal_cancels(struct kunit *test)
{
	make_pending(test);
	monitor_lvds_test_remove(test);

	KUNIT_EXPECT_TRUE(test, backlight_stays_off());
}

/* The backlight comes on after the sleep, and complete does not wait for it. */
static void sleep_postpones(struct kunit *test)
{
	struct device *dev = make_pending(test)->dev;
	const struct dev_pm_ops *pm = dev->driver->pm;
	struct event complete;

	KUNIT_EXPECT_EQ(test, pm->prepare(dev), 0);
	KUNIT_EXPECT_EQ(test, pm->suspend(dev), 0);
	KUNIT_EXPECT_TRUE(test, backlight_stays_off());
	KUNIT_EXPECT_EQ(test, pm->resume(dev), 0);

	complete = now("call of complete");
	pm->complete(dev);
	EXPECT_DELAY(test, complete, now("return from complete"), 0);

	monitor_lvds_test_wait_for_backlight(test);
	EXPECT_DELAY(test, complete, rise(PIN_LED_EN), BACKLIGHT_ON_US);
}

static void brightness_does_not_shorten_the_delay(struct kunit *test)
{
	make_pending(test);
	KUNIT_EXPECT_EQ(test, monitor_lvds_test_write_brightness(test, 1), 0);
	monitor_lvds_test_wait_for_backlight(test);

	EXPECT_DELAY(test, rise(PIN_VIDEO), rise(PIN_LED_EN), BACKLIGHT_ON_US);
}

/*
 * The timer of an earlier enable may have queued the work just before it was
 * cancelled. No call can cause that race at will, so queue the work directly.
 */
static void stale_work_does_not_shorten_the_delay(struct kunit *test)
{
	schedule_work(&to_monitor_lvds(make_pending(test))->backlight_work);
	monitor_lvds_test_wait_for_backlight(test);

	EXPECT_DELAY(test, rise(PIN_VIDEO), rise(PIN_LED_EN), BACKLIGHT_ON_US);
}

static void second_enable_begins_the_delay_again(struct kunit *test)
{
	struct drm_panel *panel = make_pending(test);
	struct event enable;

	drm_panel_disable(panel);
	enable = now("second enable");
	drm_panel_enable(panel);
	monitor_lvds_test_wait_for_backlight(test);

	EXPECT_DELAY(test, enable, rise(PIN_LED_EN), BACKLIGHT_ON_US);
}

#ifdef HAVE_PANEL_ENABLED
static int follower_enabled(struct drm_panel_follower *follower)
{
	return 0;
}

/* The DRM core promises a follower that the backlight is on, so enable must wait. */
static void follower_finds_the_backlight_on(struct kunit *test)
{
	static const struct drm_panel_follower_funcs funcs = { .panel_enabled = follower_enabled };
	struct drm_panel *panel = monitor_lvds_test_probe(test, "pwm-en");
	struct drm_panel_follower follower = { .funcs = &funcs };

	list_add(&follower.list, &panel->followers);
	monitor_lvds_test_modeset(test);
	list_del(&follower.list);

	EXPECT_DELAY(test, rise(PIN_VIDEO), rise(PIN_LED_EN), BACKLIGHT_ON_US);
}
#endif

static struct kunit_case pending_cases[] = {
	KUNIT_CASE(enable_does_not_wait),
	KUNIT_CASE(switching_off_cancels_at_once),
	KUNIT_CASE(disable_cancels),
	KUNIT_CASE(shutdown_cancels),
	KUNIT_CASE(removal_cancels),
	KUNIT_CASE(sleep_postpones),
	KUNIT_CASE(brightness_does_not_shorten_the_delay),
	KUNIT_CASE(stale_work_does_not_shorten_the_delay),
	KUNIT_CASE(second_enable_begins_the_delay_again),
#ifdef HAVE_PANEL_ENABLED
	KUNIT_CASE(follower_finds_the_backlight_on),
#endif
	{}
};

static struct kunit_suite pending_suite = FIXTURE_SUITE("pending", pending_cases);

kunit_test_suite(pending_suite);
