// SPDX-License-Identifier: GPL-2.0-only
/* The limits that a transmitter or a video source sets on a timing. */

#include "timing.h"

/* Returns the stricter of two upper limits, of which 0 means no limit. */
static u32 lower(u32 a, u32 b)
{
	if (!a)
		return b;
	if (!b)
		return a;

	return min(a, b);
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

u32 timing_mode_hz(const struct monitor_lvds_timing *mode)
{
	return mode->clock_hz / 1000 * 1000;
}

static const char *register_overflow(const struct timing_limits *limits, u32 links,
				     const struct monitor_lvds_timing *mode)
{
	const struct {
		const char *name;
		u32 value;
		u32 limit;
	} fields[] = {
		{ "hback-porch", mode->hback_porch, limits->max_porch * links },
		{ "hfront-porch", mode->hfront_porch, limits->max_porch * links },
		{ "vback-porch", mode->vback_porch, limits->max_porch },
		{ "vfront-porch", mode->vfront_porch, limits->max_porch },
		{ "hsync-len", mode->hsync_len, limits->max_sync },
		{ "vsync-len", mode->vsync_len, limits->max_sync },
	};

	for (size_t i = 0; i < ARRAY_SIZE(fields); i++)
		if (fields[i].limit && fields[i].value > fields[i].limit)
			return arena_printf("%s is %u, and the hardware's register holds at most %u",
					    fields[i].name, fields[i].value, fields[i].limit);

	return NULL;
}

const char *limits_broken(const struct timing_limits *limits, u32 links,
			  const struct monitor_lvds_timing *mode)
{
	u32 sync_and_back = mode->hsync_len + mode->hback_porch;
	u32 link_hz = timing_mode_hz(mode) / links;
	u32 padding = 0;

	if (limits->pads_to)
		padding = roundup(mode->hactive, limits->pads_to) - mode->hactive;

	if (limits->max_link_hz && link_hz > limits->max_link_hz)
		return arena_printf("clock-frequency is %s for each link, and the hardware's maximum is %s",
				    format_mhz(link_hz), format_mhz(limits->max_link_hz));

	if (mode->hfront_porch < padding)
		return arena_printf("hfront-porch is %u, and the hardware takes %u of it to pad the width",
				    mode->hfront_porch, padding);

	if (sync_and_back < limits->min_sync_and_back)
		return arena_printf("hsync-len + hback-porch is %u, and the hardware needs %u",
				    sync_and_back, limits->min_sync_and_back);

	if (mode->vback_porch < limits->min_vback)
		return arena_printf("vback-porch is %u, and the hardware needs %u",
				    mode->vback_porch, limits->min_vback);

	if (mode->vsync_len < limits->min_vsync)
		return arena_printf("vsync-len is %u, and the hardware needs %u", mode->vsync_len,
				    limits->min_vsync);

	return register_overflow(limits, links, mode);
}
