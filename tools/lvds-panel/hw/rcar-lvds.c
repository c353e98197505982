// SPDX-License-Identifier: GPL-2.0-only
/* R-Car and RZ/G: rcar_lvds.c and rcar_du_crtc.c. */

#include "hw.h"

static const struct dt_node *second_encoder(const struct lvds_output *output)
{
	return dt_phandle(output->transmitter, "renesas,companion");
}

static bool has_colour_unit(const struct lvds_output *output)
{
	return dt_has(output->source, "renesas,cmms");
}

const struct video_source_type rcar_du_cmm = {
	.compatibles = "renesas,du-*",
	.match = has_colour_unit,
	.limits = { .min_sync_and_back = 45 },
};

static struct clock_rates predict(const struct lvds_output *output, u32 mode_hz)
{
	return (struct clock_rates){
		.why = "the display unit takes the nearest division of a clock that the tree does not give",
	};
}

static const struct clock_ops divided = { predict };

#define RCAR                              \
	.ports = { 1, 1 }, .limits = {    \
		.max_link_hz = 148500000, \
		.min_sync_and_back = 20,  \
		.min_vback = 3,           \
	}

/* The RGB output takes its clock from an LVDS encoder's PLL, and the second may be a link. */
static const struct dt_node *pll_user(const struct lvds_output *output)
{
	const struct dt_node *found = port_other_consumer(dt_port(output->source, 0), NULL);

	dt_for_each_child(output->transmitter->parent, first)
		if (!found && dt_phandle(first, "renesas,companion") == output->transmitter)
			found = port_other_consumer(dt_port(first, 1), output->panel);

	return output->endpoint && output->panel ? NULL : found;
}

/* These have a PLL of their own. */
const struct transmitter_type rcar_d3 = {
	.name = "R-Car D3/E3 LVDS",
	.compatibles = "renesas,r8a77990-lvds renesas,r8a77995-lvds renesas,r8a774c0-lvds",
	.max_links = 2,
	.second_channel = second_encoder,
	.requires = "clock-names=extal,dclkin.0,dclkin.1",
	.conflicting_output = pll_user,
	.clock_ops = &clock_follows_mode,
	.breaks_sequence = "the R-Car D3/E3 LVDS stops the video after VCC",
	RCAR,
};

const struct transmitter_type rcar_lvds = {
	.name = "R-Car LVDS",
	.compatibles = "renesas,r8a77*-lvds",
	.max_links = 1,
	.requires = "clocks",
	.clock_ops = &divided,
	RCAR,
};
