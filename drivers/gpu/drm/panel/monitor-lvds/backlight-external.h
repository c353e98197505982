/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef MONITOR_LVDS_BACKLIGHT_EXTERNAL_H
#define MONITOR_LVDS_BACKLIGHT_EXTERNAL_H

#include <linux/ktime.h>

struct backlight_device;
struct device;

/**
 * struct monitor_lvds_external_backlight - A backlight that belongs to another driver.
 * @dev: The panel's device.
 * @device: The backlight that the panel's "backlight" property names.
 * @last_pulse_ns: How long the backlight may stay on after it has been
 *	disabled, because its PWM finishes the current period.
 */
struct monitor_lvds_external_backlight {
	struct device *dev;
	struct backlight_device *device;
	u32 last_pulse_ns;
};

int monitor_lvds_external_get(struct monitor_lvds_external_backlight *external,
			      struct device *dev);
int monitor_lvds_external_on(struct monitor_lvds_external_backlight *external);
ktime_t monitor_lvds_external_off(struct monitor_lvds_external_backlight *external);

#endif
