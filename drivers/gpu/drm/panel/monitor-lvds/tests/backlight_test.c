// SPDX-License-Identifier: GPL-2.0-only
/* The backlight's pins, its brightness and bl_power. */

#include <linux/delay.h>

#include "fixture.h"

static const struct pwm_state *const pwm = &monitor_lvds_fakes.pwm;

/**
 * struct wiring - A way to wire the panel's own backlight.
 * @node: The name of the panel's node.
 * @max_brightness: The highest level that the backlight offers.
 * @num_pins: The number of entries in @pins.
 * @pins: The backlight's pins, in the order in which they go on.
 */
struct wiring {
	const char *node;
	int max_brightness;
	int num_pins;
	enum pin pins[3];
};

static const struct wiring wirings[] = {
	{ "vin-pwm-en", 255, 3, { PIN_LED_VIN, PIN_LED_PWM, PIN_LED_EN } },
	{ "vin-pwm", 255, 2, { PIN_LED_VIN, PIN_LED_PWM } },
	{ "vin-en", 1, 2, { PIN_LED_VIN, PIN_LED_EN } },
	{ "pwm-en", 255, 2, { PIN_LED_PWM, PIN_LED_EN } },
	{ "vin", 1, 1, { PIN_LED_VIN } },
	{ "pwm", 255, 1, { PIN_LED_PWM } },
	{ "en", 1, 1, { PIN_LED_EN } },
};

static void describe_wiring(const struct wiring *wiring, char *text)
{
	strscpy(text, wiring->node, KUNIT_PARAM_DESC_SIZE);
}

KUNIT_ARRAY_PARAM(wiring, wirings, describe_wiring);

/* These nodes have one backlight of each kind. */
static const char *const kinds[] = { "external", "pwm-en" };

KUNIT_ARRAY_PARAM(kind, kinds, describe_node);

/* The order is supply, settling time, PWM, enable pin, and the reverse to switch off. */
static void pins_switch_in_order(struct kunit *test)
{
	const struct wiring *wiring = test->param_value;
	const enum pin *pins = wiring->pins;
	int i;

	monitor_lvds_test_probe(test, wiring->node);
	KUNIT_EXPECT_EQ(test, monitor_lvds_test_backlight(test)->props.max_brightness,
			wiring->max_brightness);
	monitor_lvds_test_switch_on(test);
	monitor_lvds_test_switch_off(test);

	KUNIT_EXPECT_EQ(test, monitor_lvds_pins.num_edges, 4 + 2 * wiring->num_pins);
	EXPECT_DELAY(test, rise(PIN_VIDEO), rise(pins[0]), BACKLIGHT_ON_US);
	for (i = 1; i < wiring->num_pins; i++) {
		u32 delay_us = pins[i - 1] == PIN_LED_VIN ? LED_VIN_SETTLE_US : 0;

		EXPECT_DELAY(test, rise(pins[i - 1]), rise(pins[i]), delay_us);
		EXPECT_DELAY(test, fall(pins[i]), fall(pins[i - 1]), delay_us);
	}
	EXPECT_DELAY(test, fall(pins[wiring->num_pins - 1]), fall(PIN_VIDEO), BACKLIGHT_OFF_US);
}

/* The G185BGE dims from 10 % to 100 %, at 1 kHz unless its node gives a period. */
static void brightness_sets_the_duty(struct kunit *test)
{
	monitor_lvds_test_probe(test, "vin-pwm-en");
	KUNIT_EXPECT_EQ(test, monitor_lvds_test_backlight(test)->props.scale,
			BACKLIGHT_SCALE_LINEAR);
	monitor_lvds_test_switch_on(test);
	KUNIT_EXPECT_EQ(test, pwm->period, 1000000);
	KUNIT_EXPECT_EQ(test, pwm->duty_cycle, 1000000);

	KUNIT_EXPECT_EQ(test, monitor_lvds_test_write_brightness(test, 1), 0);
	KUNIT_EXPECT_EQ(test, pwm->duty_cycle, 100000);
	KUNIT_EXPECT_EQ(test, monitor_lvds_test_write_brightness(test, 128), 0);
	KUNIT_EXPECT_EQ(test, pwm->duty_cycle, 550000);

	KUNIT_EXPECT_EQ(test, monitor_lvds_test_write_brightness(test, 0), 0);
	KUNIT_EXPECT_EQ(test, pwm->duty_cycle, 0);
	KUNIT_EXPECT_FALSE(test, is_on(PIN_LED_EN));
	KUNIT_EXPECT_FALSE(test, is_on(PIN_LED_VIN));
}

/* The CLAA185WA03 dims from 20 %. Its only pin keeps running at 0, so that it rests low. */
static void pwm_alone_keeps_running(struct kunit *test)
{
	monitor_lvds_test_probe(test, "ccfl-pwm");
	monitor_lvds_test_switch_on(test);

	KUNIT_EXPECT_EQ(test, monitor_lvds_test_write_brightness(test, 1), 0);
	KUNIT_EXPECT_EQ(test, pwm->duty_cycle, DIV_ROUND_UP_ULL(pwm->period, 5));

	KUNIT_EXPECT_EQ(test, monitor_lvds_test_write_brightness(test, 0), 0);
	KUNIT_EXPECT_EQ(test, pwm->duty_cycle, 0);
	KUNIT_EXPECT_TRUE(test, pwm->enabled);
}

/* A disabled PWM may rest low, which for an inverted one is full brightness. */
static void inverted_pwm_keeps_running(struct kunit *test)
{
	monitor_lvds_test_probe(test, "inverted");
	monitor_lvds_test_switch_on(test);

	KUNIT_EXPECT_EQ(test, monitor_lvds_test_write_brightness(test, 1), 0);
	KUNIT_EXPECT_EQ(test, pwm->duty_cycle, 100000);
	KUNIT_EXPECT_EQ(test, pwm->polarity, PWM_POLARITY_INVERSED);

	KUNIT_EXPECT_EQ(test, monitor_lvds_test_write_brightness(test, 0), 0);
	KUNIT_EXPECT_EQ(test, pwm->duty_cycle, 0);
	KUNIT_EXPECT_EQ(test, pwm->polarity, PWM_POLARITY_INVERSED);
	KUNIT_EXPECT_TRUE(test, pwm->enabled);
}

/* Not even an unblank, such as fbdev sends, switches it on. The brightness is kept for later. */
static void own_backlight_stays_off_without_video(struct kunit *test)
{
	struct drm_panel *panel = monitor_lvds_test_probe(test, "vin-pwm-en");
	struct backlight_device *backlight = monitor_lvds_test_backlight(test);

	KUNIT_EXPECT_EQ(test, monitor_lvds_test_write_brightness(test, 1), 0);
	backlight_enable(backlight);
	EXPECT_ALL_OFF(test);

	drm_panel_prepare(panel);
	backlight_enable(backlight);
	KUNIT_EXPECT_EQ(test, monitor_lvds_pins.num_edges, 1);

	drm_panel_enable(panel);
	monitor_lvds_test_wait_for_backlight(test);
	KUNIT_EXPECT_TRUE(test, is_on(PIN_LED_EN));
	KUNIT_EXPECT_EQ(test, pwm->duty_cycle, 100000);
}

/* The time for which the user has had the backlight off counts towards its delay. */
static void off_delay_counts_from_brightness_zero(struct kunit *test)
{
	monitor_lvds_test_probe(test, "vin-pwm-en");
	monitor_lvds_test_switch_on(test);
	KUNIT_EXPECT_EQ(test, monitor_lvds_test_write_brightness(test, 0), 0);
	msleep(30);
	monitor_lvds_test_switch_off(test);

	EXPECT_DELAY(test, fall(PIN_LED_EN), fall(PIN_VIDEO), BACKLIGHT_OFF_US);
}

/* The program that made the modeset goes straight on to unblank the backlight. */
static void unblank_after_modeset_is_not_early(struct kunit *test)
{
	struct fixture *fixture = test->priv;

	monitor_lvds_test_probe(test, node_param(test));
	monitor_lvds_test_modeset(test);
	KUNIT_EXPECT_EQ(test, monitor_lvds_test_write_bl_power(test, BL_POWER_ON), 0);
	KUNIT_EXPECT_EQ(test, backlight_enable(monitor_lvds_test_backlight(test)), 0);
	monitor_lvds_test_wait_for_backlight(test);

	KUNIT_EXPECT_FALSE(test, fall(fixture->backlight_pin).happened);
	EXPECT_DELAY(test, rise(PIN_VIDEO), rise(fixture->backlight_pin), BACKLIGHT_ON_US);
}

static void modeset_resets_bl_power(struct kunit *test)
{
	struct fixture *fixture = test->priv;

	monitor_lvds_test_probe(test, node_param(test));
	monitor_lvds_test_switch_on(test);
	KUNIT_EXPECT_EQ(test, monitor_lvds_test_write_bl_power(test, BL_POWER_OFF), 0);
	KUNIT_EXPECT_FALSE(test, is_on(fixture->backlight_pin));

	monitor_lvds_test_switch_off(test);
	monitor_lvds_test_switch_on(test);
	KUNIT_EXPECT_TRUE(test, is_on(fixture->backlight_pin));
}

/* Suspends and resumes a panel that stays enabled. Returns when the last callback began. */
static struct event sleep_and_wake(struct kunit *test)
{
	struct fixture *fixture = test->priv;
	struct device *dev = fixture->panel->dev;
	const struct dev_pm_ops *pm = dev->driver->pm;
	struct event complete;

	KUNIT_EXPECT_EQ(test, pm->prepare(dev), 0);
	KUNIT_EXPECT_EQ(test, pm->suspend(dev), 0);
	KUNIT_EXPECT_FALSE(test, is_on(fixture->backlight_pin));
	KUNIT_EXPECT_EQ(test, pm->resume(dev), 0);

	complete = now("call of complete");
	pm->complete(dev);

	return complete;
}

/* The video may have paused during the sleep, so the whole delay applies again. */
static void backlight_returns_after_sleep(struct kunit *test)
{
	struct fixture *fixture = test->priv;
	struct event complete;

	monitor_lvds_test_probe(test, node_param(test));
	monitor_lvds_test_switch_on(test);
	complete = sleep_and_wake(test);
	monitor_lvds_test_wait_for_backlight(test);

	EXPECT_DELAY(test, complete, rise(fixture->backlight_pin), BACKLIGHT_ON_US);
}

/* A sleep hook switches the backlight off before the sleep, and on straight after it. */
static void sleep_hook_may_write_bl_power(struct kunit *test)
{
	struct fixture *fixture = test->priv;
	struct event complete;

	monitor_lvds_test_probe(test, node_param(test));
	monitor_lvds_test_switch_on(test);
	KUNIT_EXPECT_EQ(test, monitor_lvds_test_write_bl_power(test, BL_POWER_OFF), 0);
	complete = sleep_and_wake(test);
	KUNIT_EXPECT_FALSE(test, is_on(fixture->backlight_pin));

	KUNIT_EXPECT_EQ(test, monitor_lvds_test_write_bl_power(test, BL_POWER_ON), 0);
	monitor_lvds_test_wait_for_backlight(test);
	EXPECT_DELAY(test, complete, rise(fixture->backlight_pin), BACKLIGHT_ON_US);
}

/* The same hook must not switch it on if the display controller has left the panel off. */
static void sleep_hook_cannot_switch_on_without_video(struct kunit *test)
{
	struct device *dev = monitor_lvds_test_probe(test, node_param(test))->dev;
	const struct dev_pm_ops *pm = dev->driver->pm;

	monitor_lvds_test_switch_on(test);
	KUNIT_EXPECT_EQ(test, monitor_lvds_test_write_bl_power(test, BL_POWER_OFF), 0);

	KUNIT_EXPECT_EQ(test, pm->prepare(dev), 0);
	monitor_lvds_test_switch_off(test);
	KUNIT_EXPECT_EQ(test, pm->suspend(dev), 0);
	KUNIT_EXPECT_EQ(test, pm->resume(dev), 0);
	pm->complete(dev);

	KUNIT_EXPECT_EQ(test, monitor_lvds_test_write_bl_power(test, BL_POWER_ON), 0);
	EXPECT_ALL_OFF(test);
}

/* A backlight that the user switched on by hand goes off before the panel gets power. */
static void external_backlight_goes_off_before_power_up(struct kunit *test)
{
	monitor_lvds_test_probe(test, "external");
	KUNIT_EXPECT_EQ(test, backlight_enable(monitor_lvds_test_backlight(test)), 0);
	monitor_lvds_test_switch_on(test);

	EXPECT_AT_LEAST(test, fall(PIN_EXTERNAL_BACKLIGHT), rise(PIN_VCC), 0);
}

static struct kunit_case backlight_cases[] = {
	KUNIT_CASE_PARAM(pins_switch_in_order, wiring_gen_params),
	KUNIT_CASE(brightness_sets_the_duty),
	KUNIT_CASE(pwm_alone_keeps_running),
	KUNIT_CASE(inverted_pwm_keeps_running),
	KUNIT_CASE(own_backlight_stays_off_without_video),
	KUNIT_CASE(off_delay_counts_from_brightness_zero),
	KUNIT_CASE_PARAM(unblank_after_modeset_is_not_early, kind_gen_params),
	KUNIT_CASE_PARAM(modeset_resets_bl_power, kind_gen_params),
	KUNIT_CASE_PARAM(backlight_returns_after_sleep, kind_gen_params),
	KUNIT_CASE_PARAM(sleep_hook_may_write_bl_power, kind_gen_params),
	KUNIT_CASE_PARAM(sleep_hook_cannot_switch_on_without_video, kind_gen_params),
	KUNIT_CASE(external_backlight_goes_off_before_power_up),
	{}
};

static struct kunit_suite backlight_suite = FIXTURE_SUITE("backlight", backlight_cases);

kunit_test_suite(backlight_suite);
