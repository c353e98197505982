/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The description of a panel: everything that the driver takes from a
 * datasheet. The descriptors themselves are in panels.c.
 *
 * The lvds-panel tool compiles the files of this directory too, so they use
 * only integer arithmetic and snprintf().
 */

#ifndef MONITOR_LVDS_PANELS_H
#define MONITOR_LVDS_PANELS_H

#include <linux/mod_devicetable.h>
#include <linux/types.h>

/* The largest number of modes in a descriptor */
#define MONITOR_LVDS_MAX_MODES 3

/* The number of integer properties in a panel-timing node */
#define MONITOR_LVDS_FIELDS 9

/**
 * enum monitor_lvds_source - Where a figure comes from.
 * @MONITOR_LVDS_NO_SOURCE: The descriptor does not say. This is a mistake,
 *	and the KUnit tests reject it.
 * @MONITOR_LVDS_STATED: The datasheet states the figure.
 * @MONITOR_LVDS_INFERRED: The figure follows from the datasheet, but our copy
 *	lacks a label, a sign or a diagram that would confirm it.
 * @MONITOR_LVDS_ASSUMED: The datasheet does not give the figure, and we have
 *	taken a cautious one from similar panels.
 */
enum monitor_lvds_source {
	MONITOR_LVDS_NO_SOURCE,
	MONITOR_LVDS_STATED,
	MONITOR_LVDS_INFERRED,
	MONITOR_LVDS_ASSUMED,
};

/**
 * struct monitor_lvds_range - The values that a datasheet allows.
 * @min: The lowest allowed value.
 * @max: The highest allowed value.
 */
struct monitor_lvds_range {
	u32 min;
	u32 max;
};

/**
 * struct monitor_lvds_delay - The limits of one step of the power sequence.
 * @min_us: The shortest time that the step may take.
 * @max_us: The longest time that the step may take, or 0 if there is no limit.
 * @source: Where the two figures come from.
 */
struct monitor_lvds_delay {
	u32 min_us;
	u32 max_us;
	enum monitor_lvds_source source;
};

/**
 * struct monitor_lvds_voltage - The limits of a supply input.
 * @min_mv: The lowest voltage at which the panel works.
 * @typical_mv: The voltage that the input is meant for.
 * @max_mv: The highest voltage at which the panel works.
 * @absolute_max_mv: The voltage above which the panel may be damaged.
 */
struct monitor_lvds_voltage {
	u32 min_mv;
	u32 typical_mv;
	u32 max_mv;
	u32 absolute_max_mv;
};

/**
 * struct monitor_lvds_timing - One video mode, as a panel-timing node gives it.
 * @clock_hz: The pixel clock of all LVDS links together.
 * @hactive: The visible pixels in a line.
 * @hfront_porch: The pixels from the end of the picture to the sync pulse.
 * @hsync_len: The length of the horizontal sync pulse, in pixels.
 * @hback_porch: The pixels from the sync pulse to the start of the picture.
 * @vactive: The visible lines in a frame.
 * @vfront_porch: The lines from the end of the picture to the sync pulse.
 * @vsync_len: The length of the vertical sync pulse, in lines.
 * @vback_porch: The lines from the sync pulse to the start of the picture.
 * @field: The nine figures above as an array, for code that treats them alike.
 *	monitor_lvds_field_names has their property names in the same order.
 * @hsync_low: The horizontal sync pulse is active low.
 * @vsync_low: The vertical sync pulse is active low.
 * @de_low: The data enable signal is active low.
 * @not_progressive: The mode is interlaced, or doubles its lines or its clock.
 */
struct monitor_lvds_timing {
	union {
		struct {
			u32 clock_hz;
			u32 hactive;
			u32 hfront_porch;
			u32 hsync_len;
			u32 hback_porch;
			u32 vactive;
			u32 vfront_porch;
			u32 vsync_len;
			u32 vback_porch;
		};
		u32 field[MONITOR_LVDS_FIELDS];
	};
	bool hsync_low;
	bool vsync_low;
	bool de_low;
	bool not_progressive;
};

/**
 * struct monitor_lvds_sequence - The power sequence of a panel.
 * @vcc_rise: From switching VCC on until it has reached its working voltage.
 * @vcc_to_video: From then until the LVDS links carry valid video.
 * @video_to_backlight_on: From the start of the video until the backlight is
 *	switched on.
 * @backlight_off_to_video_off: From switching the backlight off until the
 *	video stops.
 * @video_off_to_vcc_off: From the end of the video until VCC is switched off.
 * @vcc_fall: From switching VCC off until it has discharged.
 * @discharged: From then until VCC is switched on again.
 *
 * The members are in the order of time::
 *
 *	               _________________________________________
 *	VCC       ____/                                         \__________/
 *	                     _____________________________
 *	video     __________|                             |_________________
 *	                              ___________
 *	backlight ___________________|           |__________________________
 *
 *	             | |    |        |           |        |    | |        |
 *	             | |    |        |           |        |    | '--------' discharged
 *	             | |    |        |           |        |    '-' vcc_fall
 *	             | |    |        |           |        '----' video_off_to_vcc_off
 *	             | |    |        |           '--------' backlight_off_to_video_off
 *	             | |    '--------' video_to_backlight_on
 *	             | '----' vcc_to_video
 *	             '-' vcc_rise
 */
struct monitor_lvds_sequence {
	struct monitor_lvds_delay vcc_rise;
	struct monitor_lvds_delay vcc_to_video;
	struct monitor_lvds_delay video_to_backlight_on;
	struct monitor_lvds_delay backlight_off_to_video_off;
	struct monitor_lvds_delay video_off_to_vcc_off;
	struct monitor_lvds_delay vcc_fall;
	struct monitor_lvds_delay discharged;
};

/**
 * struct monitor_lvds_dimming - The limits of a panel's backlight.
 * @supply: The input of the panel's built-in LED converter. It is all zero for
 *	a panel with CCFL lamps, whose inverter is a part of the board.
 * @settle_us: The time from switching the backlight's supply on to starting
 *	the PWM, and from stopping the PWM to switching the supply off. No
 *	datasheet labels this figure, so it is assumed for every panel.
 * @min_duty_percent: The lowest PWM duty at which the backlight works.
 * @min_duty_source: Where @min_duty_percent comes from.
 * @pwm_hz: The allowed PWM frequencies. It is all zero if the datasheet gives
 *	none.
 * @default_hz: The PWM frequency for a device tree that gives no usable
 *	period. It is our choice, and no datasheet's figure.
 * @waterfall_below_hz: A PWM that is slower than this must avoid the multiples
 *	of the frame rate, or bands move over the picture (a "waterfall"). It is
 *	0 if the datasheet has no such rule.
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
 * struct monitor_lvds_desc - Describes one panel.
 * @model: The name that is printed on the panel's label.
 * @width: The width of the active area, in pixels.
 * @height: The height of the active area, in pixels.
 * @width_mm: The width of the active area, rounded to millimetres.
 * @height_mm: The height of the active area, rounded to millimetres.
 * @links: The number of LVDS links, 1 or 2.
 * @bpc: The number of bits for each colour.
 * @bus_format: The mapping of bits to LVDS lanes, as a MEDIA_BUS_FMT_* value.
 * @bus_format_source: Where @bus_format comes from.
 * @de_active_high: The data enable signal is high while a pixel is valid.
 * @de_source: Where @de_active_high comes from.
 * @wants_sync_low: The datasheet wants HS and VS to stay low. No DRM mode can
 *	ask for that, so the driver asks for short, positive pulses.
 * @clock_hz: The allowed pixel clocks. The minimum is 0 if the datasheet gives
 *	none; @refresh_hz then limits the clock.
 * @htotal: The allowed lengths of a line with its blanking, in pixels.
 * @vtotal: The allowed heights of a frame with its blanking, in lines.
 * @refresh_hz: The allowed frame rates.
 * @modes: The modes that the driver offers. The first has the datasheet's
 *	typical figures and is the preferred one. Unused entries are all zero.
 * @supply: The limits of VCC, the supply of the panel's logic.
 * @sequence: The delays for switching the panel on and off.
 * @dimming: The limits of the backlight.
 *
 * Clocks and horizontal figures count all links together, as a DRM mode does.
 * A limit that has no source beside it is stated in the datasheet.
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

/* The table of panels. The data of each entry is a struct monitor_lvds_desc. */
extern const struct of_device_id monitor_lvds_of_match[];

/**
 * monitor_lvds_num_modes() - Count the modes of a panel.
 * @desc: The panel.
 *
 * Return: The number of entries of @desc->modes that are in use.
 */
static inline unsigned int monitor_lvds_num_modes(const struct monitor_lvds_desc *desc)
{
	unsigned int count = 0;

	while (count < MONITOR_LVDS_MAX_MODES && desc->modes[count].clock_hz)
		count++;

	return count;
}

/**
 * monitor_lvds_power_up_us() - Get the delay from switching VCC on to the video.
 * @desc: The panel.
 *
 * Software knows when it switched VCC on, but not when the voltage got there,
 * so the delay allows for the slowest rise that the datasheet permits.
 *
 * Return: The minimum delay in microseconds.
 */
static inline u32 monitor_lvds_power_up_us(const struct monitor_lvds_desc *desc)
{
	return desc->sequence.vcc_rise.max_us + desc->sequence.vcc_to_video.min_us;
}

/**
 * monitor_lvds_off_time_us() - Get the delay from switching VCC off to switching it on.
 * @desc: The panel.
 *
 * This delay is called the off time throughout the driver. It allows for the
 * slowest fall of VCC that the datasheet permits.
 *
 * Return: The minimum delay in microseconds.
 */
static inline u32 monitor_lvds_off_time_us(const struct monitor_lvds_desc *desc)
{
	return desc->sequence.vcc_fall.max_us + desc->sequence.discharged.min_us;
}

#endif
