// SPDX-License-Identifier: GPL-2.0-only
/* The rockchip_lvds.c of Rockchip's own kernel, its board support package (BSP). */

#include "hw.h"

#define NAME "Rockchip BSP's LVDS"
#define DISPLAY_DEVICE "rockchip,display-subsystem"
/* The BSP's Linux 6.1 reads both names of this flag, and its 5.10 only the short one. */
#define DUAL_FLAG "dual-channel"
#define LONG_DUAL_FLAG "rockchip,dual-channel"

static bool has_dual_flag(const struct dt_node *lvds)
{
	return dt_has(lvds, DUAL_FLAG) || dt_has(lvds, LONG_DUAL_FLAG);
}

/* The BSP has more SoCs, and other properties for the two that mainline has too. */
static bool follows_bsp_binding(const struct dt_node *lvds)
{
	if (!dt_is_compatible(lvds, "rockchip,px30-lvds rockchip,rk3288-lvds"))
		return true;

	return dt_string_matches(lvds, "phy-names", "phy") || has_dual_flag(lvds) ||
	       dt_has(lvds, "rockchip,data-swap") || dt_has(lvds, "rockchip,data-width");
}

static bool is_bsp(const struct lvds_output *output)
{
	return follows_bsp_binding(output->transmitter);
}

bool rockchip_tree_is_bsp(const struct dt_tree *tree)
{
	dt_for_each_node(tree, node) {
		if (dt_is_compatible(node, "rockchip,drm-logo rockchip,fiq-debugger"))
			return true;
		if (dt_is_compatible(node, DISPLAY_DEVICE) && dt_child(node, "route"))
			return true;
		if (node->parent && dt_is_compatible(node, "rockchip,*-lvds") &&
		    follows_bsp_binding(node))
			return true;
	}

	return false;
}

/* A route node lets the kernel keep the bootloader's logo on an output. */
static void check_routes(struct diag_list *diags, const struct lvds_output *output)
{
	dt_for_each_node(output->channel->tree, route) {
		const struct dt_node *end;

		if (!glob_matches(route->name, "route-lvds*") || dt_disabled_by(route))
			continue;

		end = dt_phandle(dt_phandle(route, "connect"), "remote-endpoint");
		if (end && !dt_is_within(end, output->transmitter))
			continue;

		diag_fixable(diags, route, "the boot logo's route can crash the kernel");
		diag_explain(diags,
			     "After a boot logo, Rockchip's Linux 5.10 and early 6.1 treat the private data of any panel as panel-simple's.");
		edit_set_string(diags, route, "status", "disabled");
	}
}

static void forbid_flag(struct diag_list *diags, const struct lvds_output *output, const char *flag)
{
	if (!dt_has(output->transmitter, flag))
		return;

	diag_fixable(diags, output->transmitter, "%s sets up two links", flag);
	diag_explain(diags, "The %s has one.", output->desc->model);
	edit_delete_property(diags, output->transmitter, flag);
}

static void check_flags(struct diag_list *diags, const struct lvds_output *output)
{
	const struct dt_node *lvds = output->transmitter;

	check_routes(diags, output);

	if (output->desc->links == 1) {
		forbid_flag(diags, output, DUAL_FLAG);
		forbid_flag(diags, output, LONG_DUAL_FLAG);
	} else if (!dt_has(lvds, DUAL_FLAG) && (output->replacing || !has_dual_flag(lvds))) {
		diag_fixable(diags, lvds, "the transmitter is set up for one link");
		diag_explain(diags, "The %s has two.", output->desc->model);
		edit_set_flag(diags, lvds, DUAL_FLAG);
	}
}

static void parse_rk3288(struct lvds_output *output)
{
	output->links = has_dual_flag(output->transmitter) ? 2 : 1;
}

const struct transmitter_type rockchip_bsp_rk3288 = {
	.name = NAME,
	.compatibles = "rockchip,rk3288-lvds",
	.match = is_bsp,
	.max_links = 2,
	.link_ports = PORT_SHARED,
	.ports = { 1, 1 },
	.mapping = MAPPING_FROM_SETTINGS,
	.any_source = true,
	.required = { { "phy-names", "phy" } },
	.display_device = DISPLAY_DEVICE,
	.clock_ops = &clock_unknown,
	.parse = parse_rk3288,
	.check = check_flags,
};

/* The driver finds the second encoder by its alias. */
static const struct dt_node *second_encoder(const struct lvds_output *output)
{
	const struct dt_tree *tree = output->channel->tree;
	const char *path = dt_string(dt_child(tree->nodes, "aliases"), "lvds1");
	const struct dt_node *second;

	if (!path || *path != '/')
		return NULL;

	second = dt_find(tree, path);

	return second == output->channel ? NULL : second;
}

static void check_rk3568(struct diag_list *diags, const struct lvds_output *output)
{
	if (output->desc->links == 1 || second_encoder(output))
		check_flags(diags, output);

	if (output->desc->links == 1 && output->links == 2 && output->replacing) {
		diag_fixable(diags, second_encoder(output), "the second link is not used");
		edit_set_string(diags, second_encoder(output), "status", "disabled");
	}
}

const struct transmitter_type rockchip_bsp_rk3568 = {
	.name = NAME,
	.compatibles = "rockchip,rk3568-lvds",
	.max_links = 2,
	.ports = { 1, 1 },
	.dual_flag = DUAL_FLAG,
	.second_channel = second_encoder,
	.mapping = MAPPING_FROM_SETTINGS,
	.any_source = true,
	.required = { { "phy-names", "phy" } },
	.display_device = DISPLAY_DEVICE,
	.clock_ops = &clock_unknown,
	.second_link_advice =
		"Two links need both encoders of the RK3568. Put the panel on the one with the alias lvds0, and give the other the alias lvds1.",
	.check = check_rk3568,
};

const struct transmitter_type rockchip_bsp = {
	.name = NAME,
	.compatibles =
		"rockchip,px30-lvds rockchip,rk3126-lvds rockchip,rk3368-lvds rockchip,rk3562-lvds",
	.match = is_bsp,
	.max_links = 1,
	.ports = { 1, 1 },
	.mapping = MAPPING_FROM_SETTINGS,
	.any_source = true,
	.required = { { "phy-names", "phy" } },
	.display_device = DISPLAY_DEVICE,
	.clock_ops = &clock_unknown,
	.check = check_routes,
};
