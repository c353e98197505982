/* SPDX-License-Identifier: GPL-2.0-only */
/* Expected figures, in the datasheets' own units and never from the driver's table. */

#ifndef MONITOR_LVDS_TEST_DATASHEETS_H
#define MONITOR_LVDS_TEST_DATASHEETS_H

#include <kunit/test.h>

/* 0 is a figure that the sheet does not give. */
struct figure {
	u32 min, typ, max;
};

struct datasheet {
	const char *node;
	const char *compatible;
	u32 links;
	u32 link_width, height;
	u32 width_um, height_um;
	struct figure link_clock_khz, link_htotal, vtotal, refresh_hz;
	u32 absolute_max_mv;
	u32 rise_max_ms, light_on_ms, light_off_ms, vcc_off_min_us, fall_min_ms, off_ms;
	u32 min_duty_percent;
	u32 pwm_min_hz, pwm_max_hz;
};

/* The same in all five sheets */
#define SHEET_RISE_MIN_US	500
#define SHEET_VIDEO_MAX_MS	50
#define SHEET_FALL_MAX_MS	100

#define MONITOR_LVDS_SHEETS 5

extern const struct datasheet monitor_lvds_sheets[MONITOR_LVDS_SHEETS];

static inline void describe_sheet(const struct datasheet *sheet, char *text)
{
	strscpy(text, sheet->node, KUNIT_PARAM_DESC_SIZE);
}

#endif
