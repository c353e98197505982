// SPDX-License-Identifier: GPL-2.0-only
/*
 * Generate the per-panel part of the shipped overlays from the driver's
 * descriptor table, so that no figure is copied by hand. This program runs on
 * the build machine.
 *
 *   describe-panels        prints the name of each panel
 *   describe-panels NAME   prints that panel's figures as preprocessor macros
 */

#include <limits.h>
#include <linux/kernel.h>
#include <linux/media-bus-format.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "panel/timing.h"

/*
 * The Raspberry Pi's DSI lane rate is a 3 GHz PLL divided by a whole number.
 * The SN65DSI83 and SN65DSI84 accept 1 Gbit/s per lane, so the smallest divider
 * is 3.
 */
#define RPI_DSI_PLL_HZ		3000000000ULL
#define RPI_DSI_MIN_DIVIDER	3
#define RPI_DSI_BITS_PER_PIXEL	24

/* The SN65DSI83 and SN65DSI84 make an LVDS clock of 25 MHz or more. */
#define SN65DSI8X_MIN_LINK_HZ	25000000

/* These overlays were released under a name that is shorter than the usual one. */
static const struct {
	const char *compatible;
	const char *name;
} short_names[] = {
	{ "innolux,g185bge-l01", "g185bge" },
	{ "innolux,m185b1-l07", "m185b1" },
	{ "innolux,m190a1-l02", "m190a1" },
};

/* Returns the PANEL in BOARD-PANEL.dtbo, which is the compatible without its vendor. */
static const char *overlay_name(const char *compatible)
{
	for (size_t i = 0; i < ARRAY_SIZE(short_names); i++)
		if (!strcmp(compatible, short_names[i].compatible))
			return short_names[i].name;

	return strchr(compatible, ',') + 1;
}

static int refresh_hz(const struct monitor_lvds_timing *timing)
{
	return (monitor_lvds_frame_millihz(timing) + 500) / 1000;
}

/*
 * Try each pixel clock that the Raspberry Pi can make on @lanes DSI lanes, and
 * store in @best the timing whose refresh rate is nearest to the typical one.
 * Of two that are equally near, take the slower clock, which is easier on the
 * cable. Returns false if the panel accepts none of those clocks.
 */
static bool fit_rpi_dsi(const struct monitor_lvds_desc *desc, unsigned int lanes,
			struct monitor_lvds_timing *best)
{
	int typical_hz = refresh_hz(&desc->modes[0]);
	const struct timing_limits no_limits = {};
	int best_error_hz = INT_MAX;
	bool found = false;

	for (unsigned int divider = RPI_DSI_MIN_DIVIDER;; divider++) {
		u32 clock_hz = RPI_DSI_PLL_HZ * lanes / RPI_DSI_BITS_PER_PIXEL / divider;
		struct monitor_lvds_timing timing;
		int error_hz;

		if (clock_hz / desc->links < SN65DSI8X_MIN_LINK_HZ)
			return found;

		if (!timing_fit(desc, &no_limits, clock_hz, typical_hz * 1000, &timing))
			continue;

		error_hz = abs(refresh_hz(&timing) - typical_hz);
		if (error_hz <= best_error_hz) {
			best_error_hz = error_hz;
			*best = timing;
			found = true;
		}
	}
}

/* TIMING() is defined in panel.dtsi. */
static void print_timing(const char *macro, const struct monitor_lvds_timing *timing)
{
	printf("#define %s TIMING(%u, %u, %u, %u, %u, %u, %u, %u, %u)\n", macro, timing->clock_hz,
	       timing->hactive, timing->hfront_porch, timing->hsync_len, timing->hback_porch,
	       timing->vactive, timing->vfront_porch, timing->vsync_len, timing->vback_porch);
}

static void print_rpi_dsi_timing(const char *macro, const struct monitor_lvds_desc *desc,
				 unsigned int lanes)
{
	struct monitor_lvds_timing timing;

	if (fit_rpi_dsi(desc, lanes, &timing))
		print_timing(macro, &timing);
	else
		printf("#define %s NO_OVERLAY(no clock of %u DSI lanes suits the panel)\n", macro,
		       lanes);
}

static void print_macros(const struct of_device_id *id)
{
	const struct monitor_lvds_desc *desc = id->data;

	printf("/* The %s. This file is generated from the driver's descriptor table. */\n\n",
	       desc->model);
	printf("#define PANEL_COMPATIBLE \"%s\"\n", id->compatible);
	printf("#define PANEL_MICROVOLTS %u\n", desc->supply.typical_mv * 1000);
	printf("#define PANEL_OFF_TIME_US %u\n", monitor_lvds_off_time_us(desc));
	printf("#define PANEL_LINKS %u\n", desc->links);
	printf("#define PANEL_BITS_PER_PIXEL %u\n", 3 * desc->bpc);
	printf("#define PANEL_DATA_MAPPING \"%s\"\n", monitor_lvds_mapping(desc));
	if (desc->bus_format == MEDIA_BUS_FMT_RGB888_1X7X4_JEIDA)
		printf("#define PANEL_MAPPING_IS_JEIDA_24\n");
	printf("#define PANEL_CLOCK %u\n", desc->modes[0].clock_hz);
	print_timing("PANEL_TYPICAL_TIMING", &desc->modes[0]);
	print_rpi_dsi_timing("PANEL_RPI_DSI_TIMING", desc, 4);
	print_rpi_dsi_timing("PANEL_RPI_DSI_2_LANE_TIMING", desc, 2);
}

static const struct of_device_id *find_panel(const char *name)
{
	for (const struct of_device_id *id = monitor_lvds_of_match; id->data; id++)
		if (!strcmp(name, overlay_name(id->compatible)))
			return id;

	return NULL;
}

int main(int argc, char **argv)
{
	const struct of_device_id *id;

	if (argc < 2) {
		for (id = monitor_lvds_of_match; id->data; id++)
			puts(overlay_name(id->compatible));
	} else {
		id = find_panel(argv[1]);
		if (!id) {
			fprintf(stderr, "Unknown panel '%s'. Run %s alone to list the panels.\n",
				argv[1], argv[0]);
			return EXIT_FAILURE;
		}
		print_macros(id);
	}

	if (fflush(stdout)) {
		perror("describe-panels");
		return EXIT_FAILURE;
	}

	return EXIT_SUCCESS;
}
