// SPDX-License-Identifier: GPL-2.0-only
/* Read from the tree how an output is set up. */

#include "output.h"

#define MAX_DSI_LANES 4

static const struct transmitter_type *find_transmitter_type(const struct lvds_output *output)
{
	const struct hw_table *hw = output->hw;

	/* The root's compatible names the board, even if the board is named after a chip. */
	if (!output->transmitter->parent)
		return hw->unknown_transmitter;

	for (const struct transmitter_type *const *type = hw->transmitters; *type; type++)
		if (dt_is_compatible(output->transmitter, (*type)->compatibles) &&
		    (!(*type)->match || (*type)->match(output)))
			return *type;

	return hw->unknown_transmitter;
}

static const struct video_source_type *find_source_type(const struct lvds_output *output)
{
	for (const struct video_source_type *const *type = output->hw->sources; *type; type++)
		if (dt_is_compatible(output->source, (*type)->compatibles) &&
		    (!(*type)->match || (*type)->match(output)))
			return *type;

	return NULL;
}

static const struct dt_node *find_input_port(const struct lvds_output *output)
{
	const struct dt_node *port = dt_port(output->channel, 0);

	if (output->type->input == INPUT_ANY_PORT)
		for (u32 id = 1; !port && id < output->type->ports[0]; id++)
			port = dt_port(output->channel, id);

	/* On some transmitters, port 0 leads to the panel. */
	if (dt_is_within(output->endpoint, port) ||
	    dt_is_within(dt_remote_endpoint(port), output->panel))
		return NULL;

	return port;
}

static void find_source(struct lvds_output *output)
{
	const struct dt_node *bus = output->transmitter->parent;

	output->input = dt_remote_endpoint(find_input_port(output));
	output->source = dt_device(output->input);

	/* A DSI peripheral needs no graph, because it is a child of its DSI host. */
	if (!output->source && dt_is_named(bus, "dsi"))
		output->source = bus;

	output->source_type = find_source_type(output);
}

static int count_cells(const struct dt_node *node, const char *property)
{
	return dt_size(node, property) / (int)sizeof(u32);
}

/* A bridge's driver reads its own endpoint, and some fall back on the DSI host's. */
static u32 count_dsi_lanes(const struct lvds_output *output)
{
	const struct dt_node *endpoint = dt_child(dt_port(output->channel, 0), "endpoint");
	const char *vendor_lanes = output->type->vendor_lanes;
	u32 lanes = count_cells(endpoint, "data-lanes");

	if (!lanes)
		lanes = count_cells(output->input, "data-lanes");
	if (!lanes && vendor_lanes)
		lanes = dt_u32(output->transmitter, vendor_lanes, 0, 0);

	return lanes ? min(lanes, MAX_DSI_LANES) : MAX_DSI_LANES;
}

static void combine_limits(struct lvds_output *output)
{
	u64 dsi_hz = (u64)output->type->max_lane_hz * output->dsi_lanes / DSI_BITS_PER_PIXEL;
	const struct timing_limits lanes = { .max_link_hz = dsi_hz / output->desc->links };

	output->limits = output->type->limits;
	limits_tighten(&output->limits, &lanes);
	if (output->source_type)
		limits_tighten(&output->limits, &output->source_type->limits);
}

static const struct clock_ops *find_clock_ops(const struct lvds_output *output)
{
	if (output->type->clock_ops)
		return output->type->clock_ops;
	if (output->source_type && output->source_type->clock_ops)
		return output->source_type->clock_ops;

	return &clock_unknown;
}

static bool has_two_links(const struct lvds_output *output)
{
	const struct transmitter_type *type = output->type;

	if (type->link_ports == PORT_SHARED)
		return type->dual_flag && dt_has(output->transmitter, type->dual_flag);

	return type->max_links > 1 && output_link_end(output, 0) && output_link_end(output, 1);
}

const struct lvds_output *output_parse(const struct output_query *query,
				       const struct dt_node *channel,
				       const struct dt_node *endpoint, const struct dt_node *panel)
{
	struct lvds_output *output = arena_alloc(sizeof(*output));

	*output = (struct lvds_output){
		.hw = query->hw,
		.transmitter = dt_device(channel),
		.channel = channel,
		.endpoint = endpoint,
		.panel = panel,
		.id = query->id,
		.desc = query->id->data,
		.replacing = query->replacing,
	};
	output->type = find_transmitter_type(output);
	find_source(output);
	output->dsi_lanes = count_dsi_lanes(output);
	combine_limits(output);
	output->clock_ops = find_clock_ops(output);
	output->links = has_two_links(output) ? 2 : 1;

	if (output->type->mapping == MAPPING_FROM_SETTINGS)
		output->mapping = output_mapping_of_settings(output);
	else
		output->mapping = monitor_lvds_mapping(output->desc);

	if (output->type->parse)
		output->type->parse(output);
	if (output->clock_ops->read_tree)
		output->clock_data = output->clock_ops->read_tree(output);

	return output;
}
