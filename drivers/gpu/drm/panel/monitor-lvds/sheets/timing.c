// SPDX-License-Identifier: GPL-2.0-only
/* Video timing rules. */

#include <linux/kernel.h>
#include <linux/math64.h>

#include "rules.h"

const char *const monitor_lvds_field_names[MONITOR_LVDS_FIELDS] = {
	"clock-frequency",
	"hactive", "hfront-porch", "hsync-len", "hback-porch",
	"vactive", "vfront-porch", "vsync-len", "vback-porch",
};

/* @bytes is negative for a property that is absent. */
bool monitor_lvds_check_field_size(const char *name, int bytes, struct monitor_lvds_reason *why)
{
	if (bytes < 0)
		return monitor_lvds_refuse(why, "%s is missing", name);

	return bytes == 4 || bytes == 12 ||
	       monitor_lvds_refuse(why, "%s has %d bytes, allowed 1 or 3 cells", name, bytes);
}

/* 64 bits, so that huge porches cannot wrap round into the allowed range. */
u64 monitor_lvds_htotal(const struct monitor_lvds_timing *timing)
{
	return (u64)timing->hactive + timing->hfront_porch + timing->hsync_len +
	       timing->hback_porch;
}

u64 monitor_lvds_vtotal(const struct monitor_lvds_timing *timing)
{
	return (u64)timing->vactive + timing->vfront_porch + timing->vsync_len +
	       timing->vback_porch;
}

/* Only for a timing whose totals are within a panel's ranges. */
u32 monitor_lvds_frame_millihz(const struct monitor_lvds_timing *timing)
{
	return div_u64(timing->clock_hz * 1000ULL,
		       monitor_lvds_htotal(timing) * monitor_lvds_vtotal(timing));
}

static bool within(const char *name, unsigned long long value, struct monitor_lvds_range range,
		   const char *unit, struct monitor_lvds_reason *why)
{
	if (value >= range.min && value <= range.max)
		return true;

	if (!range.min)
		return monitor_lvds_refuse(why, "%s is %llu%s, allowed up to %u%s",
					   name, value, unit, range.max, unit);

	return monitor_lvds_refuse(why, "%s is %llu%s, allowed %u to %u%s",
				   name, value, unit, range.min, range.max, unit);
}

static bool check_two_links(const struct monitor_lvds_desc *desc,
			    const struct monitor_lvds_timing *timing,
			    struct monitor_lvds_reason *why)
{
	int i;

	if (timing->hactive == desc->width / 2 || timing->clock_hz <= desc->clock_hz.max / 2)
		return monitor_lvds_refuse(why,
			"hactive is %u and clock-frequency is %u Hz; give both links together: %u wide, typically %u MHz",
			timing->hactive, timing->clock_hz, desc->width,
			desc->modes[0].clock_hz / 1000000);

	for (i = 0; i < MONITOR_LVDS_FIELDS; i++)
		if (monitor_lvds_field_names[i][0] == 'h' && timing->field[i] % 2)
			return monitor_lvds_refuse(why, "%s is %u, must be even on two links",
						   monitor_lvds_field_names[i], timing->field[i]);

	return true;
}

bool monitor_lvds_check_timing(const struct monitor_lvds_desc *desc,
			       const struct monitor_lvds_timing *timing,
			       struct monitor_lvds_reason *why)
{
	int i;

	for (i = 0; i < MONITOR_LVDS_FIELDS; i++)
		if (!timing->field[i])
			return monitor_lvds_refuse(why, "%s is 0, must be above 0",
						   monitor_lvds_field_names[i]);

	if (timing->not_progressive)
		return monitor_lvds_refuse(why, "interlaced, doublescan or doubleclk: not allowed");

	if (timing->de_low && desc->de_active_high)
		return monitor_lvds_refuse(why, "de-active is 0, allowed 1");

	if (desc->links == 2 && !check_two_links(desc, timing, why))
		return false;

	if (timing->hactive != desc->width)
		return monitor_lvds_refuse(why, "hactive is %u, allowed %u",
					   timing->hactive, desc->width);

	if (timing->vactive != desc->height)
		return monitor_lvds_refuse(why, "vactive is %u, allowed %u",
					   timing->vactive, desc->height);

	return within("clock-frequency", timing->clock_hz, desc->clock_hz, " Hz", why) &&
	       within("line total (hactive + hfront-porch + hsync-len + hback-porch)",
		      monitor_lvds_htotal(timing), desc->htotal, "", why) &&
	       within("frame total (vactive + vfront-porch + vsync-len + vback-porch)",
		      monitor_lvds_vtotal(timing), desc->vtotal, "", why) &&
	       within("frame rate", (monitor_lvds_frame_millihz(timing) + 500) / 1000,
		      desc->refresh_hz, " Hz", why);
}

/* Advice only: no DRM mode can hold the sync signals low altogether. */
bool monitor_lvds_check_sync(const struct monitor_lvds_desc *desc,
			     const struct monitor_lvds_timing *timing,
			     struct monitor_lvds_reason *why)
{
	if (!desc->wants_sync_low || !(timing->hsync_low || timing->vsync_low))
		return true;

	return monitor_lvds_refuse(why, "%s is 0, should be 1: the %s wants its sync inputs low",
				   timing->hsync_low ? "hsync-active" : "vsync-active",
				   desc->model);
}
