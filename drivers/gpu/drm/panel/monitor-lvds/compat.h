/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The differences between the kernels that this driver supports.
 *
 * Stable and vendor kernels backport APIs, so the Makefile tests the kernel's
 * headers and not its version. It defines HAVE_<NAME> for each name that it
 * finds.
 */

#ifndef MONITOR_LVDS_COMPAT_H
#define MONITOR_LVDS_COMPAT_H

#include <linux/build_bug.h>
#include <linux/version.h>

#if LINUX_VERSION_CODE < KERNEL_VERSION(5, 10, 0)
#error "panel-monitor-lvds needs Linux 5.10 or later"
#endif

/* Kconfig cannot enforce these options for a build outside the kernel tree. */
static_assert(IS_ENABLED(CONFIG_OF), "The kernel needs CONFIG_OF");
static_assert(IS_ENABLED(CONFIG_DRM), "The kernel needs CONFIG_DRM");
static_assert(IS_ENABLED(CONFIG_DRM_PANEL),
	      "The kernel needs CONFIG_DRM_PANEL (no prompt: CONFIG_DRM_LVDS_CODEC selects it)");
static_assert(IS_ENABLED(CONFIG_BACKLIGHT_CLASS_DEVICE),
	      "The kernel needs CONFIG_BACKLIGHT_CLASS_DEVICE");
static_assert(IS_ENABLED(CONFIG_GPIOLIB), "The kernel needs CONFIG_GPIOLIB");
static_assert(IS_ENABLED(CONFIG_REGULATOR), "The kernel needs CONFIG_REGULATOR");

#include <linux/hrtimer.h>
#include <linux/pwm.h>

#include <drm/drm_of.h>
#include <drm/drm_panel.h>

/*
 * The panel bridge is reference-counted from Linux 6.17; see panel-ref.c.
 * devm_drm_put_bridge() came with that change, and reveals a backport. It is
 * meant to be removed again one day, so the version counts too.
 */
#if defined(HAVE_DEVM_DRM_PUT_BRIDGE) || LINUX_VERSION_CODE >= KERNEL_VERSION(6, 17, 0)
#define PANEL_BRIDGE_IS_REFCOUNTED 1
#else
#define PANEL_BRIDGE_IS_REFCOUNTED 0
#endif

/*
 * From Linux 6.1, the regulator core also applies off-on-delay-us to the first
 * enable, counted from the regulator's registration. No header shows that.
 */
#define CORE_COUNTS_FIRST_OFF_TIME (LINUX_VERSION_CODE >= KERNEL_VERSION(6, 1, 0))

/* Older kernels have these functions under other names. */
#ifndef HAVE_DRM_OF_GET_PANEL_ORIENTATION
#define drm_of_get_panel_orientation of_drm_get_panel_orientation
#endif

#ifndef HAVE_PWM_APPLY_MIGHT_SLEEP
#define pwm_apply_might_sleep pwm_apply_state
#endif

#ifndef HAVE_HRTIMER_SETUP
static inline void hrtimer_setup(struct hrtimer *timer,
				 enum hrtimer_restart (*function)(struct hrtimer *),
				 clockid_t clock, enum hrtimer_mode mode)
{
	hrtimer_init(timer, clock, mode);
	timer->function = function;
}
#endif

/**
 * follower_expects_backlight() - Ask whether enable must return with the backlight on.
 * @panel: The panel, whose enable callback is running. The DRM core then holds
 *	the lock of its list of followers.
 *
 * A follower is a device that is powered with the panel, such as a touch
 * screen. From Linux 6.19 it can ask to be called once the backlight is on.
 *
 * Return: true if a follower has asked for that call.
 */
static inline bool follower_expects_backlight(struct drm_panel *panel)
{
#ifdef HAVE_PANEL_ENABLED
	struct drm_panel_follower *follower;

	list_for_each_entry(follower, &panel->followers, list)
		if (follower->funcs->panel_enabled)
			return true;
#endif
	return false;
}

#endif
