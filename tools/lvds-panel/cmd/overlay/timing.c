// SPDX-License-Identifier: GPL-2.0-only
/* The new panel's timing, and the clock for it. */

#include "overlay.h"

/* The user's word counts, as a vendor's driver may have been changed. */
static bool plan_named_clock(struct overlay *overlay, u32 millihz, struct clock_plan *plan)
{
	const struct lvds_output *output = overlay->output;
	const struct clock_ops *ops = output->clock_ops;
	u32 hz = overlay->options.clock_hz;
	struct prediction real;

	if (!timing_fit(output->desc, &output->limits, hz, millihz, &plan->timing)) {
		diag_fatal(overlay->diags, output->transmitter,
			   "leave out --clock, or see 'lvds-panel timing --clock' for the range",
			   "no timing of the %s fits %s on this host", output->desc->model,
			   format_mhz(hz));
		return false;
	}

	real = output_predict(output, &plan->timing);
	plan->tunes = (real.fault || !real.rates.pixel_hz) &&
		      (ops->round_rate ? plan_can_set_rate(output, hz) : !!ops->set_rate);
	if (real.fault && !(plan->tunes && ops->round_rate))
		diag_note(overlay->diags, output->transmitter,
			  "--clock is taken on your word, and check needs --ignore=clock; with the driver as published, %s",
			  real.fault);

	return true;
}

static bool plan_best_clock(struct overlay *overlay, u32 millihz, struct clock_plan *plan)
{
	if (plan_clock(overlay->output, millihz,
		       overlay->options.millihz ? PLAN_RATE_FIRST : PLAN_SPARE_OTHERS, plan))
		return true;

	plan_refuse(overlay->diags, overlay->output, NULL);

	return false;
}

void overlay_add_timing(struct overlay *overlay)
{
	const struct lvds_output *output = overlay->output;
	const struct dt_node *old = dt_child(output->panel, "panel-timing");
	u32 millihz = overlay->options.millihz ?: 60000;
	struct clock_plan plan = {};
	const char *edge = "";

	if (!(overlay->options.clock_hz ? plan_named_clock : plan_best_clock)(overlay, millihz,
									      &plan))
		return;

	/* The edge on which an encoder samples is the board's. */
	if (output->type->mapping == MAPPING_WIRED && dt_has(old, "pixelclk-active"))
		edge = arena_printf("\npixelclk-active = <%u>;",
				    !!dt_u32(old, "pixelclk-active", 0, 0));

	millihz = monitor_lvds_frame_millihz(&plan.timing);
	strbuf_printf(&overlay->panel, "\n%s\npanel-timing {%s%s\n};\n",
		      quote_dts_comment(arena_printf("%.2f Hz at %s", millihz / 1e3,
						     format_mhz(plan.timing.clock_hz))),
		      timing_source(&plan.timing, "\n"), edge);
	plan_adopt(overlay->diags, output, &plan);

	if (!overlay->options.millihz && !overlay->options.clock_hz &&
	    abs_diff(millihz, 60000) > 1000 &&
	    plan_other_user(output, output->desc->modes->clock_hz))
		diag_note(overlay->diags, output->transmitter,
			  "runs the panel at %.0f Hz, to leave the PLL of %s alone; --refresh 60 takes it",
			  millihz / 1e3,
			  dt_path(plan_other_user(output, output->desc->modes->clock_hz)));
}
