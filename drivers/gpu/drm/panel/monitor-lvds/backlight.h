/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef MONITOR_LVDS_BACKLIGHT_H
#define MONITOR_LVDS_BACKLIGHT_H

#include "backlight-external.h"
#include "backlight-own.h"

/**
 * enum monitor_lvds_backlight_kind - Who controls a panel's backlight.
 * @MONITOR_LVDS_NO_BACKLIGHT: The panel's node describes no backlight.
 * @MONITOR_LVDS_OWN_BACKLIGHT: This driver controls it; see backlight-own.c.
 * @MONITOR_LVDS_EXTERNAL_BACKLIGHT: Another driver controls it; see
 *	backlight-external.c.
 */
enum monitor_lvds_backlight_kind {
	MONITOR_LVDS_NO_BACKLIGHT,
	MONITOR_LVDS_OWN_BACKLIGHT,
	MONITOR_LVDS_EXTERNAL_BACKLIGHT,
};

/**
 * struct monitor_lvds_backlight - A panel's backlight, of either kind.
 * @kind: Says which of @own and @external is in use.
 * @own: The backlight, if this driver controls it.
 * @external: The backlight, if another driver controls it.
 * @device: The backlight in sysfs, or NULL if there is none.
 * @keep_blanked: The user had switched the backlight off when the system began
 *	to go to sleep. Until the system is awake again, the driver leaves
 *	bl_power as it is.
 */
struct monitor_lvds_backlight {
	enum monitor_lvds_backlight_kind kind;
	struct monitor_lvds_own_backlight own;
	struct monitor_lvds_external_backlight external;
	struct backlight_device *device;
	bool keep_blanked;
};

int monitor_lvds_backlight_get(struct monitor_lvds_backlight *backlight, struct device *dev);
int monitor_lvds_backlight_init(struct monitor_lvds_backlight *backlight,
				const struct monitor_lvds_dimming *limits, u32 frame_millihz,
				bool panel_powered);
bool monitor_lvds_backlight_is_on(const struct monitor_lvds_backlight *backlight);
bool monitor_lvds_backlight_take_over(struct monitor_lvds_backlight *backlight);
void monitor_lvds_backlight_release_supply(struct monitor_lvds_backlight *backlight);
void monitor_lvds_backlight_unblank_early(struct monitor_lvds_backlight *backlight);
int monitor_lvds_backlight_on(struct monitor_lvds_backlight *backlight);
ktime_t monitor_lvds_backlight_off(struct monitor_lvds_backlight *backlight);
void monitor_lvds_backlight_begin_sleep(struct monitor_lvds_backlight *backlight);
void monitor_lvds_backlight_end_sleep(struct monitor_lvds_backlight *backlight);
void monitor_lvds_backlight_suspend(struct monitor_lvds_backlight *backlight);
void monitor_lvds_backlight_resume(struct monitor_lvds_backlight *backlight);

#endif
