// SPDX-License-Identifier: GPL-2.0-only
/* LVDS outputs that have no panel, and the other outputs that can be in their way. */

#include "diag/registry.h"
#include "output.h"

static bool can_take_new_panel(const struct lvds_output *output)
{
	const struct transmitter_type *type = output->type;

	if (!output_is_known(output) || type->panel_property)
		return false;

	/* Such a bridge is chosen only so that the refusal can name it. */
	if (type->unsupported_reason && !type->is_vendor_binding)
		return false;

	return output->channel == output->transmitter ||
	       glob_matches(output->channel->name, output->hw->channel_names);
}

const struct lvds_output *output_unused_at(const struct output_query *query,
					   const struct dt_node *node)
{
	const struct dt_node *endpoint = NULL;
	const struct lvds_output *output;

	if (dt_is_named(node, "endpoint"))
		endpoint = node;
	else if (dt_is_named(node, "port"))
		endpoint = dt_child(node, "endpoint");
	if (endpoint)
		node = dt_port_parent(endpoint);

	/* If a transmitter has channel nodes, those are its outputs. */
	if (dt_child(node, "lvds-channel"))
		return NULL;
	if (!dt_has(node, "compatible") && !dt_child(dt_ports(node), "port"))
		return NULL;

	output = output_parse(query, node, endpoint, NULL);

	return can_take_new_panel(output) ? output : NULL;
}

static const struct dt_node *consumer_at(const struct dt_node *endpoint)
{
	const struct dt_node *far = dt_phandle(endpoint, "remote-endpoint");

	if (!far || dt_disabled_by(far) || dt_disabled_by(endpoint) == endpoint)
		return NULL;

	return dt_port_parent(far);
}

const struct dt_node *port_other_consumer(const struct dt_node *port, const struct dt_node *except)
{
	if (!port)
		return NULL;

	dt_for_each_child(port, endpoint) {
		const struct dt_node *consumer = consumer_at(endpoint);

		if (consumer && !dt_is_within(consumer, except))
			return consumer;
	}

	return NULL;
}

/* Such a channel drives a display that has no node of its own. */
static bool describes_own_display(const struct dt_node *channel)
{
	return dt_has(channel, "ddc-i2c-bus") || dt_has(channel, "edid") ||
	       dt_child(channel, "display-timings");
}

static const struct dt_node *channel_consumer(const struct transmitter_type *type,
					      const struct dt_node *channel)
{
	const struct dt_node *port = dt_port(channel, type->ports[0]);

	if (!dt_disabled_by(channel) && describes_own_display(channel))
		return channel;
	if (type->first_endpoint_only)
		return consumer_at(dt_child_at(port, "endpoint", 0));

	return port_other_consumer(port, NULL);
}

/* Returns the consumer of an earlier channel that uses this channel as its second link. */
static const struct dt_node *second_link_consumer(const struct lvds_output *output)
{
	const struct transmitter_type *type = output->type;

	if (!type->dual_flag)
		return NULL;

	dt_for_each_child(output->channel->parent, first) {
		const struct dt_node *device = dt_device(first);

		if (first < output->channel && !dt_disabled_by(first) &&
		    dt_is_compatible(device, type->compatibles) &&
		    dt_has(device, type->dual_flag) && channel_consumer(type, first))
			return channel_consumer(type, first);
	}

	return NULL;
}

const struct dt_node *output_consumer(const struct lvds_output *output)
{
	const struct transmitter_type *type = output->type;
	const struct dt_node *consumer = channel_consumer(type, output->channel);

	if (!consumer && type->link_ports == PORT_EACH_EITHER)
		consumer = port_other_consumer(dt_port(output->channel, type->ports[1]), NULL);
	if (!consumer)
		consumer = second_link_consumer(output);

	return consumer;
}

static const struct dt_node *other_phy_user(const struct lvds_output *output)
{
	const struct dt_node *phy = dt_phandle(output->channel, "phys");

	/* A node with cells stands for several PHYs. */
	if (!phy || dt_u32(phy, "#phy-cells", 0, 0))
		return NULL;

	dt_for_each_node(phy->tree, node)
		if (dt_phandle(node, "phys") == phy && !dt_is_within(node, output->transmitter) &&
		    !dt_disabled_by(node))
			return node;

	return NULL;
}

const struct dt_node *output_conflict(const struct lvds_output *output)
{
	if (output->type->conflicting_output)
		return output->type->conflicting_output(output);

	return other_phy_user(output);
}

void output_advise_disabling(struct diag_list *diags, const struct dt_node *node)
{
	diag_advise(diags,
		    "If the board can do without that, disable it in the board's source, or in a copy of the blob:");
	diag_example(diags, "fdtput -t s COPY.dtb %s status disabled", quote_shell(dt_path(node)));
}

static void check_conflict(struct diag_list *diags, const struct lvds_output *output)
{
	const struct dt_node *other = output_is_known(output) ? output_conflict(output) : NULL;
	bool is_new = !output->endpoint || !output->panel || dt_disabled_by(output->channel);
	const struct dt_node *other_panel = dt_child(other, "panel");

	if (!other)
		return;

	if (dt_is_within(output->panel, other)) {
		diag_fixable(diags, other, "the old panel's output cannot run beside the %s",
			     output->type->name);
		edit_set_string(diags, other, "status", "disabled");
		return;
	}

	/* A board that has both enabled may choose between them as it runs, so that is a note. */
	diag_add(diags, output->replacing && is_new ? DIAG_FATAL : DIAG_NOTE, output->channel,
		 "this output cannot run at the same time as another");
	diag_explain(diags, "%s needs the same PHY, clock or display controller.",
		     diag_name(other));

	if (diags->newest->severity == DIAG_NOTE)
		diag_advise(diags, "Disable %s, unless the board uses only one of them at a time.",
			    diag_name(other));
	else if (other_panel)
		diag_advise(diags, "To give up its panel, add --replace %s.",
			    quote_shell(dt_path(other_panel)));
	else
		output_advise_disabling(diags, other);
}

REGISTER_CHECK(STAGE_OUTPUT, "host-rival", output, check_conflict);
