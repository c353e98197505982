// SPDX-License-Identifier: GPL-2.0-only
/* Compares the driver's table of panels with the datasheets. */

#include <linux/platform_device.h>

#include "../monitor-lvds.h"
#include "datasheets.h"

KUNIT_ARRAY_PARAM(datasheet, monitor_lvds_datasheets, describe_datasheet);

static const struct of_device_id *match_table(struct kunit *test)
{
	struct device_driver *driver = driver_find(MONITOR_LVDS_NAME, &platform_bus_type);

	KUNIT_ASSERT_NOT_NULL_MSG(test, driver, "the driver is not loaded");

	return driver->of_match_table;
}

/* Returns the descriptor of the panel whose datasheet is the case's parameter. */
static const struct monitor_lvds_desc *find_desc(struct kunit *test)
{
	const struct datasheet *datasheet = test->param_value;
	const struct of_device_id *id = match_table(test);

	while (id->data && strcmp(id->compatible, datasheet->compatible))
		id++;
	KUNIT_ASSERT_NOT_NULL_MSG(test, id->data,
				  "add %s to monitor_lvds_of_match in sheets/panels.c",
				  datasheet->compatible);

	return id->data;
}

static enum monitor_lvds_source parse_source(struct kunit *test, const char *source)
{
	KUNIT_ASSERT_NOT_NULL_MSG(test, source, "datasheets.inc lacks a source");

	if (!strcmp(source, "stated"))
		return MONITOR_LVDS_STATED;
	if (!strcmp(source, "inferred"))
		return MONITOR_LVDS_INFERRED;

	KUNIT_ASSERT_STREQ(test, source, "assumed");

	return MONITOR_LVDS_ASSUMED;
}

/* A new panel fails here until its datasheet has been entered too. */
static void every_panel_has_a_datasheet(struct kunit *test)
{
	const struct of_device_id *id;

	for (id = match_table(test); id->data; id++)
		KUNIT_EXPECT_NOT_NULL_MSG(test, monitor_lvds_find_datasheet(id->compatible),
					  "add %s to tests/datasheets.inc", id->compatible);
}

/* The size, the format and the timing ranges are the datasheet's, for all links together. */
static void picture_matches_datasheet(struct kunit *test)
{
	const struct datasheet *datasheet = test->param_value;
	const struct monitor_lvds_desc *desc = find_desc(test);
	u32 links = datasheet->links;

	KUNIT_EXPECT_EQ(test, desc->links, links);
	KUNIT_EXPECT_EQ(test, desc->width, datasheet->link_width * links);
	KUNIT_EXPECT_EQ(test, desc->height, datasheet->height);
	KUNIT_EXPECT_EQ(test, desc->width_mm, DIV_ROUND_CLOSEST(datasheet->width_um, 1000));
	KUNIT_EXPECT_EQ(test, desc->height_mm, DIV_ROUND_CLOSEST(datasheet->height_um, 1000));
	KUNIT_EXPECT_EQ(test, desc->bpc, datasheet->bits_per_color);
	KUNIT_EXPECT_EQ(test, desc->bus_format, monitor_lvds_datasheet_bus_format(datasheet));
	KUNIT_EXPECT_EQ(test, desc->de_active_high, datasheet->de_active_high);

	KUNIT_EXPECT_EQ(test, desc->clock_hz.min, datasheet->link_clock_khz.min * 1000 * links);
	KUNIT_EXPECT_EQ(test, desc->clock_hz.max, datasheet->link_clock_khz.max * 1000 * links);
	KUNIT_EXPECT_EQ(test, desc->htotal.min, datasheet->link_htotal.min * links);
	KUNIT_EXPECT_EQ(test, desc->htotal.max, datasheet->link_htotal.max * links);
	KUNIT_EXPECT_EQ(test, desc->vtotal.min, datasheet->vtotal.min);
	KUNIT_EXPECT_EQ(test, desc->vtotal.max, datasheet->vtotal.max);
	KUNIT_EXPECT_EQ(test, desc->refresh_hz.min, datasheet->refresh_hz.min);
	KUNIT_EXPECT_EQ(test, desc->refresh_hz.max, datasheet->refresh_hz.max);
}

static void expect_delay(struct kunit *test, const char *name, struct monitor_lvds_delay delay,
			 struct limits limits_us)
{
	const struct datasheet *datasheet = test->param_value;

	KUNIT_EXPECT_EQ_MSG(test, delay.min_us, limits_us.min, "in sequence.%s", name);
	KUNIT_EXPECT_EQ_MSG(test, delay.max_us, limits_us.max, "in sequence.%s", name);

	/* The enum runs from no source over the most certain one to the least certain. */
	KUNIT_EXPECT_GE_MSG(test, delay.source, parse_source(test, datasheet->sequence_source),
			    "sequence.%s has no source, or claims too much", name);
}

/* The supply and both limits of every delay are the datasheet's. */
static void power_matches_datasheet(struct kunit *test)
{
	const struct datasheet *datasheet = test->param_value;
	const struct monitor_lvds_desc *desc = find_desc(test);
	const struct monitor_lvds_sequence *seq = &desc->sequence;

	KUNIT_EXPECT_EQ(test, desc->supply.min_mv, datasheet->supply_mv.min);
	KUNIT_EXPECT_EQ(test, desc->supply.typical_mv, datasheet->supply_mv.typ);
	KUNIT_EXPECT_EQ(test, desc->supply.max_mv, datasheet->supply_mv.max);
	KUNIT_EXPECT_EQ(test, desc->supply.absolute_max_mv, datasheet->supply_absolute_max_mv);

	expect_delay(test, "vcc_rise", seq->vcc_rise, datasheet->vcc_rise_us);
	expect_delay(test, "vcc_to_video", seq->vcc_to_video, datasheet->vcc_to_video_us);
	expect_delay(test, "video_to_backlight_on", seq->video_to_backlight_on,
		     datasheet->video_to_backlight_on_us);
	expect_delay(test, "backlight_off_to_video_off", seq->backlight_off_to_video_off,
		     datasheet->backlight_off_to_video_off_us);
	expect_delay(test, "video_off_to_vcc_off", seq->video_off_to_vcc_off,
		     datasheet->video_off_to_vcc_off_us);
	expect_delay(test, "vcc_fall", seq->vcc_fall, datasheet->vcc_fall_us);
	expect_delay(test, "discharged", seq->discharged, datasheet->discharged_us);
}

static void backlight_matches_datasheet(struct kunit *test)
{
	const struct monitor_lvds_dimming *dimming = &find_desc(test)->dimming;
	const struct datasheet *datasheet = test->param_value;

	KUNIT_EXPECT_EQ(test, dimming->min_duty_percent, datasheet->min_duty_percent);
	KUNIT_EXPECT_EQ(test, dimming->min_duty_source,
			parse_source(test, datasheet->min_duty_source));
	KUNIT_EXPECT_EQ(test, dimming->pwm_hz.min, datasheet->pwm_hz.min);
	KUNIT_EXPECT_EQ(test, dimming->pwm_hz.max, datasheet->pwm_hz.max);
	KUNIT_EXPECT_EQ(test, dimming->supply.min_mv, datasheet->led_supply_mv.min);
	KUNIT_EXPECT_EQ(test, dimming->supply.typical_mv, datasheet->led_supply_mv.typ);
	KUNIT_EXPECT_EQ(test, dimming->supply.max_mv, datasheet->led_supply_mv.max);
	KUNIT_EXPECT_EQ(test, dimming->supply.absolute_max_mv,
			datasheet->led_supply_absolute_max_mv);

	/* The driver divides by the default frequency. */
	KUNIT_EXPECT_GT(test, dimming->default_hz, 0);
}

/* The two cases above check the sources of the delays and of the minimum duty. */
static void format_has_sources(struct kunit *test)
{
	const struct monitor_lvds_desc *desc = find_desc(test);

	KUNIT_EXPECT_NE(test, desc->bus_format_source, MONITOR_LVDS_NO_SOURCE);
	KUNIT_EXPECT_NE(test, desc->de_source, MONITOR_LVDS_NO_SOURCE);
}

static struct kunit_case table_cases[] = {
	KUNIT_CASE(every_panel_has_a_datasheet),
	KUNIT_CASE_PARAM(picture_matches_datasheet, datasheet_gen_params),
	KUNIT_CASE_PARAM(power_matches_datasheet, datasheet_gen_params),
	KUNIT_CASE_PARAM(backlight_matches_datasheet, datasheet_gen_params),
	KUNIT_CASE_PARAM(format_has_sources, datasheet_gen_params),
	{}
};

static struct kunit_suite table_suite = {
	.name = "monitor-lvds-table",
	.test_cases = table_cases,
};

kunit_test_suite(table_suite);
