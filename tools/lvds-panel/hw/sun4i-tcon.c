// SPDX-License-Identifier: GPL-2.0-only
/* Allwinner's timing controllers: sun4i_tcon.c and sun4i_lvds.c. */

#include "hw.h"

const struct transmitter_type allwinner_tcon = {
	.name = "Allwinner TCON",
	.compatibles = "allwinner,*-tcon allwinner,*-tcon-lcd allwinner,*-tcon0",
	.max_links = 1,
	.ports = { 1 },
	.panel_compatible = "panel-lvds",
	.breaks_sequence = "the Allwinner TCON starts the video before VCC, and stops it after",
};
