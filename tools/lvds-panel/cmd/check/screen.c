// SPDX-License-Identifier: GPL-2.0-only
/* On the running board: the connector, its mode and the light. */

#include "check.h"
#include "system/system.h"

struct connector {
	/* Its directory in sysfs; NULL if there is none, or if several may be the panel's */
	const char *path;
	unsigned int card, candidates;
	const char *name;
};

/* A connector lists its modes only once some client has asked for them. */
static struct connector connector_of(const struct panel_check *panel)
{
	const char *size = arena_printf("%ux%u", panel->desc->width, panel->desc->height);
	const struct lvds_output *output = panel->output;
	struct connector found = {};

	for (const char *const *path = system_glob("/sys/class/drm/card*-LVDS-*"); *path; path++) {
		const char *modes = system_read("%s/modes", *path),
			   *card = arena_printf("%s/../device", *path);
		bool is_ours = system_is_device_of(card, output->source) ||
			       system_is_device_of(card, output->transmitter);

		/* A display controller that is a card by itself has no part in another's. */
		if ((modes && *modes && !strstr(modes, size)) ||
		    (!is_ours && !output->type->master && output->source &&
		     !glob_matches(output->source->name, "*dsi*")))
			continue;

		found.path = found.candidates++ ? NULL : *path;
		found.card = atoi(basename(*path) + strlen("card"));
		found.name = strchr(basename(*path), '-') + 1;
	}

	return found;
}

static bool check_running_host(struct diag_list *diags, const struct panel_check *panel)
{
	struct connector connector;

	if (!panel->output)
		return false;

	connector = connector_of(panel);
	if (connector.candidates > 1) {
		diag_note(diags, panel->node,
			  "several LVDS connectors may be this panel's, so its mode and its light were not checked");
	} else if (!connector.candidates && !report_unbound_output(diags, panel->output)) {
		diag_fixable(diags, panel->output->transmitter,
			     "has its driver, but there is no LVDS connector, so the display device as a whole has not come up");
		diag_advise(diags, "it waits for all its outputs, HDMI too; as root: cat " DEBUGFS
				   "/devices_deferred; dmesg | grep -i -e drm -e lvds -e bind");
	}

	return connector.path;
}

REGISTER_CHECK(STAGE_RUNNING_SCREEN, "running-host", running, check_running_host);

/* From DRM's state: the connector names its CRTC, and that has the mode. */
static bool read_mode(const struct connector *connector, struct monitor_lvds_timing *mode)
{
	const char *state = system_read(DEBUGFS "/dri/%u/state", connector->card), *line;
	const char *crtc = find_line(state, arena_printf("]: %s\n\tcrtc=", connector->name));
	u32 khz, h[4], v[4];

	state = crtc ? strstr(state, arena_printf("]: %s\n\tenable=", strchr(crtc, '=') + 1)) :
		       NULL;
	line = find_line(state, "\tmode: ");
	if (!line || sscanf(strrchr(line, ':'), ": %*u %u %u %u %u %u %u %u %u %u", &khz, h, h + 1,
			    h + 2, h + 3, v, v + 1, v + 2, v + 3) != 9)
		return false;

	*mode = (struct monitor_lvds_timing){
		.clock_hz = 1000 * khz,
		.hactive = h[0],
		.hfront_porch = h[1] - h[0],
		.hsync_len = h[2] - h[1],
		.hback_porch = h[3] - h[2],
		.vactive = v[0],
		.vfront_porch = v[1] - v[0],
		.vsync_len = v[2] - v[1],
		.vback_porch = v[3] - v[2],
	};

	return true;
}

static void report_no_mode(struct diag_list *diags, const struct panel_check *panel,
			   const struct connector *connector)
{
	const char *clients = system_read(DEBUGFS "/dri/%u/clients", connector->card);

	/* A compositor blanks by taking the mode away. The column after the minor is "master". */
	if (find_line(clients, arena_printf(" %u   y ", connector->card))) {
		diag_note(diags, panel->node,
			  "the screen is blanked: the program that owns the display has %s switched off",
			  connector->name);
		return;
	}

	diag_fixable(diags, panel->node, "no client has set a mode on %s%s", connector->name,
		     clients ?
			     "" :
			     "; whether one has blanked it cannot be seen without root and debugfs");
	diag_advise(diags,
		    "start a compositor, or run 'lvds-panel pattern'; a console needs CONFIG_DRM_FBDEV_EMULATION");
}

static bool check_running_mode(struct diag_list *diags, const struct panel_check *panel)
{
	struct connector connector = connector_of(panel);
	struct monitor_lvds_timing mode;
	struct monitor_lvds_reason why;

	if (strcmp(system_read("%s/enabled", connector.path) ?: "", "enabled")) {
		report_no_mode(diags, panel, &connector);
		return false;
	}

	if (!read_mode(&connector, &mode)) {
		diag_note(diags, panel->node,
			  "the mode on %s was not checked, as it cannot be seen without root and debugfs",
			  connector.name);
	} else if (!monitor_lvds_check_timing(panel->desc, &mode, &why)) {
		diag_fixable(diags, panel->node,
			     "a client has set a mode outside the datasheet on %s: %s",
			     connector.name, why.text);
		diag_advise(diags,
			    "take that mode out of the client's settings or of video= in /proc/cmdline; 'lvds-panel pattern' shows the panel's own");
		return false;
	}

	return true;
}

REGISTER_CHECK(STAGE_RUNNING_SCREEN, "running-mode", running, check_running_mode);

static bool check_running_light(struct diag_list *diags, const struct panel_check *panel)
{
	struct connector connector = connector_of(panel);

	if (strcmp(system_read("%s/dpms", connector.path) ?: "On", "On")) {
		diag_note(diags, panel->node, "the screen is blanked: dpms of %s is not On",
			  connector.name);
		diag_advise(diags, "press a key, or run: echo 0 >/sys/class/graphics/fb0/blank");
		return false;
	}

	for (const char *const *path = system_glob("/sys/class/backlight/*"); *path; path++) {
		const char *device = arena_printf("%s/device", *path);

		if (!system_is_device_of(device, panel->node) &&
		    !system_is_device_of(device, dt_phandle(panel->node, "backlight")))
			continue;

		if (!strcmp(system_read("%s/brightness", *path) ?: "", "0")) {
			diag_note(diags, panel->node,
				  "the brightness is 0, so the backlight is off");
			diag_advise(diags, "run: cat %s/max_brightness >%s/brightness", *path,
				    *path);
		}
		if (strcmp(system_read("%s/bl_power", *path) ?: "0", "0")) {
			diag_note(diags, panel->node, "bl_power is off, so the backlight is off");
			diag_advise(diags, "run: echo 0 >%s/bl_power", *path);
		}
	}

	return true;
}

REGISTER_CHECK(STAGE_RUNNING_SCREEN, "running-light", running, check_running_light);
