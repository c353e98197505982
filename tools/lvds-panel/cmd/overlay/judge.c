// SPDX-License-Identifier: GPL-2.0-only
/* Apply a proposal to a copy of the tree, run the checks on it, and correct the proposal. */

#include "overlay.h"

/* The checks whose findings may come from a part that was taken over from the old panel. */
#define INHERITED_PART_IDS "pins backlight-supply"

/* Makes a proposal and applies it. The result has a board unless the proposal was refused. */
static struct overlay_result apply_proposal(const struct overlay_request *request,
					    const struct overlay_corrections *corrections)
{
	struct overlay_result result = { .overlay = overlay_propose(request, corrections) };
	struct error error = {};
	struct board *board;
	void *fdt;

	diag_for_each(&result.overlay->changes, change)
		if (change->severity == DIAG_FATAL)
			overlay_copy_diag(&result.diags, change);

	if (!result.diags.first)
		overlay_lower(&result);
	if (result.diags.first)
		return result;

	fdt = edits_apply(request->board->tree, result.edits, &error);
	if (!fdt)
		exit_with_error(&error);

	board = arena_alloc(sizeof(*board));
	*board = board_of(&hw_table, index_blob(fdt, request->path));
	result.board = board;
	result.panel = dt_find(board->tree, dt_path(result.overlay->panel));

	return result;
}

static bool is_in_pin_group(const struct board *board, const struct line_use *line)
{
	struct line_use user = {};

	while (line_next_user(board, line, &user))
		if (user.pad)
			return true;

	return false;
}

static bool needs_mux(const struct board *board, const struct line_use *line)
{
	if (!line->spec.provider)
		return false;
	if (pad_mux(board, line).verdict != PAD_MUX_OK)
		return true;

	/* Some SoCs mux a GPIO when it is requested. A group then still sets the pad's pull. */
	return !line_is_pwm(line) && !is_in_pin_group(board, line);
}

/* Returns whether any pad needs a pin group. */
static bool find_unmuxed_pads(const struct overlay_result *result,
			      struct overlay_corrections *corrections)
{
	bool found = false;

	for (int part = 0; part < PART_COUNT; part++) {
		struct line_use line = overlay_result_line(result, part);

		if (needs_mux(result->board, &line)) {
			corrections->needs_mux[part] = true;
			found = true;
		}
	}

	return found;
}

/* Returns whether the checks offer any fix for the new panel. */
static bool find_fixes(const struct overlay_result *result, struct overlay_corrections *corrections)
{
	diag_for_each(&result->diags, diag) {
		/* The edit of a note is optional, but a needless start delay never helps. */
		bool is_wanted = diag->severity != DIAG_NOTE ||
				 !strcmp(diag->id, "vcc-start-delay");

		if (diag->edits && is_wanted && diag->panel == result->panel)
			overlay_copy_diag(&corrections->fixes, diag);
	}

	return corrections->fixes.first;
}

/*
 * Proposes the panel without the parts that are marked in @left_out. Only the edited tree shows
 * which pads need a pin group and which fixes the checks ask for, so the proposal is made again
 * with each of those.
 */
static struct overlay_result try_proposal(const struct overlay_request *request,
					  const bool *left_out)
{
	struct overlay_corrections *corrections = arena_alloc(sizeof(*corrections));
	struct overlay_result result;

	memcpy(corrections->left_out, left_out, sizeof(corrections->left_out));
	result = apply_proposal(request, corrections);

	if (result.board && find_unmuxed_pads(&result, corrections))
		result = apply_proposal(request, corrections);
	if (!result.board)
		return result;

	overlay_run_checks(&result);
	if (!find_fixes(&result, corrections))
		return result;

	result = apply_proposal(request, corrections);
	if (result.board)
		overlay_run_checks(&result);

	return result;
}

static bool may_come_from_part(const struct diag *diag)
{
	return diag->severity != DIAG_NOTE && glob_matches(diag->id, INHERITED_PART_IDS);
}

static unsigned int count_part_findings(const struct overlay_result *result)
{
	unsigned int count = 0;

	diag_for_each(&result->diags, diag)
		if (may_come_from_part(diag))
			count++;

	return count;
}

/* Says that a part is left out, and gives a finding that it caused as the reason. */
static void note_left_out(struct diag_list *notes, enum panel_part part,
			  const struct overlay_result *with, const struct overlay_result *without)
{
	struct finding_set remaining = finding_set_of(&without->diags);

	diag_note(notes, without->overlay->panel, "%s is not taken over", overlay_part_name(part));

	diag_for_each(&with->diags, diag) {
		if (!may_come_from_part(diag) || finding_set_has(&remaining, diag))
			continue;

		diag_explain(notes, "With it, %s.", diag->text);
		if (diag->reason)
			diag_explain(notes, "%s", diag->reason);
		return;
	}
}

struct overlay_result overlay_judge(const struct overlay_request *request)
{
	struct diag_list notes = { .id = "left-out" };
	bool left_out[PART_COUNT] = {};
	struct overlay_result best = try_proposal(request, left_out);

	/* A part of the old panel is left out if the result has fewer findings without it. */
	for (int part = 0; part < PART_COUNT && count_part_findings(&best); part++) {
		struct overlay_result without;

		if (!best.overlay->inherited[part])
			continue;

		left_out[part] = true;
		without = try_proposal(request, left_out);
		if (without.board && count_part_findings(&without) < count_part_findings(&best)) {
			note_left_out(&notes, part, &best, &without);
			best = without;
		} else {
			left_out[part] = false;
		}
	}

	diag_for_each(&notes, note)
		overlay_copy_diag(&best.overlay->notes, note);
	if (best.board)
		diag_drop(&best.diags, request->args->ignore);

	return best;
}
