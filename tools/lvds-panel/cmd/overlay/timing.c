// SPDX-License-Identifier: GPL-2.0-only
/* The timing of the new panel, and the edits that give it its pixel clock. */

#include "overlay.h"

/* The clock of --clock is used even if the published driver cannot make it. */
static bool plan_named_clock(struct overlay *overlay, u32 millihz, struct clock_plan *plan)
{
	const struct lvds_output *output = overlay->output;
	u32 hz = overlay->request->clock_hz;
	struct prediction as_is;

	if (!timing_fit(output->desc, &output->limits, hz, millihz, &plan->timing)) {
		diag_refuse(&overlay->changes, "clock", output->transmitter,
			    "no timing of the %s fits %s on this output", output->desc->model,
			    format_mhz(hz));
		diag_advise(&overlay->changes,
			    "Leave out --clock, or run 'lvds-panel timing' with --clock to see the range.");
		return false;
	}

	as_is = output_predict(output, &plan->timing);
	if (!as_is.fault && as_is.rates.pixel_hz)
		return true;

	if (output->clock_ops->round_rate)
		plan->needs_clock_edits = plan_can_set_rate(output, hz);
	else
		plan->needs_clock_edits = output->clock_ops->set_rate;

	return true;
}

static bool plan_best_clock(struct overlay *overlay, u32 millihz, struct clock_plan *plan)
{
	enum plan_freedom freedom = PLAN_AVOID_SHARED_PLL;

	if (overlay->request->millihz)
		freedom = PLAN_PREFER_FRAME_RATE;
	if (plan_clock(overlay->output, millihz, freedom, plan))
		return true;

	overlay->changes.id = "clock";
	plan_refuse(&overlay->changes, overlay->output, NULL);

	return false;
}

static void add_timing_node(struct overlay *overlay, const struct monitor_lvds_timing *timing)
{
	const struct dt_node *old = dt_child(overlay->output->panel, "panel-timing");
	struct diag_list *changes = &overlay->changes;
	const struct dt_node *node = edit_add_node(changes, overlay->panel, "panel-timing", NULL);

	edit_describe_node(node,
			   arena_printf("%.2f Hz at %s", monitor_lvds_frame_millihz(timing) / 1e3,
					format_mhz(timing->clock_hz)));
	for (int i = 0; i < MONITOR_LVDS_FIELDS; i++)
		edit_set_u32(changes, node, monitor_lvds_field_names[i], timing->field[i]);

	/* The edge on which an encoder samples is a fact of the board, so it is kept. */
	if (overlay->output->type->mapping == MAPPING_WIRED && dt_has(old, "pixelclk-active"))
		edit_set_u32(changes, node, "pixelclk-active",
			     dt_u32(old, "pixelclk-active", 0, 0) ? 1 : 0);
}

void overlay_add_timing(struct overlay *overlay)
{
	u32 millihz = overlay->request->millihz;
	struct clock_plan plan = {};
	bool found;

	if (!millihz)
		millihz = DEFAULT_MILLIHZ;

	if (overlay->request->clock_hz)
		found = plan_named_clock(overlay, millihz, &plan);
	else
		found = plan_best_clock(overlay, millihz, &plan);
	if (!found)
		return;

	add_timing_node(overlay, &plan.timing);
	overlay->changes.id = "clock";
	plan_adopt(&overlay->changes, overlay->output, &plan);
	if (!overlay->request->millihz && !overlay->request->clock_hz)
		note_other_frame_rate(&overlay->notes, overlay->output, &plan.timing);
}
