// SPDX-License-Identifier: GPL-2.0-only
/* Read from the tree how an output is set up. */

#include "output.h"

const char *const setting_vendors[] = { "fsl", "rockchip", NULL };

const struct dt_node *output_setting(const struct lvds_output *output, const char *property)
{
	const struct dt_node *start = dt_is_within(output->endpoint, output->channel) ?
					      output->endpoint :
					      output->channel;
	const struct dt_node *node = dt_nearest_with(start, property);

	return dt_is_within(node, output->transmitter) ? node : NULL;
}

const struct dt_node *output_link_channel(const struct lvds_output *output, u32 link)
{
	return link && output->type->second_channel ? output->type->second_channel(output) :
						      output->channel;
}

const struct dt_node *output_link_end(const struct lvds_output *output, u32 link)
{
	const struct dt_node *channel = output_link_channel(output, link);
	const struct dt_node *end = dt_remote_endpoint(dt_port(channel, output->type->ports[link]));

	return dt_is_within(end, output->panel) ? end : NULL;
}

static const char *mapping_of_settings(const struct lvds_output *output)
{
	bool jeida = false, narrow = false;

	for (const char *const *vendor = setting_vendors; *vendor; vendor++) {
		const char *mapping = arena_printf("%s,data-mapping", *vendor);
		const char *width = arena_printf("%s,data-width", *vendor);

		jeida |= dt_string_matches(output_setting(output, mapping), mapping, "jeida");
		narrow |= dt_u32(output_setting(output, width), width, 0, 24) == 18;
	}

	return narrow ? "jeida-18" : jeida ? "jeida-24" : "vesa-24";
}

/* A bridge's port 0 is its input. A DSI peripheral may have only its place on the bus. */
static void find_source(struct lvds_output *output)
{
	const struct dt_node *port = dt_port(output->channel, 0),
			     *bus = output->transmitter->parent;

	for (u32 id = 1;
	     output->type->input == INPUT_ANY_PORT && !port && id < output->type->ports[0]; id++)
		port = dt_port(output->channel, id);

	if (!dt_is_within(output->endpoint, port) &&
	    !dt_is_within(dt_remote_endpoint(port), output->panel))
		output->input = dt_remote_endpoint(port);

	output->source = dt_device(output->input) ?: dt_is_named(bus, "dsi") ? bus : NULL;
}

/* The common ways to say two links */
static void guess_links(struct lvds_output *output)
{
	u32 ports = 0;

	if (output->panel)
		dt_for_each_below(output->panel, end)
			ports += dt_has(end, "remote-endpoint");

	if (ports > 1 || output_setting(output, "fsl,dual-channel") ||
	    output_setting(output, "dual-channel") ||
	    dt_string_matches(output->transmitter, "rockchip,output", "duallvds"))
		output->links = 2;
	else
		output->links = 1;
}

static const struct transmitter_type unknown = {
	.name = "unknown host",
	.compatibles = "",
	.max_links = 2,
	.mapping = MAPPING_FROM_SETTINGS,
	.clock_ops = &clock_unknown,
	.parse = guess_links,
};

bool output_is_known(const struct lvds_output *output)
{
	return output->type->max_links && output->type != &unknown;
}

bool output_can_work(const struct lvds_output *output)
{
	return !output->type->unsupported_reason && !(output->source_type && output->source_type->unsupported_reason) &&
	       output->desc->width % (output->limits.width_step ?: 1) == 0;
}

static const struct transmitter_type *transmitter_type_of(const struct hw_table *hw,
							  const struct lvds_output *output)
{
	for (const struct transmitter_type *const *type = hw->transmitters; *type; type++)
		if (output->transmitter->parent &&
		    dt_is_compatible(output->transmitter, (*type)->compatibles) &&
		    (!(*type)->match || (*type)->match(output)))
			return *type;

	return &unknown;
}

static const struct video_source_type *source_type_of(const struct hw_table *hw,
						      const struct lvds_output *output)
{
	for (const struct video_source_type *const *type = hw->sources; *type; type++)
		if (dt_is_compatible(output->source, (*type)->compatibles) &&
		    (!(*type)->match || (*type)->match(output)))
			return *type;

	return NULL;
}

/* A bridge's driver asks its own endpoint; some ask the DSI host's. */
static u32 count_dsi_lanes(const struct lvds_output *output)
{
	int size = dt_size(dt_child(dt_port(output->channel, 0), "endpoint"), "data-lanes");

	if (size < 4)
		size = dt_size(output->input, "data-lanes");

	/* Vendors' drivers of the SN65DSI83 have a property of their own. */
	return clamp(size < 4 ? dt_u32(output->transmitter, "ti,dsi-lanes", 0, 4) : size / 4U, 1,
		     4);
}

static void combine_limits(struct lvds_output *output)
{
	const struct video_source_type *source = output->source_type;
	const struct transmitter_type *type = output->type;
	const struct timing_limits lanes = {
		.max_link_hz = (u64)type->max_lane_hz * output->dsi_lanes / DSI_BITS_PER_PIXEL /
			       output->desc->links,
	};

	output->limits = type->limits;
	limits_tighten(&output->limits, &lanes);
	if (source)
		limits_tighten(&output->limits, &source->limits);

	output->clock_ops = type->clock_ops				?:
				    (source ? source->clock_ops : NULL) ?:
									  &clock_unknown;
}

const struct lvds_output *output_parse(const struct output_query *query,
				       const struct dt_node *channel,
				       const struct dt_node *endpoint, const struct dt_node *panel)
{
	struct lvds_output *output = arena_alloc(sizeof(*output));
	const struct transmitter_type *type;

	*output = (struct lvds_output){
		.transmitter = dt_device(channel),
		.channel = channel,
		.endpoint = endpoint,
		.panel = panel,
		.id = query->id,
		.desc = query->id->data,
		.replacing = query->replacing,
	};
	type = transmitter_type_of(query->hw, output);
	output->type = type;
	find_source(output);
	output->source_type = source_type_of(query->hw, output);
	output->dsi_lanes = count_dsi_lanes(output);
	combine_limits(output);

	output->mapping = type->mapping == MAPPING_FROM_SETTINGS ?
				  mapping_of_settings(output) :
				  monitor_lvds_mapping(output->desc);
	if (!type->max_links)
		guess_links(output);
	else if (type->link_ports == PORT_SHARED)
		output->links = 1 +
				(type->dual_flag && dt_has(output->transmitter, type->dual_flag));
	else
		output->links = 1 + (type->max_links > 1 && output_link_end(output, 0) &&
				     output_link_end(output, 1));

	if (type->parse)
		type->parse(output);

	return output;
}
