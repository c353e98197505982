// SPDX-License-Identifier: GPL-2.0-only
/* Allwinner's timing controllers: sun4i_tcon.c and sun4i_lvds.c. */

#include "hw.h"

#define LVDS_PADS 10

/* The kernel goes by the first compatible that it knows, and it knows this one. */
static bool has_lvds(const struct lvds_output *output)
{
	return strcmp(dt_string(output->transmitter, "compatible"), "allwinner,sun7i-a20-tcon");
}

/* The A20's HDMI has a second TCON, but a DSI has only this one. */
static const struct dt_node *dsi_output(const struct lvds_output *output)
{
	const struct dt_node *other = port_other_consumer(dt_port(output->channel, 1),
							  output->panel);

	return dt_is_compatible(other, "*-mipi-dsi") ? other : NULL;
}

static u32 first_lvds_pad(const struct dt_node *tcon)
{
	if (dt_is_compatible(tcon, "allwinner,sun7i-*"))
		return 0;

	return dt_is_compatible(tcon, "allwinner,sun50i-a64-*") ? 12 : 18;
}

static void check_pads(struct diag_list *diags, const struct dt_node *tcon)
{
	const struct dt_node *pio = NULL;
	struct dt_value *pins = value_new();
	const struct dt_node *lvds_group;

	dt_for_each_node(tcon->tree, node)
		if (dt_is_compatible(node, "allwinner,*-pinctrl") &&
		    !dt_is_compatible(node, "*-r-pinctrl"))
			pio = node;

	/* The board may have put the group anywhere. */
	dt_for_each_node(tcon->tree, node)
		dt_for_each_phandle(node, "pinctrl-0", NULL, group)
			if (dt_string_matches(group.provider, "function", "lvds0") &&
			    (node == tcon || !dt_disabled_by(node)))
				return;
	if (!pio)
		return;

	for (u32 pad = 0; pad < LVDS_PADS; pad++)
		value_add_string(pins, arena_printf("PD%u", first_lvds_pad(tcon) + pad));

	diag_fixable(diags, tcon, "no pin group muxes the LVDS pads");
	lvds_group = edit_add_node(diags, pio, "monitor-lvds-pins", "monitor_lvds_pins");
	edit_set(diags, lvds_group, "pins", pins);
	edit_set_string(diags, lvds_group, "function", "lvds0");
	edit_set_string(diags, tcon, "pinctrl-names", "default");
	edit_set_phandle(diags, tcon, "pinctrl-0", lvds_group);
}

static void check(struct diag_list *diags, const struct lvds_output *output)
{
	if (dt_u32(output->endpoint, "reg", 0, 0))
		diag_fatal(diags, output->endpoint, "connect the panel to endpoint@0",
			   "is not where the TCON looks for an LVDS panel");

	check_pads(diags, output->transmitter);
}

#define TCON                                                                         \
	.name = "Allwinner TCON", .match = has_lvds, .max_links = 1, .ports = { 1 }, \
	.panel_compatible = "panel-lvds", .first_endpoint_only = true,               \
	.master = "allwinner,*-display-engine", .conflicting_output = dsi_output, .check = check, \
	.breaks_sequence = "the Allwinner TCON starts the video before VCC, and stops it after"

const struct transmitter_type allwinner_a33_tcon = {
	.compatibles = "allwinner,sun8i-a23-tcon allwinner,sun8i-a33-tcon",
	.requires = "reset-names=lvds clock-names=lvds-alt",
	TCON,
};

const struct transmitter_type allwinner_tcon = {
	.compatibles = "allwinner,sun7i-a20-tcon0 allwinner,sun8i-a83t-tcon-lcd",
	.requires = "reset-names=lvds",
	TCON,
};

const struct transmitter_type allwinner_rgb_tcon = {
	.name = "Allwinner TCON",
	.compatibles = "allwinner,*-tcon allwinner,*-tcon-lcd allwinner,*-tcon[01]",
	.max_links = 1,
	.ports = { 1 },
	.unsupported_reason =
		"sun4i_tcon.c has no LVDS output for this compatible, and a panel-lvds on it fails the whole DRM device, HDMI included",
	.unsupported_advice =
		"on an A20's first TCON, put \"allwinner,sun7i-a20-tcon0\" first in its compatible; elsewhere, use an LVDS encoder on the RGB output",
};
