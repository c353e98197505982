// SPDX-License-Identifier: GPL-2.0-only
/*
 * Keep the module and the panel's memory while a display controller holds it.
 *
 * A host points at the panel, takes no reference to the module, and is never
 * told when the panel leaves. So we take references on its behalf: while the
 * device that names the panel has a driver, and while a DRM device that has
 * asked for our modes exists. They outlast an unbind, which the driver core
 * forces on us when a supplier goes.
 */

#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/of_graph.h>
#include <linux/platform_device.h>

#include <drm/drm_device.h>
#include <drm/drm_managed.h>

#include "monitor-lvds.h"

struct host_watch {
	struct list_head link;
	struct monitor_lvds *lvds;
	struct device_node *host;
	bool held;
	bool panel_gone;
};

static DEFINE_MUTEX(watches_lock);
static LIST_HEAD(watches);

static bool hold(struct monitor_lvds *lvds)
{
	if (!try_module_get(THIS_MODULE))
		return false;

	get_device(lvds->dev);
	drm_panel_get(&lvds->panel);

	return true;
}

static void release(struct monitor_lvds *lvds)
{
	struct device *dev = lvds->dev;

	drm_panel_put(&lvds->panel);
	put_device(dev);
	module_put(THIS_MODULE);
}

/* Frees a watch that has neither a panel nor a holder left. */
static void set_held(struct host_watch *watch, bool held)
{
	if (held && !watch->held) {
		watch->held = hold(watch->lvds);
	} else if (!held && watch->held) {
		watch->held = false;
		release(watch->lvds);
	}

	if (watch->panel_gone && !watch->held) {
		list_del(&watch->link);
		of_node_put(watch->host);
		kfree(watch);
	}
}

static void update(struct host_watch *watch, struct device *dev, unsigned long event)
{
	switch (event) {
	case BUS_NOTIFY_BIND_DRIVER:
	case BUS_NOTIFY_DRIVER_NOT_BOUND:
	case BUS_NOTIFY_UNBOUND_DRIVER:
		if (dev->of_node == watch->host)
			set_held(watch, event == BUS_NOTIFY_BIND_DRIVER);
		break;
	case BUS_NOTIFY_UNBIND_DRIVER:
		if (watch->held && !watch->panel_gone && dev == watch->lvds->dev)
			keep_panel_bridges(&watch->lvds->panel, dev);
		break;
	}
}

static int bus_event(struct notifier_block *notifier, unsigned long event, void *dev)
{
	struct host_watch *watch, *next;

	mutex_lock(&watches_lock);
	list_for_each_entry_safe(watch, next, &watches, link)
		update(watch, dev, event);
	mutex_unlock(&watches_lock);

	return NOTIFY_OK;
}

static struct notifier_block platform_notifier = { .notifier_call = bus_event };
static struct notifier_block i2c_notifier = { .notifier_call = bus_event };

int monitor_lvds_hold_register(void)
{
	int ret;

	ret = bus_register_notifier(&platform_bus_type, &platform_notifier);
	if (ret)
		return ret;

	ret = bus_register_notifier(&i2c_bus_type, &i2c_notifier);
	if (ret)
		bus_unregister_notifier(&platform_bus_type, &platform_notifier);

	return ret;
}

void monitor_lvds_hold_unregister(void)
{
	bus_unregister_notifier(&i2c_bus_type, &i2c_notifier);
	bus_unregister_notifier(&platform_bus_type, &platform_notifier);
}

static void panel_leaves(void *data)
{
	struct host_watch *watch = data;

	mutex_lock(&watches_lock);
	if (watch->held)
		dev_warn(watch->lvds->dev, "removed while %pOF holds it; bind that again\n",
			 watch->host);

	watch->panel_gone = true;
	set_held(watch, watch->held);
	mutex_unlock(&watches_lock);
}

static int watch_host(struct monitor_lvds *lvds, struct device_node *host)
{
	struct host_watch *watch = kzalloc(sizeof(*watch), GFP_KERNEL);
	struct device *found;

	if (!watch)
		return -ENOMEM;

	watch->lvds = lvds;
	watch->host = of_node_get(host);

	mutex_lock(&watches_lock);
	list_add(&watch->link, &watches);

	/* Some hosts bind first, and look for their panel later. */
	found = bus_find_device_by_of_node(&platform_bus_type, host) ?:
		bus_find_device_by_of_node(&i2c_bus_type, host);
	set_held(watch, found && READ_ONCE(found->driver));
	mutex_unlock(&watches_lock);
	put_device(found);

	return devm_add_action_or_reset(lvds->dev, panel_leaves, watch);
}

/*
 * Look from the host's side, as hosts do: the panel's own end of a graph may
 * have any shape, and with a "vendor,panel" phandle there is none.
 */
static bool names_panel(struct device_node *np, const struct device_node *panel)
{
	struct device_node *named = of_graph_get_remote_port_parent(np);
	struct property *prop;

	for_each_property_of_node(np, prop)
		if (!named && !strcmp(strchrnul(prop->name, ','), ",panel"))
			named = of_parse_phandle(np, prop->name, 0);

	of_node_put(named);

	return named == panel;
}

int __cold monitor_lvds_hold_for_hosts(struct monitor_lvds *lvds)
{
	struct device_node *np = NULL, *host, *previous = NULL;
	struct device *dev = lvds->dev;
	int ret = 0;

	while (!ret && (np = of_find_all_nodes(np))) {
		if (!names_panel(np, dev->of_node))
			continue;

		host = of_node_get(np);
		while (host && !of_find_property(host, "compatible", NULL))
			host = of_get_next_parent(host);

		if (host && host != previous)
			ret = watch_host(lvds, host);
		previous = host;
		of_node_put(host);
	}
	of_node_put(np);

	if (!previous)
		dev_info(dev, "port: not connected to a display controller\n");

	return ret;
}

static void drm_released(struct drm_device *drm, void *data)
{
	struct monitor_lvds *lvds = data;

	cmpxchg(&lvds->drm, drm, NULL);
	release(lvds);
}

int monitor_lvds_hold_for_drm(struct monitor_lvds *lvds, struct drm_device *drm)
{
	if (xchg(&lvds->drm, drm) == drm)
		return 0;

	/*
	 * The link makes the host sleep, shut down and unbind before the panel.
	 * It fails if the panel depends on the host, and then the order is fixed.
	 */
	if (!device_link_add(drm->dev, lvds->dev, DL_FLAG_AUTOREMOVE_CONSUMER))
		dev_dbg(lvds->dev, "no device link from %s\n", dev_name(drm->dev));

	if (!hold(lvds))
		return -ENODEV;

	return drmm_add_action_or_reset(drm, drm_released, lvds);
}
