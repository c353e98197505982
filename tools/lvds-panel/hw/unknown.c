// SPDX-License-Identifier: GPL-2.0-only
/* Transmitters whose rules the tool does not know, and bridges that follow a vendor's binding. */

#include "hw.h"

#define VENDOR_REASON \
	"The node is written for a vendor's driver, which takes the timing from the bridge's own node and never calls a panel driver."

static u32 count_panel_endpoints(const struct dt_node *panel)
{
	u32 count = 0;

	if (!panel)
		return 0;

	dt_for_each_below(panel, node)
		if (dt_has(node, "remote-endpoint"))
			count++;

	return count;
}

void guess_links(struct lvds_output *output)
{
	bool is_dual = count_panel_endpoints(output->panel) > 1 ||
		       output_setting(output, "fsl,dual-channel") ||
		       output_setting(output, "dual-channel") ||
		       dt_string_matches(output->transmitter, "rockchip,output", "duallvds");

	output->links = is_dual ? 2 : 1;
}

const struct transmitter_type unknown_transmitter = {
	.name = "unknown host",
	.compatibles = "",
	.max_links = 2,
	.mapping = MAPPING_FROM_SETTINGS,
	.clock_ops = &clock_unknown,
	.parse = guess_links,
};

/* Vendors have drivers of their own under mainline's compatibles, which need no panel node. */
static bool describes_display_itself(const struct lvds_output *output)
{
	const struct dt_node *bridge = output->transmitter;

	/* Mainline's drivers would ignore those properties, and find the panel at a port. */
	if (output->panel || dt_port(bridge, 2))
		return false;

	return dt_child(bridge, "display-timings") || dt_child(bridge, "panel-timing") ||
	       dt_has(bridge, "ti,lvds-format") || dt_has(bridge, "ti,lvds-bpp");
}

const struct transmitter_type vendor_sn65dsi8x = {
	.name = "SN65DSI83 or SN65DSI84",
	.compatibles = "ti,sn65dsi8[34]",
	.match = describes_display_itself,
	.max_links = 2,
	.is_vendor_binding = true,
	.unsupported_reason = VENDOR_REASON,
	.unsupported_advice =
		"Use mainline's ti-sn65dsi83 driver, and rewrite the node with the ports of its binding.",
};

const struct transmitter_type vendor_lt9211 = {
	.name = "LT9211",
	.compatibles = "lontium,lt9211",
	.match = describes_display_itself,
	.max_links = 2,
	.is_vendor_binding = true,
	.unsupported_reason = VENDOR_REASON,
	.unsupported_advice =
		"Use mainline's lontium-lt9211 driver, and rewrite the node with the ports of its binding.",
};

const struct transmitter_type vendor_tc3587xx = {
	.name = "TC358764, TC358765 or TC358775",
	.compatibles = "toshiba,tc358764 toshiba,tc3587[67]5",
	.match = describes_display_itself,
	.max_links = 2,
	.is_vendor_binding = true,
	.unsupported_reason = VENDOR_REASON,
	.unsupported_advice =
		"Use mainline's tc358764 or tc358775 driver, and rewrite the node with the ports of its binding.",
};
