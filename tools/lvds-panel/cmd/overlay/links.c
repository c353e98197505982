// SPDX-License-Identifier: GPL-2.0-only
/* The ports and endpoints that connect the LVDS transmitter to the new panel. */

#include "overlay.h"

/* Returns the transmitter's existing endpoint for a link, or NULL if it needs a new one. */
static const struct dt_node *find_endpoint(const struct lvds_output *output, u32 link,
					   bool two_ports)
{
	const struct dt_node *channel = output_link_channel(output, link);
	const struct dt_node *port = dt_port(channel, output->type->ports[link]);

	/* A panel with one link stays on the connector that the old panel used. */
	if (output->endpoint && !two_ports && (output->links == 1 || !output_link_end(output, 0)))
		return output->endpoint;
	if (!port)
		return NULL;

	dt_for_each_child(port, endpoint)
		if (dt_is_within(dt_phandle(endpoint, "remote-endpoint"), output->panel))
			return endpoint;

	if (output->type->first_endpoint_only)
		return dt_child_at(port, "endpoint", 0);

	return dt_child(port, "endpoint");
}

static const struct dt_node *add_port(struct overlay *overlay, const struct dt_node *parent, u32 id)
{
	struct diag_list *changes = &overlay->changes;
	const struct dt_node *port;

	if (edit_node_is_new(parent) || !dt_has(parent, "#address-cells"))
		edit_set_address_cells(changes, parent);

	port = edit_add_node(changes, parent, arena_printf("port@%u", id), NULL);
	edit_set_u32(changes, port, "reg", id);

	return port;
}

static const struct dt_node *add_output_endpoint(struct overlay *overlay, u32 link)
{
	const char *label = overlay_new_label(overlay, arena_printf("out%u", link));
	const struct dt_node *channel = output_link_channel(overlay->output, link);
	u32 id = overlay->output->type->ports[link];
	const struct dt_node *port = dt_port(channel, id);
	const struct dt_node *endpoint;

	if (!port)
		return edit_add_node(&overlay->changes, add_port(overlay, dt_ports(channel), id),
				     "endpoint", label);
	if (!dt_has(port, "#address-cells"))
		return edit_add_node(&overlay->changes, port, "endpoint", label);

	endpoint = edit_add_node(&overlay->changes, port, "endpoint@0", label);
	edit_set_u32(&overlay->changes, endpoint, "reg", 0);

	return endpoint;
}

static void refuse_link_in_use(struct overlay *overlay, const struct dt_node *endpoint,
			       const struct dt_node *device)
{
	struct diag_list *changes = &overlay->changes;

	diag_refuse(changes, "link-in-use", endpoint, "this LVDS link drives another device");
	diag_explain(changes, "It is connected to %s, and the %s needs it.", diag_name(device),
		     overlay->output->desc->model);

	if (!device->parent) {
		diag_advise(changes,
			    "The root node is no device, so correct this remote-endpoint.");
		return;
	}

	diag_advise(changes, "If the board can do without that device, disable it in a copy:");
	diag_example(changes, "%s",
		     overlay_fdtput_example(overlay->request, "-t s", device, "status disabled"));
}

/* Without this, the old far end would still point at @endpoint, and dtc would warn of that. */
static void disconnect(struct overlay *overlay, const struct dt_node *endpoint)
{
	const struct dt_node *far = dt_phandle(endpoint, "remote-endpoint");
	const struct lvds_output *output = overlay->output;

	if (!far)
		return;

	if (!dt_is_within(far, output->panel) && !dt_disabled_by(far)) {
		refuse_link_in_use(overlay, endpoint, dt_device(far));
	} else if (dt_phandle(far, "remote-endpoint") == endpoint) {
		overlay_start_change(overlay, "");
		edit_delete_phandle(&overlay->changes, far, "remote-endpoint");
	}
}

/* Returns the link's name as the SoC's manual has it, or else the node that has the link. */
static const char *link_name(const struct lvds_output *output, u32 link,
			     const struct dt_node *endpoint)
{
	const struct dt_node *channel = output_link_channel(output, link);
	const char *name;

	/* A single link may be on the second port of the channel. */
	if (output->type->link_ports == PORT_EACH_EITHER && endpoint &&
	    endpoint->parent == dt_port(channel, output->type->ports[1]))
		link = 1;

	name = output_link_name(output, link);
	if (name)
		return arena_printf("%s of %s", name, diag_name(output->transmitter));
	if (output->desc->links == 1)
		return diag_name(output->channel);

	return arena_printf("the %s link of %s", link ? "second" : "first",
			    diag_name(output->channel));
}

static void wire_links(struct overlay *overlay)
{
	const struct lvds_output *output = overlay->output;
	const char *pairs = output->desc->bpc > 6 ? "four" : "three";

	if (output->desc->links == 1) {
		overlay_wire(overlay, link_name(output, 0, find_endpoint(output, 0, false)),
			     "the panel's LVDS input, with %s data pairs", pairs);
		return;
	}

	for (u32 link = 0; link < 2; link++)
		overlay_wire(overlay, link_name(output, link, NULL),
			     "the panel's input for %s pixels, with %s data pairs",
			     link ? "even" : "odd", pairs);
}

/* Adds an endpoint to @port of the new panel, and connects it to a link of the transmitter. */
static void connect(struct overlay *overlay, const struct dt_node *port, u32 link, bool two_ports)
{
	const struct dt_node *out = find_endpoint(overlay->output, link, two_ports);
	const char *label = overlay_new_label(overlay, arena_printf("in%u", link));
	const struct dt_node *in = edit_add_node(&overlay->changes, port, "endpoint", label);

	disconnect(overlay, out);

	overlay_start_change(overlay, "");
	if (!out)
		out = add_output_endpoint(overlay, link);
	edit_set_phandle(&overlay->changes, out, "remote-endpoint", in);
	edit_set_phandle(&overlay->changes, in, "remote-endpoint", out);
}

static void connect_two_ports(struct overlay *overlay)
{
	const struct dt_node *ports = edit_add_node(&overlay->changes, overlay->panel, "ports",
						    NULL);

	for (u32 link = 0; link < 2; link++) {
		const struct dt_node *port = add_port(overlay, ports, link);

		edit_set_flag(&overlay->changes, port,
			      link ? "dual-lvds-even-pixels" : "dual-lvds-odd-pixels");
		connect(overlay, port, link, true);
	}
}

void overlay_add_links(struct overlay *overlay)
{
	const struct lvds_output *output = overlay->output;
	const char *property = output->type->panel_property;

	wire_links(overlay);

	if (property && !output->endpoint) {
		overlay_start_change(overlay, "");
		edit_set_phandle(&overlay->changes, output->channel, property, overlay->panel);
	} else if (output->desc->links == 1 || output->type->link_ports == PORT_SHARED) {
		connect(overlay, edit_add_node(&overlay->changes, overlay->panel, "port", NULL), 0,
			false);
	} else if (output_link_channel(output, 1)) {
		connect_two_ports(overlay);
	}
}
