/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef MONITOR_LVDS_H
#define MONITOR_LVDS_H

#include "compat.h"

#include <linux/ktime.h>
#include <linux/mutex.h>
#include <linux/notifier.h>
#include <linux/spinlock.h>
#include <linux/workqueue.h>

#include "panel-ref.h"
#include "sheets/rules.h"

#define MONITOR_LVDS_NAME "panel-monitor-lvds"
/* Ends the walk up a vin-supply chain that loops. */
#define MONITOR_LVDS_MAX_CHAIN 8

struct gpio_desc;
struct regulator;

/* A supply and a GPIO in series; each is optional. */
struct monitor_lvds_switch {
	struct device *dev;
	const char *supply_name;	/* the properties, for the log */
	const char *gpio_name;
	struct gpio_desc *gpio;

	/* The regulator that the node names, if any, and then each fixed one's input */
	struct regulator *chain[MONITOR_LVDS_MAX_CHAIN];
	unsigned int length;
	unsigned int held;		/* how many we have enabled, from the far end */

	struct regulator *rail;		/* the first in the chain that really switches */
	u32 off_on_delay_us;		/* the core sleeps this before it switches on, */
	u32 startup_delay_us;		/* and this after, */
	bool rail_has_input;		/* holding the lock of the input too */
	ktime_t closed_at;		/* when the last of the switches began to conduct */

	bool supply_left_on;		/* at probe, the whole chain was on */
	bool left_on;			/* and so was the GPIO, or it is absent */
};

/* The backlight, another driver's or our own */
struct monitor_lvds_light {
	struct backlight_device *device; /* NULL if the board describes none */
	ktime_t dark_at;		/* when it last went out */
	bool allowed;			/* the panel shows a picture; ours is dark without this */
	int bl_power;			/* what it is to come on with */
	u32 period_ns;			/* of our PWM, or of another's with no enable pin */

	bool own;			/* the panel node wires it up, and the rest is in use */
	const struct monitor_lvds_dimming *limits;
	struct monitor_lvds_switch sw;
	struct pwm_device *pwm;		/* may be NULL */
	bool lit;			/* these two are under the device's update_lock */
	bool asleep;
};

/* The panel's power, which others may share */
struct monitor_lvds_vcc {
	struct monitor_lvds_switch sw;
	u32 off_time_us;
	bool engaged;			/* we have something left to switch off */
	bool core_waits;		/* the first off time is left to the regulator core */
	struct notifier_block notifier;	/* hears the rail change, whoever changes it */

	spinlock_t lock;		/* for the rest; taken under the regulator's lock */
	bool gate_open;			/* enable-gpios is off, so the rail does not matter */
	bool up;			/* the panel has power */
	ktime_t dropped_at;		/* when it last lost power */
	ktime_t rail_ready_at;		/* from then the core enables the rail without a wait */
};

enum monitor_lvds_state {
	MONITOR_LVDS_OFF,
	MONITOR_LVDS_SPLASH,	/* powered and lit by the bootloader */
	MONITOR_LVDS_PREPARED,
	MONITOR_LVDS_ENABLED,
	MONITOR_LVDS_SHUT_DOWN,
};

enum monitor_lvds_interval {
	MONITOR_LVDS_OFF_TIME,
	MONITOR_LVDS_POWER_TO_VIDEO,
	MONITOR_LVDS_VIDEO_TO_LIGHT,
	MONITOR_LVDS_DARK_TO_VIDEO_OFF,
	MONITOR_LVDS_VIDEO_OFF_TO_POWER_OFF,
	MONITOR_LVDS_INTERVALS
};

/* One panel on the board */
struct monitor_lvds {
	struct drm_panel panel;
	struct device *dev;		/* which the panel loses at an unbind on older kernels */
	const struct monitor_lvds_desc *desc;
	enum drm_panel_orientation orientation;
	struct monitor_lvds_timing board_timing;
	const struct monitor_lvds_timing *timings; /* on offer, the preferred one first */
	unsigned int num_timings;
	u32 bus_flags;
	struct drm_device *drm;		/* the latest to hold the panel */

	struct monitor_lvds_vcc vcc;
	struct monitor_lvds_light light;
	struct delayed_work unclaimed;	/* cuts what the bootloader left to a dark panel */
	struct hrtimer light_timer;	/* ends the wait from video to light */
	struct work_struct light_work;	/* then switches the light on, which may sleep */

	struct mutex lock;		/* for the sequence and the rest; before all others */
	enum monitor_lvds_state state;	/* 6.1's core tracks none, and shutdown bypasses it */
	enum monitor_lvds_state state_after_sleep; /* the lit state that sleep ended, or off */
	bool light_pending;		/* the state is a lit one, but the light still waits */
	ktime_t powered_at;		/* when the switches in VCC had all returned */
	ktime_t video_at;
	s64 seen_us[MONITOR_LVDS_INTERVALS]; /* the last cycle's; negative if it had none */
};

static inline struct monitor_lvds *to_monitor_lvds(struct drm_panel *panel)
{
	return container_of(panel, struct monitor_lvds, panel);
}

/* backlight.c */
int monitor_lvds_light_get(struct monitor_lvds_light *light, struct device *dev);
int monitor_lvds_light_init(struct monitor_lvds_light *light,
			    const struct monitor_lvds_dimming *limits, u32 frame_millihz,
			    bool powered);
bool monitor_lvds_light_take_over(struct monitor_lvds_light *light, bool may);
void monitor_lvds_light_sleep(struct monitor_lvds_light *light, bool asleep);
void monitor_lvds_light_arm(struct monitor_lvds_light *light);
int monitor_lvds_light_on(struct monitor_lvds_light *light);
void monitor_lvds_light_off(struct monitor_lvds_light *light);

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
int monitor_lvds_suspend(struct device *dev);
int monitor_lvds_resume(struct device *dev);
int monitor_lvds_restore(struct device *dev);
void monitor_lvds_complete(struct device *dev);
void monitor_lvds_shut_down(struct monitor_lvds *lvds);

/* switch.c */
void monitor_lvds_wait(ktime_t start, u32 us);
int monitor_lvds_switch_get(struct monitor_lvds_switch *sw, const char *supply, const char *gpio);
int monitor_lvds_inspect(struct monitor_lvds_switch *sw, const struct monitor_lvds_voltage *limits);
int monitor_lvds_set_supply(struct monitor_lvds_switch *sw, bool on);
int monitor_lvds_report(struct monitor_lvds_switch *sw, const char *property, bool on, int ret);
int monitor_lvds_set_gpio(struct monitor_lvds_switch *sw, bool on);

/* vcc.c */
int monitor_lvds_vcc_get(struct monitor_lvds_vcc *vcc, struct device *dev);
int monitor_lvds_vcc_init(struct monitor_lvds_vcc *vcc, const struct monitor_lvds_desc *desc);
int monitor_lvds_vcc_start_off(struct monitor_lvds_vcc *vcc);
void monitor_lvds_vcc_restart_off_time(struct monitor_lvds_vcc *vcc);
bool monitor_lvds_vcc_is_down(struct monitor_lvds_vcc *vcc, ktime_t *since);
bool monitor_lvds_vcc_rest(struct monitor_lvds_vcc *vcc, ktime_t *since);
int monitor_lvds_vcc_on(struct monitor_lvds_vcc *vcc);
void monitor_lvds_vcc_off(struct monitor_lvds_vcc *vcc);

#endif
