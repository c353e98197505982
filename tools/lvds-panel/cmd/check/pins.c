// SPDX-License-Identifier: GPL-2.0-only
/* The check for a GPIO, a PWM or a pad that does not exist, or that two devices take. */

#include "panel-lines.h"

static void explain_use(struct diag_list *diags, const struct line_use *use)
{
	if (use->group)
		diag_explain(diags, "%s muxes the pad in its pin group %s.", diag_name(use->node),
			     diag_name(use->group));
	else
		diag_explain(diags, "%s names it in %s.", diag_name(use->node), use->property);
}

static void report_conflict(struct diag_list *diags, const struct board *board,
			    const struct line_use *ours, const struct line_use *other)
{
	const char *name = line_name(board, ours);

	diag_fixable(diags, ours->node, "%s is also taken by %s", name, diag_name(other->node));
	diags->newest->other = other->node;

	explain_use(diags, ours);
	explain_use(diags, other);

	if (ours->group) {
		diag_advise(diags,
			    "Disable that device if the board can do without it, or else use another pad.");
	} else if (other->group) {
		diag_advise(diags, "Use a pin that is free, or take the pad out of that group.");
	} else if (dt_is_compatible(ours->node, "regulator-*") &&
		   dt_is_compatible(other->node, "regulator-*")) {
		diag_explain(diags, "Either regulator would switch the other's rail too.");
		diag_advise(diags, "Give VCC a pin of its own.");
	} else {
		diag_explain(diags, "The second to ask for it fails its probe, or shares the pin.");
		diag_advise(diags,
			    "Leave it to the one that it is wired to, and use a free pin for the other.");
	}
}

/* Returns false, after reporting it, if the controller has no such line or channel. */
static bool require_line_exists(struct diag_list *diags, const struct board *board,
				const struct line_use *line)
{
	struct line_existence found = line_existence(board, line);
	const char *noun = line_is_pwm(line) ? "channel" : "line";

	if (found.verdict != LINE_MISSING)
		return true;

	diag_fixable(diags, line->node, "%s does not exist", line_name(board, line));
	diag_explain(diags, "%s names it, but %s has only %s. The probe will never succeed.",
		     line->property, diag_name(line->spec.provider), found.allowed);
	diag_advise(diags, "Name the %s that the board is wired to.", noun);

	return false;
}

static void check_other_users(struct diag_list *diags, const struct panel_check *panel,
			      const struct panel_lines *lines, const struct line_use *line)
{
	struct line_use other = {};

	while (line_next_conflict(panel->board, line, panel->node, &other)) {
		const struct line_use *own = lines_find(lines, &other);

		/* A conflict between two of the panel's own lines is reported at the first. */
		if (!own || own > line)
			report_conflict(diags, panel->board, line, &other);
	}
}

/* Returns whether @group is applied by the pin controller itself, as a so-called hog. */
static bool is_hog(const struct line_use *use)
{
	return dt_is_within(use->group, use->node);
}

/* Boards put the panel's GPIOs into a pin group of any of its devices, or into a hog. */
static void check_foreign_groups(struct diag_list *diags, const struct board *board,
				 const bool *is_needed, const struct line_use *line)
{
	struct line_use other = {};

	while (line_next_user(board, line, &other)) {
		if (other.pad != PAD_AS_GPIO || is_hog(&other) ||
		    is_needed[other.node - board->tree->nodes])
			continue;

		diag_note(diags, line->node, "%s is in a pin group of %s", line_name(board, line),
			  diag_name(other.node));
		diags->newest->other = other.node;
		diag_explain(diags, "%s names this pin, but it may be wired to that device.",
			     line->property);
	}
}

static bool is_applied_at_probe(const struct board *board, const struct line_use *pad)
{
	const char *state = pad_applied_state(board, pad->node);

	return state && !strcmp(state, pad->property);
}

/* Reports another device that takes @pad, which one of the panel's devices muxes. */
static bool report_pad_conflict(struct diag_list *diags, const struct board *board,
				const struct panel_lines *lines, const bool *is_needed,
				const struct line_use *pad)
{
	struct line_use other = {};

	while (line_next_user(board, pad, &other)) {
		/* One device may mux a GPIO for another one to use. */
		if (pad->pad == PAD_AS_GPIO && other.pad == PAD_UNUSED)
			continue;
		/* Two pin groups that make the same GPIO collide only if both are applied. */
		if (pad->pad == PAD_AS_GPIO && other.pad == PAD_AS_GPIO &&
		    !is_applied_at_probe(board, &other))
			continue;
		/* check_other_users() has reported these. */
		if (lines_find(lines, &other))
			continue;
		/* A conflict between two of the panel's devices is reported at the first. */
		if (other.group && other.node < pad->node &&
		    is_needed[other.node - board->tree->nodes])
			continue;

		report_conflict(diags, board, pad, &other);
		return true;
	}

	return false;
}

/* One finding for each device is enough, because a bus would give one for each of its pads. */
static void check_device_pads(struct diag_list *diags, const struct board *board,
			      const struct panel_lines *lines, const bool *is_needed,
			      const struct dt_node *device)
{
	const char *state = pad_applied_state(board, device);

	if (!state)
		return;

	for (const struct line_use *pad = pads_of_state(board, device, state); pad->node; pad++)
		if (!is_hog(pad) && report_pad_conflict(diags, board, lines, is_needed, pad))
			return;
}

/* Adds to the newest diagnostic how to mux the pad of a PWM, if the overlay command can do that. */
static void advise_pwm_pad(struct diag_list *diags, const struct board *board,
			   const struct line_use *line)
{
	const struct pwm_type *type;

	if (!line_is_pwm(line) || pad_mux(board, line).verdict != PAD_MUX_NOT_CHECKED)
		return;

	type = pwm_type_of(board, line->spec.provider);
	if (type && type->example_pad)
		diag_advise(diags,
			    "%s 'lvds-panel overlay' muxes the PWM's pad if you name it, in the form --pwm-pad %s.",
			    diags->newest->advice, type->example_pad);
}

static void note_unchecked_lines(struct diag_list *diags, const struct panel_check *panel,
				 const struct panel_lines *lines)
{
	struct strbuf unknown_lines = {}, unknown_pads = {};
	const struct board *board = panel->board;

	for_each_line(lines, line) {
		int verdict = line_existence(board, line).verdict;

		if (verdict == LINE_NOT_CHECKED)
			strbuf_join(&unknown_lines, ", ", line_name(board, line));
		if (verdict != LINE_MISSING && pad_mux(board, line).verdict == PAD_MUX_NOT_CHECKED)
			strbuf_join(&unknown_pads, ", ", line_name(board, line));
	}

	if (unknown_lines.length) {
		diag_note(diags, panel->node, "some lines were not checked");
		diag_explain(diags,
			     "The tool does not know their controllers, so these may not exist: %s.",
			     unknown_lines.text);
	}

	if (unknown_pads.length) {
		diag_note(diags, panel->node, "some pads were not checked");
		diag_explain(diags, "The tool cannot tell which pads carry these: %s.",
			     unknown_pads.text);
		diag_advise(diags,
			    "Make sure that each is muxed, and that no other device uses it.");
		for_each_line(lines, line)
			advise_pwm_pad(diags, board, line);
	}
}

static void check_pins(struct diag_list *diags, const struct panel_check *panel)
{
	const struct panel_lines *lines = lines_of_panel(panel);
	const bool *is_needed = devices_of_panel(panel, lines);
	const struct board *board = panel->board;

	for_each_line(lines, line) {
		if (!require_line_exists(diags, board, line))
			continue;

		check_other_users(diags, panel, lines, line);
		check_foreign_groups(diags, board, is_needed, line);
	}

	dt_for_each_node(board->tree, node)
		if (is_needed[node - board->tree->nodes])
			check_device_pads(diags, board, lines, is_needed, node);

	note_unchecked_lines(diags, panel, lines);
}

REGISTER_CHECK(STAGE_PINS, "pins", panel, check_pins);
