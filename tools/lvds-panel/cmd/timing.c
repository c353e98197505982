// SPDX-License-Identifier: GPL-2.0-only
/* The timing command: print a panel-timing node for a pixel clock, or for a board. */

#include "check/run.h"

/* A frame rate that is nearer than this to the wanted one needs no remark. */
#define NEAR_MILLIHZ 500

/* Returns the limit of the panel that rules out @clock_hz, as a sentence. */
static const char *limit_in_the_way(const struct monitor_lvds_desc *desc, u32 clock_hz)
{
	struct monitor_lvds_range pixels = panel_frame_sizes(desc);

	if (clock_hz > desc->clock_hz.max)
		return arena_printf("The panel's maximum clock is %s.",
				    format_mhz(desc->clock_hz.max));

	if (clock_hz < desc->clock_hz.min)
		return arena_printf("The panel's minimum clock is %s.",
				    format_mhz(desc->clock_hz.min));

	if (clock_hz < panel_clock_range(desc).min)
		return arena_printf("The smallest totals give %.1f Hz, and the panel's minimum frame rate is %u Hz.",
				    (double)clock_hz / pixels.min, desc->refresh_hz.min);

	return arena_printf("The largest totals give %.1f Hz, and the panel's maximum frame rate is %u Hz.",
			    (double)clock_hz / pixels.max, desc->refresh_hz.max);
}

static void report_no_fit(const struct monitor_lvds_desc *desc, u32 clock_hz)
{
	struct monitor_lvds_range range = panel_clock_range(desc);
	struct error error;

	error_set(&error, "no-fit", "no timing of the %s fits %s", desc->model,
		  format_mhz(clock_hz));
	error.reason = limit_in_the_way(desc, clock_hz);

	/* Both ends are rounded inwards to whole kHz, so that they can be typed back in. */
	error_advise(&error, "Use a clock from %s to %s%s. The typical one is %s.",
		     format_mhz(roundup(range.min, 1000)), format_mhz(range.max / 1000 * 1000),
		     desc->links > 1 ? ", counting both links" : "",
		     format_mhz(desc->modes[0].clock_hz));
	report_error(&error);
}

/* Prints the node on standard output, and its frame rate on standard error. */
static void print_timing(const struct monitor_lvds_desc *desc,
			 const struct monitor_lvds_timing *timing)
{
	printf("panel-timing {%s\n};\n", timing_source(timing, "\n\t"));
	fflush(stdout);

	fprintf(stderr, "%s at %s: totals %ux%u, %.2f Hz\n", desc->model,
		format_mhz(timing->clock_hz), line_total(timing), frame_total(timing),
		monitor_lvds_frame_millihz(timing) / 1e3);
}

static u32 frame_rate_error(const struct monitor_lvds_timing *timing, u32 wanted_millihz)
{
	u32 millihz = monitor_lvds_frame_millihz(timing);

	return abs_diff(millihz, wanted_millihz);
}

static enum status timing_for_clock(const struct monitor_lvds_desc *desc, u32 clock_hz, u32 millihz)
{
	const struct timing_limits no_limits = {};
	struct monitor_lvds_timing timing;

	if (!timing_fit(desc, &no_limits, clock_hz, millihz, &timing)) {
		report_no_fit(desc, clock_hz);
		return STATUS_FINDING;
	}

	print_timing(desc, &timing);
	if (frame_rate_error(&timing, millihz) > NEAR_MILLIHZ)
		fprintf(stderr, "That is the nearest to %g Hz that the panel allows at this clock.\n",
			millihz / 1e3);

	return STATUS_FINE;
}

bool note_other_frame_rate(struct diag_list *notes, const struct lvds_output *output,
			   const struct monitor_lvds_timing *timing)
{
	u32 error = frame_rate_error(timing, DEFAULT_MILLIHZ);
	const struct dt_node *other;
	struct clock_plan nearer;

	if (error <= NEAR_MILLIHZ)
		return false;

	other = plan_other_user(output, output->desc->modes[0].clock_hz);
	if (!other)
		return false;

	/* Offer --refresh only if it would help. */
	if (!plan_clock(output, DEFAULT_MILLIHZ, PLAN_PREFER_FRAME_RATE, &nearer) ||
	    frame_rate_error(&nearer.timing, DEFAULT_MILLIHZ) >= error)
		return false;

	notes->id = "frame-rate";
	diag_note(notes, output->transmitter, "the panel runs at %.0f Hz",
		  monitor_lvds_frame_millihz(timing) / 1e3);
	diag_explain(notes, "The clock for 60 Hz needs a PLL that %s may use too.",
		     diag_name(other));
	diag_advise(notes, "To use that PLL anyway, add --refresh 60.");

	return true;
}

/* Returns false, after printing the reason, if no clock of the board can drive the panel. */
static bool plan_board_clock(const struct lvds_output *output, u32 millihz,
			     enum plan_freedom freedom, struct clock_plan *plan)
{
	struct diag_list refusals = {};

	if (!output_is_known(output)) {
		diag_refuse(&refusals, "host-unknown", output->transmitter,
			    "the clocks of this transmitter are not known");
		diag_advise(&refusals, "Give the pixel clock with --clock instead of --board.");
		diag_print_fatal(&refusals);
		return false;
	}

	check_output(&refusals, output);
	refusals.id = "clock";
	if (output_can_work(output) && !plan_clock(output, millihz, freedom, plan))
		plan_refuse(&refusals, output, NULL);

	return !diag_print_fatal(&refusals);
}

static enum status timing_for_board(const struct of_device_id *id, const struct arguments *args,
				    u32 millihz)
{
	enum plan_freedom freedom = args->refresh ? PLAN_PREFER_FRAME_RATE : PLAN_AVOID_SHARED_PLL;
	const struct lvds_output *output;
	struct diag_list remarks = { .id = "clock" };
	struct clock_plan plan = {};
	bool explained = false;

	output = select_output(load_tree(args->board), id, args->replace).output;
	if (!output || !plan_board_clock(output, millihz, freedom, &plan))
		return STATUS_FINDING;

	/* Only the edits for the clock are shown. The check command finds any others. */
	plan_adopt(&remarks, output, &plan);
	if (!args->refresh)
		explained = note_other_frame_rate(&remarks, output, &plan.timing);

	print_timing(output->desc, &plan.timing);
	if (!explained && frame_rate_error(&plan.timing, millihz) > NEAR_MILLIHZ)
		fprintf(stderr, "That is the nearest to %g Hz that the panel and this board allow.\n",
			millihz / 1e3);

	diag_for_each(&remarks, diag)
		fputs(diag_format(diag, "also needed"), stderr);

	return STATUS_FINE;
}

enum status cmd_timing(const struct arguments *args)
{
	const struct of_device_id *id = panel_by_name(join_words(args->words));
	u32 millihz = DEFAULT_MILLIHZ;

	if (args->refresh)
		millihz = parse_thousandths("--refresh", args->refresh, "Hz");

	if (args->clock && args->board)
		fail("usage", "Give only one of them.", "timing has both --clock and --board");
	if (args->board)
		return timing_for_board(id, args, millihz);

	if (!args->clock)
		fail("usage", "Give a pixel clock, as in --clock 74.25MHz, or --board FILE.dtb.",
		     "timing needs --clock or --board");
	if (args->replace)
		fail("usage", "Leave out --replace, or give --board instead of --clock.",
		     "--replace names a node of a board, and there is no --board");

	return timing_for_clock(id->data, parse_clock(args->clock), millihz);
}
