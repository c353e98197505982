// SPDX-License-Identifier: GPL-2.0-only
/* The GPIO banks and PWMs of the R-Car and RZ/G: gpio-rcar.c, pwm-rcar.c and pwm-renesas-tpu.c. */

#include "hw.h"

/* The driver takes the size of a bank from gpio-ranges. Pin groups do not name their pads. */
const struct gpio_type rcar_gpio = {
	.compatibles = "renesas,rcar-gen?-gpio",
	.max_lines = 32,
	.has_line = gpio_has_line_in_ranges,
};

const struct pwm_type rcar_pwm = {
	.compatibles = "renesas,pwm-rcar",
	.channels = 1,
};

const struct pwm_type rcar_tpu_pwm = {
	.compatibles = "renesas,tpu",
	.channels = 4,
};
