// SPDX-License-Identifier: GPL-2.0-only
/* The graph between the host and the new panel. */

#include "overlay.h"

#define CELLS "#address-cells = <1>;\n#size-cells = <0>;\n\n"

static const struct dt_node *endpoint_for(const struct lvds_output *output, u32 link,
					  bool two_ports)
{
	const struct dt_node *port = dt_port(output_link_channel(output, link),
					     output->type->ports[link]);

	/* One link stays on the connector that it was on. */
	if (output->endpoint && !two_ports && (output->links == 1 || !output_link_end(output, 0)))
		return output->endpoint;

	if (port)
		dt_for_each_child(port, endpoint)
			if (dt_is_within(dt_phandle(endpoint, "remote-endpoint"), output->panel))
				return endpoint;

	return output->type->first_endpoint_only ? dt_child_at(port, "endpoint", 0) :
						   dt_child(port, "endpoint");
}

/* Points the host's end at ours, and returns how ours names it. */
static const char *connect(struct overlay *overlay, u32 link, bool two_ports)
{
	const struct lvds_output *output = overlay->output;
	const struct dt_node *endpoint = endpoint_for(output, link, two_ports);
	const struct dt_node *channel = output_link_channel(output, link),
			     *ports = dt_ports(channel);
	const struct dt_node *far = dt_phandle(endpoint, "remote-endpoint");
	const char *ours = arena_printf("<&monitor%s_in%u>", overlay->suffix, link);
	const char *label = arena_printf("monitor%s_out%u", overlay->suffix, link);
	u32 id = output->type->ports[link];
	bool numbered = dt_has(dt_port(channel, id), "#address-cells");
	const char *node = arena_printf("%s: endpoint%s\nremote-endpoint = %s;\n};", label,
					numbered ? "@0 {\nreg = <0>;" : " {", ours);

	if (far && !dt_is_within(far, output->panel) && !dt_disabled_by(far))
		diag_fatal(overlay->diags, endpoint,
			   "disable that, or choose a panel with one link",
			   "drives %s, and the %s needs this link", dt_path(dt_port_parent(far)),
			   output->desc->model);

	diag_fixable(overlay->diags, channel, "%s goes to the new panel",
		     !two_ports ? "the host's output" :
		     link	? "the even link" :
				  "the odd link");
	if (endpoint) {
		diag_edit(overlay->diags, endpoint, "remote-endpoint", ours);
		return edit_ref(endpoint);
	}

	if (dt_port(channel, id))
		diag_edit(overlay->diags, dt_port(channel, id), NULL, node);
	else
		diag_edit(overlay->diags, ports, NULL,
			  arena_printf(CELLS "port@%u {\nreg = <%u>;\n\n%s\n};", id, id, node));

	return arena_printf("&%s", label);
}

static const char *panel_input(struct overlay *overlay, u32 link, bool two_ports)
{
	return arena_printf("monitor%s_in%u: endpoint {\nremote-endpoint = <%s>;\n};\n",
			    overlay->suffix, link, connect(overlay, link, two_ports));
}

void overlay_add_links(struct overlay *overlay)
{
	const struct lvds_output *output = overlay->output;
	const char *property = output->type->panel_property;
	bool dual = output->desc->links > 1;

	overlay_wire(overlay, "%s: %s", dt_path(output->channel),
		     dual ? "its first link to the odd inputs, and its second to the even ones" :
			    "one LVDS link, with all four data pairs");

	if (property && !output->endpoint) {
		diag_fixable(overlay->diags, output->channel,
			     "this host names its panel without a port");
		diag_edit(overlay->diags, output->channel, property,
			  arena_printf("<&monitor%s_panel>", overlay->suffix));
	} else if (!dual || output->type->link_ports == PORT_SHARED) {
		strbuf_printf(&overlay->panel, "\nport {\n%s};\n", panel_input(overlay, 0, false));
	} else if (output_link_channel(output, 1)) {
		strbuf_printf(&overlay->panel, "\nports {\n" CELLS);
		for (u32 link = 0; link < 2; link++)
			strbuf_printf(&overlay->panel,
				      "port@%u {\nreg = <%u>;\ndual-lvds-%s-pixels;\n\n%s};\n%s",
				      link, link, link ? "even" : "odd",
				      panel_input(overlay, link, true), link ? "};\n" : "\n");
	}
}
