// SPDX-License-Identifier: GPL-2.0-only
/* Find the LVDS output that drives a panel, and the panels of a tree. */

#include "output.h"

/**
 * struct referrers - the nodes that lead to one node
 * @endpoint: The endpoint whose remote-endpoint names it.
 * @channel: The node that names it in a property such as nvidia,panel.
 *
 * If there are several, each member is the first that is enabled, or else the first of all.
 */
struct referrers {
	const struct dt_node *endpoint;
	const struct dt_node *channel;
};

static bool is_better(const struct dt_node *node, const struct dt_node *than)
{
	bool is_enabled = !dt_disabled_by(node);
	bool other_is_enabled = !dt_disabled_by(than);

	if (is_enabled != other_is_enabled)
		return is_enabled;

	return node < than;
}

static void keep_better(const struct dt_node **best, const struct dt_node *node)
{
	if (node && (!*best || is_better(node, *best)))
		*best = node;
}

/* Returns the referrers of each node, so that no search for a panel's output scans the tree. */
static const struct referrers *index_referrers(const struct dt_tree *tree)
{
	struct referrers *index = arena_alloc(tree->count * sizeof(*index));

	dt_for_each_node(tree, node) {
		dt_for_each_property(node, property) {
			bool is_endpoint = !strcmp(property.name, "remote-endpoint");
			const char *comma = strrchr(property.name, ',');
			const struct dt_node *target;

			if (!is_endpoint && !(comma && !strcmp(comma, ",panel")))
				continue;

			target = dt_phandle(node, property.name);
			if (target && is_endpoint)
				keep_better(&index[target - tree->nodes].endpoint, node);
			else if (target)
				keep_better(&index[target - tree->nodes].channel, node);
		}
	}

	return index;
}

/* If two transmitters share a panel, the output is that of the first link. */
static const struct lvds_output *first_link(const struct output_query *query,
					    const struct lvds_output *output)
{
	if (!output->type->second_channel || output->links == 2)
		return output;

	dt_for_each_below(output->panel, end) {
		const struct dt_node *far = dt_phandle(end, "remote-endpoint");
		const struct lvds_output *other;

		if (!dt_port_parent(far))
			continue;

		other = output_parse(query, dt_port_parent(far), far, output->panel);
		if (other->links == 2)
			return other;
	}

	return output;
}

static const struct lvds_output *find_output(const struct output_query *query,
					     const struct referrers *index,
					     const struct dt_node *panel)
{
	const struct dt_node *nodes = panel->tree->nodes;
	const struct dt_node *endpoint = NULL;

	/* A transmitter's driver follows its own endpoint, whatever the panel's endpoint says. */
	dt_for_each_below(panel, end)
		if (!dt_is_within(index[end - nodes].endpoint, panel))
			keep_better(&endpoint, index[end - nodes].endpoint);

	if (!endpoint && index[panel - nodes].channel)
		return output_parse(query, index[panel - nodes].channel, NULL, panel);

	dt_for_each_below(panel, end)
		if (!endpoint)
			endpoint = dt_phandle(end, "remote-endpoint");

	if (!dt_port_parent(endpoint) || dt_is_within(endpoint, panel))
		return NULL;

	return first_link(query, output_parse(query, dt_port_parent(endpoint), endpoint, panel));
}

const struct lvds_output *output_of_panel(const struct output_query *query,
					  const struct dt_node *panel)
{
	return find_output(query, index_referrers(panel->tree), panel);
}

static bool says_panel(const struct dt_node *node)
{
	return glob_matches(node->name, "*panel*") || dt_is_compatible(node, "*panel*") ||
	       dt_has(node, "backlight") || dt_child(node, "panel-timing");
}

static bool is_marked_link(const struct dt_node *port)
{
	return dt_has(port, "dual-lvds-odd-pixels") || dt_has(port, "dual-lvds-even-pixels");
}

/* A panel's ports all lead to the same device, unless they are the two links of a pair. */
static bool is_end_of_graph(const struct dt_node *node)
{
	const struct dt_node *first = NULL;

	dt_for_each_below(node, endpoint) {
		const struct dt_node *other = dt_device(dt_phandle(endpoint, "remote-endpoint"));

		if (!other)
			continue;
		if (dt_port_parent(endpoint) != node)
			return false;

		if (!first)
			first = other;
		else if (other != first && !is_marked_link(endpoint->parent))
			return false;
	}

	return first || glob_matches(node->name, "*lcd* *display*");
}

static bool looks_like_panel(const struct dt_node *node)
{
	if (!dt_has(node, "compatible") || dt_is_compatible(node, "*connector*"))
		return false;
	if (says_panel(node))
		return !dt_child(node, "panel");

	/* A panel with another name is on no bus, and has no clocks. */
	if (!node->parent || dt_has(node, "reg") || dt_has(node, "clocks") ||
	    dt_has(node, "ranges"))
		return false;

	return is_end_of_graph(node);
}

bool output_is_bare_channel(const struct dt_node *node)
{
	if (!dt_is_named(node, "lvds-channel") || !dt_child(node, "display-timings"))
		return false;

	dt_for_each_below(node, endpoint) {
		const struct dt_node *end = dt_phandle(endpoint, "remote-endpoint");

		if (end && looks_like_panel(dt_port_parent(end)) && !dt_disabled_by(end))
			return false;
	}

	return true;
}

bool output_is_unused(const struct lvds_output *output)
{
	return !output->panel && !output_is_bare_channel(output->channel);
}

static bool drives_a_panel(const struct lvds_output *output)
{
	const struct dt_node *panel = output->panel;
	u32 output_port = output->type->ports[0];

	/* On an unknown device, the end of any graph would pass, even a camera. */
	if (output->type == output->hw->unknown_transmitter && !says_panel(panel) &&
	    !glob_matches(panel->name, "*lcd*"))
		return false;

	/* What is connected to the input of a bridge is its video source. */
	return !output_port || !dt_port(output->channel, output_port) ||
	       !dt_is_within(output->endpoint, dt_port(output->channel, 0));
}

const struct lvds_output **output_of_each_panel(const struct output_query *query,
						const struct dt_tree *tree)
{
	const struct lvds_output **outputs = arena_alloc(tree->count * sizeof(*outputs));
	const struct referrers *index = index_referrers(tree);

	dt_for_each_node(tree, node) {
		const struct lvds_output *output;

		if (output_is_bare_channel(node)) {
			outputs[node - tree->nodes] = output_parse(query, node, NULL, NULL);
		} else if (looks_like_panel(node)) {
			output = find_output(query, index, node);
			if (output && drives_a_panel(output))
				outputs[node - tree->nodes] = output;
		}
	}

	return outputs;
}
