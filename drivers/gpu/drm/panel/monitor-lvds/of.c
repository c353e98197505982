// SPDX-License-Identifier: GPL-2.0-only
/*
 * The properties of the panel's node that describe the picture: data-mapping,
 * the ports, rotation and panel-timing.
 */

#include <linux/of.h>

#include <drm/drm_connector.h>

#include "monitor-lvds.h"

static int check_mapping(struct monitor_lvds *lvds)
{
	const char *allowed = monitor_lvds_mapping(lvds->desc);
	struct device *dev = lvds->dev;
	const char *mapping = "";

	if (!of_find_property(dev->of_node, "data-mapping", NULL))
		return 0;

	of_property_read_string(dev->of_node, "data-mapping", &mapping);
	if (strcmp(mapping, allowed) != 0)
		return dev_err_probe(dev, -EINVAL, "data-mapping is \"%s\", allowed \"%s\"\n",
				     mapping, allowed);

	return 0;
}

static bool port_is_connected(const struct device_node *port)
{
	struct device_node *endpoint;

	for_each_child_of_node(port, endpoint) {
		if (of_find_property(endpoint, "remote-endpoint", NULL)) {
			of_node_put(endpoint);
			return true;
		}
	}

	return false;
}

static int check_ports(struct monitor_lvds *lvds)
{
	struct device *dev = lvds->dev;
	struct monitor_lvds_ports ports = {};
	struct device_node *parent, *port;
	struct monitor_lvds_reason why;

	/* The ports are either grouped in a "ports" node or children of the panel. */
	parent = of_get_child_by_name(dev->of_node, "ports");
	if (!parent)
		parent = of_node_get(dev->of_node);

	for_each_child_of_node(parent, port) {
		if (!of_node_name_eq(port, "port"))
			continue;

		monitor_lvds_count_port(&ports, port_is_connected(port),
					of_property_read_bool(port, "dual-lvds-odd-pixels"),
					of_property_read_bool(port, "dual-lvds-even-pixels"));
	}
	of_node_put(parent);

	if (!monitor_lvds_check_ports(lvds->desc, &ports, &why))
		return dev_err_probe(dev, -EINVAL, "ports: %s\n", why.text);

	return 0;
}

static int read_rotation(struct monitor_lvds *lvds)
{
	struct device *dev = lvds->dev;
	u32 degrees;
	int ret;

	ret = drm_of_get_panel_orientation(dev->of_node, &lvds->orientation);
	if (!ret)
		return 0;

	/* The helper does not say what is wrong, so read the property again for the message. */
	ret = of_property_read_u32(dev->of_node, "rotation", &degrees);
	if (ret)
		return dev_err_probe(dev, -EINVAL,
				     "rotation is not a cell, allowed 0, 90, 180 or 270\n");

	return dev_err_probe(dev, -EINVAL, "rotation is %u, allowed 0, 90, 180 or 270\n", degrees);
}

/**
 * monitor_lvds_parse() - Check data-mapping and the ports, and read rotation.
 * @lvds: The panel that is being probed.
 *
 * Return: 0, or -EINVAL after logging the property that is wrong.
 */
int monitor_lvds_parse(struct monitor_lvds *lvds)
{
	int ret;

	ret = check_mapping(lvds);
	if (ret)
		return ret;

	ret = check_ports(lvds);
	if (ret)
		return ret;

	return read_rotation(lvds);
}

/* Reads the typical value of a property, which is the middle one if there are three. */
static bool read_typical(const struct device_node *node, const char *name, u32 *value,
			 struct monitor_lvds_reason *why)
{
	int bytes, cells;

	if (!of_find_property(node, name, &bytes))
		bytes = -1;

	if (!monitor_lvds_check_field_size(name, bytes, why))
		return false;

	cells = bytes / sizeof(u32);
	of_property_read_u32_index(node, name, cells / 2, value);

	return true;
}

/* A signal is active low if its property is present and 0. */
static bool is_active_low(const struct device_node *node, const char *name)
{
	u32 active = 1;

	of_property_read_u32(node, name, &active);

	return active == 0;
}

/*
 * Reads a panel-timing node. of_get_display_timing() would do that too, but it
 * needs CONFIG_VIDEOMODE_HELPERS, which has no prompt and so cannot be switched
 * on for a module that is built outside the kernel tree.
 */
static bool read_timing(const struct device_node *node, struct monitor_lvds_timing *timing,
			struct monitor_lvds_reason *why)
{
	int i;

	for (i = 0; i < MONITOR_LVDS_FIELDS; i++)
		if (!read_typical(node, monitor_lvds_field_names[i], &timing->field[i], why))
			return false;

	timing->hsync_low = is_active_low(node, "hsync-active");
	timing->vsync_low = is_active_low(node, "vsync-active");
	timing->de_low = is_active_low(node, "de-active");
	timing->not_progressive = of_property_read_bool(node, "interlaced") ||
				  of_property_read_bool(node, "doublescan") ||
				  of_property_read_bool(node, "doubleclk");

	return true;
}

/* Returns the DRM_BUS_FLAG_* bits for the clock edges that a panel-timing node names. */
static u32 read_clock_edges(const struct device_node *node)
{
	bool has_pixel_edge, has_sync_edge;
	u32 pixel_edge, sync_edge;
	u32 flags = 0;

	has_pixel_edge = !of_property_read_u32(node, "pixelclk-active", &pixel_edge);
	has_sync_edge = !of_property_read_u32(node, "syncclk-active", &sync_edge);

	/* The binding says that the sync signals follow the pixels unless told otherwise. */
	if (has_pixel_edge && !has_sync_edge) {
		has_sync_edge = true;
		sync_edge = pixel_edge;
	}

	if (has_pixel_edge)
		flags |= pixel_edge ? DRM_BUS_FLAG_PIXDATA_DRIVE_POSEDGE :
				      DRM_BUS_FLAG_PIXDATA_DRIVE_NEGEDGE;
	if (has_sync_edge)
		flags |= sync_edge ? DRM_BUS_FLAG_SYNC_DRIVE_POSEDGE :
				     DRM_BUS_FLAG_SYNC_DRIVE_NEGEDGE;

	return flags;
}

static void use_board_timing(struct monitor_lvds *lvds, const struct device_node *node)
{
	struct monitor_lvds_timing *timing = &lvds->board_timing;
	struct monitor_lvds_reason why;

	if (!read_timing(node, timing, &why) ||
	    !monitor_lvds_check_timing(lvds->desc, timing, &why)) {
		dev_err(lvds->dev, "panel-timing: %s; offering the datasheet's modes\n", why.text);
		return;
	}

	if (!monitor_lvds_check_sync(lvds->desc, timing, &why))
		dev_warn(lvds->dev, "panel-timing: %s\n", why.text);

	lvds->timings = timing;
	lvds->num_timings = 1;
	lvds->bus_flags |= read_clock_edges(node);
}

/**
 * monitor_lvds_choose_timings() - Choose the modes that the panel offers.
 * @lvds: The panel that is being probed.
 *
 * The panel offers the mode of its panel-timing node if the datasheet allows
 * that mode, and the modes of its descriptor otherwise.
 */
void monitor_lvds_choose_timings(struct monitor_lvds *lvds)
{
	const struct monitor_lvds_desc *desc = lvds->desc;
	struct device_node *node;

	lvds->timings = desc->modes;
	lvds->num_timings = monitor_lvds_num_modes(desc);
	lvds->bus_flags = desc->de_active_high ? DRM_BUS_FLAG_DE_HIGH : DRM_BUS_FLAG_DE_LOW;

	node = of_get_child_by_name(lvds->dev->of_node, "panel-timing");
	if (node)
		use_board_timing(lvds, node);
	of_node_put(node);
}
