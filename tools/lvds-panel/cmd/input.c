// SPDX-License-Identifier: GPL-2.0-only
/* Find the tree, the panel and the output that the command line names. Bad input is fatal. */

#include <unistd.h>

#include "check/run.h"

/* The time for the checks grows with the square of the number of panels. */
#define MAX_PANELS 256

struct dt_blob *load_blobs(const char *path)
{
	struct error error = {};
	struct dt_blob *blobs = dt_read_blobs(path, &error);

	if (!blobs)
		exit_with_error(&error);

	return blobs;
}

static void require_few_panels(const struct dt_tree *tree, const char *path)
{
	unsigned int panels = 0;

	dt_for_each_node(tree, node)
		if (!dt_disabled_by(node) && panel_of_node(node))
			panels++;

	if (panels > MAX_PANELS)
		fail("tree-limit", NULL, "%s has more than the limit of %d panels",
		     dt_input_name(path), MAX_PANELS);
}

const struct dt_tree *index_blob(void *fdt, const char *path)
{
	struct error error = {};
	const struct dt_tree *tree = dt_tree_from_blob(fdt, dt_input_name(path), &error);

	if (!tree)
		exit_with_error(&error);

	require_few_panels(tree, path);

	return tree;
}

const struct dt_tree *load_tree(const char *path)
{
	struct dt_blob *blob = load_blobs(path);

	if (blob->next)
		fail("input-several-blobs", "Give the one blob that the board boots.",
		     "%s holds several blobs", dt_input_name(path));

	return index_blob(blob->fdt, path);
}

static const char *known_panels(void)
{
	struct strbuf list = {};

	strbuf_printf(&list, "The driver has these panels:");
	for_each_panel(id) {
		const struct monitor_lvds_desc *desc = id->data;

		strbuf_printf(&list, "\n  %-13s %s", desc->model, id->compatible);
	}

	return list.text;
}

const struct of_device_id *panel_by_name(const char *name)
{
	const struct of_device_id *id = panel_find(plain_ascii(name));
	const struct monitor_lvds_desc *sibling;

	if (id)
		return id;

	id = panel_sibling(plain_ascii(name));
	if (!id)
		fail("panel-unknown",
		     arena_printf("%s\nTo add another, see " ADDING_A_PANEL ".", known_panels()),
		     "unknown panel '%s'", name);

	sibling = id->data;
	fail("panel-sibling",
	     arena_printf("Its limits may differ, so add it from its own datasheet, as %s describes.\n%s",
			  ADDING_A_PANEL, known_panels()),
	     "%s is not the same product as the driver's %s", name, sibling->model);
}

static bool names_panel(char *const *words)
{
	return panel_find(plain_ascii(join_words(words)));
}

/* A panel's name may be several words, and the file is optional, so @words[0] can be either. */
static bool starts_with_file(char *const *words)
{
	/* panel_find() ignores punctuation and revisions, so it could skip over such a word. */
	if (glob_matches(words[0], "- . .. */* *.dt*"))
		return true;
	if (names_panel(words))
		return false;

	return !access(words[0], F_OK) || names_panel(words + 1);
}

const char *take_input_path(char ***words)
{
	const char *first = (*words)[0];

	if (!starts_with_file(*words))
		return DT_RUNNING;

	(*words)++;
	if (!**words)
		fail("usage", "Run 'lvds-panel list' to see the panels.",
		     "a PANEL must follow the file %s", first);

	return first;
}

struct output_choice select_output(const struct dt_tree *tree, const struct of_device_id *id,
				   const char *name)
{
	const struct output_query query = { .hw = &hw_table, .id = id, .replacing = true };
	struct diag_list diags = {};
	struct output_choice choice;
	struct error error = {};

	choice = output_choose(&diags, &query, tree, name, &error);
	if (error.id)
		exit_with_error(&error);

	diag_for_each(&diags, diag)
		diag_print_error(diag);

	return choice;
}
