// SPDX-License-Identifier: GPL-2.0-only
/* The rules for a video mode: its size, its totals, its clock and its frame rate. */

#include <linux/kernel.h>
#include <linux/math64.h>

#include "rules.h"

/* The property of a panel-timing node for each entry of monitor_lvds_timing.field */
const char *const monitor_lvds_field_names[MONITOR_LVDS_FIELDS] = {
	"clock-frequency",
	"hactive",
	"hfront-porch",
	"hsync-len",
	"hback-porch",
	"vactive",
	"vfront-porch",
	"vsync-len",
	"vback-porch",
};

/**
 * monitor_lvds_check_field_size() - Check the length of a panel-timing property.
 * @name: The name of the property.
 * @bytes: Its length, or a negative number if it is missing.
 * @why: Receives the reason for a failure.
 *
 * Return: true if the property has one cell (the typical value) or three (the
 * minimum, typical and maximum values).
 */
bool monitor_lvds_check_field_size(const char *name, int bytes, struct monitor_lvds_reason *why)
{
	if (bytes < 0)
		return monitor_lvds_refuse(why, "%s is missing", name);

	if (bytes != sizeof(u32) && bytes != 3 * sizeof(u32))
		return monitor_lvds_refuse(why, "%s has %d bytes, allowed 1 or 3 cells",
					   name, bytes);

	return true;
}

/**
 * monitor_lvds_htotal() - Get the length of a line with its blanking.
 * @timing: The mode.
 *
 * Return: The number of pixels. It has 64 bits, so that huge porches cannot
 * wrap around into the allowed range.
 */
u64 monitor_lvds_htotal(const struct monitor_lvds_timing *timing)
{
	return (u64)timing->hactive + timing->hfront_porch + timing->hsync_len +
	       timing->hback_porch;
}

/**
 * monitor_lvds_vtotal() - Get the height of a frame with its blanking.
 * @timing: The mode.
 *
 * Return: The number of lines, in 64 bits as for monitor_lvds_htotal().
 */
u64 monitor_lvds_vtotal(const struct monitor_lvds_timing *timing)
{
	return (u64)timing->vactive + timing->vfront_porch + timing->vsync_len +
	       timing->vback_porch;
}

/**
 * monitor_lvds_frame_millihz() - Get the frame rate of a mode.
 * @timing: A mode whose totals are within some panel's ranges. Other totals
 *	may be 0, or too large for the division.
 *
 * Return: The frame rate in thousandths of a hertz, rounded down.
 */
u32 monitor_lvds_frame_millihz(const struct monitor_lvds_timing *timing)
{
	return div_u64(timing->clock_hz * 1000ULL,
		       monitor_lvds_htotal(timing) * monitor_lvds_vtotal(timing));
}

static bool check_range(const char *name, unsigned long long value, const char *unit,
			const struct monitor_lvds_range *range, struct monitor_lvds_reason *why)
{
	if (value >= range->min && value <= range->max)
		return true;

	if (range->min == 0)
		return monitor_lvds_refuse(why, "%s is %llu%s, allowed up to %u%s",
					   name, value, unit, range->max, unit);

	return monitor_lvds_refuse(why, "%s is %llu%s, allowed %u to %u%s",
				   name, value, unit, range->min, range->max, unit);
}

static bool check_two_links(const struct monitor_lvds_desc *desc,
			    const struct monitor_lvds_timing *timing,
			    struct monitor_lvds_reason *why)
{
	int i;

	/* A datasheet gives its figures for one link, and they are easily copied as they are. */
	if (timing->hactive == desc->width / 2 || timing->clock_hz <= desc->clock_hz.max / 2)
		return monitor_lvds_refuse(why,
			"hactive is %u and clock-frequency is %u Hz; give both links together: %u wide, typically %u MHz",
			timing->hactive, timing->clock_hz, desc->width,
			desc->modes[0].clock_hz / 1000000);

	/* Two links carry two pixels in each clock cycle, so horizontal figures must be even. */
	for (i = 0; i < MONITOR_LVDS_FIELDS; i++) {
		const char *name = monitor_lvds_field_names[i];
		bool is_horizontal = name[0] == 'h';

		if (is_horizontal && timing->field[i] % 2 != 0)
			return monitor_lvds_refuse(why, "%s is %u, must be even on two links",
						   name, timing->field[i]);
	}

	return true;
}

/**
 * monitor_lvds_check_timing() - Check a mode against a panel's datasheet.
 * @desc: The panel.
 * @timing: The mode, which may hold any values.
 * @why: Receives the first reason for a failure.
 *
 * Return: true if the panel accepts the mode.
 */
bool monitor_lvds_check_timing(const struct monitor_lvds_desc *desc,
			       const struct monitor_lvds_timing *timing,
			       struct monitor_lvds_reason *why)
{
	u32 frame_hz;
	int i;

	for (i = 0; i < MONITOR_LVDS_FIELDS; i++)
		if (timing->field[i] == 0)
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

	if (!check_range("clock-frequency", timing->clock_hz, " Hz", &desc->clock_hz, why))
		return false;

	if (!check_range("line total (hactive + hfront-porch + hsync-len + hback-porch)",
			 monitor_lvds_htotal(timing), "", &desc->htotal, why))
		return false;

	if (!check_range("frame total (vactive + vfront-porch + vsync-len + vback-porch)",
			 monitor_lvds_vtotal(timing), "", &desc->vtotal, why))
		return false;

	frame_hz = DIV_ROUND_CLOSEST(monitor_lvds_frame_millihz(timing), 1000);

	return check_range("frame rate", frame_hz, " Hz", &desc->refresh_hz, why);
}

/**
 * monitor_lvds_check_sync() - Check the polarity of a mode's sync pulses.
 * @desc: The panel.
 * @timing: The mode.
 * @why: Receives the reason for a failure.
 *
 * A failure is only advice. A panel that wants HS and VS low gets them low for
 * most of the time if the pulses are positive, and no DRM mode can do better.
 *
 * Return: false if the mode keeps a sync signal high that the panel wants low.
 */
bool monitor_lvds_check_sync(const struct monitor_lvds_desc *desc,
			     const struct monitor_lvds_timing *timing,
			     struct monitor_lvds_reason *why)
{
	const char *property;

	if (!desc->wants_sync_low)
		return true;

	if (timing->hsync_low)
		property = "hsync-active";
	else if (timing->vsync_low)
		property = "vsync-active";
	else
		return true;

	return monitor_lvds_refuse(why, "%s is 0, should be 1: the %s wants its sync inputs low",
				   property, desc->model);
}
