// SPDX-License-Identifier: GPL-2.0-only
/*
 * The LVDS transmitters of the AM62 and the AM65, which TI calls OLDI: tidss_oldi.c and
 * tidss_dispc.c. The display subsystem (DSS) is their display controller.
 */

#include "hw.h"

#define COMPANION "ti,companion-oldi"
#define SECONDARY "ti,secondary-oldi"
#define MAX_SYNC 256
/* The DSS has its parallel output on this port. */
#define PARALLEL_PORT 1

static bool is_oldi_node(const struct lvds_output *output)
{
	return dt_is_named(output->channel, "oldi");
}

static const struct dt_node *second_oldi(const struct lvds_output *output)
{
	const struct dt_node *second = dt_child_at(output->channel->parent, "oldi", 1);

	return second == output->channel ? NULL : second;
}

static void check_single_link(struct diag_list *diags, const struct lvds_output *output)
{
	if (!dt_phandle(output->channel, COMPANION))
		return;

	diag_fixable(diags, output->channel, COMPANION " is only for two links");
	diag_explain(diags, "The driver does not support it with a panel that has one.");
	edit_delete_phandle(diags, output->channel, COMPANION);
}

static void check_pairing(struct diag_list *diags, const struct dt_node *first,
			  const struct dt_node *second)
{
	if (dt_phandle(first, COMPANION) == second && dt_phandle(second, COMPANION) == first &&
	    dt_has(second, SECONDARY))
		return;

	diag_fixable(diags, first, "the two transmitters must be paired");
	diag_explain(diags,
		     "For two links, each must name the other, and the second must be marked.");
	edit_set_phandle(diags, first, COMPANION, second);
	edit_set_phandle(diags, second, COMPANION, first);
	edit_set_flag(diags, second, SECONDARY);
}

static void check(struct diag_list *diags, const struct lvds_output *output)
{
	const struct dt_node *second = second_oldi(output);

	if (output->links == 2 && !output->replacing && output->input &&
	    !dt_remote_endpoint(dt_port(second, 0))) {
		diag_error(diags, second, "the second transmitter has no video source");
		diag_advise(diags, "Connect its port@0 to the same video port as the first's.");
	}

	if (output->desc->links == 1)
		check_single_link(diags, output);
	else if (second && (output->links == 2 || output->replacing))
		check_pairing(diags, output->channel, second);
}

/* Returns the DSS's first video port, and adds it if the tree does not have it. */
static const struct dt_node *get_first_video_port(struct diag_list *diags,
						  const struct dt_node *dss)
{
	const struct dt_node *ports = dt_child(dss, "ports");
	const struct dt_node *port = dt_port(dss, 0);

	if (port)
		return port;

	if (!dt_has(ports, "#address-cells"))
		edit_set_address_cells(diags, ports);
	port = edit_add_node(diags, ports, "port@0", NULL);
	edit_set_u32(diags, port, "reg", 0);

	return port;
}

static bool is_empty_port(const struct dt_node *port)
{
	return edit_node_is_new(port) ||
	       (!dt_has(port, "#address-cells") && !dt_child(port, "endpoint"));
}

/* Both dtc and the binding want the endpoints to be numbered only if there are two of them. */
static const struct dt_node *add_video_endpoint(struct diag_list *diags,
						const struct lvds_output *output, u32 number)
{
	const struct dt_node *port = get_first_video_port(diags, output->transmitter);
	const char *label = arena_printf("monitor_video%u", number);
	const struct dt_node *endpoint;

	if (output->desc->links == 1 && is_empty_port(port))
		return edit_add_node(diags, port, "endpoint", label);

	edit_set_address_cells(diags, port);
	endpoint = edit_add_node(diags, port, arena_printf("endpoint@%u", number), label);
	edit_set_u32(diags, endpoint, "reg", number);

	return endpoint;
}

static void connect_input(struct diag_list *diags, const struct lvds_output *output,
			  const struct dt_node *oldi)
{
	const struct dt_node *port = dt_port(oldi, 0);
	u32 number = dt_u32(oldi, "reg", 0, 0);
	const struct dt_node *video, *input;

	if (!port || dt_remote_endpoint(port) || !dt_child(output->transmitter, "ports"))
		return;

	diag_fixable(diags, oldi, "the transmitter takes the first video port");
	video = add_video_endpoint(diags, output, number);
	input = edit_add_node(diags, port, "endpoint", arena_printf("monitor_oldi%u", number));
	edit_set_phandle(diags, video, "remote-endpoint", input);
	edit_set_phandle(diags, input, "remote-endpoint", video);
}

static const struct dt_node *prepare_links(struct diag_list *diags,
					   const struct lvds_output *output)
{
	const struct dt_node *second = second_oldi(output);

	if (output->desc->links == 1 && second && output->links == 2) {
		diag_fixable(diags, second, "the second link is not used");
		edit_set_string(diags, second, "status", "disabled");
	}

	for (u32 link = 0; link < output->desc->links; link++)
		connect_input(diags, output, output_link_channel(output, link));

	return output->channel;
}

/* Both transmitters show the same video port, so they cannot drive two different displays. */
static const struct dt_node *other_output(const struct lvds_output *output)
{
	dt_for_each_child(output->channel->parent, oldi)
		if (oldi != output->channel && !dt_disabled_by(oldi))
			return port_other_consumer(dt_port(oldi, 1), output->panel);

	return NULL;
}

static struct clock_rates predict(const struct lvds_output *output, u32 mode_hz)
{
	return (struct clock_rates){
		.why = "the SoC's firmware makes the clock, and the driver accepts any that is within 5 % of the mode's",
	};
}

static const struct clock_ops firmware_clock_ops = { .predict = predict };

const struct transmitter_type am62_oldi = {
	.name = "AM62 OLDI",
	.compatibles = "ti,am62*-dss",
	.match = is_oldi_node,
	.max_links = 2,
	.ports = { 1, 1 },
	.link_prefix = "OLDI",
	.second_channel = second_oldi,
	.needs_odd_pixels_first = true,
	.input = INPUT_PREPARED,
	.required = { { "ti,oldi-io-ctrl" }, { "clock-names", "serial" } },
	.limits = { .max_sync = MAX_SYNC },
	.clock_ops = &firmware_clock_ops,
	.second_link_advice =
		"Connect the panel's odd link to oldi@0, and its even link to oldi@1.",
	.conflicting_output = other_output,
	.check = check,
	.prepare_links = prepare_links,
};

static bool has_panel_on_oldi_port(const struct lvds_output *output)
{
	return output->endpoint && dt_u32(output->endpoint->parent, "reg", 0, 0) != PARALLEL_PORT;
}

/* TI's older kernels connect the panel to the DSS's own ports. */
const struct transmitter_type am62_bsp = {
	.name = "AM62 OLDI of TI's older BSP",
	.compatibles = "ti,am625-dss",
	.match = has_panel_on_oldi_port,
	.unsupported_advice =
		"Use a kernel and a tree with oldi-transmitters, such as TI's Linux 6.12 or mainline's from 6.17. Or give the old panel's node our compatible, as Documentation/device-tree.rst shows.",
	.parse = guess_links,
};

/* Linux 7.3 has no driver for the DSS of the AM62P and the J722S, so only TI's kernels help. */
const struct transmitter_type am62p_bsp = {
	.name = "AM62 OLDI of TI's older BSP",
	.compatibles = "ti,am62p*-dss ti,j722s-dss",
	.match = has_panel_on_oldi_port,
	.unsupported_advice =
		"Use a kernel and a tree from TI with oldi-transmitters, such as its Linux 6.12. Or give the old panel's node our compatible, as Documentation/device-tree.rst shows.",
	.parse = guess_links,
};

static bool has_no_parallel_panel(const struct lvds_output *output)
{
	return !output->endpoint || has_panel_on_oldi_port(output);
}

const struct transmitter_type am65_oldi = {
	.name = "AM65 OLDI",
	.compatibles = "ti,am65x-dss",
	.match = has_no_parallel_panel,
	.max_links = 1,
	.input = INPUT_NONE,
	.required = { { "ti,am65x-oldi-io-ctrl" } },
	.limits = { .max_sync = MAX_SYNC },
};
