/* SPDX-License-Identifier: GPL-2.0-only */
/* What a datasheet says. The lvds-panel tool compiles this too. */

#ifndef MONITOR_LVDS_PANELS_H
#define MONITOR_LVDS_PANELS_H

#include <linux/mod_devicetable.h>
#include <linux/types.h>

#define MONITOR_LVDS_MAX_MODES 3

enum monitor_lvds_source {
	MONITOR_LVDS_STATED,
	MONITOR_LVDS_INFERRED,
	MONITOR_LVDS_ASSUMED,
};

struct monitor_lvds_range {
	u32 min;
	u32 max;
};

/* A max_us of 0 means that there is no maximum. */
struct monitor_lvds_window {
	u32 min_us;
	u32 max_us;
	enum monitor_lvds_source source;
};

/* All zero if the supply feeds a part that the datasheet does not cover. */
struct monitor_lvds_voltage {
	u32 min_mv;
	u32 max_mv;
	u32 absolute_max_mv;
};

#define MONITOR_LVDS_FIELDS 9

/* The properties of a panel-timing node, by name or in turn */
struct monitor_lvds_timing {
	union {
		struct {
			u32 clock_hz;
			u32 hactive, hfront_porch, hsync_len, hback_porch;
			u32 vactive, vfront_porch, vsync_len, vback_porch;
		};
		u32 field[MONITOR_LVDS_FIELDS];
	};
	bool hsync_low;
	bool vsync_low;
	bool de_low;
	bool not_progressive;
};

/* The power sequence, in time order */
struct monitor_lvds_sequence {
	struct monitor_lvds_window vcc_rise;		/* from the switch until VCC is up */
	struct monitor_lvds_window vcc_to_video;
	struct monitor_lvds_window video_to_light;
	struct monitor_lvds_window dark_to_video_off;
	struct monitor_lvds_window video_off_to_vcc_off;
	struct monitor_lvds_window vcc_fall;		/* from the switch until discharged */
	struct monitor_lvds_window discharged;		/* until it is switched on again */
};

/* The backlight's limits */
struct monitor_lvds_dimming {
	struct monitor_lvds_voltage supply;	/* of the built-in converter */
	u32 settle_us;				/* between that supply and the PWM; assumed */
	u32 min_duty_percent;			/* the lowest that keeps the light working */
	enum monitor_lvds_source min_duty_source;
	struct monitor_lvds_range pwm_hz;	/* zero if the datasheet gives none */
	u32 default_hz;				/* for a tree with no usable period; our choice */
	u32 waterfall_below_hz;			/* slower must avoid the frame rate's harmonics */
};

/* One panel. Clock and line count all its links. */
struct monitor_lvds_desc {
	const char *model;			/* as printed on the label */
	u32 width;				/* the active area, in pixels and in mm */
	u32 height;
	u32 width_mm;
	u32 height_mm;
	u32 links;
	u32 bpc;
	u32 bus_format;				/* a MEDIA_BUS_FMT_* value */
	enum monitor_lvds_source bus_format_source;
	bool de_active_high;
	enum monitor_lvds_source de_source;
	bool wants_sync_low;			/* so the pulses of HS and VS must be positive */
	struct monitor_lvds_range clock_hz;	/* a minimum of 0 leaves it to the frame rate */
	struct monitor_lvds_range htotal;
	struct monitor_lvds_range vtotal;
	struct monitor_lvds_range refresh_hz;
	struct monitor_lvds_timing modes[MONITOR_LVDS_MAX_MODES]; /* typical first; unused: zero */
	struct monitor_lvds_voltage supply;	/* VCC */
	struct monitor_lvds_sequence sequence;
	struct monitor_lvds_dimming dimming;
};

extern const struct of_device_id monitor_lvds_of_match[];

static inline unsigned int monitor_lvds_num_modes(const struct monitor_lvds_desc *desc)
{
	unsigned int count = 0;

	while (count < MONITOR_LVDS_MAX_MODES && desc->modes[count].clock_hz)
		count++;

	return count;
}

/* Software sees the switch, not the rail, so it allows for the slowest ramps. */
static inline u32 monitor_lvds_power_up_us(const struct monitor_lvds_desc *desc)
{
	return desc->sequence.vcc_rise.max_us + desc->sequence.vcc_to_video.min_us;
}

static inline u32 monitor_lvds_off_time_us(const struct monitor_lvds_desc *desc)
{
	return desc->sequence.vcc_fall.max_us + desc->sequence.discharged.min_us;
}

#endif
