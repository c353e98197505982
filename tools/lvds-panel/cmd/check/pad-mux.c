// SPDX-License-Identifier: GPL-2.0-only
/* The check for a GPIO or a PWM of the panel whose pad no pin state muxes. */

#include "panel-lines.h"

/* A reset leaves many pads as GPIOs, so for a GPIO this is only a note. No pad starts as a PWM. */
static void report_unmuxed(struct diag_list *diags, const struct board *board,
			   const struct line_use *line, const struct pad_mux *mux)
{
	bool is_pwm = line_is_pwm(line);

	if (is_pwm)
		diag_fixable(diags, line->spec.provider, "no pin state muxes the pad of this PWM");
	else
		diag_note(diags, line->node, "no pin state makes %s a GPIO",
			  line_name(board, line));

	if (mux->verdict == PAD_MUX_NEVER_APPLIED)
		diag_explain(diags,
			     "%s has the pad in its pin state \"%s\", but the kernel never applies that state.",
			     diag_name(mux->node), mux->state_name);

	if (is_pwm)
		diag_explain(diags,
			     "The PWM does not reach the backlight unless the bootloader muxes it.");
	else
		diag_explain(diags, "It is one only if the reset or the bootloader leaves it so.");

	diag_advise(diags, "%s", mux->advice);
}

static void check_pad_mux(struct diag_list *diags, const struct panel_check *panel)
{
	const struct panel_lines *lines = lines_of_panel(panel);

	for_each_line(lines, line) {
		struct pad_mux mux = pad_mux(panel->board, line);

		/* Other checks report these, and muxing a pad would not help. */
		if (dt_disabled_by(line->spec.provider) ||
		    line_existence(panel->board, line).verdict == LINE_MISSING)
			continue;

		if (mux.verdict == PAD_MUX_MISSING || mux.verdict == PAD_MUX_NEVER_APPLIED)
			report_unmuxed(diags, panel->board, line, &mux);
	}
}

REGISTER_CHECK(STAGE_PINS, "pad-mux", panel, check_pad_mux);
