// SPDX-License-Identifier: GPL-2.0-only
/* What a host makes of a mode. */

#include "hosts.h"

/* Beyond this the frame rate is not the one that clients are told. */
#define MAX_ERROR_PERCENT	5

static struct clocking as_asked(const struct host *host, u32 mode_hz)
{
	return (struct clocking) { .pixel_hz = mode_hz, .why = "the clock follows the mode" };
}

const struct clock_rules follows_mode = { .make = as_asked };

/* A DRM mode keeps whole kHz. */
u32 mode_hz_of(const struct monitor_lvds_timing *mode)
{
	return clock_of(mode) / 1000 * 1000;
}

static const char *over(const struct monitor_lvds_timing *mode, const u32 *field,
			u32 limit)
{
	if (!limit || *field <= limit)
		return NULL;

	return format("%s is %u, and the host's register holds %u at most",
		      monitor_lvds_field_names[field - mode->field], *field, limit);
}

const char *limit_broken(const struct host_limits *limits, u32 links,
			 const struct monitor_lvds_timing *mode)
{
	u32 width = mode->hactive, link_hz = mode_hz_of(mode) / links;
	u32 padding = limits->pads_to ? roundup(width, limits->pads_to) - width : 0;
	u32 sync_and_back = mode->hsync_len + mode->hback_porch;

	if (limits->max_link_hz && link_hz > limits->max_link_hz)
		return format("clock-frequency is %s a link, and the host stops at %s",
			      mhz(link_hz), mhz(limits->max_link_hz));

	if (mode->hfront_porch < padding)
		return format("hfront-porch is %u, and the host takes %u of it to pad the width",
			      mode->hfront_porch, padding);

	if (sync_and_back < limits->min_sync_and_back)
		return format("hsync-len + hback-porch is %u, and the host needs %u", sync_and_back,
			      limits->min_sync_and_back);

	if (mode->vback_porch < limits->min_vback)
		return format("vback-porch is %u, and the host needs %u", mode->vback_porch,
			      limits->min_vback);

	return over(mode, &mode->hback_porch, limits->max_porch * links) ?:
	       over(mode, &mode->hfront_porch, limits->max_porch * links) ?:
	       over(mode, &mode->vback_porch, limits->max_porch) ?:
	       over(mode, &mode->vfront_porch, limits->max_porch) ?:
	       over(mode, &mode->hsync_len, limits->max_sync) ?:
	       over(mode, &mode->vsync_len, limits->max_sync);
}

struct clocking make_clock(const struct host *host, u32 mode_hz)
{
	if (host->clocks)
		return host->clocks->make(host, mode_hz);

	return (struct clocking) {
		.why = format("the clock rules of %s are not known",
			      path_of(host->source ?: host->device)),
	};
}

static const char *outside(const char *what, double value, struct monitor_lvds_range range,
			   double scale, const char *unit)
{
	bool low = value < range.min;

	if (!low && value <= range.max)
		return NULL;

	return format("%s%s the panel's %s of %.9g%s",
		      what ? format("so %s is %.9g%s, ", what, value / scale, unit) : "",
		      low ? "below" : "above", low ? "minimum" : "maximum",
		      (low ? range.min : range.max) / scale, unit);
}

/* Allows for the rounding of each clock to whole Hz. */
bool is_out_of_step(const struct clocking *clocking, u32 links)
{
	u64 due_hz = (u64)BITS_PER_CLOCK * clocking->pixel_hz / links;

	return clocking->bit_hz && apart(clocking->bit_hz, due_hz) > 2 * BITS_PER_CLOCK;
}

static const char *judge(const struct host *host, const struct monitor_lvds_timing *mode,
			 const struct outcome *real, u32 line)
{
	const struct monitor_lvds_desc *desc = host->desc;
	u64 pixel_hz = real->clocking.pixel_hz;
	u32 millihz = monitor_lvds_frame_millihz(&real->timing);
	const char *fault;

	if (is_out_of_step(&real->clocking, desc->links))
		return format("the bit clock is %s where the pixel clock of %s needs %s, so there is no picture",
			      mhz(real->clocking.bit_hz), mhz(pixel_hz),
			      mhz(BITS_PER_CLOCK * pixel_hz / desc->links));

	fault = real->clocking.harm ?:
		outside(NULL, pixel_hz, desc->clock_hz, 1e6, " MHz") ?:
		outside("the stretched line", line, desc->htotal, 1, "") ?:
		outside("the frame rate", (millihz + 500) / 1000, desc->refresh_hz, 1, " Hz");

	if (!fault && !real->clocking.stretches &&
	    apart(pixel_hz, clock_of(mode)) * 100 > (u64)MAX_ERROR_PERCENT * clock_of(mode))
		fault = format("so the frame rate is %.1f Hz, not %.1f", millihz / 1e3,
			       monitor_lvds_frame_millihz(mode) / 1e3);

	if (!fault)
		return NULL;

	return format("%s becomes %s, %s", mhz(clock_of(mode)), mhz(pixel_hz), fault);
}

struct outcome predict(const struct host *host, const struct monitor_lvds_timing *mode)
{
	struct outcome real = { .timing = *mode };
	u32 *front = &real.timing.hfront_porch;
	u32 line = line_total(mode), busy = line - *front;
	const char *fault;

	real.fault = limit_broken(&host->limits, host->desc->links, mode);
	if (real.fault)
		return real;

	real.clocking = make_clock(host, mode_hz_of(mode));
	if (!real.clocking.pixel_hz)
		return real;

	clock_of(&real.timing) = real.clocking.pixel_hz;
	if (real.clocking.stretches) {
		line = (u64)line * mode_hz_of(&real.timing) / mode_hz_of(mode);
		*front = max(line, busy) - busy;
	}

	fault = judge(host, mode, &real, line);
	if (fault)
		real.fault = format("%s; %s", real.clocking.why, fault);

	return real;
}
