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

/**
 * struct monitor_lvds_sequence - the power sequence, in time order
 * @vcc_rise: from switching VCC on until it is up
 * @vcc_to_video: from VCC up until the video starts
 * @video_to_light: from the start of video until the backlight comes on
 * @dark_to_video_off: from backlight off until the video stops
 * @video_off_to_vcc_off: from the end of video until VCC is switched off
 * @vcc_fall: from switching VCC off until it has discharged
 * @discharged: from VCC discharged until it is switched on again
 */
struct monitor_lvds_sequence {
	struct monitor_lvds_window vcc_rise;
	struct monitor_lvds_window vcc_to_video;
	struct monitor_lvds_window video_to_light;
	struct monitor_lvds_window dark_to_video_off;
	struct monitor_lvds_window video_off_to_vcc_off;
	struct monitor_lvds_window vcc_fall;
	struct monitor_lvds_window discharged;
};

/**
 * struct monitor_lvds_dimming - the backlight's limits
 * @supply: what the built-in converter takes
 * @settle_us: between the converter's supply and its PWM, both ways; assumed
 * @min_duty_percent: the lowest duty that keeps the light working
 * @min_duty_source: where @min_duty_percent comes from
 * @pwm_hz: allowed PWM frequencies, or zero if the datasheet gives none
 * @default_hz: for a device tree that gives no usable period; our choice
 * @waterfall_below_hz: slower PWM must avoid the frame rate's harmonics
 */
struct monitor_lvds_dimming {
	struct monitor_lvds_voltage supply;
	u32 settle_us;
	u32 min_duty_percent;
	enum monitor_lvds_source min_duty_source;
	struct monitor_lvds_range pwm_hz;
	u32 default_hz;
	u32 waterfall_below_hz;
};

/**
 * struct monitor_lvds_desc - one panel; clock and line count all its links
 * @model: as printed on the label
 * @width: active pixels in a line
 * @height: active lines
 * @width_mm: active area
 * @height_mm: active area
 * @links: LVDS links
 * @bpc: bits per colour
 * @bus_format: a MEDIA_BUS_FMT_* value
 * @bus_format_source: where @bus_format comes from
 * @de_active_high: polarity of the data enable signal
 * @de_source: where @de_active_high comes from
 * @wants_sync_low: HS and VS should stay low, so their pulses must be positive
 * @clock_hz: pixel clock; a minimum of 0 leaves it to the frame rate
 * @htotal: pixel clocks in a line
 * @vtotal: lines in a frame
 * @refresh_hz: frame rate
 * @modes: the typical timing first; unused entries are zero
 * @supply: VCC
 * @sequence: the power sequence
 * @dimming: the backlight's limits
 */
struct monitor_lvds_desc {
	const char *model;
	u32 width;
	u32 height;
	u32 width_mm;
	u32 height_mm;
	u32 links;
	u32 bpc;
	u32 bus_format;
	enum monitor_lvds_source bus_format_source;
	bool de_active_high;
	enum monitor_lvds_source de_source;
	bool wants_sync_low;
	struct monitor_lvds_range clock_hz;
	struct monitor_lvds_range htotal;
	struct monitor_lvds_range vtotal;
	struct monitor_lvds_range refresh_hz;
	struct monitor_lvds_timing modes[MONITOR_LVDS_MAX_MODES];
	struct monitor_lvds_voltage supply;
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
