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
 * Panels are reference-counted from 6.16; late 6.12.y has the macro, but not the
 * count. Those kernels also make a host's panel bridge a managed resource of the
 * panel's device, and so free it under the host at an unbind. An heir, a device
 * that is never registered, is our count, and takes the bridge over at the unbind.
 * Until then panel->dev must be the real device: vendors' kernels link to it.
 */
#ifndef HAVE_DRM_PANEL_GET
struct counted_panel {
	struct device heir;
	struct list_head *last_own_resource;
	u64 container[];
};

/* The panel must be the first member of its container. */
static inline struct counted_panel *to_counted_panel(void *panel)
{
	return panel - offsetof(struct counted_panel, container);
}

static inline void counted_panel_free(struct device *heir)
{
	kfree(container_of(heir, struct counted_panel, heir));
}

static inline void counted_panel_put(void *panel)
{
	put_device(&to_counted_panel(panel)->heir);
}

static inline void *counted_panel_alloc(struct device *dev, size_t size,
					const struct drm_panel_funcs *funcs, int connector_type)
{
	struct counted_panel *new = kzalloc(sizeof(*new) + size, GFP_KERNEL);

	if (!new)
		return ERR_PTR(-ENOMEM);

	device_initialize(&new->heir);
	new->heir.init_name = dev_name(dev);
	new->heir.of_node = dev->of_node;
	new->heir.release = counted_panel_free;
	drm_panel_init((void *)new->container, dev, funcs, connector_type);

	if (devm_add_action_or_reset(dev, counted_panel_put, new->container))
		return ERR_PTR(-ENOMEM);

	return new->container;
}

static inline void counted_panel_add(struct drm_panel *panel)
{
	to_counted_panel(panel)->last_own_resource = panel->dev->devres_head.prev;
	drm_panel_add(panel);
}

static inline void keep_panel_bridges(struct drm_panel *panel, struct device *dev)
{
	struct counted_panel *counted = to_counted_panel(panel);
	struct list_head *last_own = counted->last_own_resource;

	spin_lock_irq(&dev->devres_lock);
	if (!list_is_last(last_own, &dev->devres_head))
		list_bulk_move_tail(&counted->heir.devres_head, last_own->next,
				    dev->devres_head.prev);
	panel->dev = &counted->heir;
	spin_unlock_irq(&dev->devres_lock);
}

#undef devm_drm_panel_alloc
#define devm_drm_panel_alloc(dev, type, member, funcs, connector_type) \
	counted_panel_alloc(dev, sizeof(type), funcs, connector_type)
#define drm_panel_add counted_panel_add
#define drm_panel_get(panel) get_device(&to_counted_panel(panel)->heir)
#define drm_panel_put counted_panel_put
#else
static inline void keep_panel_bridges(struct drm_panel *panel, struct device *dev)
{
}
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
