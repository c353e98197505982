// SPDX-License-Identifier: GPL-2.0-only
/* Check that a transmitter is connected to a video source. */

#include "diag/registry.h"
#include "output.h"

/* If a node has a "ports" child, the kernel looks for ports nowhere else. */
static bool report_stray_port(struct diag_list *diags, const struct dt_node *port)
{
	if (!dt_is_named(port, "port") || !dt_child(port->parent, "ports"))
		return false;

	diag_error(diags, port, "this port lies outside the ports node");
	diag_explain(diags, "The kernel never looks here, so the transmitter has no video source.");
	diag_advise(diags, "Move it into %s.", diag_name(dt_ports(port->parent)));

	return true;
}

/* Returns an enabled endpoint that points at an input port of the channel, or NULL. */
static const struct dt_node *find_one_way_input(const struct lvds_output *output)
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
	const struct dt_node *theirs = find_one_way_input(output);
	const struct dt_node *ours = dt_phandle(theirs, "remote-endpoint");

	if (!theirs) {
		diag_error(diags, output->channel, "the transmitter has no video source");
		diag_advise(diags,
			    "Connect its port@0 to the display controller's output, with a remote-endpoint at both ends.");
	} else if (dt_is_within(ours, dt_port(output->channel, 0))) {
		diag_error(diags, ours, "this endpoint does not point back at its video source");
		diag_explain(diags, "The transmitter's driver will not find %s.",
			     diag_name(theirs));
		diag_advise(diags, "Add remote-endpoint = <%s>.", dt_source_name(theirs));
	} else {
		diag_error(diags, ours->parent, "the video source is on the wrong port");
		diag_explain(diags, "The driver of the %s does not look for it here.",
			     output->type->name);
		diag_advise(diags, "Connect the video source to port@0.");
	}
}

static void check_input(struct diag_list *diags, const struct lvds_output *output)
{
	const struct dt_node *theirs = output->input;
	const struct dt_node *ours = dt_phandle(theirs, "remote-endpoint");
	enum input_port kind = output->type->input;

	if (!output_is_known(output) || kind == INPUT_NONE)
		return;
	if (kind == INPUT_PREPARED && output->replacing)
		return;
	if (report_stray_port(diags, dt_child(output->channel, "port")))
		return;

	if (!theirs) {
		if (!output->source)
			report_no_input(diags, output);
	} else if (!dt_is_within(ours, output->channel)) {
		diag_error(diags, theirs, "this endpoint does not point back at the transmitter");
		diag_explain(diags, "%s therefore has no video source.",
			     diag_name(output->channel));
		diag_advise(diags,
			    "Make the remote-endpoint of the two endpoints name each other.");
	} else if (dt_disabled_by(ours) == ours) {
		diag_error(diags, ours->parent, "the input port has no enabled endpoint");
		diag_explain(diags, "The transmitter therefore has no video source.");
		diag_advise(diags,
			    "Set status = \"okay\" in the endpoint of a video port that no other output uses.");
	} else {
		report_stray_port(diags, theirs->parent);
	}
}

REGISTER_CHECK(STAGE_OUTPUT, "host-input", output, check_input);
