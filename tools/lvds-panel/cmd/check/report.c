// SPDX-License-Identifier: GPL-2.0-only
/* Printing the report of the check command, as text or as JSON. */

#include "report.h"

#define JSON_SEPARATOR ",\n    "

/* Returns what "0 findings" does not cover for this panel: "host", "clock" or NULL. */
static const char *not_checked(const struct panel_check *panel)
{
	if (!panel || !panel->output)
		return NULL;
	if (!output_is_known(panel->output))
		return "host";
	if (panel->real.rates.pixel_hz)
		return NULL;

	/* The clock is not known, but a finding already says that it cannot work. */
	if (panel->real.fault || !output_can_work(panel->output))
		return NULL;

	return "clock";
}

static void print_panel(const struct panel_check *panel)
{
	const struct lvds_output *output = panel->output;
	const struct clock_rates *rates = &panel->real.rates;
	struct strbuf signal = {};

	if (output)
		strbuf_printf(&signal, "%s %s: %s, %s, ", output->type->name,
			      diag_name(output->channel), format_count(output->links, "link"),
			      output->mapping);
	else
		strbuf_printf(&signal, "no transmitter: ");

	if (!rates->pixel_hz)
		strbuf_printf(&signal, "asks for ");
	strbuf_printf(&signal, "%s", format_mhz(panel->real.timing.clock_hz));
	if (clock_is_out_of_step(rates, panel->desc->links))
		strbuf_printf(&signal, " (bit clock %s)", format_mhz(rates->bit_hz));

	print_line(stdout, "panel %s: %s on %s, %.2f Hz", diag_name(panel->node),
		   panel->desc->model, signal.text, panel->frame_millihz / 1e3);
}

/* Scripts read this line, so its form does not change. */
static void print_last_line(const struct report *report)
{
	struct strbuf unchecked = {};

	for_each_section(report, section) {
		const char *what = not_checked(section->panel);

		if (what)
			strbuf_join(&unchecked, ", ",
				    arena_printf("the %s of %s", what,
						 dt_path(section->panel->node)));
	}

	print_line(stdout, "%s checked, %s%s%s", format_count(report->panels, "panel"),
		   format_count(report->findings, "finding"),
		   unchecked.length ? "; not checked: " : "", strbuf_text(&unchecked));
}

void report_print_text(const struct report *report)
{
	for_each_section(report, section) {
		if (section->model)
			print_line(stdout, "blob %u: %s", section->blob, section->model);
		if (section->panel)
			print_panel(section->panel);
		diag_for_each(&section->diags, diag)
			diag_print(stdout, diag);
	}

	print_last_line(report);
}

static const char *output_json(const struct lvds_output *output)
{
	if (!output)
		return "\"host\": null, \"host_node\": null, \"links\": null, \"mapping\": null";

	return arena_printf("\"host\": %s, \"host_node\": %s, \"links\": %u, \"mapping\": %s",
			    quote_json(output->type->name), quote_json(dt_path(output->channel)),
			    output->links, quote_json(output->mapping));
}

static const char *panel_json(const struct section *section)
{
	const struct panel_check *panel = section->panel;
	struct strbuf json = {};

	strbuf_printf(&json, "{\"blob\": %u, \"node\": %s, \"model\": %s, %s, ", section->blob,
		      quote_json(dt_path(panel->node)), quote_json(panel->desc->model),
		      output_json(panel->output));
	strbuf_printf(&json, "\"clock_hz\": %u, \"clock_known\": %s, \"refresh_hz\": %.3f}",
		      panel->real.timing.clock_hz, panel->real.rates.pixel_hz ? "true" : "false",
		      panel->frame_millihz / 1e3);

	return json.text;
}

static const char *not_checked_json(const struct section *section)
{
	return arena_printf("{\"blob\": %u, \"node\": %s, \"what\": \"%s\"}", section->blob,
			    quote_json(dt_path(section->panel->node)), not_checked(section->panel));
}

static void print_array(const char *name, const struct strbuf *items)
{
	if (items->length)
		printf("  \"%s\": [\n    %s\n  ],\n", name, items->text);
	else
		printf("  \"%s\": [],\n", name);
}

void report_print_json(const struct report *report)
{
	struct strbuf panels = {}, diags = {}, unchecked = {};

	for_each_section(report, section) {
		if (section->panel)
			strbuf_join(&panels, JSON_SEPARATOR, panel_json(section));
		if (not_checked(section->panel))
			strbuf_join(&unchecked, JSON_SEPARATOR, not_checked_json(section));
		diag_for_each(&section->diags, diag)
			strbuf_join(&diags, JSON_SEPARATOR,
				    arena_printf("{\"blob\": %u, %s}", section->blob,
						 diag_json(diag)));
	}

	puts("{");
	print_array("panels", &panels);
	print_array("diagnostics", &diags);
	print_array("not_checked", &unchecked);
	printf("  \"findings\": %u\n}\n", report->findings);
}
