// SPDX-License-Identifier: GPL-2.0-only
/* Fit a panel's timing to the pixel clock that a board can make. */

#include "timing.h"

/*
 * The panels limit only the total length of a line and of a frame. Transmitters limit the parts,
 * so the blanking is divided in a way that suits the strictest of the common ones.
 */

/* The SN65DSI83 has 8-bit registers for the porches. */
#define PORTABLE_MAX_PORCH 254
/* The Raspberry Pi's DSI lengthens the front porch, so leave room for that. */
#define PORTABLE_MAX_HFRONT 100
/* The i.MX6 pads a width of 1366 to 1368, and takes the two pixels from the front porch. */
#define PORTABLE_MIN_HFRONT 2
/* R-Car needs 45, and horizontal figures must be even for a dual link. */
#define PORTABLE_MIN_HSYNC_HBACK 46
#define PORTABLE_MIN_VFRONT 2
/* R-Car needs this many lines. */
#define PORTABLE_MIN_VBACK 3

/* The pulses are short, because one datasheet wants the sync signals to stay low. */
#define HSYNC_LEN 8
#define VSYNC_LEN 1

/**
 * struct score - How far a timing is from the ideal. Each member outweighs the later ones.
 * @whole_hz: The error of the frame rate, when both rates are rounded to whole Hz.
 * @unportable: The blanking is too short or too long to suit every common transmitter.
 * @centihz: The error of the frame rate in hundredths of a Hz.
 * @totals: The distance of the line and frame totals from the datasheet's typical ones.
 */
struct score {
	u32 whole_hz;
	bool unportable;
	u32 centihz;
	u32 totals;
};

/* Sets the porches and the sync pulses so that @timing has these totals. */
static void divide_blanking(struct monitor_lvds_timing *timing, u32 htotal, u32 vtotal, int vsync)
{
	int hblank = htotal - timing->hactive;
	int vblank = vtotal - timing->vactive;
	int hfront, hsync, vfront;

	/* Each front porch gets about a quarter of the blanking. */
	hfront = min(hblank / 8 * 2, hblank - PORTABLE_MIN_HSYNC_HBACK);
	hfront = clamp(hfront, PORTABLE_MIN_HFRONT, PORTABLE_MAX_HFRONT);
	vfront = max(vblank / 4, PORTABLE_MIN_VFRONT);
	vfront = min(vfront, vblank - vsync - PORTABLE_MIN_VBACK);

	/* The sync pulse takes what the back porch cannot hold. */
	hsync = max(HSYNC_LEN, hblank - hfront - PORTABLE_MAX_PORCH);

	timing->hfront_porch = hfront;
	timing->hsync_len = hsync;
	timing->hback_porch = hblank - hfront - hsync;
	timing->vfront_porch = vfront;
	timing->vsync_len = vsync;
	timing->vback_porch = vblank - vfront - vsync;
}

static struct score score_timing(const struct monitor_lvds_desc *desc,
				 const struct monitor_lvds_timing *timing, u32 wanted_millihz)
{
	u32 millihz = monitor_lvds_frame_millihz(timing);
	u32 typical_htotal = line_total(&desc->modes[0]);
	u32 typical_vtotal = frame_total(&desc->modes[0]);
	u32 htotal = line_total(timing);
	u32 vtotal = frame_total(timing);

	return (struct score){
		.whole_hz = abs_diff(DIV_ROUND_CLOSEST(millihz, 1000),
				     DIV_ROUND_CLOSEST(wanted_millihz, 1000)),
		.unportable = timing->hsync_len > PORTABLE_MAX_PORCH ||
			      timing->vfront_porch < PORTABLE_MIN_VFRONT,
		.centihz = abs_diff(millihz, wanted_millihz) / 10,
		.totals = abs_diff(htotal, typical_htotal) + abs_diff(vtotal, typical_vtotal),
	};
}

static bool is_better(const struct score *a, const struct score *b)
{
	if (a->whole_hz != b->whole_hz)
		return a->whole_hz < b->whole_hz;
	if (a->unportable != b->unportable)
		return b->unportable;
	if (a->centihz != b->centihz)
		return a->centihz < b->centihz;

	return a->totals < b->totals;
}

bool timing_fit(const struct monitor_lvds_desc *desc, const struct timing_limits *limits,
		u32 clock_hz, u32 wanted_millihz, struct monitor_lvds_timing *best)
{
	u32 aim = clamp(wanted_millihz, desc->refresh_hz.min * 1000, desc->refresh_hz.max * 1000);
	int vsync = max(limits->min_vsync, VSYNC_LEN);
	struct monitor_lvds_timing timing = {
		.clock_hz = clock_hz,
		.hactive = desc->width,
		.vactive = desc->height,
	};
	struct monitor_lvds_reason why;
	struct score best_score = {};
	bool found = false;

	/* Only even line totals are tried, because every transmitter can send those. */
	for (u32 htotal = roundup(desc->htotal.min, 2); htotal <= desc->htotal.max; htotal += 2) {
		for (u32 vtotal = desc->vtotal.min; vtotal <= desc->vtotal.max; vtotal++) {
			struct score score;

			divide_blanking(&timing, htotal, vtotal, vsync);
			score = score_timing(desc, &timing, aim);
			if (found && !is_better(&score, &best_score))
				continue;
			if (!monitor_lvds_check_timing(desc, &timing, &why))
				continue;
			if (limits_broken(limits, desc->links, &timing))
				continue;

			*best = timing;
			best_score = score;
			found = true;
		}
	}

	return found;
}

struct monitor_lvds_range panel_frame_sizes(const struct monitor_lvds_desc *desc)
{
	return (struct monitor_lvds_range){
		.min = roundup(desc->htotal.min, 2) * desc->vtotal.min,
		.max = desc->htotal.max / 2 * 2 * desc->vtotal.max,
	};
}

struct monitor_lvds_range panel_clock_range(const struct monitor_lvds_desc *desc)
{
	struct monitor_lvds_range pixels = panel_frame_sizes(desc);
	/* The frame rate is rounded to whole Hz, so it may be half a Hz beyond each limit. */
	u64 slowest = ((u64)pixels.min * (2 * desc->refresh_hz.min - 1) + 1) / 2;
	u64 fastest = (u64)pixels.max * (2 * desc->refresh_hz.max + 1) / 2 - 1;

	return (struct monitor_lvds_range){
		.min = max(desc->clock_hz.min, slowest),
		.max = min(desc->clock_hz.max, fastest),
	};
}

const char *timing_source(const struct monitor_lvds_timing *timing, const char *gap)
{
	struct strbuf text = {};

	for (int i = 0; i < MONITOR_LVDS_FIELDS; i++)
		strbuf_printf(&text, "%s%s = <%u>;", gap, monitor_lvds_field_names[i],
			      timing->field[i]);

	return text.text;
}
