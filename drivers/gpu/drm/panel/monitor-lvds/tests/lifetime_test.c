// SPDX-License-Identifier: GPL-2.0-only
/* Shutdown, removal, stray calls and failing providers. All on the G185BGE. */

#include <linux/delay.h>
#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/regulator/consumer.h>

#include "fixture.h"

static struct fakes *const fakes = &monitor_lvds_fakes;

static void shut_down(struct kunit *test)
{
	struct platform_device *pdev = ((struct fixture *)test->priv)->device;

	to_platform_driver(pdev->dev.driver)->shutdown(pdev);
}

/* One clean way down: a single backlight update, the wait, VCC, and no complaint. */
static void expect_clean_shutdown(struct kunit *test, int updates_while_lit)
{
	monitor_lvds_test_expect_all_off(test);
	EXPECT_GAP(FALL(PIN_EXTERNAL), FALL(PIN_VCC), 70000);
	KUNIT_EXPECT_EQ(test, fakes->external_updates, updates_while_lit + 1);
	KUNIT_EXPECT_FALSE(test, monitor_lvds_test_logged(test, "test-panel"));
	KUNIT_EXPECT_FALSE(test, monitor_lvds_test_logged(test, "unbalanced"));
}

static int light_panel(struct kunit *test)
{
	monitor_lvds_test_probe(test, "g185bge");
	monitor_lvds_test_on(test);
	monitor_lvds_test_clear_log(test);

	return fakes->external_updates;
}

/* The host has done it all, and our shutdown adds nothing. */
static void host_shuts_down_first(struct kunit *test)
{
	int updates = light_panel(test);

	monitor_lvds_test_off(test);
	shut_down(test);
	expect_clean_shutdown(test, updates);
}

/* The host's late calls change nothing, and nothing powers the panel again. */
static void host_shuts_down_last(struct kunit *test)
{
	int updates = light_panel(test);

	shut_down(test);
	monitor_lvds_test_off(test);
	monitor_lvds_test_on(test);
	expect_clean_shutdown(test, updates);
}

/* Without any help from the host, the panel still goes down in order. */
static void host_never_shuts_down(struct kunit *test)
{
	int updates = light_panel(test);

	shut_down(test);
	expect_clean_shutdown(test, updates);
}

/* So it does when the driver core takes a lit panel away. */
static void removal_while_lit(struct kunit *test)
{
	int updates = light_panel(test);

	monitor_lvds_test_remove(test);
	expect_clean_shutdown(test, updates);
}

/* The limits that hold whatever the host does with its video */
static void expect_safe_edges(struct kunit *test, enum pin light)
{
	const struct edge *vcc = NULL, *lamp = NULL;
	int i;

	for (i = 0; i < fakes->num_edges; i++) {
		const struct edge *edge = &fakes->edges[i];

		if (edge->pin == light && edge->high) {
			KUNIT_ASSERT_TRUE(test, vcc && vcc->high);
			KUNIT_EXPECT_GE(test, ktime_ms_delta(edge->at, vcc->at), 5 + 430);
		} else if (edge->pin == PIN_VCC && edge->high && vcc) {
			KUNIT_EXPECT_GE(test, ktime_ms_delta(edge->at, vcc->at), 100 + 500);
		} else if (edge->pin == PIN_VCC && !edge->high && lamp) {
			KUNIT_EXPECT_FALSE(test, lamp->high);
			KUNIT_EXPECT_GE(test, ktime_ms_delta(edge->at, lamp->at), 70);
		}

		if (edge->pin == PIN_VCC)
			vcc = edge;
		else if (edge->pin == light)
			lamp = edge;
	}
}

static void expect_good_cycle(struct kunit *test, enum pin light)
{
	monitor_lvds_test_on(test);
	KUNIT_EXPECT_TRUE(test, fakes->level[PIN_VCC] && fakes->level[light]);
	monitor_lvds_test_off(test);
	monitor_lvds_test_expect_all_off(test);
	expect_safe_edges(test, light);
}

static void call(struct drm_panel *panel, int which, bool through_core)
{
	const struct drm_panel_funcs *funcs = panel->funcs;

	if (!through_core)
		(which == 0 ? funcs->prepare : which == 1 ? funcs->enable :
		 which == 2 ? funcs->disable : funcs->unprepare)(panel);
	else if (which == 0)
		drm_panel_prepare(panel);
	else if (which == 1)
		drm_panel_enable(panel);
	else if (which == 2)
		drm_panel_disable(panel);
	else
		drm_panel_unprepare(panel);
}

/* A de Bruijn walk: each of the 256 runs of four calls occurs once. */
static void walk_all_orders(struct kunit *test, bool through_core)
{
	struct drm_panel *panel = monitor_lvds_test_probe(test, "everything");
	DECLARE_BITMAP(seen, 256) = {};
	int next, run = 0;

	for (;;) {
		for (next = 3; next >= 0 && test_bit((run * 4 + next) % 256, seen); next--)
			;
		if (next < 0)
			break;

		run = (run * 4 + next) % 256;
		__set_bit(run, seen);
		call(panel, next, through_core);
		/* Let the light come after some enables, and cut the wait short after others. */
		if (next == 1 && run & 16)
			msleep(LIGHT_WAIT_MS);
	}
	KUNIT_EXPECT_TRUE(test, bitmap_full(seen, 256));

	call(panel, 2, through_core);
	call(panel, 3, through_core);
	monitor_lvds_test_expect_all_off(test);
	expect_good_cycle(test, PIN_LED_EN);
}

/* Any order of calls is safe behind this kernel's core. */
static void any_order_through_core(struct kunit *test)
{
	walk_all_orders(test, true);
}

/* And behind a core that tracks no state at all. */
static void any_order_untracked(struct kunit *test)
{
	walk_all_orders(test, false);
}

/* After a failed prepare the light stays off, and the supply ends up balanced. */
static void failed_prepare_is_contained(struct kunit *test)
{
	monitor_lvds_test_probe(test, "gated");
	fakes->stuck = BIT(PIN_GATE);
	monitor_lvds_test_on(test);
	monitor_lvds_test_expect_all_off(test);
	monitor_lvds_test_off(test);

	fakes->stuck = 0;
	expect_good_cycle(test, PIN_EXTERNAL);
	KUNIT_EXPECT_FALSE(test, monitor_lvds_test_logged(test, "unbalanced"));
}

/* The pin sticks for one power-down, which the driver must report. */
static void fail_to_switch_off(struct kunit *test, enum pin pin)
{
	fakes->stuck = BIT(pin);
	monitor_lvds_test_off(test);
	KUNIT_EXPECT_TRUE(test, monitor_lvds_test_logged(test, "power-supply: cannot switch off"));
	fakes->stuck = 0;
}

/* A supply that will not go off neither blocks the next cycle nor is enabled twice. */
static void stuck_supply_recovers(struct kunit *test)
{
	light_panel(test);
	fail_to_switch_off(test, PIN_VCC);
	expect_good_cycle(test, PIN_EXTERNAL);
}

/* Nor does the input of a fixed regulator, whose count the core would leak. */
static void stuck_input_recovers(struct kunit *test)
{
	struct platform_device *wire = monitor_lvds_test_add(test, "test-wire", "wire");

	/* From Linux 6.4, a fixed regulator probes in the background. */
	wait_for_device_probe();
	monitor_lvds_test_probe(test, "behind-wire");
	monitor_lvds_test_on(test);
	fail_to_switch_off(test, PIN_VCC);
	expect_good_cycle(test, PIN_EXTERNAL);
	expect_good_cycle(test, PIN_EXTERNAL);
	monitor_lvds_test_remove(test);
	KUNIT_EXPECT_FALSE(test, monitor_lvds_test_logged(test, "unbalanced"));
	platform_device_unregister(wire);
}

/* The input of any other regulator is out of reach, but our own count stays right. */
static void stuck_unseen_input_recovers(struct kunit *test)
{
	KUNIT_ASSERT_NOT_NULL(test, fakes->pmic_input);
	monitor_lvds_test_probe(test, "behind-pmic");
	monitor_lvds_test_on(test);
	fail_to_switch_off(test, PIN_LED_VIN);

	/* The core has leaked its hold on the input. */
	KUNIT_EXPECT_EQ(test, regulator_disable(fakes->pmic_input), 0);
	expect_good_cycle(test, PIN_EXTERNAL);
	KUNIT_EXPECT_FALSE(test, monitor_lvds_test_logged(test, "unbalanced"));
}

/* Fail the first provider call of probe and a cycle, then the second, and so on. */
static void fail_each_call(struct kunit *test, const char *node, enum pin light)
{
	int nth;

	for (nth = 1; nth == 1 || fakes->failed; nth++) {
		bool bound;

		monitor_lvds_test_remove(test);
		monitor_lvds_test_clear_log(test);
		fakes->num_edges = 0;
		fakes->failed = NULL;
		fakes->failed_state_read = false;
		fakes->fail_in = nth;

		bound = monitor_lvds_test_try_probe(test, node);
		if (bound) {
			monitor_lvds_test_on(test);
			monitor_lvds_test_off(test);
		}
		fakes->fail_in = 0;
		monitor_lvds_test_expect_all_off(test);

		/* The regulator core reads the state for itself too, and shrugs that off. */
		if (fakes->failed && !fakes->failed_state_read)
			KUNIT_EXPECT_TRUE_MSG(test, monitor_lvds_test_logged(test, fakes->failed),
					      "call %d", nth);

		if (!bound) {
			monitor_lvds_test_remove(test);
			monitor_lvds_test_probe(test, node);
		}
		expect_good_cycle(test, light);
		KUNIT_EXPECT_FALSE(test, monitor_lvds_test_logged(test, "unbalanced"));
	}

	KUNIT_EXPECT_GT(test, nth, 10);
}

/* No failing supply, GPIO or PWM call leaves power on, goes unnamed or spoils the next cycle. */
static void faults_with_own_backlight(struct kunit *test)
{
	fail_each_call(test, "everything", PIN_LED_EN);
}

/* Nor does one with another driver's backlight. */
static void faults_with_external_backlight(struct kunit *test)
{
	fail_each_call(test, "gated", PIN_EXTERNAL);
}

/* NXP's 6.6 makes this link for every panel, and shows no picture if it fails. */
static void host_can_link_to_panel(struct kunit *test)
{
	struct drm_panel *panel = monitor_lvds_test_probe(test, "g185bge");
	struct platform_device *host;
	struct device_link *link;

	host = platform_device_register_simple("test-host", PLATFORM_DEVID_NONE, NULL, 0);
	KUNIT_ASSERT_NOT_ERR_OR_NULL(test, host);
	link = device_link_add(&host->dev, panel->dev, DL_FLAG_STATELESS);
	KUNIT_EXPECT_NOT_NULL(test, link);
	if (link)
		device_link_del(link);
	platform_device_unregister(host);
}

#if defined(CONFIG_MODULE_UNLOAD) && !IS_BUILTIN(CONFIG_DRM_PANEL_MONITOR_LVDS)
#define CAN_BE_HELD

static u32 no_functions(struct i2c_adapter *adapter)
{
	return 0;
}

/* A bridge on I2C holds the module while it is bound, even if it came first. */
static void i2c_host_holds_module(struct kunit *test)
{
	static const struct i2c_algorithm no_transfers = { .functionality = no_functions };
	struct i2c_adapter *adapter = kunit_kzalloc(test, sizeof(*adapter), GFP_KERNEL);
	struct i2c_client *host;
	struct module *module;
	int held;

	KUNIT_ASSERT_NOT_NULL(test, adapter);
	strscpy(adapter->name, "monitor-lvds-test", sizeof(adapter->name));
	adapter->algo = &no_transfers;
	KUNIT_ASSERT_EQ(test, i2c_add_adapter(adapter), 0);
	host = i2c_new_dummy_device(adapter, 0x2c);
	KUNIT_ASSERT_NOT_ERR_OR_NULL(test, host);
	host->dev.of_node = monitor_lvds_test_node("host");

	module = monitor_lvds_test_probe(test, "hosted")->dev->driver->owner;
	held = module_refcount(module);
	device_release_driver(&host->dev);
	KUNIT_EXPECT_EQ(test, module_refcount(module), held - 1);
	KUNIT_EXPECT_EQ(test, device_attach(&host->dev), 1);
	KUNIT_EXPECT_EQ(test, module_refcount(module), held);
	device_release_driver(&host->dev);

	of_node_put(host->dev.of_node);
	host->dev.of_node = NULL;
	i2c_del_adapter(adapter);
}
#endif

static struct kunit_case lifetime_cases[] = {
	KUNIT_CASE(host_shuts_down_first),
	KUNIT_CASE(host_shuts_down_last),
	KUNIT_CASE(host_never_shuts_down),
	KUNIT_CASE(removal_while_lit),
	KUNIT_CASE(any_order_through_core),
	KUNIT_CASE(any_order_untracked),
	KUNIT_CASE(failed_prepare_is_contained),
	KUNIT_CASE(stuck_supply_recovers),
	KUNIT_CASE(stuck_input_recovers),
	KUNIT_CASE(stuck_unseen_input_recovers),
	KUNIT_CASE(faults_with_own_backlight),
	KUNIT_CASE(faults_with_external_backlight),
	KUNIT_CASE(host_can_link_to_panel),
#ifdef CAN_BE_HELD
	KUNIT_CASE(i2c_host_holds_module),
#endif
	{}
};

static struct kunit_suite lifetime_suite = FIXTURE_SUITE("lifetime", lifetime_cases);

kunit_test_suite(lifetime_suite);
