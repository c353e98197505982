// SPDX-License-Identifier: GPL-2.0-only
/* Print check's report. */

#include "report.h"

#define for_each_section(report, each) \
	for (const struct section *each = (report)->first; each; each = each->next)

static void print_panel(FILE *stream, const struct panel_check *panel)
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

	print_line(stream, "panel %s: %s on %s, %.2f Hz", dt_path(panel->node), panel->desc->model,
		   line.text, panel->frame_millihz / 1e3);
}

/* What "0 findings" does not vouch for, or NULL */
static const char *not_checked(const struct panel_check *panel)
{
	if (!panel || !panel->output)
		return NULL;
	if (!output_is_known(panel->output))
		return "host";

	return panel->real.rates.pixel_hz || panel->real.fault || !output_can_work(panel->output) ?
		       NULL :
		       "clock";
}

void report_print_text(FILE *stream, const struct report *report)
{
	struct strbuf unchecked = {};

	for_each_section(report, section) {
		if (section->model)
			print_line(stream, "blob %u: %s", section->blob, section->model);
		if (not_checked(section->panel))
			strbuf_join(&unchecked, ", ",
				    arena_printf("the %s of %s", not_checked(section->panel),
						 dt_path(section->panel->node)));
		if (section->panel)
			print_panel(stream, section->panel);
		diag_for_each(&section->diags, diag)
			diag_print(stream, diag);
	}

	print_line(stream, "%s checked, %s%s%s", format_count(report->panels, "panel"),
		   format_count(report->findings, "finding"),
		   unchecked.length ? "; not checked: " : "", strbuf_text(&unchecked));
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
	struct strbuf panels = {}, diags = {}, unchecked = {};

	for_each_section(report, section) {
		if (not_checked(section->panel))
			strbuf_join(&unchecked, ",\n    ",
				    arena_printf("{\"blob\": %u, \"node\": %s, \"what\": \"%s\"}",
						 section->blob,
						 quote_json(dt_path(section->panel->node)),
						 not_checked(section->panel)));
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
	print_array("not_checked", &unchecked);
	printf("  \"findings\": %u\n}\n", report->findings);
}
