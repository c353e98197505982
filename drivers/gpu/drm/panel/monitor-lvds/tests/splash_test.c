// SPDX-License-Identifier: GPL-2.0-only
/* What the probe makes of the pins that the bootloader has left on. */

#include <linux/gpio/driver.h>

#include "fixture.h"

/* The bootloader's PWM has another period than the driver's. */
#define BOOT_PERIOD_NS 200000

static struct fakes *const fakes = &monitor_lvds_fakes;

/* Sets a pin high, and records no edge. */
static void leave_on(enum pin pin)
{
	monitor_lvds_pins.level[pin] = true;
}

static void leave_backlight_on(u64 duty_ns)
{
	leave_on(PIN_LED_VIN);
	leave_on(PIN_LED_EN);
	if (duty_ns > 0)
		leave_on(PIN_LED_PWM);

	fakes->pwm.period = BOOT_PERIOD_NS;
	fakes->pwm.duty_cycle = duty_ns;
	fakes->pwm.enabled = true;
}

static int brightness(struct kunit *test)
{
	return monitor_lvds_test_backlight(test)->props.brightness;
}

/* The driver neither switches the panel off first, nor waits for an off time. */
static void powered_panel_stays_powered(struct kunit *test)
{
	struct event modeset;

	leave_on(PIN_VCC);
	leave_on(PIN_ENABLE);
	monitor_lvds_test_probe(test, "enable-gpio");
	modeset = now("modeset");
	monitor_lvds_test_switch_on(test);

	KUNIT_EXPECT_EQ(test, monitor_lvds_pins.num_edges, 2);
	EXPECT_DELAY(test, modeset, rise(PIN_VIDEO), POWER_UP_US);
}

/* The probe changes nothing, and reports a level that gives the same duty of 55 %. */
static void splash_keeps_its_brightness(struct kunit *test)
{
	leave_on(PIN_VCC);
	leave_backlight_on(110000);
	monitor_lvds_test_probe(test, "vin-pwm-en");
	KUNIT_EXPECT_EQ(test, fakes->pwm.duty_cycle, 110000);

	KUNIT_EXPECT_EQ(test, monitor_lvds_test_write_brightness(test, brightness(test)), 0);
	KUNIT_EXPECT_EQ(test, fakes->pwm.duty_cycle, 550000);
	KUNIT_EXPECT_EQ(test, monitor_lvds_pins.num_edges, 0);
}

/* A bootloader may invert the duty where the device tree inverts the polarity. */
static void splash_may_have_the_other_polarity(struct kunit *test)
{
	leave_on(PIN_VCC);
	leave_backlight_on(180000);
	monitor_lvds_test_probe(test, "inverted");

	KUNIT_EXPECT_EQ(test, brightness(test), 1);
}

static void duty_of_zero_is_no_splash(struct kunit *test)
{
	leave_on(PIN_VCC);
	leave_backlight_on(0);
	monitor_lvds_test_probe(test, "vin-pwm-en");

	KUNIT_EXPECT_FALSE(test, is_on(PIN_LED_EN));
}

static void duty_above_the_period_is_full_brightness(struct kunit *test)
{
	leave_on(PIN_VCC);
	leave_backlight_on(BOOT_PERIOD_NS + 1000);
	monitor_lvds_test_probe(test, "vin-pwm-en");
	KUNIT_EXPECT_EQ(test, brightness(test), 255);

	monitor_lvds_test_switch_on(test);
	KUNIT_EXPECT_TRUE(test, is_on(PIN_LED_EN));
	KUNIT_EXPECT_EQ(test, fakes->pwm.duty_cycle, fakes->pwm.period);
}

/* An open-drain pin is on while it is an input. */
static void splash_behind_open_drain_pins_is_kept(struct kunit *test)
{
	leave_on(PIN_VCC);
	leave_on(PIN_ENABLE);
	leave_on(PIN_LED_EN);
	fakes->inputs = BIT(PIN_ENABLE) | BIT(PIN_LED_EN);
	monitor_lvds_test_probe(test, "open-drain");
	KUNIT_EXPECT_EQ(test, monitor_lvds_pins.num_edges, 0);

	monitor_lvds_test_remove(test);
	EXPECT_DELAY(test, fall(PIN_LED_EN), fall(PIN_ENABLE), BACKLIGHT_OFF_US);
}

/* Any other input counts as off. A pull-up may power the panel, so the delays still apply. */
static void splash_behind_an_input_ends_in_order(struct kunit *test)
{
	leave_on(PIN_VCC);
	leave_on(PIN_ENABLE);
	fakes->inputs = BIT(PIN_ENABLE);
	leave_backlight_on(100000);
	monitor_lvds_test_probe(test, "everything");
	EXPECT_DELAY(test, fall(PIN_LED_EN), fall(PIN_ENABLE), BACKLIGHT_OFF_US);

	monitor_lvds_test_switch_on(test);
	EXPECT_DELAY(test, fall(PIN_ENABLE), rise(PIN_ENABLE), OFF_TIME_US);
}

/* The 74HC595 is such a controller. From Linux 6.19, gpiolib warns if it is asked. */
static void gpio_controller_may_not_know_directions(struct kunit *test)
{
	fakes->gpio_chip->get_direction = NULL;
	leave_on(PIN_VCC);
	leave_on(PIN_ENABLE);
	leave_backlight_on(100000);
	monitor_lvds_test_probe(test, "everything");
	KUNIT_EXPECT_EQ(test, monitor_lvds_pins.num_edges, 0);

	monitor_lvds_test_remove(test);
	EXPECT_ALL_OFF(test);
	KUNIT_EXPECT_FALSE(test, logged(test, "WARNING:"));
}

/* The supply may feed something else too, so only the control pins go off at probe. */
static void backlight_of_an_unpowered_panel_goes_off(struct kunit *test)
{
	leave_backlight_on(100000);
	monitor_lvds_test_probe(test, "vin-pwm-en");
	KUNIT_EXPECT_FALSE(test, is_on(PIN_LED_EN));
	KUNIT_EXPECT_FALSE(test, is_on(PIN_LED_PWM));
	KUNIT_EXPECT_TRUE(test, is_on(PIN_LED_VIN));

	monitor_lvds_test_remove(test);
	EXPECT_ALL_OFF(test);
}

/* Without control pins, nothing else can switch that backlight off. */
static void supply_that_is_the_only_control_goes_off(struct kunit *test)
{
	leave_on(PIN_LED_VIN);
	monitor_lvds_test_probe(test, "vin");

	EXPECT_ALL_OFF(test);
}

static const char *const nodes_with_control_pins[] = { "vin-pwm-en", "vin-pwm", "vin-en" };

KUNIT_ARRAY_PARAM(control_pins, nodes_with_control_pins, describe_node);

static void backlight_supply_is_kept_until_the_first_power_down(struct kunit *test)
{
	leave_on(PIN_LED_VIN);
	monitor_lvds_test_probe(test, node_param(test));
	monitor_lvds_test_switch_on(test);
	KUNIT_EXPECT_FALSE(test, fall(PIN_LED_VIN).happened);

	monitor_lvds_test_switch_off(test);
	EXPECT_ALL_OFF(test);
}

static struct kunit_case splash_cases[] = {
	KUNIT_CASE(powered_panel_stays_powered),
	KUNIT_CASE(splash_keeps_its_brightness),
	KUNIT_CASE(splash_may_have_the_other_polarity),
	KUNIT_CASE(duty_of_zero_is_no_splash),
	KUNIT_CASE(duty_above_the_period_is_full_brightness),
	KUNIT_CASE(splash_behind_open_drain_pins_is_kept),
	KUNIT_CASE(splash_behind_an_input_ends_in_order),
	KUNIT_CASE(gpio_controller_may_not_know_directions),
	KUNIT_CASE(backlight_of_an_unpowered_panel_goes_off),
	KUNIT_CASE(supply_that_is_the_only_control_goes_off),
	KUNIT_CASE_PARAM(backlight_supply_is_kept_until_the_first_power_down,
			 control_pins_gen_params),
	{}
};

static struct kunit_suite splash_suite = FIXTURE_SUITE("splash", splash_cases);

kunit_test_suite(splash_suite);
