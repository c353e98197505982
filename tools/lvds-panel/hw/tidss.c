// SPDX-License-Identifier: GPL-2.0-only
/* The OLDI transmitters of the AM62 and the AM65: tidss_oldi.c and tidss_dispc.c. */

#include "hw.h"

#define COMPANION "ti,companion-oldi"
#define SECONDARY "ti,secondary-oldi"
#define CELLS "#address-cells = <1>;\n#size-cells = <0>;\n\n"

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
		diag_edit(diags, first, COMPANION, "<0>")->removes = true;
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
	diag_edit(diags, first, COMPANION, arena_printf("<%s>", edit_ref(second)));
	diag_edit(diags, second, COMPANION, arena_printf("<%s>", edit_ref(first)));
	diag_edit(diags, second, SECONDARY, NULL);
}

/* Each transmitter that has no input gets an endpoint of the first video port. */
static void connect_inputs(struct diag_list *diags, const struct lvds_output *output)
{
	const struct dt_node *ports = dt_child(output->transmitter, "ports");

	for (u32 link = 0; ports && link < output->desc->links; link++) {
		const struct dt_node *oldi = output_link_channel(output, link),
				     *input = dt_port(oldi, 0);
		u32 n = dt_u32(oldi, "reg", 0, 0);
		const char *video =
			arena_printf(CELLS
				     "monitor_video%u: endpoint@%u {\nreg = <%u>;\nremote-endpoint = <&monitor_oldi%u>;\n};",
				     n, n, n, n);

		if (!input || dt_remote_endpoint(input))
			continue;

		diag_fixable(diags, oldi, "the transmitter takes the first video port");
		if (dt_port(output->transmitter, 0))
			diag_edit(diags, dt_port(output->transmitter, 0), NULL, video);
		else
			diag_edit(diags, ports, NULL,
				  arena_printf(CELLS "port@0 {\nreg = <0>;\n%s\n};", video));
		diag_edit(diags, input, NULL,
			  arena_printf("monitor_oldi%u: endpoint {\nremote-endpoint = <&monitor_video%u>;\n};",
				       n, n));
	}
}

static const struct dt_node *prepare_links(struct diag_list *diags,
					   const struct lvds_output *output)
{
	const struct dt_node *second = second_oldi(output);

	if (output->desc->links == 1 && second && output->links == 2) {
		diag_fixable(diags, second, "the second link is not used");
		diag_edit(diags, second, "status", "\"disabled\"");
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
