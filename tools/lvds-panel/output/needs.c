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

const struct output_need *output_needs(const struct lvds_output *output)
{
	struct output_need *list = arena_alloc(12 * sizeof(*list)), *need = list;
	const struct dt_node *user = output->panel ?: output->channel,
			     *second = output_link_channel(output, 1);
	const struct dt_node *source = output->source;
	u32 links = output->desc->links;

	*need++ = (struct output_need){ user, "host", output->endpoint ?: output->channel };
	if (links > 1 && second && dt_disabled_by(second) != dt_disabled_by(output->channel) &&
	    (output->replacing || output_link_end(output, 1)))
		*need++ = (struct output_need){ user, "host", second };

	if (dt_disabled_by(output->input) != dt_disabled_by(output->channel))
		*need++ = (struct output_need){ dt_ports(output->channel), "its video source",
						output->input };

	need = add_phys(need, output->channel, links);
	if (output->transmitter != output->channel)
		need = add_phys(need, output->transmitter, links);

	/* A DSI host is a bridge in its turn. */
	if (source && glob_matches(source->name, "*dsi*")) {
		need = add_phys(need, source, 1);
		if (!dt_is_within(output->input, dt_port(source, 0)))
			*need++ = (struct output_need){ source, "its video source",
							dt_remote_endpoint(dt_port(source, 0)) };
	}

	return list;
}
