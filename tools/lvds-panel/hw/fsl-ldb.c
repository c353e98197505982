// SPDX-License-Identifier: GPL-2.0-only
/* The LDB of the i.MX8MP, i.MX93 and i.MX6SX: fsl-ldb.c, and the drivers of NXP's BSP. */

#include "hw.h"

#define MAX_LINK_HZ 80000000
#define CRYSTAL_HZ 24000000ULL

/* From imx8mp-clock.h */
#define IMX8MP_SYS_PLL2 65
#define IMX8MP_DSI_PIXEL 172

struct soc {
	const char *ccm;
	/* From imx8mp-clock.h and imx93-clock.h */
	u32 pll, pll_output, ldb;
	/* What the PLL makes of an assigned rate */
	u32 (*lock)(u32 hz);
	/* The pixel clock retunes the PLL if it cannot divide it exactly. */
	bool retunes;
	/* The binding header of the clocks, and their macros in it */
	const char *header;
	const struct clock_name *names;
};

/* 24 MHz x (64 to 1023, in steps of 2^-16) / (1 to 63) / (1 to 64, in powers of two) */
static u32 lock_imx8mp(u32 hz)
{
	u64 best = 0;

	for (u64 pre = 1; pre <= 63; pre++) {
		for (u64 divisor = pre << 16; divisor <= pre << 22; divisor <<= 1) {
			u64 steps = DIV_ROUND_CLOSEST(hz * divisor, CRYSTAL_HZ);
			u64 made = steps * CRYSTAL_HZ / divisor;

			if (steps >= 127 << 15 && steps < 2047 << 15 &&
			    abs_diff(made, hz) < abs_diff(best, hz))
				best = made;
		}
	}

	return best ?: hz;
}

/* Descending, as in clk-fracn-gppll.c */
static const u32 imx93_rates[] = {
	1039500000, 650000000, 594000000, 560000000, 519750000, 498000000,
	484000000,  477400000, 445333333, 400000000, 393216000, 300000000,
};

static u32 lock_imx93(u32 hz)
{
	size_t i = 0;

	while (i < ARRAY_SIZE(imx93_rates) - 1 && imx93_rates[i] > hz)
		i++;

	return imx93_rates[i];
}

static const struct clock_name imx8mp_clock_names[] = {
	{ 2, "IMX8MP_CLK_24M" },
	{ 20, "IMX8MP_VIDEO_PLL1" },
	{ 40, "IMX8MP_VIDEO_PLL1_OUT" },
	{ 56, "IMX8MP_SYS_PLL1_800M" },
	{ IMX8MP_SYS_PLL2, "IMX8MP_SYS_PLL2_1000M" },
	{ 97, "IMX8MP_CLK_MEDIA_AXI" },
	{ 98, "IMX8MP_CLK_MEDIA_APB" },
	{ IMX8MP_DSI_PIXEL, "IMX8MP_CLK_MEDIA_DISP1_PIX" },
	{ 174, "IMX8MP_CLK_MEDIA_LDB" },
	{ 312, "IMX8MP_CLK_MEDIA_ISP" },
	{ 313, "IMX8MP_CLK_MEDIA_DISP2_PIX" },
	{}
};

static const struct clock_name imx93_clock_names[] = {
	{ 10, "IMX93_CLK_VIDEO_PLL" },
	{ 77, "IMX93_CLK_MEDIA_AXI" },
	{ 78, "IMX93_CLK_MEDIA_APB" },
	{ 79, "IMX93_CLK_MEDIA_LDB" },
	{ 80, "IMX93_CLK_MEDIA_DISP_PIX" },
	{}
};

static const struct soc imx8mp = {
	.ccm = "fsl,imx8mp-ccm",
	.pll = 20,
	.pll_output = 40,
	.ldb = 174,
	.lock = lock_imx8mp,
	.retunes = true,
	.header = "dt-bindings/clock/imx8mp-clock.h",
	.names = imx8mp_clock_names,
};

static const struct soc imx93 = {
	.ccm = "fsl,imx93-ccm",
	.pll = 10,
	.pll_output = 10,
	.ldb = 79,
	.lock = lock_imx93,
	.header = "dt-bindings/clock/imx93-clock.h",
	.names = imx93_clock_names,
};

static const struct soc *soc_of(const struct lvds_output *output)
{
	return dt_is_compatible(output->transmitter, "fsl,imx93-*") ? &imx93 : &imx8mp;
}

/* NULL too if the tree takes the LDB off the video PLL */
static const struct dt_node *ccm_of(const struct lvds_output *output)
{
	const struct soc *soc = soc_of(output);
	const struct dt_node *ccm = dt_find_enabled(output->transmitter->tree, soc->ccm);
	struct dt_phandle_args parent = assigned_parent(output->transmitter, ccm, soc->ldb);

	return parent.provider && parent.args[0] != soc->pll_output ? NULL : ccm;
}

static struct probe_order order_of(const struct lvds_output *output)
{
	return (struct probe_order){ output->transmitter, output->source };
}

static u32 divide(u32 parent_hz, u32 asked_hz)
{
	u32 divisor = max(parent_hz / asked_hz, 1);
	u32 above = parent_hz / divisor, below = parent_hz / (divisor + 1);

	return abs_diff(above, asked_hz) <= abs_diff(below, asked_hz) ? above : below;
}

static struct clock_rates predict(const struct lvds_output *output, u32 mode_hz)
{
	const struct dt_node *ccm = ccm_of(output), *setter;
	const struct soc *soc = soc_of(output);
	struct clock_rates real = {};
	u32 assigned_hz, pll_hz;

	if (!ccm)
		return (struct clock_rates){
			.why = "the LDB is not known to run from the video PLL",
		};

	setter = assigned_rate(order_of(output), ccm, soc->pll, &assigned_hz) ?:
			 assigned_rate(order_of(output), ccm, soc->pll_output, &assigned_hz);
	if (!setter)
		return (struct clock_rates){
			.why = "the tree leaves the video PLL to the bootloader, and it must be a multiple of 7 x the pixel clock",
		};

	real.pll_hz = soc->lock(assigned_hz);
	real.why = arena_printf("%s sets the video PLL to %s", dt_path(setter),
				format_mhz(assigned_hz));
	if (real.pll_hz != assigned_hz)
		real.why = arena_printf("%s, for which it makes %u Hz", real.why, real.pll_hz);

	pll_hz = soc->retunes && real.pll_hz % mode_hz ? soc->lock(mode_hz) : real.pll_hz;
	real.pixel_hz = divide(pll_hz, mode_hz);
	real.bit_hz = divide(pll_hz, mode_hz / output->desc->links * BITS_PER_CLOCK);

	return real;
}

/* Two links need the factor 7 too, as the PLL must also be a multiple of the pixel clock. */
static u32 round_rate_imx8mp(const struct lvds_output *output, u32 hz)
{
	hz = hz / 1000 * 1000;
	while (lock_imx8mp(BITS_PER_CLOCK * hz) != BITS_PER_CLOCK * hz)
		hz += 1000;

	return ccm_of(output) ? hz : 0;
}

static bool is_bsp(const struct lvds_output *output)
{
	return dt_is_named(output->channel, "lvds-channel");
}

/* Not 477.4 MHz, which Linux 6.12 lacks; nor for NXP's BSP 519.75 MHz, which its 6.1 lacks */
static u32 round_rate_imx93(const struct lvds_output *output, u32 hz)
{
	u32 best = 0;

	for (size_t i = 0; i < ARRAY_SIZE(imx93_rates); i++)
		if (imx93_rates[i] != 477400000 &&
		    !(is_bsp(output) && imx93_rates[i] == 519750000) &&
		    abs_diff(imx93_rates[i] / BITS_PER_CLOCK, hz) < abs_diff(best, hz))
			best = imx93_rates[i] / BITS_PER_CLOCK;

	return ccm_of(output) ? best : 0;
}

static void set_rate(struct diag_list *diags, const struct lvds_output *output, u32 hz)
{
	const struct soc *soc = soc_of(output);
	const struct dt_node *ccm = ccm_of(output);
	const struct clock_provider provider = { ccm, soc->header, soc->names };
	u32 now, clock = soc->pll;

	if (!ccm)
		return;

	if (!assigned_rate(order_of(output), ccm, clock, &now) &&
	    assigned_rate(order_of(output), ccm, soc->pll_output, &now))
		clock = soc->pll_output;

	/* A clock in whole kHz may lie just below the i.MX93's table. */
	hz = soc->retunes ? hz / 1000 * 1000 * BITS_PER_CLOCK :
			    lock_imx93((hz + 1000) * BITS_PER_CLOCK);
	assign_rate(diags, order_of(output), &provider, clock, hz,
		    arena_printf("the video PLL at %s", format_mhz(hz)));
}

/* The i.MX8MP's DSI has its own pixel clock, from the same PLL unless a node says otherwise. */
static const struct dt_node *dsi_clock_setter(const struct lvds_output *output, u32 *parent)
{
	const struct dt_node *ccm = ccm_of(output), *last = ccm;

	*parent = imx8mp.pll_output;
	dt_for_each_node(output->transmitter->tree, node) {
		if (!dt_has(node, "assigned-clock-parents") || dt_disabled_by(node) ||
		    !assigned_parent(node, ccm, IMX8MP_DSI_PIXEL).provider)
			continue;

		last = node;
		if (*parent == imx8mp.pll_output)
			*parent = assigned_parent(node, ccm, IMX8MP_DSI_PIXEL).args[0];
	}

	return last;
}

static const struct dt_node *other_user(const struct lvds_output *output, u32 hz)
{
	const struct dt_node *dsi = dt_find_enabled(output->transmitter->tree,
						    "fsl,imx8mp-mipi-dsim");
	u32 parent;

	return dsi && dsi_clock_setter(output, &parent) && parent == imx8mp.pll_output ? dsi : NULL;
}

static void separate_clocks(struct diag_list *diags, const struct lvds_output *output,
		    const struct dt_node *other)
{
	const struct clock_provider provider = { ccm_of(output), imx8mp.header, imx8mp.names };
	u32 parent;

	assign_parents(diags, dsi_clock_setter(output, &parent), &provider, IMX8MP_DSI_PIXEL, 1,
		       IMX8MP_SYS_PLL2);
	diag_advise(diags, "the DSI then has only divisions of 1000 MHz");
}

/* The i.MX93 has one display controller for all its outputs. */
static const struct dt_node *other_output(const struct lvds_output *output)
{
	return output->input ? port_other_consumer(output->input->parent, output->transmitter) :
			       NULL;
}

static const struct clock_ops imx8mp_clock_ops = { predict, round_rate_imx8mp, set_rate, other_user,
						   separate_clocks };
static const struct clock_ops imx93_clock_ops = { predict, round_rate_imx93, set_rate };

const struct transmitter_type imx8mp_ldb = {
	.name = "i.MX8MP LDB",
	.link_prefix = "LVDS",
	.compatibles = "fsl,imx8mp-ldb",
	.max_links = 2,
	.ports = { 1, 2 },
	.link_ports = PORT_EACH_EITHER,
	.even_first = EVEN_FIRST_FAILS_PROBE,
	.limits = { .max_link_hz = MAX_LINK_HZ },
	.requires = "clock-names=ldb",
	.clock_ops = &imx8mp_clock_ops,
};

const struct transmitter_type imx93_ldb = {
	.name = "i.MX93 LDB",
	.compatibles = "fsl,imx93-ldb",
	.max_links = 1,
	.ports = { 1 },
	.limits = { .max_link_hz = MAX_LINK_HZ },
	.requires = "clock-names=ldb",
	.clock_ops = &imx93_clock_ops,
	.conflicting_output = other_output,
};

const struct transmitter_type imx6sx_ldb = {
	.name = "i.MX6SX LDB",
	.compatibles = "fsl,imx6sx-ldb",
	.requires = "clock-names=ldb",
	.max_links = 1,
	.ports = { 1 },
	.limits = { .max_link_hz = MAX_LINK_HZ },
};

static struct clock_rates predict_bsp(const struct lvds_output *output, u32 mode_hz)
{
	return (struct clock_rates){
		.pixel_hz = output->desc->links > 1 && mode_hz > 100000000 ? 148500000 : 74250000,
		.why = "NXP's BSP forces 74.25 MHz, or 148.5 MHz on two links",
	};
}

static const struct clock_ops bsp_clock_ops = { predict_bsp, .set_rate = set_rate };

const struct transmitter_type imx8mp_bsp = {
	.name = "i.MX8MP LDB of NXP's BSP",
	.link_prefix = "LVDS",
	.compatibles = "fsl,imx8mp-ldb-nxp fsl,imx8mp-ldb",
	.match = is_bsp,
	.max_links = 2,
	.ports = { 1 },
	.link_ports = PORT_SHARED,
	.dual_flag = "fsl,dual-channel",
	.mapping = MAPPING_FROM_SETTINGS,
	.limits = { .max_link_hz = MAX_LINK_HZ },
	.clock_ops = &bsp_clock_ops,
	.no_clock_advice =
		"use mainline's fsl-ldb driver; or take the forced clock out of the BSP's imx8mp-ldb.c, then give overlay --clock 89MHz, and check --ignore=clock",
};

const struct transmitter_type imx93_bsp = {
	.name = "i.MX93 LDB of NXP's BSP",
	.compatibles = "fsl,imx93-ldb-nxp fsl,imx93-ldb",
	.match = is_bsp,
	.clock_ops = &imx93_clock_ops,
	.conflicting_output = other_output,
	.max_links = 1,
	.ports = { 1 },
	.mapping = MAPPING_FROM_SETTINGS,
	.limits = { .max_link_hz = MAX_LINK_HZ },
};
