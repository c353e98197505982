// SPDX-License-Identifier: GPL-2.0-only
/* Find the panels of a tree, and put each through every check. */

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

	*panel = (struct panel_check){ board, node, query.id, query.id->data,
				       output_of_panel(&query, node) };
	read_modes(panel);

	panel->real.timing = *panel->modes;
	if (panel->output && !panel->output->type->cannot)
		panel->real = output_predict(panel->output, panel->modes);

	/* The waterfall rule divides by it. */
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
	if (check->stage == STAGE_OUTPUT && output->type->cannot)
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
	bool all_well = is_running;

	diags->panel = panel->node;

	for_each_check(check) {
		diags->id = check->id;
		if (check->panel)
			check->panel(diags, panel);
		if (check->output && panel->output)
			run_output_check(diags, check, panel->output);
		if (check->running && all_well)
			all_well = check->running(diags, panel);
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

struct section *report_add_tree(struct report *report, const struct dt_tree *tree, bool is_running)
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

		report->panels++;
		section = add_section(report);
		section->panel = read_panel(board, node);
		run_node_checks(&section->diags, node);
		run_panel_checks(&section->diags, section->panel, is_running);
	}

	run_tree_checks(&section->diags, tree);

	return first;
}

struct diag_list check_run(const struct dt_tree *tree, const char *const *ignore)
{
	struct diag_list all = {};
	struct report report = {};

	report_add_tree(&report, tree, false);

	for (struct section *section = report.first; section; section = section->next) {
		if (!section->diags.first)
			continue;

		if (all.first)
			all.newest->next = section->diags.first;
		else
			all.first = section->diags.first;
		all.newest = section->diags.newest;
	}

	diag_drop(&all, ignore);

	return all;
}
