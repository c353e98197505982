// SPDX-License-Identifier: GPL-2.0-only
/* The check command. */

#include "report.h"

static void require_id(const char *id)
{
	const char *nearest = check_first()->id;

	for_each_check(check) {
		if (!strcmp(id, check->id))
			return;
		if (edit_distance(id, check->id) < edit_distance(id, nearest))
			nearest = check->id;
	}

	fail("unknown-id",
	     arena_printf("The nearest is '%s'. The man page lists all ids.", nearest),
	     "--ignore is '%s', which is not the id of a check", id);
}

void check_require_ids(const char *const *ids)
{
	while (*ids)
		require_id(*ids++);
}

enum status cmd_check(const struct arguments *args)
{
	const char *path = args->words[0] ? args->words[0] : DT_RUNNING;
	struct report report = {
		.ignore = args->ignore,
		.is_running = !args->words[0],
	};
	const struct dt_blob *first;

	check_require_ids(args->ignore);
	first = load_blobs(path);

	for (const struct dt_blob *blob = first; blob; blob = blob->next) {
		const struct dt_tree *tree = index_blob(blob->fdt, path);
		const char *model = dt_string(tree->nodes, "model");
		struct section *heading;

		heading = report_add_tree(&report, tree);

		/* The blobs of a file that has several are told apart by their models. */
		if (first->next)
			heading->model = model ? model : "no model";
	}

	if (args->json)
		report_print_json(&report);
	else
		report_print_text(&report);

	return report.findings ? STATUS_FINDING : STATUS_FINE;
}
