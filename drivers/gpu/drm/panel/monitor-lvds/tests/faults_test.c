// SPDX-License-Identifier: GPL-2.0-only
/* Supplies, GPIOs, PWMs and backlights that fail, or that another driver holds. */

#include <linux/delay.h>
#include <linux/regulator/consumer.h>

#include "fixture.h"

static struct fakes *const fakes = &monitor_lvds_fakes;

/* The backlight stays off, and the supply is released again. */
static void failed_prepare_leaves_everything_off(struct kunit *test)
{
	monitor_lvds_test_probe(test, "enable-gpio");
	fakes->stuck = BIT(PIN_ENABLE);
	monitor_lvds_test_modeset(test);
	EXPECT_ALL_OFF(test);
	monitor_lvds_test_switch_off(test);

	fakes->stuck = 0;
	EXPECT_NO_ERROR(test, monitor_lvds_test_cycle_error(test));
	KUNIT_EXPECT_FALSE(test, logged(test, "unbalanced"));
}

/**
 * struct backlight_fault - A pin of the backlight that fails to go on.
 * @name: The property that the driver's log must name.
 * @node: The name of the panel's node.
 * @pin: The pin.
 */
struct backlight_fault {
	const char *name;
	const char *node;
	enum pin pin;
};

static const struct backlight_fault backlight_faults[] = {
	{ "backlight-supply:", "vin-pwm-en", PIN_LED_VIN },
	{ "pwms:", "vin-pwm-en", PIN_LED_PWM },
	{ "backlight-enable-gpios:", "vin-pwm-en", PIN_LED_EN },
	{ "backlight:", "external", PIN_EXTERNAL_BACKLIGHT },
};

static void describe_backlight_fault(const struct backlight_fault *fault, char *text)
{
	strscpy(text, fault->name, KUNIT_PARAM_DESC_SIZE);
}

KUNIT_ARRAY_PARAM(backlight_fault, backlight_faults, describe_backlight_fault);

/* Enables a panel whose backlight fails, and then lets the pin work again. */
static void fail_backlight_once(struct kunit *test)
{
	const struct backlight_fault *fault = test->param_value;
	struct drm_panel *panel = monitor_lvds_test_probe(test, fault->node);
	int waited_ms;

	drm_panel_prepare(panel);
	fakes->stuck = BIT(fault->pin);
	drm_panel_enable(panel);

	for (waited_ms = 0; waited_ms < 2000 && !logged(test, fault->name); waited_ms += 50)
		msleep(50);
	KUNIT_ASSERT_TRUE(test, logged(test, fault->name));

	fakes->stuck = 0;
}

static void write_to_brightness_tries_again(struct kunit *test)
{
	struct fixture *fixture = test->priv;

	fail_backlight_once(test);
	KUNIT_EXPECT_FALSE(test, is_on(fixture->backlight_pin));

	KUNIT_EXPECT_EQ(test, monitor_lvds_test_write_brightness(test, 1), 0);
	KUNIT_EXPECT_TRUE(test, is_on(fixture->backlight_pin));
}

static void write_to_bl_power_tries_again(struct kunit *test)
{
	struct fixture *fixture = test->priv;

	fail_backlight_once(test);

	KUNIT_EXPECT_EQ(test, monitor_lvds_test_write_bl_power(test, BL_POWER_OFF), 0);
	KUNIT_EXPECT_EQ(test, monitor_lvds_test_write_bl_power(test, BL_POWER_ON), 0);
	KUNIT_EXPECT_TRUE(test, is_on(fixture->backlight_pin));
}

/* Runs one cycle, at the end of which @pin refuses to go off. */
static void fail_to_switch_off(struct kunit *test, enum pin pin)
{
	monitor_lvds_test_switch_on(test);
	fakes->stuck = BIT(pin);
	monitor_lvds_test_switch_off(test);
	fakes->stuck = 0;
}

/* The next cycle does not enable the supply a second time, so it can switch it off. */
static void stuck_supply_goes_off_in_the_next_cycle(struct kunit *test)
{
	monitor_lvds_test_probe(test, "external");
	fail_to_switch_off(test, PIN_VCC);
	KUNIT_EXPECT_TRUE(test, logged(test, "power-supply: cannot switch off"));

	EXPECT_NO_ERROR(test, monitor_lvds_test_cycle_error(test));
}

/**
 * struct chain - A regulator of VCC that has another regulator as its input.
 * @node: The name of the panel's node.
 * @regulator: The node of a fixed regulator to add, or NULL.
 * @input: The pin of the input.
 */
struct chain {
	const char *node;
	const char *regulator;
	enum pin input;
};

static const struct chain chains[] = {
	{ "behind-wire", "wire", PIN_VCC },
	{ "behind-switch", "switch", PIN_VCC },
	{ "behind-pmic", NULL, PIN_LED_VIN },
};

static void describe_chain(const struct chain *chain, char *text)
{
	strscpy(text, chain->node, KUNIT_PARAM_DESC_SIZE);
}

KUNIT_ARRAY_PARAM(chain, chains, describe_chain);

/*
 * The regulator core leaks its own reference to an input that fails to go off.
 * The driver says so once, keeps its own count right, and goes on working.
 */
static void stuck_input_is_logged_once(struct kunit *test)
{
	const struct chain *chain = test->param_value;

	if (chain->regulator)
		monitor_lvds_test_add_regulator(test, chain->regulator);
	monitor_lvds_test_probe(test, chain->node);
	fail_to_switch_off(test, chain->input);

	monitor_lvds_test_switch_on(test);
	KUNIT_EXPECT_TRUE(test, is_on(PIN_VCC));
	KUNIT_EXPECT_TRUE(test, is_on(PIN_EXTERNAL_BACKLIGHT));
	monitor_lvds_test_switch_off(test);
	monitor_lvds_test_remove(test);

	KUNIT_EXPECT_EQ(test, monitor_lvds_test_count_logged(test, "cannot switch off"), 1);
	KUNIT_EXPECT_TRUE(test, logged(test, "power-supply: cannot switch off its input"));
	KUNIT_EXPECT_FALSE(test, logged(test, "unbalanced"));

	/* Drop the leaked reference, or the core would warn when the regulator is removed. */
	KUNIT_EXPECT_EQ(test, regulator_disable(monitor_lvds_test_input_of_vcc(test)), 0);
	EXPECT_ALL_OFF(test);
}

static const struct chain fixed_chains[] = {
	{ "behind-wire", "wire", PIN_VCC },
	{ "behind-switch", "switch", PIN_VCC },
};

KUNIT_ARRAY_PARAM(fixed_chain, fixed_chains, describe_chain);

static void input_may_be_held_exclusively(struct kunit *test)
{
	const struct chain *chain = test->param_value;
	struct fixture *fixture = test->priv;
	struct regulator *exclusive;

	exclusive = devm_regulator_get_exclusive(&fixture->providers->dev, "shared");
	KUNIT_ASSERT_NOT_ERR_OR_NULL(test, exclusive);
	monitor_lvds_test_add_regulator(test, chain->regulator);

	KUNIT_ASSERT_NOT_NULL(test, monitor_lvds_test_try_probe(test, chain->node));
	EXPECT_ALL_OFF(test);
	EXPECT_NO_ERROR(test, monitor_lvds_test_cycle_error(test));
	EXPECT_NO_ERROR(test, monitor_lvds_test_cycle_error(test));
}

/* Probes a panel and runs one cycle, during which the @nth call to a provider fails. */
static void cycle_with_failure(struct kunit *test, const char *node, int nth)
{
	monitor_lvds_test_remove(test);
	monitor_lvds_test_clear_log(test);
	monitor_lvds_pins.num_edges = 0;
	fakes->failed = NULL;
	fakes->failed_state_read = false;
	fakes->fail_in = nth;

	if (monitor_lvds_test_try_probe(test, node)) {
		monitor_lvds_test_switch_on(test);
		monitor_lvds_test_switch_off(test);
	}

	fakes->fail_in = 0;
}

static const char *const fully_wired_nodes[] = { "everything", "enable-gpio" };

KUNIT_ARRAY_PARAM(fully_wired, fully_wired_nodes, describe_node);

/* No failure leaves power on, goes unnamed in the log, or spoils the next cycle. */
static void any_call_may_fail(struct kunit *test)
{
	struct fixture *fixture = test->priv;
	const char *node = node_param(test);
	int nth = 0;

	do {
		nth++;
		cycle_with_failure(test, node, nth);
		KUNIT_EXPECT_STREQ_MSG(test, monitor_lvds_pin_left_on(), "", "call %d", nth);

		/* The regulator core reads the state for itself too, and ignores a failure. */
		if (fakes->failed && !fakes->failed_state_read)
			KUNIT_EXPECT_TRUE_MSG(test, logged(test, fakes->failed), "call %d", nth);

		if (!fixture->panel) {
			monitor_lvds_test_remove(test);
			monitor_lvds_test_probe(test, node);
		}
		KUNIT_EXPECT_STREQ_MSG(test, monitor_lvds_test_cycle_error(test), "",
				       "call %d", nth);
		KUNIT_EXPECT_FALSE_MSG(test, logged(test, "unbalanced"), "call %d", nth);
	} while (fakes->failed);

	KUNIT_EXPECT_GT(test, nth, 10);
}

static struct kunit_case faults_cases[] = {
	KUNIT_CASE(failed_prepare_leaves_everything_off),
	KUNIT_CASE_PARAM(write_to_brightness_tries_again, backlight_fault_gen_params),
	KUNIT_CASE_PARAM(write_to_bl_power_tries_again, backlight_fault_gen_params),
	KUNIT_CASE(stuck_supply_goes_off_in_the_next_cycle),
	KUNIT_CASE_PARAM(stuck_input_is_logged_once, chain_gen_params),
	KUNIT_CASE_PARAM(input_may_be_held_exclusively, fixed_chain_gen_params),
	KUNIT_CASE_PARAM(any_call_may_fail, fully_wired_gen_params),
	{}
};

static struct kunit_suite faults_suite = FIXTURE_SUITE("faults", faults_cases);

kunit_test_suite(faults_suite);
