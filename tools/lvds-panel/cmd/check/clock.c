// SPDX-License-Identifier: GPL-2.0-only
/* Checks of the pixel clock. */

#include "check.h"

static const char *timing_node(const struct clock_plan *plan)
{
	return arena_printf("panel-timing {%s\n};", timing_source(&plan->timing, "\n"));
}

/* Returns whether edits to the tree can give the output this clock, and disturb no other. */
static bool can_set_clock(const struct lvds_output *output, u32 hz)
{
	return plan_can_set_rate(output, hz) && !plan_other_user(output, hz);
}

/* Adds the edits that give the panel a panel-timing node with @timing. */
static void set_timing(struct diag_list *diags, const struct dt_node *panel,
		       const struct monitor_lvds_timing *timing)
{
	const struct dt_node *node = dt_child(panel, "panel-timing");

	if (!node)
		node = edit_add_node(diags, panel, "panel-timing", NULL);

	for (int i = 0; i < MONITOR_LVDS_FIELDS; i++)
		edit_set_u32(diags, node, monitor_lvds_field_names[i], timing->field[i]);
}

/* Reports @fault. The fix keeps the panel's mode if the output can be set up for it. */
static void report_wrong_clock(struct diag_list *diags, const struct panel_check *panel,
			       const char *fault)
{
	const struct lvds_output *output = panel->output;
	const struct monitor_lvds_timing *mode = panel->modes;
	u32 millihz = monitor_lvds_frame_millihz(mode);
	struct clock_plan plan = { .timing = *mode, .needs_clock_edits = true };
	bool keeps_mode = !limits_broken(&output->limits, panel->desc->links, mode) &&
			  can_set_clock(output, mode->clock_hz);

	if (!keeps_mode && !plan_clock(output, millihz, PLAN_AVOID_SHARED_PLL, &plan)) {
		plan_refuse(diags, output, fault);
		return;
	}

	diag_fixable(diags, panel->node, "the %s cannot send the panel's mode", output->type->name);
	diag_explain(diags, "%s", diag_sentence(fault));

	if (plan.needs_clock_edits)
		output->clock_ops->set_rate(diags, output, plan.timing.clock_hz);
	if (!keeps_mode)
		set_timing(diags, panel->node, &plan.timing);

	if (plan.needs_clock_edits && plan_clock(output, millihz, PLAN_TREE_AS_IS, &plan)) {
		diag_advise(diags,
			    "Or leave the clocks as they are, and run the panel at %s and %.1f Hz with this timing:",
			    format_mhz(plan.timing.clock_hz),
			    monitor_lvds_frame_millihz(&plan.timing) / 1e3);
		diag_example(diags, "%s", timing_node(&plan));
	}
}

static void report_unknown_clock(struct diag_list *diags, const struct panel_check *panel)
{
	const struct lvds_output *output = panel->output;
	u32 hz = panel->modes->clock_hz;

	diag_note(diags, output->transmitter, "the pixel clock was not checked");
	diag_explain(diags, "%s", diag_sentence(panel->real.rates.why));

	if (can_set_clock(output, hz))
		output->clock_ops->set_rate(diags, output, hz);
	else
		diag_advise(diags, "Measure that the pixel clock is %s.", format_mhz(hz));
}

static void check_other_modes(struct diag_list *diags, const struct panel_check *panel)
{
	for (unsigned int i = 1; i < panel->num_modes; i++) {
		const struct monitor_lvds_timing *mode = &panel->modes[i];
		const char *fault = output_predict(panel->output, mode).fault;

		if (!fault)
			continue;

		diag_note(diags, panel->node, "the %u Hz mode will not work",
			  DIV_ROUND_CLOSEST(monitor_lvds_frame_millihz(mode), 1000));
		diag_explain(diags, "%s", diag_sentence(fault));
		diag_advise(diags,
			    "Add a panel-timing node. The driver then offers only that mode.");
	}
}

/* Other checks report an output that cannot drive the panel at any clock. */
static bool clock_matters(const struct lvds_output *output)
{
	return output && output_is_known(output) && output_can_work(output) &&
	       output->desc->links <= output->type->max_links;
}

static void check_clock(struct diag_list *diags, const struct panel_check *panel)
{
	u32 real_hz = panel->real.rates.pixel_hz;
	u32 hz = panel->modes->clock_hz;

	if (!clock_matters(panel->output))
		return;

	if (panel->real.fault) {
		report_wrong_clock(diags, panel, panel->real.fault);
		return;
	}

	if (!real_hz) {
		report_unknown_clock(diags, panel);
		return;
	}

	if (abs_diff(real_hz, hz) > hz / 1000) {
		diag_note(diags, panel->node, "the clock of %s becomes %s", format_mhz(hz),
			  format_mhz(real_hz));
		diag_explain(diags, "%s The panel accepts that clock.",
			     diag_sentence(panel->real.rates.why));
	}

	check_other_modes(diags, panel);
}

REGISTER_CHECK(STAGE_CLOCK, "clock", panel, check_clock);

static void check_shared_pll(struct diag_list *diags, const struct panel_check *panel)
{
	if (clock_matters(panel->output))
		plan_note_other_user(diags, panel->output, 0);
}

REGISTER_CHECK(STAGE_CLOCK, "shared-pll", panel, check_shared_pll);
