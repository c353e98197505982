// SPDX-License-Identifier: GPL-2.0-only
/* Count the ports of a panel's node in the same way as the driver does. */

#include "panel.h"

static bool is_connected(const struct dt_node *port)
{
	dt_for_each_child(port, endpoint)
		if (dt_has(endpoint, "remote-endpoint"))
			return true;

	return false;
}

bool panel_ports_suit(const struct monitor_lvds_desc *desc, const struct dt_node *panel,
		      struct monitor_lvds_reason *why)
{
	const struct dt_node *parent = dt_ports(panel);
	struct monitor_lvds_ports ports = {};

	dt_for_each_child(parent, port)
		if (dt_is_named(port, "port"))
			monitor_lvds_count_port(&ports, is_connected(port),
						dt_has(port, "dual-lvds-odd-pixels"),
						dt_has(port, "dual-lvds-even-pixels"));

	return monitor_lvds_check_ports(desc, &ports, why);
}
