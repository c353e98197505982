// SPDX-License-Identifier: GPL-2.0-only
/* Findings about the pixel clock. */

#include "check.h"

static const char *timing_node(const struct clock_plan *plan)
{
	return arena_printf("panel-timing {%s }", timing_source(&plan->timing, " "));
}

/* The mode stays if the host can be tuned to it. A way without tuning is offered too. */
static void cure(struct diag_list *diags, const struct panel_check *panel, const char *fault)
{
	const struct lvds_output *output = panel->output;
	u32 millihz = monitor_lvds_frame_millihz(panel->modes);
	struct clock_plan plan = { *panel->modes, true }, untuned;
	bool stays = !limits_broken(&output->limits, panel->desc->links, panel->modes) &&
		     plan_can_set_rate(output, panel->modes->clock_hz) &&
		     !plan_other_user(output, panel->modes->clock_hz);

	if (!stays && !plan_clock(output, millihz, PLAN_SPARE_OTHERS, &plan)) {
		plan_refuse(diags, output, fault);
		return;
	}

	diag_fixable(diags, panel->node, "%s", fault);
	if (plan.tunes)
		output->clock_ops->set_rate(diags, output, plan.timing.clock_hz);
	if (!stays)
		diag_edit(diags, panel->node, NULL, timing_node(&plan));

	if (plan.tunes && plan_clock(output, millihz, PLAN_TREE_AS_IS, &untuned))
		diag_advise(diags,
			    "or leave the host as it is, and run the panel at %s and %.1f Hz with %s",
			    format_mhz(untuned.timing.clock_hz),
			    monitor_lvds_frame_millihz(&untuned.timing) / 1e3,
			    timing_node(&untuned));
}

static void check_other_modes(struct diag_list *diags, const struct panel_check *panel)
{
	for (unsigned int i = 1; i < panel->num_modes; i++) {
		const struct monitor_lvds_timing *mode = &panel->modes[i];
		const char *fault = output_predict(panel->output, mode).fault;

		if (fault)
			diag_note(diags, panel->node,
				  "the %u Hz mode will not work: %s; a panel-timing leaves only its own mode",
				  DIV_ROUND_CLOSEST(monitor_lvds_frame_millihz(mode), 1000), fault);
	}
}

static bool has_clock(const struct lvds_output *output)
{
	return output && output_is_known(output) && output_can_work(output) &&
	       output->desc->links <= output->type->max_links;
}

static void check_clock(struct diag_list *diags, const struct panel_check *panel)
{
	const struct lvds_output *output = panel->output;
	const struct prediction real = panel->real;
	u32 hz = panel->modes->clock_hz, real_hz = real.rates.pixel_hz;

	if (!has_clock(output))
		return;

	if (real.fault) {
		cure(diags, panel, real.fault);
	} else if (!real_hz) {
		diag_note(diags, output->transmitter, "the clock could not be checked: %s",
			  real.rates.why);
		if (plan_can_set_rate(output, hz) && !plan_other_user(output, hz))
			output->clock_ops->set_rate(diags, output, hz);
	} else {
		if (abs_diff(real_hz, hz) > hz / 1000)
			diag_note(diags, panel->node, "%s; %s becomes %s, which the panel takes",
				  real.rates.why, format_mhz(hz), format_mhz(real_hz));
		check_other_modes(diags, panel);
	}
}

REGISTER_CHECK(STAGE_CLOCK, "clock", panel, check_clock);

static void check_shared_pll(struct diag_list *diags, const struct panel_check *panel)
{
	if (has_clock(panel->output))
		plan_note_other_user(diags, panel->output, 0);
}

REGISTER_CHECK(STAGE_CLOCK, "shared-pll", panel, check_shared_pll);
