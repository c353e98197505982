// SPDX-License-Identifier: GPL-2.0-only
/*
 * The backlight as the power sequence sees it. Each function passes the call on
 * to backlight-own.c or backlight-external.c, whichever the panel's node asks for.
 *
 * Neither kind is handed to the DRM core with drm_panel_of_backlight(). The core
 * would switch the backlight outside the panel's lock, and not at all for a
 * shutdown or a splash screen.
 */

#include <linux/backlight.h>
#include <linux/of.h>

#include "backlight.h"
#include "sheets/rules.h"

/* Returns the name of a property that asks for the panel's own backlight, or NULL. */
static const char *find_own_property(const struct device_node *node)
{
	const char *const *name;

	for (name = monitor_lvds_own_backlight_names; *name; name++)
		if (of_find_property(node, *name, NULL))
			return *name;

	return NULL;
}

/**
 * monitor_lvds_backlight_get() - Choose the kind of backlight, and request its resources.
 * @backlight: The structure to fill.
 * @dev: The panel's device.
 *
 * Return: 0 or a negative error code, which may be -EPROBE_DEFER.
 */
int monitor_lvds_backlight_get(struct monitor_lvds_backlight *backlight, struct device *dev)
{
	const char *own_property = find_own_property(dev->of_node);
	bool has_external = of_find_property(dev->of_node, "backlight", NULL);

	if (has_external && own_property)
		return dev_err_probe(dev, -EINVAL,
				     "backlight and %s are both given, allowed one or the other\n",
				     own_property);

	if (has_external) {
		backlight->kind = MONITOR_LVDS_EXTERNAL_BACKLIGHT;
		return monitor_lvds_external_get(&backlight->external, dev);
	}

	if (own_property) {
		backlight->kind = MONITOR_LVDS_OWN_BACKLIGHT;
		return monitor_lvds_own_get(&backlight->own, dev);
	}

	backlight->kind = MONITOR_LVDS_NO_BACKLIGHT;

	return 0;
}

/**
 * monitor_lvds_backlight_init() - Finish setting up the backlight, without switching it.
 * @backlight: The backlight, after monitor_lvds_backlight_get().
 * @limits: What the datasheet allows.
 * @frame_millihz: The frame rate of the preferred mode.
 * @panel_powered: The bootloader has left VCC on.
 *
 * Return: 0 or a negative error code.
 */
int monitor_lvds_backlight_init(struct monitor_lvds_backlight *backlight,
				const struct monitor_lvds_dimming *limits, u32 frame_millihz,
				bool panel_powered)
{
	int ret;

	if (backlight->kind == MONITOR_LVDS_EXTERNAL_BACKLIGHT)
		backlight->device = backlight->external.device;

	if (backlight->kind == MONITOR_LVDS_OWN_BACKLIGHT) {
		ret = monitor_lvds_own_init(&backlight->own, limits, frame_millihz, panel_powered);
		if (ret)
			return ret;

		backlight->device = backlight->own.device;
	}

	return 0;
}

/**
 * monitor_lvds_backlight_is_on() - Ask whether the backlight is on.
 * @backlight: The backlight. Straight after monitor_lvds_backlight_init(), the
 *	answer is how the bootloader has left it.
 *
 * Return: true if there is a backlight, and it is on.
 */
bool monitor_lvds_backlight_is_on(const struct monitor_lvds_backlight *backlight)
{
	switch (backlight->kind) {
	case MONITOR_LVDS_OWN_BACKLIGHT:
		return backlight->own.on;
	case MONITOR_LVDS_EXTERNAL_BACKLIGHT:
		return backlight_get_brightness(backlight->device) > 0;
	default:
		return false;
	}
}

/**
 * monitor_lvds_backlight_take_over() - Take the backlight over from the bootloader.
 * @backlight: The backlight.
 *
 * Return: true if the driver has found backlight-supply on, and keeps it on.
 */
bool monitor_lvds_backlight_take_over(struct monitor_lvds_backlight *backlight)
{
	if (backlight->kind != MONITOR_LVDS_OWN_BACKLIGHT)
		return false;

	return monitor_lvds_own_take_over(&backlight->own);
}

/**
 * monitor_lvds_backlight_release_supply() - Switch off a supply that was kept on at probe.
 * @backlight: A backlight that is off.
 */
void monitor_lvds_backlight_release_supply(struct monitor_lvds_backlight *backlight)
{
	if (backlight->kind == MONITOR_LVDS_OWN_BACKLIGHT)
		monitor_lvds_own_release_supply(&backlight->own);
}

/**
 * monitor_lvds_backlight_unblank_early() - Reset bl_power when the video starts.
 * @backlight: The backlight.
 *
 * In the kernel, enabling a display also sets bl_power to "on". The panel's own
 * backlight stays off until monitor_lvds_backlight_on() whatever bl_power says,
 * so it can be unblanked at once. A value that the user writes while the
 * backlight is pending is then not overwritten.
 */
void monitor_lvds_backlight_unblank_early(struct monitor_lvds_backlight *backlight)
{
	if (backlight->kind == MONITOR_LVDS_OWN_BACKLIGHT && !backlight->keep_blanked)
		backlight_enable(backlight->device);
}

/**
 * monitor_lvds_backlight_on() - Switch the backlight on.
 * @backlight: The backlight, after monitor_lvds_backlight_unblank_early().
 *
 * Return: 0, or a negative error code that has been logged.
 */
int monitor_lvds_backlight_on(struct monitor_lvds_backlight *backlight)
{
	if (backlight->kind == MONITOR_LVDS_OWN_BACKLIGHT)
		return monitor_lvds_own_allow(&backlight->own);

	if (backlight->kind == MONITOR_LVDS_EXTERNAL_BACKLIGHT && !backlight->keep_blanked)
		return monitor_lvds_external_on(&backlight->external);

	return 0;
}

/**
 * monitor_lvds_backlight_off() - Switch the backlight off.
 * @backlight: The backlight.
 *
 * Return: The time from which the backlight-off delay counts. Only the panel's
 * own backlight knows if it has been off for longer.
 */
ktime_t monitor_lvds_backlight_off(struct monitor_lvds_backlight *backlight)
{
	if (backlight->kind == MONITOR_LVDS_OWN_BACKLIGHT) {
		ktime_t off_at = monitor_lvds_own_forbid(&backlight->own);

		/* The backlight is off already. This makes bl_power say so. */
		if (!backlight->keep_blanked)
			backlight_disable(backlight->device);

		return off_at;
	}

	if (backlight->kind == MONITOR_LVDS_EXTERNAL_BACKLIGHT && !backlight->keep_blanked)
		return monitor_lvds_external_off(&backlight->external);

	return ktime_get_boottime();
}

/**
 * monitor_lvds_backlight_begin_sleep() - Note whether the user has switched the backlight off.
 * @backlight: The backlight of a panel that is showing a picture.
 *
 * backlight_disable() and backlight_enable() would overwrite the user's choice,
 * so they are not called for such a backlight during the sleep. User space is
 * frozen meanwhile, and cannot switch it on at a wrong time.
 */
void monitor_lvds_backlight_begin_sleep(struct monitor_lvds_backlight *backlight)
{
	backlight->keep_blanked = backlight->device && backlight_is_blank(backlight->device);
}

/**
 * monitor_lvds_backlight_end_sleep() - Undo monitor_lvds_backlight_begin_sleep().
 * @backlight: The backlight.
 */
void monitor_lvds_backlight_end_sleep(struct monitor_lvds_backlight *backlight)
{
	backlight->keep_blanked = false;
}

/**
 * monitor_lvds_backlight_suspend() - Prepare the backlight's hardware for system sleep.
 * @backlight: A backlight that is off.
 */
void monitor_lvds_backlight_suspend(struct monitor_lvds_backlight *backlight)
{
	if (backlight->kind == MONITOR_LVDS_OWN_BACKLIGHT)
		monitor_lvds_own_suspend(&backlight->own);
}

/**
 * monitor_lvds_backlight_resume() - Undo monitor_lvds_backlight_suspend().
 * @backlight: The backlight.
 */
void monitor_lvds_backlight_resume(struct monitor_lvds_backlight *backlight)
{
	if (backlight->kind == MONITOR_LVDS_OWN_BACKLIGHT)
		monitor_lvds_own_resume(&backlight->own);
}
