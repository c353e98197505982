// SPDX-License-Identifier: GPL-2.0-only
/* GPIO expanders by their number of lines, and PWMs that have pins of their own. */

#include "hw.h"

/* These are the chips of gpio-pca953x.c and gpio-pcf857x.c that have 8 or 16 lines. */
#define PCA953X_8 \
	"*,[pt]ca*6408 *,[pt]ca*953[48] *9554 *9554b nxp,pca955[67] nxp,pca957[14] maxim,max731[05] ti,pca6107 onnn,pca9654 exar,xra1202"
#define PCA953X_16 \
	"*,[pt]ca*6416 *,[pt]ca*953[59] *,[pt]ca*9555* nxp,pca9575 maxim,max731[238] onnn,pca9655"
#define PCF857X_8 "nxp,pc?8574* nxp,pca967[024] maxim,max732[89]"
#define PCF857X_16 "nxp,pc?8575 nxp,pca967[135]"

const struct gpio_type expander_4 = {
	.compatibles = "*,pca953[67] nxp,pca9570",
	.max_lines = 4,
	.muxing = PADS_NOT_MUXED,
};

const struct gpio_type expander_8 = {
	.compatibles = PCA953X_8 " " PCF857X_8 " microchip,mcp23?08 fcs,fxl6408",
	.max_lines = 8,
	.muxing = PADS_NOT_MUXED,
};

const struct gpio_type expander_16 = {
	.compatibles = PCA953X_16 " " PCF857X_16 " microchip,mcp23?1[78]",
	.max_lines = 16,
	.muxing = PADS_NOT_MUXED,
};

const struct gpio_type expander_18 = {
	.compatibles = "ti,tca6418",
	.max_lines = 18,
	.muxing = PADS_NOT_MUXED,
};

const struct gpio_type expander_24 = {
	.compatibles = "nxp,pcal6524 ti,tca6424",
	.max_lines = 24,
	.muxing = PADS_NOT_MUXED,
};

const struct gpio_type expander_34 = {
	.compatibles = "nxp,pcal6534",
	.max_lines = 34,
	.muxing = PADS_NOT_MUXED,
};

const struct gpio_type expander_40 = {
	.compatibles = "nxp,pca950[56] nxp,pca9698",
	.max_lines = 40,
	.muxing = PADS_NOT_MUXED,
};

/* The driver has a 17th channel, which drives all 16 outputs at once. */
const struct pwm_type pca9685_pwm = {
	.compatibles = "nxp,pca9685-pwm",
	.channels = 17,
	.has_own_pins = true,
};
