// SPDX-License-Identifier: GPL-2.0-only
/* The panel table. The lvds-panel tool compiles this too. */

#include <linux/media-bus-format.h>
#include <linux/module.h>

#include "panels.h"

/* The sheets give totals only, and the panels go by DE alone, so the porches are ours. */

/*
 * A CCFL panel's inverter belongs to the board. Only Chunghwa gives a minimum
 * duty, and the others borrow it. 270 Hz lies well between the harmonics of
 * 50, 60 and 75 Hz.
 */
#define CCFL_DIMMING(source) {		\
	.settle_us = 10000,		\
	.min_duty_percent = 20,		\
	.min_duty_source = (source),	\
	.default_hz = 270,		\
}

#define WXGA_185 \
	.width = 1366, \
	.height = 768, \
	.width_mm = 410, \
	.height_mm = 230, \
	.links = 1, \
	.bpc = 8, \
	.bus_format = MEDIA_BUS_FMT_RGB888_1X7X4_SPWG

/* Revision V0. Its T1 to T7 have no labels, and are read in time order. */
static const struct monitor_lvds_desc auo_g185xw01 = {
	.model = "G185XW01 V0",
	WXGA_185,
	.bus_format_source = MONITOR_LVDS_INFERRED,
	.de_active_high = true,
	.de_source = MONITOR_LVDS_INFERRED,
	.clock_hz = { 0, 90000000 },
	.htotal = { 1416, 2047 },
	.vtotal = { 776, 1023 },
	.refresh_hz = { 50, 75 },
	.modes = {
		{ .clock_hz = 78000000,
		  .hactive = 1366, .hfront_porch = 60, .hsync_len = 8, .hback_porch = 172,
		  .vactive = 768, .vfront_porch = 10, .vsync_len = 1, .vback_porch = 29 },
		{ .clock_hz = 64883000,
		  .hactive = 1366, .hfront_porch = 60, .hsync_len = 8, .hback_porch = 172,
		  .vactive = 768, .vfront_porch = 10, .vsync_len = 1, .vback_porch = 29 },
		{ .clock_hz = 89951000, /* the sheet's 75 Hz totals */
		  .hactive = 1366, .hfront_porch = 4, .hsync_len = 8, .hback_porch = 38,
		  .vactive = 768, .vfront_porch = 19, .vsync_len = 1, .vback_porch = 59 },
	},
	.supply = { 4500, 5500, 5500 },
	.sequence = {
		.vcc_rise = { 500, 10000, MONITOR_LVDS_INFERRED },
		.vcc_to_video = { 0, 50000, MONITOR_LVDS_INFERRED },
		.video_to_light = { 200000, 0, MONITOR_LVDS_INFERRED },
		.dark_to_video_off = { 200000, 0, MONITOR_LVDS_INFERRED },
		.video_off_to_vcc_off = { 500, 50000, MONITOR_LVDS_INFERRED },
		.vcc_fall = { 0, 100000, MONITOR_LVDS_INFERRED },
		.discharged = { 1000000, 0, MONITOR_LVDS_INFERRED },
	},
	.dimming = CCFL_DIMMING(MONITOR_LVDS_ASSUMED),
};

/* Our copy of the sheet lacks the sequence: these are the strictest known figures. */
static const struct monitor_lvds_desc chunghwa_claa185wa03 = {
	.model = "CLAA185WA03",
	WXGA_185,
	.de_active_high = true,
	.clock_hz = { 54500000, 89000000 },
	.htotal = { 1406, 1460 },
	.vtotal = { 776, 820 },
	.refresh_hz = { 50, 75 },
	.modes = {
		{ .clock_hz = 67100000,
		  .hactive = 1366, .hfront_porch = 8, .hsync_len = 8, .hback_porch = 38,
		  .vactive = 768, .vfront_porch = 5, .vsync_len = 1, .vback_porch = 14 },
		{ .clock_hz = 55948000,
		  .hactive = 1366, .hfront_porch = 8, .hsync_len = 8, .hback_porch = 38,
		  .vactive = 768, .vfront_porch = 5, .vsync_len = 1, .vback_porch = 14 },
		{ .clock_hz = 83922000,
		  .hactive = 1366, .hfront_porch = 8, .hsync_len = 8, .hback_porch = 38,
		  .vactive = 768, .vfront_porch = 5, .vsync_len = 1, .vback_porch = 14 },
	},
	.supply = { 4500, 5500, 6000 },
	.sequence = {
		.vcc_rise = { 500, 10000, MONITOR_LVDS_ASSUMED },
		.vcc_to_video = { 0, 50000, MONITOR_LVDS_ASSUMED },
		.video_to_light = { 450000, 0, MONITOR_LVDS_ASSUMED },
		.dark_to_video_off = { 250000, 0, MONITOR_LVDS_ASSUMED },
		.video_off_to_vcc_off = { 500, 50000, MONITOR_LVDS_ASSUMED },
		.vcc_fall = { 0, 100000, MONITOR_LVDS_ASSUMED },
		.discharged = { 1000000, 0, MONITOR_LVDS_ASSUMED },
	},
	.dimming = CCFL_DIMMING(MONITOR_LVDS_STATED),
};

/* The sheets of the G185BGE and the M185B1 agree in all of this. */
#define INNOLUX_185_PICTURE \
	WXGA_185, \
	.de_active_high = true, \
	.de_source = MONITOR_LVDS_INFERRED, \
	.clock_hz = { 60000000, 96000000 }, \
	.htotal = { 1500, 1570 }, \
	.vtotal = { 800, 815 }, \
	.refresh_hz = { 50, 75 }, \
	.modes = { \
		{ .clock_hz = 76000000, \
		  .hactive = 1366, .hfront_porch = 48, .hsync_len = 8, .hback_porch = 138, \
		  .vactive = 768, .vfront_porch = 9, .vsync_len = 1, .vback_porch = 28 }, \
		{ .clock_hz = 62868000, \
		  .hactive = 1366, .hfront_porch = 48, .hsync_len = 8, .hback_porch = 138, \
		  .vactive = 768, .vfront_porch = 9, .vsync_len = 1, .vback_porch = 28 }, \
		{ .clock_hz = 94302000, \
		  .hactive = 1366, .hfront_porch = 48, .hsync_len = 8, .hback_porch = 138, \
		  .vactive = 768, .vfront_porch = 9, .vsync_len = 1, .vback_porch = 28 }, \
	}

static const struct monitor_lvds_desc innolux_g185bge_l01 = {
	.model = "G185BGE-L01",
	INNOLUX_185_PICTURE,
	.supply = { 4500, 5500, 6000 },
	.sequence = {
		.vcc_rise = { 500, 5000, MONITOR_LVDS_STATED },
		.vcc_to_video = { 0, 50000, MONITOR_LVDS_STATED },
		.video_to_light = { 430000, 0, MONITOR_LVDS_STATED },
		.dark_to_video_off = { 70000, 0, MONITOR_LVDS_STATED },
		.video_off_to_vcc_off = { 0, 50000, MONITOR_LVDS_STATED },
		.vcc_fall = { 5000, 100000, MONITOR_LVDS_STATED },
		.discharged = { 500000, 0, MONITOR_LVDS_STATED },
	},
	.dimming = {
		.supply = { 10800, 13200, 18000 },
		.settle_us = 10000,
		.min_duty_percent = 10,
		.pwm_hz = { 200, 10000 },
		.default_hz = 1000,
		.waterfall_below_hz = 1000,
	},
};

/* Which figures are minima and which maxima follows the G185BGE's table. */
static const struct monitor_lvds_desc innolux_m185b1_l07 = {
	.model = "M185B1-L07",
	INNOLUX_185_PICTURE,
	.supply = { 4500, 5500, 6000 },
	.sequence = {
		.vcc_rise = { 500, 5000, MONITOR_LVDS_INFERRED },
		.vcc_to_video = { 0, 50000, MONITOR_LVDS_INFERRED },
		.video_to_light = { 450000, 0, MONITOR_LVDS_INFERRED },
		.dark_to_video_off = { 90000, 0, MONITOR_LVDS_INFERRED },
		.video_off_to_vcc_off = { 0, 50000, MONITOR_LVDS_INFERRED },
		.vcc_fall = { 5000, 100000, MONITOR_LVDS_INFERRED },
		.discharged = { 500000, 0, MONITOR_LVDS_INFERRED },
	},
	.dimming = CCFL_DIMMING(MONITOR_LVDS_ASSUMED),
};

/* The sheet gives clock and line for one link; here they are doubled. */
static const struct monitor_lvds_desc innolux_m190a1_l02 = {
	.model = "M190A1-L02",
	.width = 1440,
	.height = 900,
	.width_mm = 410,
	.height_mm = 257,
	.links = 2,
	.bpc = 8,
	.bus_format = MEDIA_BUS_FMT_RGB888_1X7X4_SPWG,
	.de_active_high = true,
	.de_source = MONITOR_LVDS_INFERRED,
	.wants_sync_low = true,
	.clock_hz = { 0, 112000000 },
	.htotal = { 1500, 1920 },
	.vtotal = { 905, 1050 },
	.refresh_hz = { 56, 75 },
	.modes = {
		{ .clock_hz = 89000000,
		  .hactive = 1440, .hfront_porch = 40, .hsync_len = 8, .hback_porch = 112,
		  .vactive = 900, .vfront_porch = 6, .vsync_len = 1, .vback_porch = 19 },
		{ .clock_hz = 111120000,
		  .hactive = 1440, .hfront_porch = 40, .hsync_len = 8, .hback_porch = 112,
		  .vactive = 900, .vfront_porch = 6, .vsync_len = 1, .vback_porch = 19 },
	},
	.supply = { 4500, 5500, 6000 },
	.sequence = {
		.vcc_rise = { 500, 10000, MONITOR_LVDS_INFERRED },
		.vcc_to_video = { 0, 50000, MONITOR_LVDS_INFERRED },
		.video_to_light = { 450000, 0, MONITOR_LVDS_INFERRED },
		.dark_to_video_off = { 90000, 0, MONITOR_LVDS_INFERRED },
		.video_off_to_vcc_off = { 0, 50000, MONITOR_LVDS_INFERRED },
		.vcc_fall = { 0, 100000, MONITOR_LVDS_ASSUMED },
		.discharged = { 500000, 0, MONITOR_LVDS_INFERRED },
	},
	.dimming = CCFL_DIMMING(MONITOR_LVDS_ASSUMED),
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
