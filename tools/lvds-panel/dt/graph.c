// SPDX-License-Identifier: GPL-2.0-only
/* The ports and endpoints that link devices into a video path. */

#include "dt.h"

const struct dt_node *dt_ports(const struct dt_node *node)
{
	const struct dt_node *ports = dt_child(node, "ports");

	return ports ? ports : node;
}

const struct dt_node *dt_port(const struct dt_node *node, u32 id)
{
	return dt_child_at(dt_ports(node), "port", id);
}

const struct dt_node *dt_port_parent(const struct dt_node *endpoint)
{
	const struct dt_node *node;

	if (!endpoint)
		return NULL;

	/* Vendors' trees may put an endpoint directly under "ports", or under the device. */
	node = endpoint->parent;
	while (node && node->parent && (dt_is_named(node, "port") || dt_is_named(node, "ports")))
		node = node->parent;

	return node;
}

const struct dt_node *dt_device(const struct dt_node *node)
{
	const struct dt_node *device = dt_nearest_with(node, "compatible");

	/* The root has a compatible too, but that one names the board. */
	if (!device || !device->parent)
		return node;

	return device;
}

const struct dt_node *dt_remote_endpoint(const struct dt_node *port)
{
	const struct dt_node *first = NULL;

	if (!port)
		return NULL;

	dt_for_each_child(port, endpoint) {
		const struct dt_node *remote = dt_phandle(endpoint, "remote-endpoint");

		if (remote && !dt_disabled_by(remote) && !dt_disabled_by(endpoint))
			return remote;
		if (!first)
			first = remote;
	}

	return first;
}
