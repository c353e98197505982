/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Runs the real driver and the real drm_panel core over the fake providers.
 * The test itself plays the display controller.
 */

#ifndef MONITOR_LVDS_TEST_FIXTURE_H
#define MONITOR_LVDS_TEST_FIXTURE_H

#include <linux/backlight.h>

#include <drm/drm_panel.h>

#include "datasheets.h"
#include "fakes.h"

#define TEST_PANEL_NAME "test-panel"

/* Most nodes are a G185BGE. These are the minimum delays of its datasheet. */
#define POWER_UP_US		5000
#define BACKLIGHT_ON_US		430000
#define BACKLIGHT_OFF_US	70000
#define OFF_TIME_US		600000
#define LED_VIN_SETTLE_US	10000

/* kbuild links monitor_lvds_nodes.dts into the tests between these symbols. */
extern u8 __dtb_monitor_lvds_nodes_begin[], __dtb_monitor_lvds_nodes_end[];

/**
 * struct fixture - The state of one test case, in &kunit.priv.
 * @providers: The device of the fake providers.
 * @regulator: The device of a fixed regulator that the case has added, or NULL.
 * @device: The panel's device, or NULL.
 * @panel: The panel, or NULL if the driver is not bound to @device.
 * @datasheet: The panel's datasheet.
 * @backlight_pin: The last pin to go high when the panel's backlight comes on.
 * @log_start: The first record of the kernel log that belongs to this case.
 */
struct fixture {
	struct platform_device *providers;
	struct platform_device *regulator;
	struct platform_device *device;
	struct drm_panel *panel;
	const struct datasheet *datasheet;
	enum pin backlight_pin;
	u64 log_start;
};

int monitor_lvds_test_suite_init(struct kunit_suite *suite);
void monitor_lvds_test_suite_exit(struct kunit_suite *suite);
int monitor_lvds_test_init(struct kunit *test);
void monitor_lvds_test_exit(struct kunit *test);

#define FIXTURE_SUITE(suite_name, cases) {		\
	.name = "monitor-lvds-" suite_name,		\
	.suite_init = monitor_lvds_test_suite_init,	\
	.suite_exit = monitor_lvds_test_suite_exit,	\
	.init = monitor_lvds_test_init,			\
	.exit = monitor_lvds_test_exit,			\
	.test_cases = (cases),				\
}

/* These take the name of a node in monitor_lvds_nodes.dts. */
struct device_node *monitor_lvds_test_node(const char *node);
void monitor_lvds_test_add_regulator(struct kunit *test, const char *node);
struct drm_panel *monitor_lvds_test_try_probe(struct kunit *test, const char *node);
struct drm_panel *monitor_lvds_test_probe(struct kunit *test, const char *node);
void monitor_lvds_test_remove(struct kunit *test);

struct regulator *monitor_lvds_test_input_of_vcc(struct kunit *test);

/* These do what a display controller does. */
void monitor_lvds_test_modeset(struct kunit *test);
void monitor_lvds_test_wait_for_backlight(struct kunit *test);
void monitor_lvds_test_switch_on(struct kunit *test);
void monitor_lvds_test_switch_off(struct kunit *test);

/* These do what the user and the driver core do. */
struct backlight_device *monitor_lvds_test_backlight(struct kunit *test);
int monitor_lvds_test_write_brightness(struct kunit *test, int level);
int monitor_lvds_test_write_bl_power(struct kunit *test, int power);
void monitor_lvds_test_shut_down(struct kunit *test);

/* This runs a whole power cycle, and returns what is wrong or "". */
const char *monitor_lvds_test_cycle_error(struct kunit *test);

/* These read the kernel log, from the start of the case or the last clearing. */
void monitor_lvds_test_clear_log(struct kunit *test);
int monitor_lvds_test_count_logged(struct kunit *test, const char *text);

static inline bool logged(struct kunit *test, const char *text)
{
	return monitor_lvds_test_count_logged(test, text) > 0;
}

/* These two serve cases whose parameter is an entry in an array of node names. */
static inline void describe_node(const char *const *node, char *text)
{
	strscpy(text, *node, KUNIT_PARAM_DESC_SIZE);
}

static inline const char *node_param(struct kunit *test)
{
	return *(const char *const *)test->param_value;
}

#endif
