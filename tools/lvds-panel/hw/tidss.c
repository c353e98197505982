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
		diag_edit(diags, first, COMPANION, "<0>")->removes = true;
	}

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

static const struct dt_node *prepare_links(struct diag_list *diags,
					   const struct lvds_output *output)
{
	const struct dt_node *second = second_oldi(output);
	const struct dt_node *video = dt_port(output->transmitter, 0), *input = dt_port(second, 0);

	if (output->desc->links == 1) {
		if (second && output->links == 2) {
			diag_fixable(diags, second, "the second link is not used");
			diag_edit(diags, second, "status", "\"disabled\"");
		}
		return output->channel;
	}

	if (!video || !input || dt_remote_endpoint(input))
		return output->channel;

	diag_fixable(diags, second, "both transmitters take the first video port");
	diag_edit(diags, video, NULL,
		  "#address-cells = <1>;\n#size-cells = <0>;\n\nmonitor_video1: endpoint@1 {\nreg = <1>;\nremote-endpoint = <&monitor_oldi1>;\n};");
	diag_edit(diags, input, NULL,
		  "monitor_oldi1: endpoint {\nremote-endpoint = <&monitor_video1>;\n};");

	return output->channel;
}

const struct transmitter_type am62_oldi = {
	.name = "AM62 OLDI",
	.compatibles = "ti,am62*-dss",
	.match = is_oldi,
	.max_links = 2,
	.second_link = "connect the panel's odd link to oldi@0, and its even link to oldi@1",
	.ports = { 1, 1 },
	.second_channel = second_oldi,
	.even_first = EVEN_FIRST_FAILS_PROBE,
	.limits = { .max_sync = 256 },
	.clock_ops = &clock_follows_mode,
	.check = check,
	.prepare_links = prepare_links,
};

const struct transmitter_type am65_oldi = {
	.name = "AM65 OLDI",
	.compatibles = "ti,am65x-dss",
	.max_links = 1,
	.limits = { .max_sync = 256 },
};
