// SPDX-License-Identifier: GPL-2.0-only

#include "datasheets.h"

const struct datasheet monitor_lvds_sheets[MONITOR_LVDS_SHEETS] = {
	{
		/* Sections 1.4, 2.2.1, 6.1 and 6.2 */
		"m185b1", "innolux,m185b1-l07", 1, 1366, 768, 409800, 230400,
		{ 60000, 76000, 96000 }, { 1500, 1560, 1570 }, { 800, 806, 815 }, { 50, 60, 75 },
		.absolute_max_mv = 6000,
		.rise_max_ms = 5, .light_on_ms = 450, .light_off_ms = 90,
		.fall_min_ms = 5, .off_ms = 500,
	}, {
		/* Sections 1.4, 2.2.1, 6.1 and 6.2 */
		"m190a1", "innolux,m190a1-l02", 2, 720, 900, 410400, 256500,
		{ 0, 44500, 56000 }, { 750, 800, 960 }, { 905, 926, 1050 }, { 56, 60, 75 },
		.absolute_max_mv = 6000,
		.rise_max_ms = 10, .light_on_ms = 450, .light_off_ms = 90, .off_ms = 500,
	}, {
		/* Sections 2, 3.2, 4.3.3, 4.5 and 4.6 */
		"g185bge", "innolux,g185bge-l01", 1, 1366, 768, 409800, 230400,
		{ 60000, 76000, 96000 }, { 1500, 1560, 1570 }, { 800, 806, 815 }, { 50, 60, 75 },
		.absolute_max_mv = 6000,
		.rise_max_ms = 5, .light_on_ms = 430, .light_off_ms = 70,
		.fall_min_ms = 5, .off_ms = 500,
		.min_duty_percent = 10, .pwm_min_hz = 200, .pwm_max_hz = 10000,
	}, {
		/* Sections 2.1, 4.1, 6.4 and 6.6 */
		"g185xw01", "auo,g185xw01", 1, 1366, 768, 409800, 230400,
		{ 0, 78000, 90000 }, { 1416, 1606, 2047 }, { 776, 808, 1023 }, { 50, 60, 75 },
		.absolute_max_mv = 5500,
		.rise_max_ms = 10, .light_on_ms = 200, .light_off_ms = 200,
		.vcc_off_min_us = 500, .off_ms = 1000,
	}, {
		/* Sections 1, 2, 3 and 5; the sequence is assumed */
		"claa185wa03", "chunghwa,claa185wa03", 1, 1366, 768, 409800, 230400,
		{ 54500, 67100, 89000 }, { 1406, 1420, 1460 }, { 776, 788, 820 }, { 50, 60, 75 },
		.absolute_max_mv = 6000,
		.rise_max_ms = 10, .light_on_ms = 450, .light_off_ms = 250,
		.vcc_off_min_us = 500, .off_ms = 1000,
		.min_duty_percent = 20,
	},
};
