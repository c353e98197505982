// SPDX-License-Identifier: GPL-2.0-only

#include <linux/delay.h>
#include <linux/kmsg_dump.h>
#include <linux/module.h>
#include <linux/of.h>

#include "../monitor-lvds.h"
#include "fixture.h"

static int overlay_id;

int monitor_lvds_test_suite_init(struct kunit_suite *suite)
{
	/* Registered with no owner: Linux 6.1 runs tests before their module is in sysfs. */
	return monitor_lvds_apply_overlay(__dtb_monitor_lvds_nodes_begin,
					  __dtb_monitor_lvds_nodes_end -
					  __dtb_monitor_lvds_nodes_begin, &overlay_id) ?:
	       driver_register(&monitor_lvds_fakes_driver.driver);
}

void monitor_lvds_test_suite_exit(struct kunit_suite *suite)
{
	driver_unregister(&monitor_lvds_fakes_driver.driver);
	of_overlay_remove(&overlay_id);
}

struct device_node *monitor_lvds_test_node(const char *name)
{
	char path[48];

	snprintf(path, sizeof(path), "/monitor-lvds-test/%s", name);

	return of_find_node_by_path(path);
}

/* With an of_node but no fwnode, fw_devlink stays out and the driver meets its suppliers itself. */
struct platform_device *monitor_lvds_test_add(struct kunit *test, const char *name,
					      const char *node)
{
	struct platform_device *pdev = platform_device_alloc(name, PLATFORM_DEVID_NONE);

	KUNIT_ASSERT_NOT_NULL(test, pdev);
	pdev->dev.of_node = monitor_lvds_test_node(node);
	KUNIT_ASSERT_NOT_NULL(test, pdev->dev.of_node);
	KUNIT_ASSERT_EQ(test, platform_device_add(pdev), 0);

	return pdev;
}

int monitor_lvds_test_init(struct kunit *test)
{
	struct fixture *fixture = kunit_kzalloc(test, sizeof(*fixture), GFP_KERNEL);

	if (!fixture)
		return -ENOMEM;

	test->priv = fixture;
	memset(&monitor_lvds_fakes, 0, sizeof(monitor_lvds_fakes));
	fixture->providers = monitor_lvds_test_add(test, "monitor-lvds-fakes", "fakes");
	monitor_lvds_test_clear_log(test);

	return fixture->providers->dev.driver ? 0 : -ENODEV;
}

void monitor_lvds_test_exit(struct kunit *test)
{
	struct fixture *fixture = test->priv;

	if (!fixture)
		return;

	monitor_lvds_test_remove(test);
	platform_device_unregister(fixture->providers);
}

struct drm_panel *monitor_lvds_test_try_probe(struct kunit *test, const char *node)
{
	struct fixture *fixture = test->priv;
	struct monitor_lvds *lvds;

	fixture->device = monitor_lvds_test_add(test, "test-panel", node);

	/* of_drm_find_panel() takes a reference on some kernels only. */
	lvds = platform_get_drvdata(fixture->device);
	fixture->panel = lvds ? &lvds->panel : NULL;

	return fixture->panel;
}

struct drm_panel *monitor_lvds_test_probe(struct kunit *test, const char *node)
{
	struct drm_panel *panel = monitor_lvds_test_try_probe(test, node);

	KUNIT_ASSERT_NOT_NULL_MSG(test, panel, "%s did not bind; is the driver loaded?", node);

	return panel;
}

void monitor_lvds_test_remove(struct kunit *test)
{
	struct fixture *fixture = test->priv;

	platform_device_unregister(fixture->device);
	fixture->device = NULL;
	fixture->panel = NULL;
}

void monitor_lvds_test_start(struct kunit *test)
{
	struct fixture *fixture = test->priv;

	drm_panel_prepare(fixture->panel);
	monitor_lvds_fake_edge(PIN_VIDEO, true);
	drm_panel_enable(fixture->panel);
}

void monitor_lvds_test_on(struct kunit *test)
{
	monitor_lvds_test_start(test);
	msleep(LIGHT_WAIT_MS);
}

void monitor_lvds_test_off(struct kunit *test)
{
	struct fixture *fixture = test->priv;

	drm_panel_disable(fixture->panel);
	monitor_lvds_fake_edge(PIN_VIDEO, false);
	drm_panel_unprepare(fixture->panel);
}

void monitor_lvds_test_clear_log(struct kunit *test)
{
	struct fixture *fixture = test->priv;
	struct kmsg_dump_iter iter;

	kmsg_dump_rewind(&iter);
	fixture->log_start = iter.next_seq;
}

bool monitor_lvds_test_logged(struct kunit *test, const char *text)
{
	struct fixture *fixture = test->priv;
	struct kmsg_dump_iter iter;
	char line[256];
	size_t length;

	kmsg_dump_rewind(&iter);
	iter.cur_seq = fixture->log_start;
	while (kmsg_dump_get_line(&iter, false, line, sizeof(line), &length))
		if (strnstr(line, text, length))
			return true;

	return false;
}

ktime_t monitor_lvds_test_edge(struct kunit *test, enum pin pin, bool high)
{
	const struct edge *edges = monitor_lvds_fakes.edges;
	int i;

	for (i = monitor_lvds_fakes.num_edges - 1; i >= 0; i--)
		if (edges[i].pin == pin && edges[i].high == high)
			return edges[i].at;

	KUNIT_FAIL(test, "pin %d never went to %d", pin, high);

	return 0;
}

void monitor_lvds_test_expect_gap(struct kunit *test, ktime_t from, ktime_t to, u32 min_us)
{
	s64 gap_ns = ktime_to_ns(ktime_sub(to, from));

	KUNIT_EXPECT_GE(test, gap_ns, min_us * 1000LL);
	KUNIT_EXPECT_LE(test, gap_ns, (min_us + SLACK_US) * 1000LL);
}

void monitor_lvds_test_expect_all_off(struct kunit *test)
{
	int pin;

	for (pin = 0; pin < PIN_VIDEO; pin++)
		KUNIT_EXPECT_FALSE_MSG(test, monitor_lvds_fakes.level[pin], "pin %d is on", pin);
}

MODULE_AUTHOR("The panel-monitor-lvds project");
MODULE_DESCRIPTION("KUnit tests for panel-monitor-lvds");
MODULE_SOFTDEP("pre: panel-monitor-lvds");
MODULE_LICENSE("GPL");
