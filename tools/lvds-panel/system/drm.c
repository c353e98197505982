// SPDX-License-Identifier: GPL-2.0-only
/* The state of a DRM connector, as sysfs and debugfs show it. */

#include "system.h"

struct system_connector system_connector_at(const char *path)
{
	const char *directory = strrchr(path, '/') + 1;
	struct system_connector connector = {
		.path = path,
		.card = strtoul(directory + strlen("card"), NULL, 10),
		.name = strchr(directory, '-') + 1,
	};

	return connector;
}

enum drm_master system_drm_master(const struct system_connector *connector)
{
	const char *clients = system_read(DEBUGFS "/dri/%u/clients", connector->card);

	if (!clients)
		return DRM_MASTER_UNKNOWN;

	/* Each client has a line, in which the column "master" follows the number of the card. */
	if (strstr(clients, arena_printf(" %u   y ", connector->card)))
		return DRM_MASTER_PRESENT;

	return DRM_MASTER_ABSENT;
}

/*
 * Returns the line with the connector's mode from DRM's state file, or NULL. The file has:
 *
 *	crtc[33]: crtc-0
 *		enable=1
 *		mode: "1366x768": 60 76000 1366 1414 1446 1560 768 771 776 806 0x48 0x5
 *	connector[35]: LVDS-1
 *		crtc=crtc-0
 */
static const char *mode_line(const struct system_connector *connector)
{
	const char *state = system_read(DEBUGFS "/dri/%u/state", connector->card);
	const char *crtc = find_line(state, arena_printf("]: %s\n\tcrtc=", connector->name));

	if (!crtc)
		return NULL;

	state = strstr(state, arena_printf("]: %s\n\tenable=", strchr(crtc, '=') + 1));

	return find_line(state, "\tmode: ");
}

bool system_read_mode(const struct system_connector *connector, struct monitor_lvds_timing *mode)
{
	u32 hdisplay, hsync_start, hsync_end, htotal;
	u32 vdisplay, vsync_start, vsync_end, vtotal;
	const char *line = mode_line(connector);
	u32 khz;

	if (!line)
		return false;

	if (sscanf(strrchr(line, ':'), ": %*u %u %u %u %u %u %u %u %u %u", &khz, &hdisplay,
		   &hsync_start, &hsync_end, &htotal, &vdisplay, &vsync_start, &vsync_end,
		   &vtotal) != 9)
		return false;

	*mode = (struct monitor_lvds_timing){
		.clock_hz = 1000 * khz,
		.hactive = hdisplay,
		.hfront_porch = hsync_start - hdisplay,
		.hsync_len = hsync_end - hsync_start,
		.hback_porch = htotal - hsync_end,
		.vactive = vdisplay,
		.vfront_porch = vsync_start - vdisplay,
		.vsync_len = vsync_end - vsync_start,
		.vback_porch = vtotal - vsync_end,
	};

	return true;
}
