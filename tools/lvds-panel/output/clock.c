// SPDX-License-Identifier: GPL-2.0-only
/* What a host makes of a mode. */

#include "output.h"

/* Beyond this the frame rate is not the one that clients are told. */
#define MAX_ERROR_PERCENT 5

static struct clock_rates as_asked(const struct lvds_output *output, u32 mode_hz)
{
	return (struct clock_rates){ .pixel_hz = mode_hz, .why = "the clock follows the mode" };
}

const struct clock_ops clock_follows_mode = { .predict = as_asked };

static struct clock_rates not_known(const struct lvds_output *output, u32 mode_hz)
{
	return (struct clock_rates){
		.why = arena_printf("the clock rules of %s are not known",
				    dt_path(output->source ?: output->transmitter)),
	};
}

const struct clock_ops clock_unknown = { .predict = not_known };

static const char *outside(const char *what, double value, struct monitor_lvds_range range,
			   double scale, const char *unit)
{
	bool low = value < range.min;

	if (!low && value <= range.max)
		return NULL;

	return arena_printf("%s%s the panel's %s of %.9g%s",
			    what ? arena_printf("so %s is %.9g%s, ", what, value / scale, unit) :
				   "",
			    low ? "below" : "above", low ? "minimum" : "maximum",
			    (low ? range.min : range.max) / scale, unit);
}

/* Allows for the rounding of each clock to whole Hz. */
bool clock_is_out_of_step(const struct clock_rates *rates, u32 links)
{
	u64 due_hz = (u64)BITS_PER_CLOCK * rates->pixel_hz / links;

	return rates->bit_hz && abs_diff(rates->bit_hz, due_hz) > 2 * BITS_PER_CLOCK;
}

static const char *judge(const struct lvds_output *output, const struct monitor_lvds_timing *mode,
			 const struct prediction *real, u32 line)
{
	const struct monitor_lvds_desc *desc = output->desc;
	u64 pixel_hz = real->rates.pixel_hz;
	u32 millihz = monitor_lvds_frame_millihz(&real->timing);
	const char *fault;

	if (clock_is_out_of_step(&real->rates, desc->links))
		return arena_printf("the bit clock is %s where the pixel clock of %s needs %s, so there is no picture",
				    format_mhz(real->rates.bit_hz), format_mhz(pixel_hz),
				    format_mhz(BITS_PER_CLOCK * pixel_hz / desc->links));

	fault = real->rates.side_effect						 ?:
			outside(NULL, pixel_hz, desc->clock_hz, 1e6, " MHz")	 ?:
			outside("the stretched line", line, desc->htotal, 1, "") ?:
			outside("the frame rate", (millihz + 500) / 1000, desc->refresh_hz, 1,
				" Hz");

	if (!fault && !real->rates.stretches &&
	    abs_diff(pixel_hz, mode->clock_hz) * 100 > (u64)MAX_ERROR_PERCENT * mode->clock_hz)
		fault = arena_printf("so the frame rate is %.1f Hz, not %.1f", millihz / 1e3,
				     monitor_lvds_frame_millihz(mode) / 1e3);

	if (!fault)
		return NULL;

	return arena_printf("%s becomes %s, %s", format_mhz(mode->clock_hz), format_mhz(pixel_hz),
			    fault);
}

struct prediction output_predict(const struct lvds_output *output,
				 const struct monitor_lvds_timing *mode)
{
	struct prediction real = { .timing = *mode };
	u32 *front = &real.timing.hfront_porch;
	u32 line = line_total(mode), busy = line - *front;
	const char *fault;

	real.fault = limits_broken(&output->limits, output->desc->links, mode);
	if (real.fault)
		return real;

	real.rates = output->clock_ops->predict(output, timing_mode_hz(mode));
	if (!real.rates.pixel_hz)
		return real;

	real.timing.clock_hz = real.rates.pixel_hz;
	if (real.rates.stretches) {
		line = (u64)line * timing_mode_hz(&real.timing) / timing_mode_hz(mode);
		*front = max(line, busy) - busy;
	}

	fault = judge(output, mode, &real, line);
	if (fault)
		real.fault = arena_printf("%s; %s", real.rates.why, fault);

	return real;
}
