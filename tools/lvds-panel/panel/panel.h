/* SPDX-License-Identifier: GPL-2.0-only */
/* The driver's panels: their names, and timings for them. */

#ifndef LVDS_PANEL_PANEL_H
#define LVDS_PANEL_PANEL_H

#include "dt/dt.h"
#include "rules.h"

#define for_each_panel(id) \
	for (const struct of_device_id *id = monitor_lvds_of_match; id->data; id++)

#define line_total(timing) ((u32)monitor_lvds_htotal(timing))
#define frame_total(timing) ((u32)monitor_lvds_vtotal(timing))

/* Of a transmitter or a video source. Zero is no limit. */
struct timing_limits {
	u32 max_link_hz;
	/* For the porches, of which the horizontal ones count one link */
	u32 max_porch;
	u32 max_sync;
	u32 min_sync_and_back;
	u32 min_vback;
	u32 min_vsync;
	/* The host cannot send a width that is no multiple of this. */
	u32 width_step;
	/* The host rounds the width up to a multiple of this, out of the front porch. */
	u32 pads_to;
};

/* names.c */
/* The entry of a node that the driver would take, or NULL */
const struct of_device_id *panel_of_node(const struct dt_node *node);
/* By a name as people type it; the first returns NULL where the second exits. */
const struct of_device_id *panel_find(const char *name);
const struct of_device_id *panel_by_name(const char *name);
const struct of_device_id *panel_resembling(const char *compatible);
const struct of_device_id *panel_sibling(const char *name);

/* ports.c */
bool panel_ports_suit(const struct monitor_lvds_desc *desc, const struct dt_node *panel,
		      struct monitor_lvds_reason *why);

/* limits.c */
u32 timing_mode_hz(const struct monitor_lvds_timing *mode);
void limits_tighten(struct timing_limits *limits, const struct timing_limits *other);
/* Says which limit @mode breaks, or returns NULL. */
const char *limits_broken(const struct timing_limits *limits, u32 links,
			  const struct monitor_lvds_timing *mode);

/* fit.c */
bool timing_fit(const struct monitor_lvds_desc *desc, const struct timing_limits *limits,
		u32 clock_hz, u32 wanted_millihz, struct monitor_lvds_timing *best);
/* The clocks that some timing of the panel fits */
struct monitor_lvds_range panel_clock_range(const struct monitor_lvds_desc *desc);
const char *timing_source(const struct monitor_lvds_timing *timing, const char *gap);

#endif
