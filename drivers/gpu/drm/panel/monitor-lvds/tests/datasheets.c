// SPDX-License-Identifier: GPL-2.0-only
/* The entries of datasheets.inc, as an array for the KUnit tests. */

#include <linux/media-bus-format.h>

#include "datasheets.h"

#define DATASHEET(panel_name, panel_compatible, ...) \
	{ .name = #panel_name, .compatible = (panel_compatible), __VA_ARGS__ },

const struct datasheet monitor_lvds_datasheets[NUM_DATASHEETS] = {
#include "datasheets.inc"
};

/* Returns the entry that has this compatible string, or NULL. */
const struct datasheet *monitor_lvds_find_datasheet(const char *compatible)
{
	int i;

	for (i = 0; i < NUM_DATASHEETS; i++)
		if (!strcmp(monitor_lvds_datasheets[i].compatible, compatible))
			return &monitor_lvds_datasheets[i];

	return NULL;
}

/* Returns the MEDIA_BUS_FMT_* value of the panel's mapping, or 0 for an unknown mapping. */
u32 monitor_lvds_datasheet_bus_format(const struct datasheet *datasheet)
{
	if (!strcmp(datasheet->mapping, "jeida-18"))
		return MEDIA_BUS_FMT_RGB666_1X7X3_SPWG;
	if (!strcmp(datasheet->mapping, "jeida-24"))
		return MEDIA_BUS_FMT_RGB888_1X7X4_JEIDA;
	if (!strcmp(datasheet->mapping, "vesa-24"))
		return MEDIA_BUS_FMT_RGB888_1X7X4_SPWG;

	return 0;
}
