// SPDX-License-Identifier: GPL-2.0-only
/* Sets up and tears down the devices of a test case, and plays the display controller. */

#include <linux/delay.h>
#include <linux/kmsg_dump.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/regulator/driver.h>

#include "../monitor-lvds.h"
#include "fixture.h"
#include "shims.h"

/* A backlight that is this much later than its minimum delay is taken to stay off. */
#define BACKLIGHT_TIMEOUT_US 1000000

static int overlay_id;

int monitor_lvds_test_suite_init(struct kunit_suite *suite)
{
	size_t size = __dtb_monitor_lvds_nodes_end - __dtb_monitor_lvds_nodes_begin;
	int ret;

	ret = monitor_lvds_apply_overlay(__dtb_monitor_lvds_nodes_begin, size, &overlay_id);
	if (ret)
		return ret;

	/*
	 * platform_driver_register() would link the driver to this module, but
	 * Linux 6.1 runs the tests before their module is in sysfs.
	 */
	ret = driver_register(&monitor_lvds_fakes_driver.driver);
	if (ret)
		of_overlay_remove(&overlay_id);

	return ret;
}

void monitor_lvds_test_suite_exit(struct kunit_suite *suite)
{
	driver_unregister(&monitor_lvds_fakes_driver.driver);
	of_overlay_remove(&overlay_id);
}

/* Returns the node with a reference, or NULL. */
struct device_node *monitor_lvds_test_node(const char *node)
{
	char path[64];

	snprintf(path, sizeof(path), "/monitor-lvds-test/%s", node);

	return of_find_node_by_path(path);
}

/*
 * The device gets an of_node but no fwnode. fw_devlink therefore ignores it, and
 * the driver meets its suppliers and their failures itself.
 */
static struct platform_device *alloc_device(struct kunit *test, const char *name, const char *node)
{
	struct platform_device *pdev = platform_device_alloc(name, PLATFORM_DEVID_NONE);

	KUNIT_ASSERT_NOT_NULL(test, pdev);
	pdev->dev.of_node = monitor_lvds_test_node(node);
	KUNIT_ASSERT_NOT_NULL_MSG(test, pdev->dev.of_node, "there is no node %s", node);

	return pdev;
}

static struct platform_device *add_device(struct kunit *test, const char *name, const char *node)
{
	struct platform_device *pdev = alloc_device(test, name, node);

	KUNIT_ASSERT_EQ(test, platform_device_add(pdev), 0);

	return pdev;
}

int monitor_lvds_test_init(struct kunit *test)
{
	struct fixture *fixture = kunit_kzalloc(test, sizeof(*fixture), GFP_KERNEL);

	if (!fixture)
		return -ENOMEM;

	test->priv = fixture;
	memset(&monitor_lvds_pins, 0, sizeof(monitor_lvds_pins));
	memset(&monitor_lvds_fakes, 0, sizeof(monitor_lvds_fakes));
	fixture->providers = add_device(test, "monitor-lvds-fakes", "fakes");
	monitor_lvds_test_clear_log(test);

	return fixture->providers->dev.driver ? 0 : -ENODEV;
}

void monitor_lvds_test_exit(struct kunit *test)
{
	struct fixture *fixture = test->priv;

	if (!fixture)
		return;

	monitor_lvds_test_remove(test);
	platform_device_unregister(fixture->regulator);
	platform_device_unregister(fixture->providers);
}

/* Adds a fixed regulator, which is removed at the end of the case. */
void monitor_lvds_test_add_regulator(struct kunit *test, const char *node)
{
	struct fixture *fixture = test->priv;

	fixture->regulator = add_device(test, "test-regulator", node);

	/* From Linux 6.4, a fixed regulator probes in the background. */
	wait_for_device_probe();
	KUNIT_ASSERT_NOT_NULL(test, fixture->regulator->dev.driver);
}

/*
 * Returns the regulator core's own consumer of the input of VCC's regulator.
 * That is the fixed regulator if the case has added one, and otherwise "pmic".
 */
struct regulator *monitor_lvds_test_input_of_vcc(struct kunit *test)
{
	struct fixture *fixture = test->priv;
	struct device *dev;

	if (!fixture->regulator)
		return monitor_lvds_fakes.pmic_input;

	dev = device_find_any_child(&fixture->regulator->dev);
	KUNIT_ASSERT_NOT_NULL(test, dev);
	put_device(dev);

	return container_of(dev, struct regulator_dev, dev)->supply;
}

static enum pin find_backlight_pin(const struct device_node *np)
{
	if (of_find_property(np, "backlight-enable-gpios", NULL) ||
	    of_find_property(np, "backlight-enable-gpio", NULL))
		return PIN_LED_EN;
	if (of_find_property(np, "pwms", NULL))
		return PIN_LED_PWM;
	if (of_find_property(np, "backlight-supply", NULL))
		return PIN_LED_VIN;

	return PIN_EXTERNAL_BACKLIGHT;
}

/* Adds a panel's device, with VCC at its typical voltage. Returns NULL if the probe fails. */
struct drm_panel *monitor_lvds_test_try_probe(struct kunit *test, const char *node)
{
	struct platform_device *pdev = alloc_device(test, TEST_PANEL_NAME, node);
	struct device_node *np = pdev->dev.of_node;
	struct fixture *fixture = test->priv;
	struct monitor_lvds *lvds;

	fixture->datasheet = monitor_lvds_find_datasheet(of_get_property(np, "compatible", NULL));
	KUNIT_ASSERT_NOT_NULL(test, fixture->datasheet);
	fixture->backlight_pin = find_backlight_pin(np);
	monitor_lvds_fakes.vcc_uv = fixture->datasheet->supply_mv.typ * 1000;

	KUNIT_ASSERT_EQ(test, platform_device_add(pdev), 0);
	fixture->device = pdev;

	/* Avoid of_drm_find_panel(), which takes a reference on some kernels only. */
	lvds = platform_get_drvdata(pdev);
	fixture->panel = lvds ? &lvds->panel : NULL;

	return fixture->panel;
}

/* Does the same, but ends the case if the probe fails. */
struct drm_panel *monitor_lvds_test_probe(struct kunit *test, const char *node)
{
	struct drm_panel *panel = monitor_lvds_test_try_probe(test, node);

	KUNIT_ASSERT_NOT_NULL_MSG(test, panel, "the driver did not bind to the node %s", node);

	return panel;
}

void monitor_lvds_test_remove(struct kunit *test)
{
	struct fixture *fixture = test->priv;

	platform_device_unregister(fixture->device);
	fixture->device = NULL;
	fixture->panel = NULL;
}

/* Powers the panel and starts the video. The panel's own backlight is not yet on afterwards. */
void monitor_lvds_test_modeset(struct kunit *test)
{
	struct fixture *fixture = test->priv;

	drm_panel_prepare(fixture->panel);
	monitor_lvds_set_pin(PIN_VIDEO, true);
	drm_panel_enable(fixture->panel);
}

/* Returns when the backlight is on, or when it is long overdue. */
void monitor_lvds_test_wait_for_backlight(struct kunit *test)
{
	struct fixture *fixture = test->priv;
	u32 timeout_us = fixture->datasheet->video_to_backlight_on_us.min + BACKLIGHT_TIMEOUT_US;
	ktime_t end = ktime_add_us(ktime_get(), timeout_us);

	/* This pairs with the store in monitor_lvds_set_pin(). */
	while (!smp_load_acquire(&monitor_lvds_pins.level[fixture->backlight_pin]) &&
	       ktime_before(ktime_get(), end))
		usleep_range(5000, 6000);
}

void monitor_lvds_test_switch_on(struct kunit *test)
{
	monitor_lvds_test_modeset(test);
	monitor_lvds_test_wait_for_backlight(test);
}

void monitor_lvds_test_switch_off(struct kunit *test)
{
	struct fixture *fixture = test->priv;

	drm_panel_disable(fixture->panel);
	monitor_lvds_set_pin(PIN_VIDEO, false);
	drm_panel_unprepare(fixture->panel);
}

/* Returns the panel's backlight device, which is its own or the external one. */
struct backlight_device *monitor_lvds_test_backlight(struct kunit *test)
{
	struct fixture *fixture = test->priv;
	struct backlight_device *backlight;

	if (fixture->backlight_pin == PIN_EXTERNAL_BACKLIGHT)
		backlight = backlight_device_get_by_name(FAKE_BACKLIGHT_NAME);
	else
		backlight = backlight_device_get_by_name(TEST_PANEL_NAME);
	KUNIT_ASSERT_NOT_NULL(test, backlight);

	/* The device lasts until the case removes its parent. */
	put_device(&backlight->dev);

	return backlight;
}

int monitor_lvds_test_write_brightness(struct kunit *test, int level)
{
	return backlight_device_set_brightness(monitor_lvds_test_backlight(test), level);
}

/* Has the effect of a write to bl_power in sysfs, which ignores an unchanged value. */
int monitor_lvds_test_write_bl_power(struct kunit *test, int power)
{
	struct backlight_device *backlight = monitor_lvds_test_backlight(test);

	if (backlight->props.power == power)
		return 0;

	backlight->props.power = power;

	return backlight_update_status(backlight);
}

void monitor_lvds_test_shut_down(struct kunit *test)
{
	struct fixture *fixture = test->priv;

	to_platform_driver(fixture->device->dev.driver)->shutdown(fixture->device);
}

/*
 * Checks all recorded edges against those limits of the G185BGE that hold
 * whatever the display controller does with its video.
 */
static const char *unsafe_edge(enum pin backlight_pin)
{
	struct event backlight_off = { .name = "backlight off" };
	struct event vcc_off = { .name = "VCC off" };
	struct event vcc_on = { .name = "VCC on" };
	bool backlight_is_on = false;
	const char *error = "";
	int i;

	for (i = 0; i < monitor_lvds_pins.num_edges && !*error; i++) {
		const struct edge *edge = &monitor_lvds_pins.edges[i];
		struct event event = { .happened = true, .at = edge->at };

		if (edge->pin == PIN_VCC && edge->high) {
			event.name = "VCC on";
			vcc_on = event;
			if (vcc_off.happened)
				error = monitor_lvds_delay_error(vcc_off, event, OFF_TIME_US,
								 S64_MAX);
		} else if (edge->pin == PIN_VCC) {
			event.name = "VCC off";
			vcc_off = event;
			vcc_on.happened = false;
			if (backlight_is_on)
				error = "VCC went off while the backlight was on";
			else if (backlight_off.happened)
				error = monitor_lvds_delay_error(backlight_off, event,
								 BACKLIGHT_OFF_US, S64_MAX);
		} else if (edge->pin == backlight_pin && edge->high) {
			event.name = "backlight on";
			backlight_is_on = true;
			error = monitor_lvds_delay_error(vcc_on, event,
							 POWER_UP_US + BACKLIGHT_ON_US, S64_MAX);
		} else if (edge->pin == backlight_pin) {
			event.name = "backlight off";
			backlight_off = event;
			backlight_is_on = false;
		}
	}

	return error;
}

/*
 * Switches a G185BGE on and off. It must come on, everything must be off
 * afterwards, and no edge of the whole case may have come too early.
 */
const char *monitor_lvds_test_cycle_error(struct kunit *test)
{
	struct fixture *fixture = test->priv;
	const char *left_on;
	bool came_on;

	monitor_lvds_test_switch_on(test);
	came_on = is_on(PIN_VCC) && is_on(fixture->backlight_pin);
	monitor_lvds_test_switch_off(test);
	if (!came_on)
		return "VCC or the backlight did not come on";

	left_on = monitor_lvds_pin_left_on();
	if (*left_on)
		return left_on;

	return unsafe_edge(fixture->backlight_pin);
}

void monitor_lvds_test_clear_log(struct kunit *test)
{
	struct fixture *fixture = test->priv;
	struct kmsg_dump_iter iter;

	kmsg_dump_rewind(&iter);
	fixture->log_start = iter.next_seq;
}

/* Returns the number of lines that contain @text. */
int monitor_lvds_test_count_logged(struct kunit *test, const char *text)
{
	struct fixture *fixture = test->priv;
	struct kmsg_dump_iter iter;
	char line[256];
	size_t length;
	int count = 0;

	kmsg_dump_rewind(&iter);
	iter.cur_seq = fixture->log_start;
	while (kmsg_dump_get_line(&iter, false, line, sizeof(line), &length))
		if (strnstr(line, text, length))
			count++;

	return count;
}

MODULE_AUTHOR("The panel-monitor-lvds project");
MODULE_DESCRIPTION("KUnit tests for panel-monitor-lvds");
MODULE_SOFTDEP("pre: panel-monitor-lvds");
MODULE_LICENSE("GPL");
