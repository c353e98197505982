// SPDX-License-Identifier: GPL-2.0-only
/* The LDB of the i.MX6 and the i.MX53: imx-ldb.c and clk-imx6q.c. */

#include "hw.h"

#define DUAL "fsl,dual-channel"

/* From imx6qdl-clock.h */
#define PLL2_PFD0 4
#define PLL2_PFD2 6
#define LDB_DI0_SEL 33
#define IPU1_DI0_PRE_SEL 35
#define PLL3_USB_OTG 172
#define PLL5_VIDEO_DIV 195

#define PLL3_PIXEL_HZ (480000000 / BITS_PER_CLOCK)

static const struct clock_name clock_names[] = {
	{ PLL2_PFD0, "IMX6QDL_CLK_PLL2_PFD0_352M" },
	{ PLL2_PFD2, "IMX6QDL_CLK_PLL2_PFD2_396M" },
	{ LDB_DI0_SEL, "IMX6QDL_CLK_LDB_DI0_SEL" },
	{ LDB_DI0_SEL + 1, "IMX6QDL_CLK_LDB_DI1_SEL" },
	{ IPU1_DI0_PRE_SEL, "IMX6QDL_CLK_IPU1_DI0_PRE_SEL" },
	{ IPU1_DI0_PRE_SEL + 1, "IMX6QDL_CLK_IPU1_DI1_PRE_SEL" },
	{ IPU1_DI0_PRE_SEL + 2, "IMX6QDL_CLK_IPU2_DI0_PRE_SEL" },
	{ IPU1_DI0_PRE_SEL + 3, "IMX6QDL_CLK_IPU2_DI1_PRE_SEL" },
	{ PLL3_USB_OTG, "IMX6QDL_CLK_PLL3_USB_OTG" },
	{ PLL5_VIDEO_DIV, "IMX6QDL_CLK_PLL5_VIDEO_DIV" },
	{}
};

static const struct dt_node *ccm_of(const struct lvds_output *output)
{
	return dt_find_enabled(output->transmitter->tree, "fsl,imx6q-ccm");
}

static void assign_ccm_parents(struct diag_list *diags, const struct dt_node *ccm, u32 first,
			       u32 count, u32 parent)
{
	const struct clock_provider provider = {
		.node = ccm,
		.header = "dt-bindings/clock/imx6qdl-clock.h",
		.names = clock_names,
	};

	assign_parents(diags, ccm, &provider, first, count, parent);
}

static u32 channel_of(const struct lvds_output *output)
{
	return dt_is_named(output->channel, "lvds-channel") && dt_u32(output->channel, "reg", 0, 0);
}

static const struct dt_node *other_channel(const struct lvds_output *output)
{
	return dt_child_at(output->transmitter, "lvds-channel", !channel_of(output));
}

/* The clock driver sets these muxes once, from its own node and no other. */
static u32 parent_of(const struct lvds_output *output, u32 channel)
{
	const struct dt_node *ccm = ccm_of(output);

	return assigned_parent(ccm, ccm, LDB_DI0_SEL + channel).args[0];
}

static struct clock_rates predict(const struct lvds_output *output, u32 mode_hz)
{
	u32 links = output->desc->links, channel = links > 1 ? 0 : channel_of(output);
	u32 asked_hz = mode_hz / links * BITS_PER_CLOCK, parent = parent_of(output, channel);
	const u64 pfd_hz = 528000000ULL * 18;
	struct clock_rates real = {};

	if (links > 1 && parent != parent_of(output, 1))
		parent = 0;

	switch (parent) {
	case PLL5_VIDEO_DIV:
		real.bit_hz = asked_hz;
		real.why = "the LDB runs from the video PLL";
		break;
	case PLL3_USB_OTG:
		real.bit_hz = asked_hz < 528000000 ? 480000000 : 528000000;
		real.why = "the LDB runs from PLL3, whose 480 MHz give a link 68.57 MHz only";
		if (real.bit_hz != 480000000)
			real.side_effect = "by pulling PLL3 to 528 MHz, under the USB and the UARTs";
		break;
	case PLL2_PFD0:
		real.bit_hz = pfd_hz / clamp(DIV_ROUND_CLOSEST(pfd_hz, asked_hz), 12, 35);
		real.why = "the LDB runs from PLL2's PFD0, which has coarse steps";
		break;
	default:
		real.why = "the tree leaves the LDB's clock to the bootloader";
		return real;
	}

	/* A divider of 3.5, then of 1 or 2, which never gives more than was asked. */
	real.pixel_hz = 2ULL * real.bit_hz / BITS_PER_CLOCK;
	if (real.pixel_hz > mode_hz)
		real.pixel_hz /= 2;

	return real;
}

static u32 ipu_outputs(const struct dt_node *ccm)
{
	return dt_is_compatible(ccm->tree->nodes, "fsl,imx6dl") ? 2 : 4;
}

/* These run from the video PLL, unless the tree gives each of the IPUs' outputs another. */
static const struct dt_node *video_pll_user(const struct lvds_output *output)
{
	const struct dt_node *ccm = ccm_of(output);

	for (u32 clock = IPU1_DI0_PRE_SEL; ccm && clock < IPU1_DI0_PRE_SEL + ipu_outputs(ccm);
	     clock++) {
		struct dt_phandle_args parent = assigned_parent(ccm, ccm, clock);

		if (!parent.provider || parent.args[0] == PLL5_VIDEO_DIV)
			return dt_find_enabled(ccm->tree,
					       "fsl,imx6q-hdmi fsl,imx6dl-hdmi fsl,imx-parallel-display");
	}

	return NULL;
}

static const struct dt_node *user_of(const struct lvds_output *output, u32 parent)
{
	const struct dt_node *other = other_channel(output);

	if (other && !dt_disabled_by(other) && output->desc->links == 1 && parent != PLL3_USB_OTG &&
	    parent == parent_of(output, !channel_of(output)))
		return other;

	return parent == PLL5_VIDEO_DIV ? video_pll_user(output) : NULL;
}

/* PLL3 has one rate, which is worth taking only to keep out of another output's way. */
static u32 parent_for(const struct lvds_output *output, u32 hz)
{
	return output->desc->links == 1 && hz == PLL3_PIXEL_HZ && user_of(output, PLL5_VIDEO_DIV) ?
		       PLL3_USB_OTG :
		       PLL5_VIDEO_DIV;
}

static u32 round_rate(const struct lvds_output *output, u32 hz)
{
	if (abs_diff(hz, PLL3_PIXEL_HZ) < 125000 &&
	    parent_for(output, PLL3_PIXEL_HZ) == PLL3_USB_OTG)
		hz = PLL3_PIXEL_HZ;

	return ccm_of(output) ? hz : 0;
}

static void set_parent(struct diag_list *diags, const struct lvds_output *output, u32 parent)
{
	u32 links = output->desc->links;

	assign_ccm_parents(diags, ccm_of(output),
			   LDB_DI0_SEL + (links > 1 ? 0 : channel_of(output)), links, parent);
}

static void set_rate(struct diag_list *diags, const struct lvds_output *output, u32 hz)
{
	set_parent(diags, output, parent_for(output, hz));
}

static const struct dt_node *other_user(const struct lvds_output *output, u32 hz)
{
	return user_of(output, hz ? parent_for(output, hz) : parent_of(output, channel_of(output)));
}

static void separate_clocks(struct diag_list *diags, const struct lvds_output *output,
		    const struct dt_node *other)
{
	const struct dt_node *ccm = ccm_of(output);

	if (!ccm)
		return;

	if (other == other_channel(output)) {
		set_parent(diags, output, PLL3_USB_OTG);
		diag_advise(diags, "then take a panel-timing from 'lvds-panel timing --board'");
	} else {
		assign_ccm_parents(diags, ccm, IPU1_DI0_PRE_SEL, ipu_outputs(ccm), PLL2_PFD2);
		diag_advise(diags, "that output then has only divisions of 396 MHz");
	}
}

static const struct clock_ops clock_ops = { predict, round_rate, set_rate, other_user, separate_clocks };

/* The width counts only beside a mapping. */
static void parse_mapping(struct lvds_output *output)
{
	if (!output_setting(output, "fsl,data-mapping"))
		output->mapping = monitor_lvds_mapping(output->desc);
}

static void check(struct diag_list *diags, const struct lvds_output *output)
{
	const struct dt_node *mapped = output_setting(output, "fsl,data-mapping");

	if (mapped && !output_setting(output, "fsl,data-width")) {
		diag_fixable(diags, mapped,
			     "fsl,data-mapping without fsl,data-width fails the LDB's probe");
		edit_set_u32(diags, mapped, "fsl,data-width", 3 * output->desc->bpc);
	}

	if (channel_of(output) && output->desc->links > 1)
		diag_fatal(diags, output->channel, "connect the panel to lvds-channel@0",
			   "is ignored with " DUAL
			   ", which sends both links from the first channel");
}

static bool is_in_use(const struct lvds_output *output, const struct dt_node *channel)
{
	const struct dt_node *end = dt_remote_endpoint(dt_port(channel, output->type->ports[0]));

	return !dt_disabled_by(channel) && !dt_is_within(end, output->panel) &&
	       ((end && !dt_disabled_by(end)) || dt_child(channel, "display-timings"));
}

static const struct dt_node *prepare_links(struct diag_list *diags,
					   const struct lvds_output *output)
{
	const struct dt_node *other = other_channel(output);

	if (output->desc->links == 1 || output->links == 2 || !other)
		return output->channel;

	if (is_in_use(output, other)) {
		diag_fatal(diags, other, "disable it, or choose a panel with one link",
			   "drives another panel, and the %s needs both links",
			   output->desc->model);
	} else if (channel_of(output)) {
		diag_fixable(diags, output->channel,
			     "two links are described in the first channel");
		edit_set_string(diags, output->channel, "status", "disabled");
		return other;
	}

	return output->channel;
}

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
		"this LDB belongs to NXP's fbdev stack (mxc_sdc_fb), which never calls a DRM panel",
	.unsupported_advice = "use a kernel and a tree with imx-drm, such as mainline's",
};

#define LDB \
	.max_links = 2,				\
	.link_ports = PORT_SHARED,			\
	.dual_flag = DUAL,			\
	.link_prefix = "LVDS",			\
	.mapping = MAPPING_FROM_SETTINGS,			\
	.limits = {				\
		.max_link_hz = 85000000,	\
		.pads_to = 8,			\
	},					\
	.input = INPUT_ANY_PORT, \
.requires = "gpr clock-names=di0_pll", \
.master = "fsl,imx-display-subsystem", \
.parse = parse_mapping,			\
	.check = check,			\
	.prepare_links = prepare_links

const struct transmitter_type imx6_ldb = {
	.name = "i.MX6 LDB",
	.compatibles = "fsl,imx6q-ldb fsl,imx6dl-ldb",
	.ports = { 4 },
	.clock_ops = &clock_ops,
	LDB,
};

static struct clock_rates predict_imx53(const struct lvds_output *output, u32 mode_hz)
{
	return (struct clock_rates){ .why = "the bootloader chooses the LDB's PLL" };
}

static const struct clock_ops imx53_clock_ops = { predict_imx53 };

const struct transmitter_type imx53_ldb = {
	.name = "i.MX53 LDB",
	.compatibles = "fsl,imx53-ldb",
	.ports = { 2 },
	.clock_ops = &imx53_clock_ops,
	LDB,
};
