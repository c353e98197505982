// SPDX-License-Identifier: GPL-2.0-only
/* A panel node's ports, as the driver counts them. */

#include "panel.h"

bool panel_ports_suit(const struct monitor_lvds_desc *desc, const struct dt_node *panel,
		      struct monitor_lvds_reason *why)
{
	struct monitor_lvds_ports ports = {};

	dt_for_each_child(dt_ports(panel), port) {
		bool connected = false;

		if (!dt_is_named(port, "port"))
			continue;

		dt_for_each_child(port, endpoint)
			connected |= dt_has(endpoint, "remote-endpoint");
		monitor_lvds_count_port(&ports, connected, dt_has(port, "dual-lvds-odd-pixels"),
					dt_has(port, "dual-lvds-even-pixels"));
	}

	return monitor_lvds_check_ports(desc, &ports, why);
}
