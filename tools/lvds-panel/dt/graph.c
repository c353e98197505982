// SPDX-License-Identifier: GPL-2.0-only
/* Ports and endpoints. */

#include "dt.h"

const struct dt_node *dt_ports(const struct dt_node *node)
{
	return dt_child(node, "ports") ?: node;
}

const struct dt_node *dt_port(const struct dt_node *node, u32 id)
{
	return dt_child_at(dt_ports(node), "port", id);
}

/* Vendors also put an endpoint straight under ports, or under the device. */
const struct dt_node *dt_port_parent(const struct dt_node *endpoint)
{
	const struct dt_node *node = endpoint ? endpoint->parent : NULL;

	while (node && node->parent && (dt_is_named(node, "port") || dt_is_named(node, "ports")))
		node = node->parent;

	return node;
}

/* The root's compatible names the board. */
const struct dt_node *dt_device(const struct dt_node *node)
{
	const struct dt_node *device = dt_nearest_with(node, "compatible");

	return device && device->parent ? device : node;
}

const struct dt_node *dt_remote_endpoint(const struct dt_node *port)
{
	const struct dt_node *found = NULL;

	if (port)
		dt_for_each_child(port, endpoint) {
			const struct dt_node *remote = dt_phandle(endpoint, "remote-endpoint");

			if (remote && !dt_disabled_by(remote) && !dt_disabled_by(endpoint))
				return remote;
			found = found ?: remote;
		}

	return found;
}
