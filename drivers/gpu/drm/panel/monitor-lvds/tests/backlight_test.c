// SPDX-License-Identifier: GPL-2.0-only
/* The backlight that the panel drives itself. */

#include <linux/backlight.h>
#include <linux/delay.h>

#include "../monitor-lvds.h"
#include "fixture.h"

struct wiring {
	const char *node;
	int num_pins;
	/* In the order that they switch on */
	enum pin pins[3];
};

static const struct wiring wirings[] = {
	{ "vin-pwm-en", 3, { PIN_LED_VIN, PIN_LED_PWM, PIN_LED_EN } },
	{ "vin-pwm", 2, { PIN_LED_VIN, PIN_LED_PWM } },
	{ "vin-en", 2, { PIN_LED_VIN, PIN_LED_EN } },
	{ "pwm-en", 2, { PIN_LED_PWM, PIN_LED_EN } },
	{ "vin", 1, { PIN_LED_VIN } },
	{ "pwm", 1, { PIN_LED_PWM } },
	{ "en", 1, { PIN_LED_EN } },
};

static void describe_wiring(const struct wiring *wiring, char *text)
{
	strscpy(text, wiring->node, KUNIT_PARAM_DESC_SIZE);
}

KUNIT_ARRAY_PARAM(wiring, wirings, describe_wiring);

static struct backlight_device *probe_light(struct kunit *test, const char *node)
{
	struct monitor_lvds *lvds = to_monitor_lvds(monitor_lvds_test_probe(test, node));

	KUNIT_ASSERT_NOT_NULL(test, lvds->light.device);

	return lvds->light.device;
}

static void set_level(struct kunit *test, struct backlight_device *light, int level)
{
	KUNIT_EXPECT_EQ(test, backlight_device_set_brightness(light, level), 0);
}

/* Any subset goes supply, 10 ms, PWM, enable and back, inside the G185BGE's T5 and T6. */
static void subset_keeps_order(struct kunit *test)
{
	const struct wiring *wiring = test->param_value;
	struct backlight_device *light = probe_light(test, wiring->node);
	const enum pin *pins = wiring->pins;
	int i;

	KUNIT_EXPECT_EQ(test, light->props.max_brightness > 1, !!strstr(wiring->node, "pwm"));
	monitor_lvds_test_on(test);
	monitor_lvds_test_off(test);

	KUNIT_EXPECT_EQ(test, monitor_lvds_fakes.num_edges, 4 + 2 * wiring->num_pins);
	EXPECT_GAP(RISE(PIN_VIDEO), RISE(pins[0]), 430000);
	for (i = 1; i < wiring->num_pins; i++) {
		u32 gap_us = pins[i - 1] == PIN_LED_VIN ? 10000 : 0;

		EXPECT_GAP(RISE(pins[i - 1]), RISE(pins[i]), gap_us);
		EXPECT_GAP(FALL(pins[i]), FALL(pins[i - 1]), gap_us);
	}
	EXPECT_GAP(FALL(pins[wiring->num_pins - 1]), FALL(PIN_VIDEO), 70000);
}

static void expect_scale(struct kunit *test, const char *node, u32 min_percent)
{
	struct backlight_device *light = probe_light(test, node);
	const struct pwm_state *pwm = &monitor_lvds_fakes.pwm;
	u64 previous;
	int level;

	KUNIT_EXPECT_EQ(test, light->props.scale, BACKLIGHT_SCALE_LINEAR);
	monitor_lvds_test_on(test);

	set_level(test, light, 1);
	KUNIT_EXPECT_GE(test, pwm->duty_cycle * 100, pwm->period * min_percent);
	KUNIT_EXPECT_LT(test, (pwm->duty_cycle - 1) * 100, pwm->period * min_percent);

	for (level = 2; level <= light->props.max_brightness; level++) {
		previous = pwm->duty_cycle;
		set_level(test, light, level);
		KUNIT_EXPECT_GT(test, pwm->duty_cycle, previous);
	}
	KUNIT_EXPECT_EQ(test, pwm->duty_cycle, pwm->period);

	set_level(test, light, 0);
	KUNIT_EXPECT_EQ(test, pwm->duty_cycle, 0);
}

/* The G185BGE dims from 10 % to 100 %, at 1 kHz unless told otherwise. */
static void led_scale(struct kunit *test)
{
	expect_scale(test, "vin-pwm-en", 10);
	KUNIT_EXPECT_EQ(test, monitor_lvds_fakes.pwm.period, 1000000);
	KUNIT_EXPECT_FALSE(test, monitor_lvds_fakes.level[PIN_LED_EN]);
	KUNIT_EXPECT_FALSE(test, monitor_lvds_fakes.level[PIN_LED_VIN]);
}

/* The CLAA185WA03 dims from 20 %, and a lone PWM keeps running so that it rests low. */
static void ccfl_scale(struct kunit *test)
{
	expect_scale(test, "ccfl-pwm", 20);
	KUNIT_EXPECT_TRUE(test, monitor_lvds_fakes.pwm.enabled);
}

/* An inverted PWM keeps its polarity and duty, and is never left to float. */
static void inverted_polarity(struct kunit *test)
{
	const struct pwm_state *pwm = &monitor_lvds_fakes.pwm;

	expect_scale(test, "inverted", 10);
	KUNIT_EXPECT_EQ(test, pwm->polarity, PWM_POLARITY_INVERSED);
	KUNIT_EXPECT_TRUE(test, pwm->enabled);
}

/* Not even an unblank, as fbdev sends, lights a panel that is not enabled. */
static void writes_never_light_a_dark_panel(struct kunit *test)
{
	struct backlight_device *light = probe_light(test, "vin-pwm-en");
	struct fixture *fixture = test->priv;

	set_level(test, light, 1);
	backlight_enable(light);
	KUNIT_EXPECT_EQ(test, monitor_lvds_fakes.num_edges, 0);

	drm_panel_prepare(fixture->panel);
	backlight_enable(light);
	KUNIT_EXPECT_EQ(test, monitor_lvds_fakes.num_edges, 1);

	drm_panel_enable(fixture->panel);
	msleep(LIGHT_WAIT_MS);
	KUNIT_EXPECT_TRUE(test, monitor_lvds_fakes.level[PIN_LED_EN]);
	KUNIT_EXPECT_EQ(test, monitor_lvds_fakes.pwm.duty_cycle, 100000);
}

/* A light that the user put out has served that much of its wait. */
static void dark_time_counts_from_brightness_zero(struct kunit *test)
{
	struct backlight_device *light = probe_light(test, "vin-pwm-en");

	monitor_lvds_test_on(test);
	set_level(test, light, 0);
	msleep(30);
	monitor_lvds_test_off(test);

	EXPECT_GAP(FALL(PIN_LED_EN), FALL(PIN_VIDEO), 70000);
}

static void leave_converter_on(u64 duty_ns, enum pwm_polarity polarity)
{
	monitor_lvds_fakes.level[PIN_LED_VIN] = true;
	monitor_lvds_fakes.level[PIN_LED_PWM] = duty_ns;
	monitor_lvds_fakes.level[PIN_LED_EN] = true;
	monitor_lvds_fakes.pwm = (struct pwm_state) {
		.period = 200000, .duty_cycle = duty_ns, .polarity = polarity, .enabled = true,
	};
}

/* A converter left running over an unpowered panel is switched off at probe. */
static void bootloader_light_is_put_out(struct kunit *test)
{
	leave_converter_on(100000, PWM_POLARITY_NORMAL);
	probe_light(test, "vin-pwm-en");

	monitor_lvds_test_expect_all_off(test);
}

/* A splash is not touched, and its level is one that gives the same 55 % duty again. */
static void splash_keeps_its_level(struct kunit *test)
{
	struct backlight_device *light;

	monitor_lvds_fakes.level[PIN_VCC] = true;
	leave_converter_on(110000, PWM_POLARITY_NORMAL);
	light = probe_light(test, "vin-pwm-en");
	KUNIT_EXPECT_EQ(test, monitor_lvds_fakes.num_edges, 0);
	KUNIT_EXPECT_EQ(test, monitor_lvds_fakes.pwm.duty_cycle, 110000);

	set_level(test, light, light->props.brightness);
	KUNIT_EXPECT_EQ(test, monitor_lvds_fakes.num_edges, 0);
	KUNIT_EXPECT_EQ(test, monitor_lvds_fakes.pwm.duty_cycle, 550000);
}

/* A bootloader may invert the duty where the tree inverts the polarity. */
static void splash_with_other_polarity(struct kunit *test)
{
	monitor_lvds_fakes.level[PIN_VCC] = true;
	leave_converter_on(180000, PWM_POLARITY_NORMAL);

	KUNIT_EXPECT_EQ(test, probe_light(test, "inverted")->props.brightness, 1);
}

/* An enabled converter at zero duty is no splash. */
static void zero_duty_is_dark(struct kunit *test)
{
	monitor_lvds_fakes.level[PIN_VCC] = true;
	leave_converter_on(0, PWM_POLARITY_NORMAL);
	probe_light(test, "vin-pwm-en");

	KUNIT_EXPECT_FALSE(test, monitor_lvds_fakes.level[PIN_LED_EN]);
}

/* A duty above the period is full light, and no level beyond the scale. */
static void duty_read_back_is_clamped(struct kunit *test)
{
	struct backlight_device *light;

	monitor_lvds_fakes.level[PIN_VCC] = true;
	leave_converter_on(201000, PWM_POLARITY_NORMAL);
	light = probe_light(test, "vin-pwm-en");
	KUNIT_EXPECT_EQ(test, light->props.brightness, light->props.max_brightness);

	monitor_lvds_test_on(test);
	KUNIT_EXPECT_TRUE(test, monitor_lvds_fakes.level[PIN_LED_EN]);
	KUNIT_EXPECT_EQ(test, monitor_lvds_fakes.pwm.duty_cycle, monitor_lvds_fakes.pwm.period);
}

/* An open-drain pin is on while it is an input. */
static void splash_behind_open_drain_is_kept(struct kunit *test)
{
	monitor_lvds_fakes.level[PIN_VCC] = true;
	monitor_lvds_fakes.level[PIN_GATE] = true;
	monitor_lvds_fakes.level[PIN_LED_EN] = true;
	monitor_lvds_fakes.released = BIT(PIN_GATE) | BIT(PIN_LED_EN);
	probe_light(test, "open-drain");
	KUNIT_EXPECT_EQ(test, monitor_lvds_fakes.num_edges, 0);

	monitor_lvds_test_remove(test);
	EXPECT_GAP(FALL(PIN_LED_EN), FALL(PIN_GATE), 70000);
}

/* Any other input counts as off, but a pull may hold it on: the light goes first. */
static void splash_behind_floating_gate_ends_in_order(struct kunit *test)
{
	monitor_lvds_fakes.level[PIN_VCC] = true;
	monitor_lvds_fakes.level[PIN_GATE] = true;
	monitor_lvds_fakes.released = BIT(PIN_GATE);
	leave_converter_on(100000, PWM_POLARITY_NORMAL);
	probe_light(test, "everything");
	EXPECT_GAP(FALL(PIN_LED_EN), FALL(PIN_GATE), 70000);

	monitor_lvds_test_on(test);
	EXPECT_GAP(FALL(PIN_GATE), RISE(PIN_GATE), 600000);
}

static struct kunit_case backlight_cases[] = {
	KUNIT_CASE_PARAM(subset_keeps_order, wiring_gen_params),
	KUNIT_CASE(led_scale),
	KUNIT_CASE(ccfl_scale),
	KUNIT_CASE(inverted_polarity),
	KUNIT_CASE(writes_never_light_a_dark_panel),
	KUNIT_CASE(dark_time_counts_from_brightness_zero),
	KUNIT_CASE(bootloader_light_is_put_out),
	KUNIT_CASE(splash_keeps_its_level),
	KUNIT_CASE(splash_with_other_polarity),
	KUNIT_CASE(zero_duty_is_dark),
	KUNIT_CASE(duty_read_back_is_clamped),
	KUNIT_CASE(splash_behind_open_drain_is_kept),
	KUNIT_CASE(splash_behind_floating_gate_ends_in_order),
	{}
};

static struct kunit_suite backlight_suite = FIXTURE_SUITE("backlight", backlight_cases);

kunit_test_suite(backlight_suite);
