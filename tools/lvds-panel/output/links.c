// SPDX-License-Identifier: GPL-2.0-only
/* The LVDS links of an output: their ports, their names, their number and their order. */

#include "diag/registry.h"
#include "output.h"

#define MARKED_PORTS "panel ports that are marked dual-lvds-odd-pixels and dual-lvds-even-pixels"

const struct dt_node *output_link_channel(const struct lvds_output *output, u32 link)
{
	if (link && output->type->second_channel)
		return output->type->second_channel(output);

	return output->channel;
}

const struct dt_node *output_link_end(const struct lvds_output *output, u32 link)
{
	const struct dt_node *channel = output_link_channel(output, link);
	const struct dt_node *end = dt_remote_endpoint(dt_port(channel, output->type->ports[link]));

	return dt_is_within(end, output->panel) ? end : NULL;
}

u32 output_channel_number(const struct lvds_output *output)
{
	if (output->channel == output->transmitter)
		return 0;

	return dt_u32(output->channel, "reg", 0, 0);
}

const char *output_link_name(const struct lvds_output *output, u32 link)
{
	if (!output->type->link_prefix)
		return NULL;

	return arena_printf("%s%u", output->type->link_prefix,
			    output_channel_number(output) + link);
}

static u32 count_ports(const struct dt_node *channel)
{
	u32 count = 0;

	dt_for_each_child(dt_ports(channel), child)
		if (dt_is_named(child, "port"))
			count++;

	return count;
}

static bool is_output_port(const struct transmitter_type *type, const struct dt_node *port)
{
	u32 id = dt_u32(port, "reg", 0, 0);

	return id == type->ports[0] ||
	       (type->link_ports == PORT_EACH_EITHER && id == type->ports[1]);
}

static void check_port(struct diag_list *diags, const struct lvds_output *output)
{
	const struct dt_node *port = output->endpoint ? output->endpoint->parent : NULL;
	const struct transmitter_type *type = output->type;

	if (!output_is_known(output) || type->panel_property || !dt_is_named(port, "port"))
		return;
	if (output_link_end(output, 0) || is_output_port(type, port))
		return;

	/* A lone port counts as the output, whatever its number is. */
	if (count_ports(output->channel) < 2)
		return;

	diag_error(diags, port, "the panel is on the wrong port");
	diag_explain(diags, "The driver of the %s does not look for an LVDS panel here.",
		     type->name);
	diag_advise(diags, "Connect the panel to port@%u.", type->ports[0]);
}

REGISTER_CHECK(STAGE_OUTPUT, "host-port", output, check_port);

static void report_no_second_link(struct diag_list *diags, const struct lvds_output *output)
{
	const char *advice = output->type->second_link_advice;

	diag_error(diags, output->transmitter, "the transmitter has only one link");
	diag_explain(diags, "The %s needs two.", output->desc->model);
	if (advice)
		diag_advise(diags, "%s", advice);
	else
		diag_advise(diags, "Use a transmitter with two links, or a panel with one.");
}

static void report_link_count(struct diag_list *diags, const struct lvds_output *output,
			      enum diag_severity severity)
{
	diag_add(diags, severity, output->transmitter, "the transmitter is set up for %s",
		 format_count(output->links, "link"));
	diag_explain(diags, "The %s has %s.", output->desc->model,
		     format_count(output->desc->links, "link"));
}

static void advise_ports(struct diag_list *diags, const struct lvds_output *output)
{
	const u32 *ports = output->type->ports;

	if (output->desc->links == 1)
		diag_advise(diags, "Set the transmitter up for one link.");
	else if (!output_is_known(output))
		diag_advise(diags,
			    "Set it up for two links as its binding says. Most transmitters have two ports, which lead to %s.",
			    MARKED_PORTS);
	else
		diag_advise(diags, "Connect its port@%u, and port@%u of %s, to " MARKED_PORTS ".",
			    ports[0], ports[1], diag_name(output_link_channel(output, 1)));
}

static bool can_have_two_links(const struct lvds_output *output)
{
	return output->type->max_links > 1 && output->type->mapping != MAPPING_WIRED &&
	       output_link_channel(output, 1);
}

static void check_links(struct diag_list *diags, const struct lvds_output *output)
{
	const struct transmitter_type *type = output->type;
	bool has_port_each = type->link_ports != PORT_SHARED;
	struct monitor_lvds_reason reason;

	if (output->links == output->desc->links || !type->max_links)
		return;

	/* The check of the panel's own ports has reported a wrong number of them. */
	if (!output->replacing && has_port_each && type->max_links > 1 &&
	    !panel_ports_suit(output->desc, output->panel, &reason))
		return;

	if (output->links == 1 && !can_have_two_links(output)) {
		report_no_second_link(diags, output);
	} else if (!has_port_each && type->dual_flag) {
		report_link_count(diags, output, DIAG_FIXABLE);
		if (output->desc->links == 2)
			edit_set_flag(diags, output->transmitter, type->dual_flag);
		else
			edit_delete_property(diags, output->transmitter, type->dual_flag);
	} else if (type->mapping == MAPPING_WIRED) {
		report_link_count(diags, output, DIAG_FATAL);
		diag_advise(diags, "Strap the transmitter for one link.");
	} else if (has_port_each && !output->replacing) {
		report_link_count(diags, output, DIAG_FATAL);
		advise_ports(diags, output);
	}
}

REGISTER_CHECK(STAGE_OUTPUT, "host-links", output, check_links);

static void check_link_order(struct diag_list *diags, const struct lvds_output *output)
{
	const struct dt_node *first = output_link_end(output, 0);

	if (output->replacing || !output->type->needs_odd_pixels_first || output->links < 2)
		return;
	if (!first || !dt_has(first->parent, "dual-lvds-even-pixels"))
		return;

	diag_error(diags, output->transmitter, "the first link has the even pixels");
	diag_explain(diags, "The driver of the %s fails its probe with that order.",
		     output->type->name);
	diag_advise(diags,
		    "Wire the first link to the panel's input for odd pixels, and mark the ports as they are then wired. Swapping only the markers would swap the pixels.");
}

REGISTER_CHECK(STAGE_OUTPUT, "link-order", output, check_link_order);
