// SPDX-License-Identifier: GPL-2.0-only
/* The timing command. */

#include "cmd.h"

static void explain_no_fit(const struct monitor_lvds_desc *desc, u32 clock_hz)
{
	struct monitor_lvds_range fits = panel_clock_range(desc);
	double smallest = desc->htotal.min * desc->vtotal.min;
	double largest = desc->htotal.max / 2 * 2 * desc->vtotal.max;

	fprintf(stderr, "No timing of the %s fits %s: ", desc->model, format_mhz(clock_hz));
	if (clock_hz > desc->clock_hz.max)
		fprintf(stderr, "its maximum clock is %s.\n", format_mhz(desc->clock_hz.max));
	else if (clock_hz < desc->clock_hz.min)
		fprintf(stderr, "its minimum clock is %s.\n", format_mhz(desc->clock_hz.min));
	else if (clock_hz < fits.min)
		fprintf(stderr,
			"the smallest totals give %.1f Hz, and its minimum frame rate is %u Hz.\n",
			clock_hz / smallest, desc->refresh_hz.min);
	else
		fprintf(stderr,
			"the largest totals give %.1f Hz, and its maximum frame rate is %u Hz.\n",
			clock_hz / largest, desc->refresh_hz.max);

	fprintf(stderr, "Clocks from %g to %s work%s; the typical one is %s.\n",
		howmany(fits.min, 1000) / 1e3, format_mhz(fits.max - fits.max % 1000),
		desc->links > 1 ? ", counting both links" : "", format_mhz(desc->modes->clock_hz));
}

static void print_node(const struct monitor_lvds_desc *desc,
		       const struct monitor_lvds_timing *timing, u32 wanted_millihz,
		       const char *bounds)
{
	u32 millihz = monitor_lvds_frame_millihz(timing);

	printf("panel-timing {%s\n};\n", timing_source(timing, "\n\t"));
	fflush(stdout);

	fprintf(stderr, "%s at %s: totals %ux%u, %.2f Hz", desc->model,
		format_mhz(timing->clock_hz), line_total(timing), frame_total(timing),
		millihz / 1e3);
	if (abs_diff(millihz, wanted_millihz) > 500)
		fprintf(stderr, ", the nearest to %g Hz that %s allow", wanted_millihz / 1e3,
			bounds);
	fputc('\n', stderr);
}

static enum status print_timing(const struct monitor_lvds_desc *desc, u32 clock_hz,
				u32 wanted_millihz)
{
	const struct timing_limits none = {};
	struct monitor_lvds_timing timing;

	if (!timing_fit(desc, &none, clock_hz, wanted_millihz, &timing)) {
		explain_no_fit(desc, clock_hz);
		return STATUS_FINDING;
	}

	print_node(desc, &timing, wanted_millihz, "its ranges");

	return STATUS_FINE;
}

void note_other_frame_rate(struct diag_list *notes, const struct lvds_output *output,
			   const struct monitor_lvds_timing *timing)
{
	const struct dt_node *other = plan_other_user(output, output->desc->modes->clock_hz);
	u32 millihz = monitor_lvds_frame_millihz(timing);

	if (!other || abs_diff(millihz, DEFAULT_MILLIHZ) <= 1000)
		return;

	notes->id = "frame-rate";
	diag_note(notes, output->transmitter, "the panel runs at %.0f Hz", millihz / 1e3);
	diag_explain(notes, "The clock for 60 Hz needs a PLL that %s may use too.",
		     diag_name(other));
	diag_advise(notes, "To use that PLL anyway, add --refresh 60.");
}

static enum status print_board_timing(const struct of_device_id *id, const char *path,
				      const char *replaced, u32 wanted_millihz,
				      enum plan_freedom freedom)
{
	const struct output_query query = { &hw_table, id, .replacing = true };
	struct diag_list host = {}, clock = {};
	unsigned int rank = 0;
	const struct lvds_output *output = output_pick(&query, load_tree(path), replaced, &rank);
	struct clock_plan plan;

	if (!output)
		return STATUS_FINDING;

	if (!output_is_known(output)) {
		print_error("%s is an unknown host, so its clocks are not known; give --clock",
			    dt_path(output->transmitter));
		return STATUS_FINDING;
	}

	check_output(&host, output);
	if (output_can_work(output) && !plan_clock(output, wanted_millihz, freedom, &plan))
		plan_refuse(&host, output, NULL);
	if (diag_print_fatal(&host))
		return STATUS_FINDING;

	print_node(output->desc, &plan.timing, wanted_millihz, "its ranges and this host");

	/* What else the tree needs is for check to say. */
	plan_adopt(&clock, output, &plan);
	diag_for_each(&clock, diag)
		if (diag->severity == DIAG_NOTE)
			print_line(stderr, "Note: %s", diag->text);
		else
			print_line(stderr, "For this clock, also %s", diag_fix(diag, NULL));

	return STATUS_FINE;
}

enum status cmd_timing(const struct arguments *args)
{
	const struct of_device_id *id = panel_by_name(join_words(args->words));
	u32 millihz = parse_thousandths("--refresh", args->refresh ?: "60", "Hz");

	if (!args->clock == !args->board)
		bad_input("timing needs either --clock RATE (as 74.25MHz) or --board FILE.dtb");

	if (args->board)
		return print_board_timing(id, args->board, args->replace, millihz,
					  args->refresh ? PLAN_RATE_FIRST : PLAN_SPARE_OTHERS);

	if (args->replace)
		bad_input("--replace names a node of the tree that --board gives");

	return print_timing(id->data, parse_clock(args->clock), millihz);
}
