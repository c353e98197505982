// SPDX-License-Identifier: GPL-2.0-only
/* The nodes that must be enabled for a picture. */

#include "output.h"

/* This is more than output_needs() can add, so a zeroed entry always ends the list. */
#define MAX_NEEDS 16

struct need_list {
	struct output_need needs[MAX_NEEDS];
	int count;
};

static void add_need(struct need_list *list, const struct dt_node *user, const char *what,
		     const struct dt_node *node)
{
	list->needs[list->count++] = (struct output_need){ user, what, node };
}

/* Adds the first @count PHYs of @user. */
static void add_phys(struct need_list *list, const struct dt_node *user, u32 count)
{
	dt_for_each_phandle(user, "phys", "#phy-cells", phy) {
		if (!count--)
			return;
		add_need(list, user, "its PHY", phy.provider);
	}
}

/* A video source works only with its IOMMU, and a DSI host has a video source of its own. */
static void add_source_needs(struct need_list *list, const struct lvds_output *output)
{
	const struct dt_node *source = output->source;
	u32 input_port;

	if (dt_has(source, "iommus"))
		add_need(list, source, "its IOMMU", dt_phandle(source, "iommus"));
	if (!source || !glob_matches(source->name, "*dsi*"))
		return;

	/* Most DSI hosts have their input on port 0, but some have their output there. */
	input_port = dt_is_within(output->input, dt_port(source, 0)) ? 1 : 0;
	add_phys(list, source, 1);
	add_need(list, source, "its video source", dt_remote_endpoint(dt_port(source, input_port)));
}

/* Returns an enabled node of the output's display device, or else a disabled one, or NULL. */
static const struct dt_node *find_display_device(const struct lvds_output *output)
{
	const struct dt_node *found = NULL;

	if (!output->type->display_device)
		return NULL;

	dt_for_each_node(output->channel->tree, node) {
		if (!dt_is_compatible(node, output->type->display_device))
			continue;
		if (!dt_disabled_by(node))
			return node;
		if (!found)
			found = node;
	}

	return found;
}

static void add_second_channel(struct need_list *list, const struct lvds_output *output,
			       const struct dt_node *user)
{
	const struct dt_node *second = output_link_channel(output, 1);

	if (output->desc->links < 2 || !second || second == output->channel)
		return;
	if (!output->replacing && !output_link_end(output, 1))
		return;

	if (dt_disabled_by(second) != dt_disabled_by(output->channel))
		add_need(list, user, "its second transmitter", second);
	add_phys(list, second, 1);
}

/* A node is left out if the same ancestor disables the channel too, so that one fix covers both. */
const struct output_need *output_needs(const struct lvds_output *output)
{
	const struct dt_node *user = output->panel ? output->panel : output->channel;
	struct need_list *list = arena_alloc(sizeof(*list));

	add_need(list, user, "its transmitter",
		 output->endpoint ? output->endpoint : output->channel);
	add_second_channel(list, output, user);

	if (dt_disabled_by(output->input) != dt_disabled_by(output->channel))
		add_need(list, dt_ports(output->channel), "its video source", output->input);

	add_phys(list, output->channel, output->desc->links);
	if (output->transmitter != output->channel)
		add_phys(list, output->transmitter, output->desc->links);

	add_source_needs(list, output);
	add_need(list, output->transmitter, "its display device", find_display_device(output));

	return list->needs;
}

/* With only one display controller, the panel and an HDMI output would have to take turns. */
const struct dt_node *const *output_optional_sources(const struct lvds_output *output)
{
	const struct dt_node *port = dt_port(output->channel, 0);
	static const struct dt_node *const none;
	const struct dt_node **list;
	size_t count = 0;

	if (!port || !output->type->any_source)
		return &none;

	list = arena_alloc(2 * (port->after - port) * sizeof(*list));
	dt_for_each_child(port, endpoint) {
		const struct dt_node *source = dt_device(dt_phandle(endpoint, "remote-endpoint"));

		if (!source || dt_disabled_by(endpoint) == endpoint)
			continue;

		list[count++] = source;
		if (dt_phandle(source, "iommus"))
			list[count++] = dt_phandle(source, "iommus");
	}

	return list;
}
