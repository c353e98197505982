/* SPDX-License-Identifier: GPL-2.0-only */
/* The figures that the tests expect of each panel. They are in datasheets.inc. */

#ifndef MONITOR_LVDS_TEST_DATASHEETS_H
#define MONITOR_LVDS_TEST_DATASHEETS_H

#include <kunit/test.h>

/**
 * struct figure - A row of a datasheet's table. A value that is not given is 0.
 * @min: The minimum.
 * @typ: The typical value.
 * @max: The maximum.
 */
struct figure {
	u32 min;
	u32 typ;
	u32 max;
};

/**
 * struct limits - A row that has no typical value.
 * @min: The minimum, or 0 if it is not given.
 * @max: The maximum, or 0 if it is not given.
 */
struct limits {
	u32 min;
	u32 max;
};

/**
 * struct datasheet - What the datasheet of one panel says.
 * @name: A short name for the panel that no other has, in letters, digits and
 *	underscores. The panel's node in monitor_lvds_nodes.dts has it too.
 * @compatible: The panel's compatible string.
 * @links: The number of LVDS links.
 * @link_width: The visible pixels of a line that one link carries.
 * @height: The visible lines.
 * @width_um: The width of the active area.
 * @height_um: The height of the active area.
 * @bits_per_color: The colour depth.
 * @mapping: The mapping of bits to lanes, as the data-mapping property spells it.
 * @de_active_high: The data enable signal is high while a pixel is valid.
 * @link_clock_khz: The pixel clock of one link.
 * @link_htotal: The length of a line with its blanking, on one link.
 * @vtotal: The height of a frame with its blanking.
 * @refresh_hz: The frame rate.
 * @offered_hz: The frame rates of the modes that the driver is meant to offer,
 *	rounded and in order. This is our choice, and no datasheet's figure.
 * @supply_mv: The working range of VCC.
 * @supply_absolute_max_mv: The absolute maximum rating of VCC.
 * @sequence_source: "stated", "inferred" or "assumed". No delay in the driver's
 *	table may claim to be more certain than this.
 * @vcc_rise_us: This and the next six members are the steps of the power
 *	sequence. See struct monitor_lvds_sequence for a diagram.
 * @vcc_to_video_us: From VCC having risen to the start of the video.
 * @video_to_backlight_on_us: From the start of the video to backlight on.
 * @backlight_off_to_video_off_us: From backlight off to the end of the video.
 * @video_off_to_vcc_off_us: From the end of the video to switching VCC off.
 * @vcc_fall_us: From switching VCC off until it has discharged.
 * @discharged_us: From then until VCC is switched on again.
 * @min_duty_percent: The lowest PWM duty at which the backlight works.
 * @min_duty_source: "stated", "inferred" or "assumed", for @min_duty_percent.
 * @pwm_hz: The allowed PWM frequencies. Leave it out if they are not given.
 * @led_supply_mv: The working range of the built-in LED converter's supply.
 *	Leave it out for a panel that has no converter.
 * @led_supply_absolute_max_mv: The absolute maximum rating of that supply.
 */
struct datasheet {
	const char *name;
	const char *compatible;

	u32 links;
	u32 link_width;
	u32 height;
	u32 width_um;
	u32 height_um;
	u32 bits_per_color;
	const char *mapping;
	bool de_active_high;

	struct figure link_clock_khz;
	struct figure link_htotal;
	struct figure vtotal;
	struct figure refresh_hz;
	u32 offered_hz[3];

	struct figure supply_mv;
	u32 supply_absolute_max_mv;

	const char *sequence_source;
	struct limits vcc_rise_us;
	struct limits vcc_to_video_us;
	struct limits video_to_backlight_on_us;
	struct limits backlight_off_to_video_off_us;
	struct limits video_off_to_vcc_off_us;
	struct limits vcc_fall_us;
	struct limits discharged_us;

	u32 min_duty_percent;
	const char *min_duty_source;
	struct limits pwm_hz;
	struct figure led_supply_mv;
	u32 led_supply_absolute_max_mv;
};

/* This counts the entries, as KUNIT_ARRAY_PARAM() needs the size of the array. */
enum {
#define DATASHEET(name, ...) DATASHEET_INDEX_##name,
#include "datasheets.inc"
#undef DATASHEET
	NUM_DATASHEETS
};

extern const struct datasheet monitor_lvds_datasheets[NUM_DATASHEETS];

const struct datasheet *monitor_lvds_find_datasheet(const char *compatible);
u32 monitor_lvds_datasheet_bus_format(const struct datasheet *datasheet);

static inline void describe_datasheet(const struct datasheet *datasheet, char *text)
{
	strscpy(text, datasheet->name, KUNIT_PARAM_DESC_SIZE);
}

#endif
