// SPDX-License-Identifier: GPL-2.0-only
/* Findings about the panel's ports, and the host at their other end. */

#include "check.h"

#define IMX6_LDB	"fsl,imx[56]*-ldb"
#define ROCKCHIP_LVDS	"rockchip,*-lvds"

static const struct node *port_parent(const struct node *node)
{
	return child_named(node, "ports") ?: node;
}

/* A setting may sit on the endpoint, the port, a channel or the host itself. */
static const struct node *setting(const struct node *endpoint, const struct node *host,
				  const char *property)
{
	const struct node *node = nearest_with(endpoint, property);

	return node && node >= host ? node : NULL;
}

static void expect_setting(const struct node *endpoint, const struct node *host,
			   const char *property, const char *wanted)
{
	const struct node *node = setting(endpoint, host, property);

	if (node && strcmp(string(node, property), wanted)) {
		cause(node, "%s is \"%s\", but the panel takes \"%s\"", property,
		      string(node, property), wanted);
		fix("write %s = \"%s\"", property, wanted);
	}
}

static void check_mapping(const struct panel *panel, const struct node *endpoint,
			  const struct node *host)
{
	static const char *const widths[] = { "fsl,data-width", "rockchip,data-width", NULL };
	const char *mapping = monitor_lvds_mapping(panel->desc);
	bool vesa = mapping[0] == 'v';
	u32 bits = 3 * panel->desc->bpc;

	expect_setting(endpoint, host, "data-mapping", mapping);
	expect_setting(endpoint, host, "fsl,data-mapping", vesa ? "spwg" : "jeida");
	expect_setting(endpoint, host, "rockchip,data-mapping", vesa ? "vesa" : "jeida");

	for (const char *const *width = widths; *width; width++) {
		const struct node *node = setting(endpoint, host, *width);

		if (node && cell(node, *width, 0, 0) != bits) {
			cause(node, "%s is %u, but the panel takes %u bits", *width,
			      cell(node, *width, 0, 0), bits);
			fix("write %s = <%u>", *width, bits);
		}
	}

	if (is_compatible(host, ROCKCHIP_LVDS) && !has(panel->node, "data-mapping")) {
		cause(panel->node, "data-mapping is missing, so %s will send 18 bits",
		      path_of(host).text);
		fix("add data-mapping = \"%s\"", mapping);
	}
}

static void check_link_count(const struct panel *panel, const struct node *host,
			     unsigned int ports)
{
	const char *output = string(host, "rockchip,output") ?: "";
	bool dual = ports == 2 || has(host, "fsl,dual-channel") || !strcmp(output, "duallvds");

	if (panel->desc->links == (dual ? 2 : 1))
		return;

	cause(host, "is set to %s, but the %s has %s", dual ? "two links" : "one link",
	      panel->desc->model, dual ? "one" : "two");
	if (is_compatible(host, IMX6_LDB))
		fix("%s fsl,dual-channel", dual ? "remove" : "add");
	else if (dual)
		fix("set the host to one link");
	else
		fix("connect two of its ports to panel ports marked dual-lvds-odd-pixels and dual-lvds-even-pixels");
}

static void check_link_clock(const struct panel *panel, const struct node *host)
{
	u32 link_hz = panel->timing.field[MONITOR_LVDS_CLOCK] / panel->desc->links;
	u32 limit_mhz = is_compatible(host, IMX6_LDB) ? 85 :
			is_compatible(host, "fsl,imx8mp-ldb") ? 80 : 0;

	if (limit_mhz && link_hz > limit_mhz * 1000000) {
		cause(panel->node, "clock-frequency is %g MHz a link, and %s stops at %u MHz",
		      link_hz / 1e6, path_of(host).text, limit_mhz);
		fix("fit a slower timing with 'lvds-panel timing'");
	}
}

/* A bridge's port 0 is its input. At least one source behind it must run. */
static void check_source(const struct node *output)
{
	const struct node *source = NULL;

	if (!output->parent || !cell(output, "reg", 0, 0))
		return;

	for_each_child(output->parent, port) {
		if (!is_named(port, "port") || cell(port, "reg", 0, 1))
			continue;

		for_each_child(port, endpoint) {
			source = target(endpoint, "remote-endpoint") ?: source;
			if (source && !disabled_by(source))
				return;
		}
	}

	if (source)
		expect_enabled(output->parent, "its video source", disabled_by(source));
}

/* Returns the host's endpoint, unless that has been reported as dangling. */
static const struct node *check_endpoint(const struct node *endpoint)
{
	const struct node *remote = target(endpoint, "remote-endpoint");

	if (!remote)
		return follow(endpoint, "remote-endpoint");

	if (target(remote, "remote-endpoint") != endpoint) {
		cause(endpoint, "remote-endpoint names %s, which does not point back",
		      path_of(remote).text);
		fix("make the remote-endpoint of the two endpoints name each other");
	}

	return remote;
}

void check_links(const struct panel *panel)
{
	const struct node *remote = NULL, *host;
	struct monitor_lvds_ports ports = {};
	struct monitor_lvds_reason why;
	bool ports_good;

	for_each_child(port_parent(panel->node), port) {
		bool connected = false;

		if (!is_named(port, "port"))
			continue;

		for_each_child(port, endpoint) {
			const struct node *other = check_endpoint(endpoint);

			connected |= has(endpoint, "remote-endpoint");
			if (other && (!remote || disabled_by(other) != disabled_by(remote)))
				expect_enabled(panel->node, "host", disabled_by(other) ?: other);
			remote = remote ?: other;
		}
		monitor_lvds_count_port(&ports, connected, has(port, "dual-lvds-odd-pixels"),
					has(port, "dual-lvds-even-pixels"));
	}

	ports_good = monitor_lvds_check_ports(panel->desc, &ports, &why);
	if (!ports_good) {
		cause(panel->node, "ports: %s; the probe will fail", why.text);
		fix("%s", panel->desc->links == 1 ? "connect one port only" :
		    "connect port@0 and port@1, and mark one odd and the other even");
	} else if (!ports.connected) {
		cause(panel->node, "port is not connected to a host");
		fix("add port { endpoint { remote-endpoint = <&host_out>; }; }");
	}

	host = nearest_with(remote, "compatible");
	if (!host || !remote->parent)
		return;

	check_source(remote->parent);
	check_mapping(panel, remote, host);
	check_link_clock(panel, host);
	if (ports_good)
		check_link_count(panel, host, ports.connected);
}
