// SPDX-License-Identifier: GPL-2.0-only
/* The LVDS transmitter of the STM32MP2: stm/lvds.c. */

#include "hw.h"

const struct transmitter_type stm32mp2_lvds = {
	.name = "STM32MP2 LVDS",
	.compatibles = "st,stm32mp2*-lvds",
	.max_links = 2,
	.ports = { 1, 2 },
	.required = { { "clock-names", "pclk" }, { "clock-names", "ref" }, { "resets" } },
	.clock_ops = &clock_follows_mode,
	.breaks_sequence = "Its driver starts the video before VCC is on.",
};
