// SPDX-License-Identifier: GPL-2.0-only
/* Predict the clock and the timing that reach the panel, and judge them by its limits. */

#include "output.h"

/* If the clock is further off than this, clients are told a frame rate that is not the real one. */
#define MAX_ERROR_PERCENT 5

static struct clock_rates predict_as_asked(const struct lvds_output *output, u32 mode_hz)
{
	return (struct clock_rates){ .pixel_hz = mode_hz, .why = "the clock follows the mode" };
}

const struct clock_ops clock_follows_mode = { .predict = predict_as_asked };

static struct clock_rates predict_nothing(const struct lvds_output *output, u32 mode_hz)
{
	const struct dt_node *maker = output->transmitter;

	if (!output->type->clock_ops && output->source)
		maker = output->source;

	return (struct clock_rates){
		.why = arena_printf("the tool does not know which clocks %s can make",
				    diag_name(maker)),
	};
}

const struct clock_ops clock_unknown = { .predict = predict_nothing };

bool clock_is_out_of_step(const struct clock_rates *rates, u32 links)
{
	u64 due_hz = (u64)BITS_PER_CLOCK * rates->pixel_hz / links;

	/* Both clocks have been rounded to whole Hz. */
	return rates->bit_hz && abs_diff(rates->bit_hz, due_hz) > 2 * BITS_PER_CLOCK;
}

/* Says which end of @range the value is beyond, divided by @scale, or returns NULL. */
static const char *beyond(u32 value, struct monitor_lvds_range range, double scale,
			  const char *unit)
{
	if (value < range.min)
		return arena_printf("below the panel's minimum of %.9g %s", range.min / scale,
				    unit);
	if (value > range.max)
		return arena_printf("above the panel's maximum of %.9g %s", range.max / scale,
				    unit);

	return NULL;
}

/* Returns a sentence about what the real clock does to the panel or the board, or NULL. */
static const char *find_consequence(const struct lvds_output *output,
				    const struct monitor_lvds_timing *mode,
				    const struct prediction *real, u32 line)
{
	const struct monitor_lvds_desc *desc = output->desc;
	u32 millihz = monitor_lvds_frame_millihz(&real->timing);
	u32 refresh_hz = DIV_ROUND_CLOSEST(millihz, 1000);
	u64 pixel_hz = real->rates.pixel_hz;
	const char *limit;

	if (real->rates.side_effect)
		return diag_sentence(real->rates.side_effect);

	limit = beyond(pixel_hz, desc->clock_hz, 1e6, "MHz");
	if (limit)
		return arena_printf("That is %s.", limit);

	limit = beyond(line, desc->htotal, 1, "pixels");
	if (limit)
		return arena_printf("The driver stretches the line to %u pixels, which is %s.",
				    line, limit);

	limit = beyond(refresh_hz, desc->refresh_hz, 1, "Hz");
	if (limit)
		return arena_printf("The frame rate is then %u Hz, which is %s.", refresh_hz,
				    limit);

	if (!real->rates.stretches &&
	    abs_diff(pixel_hz, mode->clock_hz) * 100 > (u64)MAX_ERROR_PERCENT * mode->clock_hz)
		return arena_printf("The frame rate is then %.1f Hz, and not %.1f Hz.",
				    millihz / 1e3, monitor_lvds_frame_millihz(mode) / 1e3);

	return NULL;
}

static const char *find_fault(const struct lvds_output *output,
			      const struct monitor_lvds_timing *mode, const struct prediction *real,
			      u32 line)
{
	const struct clock_rates *rates = &real->rates;
	u32 links = output->desc->links;
	const char *consequence;

	if (clock_is_out_of_step(rates, links))
		return arena_printf("%s The bit clock is then %s, but the pixel clock of %s needs %s, so there is no picture.",
				    diag_sentence(rates->why), format_mhz(rates->bit_hz),
				    format_mhz(rates->pixel_hz),
				    format_mhz((u64)BITS_PER_CLOCK * rates->pixel_hz / links));

	consequence = find_consequence(output, mode, real, line);
	if (!consequence)
		return NULL;

	return arena_printf("%s The mode's %s becomes %s. %s", diag_sentence(rates->why),
			    format_mhz(mode->clock_hz), format_mhz(rates->pixel_hz), consequence);
}

/* Gives the front porch the pixels that keep the line's duration. Returns the line's length. */
static u32 stretch_line(struct monitor_lvds_timing *real, const struct monitor_lvds_timing *mode)
{
	u32 line = (u64)line_total(mode) * timing_mode_hz(real) / timing_mode_hz(mode);
	u32 without_porch = line_total(mode) - mode->hfront_porch;

	real->hfront_porch = max(line, without_porch) - without_porch;

	return line;
}

struct prediction output_predict(const struct lvds_output *output,
				 const struct monitor_lvds_timing *mode)
{
	struct prediction real = { .timing = *mode };
	u32 line = line_total(mode);

	real.fault = limits_broken(&output->limits, output->desc->links, mode);
	if (real.fault)
		return real;

	real.rates = output->clock_ops->predict(output, timing_mode_hz(mode));
	if (!real.rates.pixel_hz)
		return real;

	real.timing.clock_hz = real.rates.pixel_hz;
	if (real.rates.stretches)
		line = stretch_line(&real.timing, mode);
	real.fault = find_fault(output, mode, &real, line);

	/* A clock that suits the panel on some kernels only must not be stated as certain. */
	if (!real.fault && real.rates.depends_on_kernel)
		return (struct prediction){ .rates.why = real.rates.why, .timing = *mode };

	return real;
}
