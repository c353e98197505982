// SPDX-License-Identifier: GPL-2.0-only
/* Shutdown, removal, and display controllers that call the panel in a wrong order. */

#include <linux/delay.h>
#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/of.h>

#include "fixture.h"

static void controller_shuts_down_first(struct kunit *test)
{
	monitor_lvds_test_switch_off(test);
	monitor_lvds_test_shut_down(test);
}

/* The controller's late calls change nothing, and nothing powers the panel again. */
static void controller_shuts_down_last(struct kunit *test)
{
	monitor_lvds_test_shut_down(test);
	monitor_lvds_test_switch_off(test);
	monitor_lvds_test_modeset(test);
}

/**
 * struct ending - A way in which the life of an enabled panel ends.
 * @name: The name of the case.
 * @run: Makes the calls.
 */
struct ending {
	const char *name;
	void (*run)(struct kunit *test);
};

static const struct ending endings[] = {
	{ "controller shuts down first", controller_shuts_down_first },
	{ "controller shuts down last", controller_shuts_down_last },
	{ "controller never shuts down", monitor_lvds_test_shut_down },
	{ "panel is removed", monitor_lvds_test_remove },
};

static void describe_ending(const struct ending *ending, char *text)
{
	strscpy(text, ending->name, KUNIT_PARAM_DESC_SIZE);
}

KUNIT_ARRAY_PARAM(ending, endings, describe_ending);

/* The backlight is switched once, VCC follows after its delay, and nothing is logged. */
static void panel_goes_off_in_order(struct kunit *test)
{
	const struct ending *ending = test->param_value;

	monitor_lvds_test_probe(test, "external");
	monitor_lvds_test_switch_on(test);
	monitor_lvds_test_clear_log(test);
	monitor_lvds_fakes.backlight_updates = 0;

	ending->run(test);

	EXPECT_ALL_OFF(test);
	EXPECT_DELAY(test, fall(PIN_EXTERNAL_BACKLIGHT), fall(PIN_VCC), BACKLIGHT_OFF_US);
	KUNIT_EXPECT_EQ(test, monitor_lvds_fakes.backlight_updates, 1);
	KUNIT_EXPECT_FALSE(test, logged(test, TEST_PANEL_NAME));
	KUNIT_EXPECT_FALSE(test, logged(test, "unbalanced"));
}

enum call {
	CALL_PREPARE,
	CALL_ENABLE,
	CALL_DISABLE,
	CALL_UNPREPARE,
	NUM_CALLS
};

/* Newer DRM cores drop a call that does not fit the panel's state. */
static void call_through_core(struct drm_panel *panel, enum call call)
{
	if (call == CALL_PREPARE)
		drm_panel_prepare(panel);
	else if (call == CALL_ENABLE)
		drm_panel_enable(panel);
	else if (call == CALL_DISABLE)
		drm_panel_disable(panel);
	else
		drm_panel_unprepare(panel);
}

/* Older DRM cores pass on every call. */
static void call_directly(struct drm_panel *panel, enum call call)
{
	if (call == CALL_PREPARE)
		panel->funcs->prepare(panel);
	else if (call == CALL_ENABLE)
		panel->funcs->enable(panel);
	else if (call == CALL_DISABLE)
		panel->funcs->disable(panel);
	else
		panel->funcs->unprepare(panel);
}

#define RUNS_OF_THREE_CALLS (NUM_CALLS * NUM_CALLS * NUM_CALLS)
#define RUNS_OF_FOUR_CALLS (NUM_CALLS * RUNS_OF_THREE_CALLS)

/*
 * Makes a series of calls in which every run of four calls occurs once (a de
 * Bruijn sequence), and then switches the panel off. A run is a number with one
 * digit in base NUM_CALLS for each call. Always taking the highest call that
 * gives a new run reaches them all.
 *
 * On a real clock that would take too long, so the runs have three calls there.
 */
static void call_in_every_order(struct kunit *test,
				void (*make_call)(struct drm_panel *panel, enum call call))
{
	struct drm_panel *panel = monitor_lvds_test_probe(test, "everything");
	DECLARE_BITMAP(seen, RUNS_OF_FOUR_CALLS) = {};
	int num_runs = RUNS_OF_THREE_CALLS;
	int count, call, run = 0;

	if (monitor_lvds_clock_is_exact())
		num_runs = RUNS_OF_FOUR_CALLS;

	for (count = 0; count < num_runs; count++) {
		run = run * NUM_CALLS % num_runs;
		call = NUM_CALLS - 1;
		while (call > 0 && test_bit(run + call, seen))
			call--;
		run += call;
		KUNIT_ASSERT_FALSE(test, __test_and_set_bit(run, seen));

		make_call(panel, call);

		/* Let the backlight come on after some enables, but not after others. */
		if (call == CALL_ENABLE && count % 2 == 0)
			msleep(BACKLIGHT_ON_US / USEC_PER_MSEC + 20);
	}

	make_call(panel, CALL_DISABLE);
	make_call(panel, CALL_UNPREPARE);
}

static void any_order_through_the_core_is_safe(struct kunit *test)
{
	call_in_every_order(test, call_through_core);

	EXPECT_ALL_OFF(test);
	EXPECT_NO_ERROR(test, monitor_lvds_test_cycle_error(test));
}

static void any_order_of_direct_calls_is_safe(struct kunit *test)
{
	call_in_every_order(test, call_directly);

	EXPECT_ALL_OFF(test);
	EXPECT_NO_ERROR(test, monitor_lvds_test_cycle_error(test));
}

/* NXP's Linux 6.6 adds this link for every panel, and shows no picture if that fails. */
static void controller_can_link_to_the_panel(struct kunit *test)
{
	struct drm_panel *panel = monitor_lvds_test_probe(test, "external");
	struct platform_device *controller;
	struct device_link *link;

	controller = platform_device_register_simple("test-controller", PLATFORM_DEVID_NONE,
						     NULL, 0);
	KUNIT_ASSERT_NOT_ERR_OR_NULL(test, controller);

	link = device_link_add(&controller->dev, panel->dev, DL_FLAG_STATELESS);
	KUNIT_EXPECT_NOT_NULL(test, link);
	if (link)
		device_link_del(link);

	platform_device_unregister(controller);
}

#if defined(CONFIG_MODULE_UNLOAD) && !IS_BUILTIN(CONFIG_DRM_PANEL_MONITOR_LVDS)
#define DRIVER_CAN_BE_UNLOADED

static u32 no_functions(struct i2c_adapter *adapter)
{
	return 0;
}

/* A bridge on I2C holds the module while it is bound, even if it was bound before the panel. */
static void i2c_bridge_holds_the_module(struct kunit *test)
{
	static const struct i2c_algorithm no_transfers = { .functionality = no_functions };
	struct i2c_adapter *adapter = kunit_kzalloc(test, sizeof(*adapter), GFP_KERNEL);
	struct i2c_client *bridge;
	struct module *module;
	int references;

	KUNIT_ASSERT_NOT_NULL(test, adapter);
	strscpy(adapter->name, "monitor-lvds-test", sizeof(adapter->name));
	adapter->algo = &no_transfers;
	KUNIT_ASSERT_EQ(test, i2c_add_adapter(adapter), 0);
	bridge = i2c_new_dummy_device(adapter, 0x2c);
	KUNIT_ASSERT_NOT_ERR_OR_NULL(test, bridge);
	bridge->dev.of_node = monitor_lvds_test_node("bridge");

	module = monitor_lvds_test_probe(test, "connected")->dev->driver->owner;
	references = module_refcount(module);
	device_release_driver(&bridge->dev);
	KUNIT_EXPECT_EQ(test, module_refcount(module), references - 1);
	KUNIT_EXPECT_EQ(test, device_attach(&bridge->dev), 1);
	KUNIT_EXPECT_EQ(test, module_refcount(module), references);
	device_release_driver(&bridge->dev);

	of_node_put(bridge->dev.of_node);
	bridge->dev.of_node = NULL;
	i2c_del_adapter(adapter);
}
#endif

static struct kunit_case lifetime_cases[] = {
	KUNIT_CASE_PARAM(panel_goes_off_in_order, ending_gen_params),
	KUNIT_CASE(any_order_through_the_core_is_safe),
	KUNIT_CASE(any_order_of_direct_calls_is_safe),
	KUNIT_CASE(controller_can_link_to_the_panel),
#ifdef DRIVER_CAN_BE_UNLOADED
	KUNIT_CASE(i2c_bridge_holds_the_module),
#endif
	{}
};

static struct kunit_suite lifetime_suite = FIXTURE_SUITE("lifetime", lifetime_cases);

kunit_test_suite(lifetime_suite);
