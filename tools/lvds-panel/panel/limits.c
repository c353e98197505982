// SPDX-License-Identifier: GPL-2.0-only
/* The limits that a transmitter or a video source sets to a timing. */

#include "timing.h"

static u32 lower(u32 a, u32 b)
{
	return min(a ?: b, b ?: a);
}

void limits_tighten(struct timing_limits *limits, const struct timing_limits *other)
{
	limits->max_link_hz = lower(limits->max_link_hz, other->max_link_hz);
	limits->max_porch = lower(limits->max_porch, other->max_porch);
	limits->max_sync = lower(limits->max_sync, other->max_sync);
	limits->min_sync_and_back = max(limits->min_sync_and_back, other->min_sync_and_back);
	limits->min_vback = max(limits->min_vback, other->min_vback);
	limits->min_vsync = max(limits->min_vsync, other->min_vsync);
	limits->width_step = max(limits->width_step, other->width_step);
	limits->pads_to = max(limits->pads_to, other->pads_to);
}

/* A DRM mode keeps whole kHz. */
u32 timing_mode_hz(const struct monitor_lvds_timing *mode)
{
	return mode->clock_hz / 1000 * 1000;
}

static const char *over(const struct monitor_lvds_timing *mode, const u32 *field, u32 limit)
{
	if (!limit || *field <= limit)
		return NULL;

	return arena_printf("%s is %u, and the host's register holds %u at most",
			    monitor_lvds_field_names[field - mode->field], *field, limit);
}

const char *limits_broken(const struct timing_limits *limits, u32 links,
			  const struct monitor_lvds_timing *mode)
{
	u32 width = mode->hactive, link_hz = timing_mode_hz(mode) / links;
	u32 padding = limits->pads_to ? roundup(width, limits->pads_to) - width : 0;
	u32 sync_and_back = mode->hsync_len + mode->hback_porch;

	if (limits->max_link_hz && link_hz > limits->max_link_hz)
		return arena_printf("clock-frequency is %s a link, and the host stops at %s",
				    format_mhz(link_hz), format_mhz(limits->max_link_hz));

	if (mode->hfront_porch < padding)
		return arena_printf("hfront-porch is %u, and the host takes %u of it to pad the width",
				    mode->hfront_porch, padding);

	if (sync_and_back < limits->min_sync_and_back)
		return arena_printf("hsync-len + hback-porch is %u, and the host needs %u",
				    sync_and_back, limits->min_sync_and_back);

	if (mode->vback_porch < limits->min_vback)
		return arena_printf("vback-porch is %u, and the host needs %u", mode->vback_porch,
				    limits->min_vback);

	if (mode->vsync_len < limits->min_vsync)
		return arena_printf("vsync-len is %u, and the host needs %u", mode->vsync_len,
				    limits->min_vsync);

	return over(mode, &mode->hback_porch, limits->max_porch * links)	  ?:
		       over(mode, &mode->hfront_porch, limits->max_porch * links) ?:
		       over(mode, &mode->vback_porch, limits->max_porch)	  ?:
		       over(mode, &mode->vfront_porch, limits->max_porch)	  ?:
		       over(mode, &mode->hsync_len, limits->max_sync)		  ?:
		       over(mode, &mode->vsync_len, limits->max_sync);
}
