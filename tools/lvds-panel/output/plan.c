// SPDX-License-Identifier: GPL-2.0-only
/*
 * Find the best pixel clock that an output can make for a panel. The search asks the model of the
 * clock about rates all over the panel's range, sorts the answers, and takes the first one for
 * which a timing exists.
 */

#include "output.h"

#define STEP_HZ 250000
/* Each rate that is asked about gives at most this many candidates. */
#define CANDIDATES_PER_STEP 3

enum pll_sharing {
	PLL_NOT_SHARED,
	PLL_SHARED_AS_IT_IS,
	PLL_SHARED_AND_CHANGED,
};

/**
 * struct candidate - a pixel clock that the output can make; the members are in order of weight
 * @sharing: How it affects another output, if the search is to avoid that.
 * @refresh_error: How many whole Hz the nearest possible frame rate is from the wanted one.
 * @needs_clock_edits: The tree's clocks must be changed for it.
 * @distance_hz: How far it is from the clock that the panel's typical totals need.
 * @hz: The pixel clock.
 */
struct candidate {
	enum pll_sharing sharing;
	u32 refresh_error;
	bool needs_clock_edits;
	u32 distance_hz;
	u32 hz;
};

/**
 * struct search - the state of plan_clock()
 * @output: The output.
 * @freedom: What may be changed.
 * @range: The clocks for which the panel has a timing that the output's links can carry.
 * @refresh_hz: The wanted frame rate, within the panel's range.
 * @ideal_hz: The clock that gives that frame rate with the panel's typical totals.
 * @list: The candidates.
 * @count: The number of candidates.
 */
struct search {
	const struct lvds_output *output;
	enum plan_freedom freedom;
	struct monitor_lvds_range range;
	u32 refresh_hz;
	u32 ideal_hz;
	struct candidate *list;
	int count;
};

static u32 round_rate(const struct lvds_output *output, u32 hz)
{
	return output->clock_ops->round_rate ? output->clock_ops->round_rate(output, hz) : 0;
}

/* A DRM mode has its clock in whole kHz, so finer differences do not count. */
bool plan_can_set_rate(const struct lvds_output *output, u32 hz)
{
	return round_rate(output, hz) / 1000 == hz / 1000;
}

const struct dt_node *plan_other_user(const struct lvds_output *output, u32 hz)
{
	return output->clock_ops->other_user ? output->clock_ops->other_user(output, hz) : NULL;
}

static enum pll_sharing sharing_of(const struct search *search, u32 hz, bool needs_clock_edits)
{
	if (search->freedom != PLAN_AVOID_SHARED_PLL)
		return PLL_NOT_SHARED;
	if (needs_clock_edits)
		return plan_other_user(search->output, hz) ? PLL_SHARED_AND_CHANGED :
							     PLL_NOT_SHARED;

	return plan_other_user(search->output, 0) ? PLL_SHARED_AS_IT_IS : PLL_NOT_SHARED;
}

static void add_candidate(struct search *search, u32 hz, bool needs_clock_edits)
{
	const struct monitor_lvds_desc *desc = search->output->desc;
	/* timing_fit() uses even line totals only. */
	u32 slowest = DIV_ROUND_CLOSEST(hz, desc->htotal.max / 2 * 2 * desc->vtotal.max);
	u32 fastest = DIV_ROUND_CLOSEST(hz, desc->htotal.min * desc->vtotal.min);
	u32 nearest = clamp(search->refresh_hz, slowest, fastest);

	if (hz < search->range.min || hz > search->range.max)
		return;

	search->list[search->count++] = (struct candidate){
		.sharing = sharing_of(search, hz, needs_clock_edits),
		.refresh_error = abs_diff(nearest, search->refresh_hz),
		.needs_clock_edits = needs_clock_edits,
		.distance_hz = abs_diff(hz, search->ideal_hz),
		.hz = hz,
	};
}

static void add_candidates_near(struct search *search, u32 hz)
{
	const struct lvds_output *output = search->output;
	struct clock_rates as_is = output->clock_ops->predict(output, hz);
	u32 after_edits = round_rate(output, hz);
	u32 top_hz = as_is.pll_hz / BITS_PER_CLOCK;

	if (after_edits && search->freedom != PLAN_TREE_AS_IS)
		add_candidate(search, after_edits, true);
	if (as_is.depends_on_kernel)
		return;

	/* If the clock is unknown and no edit can set it, the output is trusted to make any. */
	if (as_is.pixel_hz)
		add_candidate(search, as_is.pixel_hz, false);
	else if (!after_edits)
		add_candidate(search, hz, false);

	/* From a PLL that stays as it is, only these clocks keep the bit clock in step. */
	if (top_hz >= hz)
		add_candidate(search, top_hz / (top_hz / hz), false);
}

static int compare_candidates(const void *first, const void *second)
{
	const struct candidate *a = first, *b = second;
	const u32 keys[][2] = {
		{ a->sharing, b->sharing },
		{ a->refresh_error, b->refresh_error },
		{ a->needs_clock_edits, b->needs_clock_edits },
		{ a->distance_hz, b->distance_hz },
		{ a->hz, b->hz },
	};

	for (size_t i = 0; i < ARRAY_SIZE(keys); i++)
		if (keys[i][0] != keys[i][1])
			return keys[i][0] < keys[i][1] ? -1 : 1;

	return 0;
}

static void list_candidates(struct search *search, u32 wanted_millihz)
{
	const struct monitor_lvds_desc *desc = search->output->desc;
	u32 typical_refresh_hz = DIV_ROUND_CLOSEST(monitor_lvds_frame_millihz(desc->modes), 1000);
	u32 max_hz = search->output->limits.max_link_hz * desc->links;
	u32 steps = desc->clock_hz.max / STEP_HZ;

	search->range = panel_clock_range(desc);
	if (max_hz)
		search->range.max = min(search->range.max, max_hz);

	search->refresh_hz = clamp(DIV_ROUND_CLOSEST(wanted_millihz, 1000), desc->refresh_hz.min,
				   desc->refresh_hz.max);
	search->ideal_hz = (u64)desc->modes->clock_hz / 1000 * search->refresh_hz /
			   typical_refresh_hz * 1000;
	search->list = arena_alloc(CANDIDATES_PER_STEP * (steps + 1) * sizeof(*search->list));

	add_candidates_near(search, search->ideal_hz);
	for (u32 step = howmany(search->range.min, STEP_HZ); step <= steps; step++)
		add_candidates_near(search, step * STEP_HZ);

	qsort(search->list, search->count, sizeof(*search->list), compare_candidates);
}

/*
 * Returns the clock that a panel-timing node must state to get @hz. The kernel rounds that down to
 * whole kHz, and a clock driver that rounds down too would then miss @hz by a whole step.
 */
static u32 clock_to_ask_for(const struct lvds_output *output, u32 hz)
{
	u32 below_hz = hz / 1000 * 1000;
	u32 above_hz = below_hz + 1000;

	if (output->clock_ops->predict(output, below_hz).pixel_hz < below_hz &&
	    output->clock_ops->predict(output, above_hz).pixel_hz == hz)
		return above_hz;

	return hz;
}

static bool try_candidate(const struct lvds_output *output, const struct candidate *candidate,
			  u32 wanted_millihz, struct clock_plan *plan)
{
	const struct monitor_lvds_desc *desc = output->desc;
	struct clock_rates as_is;
	u32 hz = candidate->hz;

	plan->needs_clock_edits = candidate->needs_clock_edits;
	if (plan->needs_clock_edits)
		return timing_fit(desc, &output->limits, hz, wanted_millihz, &plan->timing);

	/* output_predict() would find this too, but only after the slow search for a timing. */
	hz = clock_to_ask_for(output, hz);
	as_is = output->clock_ops->predict(output, hz / 1000 * 1000);
	if (clock_is_out_of_step(&as_is, desc->links))
		return false;

	return timing_fit(desc, &output->limits, hz, wanted_millihz, &plan->timing) &&
	       !output_predict(output, &plan->timing).fault;
}

bool plan_clock(const struct lvds_output *output, u32 wanted_millihz, enum plan_freedom freedom,
		struct clock_plan *plan)
{
	struct search search = { .output = output, .freedom = freedom };

	list_candidates(&search, wanted_millihz);

	for (int i = 0; i < search.count; i++) {
		const struct candidate *candidate = &search.list[i];

		/* Many of the rates that were asked about lead to the same candidate. */
		if (i && !compare_candidates(candidate, candidate - 1))
			continue;
		if (try_candidate(output, candidate, wanted_millihz, plan))
			return true;
	}

	return false;
}
