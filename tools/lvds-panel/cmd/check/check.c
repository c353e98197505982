// SPDX-License-Identifier: GPL-2.0-only
/* The check command: find the panels of a tree, and put each through every check. */

#include "report.h"

#define MAX_PANELS 256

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

static void collect(struct report *report, const struct dt_tree *tree, const char *path,
		    bool is_running)
{
	struct section *section = report->newest;
	struct board *board = arena_alloc(sizeof(*board));
	unsigned int panels = 0;

	*board = board_of(&hw_table, tree);

	dt_for_each_node(tree, node) {
		bool ours = panel_of_node(node) && !dt_disabled_by(node);

		if (ours && ++panels > MAX_PANELS)
			bad_input("%s has more than the limit of %d panels", dt_input_name(path),
				  MAX_PANELS);
		if (ours) {
			section = add_section(report);
			section->panel = read_panel(board, node);
		}
		if (dt_has(node, "compatible"))
			check_node(&section->diags, node);
		if (ours)
			check_panel(&section->diags, section->panel);
		if (ours && is_running)
			check_running(&section->diags, section->panel);
	}

	check_tree(&section->diags, tree);
	report->panels += panels;
}

static void drop_ignored(struct diag_list *diags, const char *id)
{
	for (struct diag **link = &diags->first; *link;)
		if (!strcmp((*link)->id, id))
			*link = (*link)->next;
		else
			link = &(*link)->next;
}

enum status check_blobs(const struct dt_blob *first, const char *path, const struct arguments *args,
			FILE *stream)
{
	struct report report = {};

	for (const struct dt_blob *blob = first; blob; blob = blob->next) {
		const struct dt_tree *tree = dt_index(blob->fdt, path);
		const char *model = dt_string(tree->nodes, "model") ?: "no model";

		report.blobs++;
		add_section(&report)->model = first->next ? model : NULL;
		collect(&report, tree, path, !args->words[0]);
	}

	for (struct section *section = report.first; section; section = section->next) {
		for (const char **id = args->ignore; *id; id++)
			drop_ignored(&section->diags, *id);
		report.findings += diag_count_findings(&section->diags);
	}

	if (args->json)
		report_print_json(&report);
	else
		report_print_text(stream, &report);

	return report.findings ? STATUS_FINDING : STATUS_FINE;
}

enum status cmd_check(const struct arguments *args)
{
	const char *path = args->words[0] ?: DT_RUNNING;

	check_require_ids(args->ignore);

	return check_blobs(dt_load_blobs(path), path, args, stdout);
}
