// SPDX-License-Identifier: GPL-2.0-only
/* Checks of the panel's ports, and of the LVDS transmitter at their other end. */

#include "check.h"

static void check_endpoint(struct diag_list *diags, const struct dt_node *endpoint)
{
	const struct dt_node *remote = dt_phandle(endpoint, "remote-endpoint");

	if (!remote) {
		require_phandle(diags, endpoint, "remote-endpoint");
		return;
	}

	if (dt_phandle(remote, "remote-endpoint") != endpoint) {
		diag_fixable(diags, endpoint, "the link to the transmitter runs one way only");
		diag_explain(diags, "remote-endpoint names %s, which does not point back.",
			     diag_name(remote));
		diag_advise(diags, "Make the remote-endpoint of each of the two name the other.");
	}
}

static void report_unconnected(struct diag_list *diags, const struct panel_check *panel)
{
	const char *remote = "&lvds_out";

	if (panel->output)
		remote = dt_source_name(panel->output->endpoint);

	diag_fixable(diags, panel->node, "the panel is not connected to an LVDS transmitter");
	diag_advise(diags,
		    "Give the panel a port like this one, and make the transmitter's endpoint point back at it:");
	diag_example(diags, "port {\npanel_in: endpoint {\nremote-endpoint = <%s>;\n};\n};",
		     remote);
}

static void check_ports(struct diag_list *diags, const struct panel_check *panel)
{
	struct monitor_lvds_reason why;
	bool connected = false;

	dt_for_each_below(panel->node, endpoint) {
		if (!dt_has(endpoint, "remote-endpoint"))
			continue;

		connected = true;
		check_endpoint(diags, endpoint);
	}

	if (!panel_ports_suit(panel->desc, panel->node, &why)) {
		diag_fixable(diags, panel->node, "the ports do not suit a panel with %s",
			     format_count(panel->desc->links, "LVDS link"));
		diag_explain(diags, "The driver will fail its probe with \"ports: %s\".", why.text);
		if (panel->desc->links == 1)
			diag_advise(diags, "Connect one port only.");
		else
			diag_advise(diags,
				    "Connect port@0 and port@1. Mark one with dual-lvds-odd-pixels, and the other with dual-lvds-even-pixels.");
		return;
	}

	/* Some transmitters name their panel in a property, and have no endpoint. */
	if (!connected && (!panel->output || panel->output->endpoint))
		report_unconnected(diags, panel);
}

REGISTER_CHECK(STAGE_PORTS, "ports", panel, check_ports);

static void check_output_enabled(struct diag_list *diags, const struct panel_check *panel)
{
	if (!panel->output)
		return;

	for (const struct output_need *need = output_needs(panel->output); need->user; need++)
		require_enabled(diags, need->user, need->what, dt_disabled_by(need->node));
}

REGISTER_CHECK(STAGE_PORTS, "host-disabled", panel, check_output_enabled);

static void check_output_known(struct diag_list *diags, const struct panel_check *panel)
{
	const struct lvds_output *output = panel->output;

	if (!output || output_is_known(output))
		return;

	diag_note(diags, output->transmitter, "the clock, links and mapping were not checked");
	if (output->type->max_links)
		diag_explain(diags, "The tool does not know this transmitter.");
	else
		diag_explain(diags, "The tool does not know the rules of the %s.",
			     output->type->name);
	diag_advise(diags, "Make sure that it sends %s with the %s mapping, at %s.",
		    format_count(panel->desc->links, "link"), monitor_lvds_mapping(panel->desc),
		    format_mhz(panel->modes->clock_hz));
}

REGISTER_CHECK(STAGE_PORTS, "host-unknown", panel, check_output_known);
