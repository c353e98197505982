/* SPDX-License-Identifier: GPL-2.0-only */
/* The state of one panel on a board. drv.c begins with a guide to the source. */

#ifndef MONITOR_LVDS_H
#define MONITOR_LVDS_H

#include "compat.h"

#include <linux/hrtimer.h>
#include <linux/ktime.h>
#include <linux/mutex.h>
#include <linux/workqueue.h>

#include <drm/drm_panel.h>

#include "backlight.h"
#include "panel-ref.h"
#include "sheets/rules.h"
#include "vcc.h"

#define MONITOR_LVDS_NAME "panel-monitor-lvds"

/**
 * enum monitor_lvds_state - Where a panel is in its power sequence.
 * @MONITOR_LVDS_OFF: VCC and the backlight are off.
 * @MONITOR_LVDS_LEFT_ON: The backlight is off, but the bootloader has left VCC
 *	or the backlight's supply on. The driver keeps them on for a while, in
 *	case a display controller is about to use the panel.
 * @MONITOR_LVDS_SPLASH: The bootloader has left VCC and the backlight on, and
 *	the panel may be showing its splash screen.
 * @MONITOR_LVDS_PREPARED: VCC is on, and the video may start.
 * @MONITOR_LVDS_BACKLIGHT_PENDING: The video is running, and the backlight is
 *	waiting for its delay to pass.
 * @MONITOR_LVDS_ENABLED: The video is running, and the backlight is on unless
 *	the user has switched it off.
 * @MONITOR_LVDS_DISABLED: The backlight is off again, and the video may stop.
 * @MONITOR_LVDS_SUSPENDED: The system is asleep, and the display controller has
 *	not disabled the panel. VCC is on. The backlight is off, and comes back
 *	when the system wakes.
 * @MONITOR_LVDS_SHUT_DOWN: The system is shutting down or the driver has been
 *	unbound. Everything is off, and stays off.
 *
 * Documentation/design.rst has a table of the transitions.
 */
enum monitor_lvds_state {
	MONITOR_LVDS_OFF,
	MONITOR_LVDS_LEFT_ON,
	MONITOR_LVDS_SPLASH,
	MONITOR_LVDS_PREPARED,
	MONITOR_LVDS_BACKLIGHT_PENDING,
	MONITOR_LVDS_ENABLED,
	MONITOR_LVDS_DISABLED,
	MONITOR_LVDS_SUSPENDED,
	MONITOR_LVDS_SHUT_DOWN,
};

/* The value of a member of struct monitor_lvds_stats for a step that has not happened */
#define MONITOR_LVDS_NOT_MEASURED (-1)

/**
 * struct monitor_lvds_stats - How long the steps of the last power cycle took.
 * @off_time_us: From VCC off to VCC on.
 * @vcc_to_video_us: From switching VCC on to the start of the video.
 * @video_to_backlight_on_us: From the start of the video to backlight on.
 * @backlight_off_to_video_off_us: From backlight off until the video may stop.
 * @video_off_to_vcc_off_us: From the end of the video to VCC off.
 *
 * These figures are only shown in debugfs. No decision depends on them.
 */
struct monitor_lvds_stats {
	s64 off_time_us;
	s64 vcc_to_video_us;
	s64 video_to_backlight_on_us;
	s64 backlight_off_to_video_off_us;
	s64 video_off_to_vcc_off_us;
};

/**
 * struct monitor_lvds - One panel on a board.
 * @panel: The panel as the DRM core sees it.
 * @dev: The panel's device. Use this and not @panel.dev, which panel-ref.c may
 *	change at an unbind.
 * @desc: The panel's entry in the table.
 * @orientation: How the panel is mounted, from the rotation property.
 * @board_timing: The mode of the panel-timing node, if there is one.
 * @timings: The modes that the panel offers, with the preferred one first. It
 *	points either at @board_timing or at the modes of @desc.
 * @num_timings: The number of @timings.
 * @bus_flags: The DRM_BUS_FLAG_* bits for the display controller.
 * @drm: The DRM device that most recently began to hold the panel; see hold.c.
 * @vcc: The power of the panel's logic.
 * @backlight: The panel's backlight.
 * @unclaimed_work: Ends %MONITOR_LVDS_LEFT_ON if no display controller does.
 * @backlight_timer: Expires when a pending backlight may come on.
 * @backlight_work: Then switches the backlight on, which may sleep.
 * @lock: Serializes the steps of the power sequence, and protects the members
 *	below. It is taken before any other lock of this driver.
 * @state: Where the panel is in its power sequence. The DRM core's own flags
 *	are not enough, because older kernels have none, and because a splash
 *	screen, system sleep and shutdown all bypass the core.
 * @vcc_was_off: The last prepare found the panel without power, so the limit
 *	from VCC to the video applies.
 * @warned_of_late_video: That limit has been exceeded, and the log says so.
 *	dev_warn_once() would stay silent about a second panel.
 * @vcc_ready_at: When the last prepare had finished switching VCC on.
 * @video_at: When the video last started.
 * @stats: What debugfs shows of the last power cycle.
 */
struct monitor_lvds {
	struct drm_panel panel;
	struct device *dev;
	const struct monitor_lvds_desc *desc;
	enum drm_panel_orientation orientation;
	struct monitor_lvds_timing board_timing;
	const struct monitor_lvds_timing *timings;
	unsigned int num_timings;
	u32 bus_flags;
	struct drm_device *drm;

	struct monitor_lvds_vcc vcc;
	struct monitor_lvds_backlight backlight;
	struct delayed_work unclaimed_work;
	struct hrtimer backlight_timer;
	struct work_struct backlight_work;

	struct mutex lock; /* protects the power sequence and the members below */
	enum monitor_lvds_state state;
	bool vcc_was_off;
	bool warned_of_late_video;
	ktime_t vcc_ready_at;
	ktime_t video_at;
	struct monitor_lvds_stats stats;
};

static inline struct monitor_lvds *to_monitor_lvds(struct drm_panel *panel)
{
	return container_of(panel, struct monitor_lvds, panel);
}

/* debugfs.c */
void monitor_lvds_debugfs_register(void);
void monitor_lvds_debugfs_unregister(void);
int monitor_lvds_debugfs_init(struct monitor_lvds *lvds);

/* hold.c */
int monitor_lvds_hold_register(void);
void monitor_lvds_hold_unregister(void);
int monitor_lvds_hold_for_consumers(struct monitor_lvds *lvds);
int monitor_lvds_hold_for_drm(struct monitor_lvds *lvds, struct drm_device *drm);

/* of.c */
int monitor_lvds_parse(struct monitor_lvds *lvds);
void monitor_lvds_choose_timings(struct monitor_lvds *lvds);

/* sequence.c */
int monitor_lvds_sequence_init(struct monitor_lvds *lvds);
int monitor_lvds_prepare(struct drm_panel *panel);
int monitor_lvds_enable(struct drm_panel *panel);
int monitor_lvds_disable(struct drm_panel *panel);
int monitor_lvds_unprepare(struct drm_panel *panel);
int monitor_lvds_pm_prepare(struct device *dev);
int monitor_lvds_pm_suspend(struct device *dev);
int monitor_lvds_pm_resume(struct device *dev);
int monitor_lvds_pm_restore(struct device *dev);
void monitor_lvds_pm_complete(struct device *dev);
void monitor_lvds_shut_down(struct monitor_lvds *lvds);

#endif
