// SPDX-License-Identifier: GPL-2.0-only
/* Checks of the running board: the connector, its mode and the backlight. */

#include "check.h"
#include "system/system.h"

/* Returns whether the DRM device of @connector can be the one that drives @output. */
static bool card_may_drive(const struct system_connector *connector,
			   const struct lvds_output *output)
{
	const char *device = arena_printf("%s/../device", connector->path);

	if (system_is_device_of(device, output->source) ||
	    system_is_device_of(device, output->transmitter))
		return true;

	/*
	 * A display controller that feeds the transmitter directly would be the DRM device itself.
	 * In these cases the DRM device is some other node, which we do not look for.
	 */
	return output->type->display_device || !output->source ||
	       glob_matches(output->source->name, "*dsi*");
}

/* Returns how many LVDS connectors may be the panel's, and puts the last of them in @found. */
static unsigned int find_connector(const struct panel_check *panel, struct system_connector *found)
{
	const char *size = arena_printf("%ux%u", panel->desc->width, panel->desc->height);
	unsigned int count = 0;

	for (const char *const *path = system_glob("/sys/class/drm/card*-LVDS-*"); *path; path++) {
		struct system_connector connector = system_connector_at(*path);
		const char *modes = system_read("%s/modes", *path);

		/* A connector lists no modes until a client has asked for them. */
		if (modes && *modes && !strstr(modes, size))
			continue;
		if (!card_may_drive(&connector, panel->output))
			continue;

		*found = connector;
		count++;
	}

	return count;
}

static bool check_running_output(struct diag_list *diags, const struct panel_check *panel)
{
	struct system_connector connector;
	unsigned int count;

	if (!panel->output)
		return false;

	count = find_connector(panel, &connector);
	if (count == 1)
		return true;

	if (count > 1) {
		diag_note(diags, panel->node, "the mode and the backlight were not checked");
		diag_explain(diags, "Several LVDS connectors may be this panel's.");
		return false;
	}

	if (report_unbound_output(diags, panel->output))
		return false;

	diag_fixable(diags, panel->output->transmitter, "there is no LVDS connector");
	diag_explain(diags,
		     "The transmitter has its driver, but the display device as a whole has not come up. It waits for all of its outputs, HDMI too.");
	diag_advise(diags, "Look for the part that is missing. As root, run:");
	diag_example(diags, "cat " DEBUGFS "/devices_deferred\n"
			    "dmesg | grep -i -e drm -e lvds -e bind");

	return false;
}

REGISTER_CHECK(STAGE_RUNNING_SCREEN, "running-host", running, check_running_output);

static void report_no_mode(struct diag_list *diags, const struct panel_check *panel,
			   const struct system_connector *connector)
{
	enum drm_master master = system_drm_master(connector);

	/* A compositor blanks the screen by taking its mode away. */
	if (master == DRM_MASTER_PRESENT) {
		diag_note(diags, panel->node, "the screen is blanked");
		diag_explain(diags, "The program that owns the display has switched %s off.",
			     connector->name);
		return;
	}

	diag_fixable(diags, panel->node, "no client has set a mode on %s", connector->name);
	if (master == DRM_MASTER_UNKNOWN)
		diag_explain(diags,
			     "Whether a client has blanked it cannot be seen without root and debugfs.");
	diag_advise(diags,
		    "Start a compositor, or run 'lvds-panel pattern'. A console needs CONFIG_DRM_FBDEV_EMULATION.");
}

static bool check_running_mode(struct diag_list *diags, const struct panel_check *panel)
{
	struct system_connector connector;
	struct monitor_lvds_timing mode;
	struct monitor_lvds_reason why;
	const char *enabled;

	if (!find_connector(panel, &connector))
		return false;

	enabled = system_read("%s/enabled", connector.path);
	if (!enabled || strcmp(enabled, "enabled")) {
		report_no_mode(diags, panel, &connector);
		return false;
	}

	if (!system_read_mode(&connector, &mode)) {
		diag_note(diags, panel->node, "the mode on %s was not checked", connector.name);
		diag_explain(diags, "It cannot be seen without root and debugfs.");
		return true;
	}

	if (monitor_lvds_check_timing(panel->desc, &mode, &why))
		return true;

	diag_fixable(diags, panel->node, "the mode on %s is outside the datasheet's limits",
		     connector.name);
	diag_explain(diags, "A client has set a mode in which %s.", why.text);
	diag_advise(diags,
		    "Remove that mode from the client's settings, or from video= on the kernel's command line. 'lvds-panel pattern' uses the panel's own mode.");

	return false;
}

REGISTER_CHECK(STAGE_RUNNING_SCREEN, "running-mode", running, check_running_mode);

/* Returns whether the file can be read and holds something other than @normal. */
static bool differs_from(const char *directory, const char *file, const char *normal)
{
	const char *value = system_read("%s/%s", directory, file);

	return value && strcmp(value, normal);
}

static void check_backlight_device(struct diag_list *diags, const struct panel_check *panel,
				   const char *path)
{
	const char *brightness = system_read("%s/brightness", path);

	if (brightness && !strcmp(brightness, "0")) {
		diag_note(diags, panel->node, "the backlight is off, because its brightness is 0");
		diag_advise(diags, "Run:");
		diag_example(diags, "cat %s/max_brightness >%s/brightness", path, path);
	}

	if (differs_from(path, "bl_power", "0")) {
		diag_note(diags, panel->node, "the backlight is off, because bl_power is not 0");
		diag_advise(diags, "Run:");
		diag_example(diags, "echo 0 >%s/bl_power", path);
	}
}

static bool check_running_backlight(struct diag_list *diags, const struct panel_check *panel)
{
	struct system_connector connector;

	if (!find_connector(panel, &connector))
		return false;

	if (differs_from(connector.path, "dpms", "On")) {
		diag_note(diags, panel->node, "the screen is blanked");
		diag_explain(diags, "The dpms property of %s is not On.", connector.name);
		diag_advise(diags, "Press a key, or run:");
		diag_example(diags, "echo 0 >/sys/class/graphics/fb0/blank");
		return false;
	}

	for (const char *const *path = system_glob("/sys/class/backlight/*"); *path; path++) {
		const char *device = arena_printf("%s/device", *path);

		if (system_is_device_of(device, panel->node) ||
		    system_is_device_of(device, dt_phandle(panel->node, "backlight")))
			check_backlight_device(diags, panel, *path);
	}

	return true;
}

REGISTER_CHECK(STAGE_RUNNING_SCREEN, "running-light", running, check_running_backlight);
