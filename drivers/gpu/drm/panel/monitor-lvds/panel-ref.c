// SPDX-License-Identifier: GPL-2.0-only
/*
 * Reference counting for the panel, and a workaround for kernels that lack it.
 *
 * The bug: a display controller usually wraps its panel in a "panel bridge".
 * The DRM core allocates that bridge as a managed resource of the panel's
 * device, and not of the controller's. When the panel is unbound, for example
 * because its regulator goes away, the bridge and the panel are freed while the
 * controller still points at them.
 *
 * The kernels that have it: all up to Linux 6.16. That version counts the
 * references to a panel, but the panel bridge is counted only from 6.17.
 *
 * The workaround: each panel has a stand-in device that is never registered.
 * Its reference count keeps the panel's memory. When the real device is
 * unbound, the managed resources that other drivers have added to it move to
 * the stand-in, and so live for as long as the panel does.
 *
 * The test that fails without it: test_losing_a_supplier_crashes_nothing in
 * tools/testing/scenarios/test_removal.py, where KASAN reports a use after free
 * on Linux 6.12.
 */

#include <linux/device.h>
#include <linux/list.h>
#include <linux/slab.h>

#include "monitor-lvds.h"

#if PANEL_BRIDGE_IS_REFCOUNTED

struct monitor_lvds *devm_monitor_lvds_alloc(struct device *dev,
					     const struct drm_panel_funcs *funcs)
{
	return devm_drm_panel_alloc(dev, struct monitor_lvds, panel, funcs,
				    DRM_MODE_CONNECTOR_LVDS);
}

void monitor_lvds_get(struct monitor_lvds *lvds)
{
	drm_panel_get(&lvds->panel);
}

void monitor_lvds_put(struct monitor_lvds *lvds)
{
	drm_panel_put(&lvds->panel);
}

void monitor_lvds_mark_own_resources(struct monitor_lvds *lvds)
{
}

void monitor_lvds_keep_panel_bridges(struct monitor_lvds *lvds)
{
}

#else

/**
 * struct counted_panel - A panel with a reference count.
 * @lvds: The panel.
 * @stand_in: Counts the references, and owns the panel bridges after an unbind.
 * @last_own_resource: The newest managed resource of the real device that
 *	belongs to this driver. All later ones belong to other drivers.
 */
struct counted_panel {
	struct monitor_lvds lvds;
	struct device stand_in;
	struct list_head *last_own_resource;
};

static struct counted_panel *to_counted_panel(struct monitor_lvds *lvds)
{
	return container_of(lvds, struct counted_panel, lvds);
}

static void free_counted_panel(struct device *stand_in)
{
	kfree(container_of(stand_in, struct counted_panel, stand_in));
}

static void put_at_unbind(void *lvds)
{
	monitor_lvds_put(lvds);
}

struct monitor_lvds *devm_monitor_lvds_alloc(struct device *dev,
					     const struct drm_panel_funcs *funcs)
{
	struct counted_panel *counted;
	int ret;

	counted = kzalloc(sizeof(*counted), GFP_KERNEL);
	if (!counted)
		return ERR_PTR(-ENOMEM);

	device_initialize(&counted->stand_in);
	counted->stand_in.init_name = dev_name(dev);
	counted->stand_in.of_node = dev->of_node;
	counted->stand_in.release = free_counted_panel;

	/*
	 * The panel keeps its real device until the unbind, because some vendor
	 * kernels add a device link to it, which needs a registered device.
	 */
	drm_panel_init(&counted->lvds.panel, dev, funcs, DRM_MODE_CONNECTOR_LVDS);

	ret = devm_add_action_or_reset(dev, put_at_unbind, &counted->lvds);
	if (ret)
		return ERR_PTR(ret);

	return &counted->lvds;
}

void monitor_lvds_get(struct monitor_lvds *lvds)
{
	get_device(&to_counted_panel(lvds)->stand_in);
}

void monitor_lvds_put(struct monitor_lvds *lvds)
{
	put_device(&to_counted_panel(lvds)->stand_in);
}

void monitor_lvds_mark_own_resources(struct monitor_lvds *lvds)
{
	to_counted_panel(lvds)->last_own_resource = lvds->dev->devres_head.prev;
}

void monitor_lvds_keep_panel_bridges(struct monitor_lvds *lvds)
{
	struct counted_panel *counted = to_counted_panel(lvds);
	struct list_head *last_own = counted->last_own_resource;
	struct device *dev = lvds->dev;

	/* The driver core has no call that moves a managed resource, so move the list entries. */
	spin_lock_irq(&dev->devres_lock);
	if (!list_is_last(last_own, &dev->devres_head))
		list_bulk_move_tail(&counted->stand_in.devres_head, last_own->next,
				    dev->devres_head.prev);

	/* The DRM core later frees a panel bridge through the panel's device. */
	lvds->panel.dev = &counted->stand_in;
	spin_unlock_irq(&dev->devres_lock);
}

#endif
