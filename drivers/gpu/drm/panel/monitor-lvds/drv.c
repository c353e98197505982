// SPDX-License-Identifier: GPL-2.0-only
/*
 * DRM panel driver for LVDS monitor panels.
 *
 * Like panel-simple, this driver has one table with a descriptor for each
 * panel, and no code that is special to any of them. Read it in this order:
 *
 * 1. sheets/panels.c is the table. sheets/panels.h explains a descriptor, and
 *    has a drawing of the power sequence.
 * 2. This file has probe, the list of modes, and the tables of callbacks.
 * 3. sequence.c switches the panel on and off with the descriptor's delays. It
 *    uses vcc.c for the panel's power, and backlight.c for the backlight.
 *
 * of.c reads the rest of the device tree node, and debugfs.c shows the state.
 * hold.c and panel-ref.c work around bugs of the DRM core, and can be skipped.
 */

#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include <drm/drm_connector.h>
#include <drm/drm_modes.h>

#include "monitor-lvds.h"

static void timing_to_mode(const struct monitor_lvds_timing *timing, struct drm_display_mode *mode)
{
	mode->clock = timing->clock_hz / 1000;

	mode->hdisplay = timing->hactive;
	mode->hsync_start = timing->hactive + timing->hfront_porch;
	mode->hsync_end = mode->hsync_start + timing->hsync_len;
	mode->htotal = monitor_lvds_htotal(timing);

	mode->vdisplay = timing->vactive;
	mode->vsync_start = timing->vactive + timing->vfront_porch;
	mode->vsync_end = mode->vsync_start + timing->vsync_len;
	mode->vtotal = monitor_lvds_vtotal(timing);

	mode->flags |= timing->hsync_low ? DRM_MODE_FLAG_NHSYNC : DRM_MODE_FLAG_PHSYNC;
	mode->flags |= timing->vsync_low ? DRM_MODE_FLAG_NVSYNC : DRM_MODE_FLAG_PVSYNC;

	drm_mode_set_name(mode);
}

static int add_mode(struct monitor_lvds *lvds, struct drm_connector *connector, int index)
{
	struct drm_display_mode *mode;

	mode = drm_mode_create(connector->dev);
	if (!mode)
		return -ENOMEM;

	timing_to_mode(&lvds->timings[index], mode);
	mode->width_mm = lvds->desc->width_mm;
	mode->height_mm = lvds->desc->height_mm;

	mode->type = DRM_MODE_TYPE_DRIVER;
	if (index == 0)
		mode->type |= DRM_MODE_TYPE_PREFERRED;

	drm_mode_probed_add(connector, mode);

	return 0;
}

static int monitor_lvds_get_modes(struct drm_panel *panel, struct drm_connector *connector)
{
	struct drm_display_info *info = &connector->display_info;
	struct monitor_lvds *lvds = to_monitor_lvds(panel);
	const struct monitor_lvds_desc *desc = lvds->desc;
	int count = 0;
	int ret;

	/* A display controller can still ask a panel that has been unbound; see hold.c. */
	if (READ_ONCE(lvds->state) == MONITOR_LVDS_SHUT_DOWN)
		return 0;

	info->width_mm = desc->width_mm;
	info->height_mm = desc->height_mm;
	info->bpc = desc->bpc;
	info->bus_flags = lvds->bus_flags;

	ret = monitor_lvds_hold_for_drm(lvds, connector->dev);
	if (ret)
		goto err_log;

	ret = drm_display_info_set_bus_formats(info, &desc->bus_format, 1);
	if (ret)
		goto err_log;

	/* Not every display controller calls the get_orientation callback. */
	ret = drm_connector_set_panel_orientation(connector, lvds->orientation);
	if (ret)
		goto err_log;

	for (count = 0; count < lvds->num_timings; count++) {
		ret = add_mode(lvds, connector, count);
		if (ret)
			goto err_log;
	}

	return count;

err_log:
	dev_err(lvds->dev, "cannot offer the modes: %pe\n", ERR_PTR(ret));

	/* The DRM core expects the number of modes that were added, and no error code. */
	return count;
}

#ifdef HAVE_GET_ORIENTATION
static enum drm_panel_orientation monitor_lvds_get_orientation(struct drm_panel *panel)
{
	return to_monitor_lvds(panel)->orientation;
}
#endif

static const struct drm_panel_funcs monitor_lvds_funcs = {
	.prepare = monitor_lvds_prepare,
	.enable = monitor_lvds_enable,
	.disable = monitor_lvds_disable,
	.unprepare = monitor_lvds_unprepare,
	.get_modes = monitor_lvds_get_modes,
#ifdef HAVE_GET_ORIENTATION
	.get_orientation = monitor_lvds_get_orientation,
#endif
};

static void remove_panel(void *panel)
{
	drm_panel_remove(panel);
}

/*
 * Each step of probe logs its own failures with dev_err_probe(). That function
 * is silent about -ENOMEM on newer kernels, so this names the step instead.
 */
static int probe_failed(struct device *dev, int err, const char *step)
{
	if (err == -ENOMEM)
		dev_err(dev, "%s: out of memory\n", step);

	return err;
}

static int monitor_lvds_probe(struct platform_device *pdev)
{
	const struct monitor_lvds_desc *desc = device_get_match_data(&pdev->dev);
	struct device *dev = &pdev->dev;
	struct monitor_lvds *lvds;
	int ret;

	if (!desc)
		return -ENODEV;

	lvds = devm_monitor_lvds_alloc(dev, &monitor_lvds_funcs);
	if (IS_ERR(lvds))
		return probe_failed(dev, PTR_ERR(lvds), "panel");

	lvds->dev = dev;
	lvds->desc = desc;
	platform_set_drvdata(pdev, lvds);

	ret = monitor_lvds_parse(lvds);
	if (ret)
		return ret;

	ret = monitor_lvds_vcc_get(&lvds->vcc, dev);
	if (ret)
		return probe_failed(dev, ret, "power-supply or enable-gpios");

	ret = monitor_lvds_backlight_get(&lvds->backlight, dev);
	if (ret)
		return probe_failed(dev, ret, "backlight");

	/*
	 * Nothing below can defer the probe. Only these steps change a pin or log a
	 * warning, so a deferral neither ends a splash screen nor repeats a message.
	 */
	monitor_lvds_choose_timings(lvds);

	ret = monitor_lvds_vcc_init(&lvds->vcc, desc);
	if (ret)
		return probe_failed(dev, ret, "power-supply or enable-gpios");

	ret = monitor_lvds_backlight_init(&lvds->backlight, &desc->dimming,
					  monitor_lvds_frame_millihz(&lvds->timings[0]),
					  monitor_lvds_vcc_is_on(&lvds->vcc));
	if (ret)
		return probe_failed(dev, ret, "backlight");

	ret = monitor_lvds_sequence_init(lvds);
	if (ret)
		return probe_failed(dev, ret, "panel");

	ret = monitor_lvds_debugfs_init(lvds);
	if (ret)
		return probe_failed(dev, ret, "debugfs");

	ret = monitor_lvds_hold_for_consumers(lvds);
	if (ret)
		return probe_failed(dev, ret, "port");

	ret = devm_add_action(dev, remove_panel, &lvds->panel);
	if (ret)
		return probe_failed(dev, ret, "panel");

	monitor_lvds_mark_own_resources(lvds);
	drm_panel_add(&lvds->panel);

	return 0;
}

static void monitor_lvds_shutdown(struct platform_device *pdev)
{
	monitor_lvds_shut_down(platform_get_drvdata(pdev));
}

static const struct dev_pm_ops monitor_lvds_pm_ops = {
	.prepare = monitor_lvds_pm_prepare,
	.suspend = monitor_lvds_pm_suspend,
	.freeze = monitor_lvds_pm_suspend,
	.poweroff = monitor_lvds_pm_suspend,
	.resume = monitor_lvds_pm_resume,
	.thaw = monitor_lvds_pm_resume,
	.restore = monitor_lvds_pm_restore,
	.complete = monitor_lvds_pm_complete,
};

static struct platform_driver monitor_lvds_driver = {
	.probe = monitor_lvds_probe,
	.shutdown = monitor_lvds_shutdown,
	.driver = {
		.name = MONITOR_LVDS_NAME,
		.of_match_table = monitor_lvds_of_match,
		.pm = &monitor_lvds_pm_ops,
		/*
		 * A driver cannot refuse an unbind, even while a display controller
		 * uses its panel, so do not offer one in sysfs. See hold.c.
		 */
		.suppress_bind_attrs = true,
	},
};

static int __init monitor_lvds_init(void)
{
	int ret;

	ret = monitor_lvds_hold_register();
	if (ret)
		return ret;

	monitor_lvds_debugfs_register();

	ret = platform_driver_register(&monitor_lvds_driver);
	if (ret) {
		monitor_lvds_debugfs_unregister();
		monitor_lvds_hold_unregister();
	}

	return ret;
}
module_init(monitor_lvds_init);

static void __exit monitor_lvds_exit(void)
{
	platform_driver_unregister(&monitor_lvds_driver);
	monitor_lvds_debugfs_unregister();
	monitor_lvds_hold_unregister();
}
module_exit(monitor_lvds_exit);

MODULE_AUTHOR("The panel-monitor-lvds project");
MODULE_DESCRIPTION("DRM driver for LVDS monitor panels");
MODULE_LICENSE("GPL");
