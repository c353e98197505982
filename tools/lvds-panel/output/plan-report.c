// SPDX-License-Identifier: GPL-2.0-only
/* Turn the result of plan_clock() into diagnostics and edits. */

#include "output.h"

void plan_refuse(struct diag_list *diags, const struct lvds_output *output, const char *fault)
{
	const struct monitor_lvds_desc *desc = output->desc;
	struct monitor_lvds_range range = panel_clock_range(desc);
	u32 max_hz = output->limits.max_link_hz * desc->links;

	if (!fault && max_hz && max_hz < range.min)
		fault = arena_printf("this output stops at %s", format_mhz(max_hz));
	if (!fault)
		fault = output->clock_ops->predict(output, desc->modes->clock_hz).why;

	diag_error(diags, output->transmitter, "this output makes no clock that suits the panel");
	diag_explain(diags, "The %s needs a clock from %s to %s. %s", desc->model,
		     format_mhz(range.min), format_mhz(range.max), diag_sentence(fault));

	if (output->type->no_clock_advice)
		diag_advise(diags, "%s", output->type->no_clock_advice(output));
	else
		diag_advise(diags, "Use another output or another panel.");
}

void plan_note_other_user(struct diag_list *diags, const struct lvds_output *output, u32 hz)
{
	const struct dt_node *other = plan_other_user(output, hz);

	if (!other)
		return;

	diag_note(diags, output->transmitter, "another output may share the panel's PLL");
	diag_explain(diags, "If %s runs too, each of the two can change the other's clock.",
		     diag_name(other));

	if (!output->clock_ops->separate_clocks)
		diag_advise(diags,
			    "Use only one of them at a time, or measure the pixel clock while both run.");
	else if (hz)
		diag_advise(diags,
			    "Run 'lvds-panel check' on the result, which shows how to separate them.");
	else
		output->clock_ops->separate_clocks(diags, output, other);
}

void plan_adopt(struct diag_list *diags, const struct lvds_output *output,
		const struct clock_plan *plan)
{
	struct clock_rates as_is = output->clock_ops->predict(output,
							      timing_mode_hz(&plan->timing));
	u32 hz = plan->timing.clock_hz;

	if (plan->needs_clock_edits) {
		diag_fixable(diags, output->transmitter, "the pixel clock of %s needs these clocks",
			     format_mhz(hz));
		diag_explain(diags, "Without them, %s.", as_is.why);
		output->clock_ops->set_rate(diags, output, hz);
	} else if (!as_is.pixel_hz || as_is.depends_on_kernel) {
		diag_note(diags, output->transmitter, "the pixel clock was not checked");
		diag_explain(diags, "%s", diag_sentence(as_is.why));
		diag_advise(diags, "Measure that the pixel clock is %s.", format_mhz(hz));
	}

	plan_note_other_user(diags, output, plan->needs_clock_edits ? hz : 0);
}
