// SPDX-License-Identifier: GPL-2.0-only
/* The rules for the LVDS links: their number, their order and their bit mapping. */

#include <linux/kernel.h>
#include <linux/media-bus-format.h>

#include "rules.h"

/**
 * monitor_lvds_mapping() - Get the name of a panel's bit mapping.
 * @desc: The panel.
 *
 * Return: The panel's bus format, as the data-mapping property spells it.
 */
const char *monitor_lvds_mapping(const struct monitor_lvds_desc *desc)
{
	switch (desc->bus_format) {
	case MEDIA_BUS_FMT_RGB666_1X7X3_SPWG:
		return "jeida-18";
	case MEDIA_BUS_FMT_RGB888_1X7X4_JEIDA:
		return "jeida-24";
	default:
		return "vesa-24";
	}
}

/**
 * monitor_lvds_count_port() - Add one port of a panel's node to the count.
 * @ports: The count so far.
 * @connected: The port has an endpoint with a remote-endpoint.
 * @odd: The port has the property dual-lvds-odd-pixels.
 * @even: The port has the property dual-lvds-even-pixels.
 */
void monitor_lvds_count_port(struct monitor_lvds_ports *ports, bool connected, bool odd, bool even)
{
	ports->total++;

	if (connected)
		ports->connected++;
	if (odd)
		ports->odd++;
	if (even)
		ports->even++;
	if (!odd && !even)
		ports->unmarked++;
}

/**
 * monitor_lvds_check_ports() - Check a node's ports against the panel's links.
 * @desc: The panel.
 * @ports: The count of the ports in the panel's node.
 * @why: Receives the reason for a failure.
 *
 * A node without a port passes, because some display controllers name their
 * panel with a phandle and use no graph.
 *
 * Return: true if the ports suit the panel.
 */
bool monitor_lvds_check_ports(const struct monitor_lvds_desc *desc,
			      const struct monitor_lvds_ports *ports,
			      struct monitor_lvds_reason *why)
{
	if (ports->connected > desc->links)
		return monitor_lvds_refuse(why, "%u are connected, allowed %u for the %s",
					   ports->connected, desc->links, desc->model);

	if (desc->links == 1 || ports->total == 0)
		return true;

	/* Some bindings, such as the i.MX6's, describe both links as one unmarked port. */
	if (ports->total == 1 && ports->unmarked == 1)
		return true;

	if (ports->total != 2 || ports->unmarked != 0 || ports->odd != 1 || ports->even != 1)
		return monitor_lvds_refuse(why,
			"of %u, %u marked dual-lvds-odd-pixels and %u dual-lvds-even-pixels; allowed one of each on port@0 and port@1, or one plain port",
			ports->total, ports->odd, ports->even);

	if (ports->connected == 1)
		return monitor_lvds_refuse(why, "1 of 2 is connected, the %s needs both",
					   desc->model);

	return true;
}
