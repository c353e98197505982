// SPDX-License-Identifier: GPL-2.0-only
/* Fit a panel's totals to the clock that a board can make. */

#include "timing.h"

/* The tightest limits among common hosts */
#define HOST_MAX_PORCH 254 /* SN65DSI83: 8-bit registers */
#define HOST_MAX_HFRONT 100 /* Raspberry Pi DSI stretches it */
#define HOST_MIN_HFRONT 2 /* i.MX6 pads 1366 to 1368 out of it */
#define HOST_MIN_HSYNC_HBACK 46 /* R-Car, rounded up to even */
#define HOST_MIN_VFRONT 2
#define HOST_MIN_VBACK 3 /* R-Car */

/* Short, for the panel that would rather see no sync at all */
#define HSYNC_LEN 8
#define VSYNC_LEN 1

struct totals {
	u32 clock_hz;
	u32 htotal;
	u32 vtotal;
};

/* Divide the blanking of @mode, whose totals are within the panel's ranges. */
static void split(const struct monitor_lvds_desc *desc, const struct totals *mode, int vsync,
		  struct monitor_lvds_timing *timing)
{
	int hblank = mode->htotal - desc->width;
	int vblank = mode->vtotal - desc->height;
	int hfront, hsync, vfront;

	hfront = min(hblank / 8 * 2, hblank - HOST_MIN_HSYNC_HBACK);
	hfront = clamp(hfront, HOST_MIN_HFRONT, HOST_MAX_HFRONT);
	hsync = max(HSYNC_LEN, hblank - hfront - HOST_MAX_PORCH);
	vfront = max(vblank / 4, HOST_MIN_VFRONT);
	vfront = min(vfront, vblank - vsync - HOST_MIN_VBACK);

	*timing = (struct monitor_lvds_timing){
		.clock_hz = mode->clock_hz,
		.hactive = desc->width,
		.hfront_porch = hfront,
		.hsync_len = hsync,
		.hback_porch = hblank - hfront - hsync,
		.vactive = desc->height,
		.vfront_porch = vfront,
		.vsync_len = vsync,
		.vback_porch = vblank - vfront - vsync,
	};
}

/*
 * Lower is better. In order: the refresh in whole Hz, a split that suits every
 * host, the refresh in hundredths, and totals near the typical ones.
 */
static u64 cost(const struct monitor_lvds_desc *desc, const struct totals *mode,
		const struct monitor_lvds_timing *timing, u32 wanted_millihz)
{
	u32 millihz = monitor_lvds_frame_millihz(timing);
	u64 awkward = timing->hsync_len > HOST_MAX_PORCH || timing->vfront_porch < HOST_MIN_VFRONT;

	return (u64)abs_diff((millihz + 500) / 1000, (wanted_millihz + 500) / 1000) << 48 |
	       awkward << 40 | (u64)abs_diff(millihz, wanted_millihz) / 10 << 16 |
	       (abs_diff(mode->htotal, line_total(desc->modes)) +
		abs_diff(mode->vtotal, frame_total(desc->modes)));
}

/* Even line totals only, which every host takes */
bool timing_fit(const struct monitor_lvds_desc *desc, const struct timing_limits *limits,
		u32 clock_hz, u32 wanted_millihz, struct monitor_lvds_timing *best)
{
	u32 aim = clamp(wanted_millihz, desc->refresh_hz.min * 1000, desc->refresh_hz.max * 1000);
	struct totals mode = { .clock_hz = clock_hz };
	struct monitor_lvds_timing timing;
	struct monitor_lvds_reason why;
	u64 lowest = ~0ULL;

	for (mode.htotal = roundup(desc->htotal.min, 2); mode.htotal <= desc->htotal.max;
	     mode.htotal += 2) {
		for (mode.vtotal = desc->vtotal.min; mode.vtotal <= desc->vtotal.max;
		     mode.vtotal++) {
			u64 this;

			split(desc, &mode, max(limits->min_vsync, VSYNC_LEN), &timing);
			this = cost(desc, &mode, &timing, aim);
			if (this < lowest && monitor_lvds_check_timing(desc, &timing, &why) &&
			    !limits_broken(limits, desc->links, &timing)) {
				lowest = this;
				*best = timing;
			}
		}
	}

	return lowest != ~0ULL;
}

struct monitor_lvds_range panel_clock_range(const struct monitor_lvds_desc *desc)
{
	u64 smallest = desc->htotal.min * desc->vtotal.min;
	u64 largest = desc->htotal.max / 2 * 2 * desc->vtotal.max;

	/* The frame rate is judged in whole Hz, so half a Hz beyond each end passes. */
	return (struct monitor_lvds_range){
		max(desc->clock_hz.min, (smallest * (2 * desc->refresh_hz.min - 1) + 1) / 2),
		min(desc->clock_hz.max, largest * (2 * desc->refresh_hz.max + 1) / 2 - 1),
	};
}

/* The nine properties, with @gap before each */
const char *timing_source(const struct monitor_lvds_timing *timing, const char *gap)
{
	struct strbuf text = {};

	for (int i = 0; i < MONITOR_LVDS_FIELDS; i++)
		strbuf_printf(&text, "%s%s = <%u>;", gap, monitor_lvds_field_names[i],
			      timing->field[i]);

	return text.text;
}
