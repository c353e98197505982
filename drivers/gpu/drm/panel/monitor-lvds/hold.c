// SPDX-License-Identifier: GPL-2.0-only
/*
 * Keeps the module loaded and the panel allocated while a display controller
 * uses the panel.
 *
 * The bug: a display controller keeps a pointer to its panel, and calls the
 * panel's functions through it. The DRM core takes no reference to the panel's
 * module for that pointer, and does not tell the controller when the panel is
 * removed. After an rmmod, the next modeset calls into freed memory.
 *
 * The kernels that have it: all that this driver supports.
 *
 * The workaround: this file takes the references on the controller's behalf.
 * They outlast an unbind, which the driver core forces on the panel when one of
 * its suppliers goes away. There are two kinds of holder:
 *
 * - A "consumer" is the device whose node points at the panel: the display
 *   controller itself, or its last bridge. It holds the panel while it has a
 *   driver. Bus notifiers tell us when that changes.
 * - A DRM device holds the panel from its first request for the modes until it
 *   is freed. That may be long after its driver was unbound, if a program still
 *   has it open.
 *
 * The test that fails without it: test_removal_is_refused_while_held in
 * tools/testing/scenarios/test_removal.py.
 */

#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/of_graph.h>
#include <linux/platform_device.h>
#include <linux/slab.h>

#include <drm/drm_device.h>
#include <drm/drm_file.h>
#include <drm/drm_managed.h>

#include "monitor-lvds.h"

/**
 * struct consumer - A device whose node points at one of our panels.
 * @link: The entry in the list of all consumers.
 * @lvds: The panel.
 * @node: The consumer's node. Its device may not exist yet.
 * @holds_panel: The consumer has a driver, and we have taken references for it.
 * @panel_removed: The panel has been unbound. This structure is freed as soon
 *	as the consumer no longer holds the panel.
 */
struct consumer {
	struct list_head link;
	struct monitor_lvds *lvds;
	struct device_node *node;
	bool holds_panel;
	bool panel_removed;
};

/* The lock protects the list and every consumer on it. */
static DEFINE_MUTEX(consumers_lock);
static LIST_HEAD(consumers);

/* Returns false if the module is already being unloaded. */
static bool get_module_and_panel(struct monitor_lvds *lvds)
{
	if (!try_module_get(THIS_MODULE))
		return false;

	get_device(lvds->dev);
	monitor_lvds_get(lvds);

	return true;
}

static void put_panel(struct monitor_lvds *lvds)
{
	struct device *dev = lvds->dev;

	monitor_lvds_put(lvds);
	put_device(dev);
}

static void free_consumer(struct consumer *consumer)
{
	list_del(&consumer->link);
	of_node_put(consumer->node);
	kfree(consumer);
}

static void consumer_bound(struct consumer *consumer)
{
	if (!consumer->holds_panel)
		consumer->holds_panel = get_module_and_panel(consumer->lvds);
}

static void consumer_unbound(struct consumer *consumer)
{
	if (!consumer->holds_panel)
		return;

	consumer->holds_panel = false;
	put_panel(consumer->lvds);

	/*
	 * This may be the module's last reference. That is safe in a bus notifier,
	 * because bus_unregister_notifier() waits for the notifier to return.
	 */
	module_put(THIS_MODULE);

	if (consumer->panel_removed)
		free_consumer(consumer);
}

static void handle_bus_event(struct consumer *consumer, struct device *dev, unsigned long event)
{
	switch (event) {
	case BUS_NOTIFY_BIND_DRIVER:
		if (dev->of_node == consumer->node)
			consumer_bound(consumer);
		break;

	case BUS_NOTIFY_DRIVER_NOT_BOUND:
	case BUS_NOTIFY_UNBOUND_DRIVER:
		if (dev->of_node == consumer->node)
			consumer_unbound(consumer);
		break;

	case BUS_NOTIFY_UNBIND_DRIVER:
		/* This comes just before the managed resources of @dev are released. */
		if (consumer->holds_panel && !consumer->panel_removed &&
		    dev == consumer->lvds->dev)
			monitor_lvds_keep_panel_bridges(consumer->lvds);
		break;
	}
}

static int bus_notify(struct notifier_block *notifier, unsigned long event, void *dev)
{
	struct consumer *consumer, *next;

	mutex_lock(&consumers_lock);
	list_for_each_entry_safe(consumer, next, &consumers, link)
		handle_bus_event(consumer, dev, event);
	mutex_unlock(&consumers_lock);

	return NOTIFY_OK;
}

static struct notifier_block platform_notifier = { .notifier_call = bus_notify };
static struct notifier_block i2c_notifier = { .notifier_call = bus_notify };

/**
 * monitor_lvds_hold_register() - Start to watch the platform and I2C buses.
 *
 * Return: 0 or a negative error code.
 */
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

/**
 * monitor_lvds_hold_unregister() - Undo monitor_lvds_hold_register().
 */
void monitor_lvds_hold_unregister(void)
{
	bus_unregister_notifier(&i2c_bus_type, &i2c_notifier);
	bus_unregister_notifier(&platform_bus_type, &platform_notifier);
}

static void panel_unbound(void *data)
{
	struct consumer *consumer = data;

	mutex_lock(&consumers_lock);
	if (consumer->holds_panel) {
		dev_warn(consumer->lvds->dev, "removed while %pOF holds it; bind that again\n",
			 consumer->node);
		consumer->panel_removed = true;
	} else {
		free_consumer(consumer);
	}
	mutex_unlock(&consumers_lock);
}

static struct device *find_device(struct device_node *node)
{
	struct device *dev;

	dev = bus_find_device_by_of_node(&platform_bus_type, node);
	if (dev)
		return dev;

	return bus_find_device_by_of_node(&i2c_bus_type, node);
}

static int add_consumer(struct monitor_lvds *lvds, struct device_node *node)
{
	struct consumer *consumer;
	struct device *dev;

	consumer = kzalloc(sizeof(*consumer), GFP_KERNEL);
	if (!consumer)
		return -ENOMEM;

	consumer->lvds = lvds;
	consumer->node = of_node_get(node);

	mutex_lock(&consumers_lock);
	list_add(&consumer->link, &consumers);

	/* Some drivers bind first and look for their panel later, so we have missed that event. */
	dev = find_device(node);
	if (dev && READ_ONCE(dev->driver))
		consumer_bound(consumer);
	mutex_unlock(&consumers_lock);
	put_device(dev);

	return devm_add_action_or_reset(lvds->dev, panel_unbound, consumer);
}

/* Returns the node that a property such as "nvidia,panel" names, or NULL. */
static struct device_node *parse_vendor_panel(struct device_node *node)
{
	struct property *prop;

	for_each_property_of_node(node, prop) {
		const char *comma = strchr(prop->name, ',');

		if (comma && strcmp(comma, ",panel") == 0)
			return of_parse_phandle(node, prop->name, 0);
	}

	return NULL;
}

static bool points_at(struct device_node *node, const struct device_node *panel)
{
	struct device_node *target;

	target = of_graph_get_remote_port_parent(node);
	if (!target)
		target = parse_vendor_panel(node);
	of_node_put(target);

	return target == panel;
}

/* Returns the nearest node with a compatible, from @node upwards, or NULL. */
static struct device_node *get_device_node(struct device_node *node)
{
	node = of_node_get(node);
	while (node && !of_find_property(node, "compatible", NULL))
		node = of_get_next_parent(node);

	return node;
}

/**
 * monitor_lvds_hold_for_consumers() - Let the devices that point at the panel hold it.
 * @lvds: The panel that is being probed.
 *
 * This searches the whole tree and does not start from the panel's own port.
 * Display drivers follow only their own end of the graph, so the panel's end
 * may have any shape, and some bindings use a phandle and no graph at all.
 *
 * Return: 0 or -ENOMEM.
 */
int monitor_lvds_hold_for_consumers(struct monitor_lvds *lvds)
{
	struct device_node *node, *consumer, *previous = NULL;
	int ret = 0;

	for (node = of_find_all_nodes(NULL); node; node = of_find_all_nodes(node)) {
		if (!points_at(node, lvds->dev->of_node))
			continue;

		/* Both links of a dual-link panel usually come from the same device. */
		consumer = get_device_node(node);
		if (consumer && consumer != previous)
			ret = add_consumer(lvds, consumer);
		previous = consumer;
		of_node_put(consumer);

		if (ret) {
			of_node_put(node);
			return ret;
		}
	}

	if (!previous)
		dev_info(lvds->dev, "port: not connected to a display controller\n");

	return 0;
}

/*
 * A module must not drop its last reference from its own code, because rmmod
 * could free that code before it has returned. So let the kernel drop it.
 *
 * symbol_put_addr() drops a reference to the module that contains an address,
 * and has the type of a devres action. We attach it to the device of the DRM
 * minor. The DRM core releases that device after our own action has returned,
 * because it runs the actions of a DRM device from the newest to the oldest.
 */
static void put_module_with_drm_minor(struct drm_device *drm)
{
#ifdef CONFIG_MODULE_UNLOAD
	if (devm_add_action(drm->primary->kdev, symbol_put_addr, monitor_lvds_hold_for_drm))
		pr_err(MONITOR_LVDS_NAME ": out of memory, so the module stays loaded\n");
#endif
}

static void drm_released(struct drm_device *drm, void *data)
{
	struct monitor_lvds *lvds = data;

	cmpxchg(&lvds->drm, drm, NULL);
	put_panel(lvds);
	put_module_with_drm_minor(drm);
}

/**
 * monitor_lvds_hold_for_drm() - Let a DRM device hold the panel until it is freed.
 * @lvds: The panel.
 * @drm: The DRM device that asks for the panel's modes. A repeated call for the
 *	same device does nothing.
 *
 * Return: 0 or a negative error code.
 */
int monitor_lvds_hold_for_drm(struct monitor_lvds *lvds, struct drm_device *drm)
{
	if (xchg(&lvds->drm, drm) == drm)
		return 0;

	/*
	 * The link makes the display controller suspend, shut down and unbind
	 * before the panel. It is refused if the panel itself depends on the
	 * controller, and the order cannot be changed then.
	 */
	if (!device_link_add(drm->dev, lvds->dev, DL_FLAG_AUTOREMOVE_CONSUMER))
		dev_dbg(lvds->dev, "no device link from %s\n", dev_name(drm->dev));

	if (!get_module_and_panel(lvds))
		return -ENODEV;

	return drmm_add_action_or_reset(drm, drm_released, lvds);
}
