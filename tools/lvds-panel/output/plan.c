// SPDX-License-Identifier: GPL-2.0-only
/* The best clock that a host can make for a panel. */

#include "output.h"

#define STEP_HZ 250000

static u32 nearest(const struct lvds_output *output, u32 hz)
{
	return output->clock_ops->round_rate ? output->clock_ops->round_rate(output, hz) : 0;
}

bool plan_can_set_rate(const struct lvds_output *output, u32 hz)
{
	return nearest(output, hz) / 1000 == hz / 1000;
}

struct candidate {
	u64 cost;
	u32 hz;
	bool needs_clock_edits;
};

struct search {
	const struct lvds_output *output;
	enum plan_freedom freedom;
	u32 wanted_hz, aim_hz;
	int count;
	struct candidate *list;
};

const struct dt_node *plan_other_user(const struct lvds_output *output, u32 hz)
{
	return output->clock_ops->other_user ? output->clock_ops->other_user(output, hz) : NULL;
}

/* In order: other outputs, the frame rate in whole Hz, a tree that stays, and the typical totals */
static void propose(struct search *search, u32 hz, bool needs_clock_edits)
{
	const struct monitor_lvds_desc *desc = search->output->desc;
	u32 slowest = DIV_ROUND_CLOSEST(hz, desc->htotal.max / 2 * 2 * desc->vtotal.max);
	u32 fastest = DIV_ROUND_CLOSEST(hz, desc->htotal.min * desc->vtotal.min);
	u32 max_hz = search->output->limits.max_link_hz * desc->links;
	struct monitor_lvds_range fits = panel_clock_range(desc);
	u32 reached = clamp(search->wanted_hz, slowest, fastest);
	u64 cost;

	if (hz < fits.min || hz > fits.max || (max_hz && hz > max_hz))
		return;

	cost = (u64)abs_diff(reached, search->wanted_hz) << 40 | (u64)needs_clock_edits << 32 |
	       abs_diff(hz, search->aim_hz);
	if (search->freedom == PLAN_AVOID_SHARED_PLL && plan_other_user(search->output, needs_clock_edits ? hz : 0))
		cost |= (1ULL + needs_clock_edits) << 56;

	search->list[search->count++] = (struct candidate){ cost, hz, needs_clock_edits };
}

static int by_cost(const void *a, const void *b)
{
	const struct candidate *first = a, *second = b;

	return (first->cost > second->cost) - (first->cost < second->cost);
}

bool plan_clock(const struct lvds_output *output, u32 wanted_millihz, enum plan_freedom freedom,
		struct clock_plan *plan)
{
	const struct monitor_lvds_desc *desc = output->desc;
	struct search search = { output, freedom };
	u32 steps = desc->clock_hz.max / STEP_HZ;

	search.wanted_hz = clamp((wanted_millihz + 500) / 1000, desc->refresh_hz.min,
				 desc->refresh_hz.max);
	search.aim_hz = (u64)desc->modes->clock_hz / 1000 * search.wanted_hz / 60 * 1000;
	search.list = arena_alloc(3 * (steps + 1) * sizeof(*search.list));

	for (u32 step = 0; step <= steps; step++) {
		u32 hz = step * STEP_HZ ?: search.aim_hz, tuned;
		struct clock_rates now;

		if (hz < panel_clock_range(desc).min)
			continue;

		now = output->clock_ops->predict(output, hz);
		tuned = nearest(output, hz);
		if (freedom != PLAN_TREE_AS_IS && tuned)
			propose(&search, tuned, true);
		if (now.pixel_hz || !tuned)
			propose(&search, now.pixel_hz ?: hz, false);
		if (now.pll_hz >= BITS_PER_CLOCK * hz)
			propose(&search,
				now.pll_hz / BITS_PER_CLOCK / (now.pll_hz / BITS_PER_CLOCK / hz),
				false);
	}

	qsort(search.list, search.count, sizeof(*search.list), by_cost);
	for (const struct candidate *try = search.list; try < search.list + search.count; try++) {
		struct clock_rates now = output->clock_ops->predict(output, try->hz / 1000 * 1000);

		if (try > search.list && try->cost == try[-1].cost && try->hz == try[-1].hz)
			continue;
		if (!try->needs_clock_edits && clock_is_out_of_step(&now, desc->links))
			continue;

		plan->needs_clock_edits = try->needs_clock_edits;

		if (timing_fit(desc, &output->limits, try->hz, wanted_millihz, &plan->timing) &&
		    (try->needs_clock_edits || !output_predict(output, &plan->timing).fault))
			return true;
	}

	return false;
}

/* @fault is what is wrong with the present mode, if there is one. */
void plan_refuse(struct diag_list *diags, const struct lvds_output *output, const char *fault)
{
	struct monitor_lvds_range fits = panel_clock_range(output->desc);
	u32 max_hz = output->limits.max_link_hz * output->desc->links;

	if (!fault && max_hz && max_hz < fits.min)
		fault = arena_printf("the host stops at %s", format_mhz(max_hz));

	diag_fatal(diags, output->transmitter,
		   output->type->no_clock_advice ?:
					    "no edit cures that; use another host or another panel",
		   "makes no clock from %s to %s, as the %s needs: %s", format_mhz(fits.min),
		   format_mhz(fits.max), output->desc->model,
		   fault ?: output->clock_ops->predict(output, output->desc->modes->clock_hz).why);
}

/* @hz is the clock that the tree is to be tuned to, or 0. */
void plan_note_other_user(struct diag_list *diags, const struct lvds_output *output, u32 hz)
{
	const struct dt_node *other = plan_other_user(output, hz);

	if (!other)
		return;

	diag_note(diags, output->transmitter,
		  "%s may share the panel's PLL; if both run, one can retune the other's clock",
		  dt_path(other));
	if (hz)
		diag_advise(diags, "run 'lvds-panel check' on the result, which names a cure");
	else
		output->clock_ops->separate_clocks(diags, output, other);
}

void plan_adopt(struct diag_list *diags, const struct lvds_output *output,
		const struct clock_plan *plan)
{
	u32 hz = plan->timing.clock_hz;
	struct clock_rates now = output->clock_ops->predict(output, timing_mode_hz(&plan->timing));

	if (plan->needs_clock_edits) {
		diag_fixable(diags, output->transmitter,
			     "for a pixel clock of %s; without this, %s", format_mhz(hz), now.why);
		output->clock_ops->set_rate(diags, output, hz);
	} else if (!now.pixel_hz) {
		diag_note(diags, output->transmitter, "%s; measure that it gives %s", now.why,
			  format_mhz(hz));
	}

	plan_note_other_user(diags, output, plan->needs_clock_edits ? hz : 0);
}
