// SPDX-License-Identifier: GPL-2.0-only
/*
 * Keep the module loaded while a display controller holds a panel.
 *
 * A host points into memory that goes with the panel's driver, takes no module
 * reference, and is never told when the panel leaves. A device link could
 * unbind it first, but a client with the DRM device open would still use that
 * memory. So we take the reference on its behalf: while the device at the
 * other end of the port has a driver, and while a DRM device that has asked
 * for our modes exists.
 */

#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/of_graph.h>
#include <linux/platform_device.h>
#include <linux/xarray.h>

#include <drm/drm_managed.h>

#include "monitor-lvds.h"

struct host_watch {
	struct notifier_block notifier;
	struct device *panel;
	struct device_node *host;
	typeof(platform_bus_type) *bus;
	struct mutex lock; /* protects held */
	bool held;
};

static DEFINE_XARRAY(drm_devices);

static void set_held(struct host_watch *watch, bool held)
{
	if (held && !watch->held) {
		watch->held = try_module_get(THIS_MODULE);
	} else if (!held && watch->held) {
		watch->held = false;
		module_put(THIS_MODULE);
	}
}

static int host_event(struct notifier_block *notifier, unsigned long event, void *data)
{
	struct host_watch *watch = container_of(notifier, struct host_watch, notifier);
	struct device *dev = data;

	if (dev->of_node != watch->host)
		return NOTIFY_DONE;

	mutex_lock(&watch->lock);
	if (event == BUS_NOTIFY_BIND_DRIVER)
		set_held(watch, true);
	else if (event == BUS_NOTIFY_DRIVER_NOT_BOUND || event == BUS_NOTIFY_UNBOUND_DRIVER)
		set_held(watch, false);
	mutex_unlock(&watch->lock);

	return NOTIFY_OK;
}

static void stop_watching(void *data)
{
	struct host_watch *watch = data;

	bus_unregister_notifier(watch->bus, &watch->notifier);

	/* The driver core unbinds us when a supplier goes, and we cannot refuse. */
	if (watch->held)
		dev_warn(watch->panel, "removed while %pOF holds it; unbind the display first\n",
			 watch->host);

	set_held(watch, false);
	of_node_put(watch->host);
}

static int watch_bus(struct device *dev, struct device_node *host, typeof(platform_bus_type) *bus)
{
	struct host_watch *watch;
	struct device *found;
	int ret;

	watch = devm_kzalloc(dev, sizeof(*watch), GFP_KERNEL);
	if (!watch)
		return -ENOMEM;

	watch->notifier.notifier_call = host_event;
	watch->panel = dev;
	watch->host = host;
	watch->bus = bus;
	mutex_init(&watch->lock);

	ret = bus_register_notifier(bus, &watch->notifier);
	if (ret)
		return ret;

	of_node_get(host);
	ret = devm_add_action_or_reset(dev, stop_watching, watch);
	if (ret)
		return ret;

	/* Some hosts bind first, and look for their panel later. */
	found = bus_find_device_by_of_node(bus, host);
	mutex_lock(&watch->lock);
	if (found && READ_ONCE(found->driver))
		set_held(watch, true);
	mutex_unlock(&watch->lock);
	put_device(found);

	return 0;
}

/* A port may hang off a plain child of the host's node, as on the i.MX6. */
static struct device_node *find_host(const struct device_node *panel)
{
	struct device_node *endpoint, *host = NULL;

	for_each_endpoint_of_node(panel, endpoint)
		host = host ?: of_graph_get_remote_port_parent(endpoint);

	while (host && !of_find_property(host, "compatible", NULL))
		host = of_get_next_parent(host);

	return host;
}

int monitor_lvds_hold_for_host(struct monitor_lvds *lvds)
{
	struct device *dev = lvds->panel.dev;
	struct device_node *host;
	int ret;

	if (!of_graph_is_present(dev->of_node))
		return 0;

	host = find_host(dev->of_node);
	if (!host)
		return 0;

	ret = watch_bus(dev, host, &platform_bus_type) ?: watch_bus(dev, host, &i2c_bus_type);
	of_node_put(host);

	return ret;
}

static void drm_released(struct drm_device *drm, void *unused)
{
	xa_erase(&drm_devices, (unsigned long)drm);
	module_put(THIS_MODULE);
}

int monitor_lvds_hold_for_drm(struct drm_device *drm)
{
	int ret = xa_insert(&drm_devices, (unsigned long)drm, drm, GFP_KERNEL);

	if (ret)
		return ret == -EBUSY ? 0 : ret;

	__module_get(THIS_MODULE);

	return drmm_add_action_or_reset(drm, drm_released, NULL);
}
