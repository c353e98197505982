// SPDX-License-Identifier: GPL-2.0-only
/* GPIO expanders, by their number of lines: gpio-pca953x.c, gpio-pcf857x.c and their like. */

#include "hw.h"

const struct gpio_type expander_4 = { "*,pca953[67] nxp,pca9570", 4, .pads = PADS_NONE };

const struct gpio_type expander_8 = {
	"*,[pt]ca*6408 *,[pt]ca*953[48] *9554 *9554b nxp,pca955[67] nxp,pca957[14] maxim,max731[05] "
	"ti,pca6107 onnn,pca9654 exar,xra1202 nxp,pc?8574* nxp,pca967[024] maxim,max732[89] "
	"microchip,mcp23?08 fcs,fxl6408",
	8,
	.pads = PADS_NONE,
};

const struct gpio_type expander_16 = {
	"*,[pt]ca*6416 *,[pt]ca*953[59] *,[pt]ca*9555* nxp,pca9575 maxim,max731[238] onnn,pca9655 "
	"nxp,pc?8575 nxp,pca967[135] microchip,mcp23?1[78]",
	16,
	.pads = PADS_NONE,
};

const struct gpio_type expander_18 = { "ti,tca6418", 18, .pads = PADS_NONE };
const struct gpio_type expander_24 = { "nxp,pcal6524 ti,tca6424", 24, .pads = PADS_NONE };
const struct gpio_type expander_34 = { "nxp,pcal6534", 34, .pads = PADS_NONE };
const struct gpio_type expander_40 = { "nxp,pca950[56] nxp,pca9698", 40, .pads = PADS_NONE };
