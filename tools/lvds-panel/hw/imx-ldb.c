// SPDX-License-Identifier: GPL-2.0-only
/* The LVDS display bridge (LDB) of the i.MX6 and the i.MX53: imx-ldb.c. */

#include "hw.h"

#define DUAL_FLAG "fsl,dual-channel"
#define MAX_LINK_HZ 85000000
/* The IPU, which is the display controller, rounds the width up to a multiple of this. */
#define IPU_WIDTH_STEP 8
/* The IPU's port for its display interface DI0. The next port is DI1. */
#define IPU_FIRST_DI_PORT 2

/* The driver reads fsl,data-width only if there is an fsl,data-mapping too. */
static void parse_mapping(struct lvds_output *output)
{
	if (!output_setting(output, "fsl,data-mapping"))
		output->mapping = monitor_lvds_mapping(output->desc);
}

static void check_channel(struct diag_list *diags, const struct lvds_output *output)
{
	const struct dt_node *node = output_setting(output, "fsl,data-mapping");

	if (node && !output_setting(output, "fsl,data-width")) {
		diag_fixable(diags, node, "fsl,data-width is missing");
		diag_explain(diags, "The LDB fails its probe if it has only fsl,data-mapping.");
		edit_set_u32(diags, node, "fsl,data-width", 3 * output->desc->bpc);
	}

	if (output_channel_number(output) && output->desc->links > 1) {
		diag_error(diags, output->channel,
			   "a panel with two links needs the first channel");
		diag_explain(diags,
			     "With " DUAL_FLAG ", the driver ignores the second channel's node.");
		diag_advise(diags, "Connect the panel to lvds-channel@0.");
	}
}

static bool drives_other_display(const struct lvds_output *output, const struct dt_node *channel)
{
	const struct dt_node *end = dt_remote_endpoint(dt_port(channel, output->type->ports[0]));

	if (dt_disabled_by(channel) || dt_is_within(end, output->panel))
		return false;

	return (end && !dt_disabled_by(end)) || dt_child(channel, "display-timings");
}

static const struct dt_node *prepare_links(struct diag_list *diags,
					   const struct lvds_output *output)
{
	const struct dt_node *other = imx_ldb_other_channel(output);

	if (output->desc->links == 1 || output->links == 2 || !other)
		return output->channel;

	if (drives_other_display(output, other)) {
		diag_error(diags, other, "this channel drives another panel");
		diag_explain(diags, "The %s needs both links.", output->desc->model);
		diag_advise(diags, "Disable this channel, or choose a panel with one link.");
	} else if (output_channel_number(output)) {
		diag_fixable(diags, output->channel, "the first channel describes both links");
		edit_set_string(diags, output->channel, "status", "disabled");
		return other;
	}

	return output->channel;
}

const struct transmitter_type imx6_ldb = {
	.name = "i.MX6 LDB",
	.compatibles = "fsl,imx6q-ldb fsl,imx6dl-ldb",
	.max_links = 2,
	.link_ports = PORT_SHARED,
	.ports = { 4 },
	.link_prefix = "LVDS",
	.dual_flag = DUAL_FLAG,
	.mapping = MAPPING_FROM_SETTINGS,
	.input = INPUT_ANY_PORT,
	.required = { { "gpr" }, { "clock-names", "di0_pll" } },
	.display_device = "fsl,imx-display-subsystem",
	.limits = { .max_link_hz = MAX_LINK_HZ, .pads_to = IPU_WIDTH_STEP },
	.clock_ops = &imx6_clock_ops,
	.parse = parse_mapping,
	.check = check_channel,
	.prepare_links = prepare_links,
};

/* The driver takes the number of the input port as the display interface to clock and to route. */
static void check_imx53(struct diag_list *diags, const struct lvds_output *output)
{
	const struct dt_node *ours = dt_phandle(output->input, "remote-endpoint");
	u32 interface;

	check_channel(diags, output);
	if (!dt_is_within(ours, output->channel) ||
	    !dt_is_compatible(output->source, "fsl,imx53-ipu"))
		return;

	interface = dt_u32(output->input->parent, "reg", 0, 0) - IPU_FIRST_DI_PORT;
	if (interface > 1 || dt_u32(ours->parent, "reg", 0, 0) == interface)
		return;

	diag_error(diags, ours->parent, "the input port has the wrong number");
	diag_explain(diags,
		     "DI%u of the IPU feeds it, but the driver takes the port's number as the display interface to use.",
		     interface);
	diag_advise(diags, "Rename the port to port@%u, and give it reg = <%u>.", interface,
		    interface);
}

/* The i.MX53 has no mux, so each channel depends on one display interface of the IPU. */
static const struct dt_node *other_user_of_interface(const struct lvds_output *output)
{
	if (!output->input)
		return NULL;

	return port_other_consumer(output->input->parent, output->transmitter);
}

static struct clock_rates predict_imx53(const struct lvds_output *output, u32 mode_hz)
{
	return (struct clock_rates){ .why = "the bootloader chooses the LDB's PLL" };
}

static const struct clock_ops imx53_clock_ops = { .predict = predict_imx53 };

const struct transmitter_type imx53_ldb = {
	.name = "i.MX53 LDB",
	.compatibles = "fsl,imx53-ldb",
	.max_links = 2,
	.link_ports = PORT_SHARED,
	.ports = { 2 },
	.link_prefix = "LVDS",
	.dual_flag = DUAL_FLAG,
	.mapping = MAPPING_FROM_SETTINGS,
	.input = INPUT_ANY_PORT,
	.required = { { "gpr" }, { "clock-names", "di0_pll" } },
	.display_device = "fsl,imx-display-subsystem",
	.limits = { .max_link_hz = MAX_LINK_HZ, .pads_to = IPU_WIDTH_STEP },
	.clock_ops = &imx53_clock_ops,
	.parse = parse_mapping,
	.conflicting_output = other_user_of_interface,
	.check = check_imx53,
	.prepare_links = prepare_links,
};

static bool is_fbdev(const struct lvds_output *output)
{
	return dt_has(output->channel, "crtc") ||
	       dt_find_enabled(output->transmitter->tree, "fsl,mxc_sdc_fb");
}

const struct transmitter_type imx6_fbdev = {
	.name = "i.MX6 LDB of NXP's fbdev stack",
	.compatibles = "fsl,imx6q-ldb fsl,imx6dl-ldb fsl,imx53-ldb",
	.match = is_fbdev,
	.max_links = 2,
	.link_ports = PORT_SHARED,
	.dual_flag = "split-mode",
	.mapping = MAPPING_FROM_SETTINGS,
	.unsupported_reason =
		"The tree is written for NXP's fbdev drivers (mxc_sdc_fb), which never call a DRM panel.",
	.unsupported_advice = "Use a kernel and a tree with imx-drm, such as mainline's.",
};
