// SPDX-License-Identifier: GPL-2.0-only
/* What must be enabled for a picture. */

#include "output.h"

static struct output_need *add_phys(struct output_need *need, const struct dt_node *user, u32 most)
{
	dt_for_each_phandle(user, "phys", "#phy-cells", phy)
		if (most && most--)
			*need++ = (struct output_need){ user, "its PHY", phy.provider };

	return need;
}

/* A source works only with its IOMMU, and a DSI host is a bridge in its turn. */
static struct output_need *add_source(struct output_need *need, const struct lvds_output *output)
{
	const struct dt_node *source = output->source;

	if (dt_has(source, "iommus"))
		*need++ = (struct output_need){ source, "its IOMMU", dt_phandle(source, "iommus") };

	if (!source || !glob_matches(source->name, "*dsi*"))
		return need;

	need = add_phys(need, source, 1);
	*need++ = (struct output_need){
		source, "its video source",
		dt_remote_endpoint(dt_port(source, dt_is_within(output->input, dt_port(source, 0))))
	};

	return need;
}

static const struct dt_node *master_of(const struct lvds_output *output)
{
	const struct dt_tree *tree = output->channel->tree;

	if (output->type->master)
		dt_for_each_node(tree, node)
			if (dt_is_compatible(node, output->type->master))
				return dt_find_enabled(tree, output->type->master) ?: node;

	return NULL;
}

const struct output_need *output_needs(const struct lvds_output *output)
{
	struct output_need *list = arena_alloc(16 * sizeof(*list)), *need = list;
	const struct dt_node *user = output->panel ?: output->channel;
	const struct dt_node *second = output_link_channel(output, 1);
	u32 links = output->desc->links;

	*need++ = (struct output_need){ user, "host", output->endpoint ?: output->channel };
	if (links > 1 && second && second != output->channel &&
	    (output->replacing || output_link_end(output, 1))) {
		if (dt_disabled_by(second) != dt_disabled_by(output->channel))
			*need++ = (struct output_need){ user, "host", second };
		need = add_phys(need, second, 1);
	}

	if (dt_disabled_by(output->input) != dt_disabled_by(output->channel))
		*need++ = (struct output_need){ dt_ports(output->channel), "its video source",
						output->input };

	need = add_phys(need, output->channel, links);
	if (output->transmitter != output->channel)
		need = add_phys(need, output->transmitter, links);

	need = add_source(need, output);
	*need = (struct output_need){ output->transmitter, "its display device",
				      master_of(output) };

	return list;
}

/* With only one of Rockchip's two controllers, the panel and the HDMI would have to take turns. */
const struct dt_node *const *output_optional_sources(const struct lvds_output *output)
{
	const struct dt_node *port = dt_port(output->channel, 0);
	size_t room = port ? 2 * (port->after - port) : 1;
	const struct dt_node **list = arena_alloc(room * sizeof(*list));
	size_t count = 0;

	if (!port || !output->type->any_source)
		return list;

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
