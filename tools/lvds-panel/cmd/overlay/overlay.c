// SPDX-License-Identifier: GPL-2.0-only
/* The overlay command: put our panel in the place of the tree's own. */

#include <sys/stat.h>
#include <unistd.h>

#include "overlay.h"

static const char *free_suffix(const struct dt_tree *tree, unsigned int rank)
{
	for (;; rank++) {
		const char *suffix = rank ? arena_printf("%u", rank + 1) : "";

		if (!dt_child(tree->nodes, arena_printf("panel-monitor%s", suffix)) &&
		    !dt_child(tree->nodes, arena_printf("regulator-monitor%s-vcc", suffix)))
			return suffix;
	}
}

static void add_timing(struct overlay *overlay)
{
	const struct lvds_output *output = overlay->output;
	const struct dt_node *old = dt_child(output->panel, "panel-timing");
	const char *edge = "";
	struct clock_plan plan;

	if (!plan_clock(output, 60000, true, &plan)) {
		plan_refuse(overlay->diags, output, NULL);
		return;
	}

	/* The edge on which an encoder samples is the board's. */
	if (output->type->mapping == MAPPING_WIRED && dt_has(old, "pixelclk-active"))
		edge = arena_printf("\npixelclk-active = <%u>;",
				    !!dt_u32(old, "pixelclk-active", 0, 0));

	strbuf_printf(&overlay->panel, "\n%s\npanel-timing {%s%s\n};\n",
		      quote_dts_comment(arena_printf("%.2f Hz at %s",
						     monitor_lvds_frame_millihz(&plan.timing) / 1e3,
						     format_mhz(plan.timing.clock_hz))),
		      timing_source(&plan.timing, "\n"), edge);
	plan_adopt(overlay->diags, output, &plan);
}

static void add_panel(struct overlay *overlay, const struct line_use *vcc, bool low)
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
	overlay_add_pin_groups(&overlay->pins, output->panel);

	overlay_find_backlight(overlay);
	overlay_add_power(overlay, vcc, low);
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

static void set_up_host(struct overlay *overlay)
{
	const struct lvds_output *output = prepare_links(overlay);

	check_output(overlay->diags, output);
	if (output->type->cannot || output->desc->links > output->type->max_links)
		return;

	for (const struct output_need *need = output_needs(output); need->user; need++)
		overlay_enable(overlay, need->node, "the picture");

	add_timing(overlay);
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

static void print_advice(const struct overlay *overlay, const char *path)
{
	struct stat info;
	const char *blob = !strcmp(path, DT_RUNNING)		       ? "/sys/firmware/fdt" :
			   !stat(path, &info) && S_ISREG(info.st_mode) ? path :
									 "board.dtb";

	fprintf(stderr, "Wire the %s:\n%s\n", overlay->output->desc->model, overlay->wiring.text);

	diag_for_each(overlay->diags, diag)
		if (diag->severity == DIAG_NOTE)
			print_line(stderr, "note: %s: %s", dt_path(diag->node), diag->text);

	fprintf(stderr,
		"Compile, apply and check it:\n"
		"  dtc -@ -q -I dts -O dtb -o panel.dtbo panel.dtso\n"
		"  fdtoverlay -i %s -o merged.dtb panel.dtbo\n"
		"  lvds-panel check merged.dtb\n"
		"Then have the bootloader apply panel.dtbo to the board's tree, and reboot.\n",
		quote_terminal(quote_shell(blob)));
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
	struct diag_list diags = {};
	struct overlay overlay = { .tree = dt_load_one(path), .diags = &diags };
	struct line_use vcc = {};
	const char *source;
	unsigned int rank;
	bool low = false;

	if (args->vcc_gpio)
		vcc = parse_vcc_gpio(overlay.tree, args->vcc_gpio, &low);

	overlay.output = output_pick(&query, overlay.tree, args->replace, &rank);
	if (!overlay.output)
		return STATUS_FINDING;

	overlay.disabled = arena_alloc(overlay.tree->count);
	overlay.suffix = free_suffix(overlay.tree, rank);
	if (output_is_known(overlay.output)) {
		add_panel(&overlay, &vcc, low);
		set_up_host(&overlay);
	} else {
		diag_fatal(&diags, overlay.output->transmitter,
			   "if it sends LVDS, write the panel's node as the manual's device tree page shows",
			   "is an unknown host (\"%s\"), so there is no LVDS panel to replace on a known one",
			   dt_string(overlay.output->transmitter, "compatible") ?: "");
	}

	source = diag_print_fatal(&diags) ? NULL : overlay_source(&overlay);
	if (!source)
		return STATUS_FINDING;

	fputs(source, stdout);
	fflush(stdout);
	print_advice(&overlay, path);

	return STATUS_FINE;
}
