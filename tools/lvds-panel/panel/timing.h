/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Find a timing that both a panel and a transmitter accept.
 *
 * The generator of the shipped overlays uses these functions too, so they depend on neither
 * libfdt nor libdrm.
 */

#ifndef LVDS_PANEL_TIMING_H
#define LVDS_PANEL_TIMING_H

#include "rules.h"
#include "util/util.h"

#define line_total(timing) ((u32)monitor_lvds_htotal(timing))
#define frame_total(timing) ((u32)monitor_lvds_vtotal(timing))

/**
 * struct timing_limits - What a transmitter or a video source requires of a timing
 * @max_link_hz: The highest pixel clock of one link.
 * @max_porch: The longest porch. A horizontal porch is counted for one link.
 * @max_sync: The longest sync pulse.
 * @min_sync_and_back: The smallest sum of the horizontal sync pulse and back porch.
 * @min_vback: The shortest vertical back porch.
 * @min_vsync: The shortest vertical sync pulse.
 * @width_step: The hardware can send only a width that is a multiple of this.
 * @pads_to: The hardware rounds the width up to a multiple of this, and takes the added pixels
 *           from the front porch.
 *
 * A member that is zero sets no limit.
 */
struct timing_limits {
	u32 max_link_hz;
	u32 max_porch;
	u32 max_sync;
	u32 min_sync_and_back;
	u32 min_vback;
	u32 min_vsync;
	u32 width_step;
	u32 pads_to;
};

/* limits.c */

/* Returns the clock that the kernel asks for, which a DRM mode has rounded down to whole kHz. */
u32 timing_mode_hz(const struct monitor_lvds_timing *mode);
/* Changes @limits so that a timing which meets them also meets @other. */
void limits_tighten(struct timing_limits *limits, const struct timing_limits *other);
/* Describes the first limit that @mode breaks, or returns NULL if it meets all of them. */
const char *limits_broken(const struct timing_limits *limits, u32 links,
			  const struct monitor_lvds_timing *mode);

/* fit.c */

/*
 * Finds the timing at @clock_hz whose frame rate is nearest to @wanted_millihz. Returns false if
 * no timing meets both the panel's ranges and @limits.
 */
bool timing_fit(const struct monitor_lvds_desc *desc, const struct timing_limits *limits,
		u32 clock_hz, u32 wanted_millihz, struct monitor_lvds_timing *best);
/* Returns the least and the most pixels in a frame of timing_fit(), with its blanking. */
struct monitor_lvds_range panel_frame_sizes(const struct monitor_lvds_desc *desc);
/* Returns the range of pixel clocks for which the panel has some valid timing. */
struct monitor_lvds_range panel_clock_range(const struct monitor_lvds_desc *desc);
/* Returns the nine properties of a panel-timing node as source, with @gap before each. */
const char *timing_source(const struct monitor_lvds_timing *timing, const char *gap);

#endif
