// SPDX-License-Identifier: GPL-2.0-only
/* The picture side of the panel node: mapping, ports, rotation and timing. */

#include <linux/of.h>

#include <drm/drm_modes.h>

#include <video/display_timing.h>
#include <video/of_display_timing.h>
#include <video/videomode.h>

#include "monitor-lvds.h"

static int check_mapping(struct monitor_lvds *lvds)
{
	const char *allowed = monitor_lvds_mapping(lvds->desc);
	struct device *dev = lvds->dev;
	const char *mapping = "";

	if (!of_find_property(dev->of_node, "data-mapping", NULL))
		return 0;

	of_property_read_string(dev->of_node, "data-mapping", &mapping);
	if (strcmp(mapping, allowed))
		return dev_err_probe(dev, -EINVAL, "data-mapping is \"%s\", allowed \"%s\"\n",
				     mapping, allowed);

	return 0;
}

static bool is_connected(const struct device_node *port)
{
	struct device_node *endpoint;
	bool connected = false;

	for_each_child_of_node(port, endpoint)
		if (of_find_property(endpoint, "remote-endpoint", NULL))
			connected = true;

	return connected;
}

static int check_ports(struct monitor_lvds *lvds)
{
	struct device *dev = lvds->dev;
	struct monitor_lvds_ports ports = {};
	struct device_node *parent, *port;
	struct monitor_lvds_reason why;

	parent = of_get_child_by_name(dev->of_node, "ports") ?: of_node_get(dev->of_node);
	for_each_child_of_node(parent, port) {
		if (!of_node_name_eq(port, "port"))
			continue;

		monitor_lvds_count_port(&ports, is_connected(port),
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

	if (!drm_of_get_panel_orientation(dev->of_node, &lvds->orientation))
		return 0;

	if (of_property_read_u32(dev->of_node, "rotation", &degrees))
		return dev_err_probe(dev, -EINVAL,
				     "rotation is not a cell, allowed 0, 90, 180 or 270\n");

	return dev_err_probe(dev, -EINVAL, "rotation is %u, allowed 0, 90, 180 or 270\n", degrees);
}

static bool read_timing(struct device_node *panel, struct device_node *node,
			struct monitor_lvds_timing *timing, u32 *clock_edges,
			struct monitor_lvds_reason *why)
{
	struct videomode edges = {};
	struct display_timing dt;
	int i, size;

	for (i = 0; i < MONITOR_LVDS_FIELDS; i++) {
		const char *name = monitor_lvds_field_names[i];

		if (!of_find_property(node, name, &size))
			size = -1;
		if (!monitor_lvds_check_field_size(name, size, why))
			return false;
	}

	if (of_get_display_timing(panel, "panel-timing", &dt))
		return monitor_lvds_refuse(why, "cannot be read");

	*timing = (struct monitor_lvds_timing) {
		.field = {
			dt.pixelclock.typ,
			dt.hactive.typ, dt.hfront_porch.typ, dt.hsync_len.typ, dt.hback_porch.typ,
			dt.vactive.typ, dt.vfront_porch.typ, dt.vsync_len.typ, dt.vback_porch.typ,
		},
		.hsync_low = dt.flags & DISPLAY_FLAGS_HSYNC_LOW,
		.vsync_low = dt.flags & DISPLAY_FLAGS_VSYNC_LOW,
		.de_low = dt.flags & DISPLAY_FLAGS_DE_LOW,
		.not_progressive = dt.flags & (DISPLAY_FLAGS_INTERLACED | DISPLAY_FLAGS_DOUBLESCAN |
					       DISPLAY_FLAGS_DOUBLECLK),
	};

	edges.flags = dt.flags & ~(DISPLAY_FLAGS_DE_LOW | DISPLAY_FLAGS_DE_HIGH);
	drm_bus_flags_from_videomode(&edges, clock_edges);

	return true;
}

void __cold monitor_lvds_choose_timings(struct monitor_lvds *lvds)
{
	struct monitor_lvds_timing *timing = &lvds->board_timing;
	struct device *dev = lvds->dev;
	struct monitor_lvds_reason why;
	struct device_node *node;
	u32 clock_edges;
	bool good;

	lvds->timings = lvds->desc->modes;
	lvds->num_timings = monitor_lvds_num_modes(lvds->desc);
	lvds->bus_flags = lvds->desc->de_active_high ? DRM_BUS_FLAG_DE_HIGH : DRM_BUS_FLAG_DE_LOW;

	node = of_get_child_by_name(dev->of_node, "panel-timing");
	if (!node)
		return;

	good = read_timing(dev->of_node, node, timing, &clock_edges, &why) &&
	       monitor_lvds_check_timing(lvds->desc, timing, &why);
	of_node_put(node);

	if (!good) {
		dev_err(dev, "panel-timing: %s; offering the datasheet's modes\n", why.text);
		return;
	}

	if (!monitor_lvds_check_sync(lvds->desc, timing, &why))
		dev_warn(dev, "panel-timing: %s\n", why.text);

	lvds->timings = timing;
	lvds->num_timings = 1;
	lvds->bus_flags |= clock_edges;
}

int __cold monitor_lvds_parse(struct monitor_lvds *lvds)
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
