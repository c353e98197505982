// SPDX-License-Identifier: GPL-2.0-only
/* Findings about the panel's ports, and the host at their other end. */

#include "check.h"

static void check_endpoint(struct diag_list *diags, const struct dt_node *endpoint)
{
	const struct dt_node *remote = dt_phandle(endpoint, "remote-endpoint");

	if (!remote) {
		require_phandle(diags, endpoint, "remote-endpoint");
	} else if (dt_phandle(remote, "remote-endpoint") != endpoint) {
		diag_fixable(diags, endpoint, "remote-endpoint names %s, which does not point back",
			     dt_path(remote));
		diag_advise(diags, "make the remote-endpoint of the two endpoints name each other");
	}
}

static void check_ports(struct diag_list *diags, const struct panel_check *panel)
{
	struct monitor_lvds_reason why;
	bool connected = false;

	dt_for_each_below(panel->node, endpoint) {
		check_endpoint(diags, endpoint);
		connected |= dt_has(endpoint, "remote-endpoint");
	}

	if (!panel_ports_suit(panel->desc, panel->node, &why)) {
		diag_fixable(diags, panel->node, "ports: %s; the probe will fail", why.text);
		diag_advise(diags, "%s",
			    panel->desc->links == 1 ?
				    "connect one port only" :
				    "connect port@0 and port@1, and mark one odd and the other even");
	} else if (!connected && (!panel->output || panel->output->endpoint)) {
		diag_fixable(diags, panel->node, "port is not connected to a host");
		diag_advise(diags, "add port { endpoint { remote-endpoint = <%s>; }; }",
			    panel->output ? dt_source_name(panel->output->endpoint) : "&host_out");
	}
}

REGISTER_CHECK(STAGE_PORTS, "ports", panel, check_ports);

static void check_host_enabled(struct diag_list *diags, const struct panel_check *panel)
{
	if (panel->output)
		for (const struct output_need *need = output_needs(panel->output); need->user;
		     need++)
			require_enabled(diags, need->user, need->what, dt_disabled_by(need->node));
}

REGISTER_CHECK(STAGE_PORTS, "host-disabled", panel, check_host_enabled);

static void check_host_known(struct diag_list *diags, const struct panel_check *panel)
{
	if (panel->output && !output_is_known(panel->output))
		diag_note(diags, panel->output->transmitter,
			  "is %s, so its clock, links and mapping are not checked",
			  panel->output->type->max_links ?
				  "an unknown host" :
				  arena_printf("the %s, whose rules are not known",
					       panel->output->type->name));
}

REGISTER_CHECK(STAGE_PORTS, "host-unknown", panel, check_host_known);
