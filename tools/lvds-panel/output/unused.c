// SPDX-License-Identifier: GPL-2.0-only
/* LVDS outputs that have no panel, and what may stand in the way of one. */

#include "output.h"

const struct lvds_output *output_unused_at(const struct output_query *query,
					   const struct dt_node *node)
{
	const struct dt_node *endpoint = dt_is_named(node, "port") ? dt_child(node, "endpoint") :
								     NULL;
	const struct lvds_output *output;

	if (dt_is_named(node, "endpoint"))
		endpoint = node;
	if (endpoint)
		node = dt_port_parent(endpoint);
	if (dt_child(node, "lvds-channel") ||
	    !(dt_has(node, "compatible") || dt_child(dt_ports(node), "port")))
		return NULL;

	output = output_parse(query, node, endpoint, NULL);
	if (!output_is_known(output) || output->type->unsupported_reason || output->type->panel_property ||
	    (node != output->transmitter && !glob_matches(node->name, "lvds-channel@* oldi@*")))
		return NULL;

	return output;
}

static const struct dt_node *consumer_at(const struct dt_node *endpoint)
{
	const struct dt_node *far = dt_phandle(endpoint, "remote-endpoint");

	return far && !dt_disabled_by(far) && dt_disabled_by(endpoint) != endpoint ?
		       dt_port_parent(far) :
		       NULL;
}

const struct dt_node *port_other_consumer(const struct dt_node *port, const struct dt_node *but)
{
	if (port)
		dt_for_each_child(port, endpoint)
			if (consumer_at(endpoint) && !dt_is_within(consumer_at(endpoint), but))
				return consumer_at(endpoint);

	return NULL;
}

static const struct dt_node *channel_consumer(const struct transmitter_type *type,
					      const struct dt_node *channel)
{
	const struct dt_node *port = dt_port(channel, type->ports[0]);

	/* The i.MX6 reads a monitor's modes by itself. */
	if (!dt_disabled_by(channel) &&
	    (dt_has(channel, "ddc-i2c-bus") || dt_has(channel, "edid") ||
	     dt_child(channel, "display-timings")))
		return channel;

	return type->first_endpoint_only ? consumer_at(dt_child_at(port, "endpoint", 0)) :
					   port_other_consumer(port, NULL);
}

const struct dt_node *output_consumer(const struct lvds_output *output)
{
	const struct transmitter_type *type = output->type;
	const struct dt_node *channel = output->channel, *found = channel_consumer(type, channel);

	if (type->link_ports == PORT_EACH_EITHER)
		found = found ?: port_other_consumer(dt_port(channel, type->ports[1]), NULL);

	/* It may be the second link of its neighbour. */
	dt_for_each_child(channel->parent, first)
		if (!found && first < channel && !dt_disabled_by(first) &&
		    dt_is_compatible(dt_device(first), type->compatibles) && type->dual_flag &&
		    dt_has(dt_device(first), type->dual_flag))
			found = channel_consumer(type, first);

	return found;
}

static const struct dt_node *other_phy_user(const struct lvds_output *output)
{
	const struct dt_node *phy = dt_phandle(output->channel, "phys");

	if (phy && !dt_u32(phy, "#phy-cells", 0, 0))
		dt_for_each_node(phy->tree, node)
			if (dt_phandle(node, "phys") == phy &&
			    !dt_is_within(node, output->transmitter) && !dt_disabled_by(node))
				return node;

	return NULL;
}

const struct dt_node *output_conflict(const struct lvds_output *output)
{
	return output->type->conflicting_output ? output->type->conflicting_output(output) : other_phy_user(output);
}

/* A board that has both enabled may choose between them as it runs. */
void output_check_rival(struct diag_list *diags, const struct lvds_output *output)
{
	const struct dt_node *rival = output_is_known(output) ? output_conflict(output) : NULL;
	bool is_new = !output->endpoint || !output->panel || dt_disabled_by(output->channel);

	if (!rival)
		return;

	if (dt_is_within(output->panel, rival)) {
		diag_fixable(diags, rival, "the old panel's host, which cannot run beside the %s",
			     output->type->name);
		edit_set_string(diags, rival, "status", "disabled");
	} else if (output->replacing && is_new) {
		const struct dt_node *panel = dt_child(rival, "panel");

		diag_fatal(diags, output->channel,
			   panel ? arena_printf("to give up its panel, add --replace %s",
						quote_shell(dt_path(panel))) :
				   arena_printf("to give that up, first run: fdtput -t s board.dtb %s status disabled",
						quote_shell(dt_path(rival))),
			   "cannot run beside %s, which needs the same PHY, clock or display controller",
			   dt_path(rival));
	} else {
		diag_note(diags, output->channel,
			  "cannot run at the same time as %s, which needs the same PHY, clock or display controller",
			  dt_path(rival));
		diag_advise(diags, "disable that");
	}
}
