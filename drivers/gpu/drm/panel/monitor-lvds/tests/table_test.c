// SPDX-License-Identifier: GPL-2.0-only
/* The panel table against the datasheets. */

#include <linux/media-bus-format.h>
#include <linux/platform_device.h>

#include "../monitor-lvds.h"
#include "datasheets.h"

KUNIT_ARRAY_PARAM(sheet, monitor_lvds_sheets, describe_sheet);

static const struct of_device_id *match_table(struct kunit *test)
{
	struct device_driver *driver = driver_find(MONITOR_LVDS_NAME, &platform_bus_type);

	KUNIT_ASSERT_NOT_NULL_MSG(test, driver, "the driver is not loaded");

	return driver->of_match_table;
}

static const struct monitor_lvds_desc *find_desc(struct kunit *test)
{
	const struct of_device_id *id = match_table(test);
	const struct datasheet *sheet = test->param_value;

	while (id->data && strcmp(id->compatible, sheet->compatible))
		id++;
	KUNIT_ASSERT_NOT_NULL(test, id->data);

	return id->data;
}

static void expect_range(struct kunit *test, struct monitor_lvds_range range, struct figure figure,
			 u32 scale)
{
	KUNIT_EXPECT_EQ(test, range.min, figure.min * scale);
	KUNIT_EXPECT_EQ(test, range.max, figure.max * scale);
}

static void expect_window(struct kunit *test, struct monitor_lvds_window window, u32 min_us,
			  u32 max_ms)
{
	KUNIT_EXPECT_EQ(test, window.min_us, min_us);
	KUNIT_EXPECT_EQ(test, window.max_us, max_ms * 1000);
}

/* A new table entry fails here until its datasheet is entered too. */
static void every_entry_has_a_sheet(struct kunit *test)
{
	const struct of_device_id *id;
	int entries = 0;

	for (id = match_table(test); id->data; id++)
		entries++;

	KUNIT_EXPECT_EQ(test, entries, MONITOR_LVDS_SHEETS);
}

/* Size, format and timing ranges are the sheet's, counted over all links. */
static void picture_matches_sheet(struct kunit *test)
{
	const struct monitor_lvds_desc *desc = find_desc(test);
	const struct datasheet *sheet = test->param_value;

	KUNIT_EXPECT_EQ(test, desc->links, sheet->links);
	KUNIT_EXPECT_EQ(test, desc->width, sheet->link_width * sheet->links);
	KUNIT_EXPECT_EQ(test, desc->height, sheet->height);
	KUNIT_EXPECT_EQ(test, desc->width_mm, DIV_ROUND_CLOSEST(sheet->width_um, 1000));
	KUNIT_EXPECT_EQ(test, desc->height_mm, DIV_ROUND_CLOSEST(sheet->height_um, 1000));
	KUNIT_EXPECT_EQ(test, desc->bpc, 8);
	KUNIT_EXPECT_EQ(test, desc->bus_format, MEDIA_BUS_FMT_RGB888_1X7X4_SPWG);
	KUNIT_EXPECT_TRUE(test, desc->de_active_high);
	expect_range(test, desc->clock_hz, sheet->link_clock_khz, 1000 * sheet->links);
	expect_range(test, desc->htotal, sheet->link_htotal, sheet->links);
	expect_range(test, desc->vtotal, sheet->vtotal, 1);
	expect_range(test, desc->refresh_hz, sheet->refresh_hz, 1);
}

/* The supply, and both ends of every interval, are the sheet's. */
static void power_matches_sheet(struct kunit *test)
{
	const struct monitor_lvds_desc *desc = find_desc(test);
	const struct monitor_lvds_sequence *seq = &desc->sequence;
	const struct datasheet *sheet = test->param_value;

	KUNIT_EXPECT_EQ(test, desc->supply.min_mv, 4500);
	KUNIT_EXPECT_EQ(test, desc->supply.max_mv, 5500);
	KUNIT_EXPECT_EQ(test, desc->supply.absolute_max_mv, sheet->absolute_max_mv);
	expect_window(test, seq->vcc_rise, SHEET_RISE_MIN_US, sheet->rise_max_ms);
	expect_window(test, seq->vcc_to_video, 0, SHEET_VIDEO_MAX_MS);
	expect_window(test, seq->video_to_light, sheet->light_on_ms * 1000, 0);
	expect_window(test, seq->dark_to_video_off, sheet->light_off_ms * 1000, 0);
	expect_window(test, seq->video_off_to_vcc_off, sheet->vcc_off_min_us, SHEET_VIDEO_MAX_MS);
	expect_window(test, seq->vcc_fall, sheet->fall_min_ms * 1000, SHEET_FALL_MAX_MS);
	expect_window(test, seq->discharged, sheet->off_ms * 1000, 0);
}

/* A backlight limit is the sheet's, or else marked as assumed. */
static void backlight_matches_sheet(struct kunit *test)
{
	const struct monitor_lvds_dimming *dimming = &find_desc(test)->dimming;
	const struct datasheet *sheet = test->param_value;

	KUNIT_EXPECT_EQ(test, dimming->pwm_hz.min, sheet->pwm_min_hz);
	KUNIT_EXPECT_EQ(test, dimming->pwm_hz.max, sheet->pwm_max_hz);
	KUNIT_EXPECT_EQ(test, dimming->min_duty_percent, sheet->min_duty_percent ?: 20);
	KUNIT_EXPECT_EQ(test, dimming->min_duty_source == MONITOR_LVDS_ASSUMED,
			!sheet->min_duty_percent);
}

static struct kunit_case table_cases[] = {
	KUNIT_CASE(every_entry_has_a_sheet),
	KUNIT_CASE_PARAM(picture_matches_sheet, sheet_gen_params),
	KUNIT_CASE_PARAM(power_matches_sheet, sheet_gen_params),
	KUNIT_CASE_PARAM(backlight_matches_sheet, sheet_gen_params),
	{}
};

static struct kunit_suite table_suite = {
	.name = "monitor-lvds-table",
	.test_cases = table_cases,
};

kunit_test_suite(table_suite);
