// SPDX-License-Identifier: GPL-2.0-only
/* Allwinner's timing controllers (TCON): sun4i_tcon.c and sun4i_lvds.c. */

#include "hw.h"

#define NAME "Allwinner TCON"
#define DISPLAY_DEVICE "allwinner,*-display-engine"
#define BREAKS_SEQUENCE \
	"Its driver starts the video before VCC is on, and stops it after VCC is off."
/* The driver sends LVDS only to a panel with this compatible, and parallel RGB to any other. */
#define PANEL_COMPATIBLE "panel-lvds"

#define OUTPUT_PORT 1
/* A link takes this many consecutive pads of bank D. */
#define LVDS_PADS 10

/* The kernel goes by the first compatible that it knows, and that one has no LVDS. */
static bool a20_has_lvds(const struct lvds_output *output)
{
	return strcmp(dt_string(output->transmitter, "compatible"), "allwinner,sun7i-a20-tcon");
}

/* HDMI can use a second TCON, but a DSI host has only this one. */
static const struct dt_node *dsi_output(const struct lvds_output *output)
{
	const struct dt_node *other = port_other_consumer(dt_port(output->channel, OUTPUT_PORT),
							  output->panel);

	return dt_is_compatible(other, "*-mipi-dsi") ? other : NULL;
}

static u32 first_lvds_pad(const struct dt_node *tcon)
{
	if (dt_is_compatible(tcon, "allwinner,sun7i-*"))
		return 0;
	if (dt_is_compatible(tcon, "allwinner,sun50i-a64-*"))
		return 12;

	return 18;
}

/* Boards put the pin group into the TCON, the panel or a hog. */
static bool lvds_pads_are_muxed(const struct dt_node *tcon)
{
	dt_for_each_node(tcon->tree, node) {
		if (node != tcon && dt_disabled_by(node))
			continue;
		if (!dt_string_matches(node, "pinctrl-names", "default"))
			continue;

		dt_for_each_phandle(node, "pinctrl-0", NULL, group)
			if (dt_string_matches(group.provider, "function", "lvds0"))
				return true;
	}

	return false;
}

static const struct dt_node *main_pin_controller(const struct dt_tree *tree)
{
	dt_for_each_node(tree, node)
		if (dt_is_compatible(node, "allwinner,*-pinctrl") &&
		    !dt_is_compatible(node, "*-r-pinctrl"))
			return node;

	return NULL;
}

static void check_pads(struct diag_list *diags, const struct dt_node *tcon)
{
	const struct dt_node *pio = main_pin_controller(tcon->tree);
	struct dt_value *pins = value_new();
	const struct dt_node *group;

	if (!pio || lvds_pads_are_muxed(tcon))
		return;

	for (u32 pad = 0; pad < LVDS_PADS; pad++)
		value_add_string(pins, arena_printf("PD%u", first_lvds_pad(tcon) + pad));

	diag_fixable(diags, tcon, "no pin group muxes the LVDS pads");
	group = edit_add_node(diags, pio, "monitor-lvds-pins", "monitor_lvds_pins");
	edit_set(diags, group, "pins", pins);
	edit_set_string(diags, group, "function", "lvds0");
	edit_set_string(diags, tcon, "pinctrl-names", "default");
	edit_set_phandle(diags, tcon, "pinctrl-0", group);
}

static void check(struct diag_list *diags, const struct lvds_output *output)
{
	if (dt_u32(output->endpoint, "reg", 0, 0)) {
		diag_error(diags, output->endpoint, "the panel is on the wrong endpoint");
		diag_explain(diags, "The TCON's driver does not look for an LVDS panel here.");
		diag_advise(diags, "Connect the panel to endpoint@0.");
	}

	check_pads(diags, output->transmitter);
}

const struct transmitter_type allwinner_a20_tcon = {
	.name = NAME,
	.compatibles = "allwinner,sun7i-a20-tcon0",
	.match = a20_has_lvds,
	.max_links = 1,
	.ports = { OUTPUT_PORT },
	.panel_compatible = PANEL_COMPATIBLE,
	.first_endpoint_only = true,
	.required = { { "reset-names", "lvds" } },
	.display_device = DISPLAY_DEVICE,
	.clock_ops = &a20_clock_ops,
	.breaks_sequence = BREAKS_SEQUENCE,
	.check = check,
};

const struct transmitter_type allwinner_a33_tcon = {
	.name = NAME,
	.compatibles = "allwinner,sun8i-a23-tcon allwinner,sun8i-a33-tcon",
	.max_links = 1,
	.ports = { OUTPUT_PORT },
	.panel_compatible = PANEL_COMPATIBLE,
	.first_endpoint_only = true,
	.required = { { "reset-names", "lvds" }, { "clock-names", "lvds-alt" } },
	.display_device = DISPLAY_DEVICE,
	.clock_ops = &clock_unknown,
	.breaks_sequence = BREAKS_SEQUENCE,
	.conflicting_output = dsi_output,
	.check = check,
};

/* The A64's TCON has this compatible too. */
const struct transmitter_type allwinner_a83t_tcon = {
	.name = NAME,
	.compatibles = "allwinner,sun8i-a83t-tcon-lcd",
	.max_links = 1,
	.ports = { OUTPUT_PORT },
	.panel_compatible = PANEL_COMPATIBLE,
	.first_endpoint_only = true,
	.required = { { "reset-names", "lvds" } },
	.display_device = DISPLAY_DEVICE,
	.clock_ops = &clock_unknown,
	.breaks_sequence = BREAKS_SEQUENCE,
	.conflicting_output = dsi_output,
	.check = check,
};

const struct transmitter_type allwinner_rgb_tcon = {
	.name = NAME,
	.compatibles = "allwinner,*-tcon allwinner,*-tcon-lcd allwinner,*-tcon[01]",
	.max_links = 1,
	.ports = { OUTPUT_PORT },
	.unsupported_reason =
		"The driver has no LVDS output for this compatible. An LVDS panel on it makes the whole DRM device fail, HDMI included.",
	.unsupported_advice =
		"On the first TCON of an A20, put \"allwinner,sun7i-a20-tcon0\" first in the compatible. On any other, use an LVDS encoder on the RGB output.",
};
