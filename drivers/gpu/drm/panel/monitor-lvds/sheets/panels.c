// SPDX-License-Identifier: GPL-2.0-only
/*
 * The table of panels. panels.h explains each member of a descriptor, and
 * Documentation/adding-a-panel.rst has the steps for a new one. A comment such
 * as "T1" gives the datasheet's own symbol for a figure.
 *
 * The datasheets give only the totals of a line and of a frame, because these
 * panels find the picture by the data enable signal alone. The split of the
 * blanking into porches and sync is therefore our choice.
 *
 * A panel with CCFL lamps leaves the inverter to the board, so its datasheet
 * says little about dimming. Only the CLAA185WA03's gives a minimum duty, which
 * we assume for the others too. Their default PWM frequency of 270 Hz keeps
 * away from the multiples of 50, 60 and 75 Hz.
 */

#include <linux/media-bus-format.h>
#include <linux/module.h>

#include "panels.h"

/*
 * AUO G185XW01, revision V0. Revisions V1 and V2 are different products.
 *
 * Our copy of the datasheet does not say what T1 to T7 stand for, so we read
 * them in the order of time. The typical totals would need too fast a clock at
 * 75 Hz, so that mode has the totals which the datasheet gives for 75 Hz.
 */
static const struct monitor_lvds_desc auo_g185xw01 = {
	.model = "G185XW01 V0",

	.width = 1366,
	.height = 768,
	.width_mm = 410,
	.height_mm = 230,

	.links = 1,
	.bpc = 8,
	.bus_format = MEDIA_BUS_FMT_RGB888_1X7X4_SPWG,
	.bus_format_source = MONITOR_LVDS_INFERRED,
	.de_active_high = true,
	.de_source = MONITOR_LVDS_INFERRED,

	.clock_hz = { .max = 90000000 },
	.htotal = { .min = 1416, .max = 2047 },
	.vtotal = { .min = 776, .max = 1023 },
	.refresh_hz = { .min = 50, .max = 75 },
	.modes = {
		{
			/* Typical: 60 Hz, 1606 x 808 in total */
			.clock_hz = 78000000,
			.hactive = 1366,
			.hfront_porch = 60,
			.hsync_len = 8,
			.hback_porch = 172,
			.vactive = 768,
			.vfront_porch = 10,
			.vsync_len = 1,
			.vback_porch = 29,
		},
		{
			/* 50 Hz, 1606 x 808 in total */
			.clock_hz = 64883000,
			.hactive = 1366,
			.hfront_porch = 60,
			.hsync_len = 8,
			.hback_porch = 172,
			.vactive = 768,
			.vfront_porch = 10,
			.vsync_len = 1,
			.vback_porch = 29,
		},
		{
			/* 75 Hz, 1416 x 847 in total */
			.clock_hz = 89951000,
			.hactive = 1366,
			.hfront_porch = 4,
			.hsync_len = 8,
			.hback_porch = 38,
			.vactive = 768,
			.vfront_porch = 19,
			.vsync_len = 1,
			.vback_porch = 59,
		},
	},

	.supply = {
		.min_mv = 4500,
		.typical_mv = 5000,
		.max_mv = 5500,
		.absolute_max_mv = 5500,
	},
	.sequence = {
		.vcc_rise = { /* T1 */
			.min_us = 500,
			.max_us = 10000,
			.source = MONITOR_LVDS_INFERRED,
		},
		.vcc_to_video = { /* T2 */
			.min_us = 0,
			.max_us = 50000,
			.source = MONITOR_LVDS_INFERRED,
		},
		.video_to_backlight_on = { /* T3 */
			.min_us = 200000,
			.source = MONITOR_LVDS_INFERRED,
		},
		.backlight_off_to_video_off = { /* T4 */
			.min_us = 200000,
			.source = MONITOR_LVDS_INFERRED,
		},
		.video_off_to_vcc_off = { /* T5 */
			.min_us = 500,
			.max_us = 50000,
			.source = MONITOR_LVDS_INFERRED,
		},
		.vcc_fall = { /* T6 */
			.min_us = 0,
			.max_us = 100000,
			.source = MONITOR_LVDS_INFERRED,
		},
		.discharged = { /* T7 */
			.min_us = 1000000,
			.source = MONITOR_LVDS_INFERRED,
		},
	},
	.dimming = {
		.settle_us = 10000,
		.min_duty_percent = 20,
		.min_duty_source = MONITOR_LVDS_ASSUMED,
		.default_hz = 270,
	},
};

/*
 * Chunghwa CLAA185WA03.
 *
 * Our copy of the datasheet lacks the power sequence. Each delay is the
 * strictest that we know from the other four datasheets and from the firmware
 * of monitors with Chunghwa's panels.
 */
static const struct monitor_lvds_desc chunghwa_claa185wa03 = {
	.model = "CLAA185WA03",

	.width = 1366,
	.height = 768,
	.width_mm = 410,
	.height_mm = 230,

	.links = 1,
	.bpc = 8,
	.bus_format = MEDIA_BUS_FMT_RGB888_1X7X4_SPWG,
	.bus_format_source = MONITOR_LVDS_STATED,
	.de_active_high = true,
	.de_source = MONITOR_LVDS_STATED,

	.clock_hz = { .min = 54500000, .max = 89000000 },
	.htotal = { .min = 1406, .max = 1460 },
	.vtotal = { .min = 776, .max = 820 },
	.refresh_hz = { .min = 50, .max = 75 },
	.modes = {
		{
			/* Typical: 60 Hz, 1420 x 788 in total */
			.clock_hz = 67100000,
			.hactive = 1366,
			.hfront_porch = 8,
			.hsync_len = 8,
			.hback_porch = 38,
			.vactive = 768,
			.vfront_porch = 5,
			.vsync_len = 1,
			.vback_porch = 14,
		},
		{
			/* 50 Hz, 1420 x 788 in total */
			.clock_hz = 55948000,
			.hactive = 1366,
			.hfront_porch = 8,
			.hsync_len = 8,
			.hback_porch = 38,
			.vactive = 768,
			.vfront_porch = 5,
			.vsync_len = 1,
			.vback_porch = 14,
		},
		{
			/* 75 Hz, 1420 x 788 in total */
			.clock_hz = 83922000,
			.hactive = 1366,
			.hfront_porch = 8,
			.hsync_len = 8,
			.hback_porch = 38,
			.vactive = 768,
			.vfront_porch = 5,
			.vsync_len = 1,
			.vback_porch = 14,
		},
	},

	.supply = {
		.min_mv = 4500,
		.typical_mv = 5000,
		.max_mv = 5500,
		.absolute_max_mv = 6000,
	},
	.sequence = {
		.vcc_rise = {
			.min_us = 500,
			.max_us = 10000,
			.source = MONITOR_LVDS_ASSUMED,
		},
		.vcc_to_video = {
			.min_us = 0,
			.max_us = 50000,
			.source = MONITOR_LVDS_ASSUMED,
		},
		.video_to_backlight_on = {
			.min_us = 450000,
			.source = MONITOR_LVDS_ASSUMED,
		},
		.backlight_off_to_video_off = {
			.min_us = 250000,
			.source = MONITOR_LVDS_ASSUMED,
		},
		.video_off_to_vcc_off = {
			.min_us = 500,
			.max_us = 50000,
			.source = MONITOR_LVDS_ASSUMED,
		},
		.vcc_fall = {
			.min_us = 0,
			.max_us = 100000,
			.source = MONITOR_LVDS_ASSUMED,
		},
		.discharged = {
			.min_us = 1000000,
			.source = MONITOR_LVDS_ASSUMED,
		},
	},
	.dimming = {
		.settle_us = 10000,
		.min_duty_percent = 20,
		.min_duty_source = MONITOR_LVDS_STATED,
		.default_hz = 270,
	},
};

/*
 * Innolux G185BGE-L01.
 *
 * This panel has an LED backlight with a built-in converter.
 */
static const struct monitor_lvds_desc innolux_g185bge_l01 = {
	.model = "G185BGE-L01",

	.width = 1366,
	.height = 768,
	.width_mm = 410,
	.height_mm = 230,

	.links = 1,
	.bpc = 8,
	.bus_format = MEDIA_BUS_FMT_RGB888_1X7X4_SPWG,
	.bus_format_source = MONITOR_LVDS_STATED,
	.de_active_high = true,
	.de_source = MONITOR_LVDS_INFERRED,

	.clock_hz = { .min = 60000000, .max = 96000000 },
	.htotal = { .min = 1500, .max = 1570 },
	.vtotal = { .min = 800, .max = 815 },
	.refresh_hz = { .min = 50, .max = 75 },
	.modes = {
		{
			/* Typical: 60 Hz, 1560 x 806 in total */
			.clock_hz = 76000000,
			.hactive = 1366,
			.hfront_porch = 48,
			.hsync_len = 8,
			.hback_porch = 138,
			.vactive = 768,
			.vfront_porch = 9,
			.vsync_len = 1,
			.vback_porch = 28,
		},
		{
			/* 50 Hz, 1560 x 806 in total */
			.clock_hz = 62868000,
			.hactive = 1366,
			.hfront_porch = 48,
			.hsync_len = 8,
			.hback_porch = 138,
			.vactive = 768,
			.vfront_porch = 9,
			.vsync_len = 1,
			.vback_porch = 28,
		},
		{
			/* 75 Hz, 1560 x 806 in total */
			.clock_hz = 94302000,
			.hactive = 1366,
			.hfront_porch = 48,
			.hsync_len = 8,
			.hback_porch = 138,
			.vactive = 768,
			.vfront_porch = 9,
			.vsync_len = 1,
			.vback_porch = 28,
		},
	},

	.supply = {
		.min_mv = 4500,
		.typical_mv = 5000,
		.max_mv = 5500,
		.absolute_max_mv = 6000,
	},
	.sequence = {
		.vcc_rise = { /* T1 */
			.min_us = 500,
			.max_us = 5000,
			.source = MONITOR_LVDS_STATED,
		},
		.vcc_to_video = { /* T2 */
			.min_us = 0,
			.max_us = 50000,
			.source = MONITOR_LVDS_STATED,
		},
		.video_to_backlight_on = { /* T5 */
			.min_us = 430000,
			.source = MONITOR_LVDS_STATED,
		},
		.backlight_off_to_video_off = { /* T6 */
			.min_us = 70000,
			.source = MONITOR_LVDS_STATED,
		},
		.video_off_to_vcc_off = { /* T3 */
			.min_us = 0,
			.max_us = 50000,
			.source = MONITOR_LVDS_STATED,
		},
		.vcc_fall = { /* T7 */
			.min_us = 5000,
			.max_us = 100000,
			.source = MONITOR_LVDS_STATED,
		},
		.discharged = { /* T4 */
			.min_us = 500000,
			.source = MONITOR_LVDS_STATED,
		},
	},
	.dimming = {
		.supply = {
			.min_mv = 10800,
			.typical_mv = 12000,
			.max_mv = 13200,
			.absolute_max_mv = 18000,
		},
		.settle_us = 10000,
		.min_duty_percent = 10,
		.min_duty_source = MONITOR_LVDS_STATED,
		.pwm_hz = { .min = 200, .max = 10000 },
		.default_hz = 1000,
		.waterfall_below_hz = 1000,
	},
};

/*
 * Innolux M185B1-L07.
 *
 * Our copy of the datasheet does not show which delays are minima and which
 * are maxima. We take that from the G185BGE, whose table has the same rows.
 */
static const struct monitor_lvds_desc innolux_m185b1_l07 = {
	.model = "M185B1-L07",

	.width = 1366,
	.height = 768,
	.width_mm = 410,
	.height_mm = 230,

	.links = 1,
	.bpc = 8,
	.bus_format = MEDIA_BUS_FMT_RGB888_1X7X4_SPWG,
	.bus_format_source = MONITOR_LVDS_STATED,
	.de_active_high = true,
	.de_source = MONITOR_LVDS_INFERRED,

	.clock_hz = { .min = 60000000, .max = 96000000 },
	.htotal = { .min = 1500, .max = 1570 },
	.vtotal = { .min = 800, .max = 815 },
	.refresh_hz = { .min = 50, .max = 75 },
	.modes = {
		{
			/* Typical: 60 Hz, 1560 x 806 in total */
			.clock_hz = 76000000,
			.hactive = 1366,
			.hfront_porch = 48,
			.hsync_len = 8,
			.hback_porch = 138,
			.vactive = 768,
			.vfront_porch = 9,
			.vsync_len = 1,
			.vback_porch = 28,
		},
		{
			/* 50 Hz, 1560 x 806 in total */
			.clock_hz = 62868000,
			.hactive = 1366,
			.hfront_porch = 48,
			.hsync_len = 8,
			.hback_porch = 138,
			.vactive = 768,
			.vfront_porch = 9,
			.vsync_len = 1,
			.vback_porch = 28,
		},
		{
			/* 75 Hz, 1560 x 806 in total */
			.clock_hz = 94302000,
			.hactive = 1366,
			.hfront_porch = 48,
			.hsync_len = 8,
			.hback_porch = 138,
			.vactive = 768,
			.vfront_porch = 9,
			.vsync_len = 1,
			.vback_porch = 28,
		},
	},

	.supply = {
		.min_mv = 4500,
		.typical_mv = 5000,
		.max_mv = 5500,
		.absolute_max_mv = 6000,
	},
	.sequence = {
		.vcc_rise = { /* t1 */
			.min_us = 500,
			.max_us = 5000,
			.source = MONITOR_LVDS_INFERRED,
		},
		.vcc_to_video = { /* t2 */
			.min_us = 0,
			.max_us = 50000,
			.source = MONITOR_LVDS_INFERRED,
		},
		.video_to_backlight_on = { /* t5 */
			.min_us = 450000,
			.source = MONITOR_LVDS_INFERRED,
		},
		.backlight_off_to_video_off = { /* t6 */
			.min_us = 90000,
			.source = MONITOR_LVDS_INFERRED,
		},
		.video_off_to_vcc_off = { /* t3 */
			.min_us = 0,
			.max_us = 50000,
			.source = MONITOR_LVDS_INFERRED,
		},
		.vcc_fall = { /* t7 */
			.min_us = 5000,
			.max_us = 100000,
			.source = MONITOR_LVDS_INFERRED,
		},
		.discharged = { /* t4 */
			.min_us = 500000,
			.source = MONITOR_LVDS_INFERRED,
		},
	},
	.dimming = {
		.settle_us = 10000,
		.min_duty_percent = 20,
		.min_duty_source = MONITOR_LVDS_ASSUMED,
		.default_hz = 270,
	},
};

/*
 * Innolux M190A1-L02.
 *
 * The datasheet gives the clock and the length of a line for one of the two
 * links, so those figures are doubled here. As for the M185B1, we take from the
 * G185BGE which delays are minima and which are maxima.
 */
static const struct monitor_lvds_desc innolux_m190a1_l02 = {
	.model = "M190A1-L02",

	.width = 1440,
	.height = 900,
	.width_mm = 410,
	.height_mm = 257,

	.links = 2,
	.bpc = 8,
	.bus_format = MEDIA_BUS_FMT_RGB888_1X7X4_SPWG,
	.bus_format_source = MONITOR_LVDS_STATED,
	.de_active_high = true,
	.de_source = MONITOR_LVDS_INFERRED,
	.wants_sync_low = true,

	.clock_hz = { .max = 112000000 },
	.htotal = { .min = 1500, .max = 1920 },
	.vtotal = { .min = 905, .max = 1050 },
	.refresh_hz = { .min = 56, .max = 75 },
	.modes = {
		{
			/* Typical: 60 Hz, 1600 x 926 in total */
			.clock_hz = 89000000,
			.hactive = 1440,
			.hfront_porch = 40,
			.hsync_len = 8,
			.hback_porch = 112,
			.vactive = 900,
			.vfront_porch = 6,
			.vsync_len = 1,
			.vback_porch = 19,
		},
		{
			/* 75 Hz, 1600 x 926 in total */
			.clock_hz = 111120000,
			.hactive = 1440,
			.hfront_porch = 40,
			.hsync_len = 8,
			.hback_porch = 112,
			.vactive = 900,
			.vfront_porch = 6,
			.vsync_len = 1,
			.vback_porch = 19,
		},
	},

	.supply = {
		.min_mv = 4500,
		.typical_mv = 5000,
		.max_mv = 5500,
		.absolute_max_mv = 6000,
	},
	.sequence = {
		.vcc_rise = { /* t1 */
			.min_us = 500,
			.max_us = 10000,
			.source = MONITOR_LVDS_INFERRED,
		},
		.vcc_to_video = { /* t2 */
			.min_us = 0,
			.max_us = 50000,
			.source = MONITOR_LVDS_INFERRED,
		},
		.video_to_backlight_on = { /* t5 */
			.min_us = 450000,
			.source = MONITOR_LVDS_INFERRED,
		},
		.backlight_off_to_video_off = { /* t6 */
			.min_us = 90000,
			.source = MONITOR_LVDS_INFERRED,
		},
		.video_off_to_vcc_off = { /* t3 */
			.min_us = 0,
			.max_us = 50000,
			.source = MONITOR_LVDS_INFERRED,
		},
		.vcc_fall = {
			.min_us = 0,
			.max_us = 100000,
			.source = MONITOR_LVDS_ASSUMED,
		},
		.discharged = { /* t4 */
			.min_us = 500000,
			.source = MONITOR_LVDS_INFERRED,
		},
	},
	.dimming = {
		.settle_us = 10000,
		.min_duty_percent = 20,
		.min_duty_source = MONITOR_LVDS_ASSUMED,
		.default_hz = 270,
	},
};

const struct of_device_id monitor_lvds_of_match[] = {
	{ .compatible = "auo,g185xw01", .data = &auo_g185xw01 },
	{ .compatible = "chunghwa,claa185wa03", .data = &chunghwa_claa185wa03 },
	{ .compatible = "innolux,g185bge-l01", .data = &innolux_g185bge_l01 },
	{ .compatible = "innolux,m185b1-l07", .data = &innolux_m185b1_l07 },
	{ .compatible = "innolux,m190a1-l02", .data = &innolux_m190a1_l02 },
	{ /* sentinel */ }
};
MODULE_DEVICE_TABLE(of, monitor_lvds_of_match);
