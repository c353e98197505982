// SPDX-License-Identifier: GPL-2.0-only
/*
 * A copy of the kernel's arcpgu driver, made at run time, with the shutdown and
 * sleep hooks that most display controllers have and arcpgu lacks.
 */

#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>

#include <drm/drm_atomic_helper.h>
#include <drm/drm_modeset_helper.h>

static void arcpgu_pm_shutdown(struct platform_device *pdev)
{
	drm_atomic_helper_shutdown(platform_get_drvdata(pdev));
}

static int arcpgu_pm_suspend(struct device *dev)
{
	return drm_mode_config_helper_suspend(dev_get_drvdata(dev));
}

static int arcpgu_pm_resume(struct device *dev)
{
	return drm_mode_config_helper_resume(dev_get_drvdata(dev));
}

static SIMPLE_DEV_PM_OPS(arcpgu_pm_ops, arcpgu_pm_suspend, arcpgu_pm_resume);

static const struct of_device_id arcpgu_pm_match[] = {
	{ .compatible = "test,arcpgu-pm" },
	{}
};

static struct platform_driver arcpgu_pm_driver;

static int __init arcpgu_pm_init(void)
{
	struct device_driver *arcpgu = driver_find("arcpgu", &platform_bus_type);

	if (!arcpgu)
		return -ENODEV;

	arcpgu_pm_driver = *to_platform_driver(arcpgu);
	arcpgu_pm_driver.shutdown = arcpgu_pm_shutdown;
	arcpgu_pm_driver.driver = (struct device_driver) {
		.name = "arcpgu-pm",
		.of_match_table = arcpgu_pm_match,
		.pm = &arcpgu_pm_ops,
	};

	return platform_driver_register(&arcpgu_pm_driver);
}
module_init(arcpgu_pm_init);

MODULE_DESCRIPTION("A display controller that switches off for sleep and shutdown");
MODULE_LICENSE("GPL");
