// SPDX-License-Identifier: GPL-2.0-only
/* Print check's report. */

#include "report.h"

#define for_each_section(report, each) \
	for (const struct section *each = (report)->first; each; each = each->next)

static void print_panel(const struct panel_check *panel)
{
	const struct lvds_output *output = panel->output;
	const struct clock_rates *rates = &panel->real.rates;
	struct strbuf line = {};

	if (output)
		strbuf_printf(&line, "%s %s: %s, %s, ", output->type->name,
			      dt_path(output->channel), format_count(output->links, "link"),
			      output->mapping);
	else
		strbuf_printf(&line, "no host: ");

	strbuf_printf(&line, "%s%s", rates->pixel_hz ? "" : "asks for ",
		      format_mhz(panel->real.timing.clock_hz));
	if (clock_is_out_of_step(rates, panel->desc->links))
		strbuf_printf(&line, " (bit clock %s)", format_mhz(rates->bit_hz));

	print_line(stdout, "panel %s: %s on %s, %.2f Hz", dt_path(panel->node), panel->desc->model,
		   line.text, panel->frame_millihz / 1e3);
}

void report_print_text(const struct report *report)
{
	for_each_section(report, section) {
		if (section->model)
			print_line(stdout, "blob %u: %s", section->blob, section->model);
		if (section->panel)
			print_panel(section->panel);
		diag_for_each(&section->diags, diag)
			diag_print(diag);
	}

	print_line(stdout, "%s checked, %s", format_count(report->panels, "panel"),
		   format_count(report->findings, "finding"));
}

static const char *panel_json(const struct section *section)
{
	const struct panel_check *panel = section->panel;
	const struct lvds_output *output = panel->output;
	struct strbuf json = {};

	strbuf_printf(&json, "{\"blob\": %u, \"node\": %s, \"model\": %s, \"host\": %s, ",
		      section->blob, quote_json(dt_path(panel->node)),
		      quote_json(panel->desc->model),
		      quote_json(output ? output->type->name : NULL));
	strbuf_printf(&json, "\"host_node\": %s, \"links\": %s, \"mapping\": %s, ",
		      quote_json(output ? dt_path(output->channel) : NULL),
		      output ? arena_printf("%u", output->links) : "null",
		      quote_json(output ? output->mapping : NULL));
	strbuf_printf(&json, "\"clock_hz\": %u, \"clock_known\": %s, \"refresh_hz\": %.3f}",
		      panel->real.timing.clock_hz, panel->real.rates.pixel_hz ? "true" : "false",
		      panel->frame_millihz / 1e3);

	return json.text;
}

static void print_array(const char *name, const struct strbuf *items)
{
	printf("  \"%s\": [%s],\n", name,
	       items->length ? arena_printf("\n    %s\n  ", items->text) : "");
}

void report_print_json(const struct report *report)
{
	struct strbuf panels = {}, diags = {};

	for_each_section(report, section) {
		if (section->panel)
			strbuf_join(&panels, ",\n    ", panel_json(section));
		diag_for_each(&section->diags, diag)
			strbuf_join(&diags, ",\n    ",
				    arena_printf("{\"blob\": %u, %s}", section->blob,
						 diag_json(diag)));
	}

	puts("{");
	print_array("panels", &panels);
	print_array("diagnostics", &diags);
	printf("  \"findings\": %u\n}\n", report->findings);
}
