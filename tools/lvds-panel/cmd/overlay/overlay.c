// SPDX-License-Identifier: GPL-2.0-only
/* The overlay command: put our panel in the place of the tree's own. */

#include <sys/stat.h>
#include <unistd.h>

#include "overlay.h"

#define AGAIN "Make it again after each kernel upgrade, as it fits this build of the tree only."

static const char *free_suffix(const struct dt_tree *tree, unsigned int rank)
{
	for (;; rank++) {
		const char *suffix = rank ? arena_printf("%u", rank + 1) : "";

		if (!dt_child(tree->nodes, arena_printf(GENERATED_PANEL "%s", suffix)) &&
		    !dt_child(tree->nodes, arena_printf("regulator-monitor%s-vcc", suffix)))
			return suffix;
	}
}

static void add_panel(struct overlay *overlay)
{
	const struct lvds_output *output = overlay->output;
	const char *second = output->type->panel_compatible;
	u32 rotation = dt_u32(output->panel, "rotation", 0, 1);

	strbuf_printf(&overlay->panel, "compatible = \"%s\"%s;\ndata-mapping = \"%s\";\n",
		      output->id->compatible, second ? arena_printf(", \"%s\"", second) : "",
		      monitor_lvds_mapping(output->desc));
	if (rotation % 90 == 0 && rotation < 360)
		strbuf_printf(&overlay->panel, "rotation = <%u>;\n", rotation);

	if (output->panel)
		overlay_disable(overlay, output->panel,
				"the old panel, which an overlay cannot delete");
	overlay_add_pin_groups(overlay, &overlay->pins, output->panel);

	overlay_find_backlight(overlay);
	overlay_add_power(overlay);
	overlay_add_backlight(overlay);
	if (overlay->pins.length)
		strbuf_printf(&overlay->panel, "pinctrl-names = \"default\";\npinctrl-0 = %s;\n",
			      overlay->pins.text);
}

/* A second link may move the panel to another channel. */
static const struct lvds_output *prepare_links(struct overlay *overlay)
{
	const struct lvds_output *output = overlay->output;
	const struct output_query query = { &hw_table, output->id, .replacing = true };
	const struct dt_node *channel = output->channel;

	if (output->type->prepare_links)
		channel = output->type->prepare_links(overlay->diags, output);
	if (channel != output->channel)
		overlay->output = output_parse(&query, channel, NULL, output->panel);

	return overlay->output;
}

/* With only one of Rockchip's two, the panel and the HDMI would have to take turns. */
static void enable_all_sources(struct overlay *overlay)
{
	const struct dt_node *port = dt_port(overlay->output->channel, 0);

	if (!port || !dt_is_compatible(overlay->output->source, "rockchip,*"))
		return;

	dt_for_each_child(port, endpoint) {
		const struct dt_node *source = dt_device(dt_phandle(endpoint, "remote-endpoint"));

		if (dt_disabled_by(endpoint) == endpoint)
			continue;

		overlay_enable(overlay, source, "the picture");
		overlay_enable(overlay, dt_phandle(source, "iommus"), "the picture");
	}
}

static void set_up_host(struct overlay *overlay)
{
	const struct lvds_output *output = prepare_links(overlay);

	check_output(overlay->diags, output);
	if (dt_is_within(output->panel, output_rival(output)))
		overlay->board.status[output_rival(output) - output->channel->tree->nodes] =
			STATUS_DISABLED;
	if (!output_can_work(output) || output->desc->links > output->type->max_links)
		return;

	for (const struct output_need *need = output_needs(output); need->user; need++)
		overlay_enable(overlay, need->node, "the picture");

	if (!output->endpoint || !output->panel)
		enable_all_sources(overlay);

	overlay_add_timing(overlay);
	overlay_add_links(overlay);

	diag_for_each(overlay->diags, diag) {
		for (const struct dt_edit *edit = diag->edits; edit; edit = edit->next) {
			if (edit->removes && !edit->value) {
				diag->severity = DIAG_FATAL;
				diag->advice =
					arena_printf("an overlay cannot delete a property; first run: fdtput -d board.dtb %s %s",
						     quote_shell(dt_path(edit->node)),
						     edit->property);
			}
		}
	}
}

static void print_wiring(const struct overlay *overlay)
{
	fprintf(stderr, "Wire the %s:\n%s\n", overlay->output->desc->model, overlay->wiring.text);

	diag_for_each(overlay->diags, diag)
		if (diag->severity == DIAG_NOTE)
			diag_print(stderr, diag);
}

static void print_steps(const char *path, bool fits_one_blob)
{
	struct stat info;
	const char *blob = !stat(path, &info) && S_ISREG(info.st_mode) ? path : "board.dtb";

	fprintf(stderr,
		"Compile, apply and check it:\n"
		"  dtc -@ -q -I dts -O dtb -o panel.dtbo panel.dtso\n"
		"  fdtoverlay -i %s -o merged.dtb panel.dtbo\n"
		"  lvds-panel check merged.dtb\n",
		strcmp(path, DT_RUNNING) ? quote_terminal(quote_shell(blob)) : "/sys/firmware/fdt");

	if (!fits_one_blob)
		fputs("Then have the bootloader apply panel.dtbo to the board's tree, and reboot.\n",
		      stderr);
	else if (strcmp(path, DT_RUNNING))
		fputs("Then boot merged.dtb in place of the board's tree. " AGAIN "\n", stderr);
	else
		print_line(stderr,
			   "That is only a trial, with the bootloader's changes in it. To boot it, run this command on the board's .dtb file, with --output. %s",
			   AGAIN);
}

static void refuse_unknown(struct diag_list *diags, const struct lvds_output *output)
{
	if (output->type->instead)
		diag_fatal(diags, output->transmitter, output->type->instead,
			   "the %s is not supported", output->type->name);
	else
		diag_fatal(diags, output->transmitter,
			   "if it sends LVDS, write the panel's node as the manual's device tree page shows",
			   "is an unknown host (\"%s\"), so there is no LVDS panel to replace on a known one",
			   dt_string(output->transmitter, "compatible") ?: "");
}

/* Takes the file off the front of @words, if it is there. */
static const char *take_path(char ***words)
{
	char **all = *words;
	bool is_file = !access(all[0], F_OK) || glob_matches(all[0], "- */* *.dt*");

	if (panel_find(join_words(all)))
		return DT_RUNNING;
	if (all[1] && (is_file || panel_find(join_words(all + 1))))
		return *(*words)++;
	if (is_file)
		bad_input("overlay needs a PANEL after %s; 'lvds-panel list' has them", all[0]);

	return DT_RUNNING;
}

enum status cmd_overlay(const struct arguments *args)
{
	char **words = args->words;
	const char *path = take_path(&words);
	const struct output_query query = { &hw_table, panel_by_name(join_words(words)), true };
	const struct dt_tree *tree = dt_load_one(path);
	struct diag_list diags = {};
	struct overlay overlay = { board_of(&hw_table, tree), .diags = &diags };
	enum status status = STATUS_FINE;
	unsigned int rank = 0;
	const char *source;
	bool fits_one_blob;

	check_require_ids(args->ignore);
	if (args->output)
		merge_check_paths(path, args->output);

	overlay.options = overlay_read_options(&overlay.board, args);
	overlay.output = output_pick(&query, tree, args->replace, &rank);
	if (!overlay.output)
		return STATUS_FINDING;

	overlay.suffix = free_suffix(tree, rank);
	if (output_is_known(overlay.output)) {
		add_panel(&overlay);
		set_up_host(&overlay);
		overlay_check_pins(&overlay);
	} else {
		refuse_unknown(&diags, overlay.output);
	}

	source = diag_print_fatal(&diags) ? NULL : overlay_source(&overlay, &fits_one_blob);
	if (args->output && source)
		status = merge_and_write(tree, source, args);
	if (!source || status != STATUS_FINE)
		return STATUS_FINDING;

	fputs(source, stdout);
	fflush(stdout);
	print_wiring(&overlay);
	if (args->output)
		print_line(stderr, "Wrote %s; boot it in place of the board's tree. " AGAIN,
			   args->output);
	else
		print_steps(path, fits_one_blob);

	return STATUS_FINE;
}
