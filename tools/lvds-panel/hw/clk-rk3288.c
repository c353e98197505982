// SPDX-License-Identifier: GPL-2.0-only
/* The pixel clock of the RK3288: clk-rk3288.c, and vop_crtc_mode_fixup() in rockchip_drm_vop.c. */

#include "hw.h"

/* These are clock numbers from rk3288-cru.h. The pixel clock can be divided from each of them. */
#define PLL_CPLL 3
#define PLL_GPLL 4
#define PLL_NPLL 5
#define PLL_COUNT 3

/* These are the rates that rk3288.dtsi assigns. The PLLs do not make every other rate exactly. */
static bool is_known_rate(u32 hz)
{
	return hz == 594000000 || hz == 500000000 || hz == 400000000;
}

/* Returns the rates of the PLLs, or NULL if the tree does not tell them all. */
static const void *read_tree(const struct lvds_output *output)
{
	const struct dt_node *cru = dt_find_enabled(output->channel->tree, "rockchip,rk3288-cru");
	const struct probe_order order = { output->transmitter, output->source };
	static const u32 plls[PLL_COUNT] = { PLL_CPLL, PLL_GPLL, PLL_NPLL };
	u32 *pll_hz = arena_alloc(PLL_COUNT * sizeof(*pll_hz));

	if (!cru)
		return NULL;

	for (int i = 0; i < PLL_COUNT; i++)
		if (!assigned_rate(order, cru, plls[i], &pll_hz[i]) || !is_known_rate(pll_hz[i]))
			return NULL;

	return pll_hz;
}

/* The clock never changes a PLL. It takes the highest division that is not above @hz. */
static u32 round_down(const u32 *pll_hz, u32 hz)
{
	u32 best = 0;

	for (int i = 0; i < PLL_COUNT; i++) {
		u32 divisor = howmany(pll_hz[i], hz);

		best = max(best, howmany(pll_hz[i], divisor));
	}

	return best;
}

static struct clock_rates predict(const struct lvds_output *output, u32 mode_hz)
{
	const u32 *pll_hz = output->clock_data;
	struct clock_rates real = {};

	if (!pll_hz)
		return (struct clock_rates){
			.why = "the pixel clock is divided from CPLL, GPLL or NPLL, and the tree does not give them their usual rates",
		};

	/* A mode has whole kHz, so the driver also tries the rest of that kHz. */
	real.pixel_hz = round_down(pll_hz, mode_hz);
	if (real.pixel_hz / 1000 != mode_hz / 1000)
		real.pixel_hz = round_down(pll_hz, mode_hz + 999);
	real.why =
		"the RK3288 rounds the clock down to 594, 500 or 400 MHz divided by a whole number";

	return real;
}

const struct clock_ops rk3288_clock_ops = {
	.read_tree = read_tree,
	.predict = predict,
};
