/* SPDX-License-Identifier: GPL-2.0-only */
/* All that differs between kernels. The Makefile sets each HAVE_ from their headers. */

#ifndef MONITOR_LVDS_COMPAT_H
#define MONITOR_LVDS_COMPAT_H

#include <linux/build_bug.h>
#include <linux/version.h>

/* Kconfig cannot enforce these for a build outside the kernel tree. */
#if LINUX_VERSION_CODE < KERNEL_VERSION(5, 10, 0) /* the oldest that has been tried */
#error "panel-monitor-lvds needs Linux 5.10 or later"
#endif
static_assert(IS_ENABLED(CONFIG_OF), "The kernel needs CONFIG_OF");
static_assert(IS_ENABLED(CONFIG_DRM), "The kernel needs CONFIG_DRM");
static_assert(IS_ENABLED(CONFIG_DRM_PANEL),
	      "The kernel needs CONFIG_DRM_PANEL (no prompt: CONFIG_DRM_LVDS_CODEC selects it)");
static_assert(IS_ENABLED(CONFIG_BACKLIGHT_CLASS_DEVICE),
	      "The kernel needs CONFIG_BACKLIGHT_CLASS_DEVICE");
static_assert(IS_ENABLED(CONFIG_GPIOLIB), "The kernel needs CONFIG_GPIOLIB");
static_assert(IS_ENABLED(CONFIG_REGULATOR), "The kernel needs CONFIG_REGULATOR");

#include <linux/device.h>
#include <linux/hrtimer.h>
#include <linux/pwm.h>
#include <linux/slab.h>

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

#ifndef HAVE_DRM_OF_GET_PANEL_ORIENTATION
#define drm_of_get_panel_orientation of_drm_get_panel_orientation
#endif

#ifdef HAVE_GET_ORIENTATION
#define GET_ORIENTATION(hook) .get_orientation = (hook)
#else
#define GET_ORIENTATION(hook)
#endif

/* Where the field exists, backlight_disable() sets it too, and it keeps the light out. */
#ifdef HAVE_FB_BLANK
#define clear_fb_blank(props) ((props)->fb_blank = FB_BLANK_UNBLANK)
#else
#define clear_fb_blank(props) do { } while (0)
#endif

#ifndef HAVE_PWM_APPLY_MIGHT_SLEEP
#define pwm_apply_might_sleep pwm_apply_state
#endif

#ifndef HAVE_HRTIMER_SETUP
#define hrtimer_setup(timer, callback, clock, mode) \
	do { hrtimer_init(timer, clock, mode); (timer)->function = (callback); } while (0)
#endif

/* Only inside the enable hook, where the core holds the followers' lock */
static inline bool follower_expects_light(struct drm_panel *panel)
{
#ifdef HAVE_PANEL_ENABLED
	struct drm_panel_follower *follower;

	list_for_each_entry(follower, &panel->followers, list)
		if (follower->funcs->panel_enabled)
			return true;
#endif
	return false;
}

/* That off-on-delay-us runs from a regulator's registration shows in no header. */
#define CORE_COUNTS_FIRST_OFF_TIME (LINUX_VERSION_CODE >= KERNEL_VERSION(6, 1, 0))

#endif
