// SPDX-License-Identifier: GPL-2.0-only
/* The clocks of the i.MX6's LDB: clk-imx6q.c. The CCM is the SoC's clock controller. */

#include "hw.h"

/* These are clock numbers from imx6qdl-clock.h. */
#define PLL2_PFD0 4
#define PLL2_PFD2 6
#define LDB_DI0_SEL 33
#define IPU1_DI0_PRE_SEL 35
#define PLL3_USB_OTG 172
#define PLL5_VIDEO_DIV 195

/* PLL3 has two rates. The rest of the SoC expects the lower one. */
#define PLL3_HZ 480000000
#define PLL3_HIGH_HZ 528000000
#define PLL3_PIXEL_HZ (PLL3_HZ / BITS_PER_CLOCK)
/* A clock that is this close to PLL3's is rounded to it. This is half a step of plan_clock(). */
#define PLL3_TOLERANCE_HZ 125000

/* A PFD of PLL2 divides this rate by a whole number. */
#define PFD_INPUT_HZ (18 * 528000000ULL)
#define PFD_MIN_DIVISOR 12
#define PFD_MAX_DIVISOR 35

#define ASSIGNED_TOO_LATE \
	"the kernel stops reading the CCM's assigned-clocks at the first parent outside the CCM, so it never sees the LDB's entry and keeps the bootloader's clock"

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

/**
 * struct imx6_clocks - how the tree sets up the clocks
 * @ccm: The CCM. Its node is NULL if the tree has none.
 * @channel: The channel whose clock drives the panel.
 * @parent: The parent of each channel's clock, or 0 if the kernel does not set it.
 * @is_assigned_too_late: The tree assigns a parent to the panel's clock, but the kernel skips it.
 * @other_channel: The other channel if it drives another display, or NULL.
 * @video_pll_user: An enabled HDMI or parallel output that may run from PLL5, or NULL.
 */
struct imx6_clocks {
	struct clock_provider ccm;
	u32 channel;
	u32 parent[2];
	bool is_assigned_too_late;
	const struct dt_node *other_channel;
	const struct dt_node *video_pll_user;
};

/*
 * Because of a hardware bug, the clock driver sets these muxes once, from its own node, and they
 * are read-only afterwards. It stops reading at the first parent outside the CCM. The i.MX6QP does
 * not have the bug.
 */
static u32 read_parent(const struct dt_node *ccm, u32 channel)
{
	struct dt_phandle_args parent = assigned_own_parent(ccm, LDB_DI0_SEL + channel);

	if (dt_is_compatible(ccm->tree->nodes, "fsl,imx6qp"))
		parent = assigned_parent(ccm, ccm, LDB_DI0_SEL + channel);

	return parent.provider == ccm ? parent.args[0] : 0;
}

/* Each IPU has two display interfaces, and the i.MX6DL has only one IPU. */
static u32 count_display_interfaces(const struct dt_node *ccm)
{
	return dt_is_compatible(ccm->tree->nodes, "fsl,imx6dl") ? 2 : 4;
}

/* The other outputs run from PLL5, unless the tree gives every display interface another parent. */
static const struct dt_node *find_video_pll_user(const struct dt_node *ccm)
{
	for (u32 i = 0; i < count_display_interfaces(ccm); i++) {
		struct dt_phandle_args parent = assigned_parent(ccm, ccm, IPU1_DI0_PRE_SEL + i);

		if (!parent.provider || parent.args[0] == PLL5_VIDEO_DIV)
			return dt_find_enabled(ccm->tree,
					       "fsl,imx6q-hdmi fsl,imx6dl-hdmi fsl,imx-parallel-display");
	}

	return NULL;
}

static const void *read_tree(const struct lvds_output *output)
{
	const struct dt_node *ccm = dt_find_enabled(output->channel->tree, "fsl,imx6q-ccm");
	const struct dt_node *other = imx_ldb_other_channel(output);
	struct imx6_clocks *clocks = arena_alloc(sizeof(*clocks));
	u32 last_channel = 1;

	if (!ccm)
		return clocks;

	if (output->desc->links == 1) {
		clocks->channel = min(output_channel_number(output), 1);
		last_channel = clocks->channel;
		if (!dt_disabled_by(other))
			clocks->other_channel = other;
	}

	clocks->ccm.node = ccm;
	clocks->ccm.header = "dt-bindings/clock/imx6qdl-clock.h";
	clocks->ccm.names = clock_names;
	clocks->parent[0] = read_parent(ccm, 0);
	clocks->parent[1] = read_parent(ccm, 1);
	clocks->video_pll_user = find_video_pll_user(ccm);

	for (u32 channel = clocks->channel; channel <= last_channel; channel++)
		if (!clocks->parent[channel] &&
		    assigned_parent(ccm, ccm, LDB_DI0_SEL + channel).provider == ccm)
			clocks->is_assigned_too_late = true;

	return clocks;
}

/* Returns the parent of the panel's clock, or 0 if its links do not have the same known one. */
static u32 present_parent(const struct lvds_output *output)
{
	const struct imx6_clocks *clocks = output->clock_data;

	if (output->desc->links > 1 && clocks->parent[0] != clocks->parent[1])
		return 0;

	return clocks->parent[clocks->channel];
}

static struct clock_rates predict(const struct lvds_output *output, u32 mode_hz)
{
	const struct imx6_clocks *clocks = output->clock_data;
	u32 asked_hz = mode_hz / output->desc->links * BITS_PER_CLOCK;
	struct clock_rates real = {};

	switch (present_parent(output)) {
	case PLL5_VIDEO_DIV:
		real.bit_hz = asked_hz;
		real.why = "the LDB runs from the video PLL";
		break;
	case PLL3_USB_OTG:
		real.bit_hz = PLL3_HZ;
		real.why = "the LDB runs from PLL3, whose 480 MHz give a link only 68.57 MHz";
		if (asked_hz >= PLL3_HIGH_HZ) {
			real.bit_hz = PLL3_HIGH_HZ;
			real.side_effect =
				"that pulls PLL3 to 528 MHz, while USB and the UARTs run from it";
		}
		break;
	case PLL2_PFD0:
		real.bit_hz = PFD_INPUT_HZ / clamp(DIV_ROUND_CLOSEST(PFD_INPUT_HZ, asked_hz),
						   PFD_MIN_DIVISOR, PFD_MAX_DIVISOR);
		real.why = "the LDB runs from PFD0 of PLL2, which has coarse steps";
		break;
	default:
		real.why = "the tree leaves the LDB's clock to the bootloader";
		if (clocks->is_assigned_too_late)
			real.why = ASSIGNED_TOO_LATE;
		return real;
	}

	/* The bit clock is divided by 3.5, and then by 2 if it is still above the mode's. */
	real.pixel_hz = 2ULL * real.bit_hz / BITS_PER_CLOCK;
	if (real.pixel_hz > mode_hz)
		real.pixel_hz /= 2;

	return real;
}

/* Returns another output that could change the rate of @parent, or NULL. */
static const struct dt_node *user_of(const struct imx6_clocks *clocks, u32 parent)
{
	u32 other_parent = clocks->parent[1 - clocks->channel];

	if (clocks->other_channel && parent != PLL3_USB_OTG && parent == other_parent)
		return clocks->other_channel;

	return parent == PLL5_VIDEO_DIV ? clocks->video_pll_user : NULL;
}

/* PLL3 gives only one clock, so it is worth taking only if PLL5 has another user. */
static u32 parent_for(const struct lvds_output *output, u32 hz)
{
	if (output->desc->links == 1 && hz == PLL3_PIXEL_HZ &&
	    user_of(output->clock_data, PLL5_VIDEO_DIV))
		return PLL3_USB_OTG;

	return PLL5_VIDEO_DIV;
}

static u32 round_rate(const struct lvds_output *output, u32 hz)
{
	const struct imx6_clocks *clocks = output->clock_data;

	if (!clocks->ccm.node)
		return 0;
	if (abs_diff(hz, PLL3_PIXEL_HZ) < PLL3_TOLERANCE_HZ &&
	    parent_for(output, PLL3_PIXEL_HZ) == PLL3_USB_OTG)
		return PLL3_PIXEL_HZ;

	return hz;
}

static void set_parent(struct diag_list *diags, const struct lvds_output *output, u32 parent)
{
	const struct imx6_clocks *clocks = output->clock_data;

	assign_parents(diags, clocks->ccm.node, &clocks->ccm, LDB_DI0_SEL + clocks->channel,
		       output->desc->links, parent);
}

static void set_rate(struct diag_list *diags, const struct lvds_output *output, u32 hz)
{
	set_parent(diags, output, parent_for(output, hz));
}

static const struct dt_node *other_user(const struct lvds_output *output, u32 hz)
{
	return user_of(output->clock_data, hz ? parent_for(output, hz) : present_parent(output));
}

static void separate_clocks(struct diag_list *diags, const struct lvds_output *output,
			    const struct dt_node *other)
{
	const struct imx6_clocks *clocks = output->clock_data;
	const struct dt_node *ccm = clocks->ccm.node;

	if (other == clocks->other_channel) {
		set_parent(diags, output, PLL3_USB_OTG);
		diag_advise(diags,
			    "Then take a panel-timing node from 'lvds-panel timing --board'.");
	} else {
		assign_parents(diags, ccm, &clocks->ccm, IPU1_DI0_PRE_SEL,
			       count_display_interfaces(ccm), PLL2_PFD2);
		diag_advise(diags, "The other output can then make only divisions of 396 MHz.");
	}
}

const struct clock_ops imx6_clock_ops = {
	.read_tree = read_tree,
	.predict = predict,
	.round_rate = round_rate,
	.set_rate = set_rate,
	.other_user = other_user,
	.separate_clocks = separate_clocks,
};
