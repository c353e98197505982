// SPDX-License-Identifier: GPL-2.0-only
/* Wraps the first panel's enable and PM complete callbacks, and logs the microseconds they take. */

#include <linux/device.h>
#include <linux/module.h>
#include <linux/of.h>

#include <drm/drm_panel.h>

static struct drm_panel_funcs real_funcs, timed_funcs;
static struct dev_pm_ops real_pm, timed_pm;

static int timed_enable(struct drm_panel *panel)
{
	ktime_t start = ktime_get();
	int ret = real_funcs.enable ? real_funcs.enable(panel) : 0;

	pr_info("stopwatch: enable %lld\n", ktime_us_delta(ktime_get(), start));

	return ret;
}

static void timed_complete(struct device *dev)
{
	ktime_t start = ktime_get();

	if (real_pm.complete)
		real_pm.complete(dev);
	pr_info("stopwatch: complete %lld\n", ktime_us_delta(ktime_get(), start));
}

static int __init stopwatch_init(void)
{
	struct drm_panel *panel = of_drm_find_panel(of_find_node_by_path("/panel0"));

	if (IS_ERR(panel))
		return PTR_ERR(panel);

	real_funcs = *panel->funcs;
	timed_funcs = real_funcs;
	timed_funcs.enable = timed_enable;
	panel->funcs = &timed_funcs;

	if (panel->dev->driver->pm)
		real_pm = *panel->dev->driver->pm;
	timed_pm = real_pm;
	timed_pm.complete = timed_complete;
	panel->dev->driver->pm = &timed_pm;

	return 0;
}
module_init(stopwatch_init);

MODULE_DESCRIPTION("Times a panel driver's callbacks");
MODULE_LICENSE("GPL");
