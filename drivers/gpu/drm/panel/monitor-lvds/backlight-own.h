/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef MONITOR_LVDS_BACKLIGHT_OWN_H
#define MONITOR_LVDS_BACKLIGHT_OWN_H

#include <linux/ktime.h>

#include "gpio.h"
#include "supply.h"

struct backlight_device;
struct pwm_device;

/**
 * struct monitor_lvds_own_backlight - A backlight that this driver controls itself.
 * @dev: The panel's device.
 * @limits: What the datasheet allows.
 * @supply: The regulator in backlight-supply.
 * @gpio: The pin in backlight-enable-gpios.
 * @pwm: The PWM in pwms, or NULL.
 * @period_ns: The period of @pwm.
 * @device: The backlight in sysfs. Its update_lock protects @supply and the
 *	members below.
 * @allowed: The power sequence allows the backlight to be on. Otherwise a write
 *	to sysfs only stores its value.
 * @on: The backlight is on, or has failed to go off.
 * @suspended: The system is asleep, so @pwm must not run.
 * @off_at: When the backlight last went off. This lies in the future while the
 *	PWM may still be sending its last pulse.
 */
struct monitor_lvds_own_backlight {
	struct device *dev;
	const struct monitor_lvds_dimming *limits;
	struct monitor_lvds_supply supply;
	struct monitor_lvds_gpio gpio;
	struct pwm_device *pwm;
	u32 period_ns;

	struct backlight_device *device;
	bool allowed;
	bool on;
	bool suspended;
	ktime_t off_at;
};

int monitor_lvds_own_get(struct monitor_lvds_own_backlight *own, struct device *dev);
int monitor_lvds_own_init(struct monitor_lvds_own_backlight *own,
			  const struct monitor_lvds_dimming *limits, u32 frame_millihz,
			  bool panel_powered);
bool monitor_lvds_own_take_over(struct monitor_lvds_own_backlight *own);
void monitor_lvds_own_release_supply(struct monitor_lvds_own_backlight *own);
int monitor_lvds_own_allow(struct monitor_lvds_own_backlight *own);
ktime_t monitor_lvds_own_forbid(struct monitor_lvds_own_backlight *own);
void monitor_lvds_own_suspend(struct monitor_lvds_own_backlight *own);
void monitor_lvds_own_resume(struct monitor_lvds_own_backlight *own);

#endif
