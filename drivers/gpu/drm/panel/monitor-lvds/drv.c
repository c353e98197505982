// SPDX-License-Identifier: GPL-2.0-only
/* DRM panel driver for 18.5 and 19 inch LVDS monitor panels. */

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

	/* A host may ask a panel that has been removed; see hold.c. */
	if (READ_ONCE(lvds->state) == MONITOR_LVDS_SHUT_DOWN)
		return 0;

	info->width_mm = desc->width_mm;
	info->height_mm = desc->height_mm;
	info->bpc = desc->bpc;
	info->bus_flags = lvds->bus_flags;

	ret = monitor_lvds_hold_for_drm(lvds, connector->dev);
	if (ret)
		goto failed;

	ret = drm_display_info_set_bus_formats(info, &desc->bus_format, 1);
	if (ret)
		goto failed;

	/* For hosts that never call get_orientation */
	ret = drm_connector_set_panel_orientation(connector, lvds->orientation);
	if (ret)
		goto failed;

	for (; count < lvds->num_timings; count++) {
		ret = add_mode(lvds, connector, count);
		if (ret)
			goto failed;
	}

	return count;

failed:
	dev_err(lvds->dev, "cannot offer the modes: %pe\n", ERR_PTR(ret));

	return count;
}

static __maybe_unused enum drm_panel_orientation
monitor_lvds_get_orientation(struct drm_panel *panel)
{
	return to_monitor_lvds(panel)->orientation;
}

static const struct drm_panel_funcs monitor_lvds_funcs = {
	.prepare = monitor_lvds_prepare,
	.enable = monitor_lvds_enable,
	.disable = monitor_lvds_disable,
	.unprepare = monitor_lvds_unprepare,
	.get_modes = monitor_lvds_get_modes,
	GET_ORIENTATION(monitor_lvds_get_orientation)
};

static void remove_panel(void *panel)
{
	drm_panel_remove(panel);
}

/* The steps name every other cause, but dev_err_probe() keeps quiet about this one. */
static int probe_failed(struct device *dev, int err, const char *part)
{
	if (err == -ENOMEM)
		dev_err(dev, "%s: out of memory\n", part);

	return err;
}

static int __cold monitor_lvds_probe(struct platform_device *pdev)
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

	ret = monitor_lvds_light_get(&lvds->light, dev);
	if (ret)
		return probe_failed(dev, ret, "backlight");

	/* Nothing below defers, so only now are pins touched and warnings logged. */
	monitor_lvds_choose_timings(lvds);

	ret = monitor_lvds_vcc_init(&lvds->vcc, desc);
	if (ret)
		return probe_failed(dev, ret, "power-supply or enable-gpios");

	ret = monitor_lvds_light_init(&lvds->light, &desc->dimming,
				      monitor_lvds_frame_millihz(lvds->timings),
				      lvds->vcc.sw.left_on);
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
	.suspend = monitor_lvds_suspend,
	.freeze = monitor_lvds_suspend,
	.poweroff = monitor_lvds_suspend,
	.resume = monitor_lvds_resume,
	.thaw = monitor_lvds_resume,
	.restore = monitor_lvds_restore,
	.complete = monitor_lvds_complete,
};

static struct platform_driver monitor_lvds_driver = {
	.probe = monitor_lvds_probe,
	.shutdown = monitor_lvds_shutdown,
	.driver = {
		.name = MONITOR_LVDS_NAME,
		.of_match_table = monitor_lvds_of_match,
		.pm = &monitor_lvds_pm_ops,
		/* An unbind cannot be refused while a host holds the panel; see hold.c. */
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
MODULE_DESCRIPTION("DRM driver for 18.5 and 19 inch LVDS monitor panels");
MODULE_LICENSE("GPL");
