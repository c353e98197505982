// SPDX-License-Identifier: GPL-2.0-only
/* The wait from video to light, which holds nobody up. On the G185BGE it is 430 ms. */

#include <linux/backlight.h>
#include <linux/delay.h>

#include "../monitor-lvds.h"
#include "fixture.h"

#define WAIT_US 430000

struct light {
	const char *node;
	enum pin pin;
};

static const struct light lights[] = { { "g185bge", PIN_EXTERNAL }, { "pwm-en", PIN_LED_EN } };

static void describe_light(const struct light *light, char *text)
{
	strscpy(text, light->node, KUNIT_PARAM_DESC_SIZE);
}

KUNIT_ARRAY_PARAM(light, lights, describe_light);

static enum pin light_pin(struct kunit *test)
{
	return ((const struct light *)test->param_value)->pin;
}

/* Leaves the panel 100 ms into its wait. */
static struct monitor_lvds *start_waiting(struct kunit *test)
{
	const struct light *light = test->param_value;
	struct drm_panel *panel = monitor_lvds_test_probe(test, light->node);

	monitor_lvds_test_start(test);
	EXPECT_GAP(RISE(PIN_VIDEO), ktime_get_boottime(), 0);
	msleep(100);

	return to_monitor_lvds(panel);
}

static void expect_never_lit(struct kunit *test)
{
	int i;

	msleep(LIGHT_WAIT_MS);
	for (i = 0; i < monitor_lvds_fakes.num_edges; i++)
		KUNIT_EXPECT_NE(test, monitor_lvds_fakes.edges[i].pin, light_pin(test));
}

static void expect_lit_after(struct kunit *test, ktime_t video_at)
{
	msleep(LIGHT_WAIT_MS);
	EXPECT_GAP(video_at, RISE(light_pin(test)), WAIT_US);
}

/* A light that never came on costs no dark time either. */
static void blank_cancels(struct kunit *test)
{
	ktime_t asked;

	start_waiting(test);
	asked = ktime_get_boottime();
	monitor_lvds_test_off(test);
	EXPECT_GAP(asked, FALL(PIN_VCC), 0);
	expect_never_lit(test);
}

/* VCC is still up, so only the cancel keeps the light out. */
static void disable_cancels(struct kunit *test)
{
	drm_panel_disable(&start_waiting(test)->panel);
	expect_never_lit(test);
}

static void shutdown_cancels(struct kunit *test)
{
	struct device *dev = start_waiting(test)->dev;

	to_platform_driver(dev->driver)->shutdown(to_platform_device(dev));
	expect_never_lit(test);
}

static void removal_cancels(struct kunit *test)
{
	start_waiting(test);
	monitor_lvds_test_remove(test);
	expect_never_lit(test);
}

/* A pending light counts as lit, so it comes after the sleep, and complete does not wait. */
static void sleep_postpones(struct kunit *test)
{
	struct device *dev = start_waiting(test)->dev;
	const struct dev_pm_ops *pm = dev->driver->pm;
	ktime_t awake;

	KUNIT_EXPECT_EQ(test, pm->suspend(dev), 0);
	expect_never_lit(test);
	KUNIT_EXPECT_EQ(test, pm->resume(dev), 0);
	awake = ktime_get_boottime();
	pm->complete(dev);
	EXPECT_GAP(awake, ktime_get_boottime(), 0);
	expect_lit_after(test, awake);
}

static void brightness_does_not_hasten(struct kunit *test)
{
	struct backlight_device *device = start_waiting(test)->light.device;

	KUNIT_EXPECT_EQ(test, backlight_device_set_brightness(device, 1), 0);
	expect_lit_after(test, RISE(PIN_VIDEO));
}

/* As when the timer of an earlier wait had fired just before it was cancelled */
static void stale_work_does_not_hasten(struct kunit *test)
{
	schedule_work(&start_waiting(test)->light_work);
	expect_lit_after(test, RISE(PIN_VIDEO));
}

static void second_enable_waits_afresh(struct kunit *test)
{
	struct drm_panel *panel = &start_waiting(test)->panel;
	ktime_t enabled;

	drm_panel_disable(panel);
	enabled = ktime_get_boottime();
	drm_panel_enable(panel);
	expect_lit_after(test, enabled);
}

#ifdef HAVE_PANEL_ENABLED
static int note_enabled(struct drm_panel_follower *follower)
{
	return 0;
}

static void follower_finds_the_light_on(struct kunit *test)
{
	static const struct drm_panel_follower_funcs funcs = { .panel_enabled = note_enabled };
	const struct light *light = test->param_value;
	struct drm_panel *panel = monitor_lvds_test_probe(test, light->node);
	struct drm_panel_follower follower = { .funcs = &funcs };

	list_add(&follower.list, &panel->followers);
	monitor_lvds_test_start(test);
	list_del(&follower.list);

	KUNIT_EXPECT_TRUE(test, monitor_lvds_fakes.level[light->pin]);
	EXPECT_GAP(RISE(PIN_VIDEO), RISE(light->pin), WAIT_US);
}
#endif

static struct kunit_case pending_cases[] = {
	KUNIT_CASE_PARAM(blank_cancels, light_gen_params),
	KUNIT_CASE_PARAM(disable_cancels, light_gen_params),
	KUNIT_CASE_PARAM(shutdown_cancels, light_gen_params),
	KUNIT_CASE_PARAM(removal_cancels, light_gen_params),
	KUNIT_CASE_PARAM(sleep_postpones, light_gen_params),
	KUNIT_CASE_PARAM(brightness_does_not_hasten, light_gen_params),
	KUNIT_CASE_PARAM(stale_work_does_not_hasten, light_gen_params),
	KUNIT_CASE_PARAM(second_enable_waits_afresh, light_gen_params),
#ifdef HAVE_PANEL_ENABLED
	KUNIT_CASE_PARAM(follower_finds_the_light_on, light_gen_params),
#endif
	{}
};

static struct kunit_suite pending_suite = FIXTURE_SUITE("pending", pending_cases);

kunit_test_suite(pending_suite);
