// SPDX-License-Identifier: GPL-2.0-only
/* Finding the panels of a tree, and running every check on each. */

#include "report.h"

static struct section *add_section(struct report *report)
{
	struct section *section = arena_alloc(sizeof(*section));

	section->blob = report->blobs;
	if (report->first)
		report->newest->next = section;
	else
		report->first = section;
	report->newest = section;

	return section;
}

static const struct panel_check *read_panel(const struct board *board, const struct dt_node *node)
{
	const struct output_query query = { &hw_table, panel_of_node(node) };
	struct panel_check *panel = arena_alloc(sizeof(*panel));

	panel->board = board;
	panel->node = node;
	panel->id = query.id;
	panel->desc = query.id->data;
	panel->output = output_of_panel(&query, node);
	read_modes(panel);

	panel->real.timing = *panel->modes;
	if (panel->output && !panel->output->type->unsupported_reason)
		panel->real = output_predict(panel->output, panel->modes);

	/* monitor_lvds_check_waterfall() divides by the frame rate. */
	panel->frame_millihz = max(monitor_lvds_frame_millihz(&panel->real.timing), 1);

	return panel;
}

static void run_node_checks(struct diag_list *diags, const struct dt_node *node)
{
	for_each_check(check) {
		diags->id = check->id;
		if (check->node)
			check->node(diags, node);
	}
}

static void run_output_check(struct diag_list *diags, const struct check *check,
			     const struct lvds_output *output)
{
	if (check->stage == STAGE_OUTPUT && output->type->unsupported_reason)
		return;

	check->output(diags, output);
}

void check_output(struct diag_list *diags, const struct lvds_output *output)
{
	for_each_check(check) {
		diags->id = check->id;
		if (check->output)
			run_output_check(diags, check, output);
	}

	diags->id = NULL;
}

static void run_panel_checks(struct diag_list *diags, const struct panel_check *panel,
			     bool is_running)
{
	bool board_works = is_running;

	diags->panel = panel->node;

	for_each_check(check) {
		diags->id = check->id;
		if (check->panel)
			check->panel(diags, panel);
		if (check->output && panel->output)
			run_output_check(diags, check, panel->output);
		if (check->running && board_works)
			board_works = check->running(diags, panel);
	}

	diags->panel = NULL;
}

static void run_tree_checks(struct diag_list *diags, const struct dt_tree *tree)
{
	for_each_check(check) {
		diags->id = check->id;
		if (check->tree)
			check->tree(diags, tree);
	}
}

bool is_enabled_panel(const struct dt_node *node)
{
	return panel_of_node(node) && !dt_disabled_by(node);
}

/* Removes the diagnostics that --ignore names, and counts the findings that are left. */
static void finish_section(struct report *report, struct section *section)
{
	diag_drop(&section->diags, report->ignore);
	report->findings += diag_count_findings(&section->diags);
}

struct section *report_add_tree(struct report *report, const struct dt_tree *tree)
{
	struct board *board = arena_alloc(sizeof(*board));
	struct section *first, *section;

	*board = board_of(&hw_table, tree);
	report->blobs++;
	first = add_section(report);
	section = first;

	dt_for_each_node(tree, node) {
		if (!dt_has(node, "compatible"))
			continue;

		if (!is_enabled_panel(node)) {
			run_node_checks(&section->diags, node);
			continue;
		}

		finish_section(report, section);
		section = add_section(report);
		section->panel = read_panel(board, node);
		report->panels++;

		run_node_checks(&section->diags, node);
		run_panel_checks(&section->diags, section->panel, report->is_running);
	}

	/* The checks of the whole tree count the findings so far, without the ignored ones. */
	diag_drop(&section->diags, report->ignore);
	run_tree_checks(&section->diags, tree);
	finish_section(report, section);

	return first;
}

struct diag_list check_run(const struct dt_tree *tree, const char *const *ignore)
{
	struct report report = { .ignore = ignore };
	struct diag_list all = {};

	report_add_tree(&report, tree);

	for_each_section(&report, section) {
		if (!section->diags.first)
			continue;

		if (all.first)
			all.newest->next = section->diags.first;
		else
			all.first = section->diags.first;
		all.newest = section->diags.newest;
	}

	return all;
}
