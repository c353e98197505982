// SPDX-License-Identifier: GPL-2.0-only
/* The way into a transmitter, and what its probe needs. */

#include "output.h"

#define CONTROLLERS "*lcdif *-vop*  *-ipu *ltdc renesas,du-* *-display-backend *-dcu *-dpi"

/* A piece of a tree, as for a test, may leave out what a board's tree must have. */
static bool is_whole(const struct dt_tree *tree)
{
	return dt_child(tree->nodes, "cpus");
}

/* Where a node has ports, the kernel looks nowhere else. */
static bool report_stray_port(struct diag_list *diags, const struct dt_node *node,
			      const struct dt_node *port)
{
	if (!dt_is_named(port, "port") || port->parent != node || !dt_child(node, "ports"))
		return false;

	diag_fatal(diags, port, arena_printf("move it into %s", dt_path(dt_ports(node))),
		   "lies beside ports, where the kernel never looks, so the host has no video source");

	return true;
}

/* An endpoint elsewhere that names one of the channel's, but none that leads to a panel */
static const struct dt_node *find_feeder(const struct lvds_output *output)
{
	dt_for_each_node(output->channel->tree, node) {
		const struct dt_node *ours = dt_phandle(node, "remote-endpoint");

		if (dt_is_within(ours, output->channel) && !dt_is_within(node, output->panel) &&
		    dt_u32(ours->parent, "reg", 0, 0) < output->type->ports[0] &&
		    !dt_disabled_by(node))
			return node;
	}

	return NULL;
}

static void report_no_input(struct diag_list *diags, const struct lvds_output *output)
{
	const struct dt_node *feeder = find_feeder(output), *channel = output->channel;
	const struct dt_node *ours = dt_phandle(feeder, "remote-endpoint");

	if (feeder && dt_is_within(ours, dt_port(channel, 0))) {
		diag_fatal(diags, ours,
			   arena_printf("add remote-endpoint = <%s>", dt_source_name(feeder)),
			   "does not point back at %s, so the host has no video source",
			   dt_path(feeder));
	} else if (feeder) {
		diag_fatal(diags, ours->parent, "connect the video source to port@0",
			   "is not where the %s looks for its video source", output->type->name);
	} else if (is_whole(channel->tree) ||
		   dt_child(channel == output->transmitter ? NULL : output->transmitter, "ports") ||
		   dt_find_enabled(channel->tree, output->type->lanes == LANES_FIXED ?
							  CONTROLLERS :
							  "*[-,]dsi*")) {
		diag_fatal(diags, channel,
			   "connect its port@0 to the display controller's output, with a remote-endpoint at both ends",
			   "has no video source");
	} else {
		diag_note(diags, channel,
			  "the tree has no display controller, so the way to this host was not checked");
	}
}

void output_check_input(struct diag_list *diags, const struct lvds_output *output)
{
	const struct dt_node *input = output->input, *ours = dt_phandle(input, "remote-endpoint");
	enum input_port kind = output->type->input;

	if (!output_is_known(output) || kind == INPUT_NONE ||
	    (kind == INPUT_PREPARED && output->replacing) ||
	    report_stray_port(diags, output->channel, dt_child(output->channel, "port")))
		return;

	if (!input) {
		if (!output->source)
			report_no_input(diags, output);
	} else if (!dt_is_within(ours, output->channel)) {
		diag_fatal(diags, input,
			   "make the remote-endpoint of the two endpoints name each other",
			   "does not point back at %s, so that has no video source",
			   dt_path(output->channel));
	} else if (dt_disabled_by(ours) == ours) {
		diag_fatal(diags, ours->parent,
			   "set status = \"okay\" in the endpoint of a video port that no other output uses",
			   "has no enabled endpoint, so the host has no video source");
	} else if (input->parent) {
		report_stray_port(diags, input->parent->parent, input->parent);
	}
}

static void check_lanes(struct diag_list *diags, const struct lvds_output *output)
{
	const struct dt_node *ours = dt_phandle(output->input, "remote-endpoint");
	const char *text = "data-lanes is missing, so the bridge fails its probe";
	bool at_source = dt_has(output->input, "data-lanes");

	if (output->type->lanes == LANES_FIXED || !dt_is_within(ours, output->channel) ||
	    dt_has(ours, "data-lanes") ||
	    (at_source && output->type->lanes == LANES_IN_EITHER_ENDPOINT))
		return;

	if (at_source || dt_has(output->transmitter, "ti,dsi-lanes")) {
		struct dt_value *lanes = value_new();

		for (u32 lane = 1; lane <= min(output->dsi_lanes, 4); lane++)
			value_add_u32(lanes, lane);

		diag_fixable(diags, ours, "%s", text);
		edit_set(diags, ours, "data-lanes", lanes);
	} else {
		diag_fatal(diags, ours,
			   "list the DSI lanes that are wired, as in data-lanes = <1 2 3 4>", "%s",
			   text);
	}
}

static void check_required(struct diag_list *diags, const struct lvds_output *output,
			   char *property)
{
	char *value = strchr(property, '=');
	const struct dt_node *node;

	if (value)
		*value++ = '\0';
	for (char *comma = value; comma && (comma = strchr(comma, ','));)
		*comma = ' ';

	node = output_setting(output, property);
	if (node ? !value || dt_string_matches(node, property, value) :
		   !is_whole(output->channel->tree) &&
			    !(output->source && strstr(property, "gpios")))
		return;
	if (!node && output_setting(output, gpio_property(output->transmitter, property)))
		return;

	diag_fatal(diags, node ?: output->channel,
		   arena_printf("add it as the binding of \"%s\" shows",
				dt_string(output->transmitter, "compatible")),
		   "%s %s, without which the %s does not come up", property,
		   node ? arena_printf("lacks \"%.*s\"", (int)strcspn(value, " "), value) :
			  "is missing",
		   output->type->name);
}

void output_check_probe(struct diag_list *diags, const struct lvds_output *output)
{
	char *list = arena_printf("%s", output->type->requires ?: ""), *item;

	check_lanes(diags, output);
	while ((item = strtok_r(list, " ", &list)))
		check_required(diags, output, item);
}
