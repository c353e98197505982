/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The figures that the tests expect of each panel. Enter them from the
 * datasheet and never from the driver's table, so that a typing mistake in one
 * of the two shows as a difference. datasheets.h explains the members.
 *
 * This is the only list of panels in the tests. It has three readers:
 *
 * - datasheets.c and datasheets.h make an array of the entries, for KUnit.
 * - monitor_lvds_nodes.dts makes a device tree node of each entry.
 * - tools/testing/rig/datasheets.py parses it for the Python tests. For its
 *   sake, write plain numbers and strings, and no expressions.
 */

/* The figures are from sections 1.4, 2.2.1, 6.1 and 6.2. */
DATASHEET(M185B1, "innolux,m185b1-l07",
	.links = 1,
	.link_width = 1366,
	.height = 768,
	.width_um = 409800,
	.height_um = 230400,
	.bits_per_color = 8,
	.mapping = "vesa-24",
	.de_active_high = true,

	.link_clock_khz = { 60000, 76000, 96000 },
	.link_htotal = { 1500, 1560, 1570 },
	.vtotal = { 800, 806, 815 },
	.refresh_hz = { 50, 60, 75 },
	.offered_hz = { 60, 50, 75 },

	.supply_mv = { 4500, 5000, 5500 },
	.supply_absolute_max_mv = 6000,

	.sequence_source = "inferred",
	.vcc_rise_us = { 500, 5000 },
	.vcc_to_video_us = { 0, 50000 },
	.video_to_backlight_on_us = { 450000, 0 },
	.backlight_off_to_video_off_us = { 90000, 0 },
	.video_off_to_vcc_off_us = { 0, 50000 },
	.vcc_fall_us = { 5000, 100000 },
	.discharged_us = { 500000, 0 },

	.min_duty_percent = 20,
	.min_duty_source = "assumed",
)

/* The figures are from sections 1.4, 2.2.1, 6.1 and 6.2. */
DATASHEET(M190A1, "innolux,m190a1-l02",
	.links = 2,
	.link_width = 720,
	.height = 900,
	.width_um = 410400,
	.height_um = 256500,
	.bits_per_color = 8,
	.mapping = "vesa-24",
	.de_active_high = true,

	.link_clock_khz = { 0, 44500, 56000 },
	.link_htotal = { 750, 800, 960 },
	.vtotal = { 905, 926, 1050 },
	.refresh_hz = { 56, 60, 75 },
	.offered_hz = { 60, 75 },

	.supply_mv = { 4500, 5000, 5500 },
	.supply_absolute_max_mv = 6000,

	.sequence_source = "inferred",
	.vcc_rise_us = { 500, 10000 },
	.vcc_to_video_us = { 0, 50000 },
	.video_to_backlight_on_us = { 450000, 0 },
	.backlight_off_to_video_off_us = { 90000, 0 },
	.video_off_to_vcc_off_us = { 0, 50000 },
	.vcc_fall_us = { 0, 100000 },
	.discharged_us = { 500000, 0 },

	.min_duty_percent = 20,
	.min_duty_source = "assumed",
)

/* The figures are from sections 2, 3.2, 4.3.3, 4.5 and 4.6. */
DATASHEET(G185BGE, "innolux,g185bge-l01",
	.links = 1,
	.link_width = 1366,
	.height = 768,
	.width_um = 409800,
	.height_um = 230400,
	.bits_per_color = 8,
	.mapping = "vesa-24",
	.de_active_high = true,

	.link_clock_khz = { 60000, 76000, 96000 },
	.link_htotal = { 1500, 1560, 1570 },
	.vtotal = { 800, 806, 815 },
	.refresh_hz = { 50, 60, 75 },
	.offered_hz = { 60, 50, 75 },

	.supply_mv = { 4500, 5000, 5500 },
	.supply_absolute_max_mv = 6000,

	.sequence_source = "stated",
	.vcc_rise_us = { 500, 5000 },
	.vcc_to_video_us = { 0, 50000 },
	.video_to_backlight_on_us = { 430000, 0 },
	.backlight_off_to_video_off_us = { 70000, 0 },
	.video_off_to_vcc_off_us = { 0, 50000 },
	.vcc_fall_us = { 5000, 100000 },
	.discharged_us = { 500000, 0 },

	.min_duty_percent = 10,
	.min_duty_source = "stated",
	.pwm_hz = { 200, 10000 },
	.led_supply_mv = { 10800, 12000, 13200 },
	.led_supply_absolute_max_mv = 18000,
)

/* The figures are from sections 2.1, 4.1, 6.4 and 6.6. */
DATASHEET(G185XW01, "auo,g185xw01",
	.links = 1,
	.link_width = 1366,
	.height = 768,
	.width_um = 409800,
	.height_um = 230400,
	.bits_per_color = 8,
	.mapping = "vesa-24",
	.de_active_high = true,

	.link_clock_khz = { 0, 78000, 90000 },
	.link_htotal = { 1416, 1606, 2047 },
	.vtotal = { 776, 808, 1023 },
	.refresh_hz = { 50, 60, 75 },
	.offered_hz = { 60, 50, 75 },

	.supply_mv = { 4500, 5000, 5500 },
	.supply_absolute_max_mv = 5500,

	.sequence_source = "inferred",
	.vcc_rise_us = { 500, 10000 },
	.vcc_to_video_us = { 0, 50000 },
	.video_to_backlight_on_us = { 200000, 0 },
	.backlight_off_to_video_off_us = { 200000, 0 },
	.video_off_to_vcc_off_us = { 500, 50000 },
	.vcc_fall_us = { 0, 100000 },
	.discharged_us = { 1000000, 0 },

	.min_duty_percent = 20,
	.min_duty_source = "assumed",
)

/* The figures are from sections 1, 2, 3 and 5. Our copy lacks the power sequence. */
DATASHEET(CLAA185WA03, "chunghwa,claa185wa03",
	.links = 1,
	.link_width = 1366,
	.height = 768,
	.width_um = 409800,
	.height_um = 230400,
	.bits_per_color = 8,
	.mapping = "vesa-24",
	.de_active_high = true,

	.link_clock_khz = { 54500, 67100, 89000 },
	.link_htotal = { 1406, 1420, 1460 },
	.vtotal = { 776, 788, 820 },
	.refresh_hz = { 50, 60, 75 },
	.offered_hz = { 60, 50, 75 },

	.supply_mv = { 4500, 5000, 5500 },
	.supply_absolute_max_mv = 6000,

	.sequence_source = "assumed",
	.vcc_rise_us = { 500, 10000 },
	.vcc_to_video_us = { 0, 50000 },
	.video_to_backlight_on_us = { 450000, 0 },
	.backlight_off_to_video_off_us = { 250000, 0 },
	.video_off_to_vcc_off_us = { 500, 50000 },
	.vcc_fall_us = { 0, 100000 },
	.discharged_us = { 1000000, 0 },

	.min_duty_percent = 20,
	.min_duty_source = "stated",
)
