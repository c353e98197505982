// SPDX-License-Identifier: GPL-2.0-only
/*
 * The video PLL of the i.MX8MP and the i.MX93: clk-pll14xx.c and clk-fracn-gppll.c. The pixel
 * clock and the LDB's bit clock are both divided from it. The CCM is the SoC's clock controller.
 */

#include "hw.h"

/* These are clock numbers from imx8mp-clock.h and imx93-clock.h. */
#define IMX8MP_VIDEO_PLL 20
#define IMX8MP_VIDEO_PLL_OUT 40
#define IMX8MP_SYS_PLL2 65
#define IMX8MP_DSI_PIXEL 172
#define IMX8MP_LDB 174
#define IMX93_VIDEO_PLL 10
#define IMX93_LDB 79

#define CRYSTAL_HZ 24000000ULL

/**
 * struct soc - the clocks of one SoC
 * @ccm: The compatible of its CCM.
 * @header: The header that names its clocks.
 * @names: Those names.
 * @pll: The video PLL.
 * @pll_output: The PLL's output, whose rate a tree may set instead.
 * @ldb: The LDB's bit clock.
 * @lock: Returns the rate that the PLL makes on the newest kernel when it is asked for @hz.
 */
struct soc {
	const char *ccm;
	const char *header;
	const struct clock_name *names;
	u32 pll;
	u32 pll_output;
	u32 ldb;
	u32 (*lock)(u32 hz);
};

/**
 * struct video_pll - how the tree sets up the PLL
 * @soc: The SoC.
 * @ccm: The CCM. Its node is NULL if the LDB is not known to run from the video PLL.
 * @clock: The clock whose assigned rate sets the PLL.
 * @assigned_hz: That rate, or 0.
 * @rates: What is the same for every mode: the PLL's rate, and where it comes from.
 * @dsi: An enabled DSI host whose pixel clock comes from the same PLL, or NULL.
 * @dsi_setter: The node that decides the parent of that pixel clock.
 */
struct video_pll {
	const struct soc *soc;
	struct clock_provider ccm;
	u32 clock;
	u32 assigned_hz;
	struct clock_rates rates;
	const struct dt_node *dsi;
	const struct dt_node *dsi_setter;
};

/* The PLL makes 24 MHz x (m + k / 2^16) / (p x 2^s). k is signed, so it reaches half a step. */
static u32 lock_imx8mp(u32 hz)
{
	const u64 min_multiplier = (64 << 16) - (1 << 15);
	const u64 max_multiplier = (1023 << 16) + (1 << 15) - 1;
	u64 best = 0;

	for (u64 p = 1; p <= 63 && best != hz; p++) {
		for (int s = 0; s <= 6; s++) {
			u64 divisor = p << (16 + s);
			u64 multiplier = DIV_ROUND_CLOSEST(hz * divisor, CRYSTAL_HZ);
			u64 made = multiplier * CRYSTAL_HZ / divisor;

			if (multiplier >= min_multiplier && multiplier <= max_multiplier &&
			    abs_diff(made, hz) < abs_diff(best, hz))
				best = made;
		}
	}

	return best ? best : hz;
}

enum kernel_series {
	LINUX_6_1,
	LINUX_6_12,
	LINUX_7_3,
};

/* The i.MX93's PLL has only these rates, each with the first of those kernels that has it. */
static const struct {
	u32 hz;
	enum kernel_series since;
} imx93_rates[] = {
	{ 1039500000, LINUX_6_12 }, { 650000000, LINUX_6_1 },  { 594000000, LINUX_6_1 },
	{ 560000000, LINUX_6_1 },   { 519750000, LINUX_6_12 }, { 498000000, LINUX_6_1 },
	{ 484000000, LINUX_6_1 },   { 477400000, LINUX_7_3 },  { 445333333, LINUX_6_1 },
	{ 400000000, LINUX_6_1 },   { 393216000, LINUX_6_1 },  { 333333333, LINUX_7_3 },
	{ 332600000, LINUX_7_3 },   { 300000000, LINUX_6_12 }, { 241900000, LINUX_7_3 },
};

/* The driver takes the highest rate that is not above @hz, or else its lowest. */
static u32 imx93_rate_on(enum kernel_series kernel, u32 hz)
{
	u32 rate = 0;

	for (size_t i = 0; i < ARRAY_SIZE(imx93_rates); i++) {
		if (imx93_rates[i].since > kernel)
			continue;

		rate = imx93_rates[i].hz;
		if (rate <= hz)
			break;
	}

	return rate;
}

static u32 lock_imx93(u32 hz)
{
	return imx93_rate_on(LINUX_7_3, hz);
}

/* Mainline's Linux 6.1 has no driver for this LDB, but NXP's has. */
static enum kernel_series oldest_kernel(const struct lvds_output *output)
{
	return fsl_ldb_is_bsp(output) ? LINUX_6_1 : LINUX_6_12;
}

static const struct clock_name imx8mp_clock_names[] = {
	{ 2, "IMX8MP_CLK_24M" },
	{ IMX8MP_VIDEO_PLL, "IMX8MP_VIDEO_PLL1" },
	{ IMX8MP_VIDEO_PLL_OUT, "IMX8MP_VIDEO_PLL1_OUT" },
	{ 56, "IMX8MP_SYS_PLL1_800M" },
	{ IMX8MP_SYS_PLL2, "IMX8MP_SYS_PLL2_1000M" },
	{ 97, "IMX8MP_CLK_MEDIA_AXI" },
	{ 98, "IMX8MP_CLK_MEDIA_APB" },
	{ IMX8MP_DSI_PIXEL, "IMX8MP_CLK_MEDIA_DISP1_PIX" },
	{ IMX8MP_LDB, "IMX8MP_CLK_MEDIA_LDB" },
	{ 312, "IMX8MP_CLK_MEDIA_ISP" },
	{ 313, "IMX8MP_CLK_MEDIA_DISP2_PIX" },
	{}
};

static const struct clock_name imx93_clock_names[] = { { IMX93_VIDEO_PLL, "IMX93_CLK_VIDEO_PLL" },
						       { 77, "IMX93_CLK_MEDIA_AXI" },
						       { 78, "IMX93_CLK_MEDIA_APB" },
						       { IMX93_LDB, "IMX93_CLK_MEDIA_LDB" },
						       { 80, "IMX93_CLK_MEDIA_DISP_PIX" },
						       {} };

static const struct soc imx8mp = {
	.ccm = "fsl,imx8mp-ccm",
	.header = "dt-bindings/clock/imx8mp-clock.h",
	.names = imx8mp_clock_names,
	.pll = IMX8MP_VIDEO_PLL,
	.pll_output = IMX8MP_VIDEO_PLL_OUT,
	.ldb = IMX8MP_LDB,
	.lock = lock_imx8mp,
};

static const struct soc imx93 = {
	.ccm = "fsl,imx93-ccm",
	.header = "dt-bindings/clock/imx93-clock.h",
	.names = imx93_clock_names,
	.pll = IMX93_VIDEO_PLL,
	.pll_output = IMX93_VIDEO_PLL,
	.ldb = IMX93_LDB,
	.lock = lock_imx93,
};

static struct probe_order order_of(const struct lvds_output *output)
{
	return (struct probe_order){ .bridge = output->transmitter, .controller = output->source };
}

static struct video_pll *read_pll(const struct lvds_output *output, const struct soc *soc)
{
	const struct dt_node *ccm = dt_find_enabled(output->transmitter->tree, soc->ccm);
	struct dt_phandle_args parent = assigned_parent(output->transmitter, ccm, soc->ldb);
	struct video_pll *pll = arena_alloc(sizeof(*pll));
	const struct dt_node *setter;

	pll->soc = soc;
	if (!ccm || (parent.provider && parent.args[0] != soc->pll_output)) {
		pll->rates.why = "the LDB is not known to run from the video PLL";
		return pll;
	}

	pll->ccm = (struct clock_provider){ ccm, soc->header, soc->names };
	pll->clock = soc->pll;
	setter = assigned_rate(order_of(output), ccm, soc->pll, &pll->assigned_hz);
	if (!setter) {
		setter = assigned_rate(order_of(output), ccm, soc->pll_output, &pll->assigned_hz);
		if (setter)
			pll->clock = soc->pll_output;
	}
	if (!setter) {
		pll->rates.why = "the tree leaves the video PLL to the bootloader";
		return pll;
	}

	pll->rates.pll_hz = soc->lock(pll->assigned_hz);
	pll->rates.why = arena_printf("%s sets the video PLL to %s", diag_name(setter),
				      format_mhz(pll->assigned_hz));
	if (pll->rates.pll_hz != pll->assigned_hz)
		pll->rates.why = arena_printf("%s, for which it makes %u Hz", pll->rates.why,
					      pll->rates.pll_hz);

	return pll;
}

/* The DSI has a pixel clock of its own, from the same PLL unless a node gives it another parent. */
static const void *read_imx8mp(const struct lvds_output *output)
{
	struct video_pll *pll = read_pll(output, &imx8mp);
	const struct dt_node *ccm = pll->ccm.node;

	if (!ccm)
		return pll;

	pll->dsi = dt_find_enabled(ccm->tree, "fsl,imx8mp-mipi-dsim");
	pll->dsi_setter = ccm;
	dt_for_each_node(ccm->tree, node) {
		struct dt_phandle_args parent;

		if (!dt_has(node, "assigned-clock-parents") || dt_disabled_by(node))
			continue;

		parent = assigned_parent(node, ccm, IMX8MP_DSI_PIXEL);
		if (!parent.provider)
			continue;

		pll->dsi_setter = node;
		if (parent.args[0] != IMX8MP_VIDEO_PLL_OUT)
			pll->dsi = NULL;
	}

	return pll;
}

static const void *read_imx93(const struct lvds_output *output)
{
	struct video_pll *pll = read_pll(output, &imx93);
	u32 oldest_hz = imx93_rate_on(oldest_kernel(output), pll->assigned_hz);

	if (!pll->assigned_hz || oldest_hz == pll->rates.pll_hz)
		return pll;

	pll->rates.depends_on_kernel = true;
	pll->rates.why = arena_printf("%s, but older kernels lack that rate and make %s",
				      pll->rates.why, format_mhz(oldest_hz));

	return pll;
}

/* Returns the division of @parent_hz by a whole number that is nearest to @asked_hz. */
static u32 divide(u32 parent_hz, u32 asked_hz)
{
	u32 divisor = max(parent_hz / asked_hz, 1);
	u32 above = parent_hz / divisor;
	u32 below = parent_hz / (divisor + 1ULL);

	return abs_diff(above, asked_hz) <= abs_diff(below, asked_hz) ? above : below;
}

static struct clock_rates predict(const struct lvds_output *output, u32 mode_hz)
{
	const struct video_pll *pll = output->clock_data;
	struct clock_rates real = pll->rates;
	u32 pll_hz = real.pll_hz;

	if (!pll_hz)
		return real;

	/* The i.MX8MP's pixel clock sets the PLL to its own rate if it cannot divide it exactly. */
	if (pll->soc == &imx8mp && pll_hz % mode_hz)
		pll_hz = lock_imx8mp(mode_hz);

	real.pixel_hz = divide(pll_hz, mode_hz);
	real.bit_hz = divide(pll_hz, mode_hz / output->desc->links * BITS_PER_CLOCK);

	return real;
}

/* Two links need the factor 7 too, because the PLL must also be a multiple of the pixel clock. */
static u32 round_rate_imx8mp(const struct lvds_output *output, u32 hz)
{
	const struct video_pll *pll = output->clock_data;

	if (!pll->ccm.node)
		return 0;

	hz = hz / 1000 * 1000;
	while (lock_imx8mp(BITS_PER_CLOCK * hz) != BITS_PER_CLOCK * hz)
		hz += 1000;

	return hz;
}

/* Only the rates that every kernel has are offered. */
static u32 round_rate_imx93(const struct lvds_output *output, u32 hz)
{
	const struct video_pll *pll = output->clock_data;
	u32 best = 0;

	if (!pll->ccm.node)
		return 0;

	for (size_t i = 0; i < ARRAY_SIZE(imx93_rates); i++) {
		u32 pixel_hz = imx93_rates[i].hz / BITS_PER_CLOCK;

		if (imx93_rates[i].since <= oldest_kernel(output) &&
		    abs_diff(pixel_hz, hz) < abs_diff(best, hz))
			best = pixel_hz;
	}

	return best;
}

static void assign_pll(struct diag_list *diags, const struct lvds_output *output, u32 pll_hz)
{
	const struct video_pll *pll = output->clock_data;

	if (pll->ccm.node)
		assign_rate(diags, order_of(output), &pll->ccm, pll->clock, pll_hz,
			    arena_printf("the video PLL at %s", format_mhz(pll_hz)));
}

static void set_rate_imx8mp(struct diag_list *diags, const struct lvds_output *output, u32 hz)
{
	assign_pll(diags, output, hz / 1000 * 1000 * BITS_PER_CLOCK);
}

/* A clock in whole kHz can lie just below a seventh of the table's rate. */
static void set_rate_imx93(struct diag_list *diags, const struct lvds_output *output, u32 hz)
{
	assign_pll(diags, output, lock_imx93((hz + 1000) * BITS_PER_CLOCK));
}

static const struct dt_node *other_user(const struct lvds_output *output, u32 hz)
{
	const struct video_pll *pll = output->clock_data;

	return pll->dsi;
}

static void separate_clocks(struct diag_list *diags, const struct lvds_output *output,
			    const struct dt_node *other)
{
	const struct video_pll *pll = output->clock_data;

	assign_parents(diags, pll->dsi_setter, &pll->ccm, IMX8MP_DSI_PIXEL, 1, IMX8MP_SYS_PLL2);
	diag_advise(diags, "The DSI can then make only divisions of 1000 MHz.");
}

const struct clock_ops imx8mp_clock_ops = {
	.read_tree = read_imx8mp,
	.predict = predict,
	.round_rate = round_rate_imx8mp,
	.set_rate = set_rate_imx8mp,
	.other_user = other_user,
	.separate_clocks = separate_clocks,
};

const struct clock_ops imx93_clock_ops = {
	.read_tree = read_imx93,
	.predict = predict,
	.round_rate = round_rate_imx93,
	.set_rate = set_rate_imx93,
};

static struct clock_rates predict_imx8mp_bsp(const struct lvds_output *output, u32 mode_hz)
{
	bool is_fast = output->desc->links > 1 && mode_hz > 100000000;

	return (struct clock_rates){
		.pixel_hz = is_fast ? 148500000 : 74250000,
		.why = "the LDB driver of NXP's kernel forces 74.25 MHz, or 148.5 MHz on two links",
	};
}

/* The PLL is set only for --clock, by which the user says that the forced clock is gone. */
const struct clock_ops imx8mp_bsp_clock_ops = {
	.read_tree = read_imx8mp,
	.predict = predict_imx8mp_bsp,
	.set_rate = set_rate_imx8mp,
};
