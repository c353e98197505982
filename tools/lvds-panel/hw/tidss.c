// SPDX-License-Identifier: GPL-2.0-only
/* The OLDI transmitters of the AM62 and the AM65: tidss_oldi.c and tidss_dispc.c. */

#include "hw.h"

#define COMPANION "ti,companion-oldi"
#define SECONDARY "ti,secondary-oldi"

static bool is_oldi(const struct lvds_output *output)
{
	return dt_is_named(output->channel, "oldi");
}

static const struct dt_node *second_oldi(const struct lvds_output *output)
{
	const struct dt_node *second = dt_child_at(output->channel->parent, "oldi", 1);

	return second == output->channel ? NULL : second;
}

static void check(struct diag_list *diags, const struct lvds_output *output)
{
	const struct dt_node *first = output->channel, *second = second_oldi(output);

	diag_note(diags, output->transmitter,
		  "the firmware makes the clock, and the driver takes it within 5 %%; the tree does not tell more");

	if (output->desc->links == 1 && dt_phandle(first, COMPANION)) {
		diag_fixable(diags, first,
			     COMPANION
			     " is for two links, and the driver does not support it with one");
		edit_delete_phandle(diags, first, COMPANION);
	}

	if (output->links == 2 && !output->replacing && output->input &&
	    !dt_remote_endpoint(dt_port(second, 0)))
		diag_fatal(diags, second,
			   "connect its port@0 to the same video port as the first's",
			   "has no video source");

	if (output->desc->links == 1 || !second || (output->links == 1 && !output->replacing) ||
	    (dt_phandle(first, COMPANION) == second && dt_phandle(second, COMPANION) == first &&
	     dt_has(second, SECONDARY)))
		return;

	diag_fixable(diags, first,
		     "two links need the transmitters to name each other, and the second to be marked");
	edit_set_phandle(diags, first, COMPANION, second);
	edit_set_phandle(diags, second, COMPANION, first);
	edit_set_flag(diags, second, SECONDARY);
}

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

/* The binding numbers the endpoints of the video port only if there are two of them. */
static const struct dt_node *add_video_endpoint(struct diag_list *diags,
						const struct lvds_output *output, u32 number)
{
	const struct dt_node *port = get_first_video_port(diags, output->transmitter);
	const char *label = arena_printf("monitor_video%u", number);
	const struct dt_node *endpoint;

	if (output->desc->links == 1 &&
	    (edit_node_is_new(port) || (!dt_has(port, "#address-cells") && port + 1 == port->after)))
		return edit_add_node(diags, port, "endpoint", label);

	edit_set_address_cells(diags, port);
	endpoint = edit_add_node(diags, port, arena_printf("endpoint@%u", number), label);
	edit_set_u32(diags, endpoint, "reg", number);

	return endpoint;
}

/* Each transmitter that has no input gets an endpoint of the first video port. */
static void connect_inputs(struct diag_list *diags, const struct lvds_output *output)
{
	if (!dt_child(output->transmitter, "ports"))
		return;

	for (u32 link = 0; link < output->desc->links; link++) {
		const struct dt_node *oldi = output_link_channel(output, link);
		const struct dt_node *port = dt_port(oldi, 0);
		u32 number = dt_u32(oldi, "reg", 0, 0);
		const struct dt_node *video, *input;

		if (!port || dt_remote_endpoint(port))
			continue;

		diag_fixable(diags, oldi, "the transmitter takes the first video port");
		video = add_video_endpoint(diags, output, number);
		input = edit_add_node(diags, port, "endpoint",
				      arena_printf("monitor_oldi%u", number));
		edit_set_phandle(diags, video, "remote-endpoint", input);
		edit_set_phandle(diags, input, "remote-endpoint", video);
	}
}

static const struct dt_node *prepare_links(struct diag_list *diags,
					   const struct lvds_output *output)
{
	const struct dt_node *second = second_oldi(output);

	if (output->desc->links == 1 && second && output->links == 2) {
		diag_fixable(diags, second, "the second link is not used");
		edit_set_string(diags, second, "status", "disabled");
	}
	connect_inputs(diags, output);

	return output->channel;
}

/* Both transmitters of one display controller show the same video port. */
static const struct dt_node *other_output(const struct lvds_output *output)
{
	dt_for_each_child(output->channel->parent, oldi)
		if (oldi != output->channel && !dt_disabled_by(oldi) && !output->panel)
			return port_other_consumer(dt_port(oldi, 1), NULL);

	return NULL;
}

/* Port 1 is the parallel output. */
static bool has_panel_on_oldi_port(const struct lvds_output *output)
{
	return output->endpoint && dt_u32(output->endpoint->parent, "reg", 0, 0) != 1;
}

const struct transmitter_type am62_bsp = {
	.name = "AM62 OLDI of TI's older BSP",
	.compatibles = "ti,am62*-dss",
	.match = has_panel_on_oldi_port,
	.unsupported_advice =
		"use a kernel and a tree with oldi-transmitters, such as TI's 6.12 or mainline's from 6.17; or give the old panel's node our compatible, as the manual's device tree page shows",
};

const struct transmitter_type am62_oldi = {
	.name = "AM62 OLDI",
	.link_prefix = "OLDI",
	.compatibles = "ti,am62*-dss",
	.match = is_oldi,
	.max_links = 2,
	.second_link_advice = "connect the panel's odd link to oldi@0, and its even link to oldi@1",
	.ports = { 1, 1 },
	.second_channel = second_oldi,
	.even_first = EVEN_FIRST_FAILS_PROBE,
	.limits = { .max_sync = 256 },
	.clock_ops = &clock_follows_mode,
	.input = INPUT_PREPARED,
	.requires = "ti,oldi-io-ctrl clock-names=serial",
	.conflicting_output = other_output,
	.check = check,
	.prepare_links = prepare_links,
};

static bool has_no_parallel_panel(const struct lvds_output *output)
{
	return !output->endpoint || has_panel_on_oldi_port(output);
}

const struct transmitter_type am65_oldi = {
	.name = "AM65 OLDI",
	.compatibles = "ti,am65x-dss",
	.match = has_no_parallel_panel,
	.input = INPUT_NONE,
	.requires = "ti,am65x-oldi-io-ctrl",
	.max_links = 1,
	.limits = { .max_sync = 256 },
};
