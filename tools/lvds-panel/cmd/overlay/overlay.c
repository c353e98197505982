// SPDX-License-Identifier: GPL-2.0-only
/* The overlay command: connect one of our panels to an LVDS output of a board's tree. */

#include "overlay.h"

/* @rank is the place of the output among those of the tree, counted from 0. */
static const char *find_free_suffix(const struct dt_tree *tree, unsigned int rank)
{
	for (;; rank++) {
		const char *suffix = rank ? arena_printf("%u", rank + 1) : "";

		if (!dt_child(tree->nodes, arena_printf(GENERATED_PANEL "%s", suffix)) &&
		    !dt_child(tree->nodes, arena_printf("regulator-monitor%s-vcc", suffix)))
			return suffix;
	}
}

static void require_symbols(const struct dt_tree *tree, const char *path)
{
	if (tree->symbols)
		return;

	fail("no-symbols",
	     "Build the blob with symbols. In the kernel's tree, that is:\n  make DTC_FLAGS=-@ dtbs",
	     "--dtsi needs the board's labels, and %s has none", dt_input_name(path));
}

enum status cmd_overlay(const struct arguments *args)
{
	char **words = args->words;
	const char *path = take_input_path(&words);
	const struct of_device_id *id = panel_by_name(join_words(words));
	const struct dt_tree *tree = load_tree(path);
	const struct board board = board_of(&hw_table, tree);
	struct overlay_request request = { .args = args, .path = path, .board = &board };
	struct overlay_result result;
	struct output_choice choice;

	check_require_ids(args->ignore);
	if (args->output)
		output_file_check(path, tree, args->output);
	if (args->dtsi)
		require_symbols(tree, path);

	overlay_read_options(&request);
	choice = select_output(tree, id, args->replace);
	if (!choice.output)
		return STATUS_FINDING;

	request.output = choice.output;
	request.suffix = find_free_suffix(tree, choice.rank);
	result = overlay_judge(&request);
	if (diag_count_findings(&result.diags)) {
		overlay_print_refusal(&result);
		return STATUS_FINDING;
	}

	if (args->pwm_pad && !args->pwm && !result.overlay->inherited[PART_PWM])
		fail("usage", "Name the PWM with --pwm.",
		     "--pwm-pad is '%s', but the panel has no PWM", args->pwm_pad);

	if (args->output)
		output_file_write(args->output, result.board->tree->fdt);
	overlay_print(&result);

	return STATUS_FINE;
}
