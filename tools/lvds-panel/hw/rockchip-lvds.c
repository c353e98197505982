// SPDX-License-Identifier: GPL-2.0-only
/* Mainline's rockchip_lvds.c, and the driver of that name in Rockchip's BSP. */

#include "hw.h"

#define OUTPUT "rockchip,output"
#define MASTER "rockchip,display-subsystem"

/* The BSP has more SoCs, and other properties for those that mainline has too. */
static bool is_bsp(const struct lvds_output *output)
{
	const struct dt_node *node = output->transmitter;

	return !dt_is_compatible(node, "rockchip,px30-lvds rockchip,rk3288-lvds") ||
	       dt_string_matches(node, "phy-names", "phy") || dt_has(node, "dual-channel") ||
	       dt_has(node, "rockchip,dual-channel") || dt_has(node, "rockchip,data-swap") ||
	       dt_has(node, "rockchip,data-width");
}

static void parse_mainline(struct lvds_output *output)
{
	if (output->type->max_links > 1 &&
	    dt_string_matches(output->transmitter, OUTPUT, "duallvds"))
		output->links = 2;

	if (!dt_has(output->panel, "data-mapping"))
		output->mapping = "vesa-18";
}

static void check_output(struct diag_list *diags, const struct lvds_output *output)
{
	const char *now = dt_string(output->transmitter, OUTPUT);
	u32 links = min(output->desc->links, output->type->max_links);
	const char *wanted = links > 1 ? "duallvds" : "lvds";

	if (now && !strcmp(now, wanted))
		return;

	diag_fixable(diags, output->transmitter, OUTPUT " is %s, and the %s takes LVDS on %s",
		     now ? arena_printf("\"%s\"", now) : "missing, which means RGB",
		     output->desc->model, format_count(output->desc->links, "link"));
	edit_set_string(diags, output->transmitter, OUTPUT, wanted);
}

static void check_mainline(struct diag_list *diags, const struct lvds_output *output)
{
	diag_note(diags, output->transmitter, "Linux 7.3 drives no panel on this transmitter");
	diag_explain(diags, "Its rockchip_lvds.c loses the panel, whatever the panel's driver is.");
	diag_advise(diags, "Use another kernel. Linux 6.12 works.");

	/* The PX30's own file sets it. */
	if (output->type != &rockchip_px30 || dt_has(output->transmitter, OUTPUT))
		check_output(diags, output);

	if (!output->replacing && !dt_has(output->panel, "data-mapping")) {
		diag_fixable(diags, output->panel,
			     "data-mapping is missing, so %s will send 18 bits",
			     dt_path(output->transmitter));
		edit_set_string(diags, output->panel, "data-mapping",
				monitor_lvds_mapping(output->desc));
	}
}

const struct transmitter_type rockchip_px30 = {
	.name = "Rockchip PX30 LVDS",
	.compatibles = "rockchip,px30-lvds",
	.requires = "rockchip,grf phy-names=dphy",
	.master = MASTER,
	.any_source = true,
	.max_links = 1,
	.ports = { 1 },
	.clock_ops = &clock_follows_mode,
	.parse = parse_mainline,
	.check = check_mainline,
};

/*
 * The RK3288's binding requires three supplies, which the driver never asks for. The tree does not
 * tell which rails they are, so each gets a regulator that only states its voltage.
 */
static const struct dt_node *add_analog_supplies(struct diag_list *diags,
						 const struct lvds_output *output)
{
	static const struct {
		const char *name;
		u32 microvolt;
	} supplies[] = {
		{ .name = "avdd1v0", .microvolt = 1000000 },
		{ .name = "avdd1v8", .microvolt = 1800000 },
		{ .name = "avdd3v3", .microvolt = 3300000 },
	};
	const struct dt_node *lvds = output->transmitter;

	for (size_t i = 0; i < ARRAY_SIZE(supplies); i++) {
		const char *property = arena_printf("%s-supply", supplies[i].name);
		const char *name = arena_printf("lvds-%s", supplies[i].name);
		const struct dt_node *node;

		if (dt_has(lvds, property) || !dt_disabled_by(lvds))
			continue;

		diag_fixable(diags, lvds, "this stands for the board's rail to LVDS's %s pin",
			     supplies[i].name);
		node = edit_add_node(diags, lvds->tree->nodes, arena_printf("regulator-%s", name),
				     arena_printf("monitor_%s", supplies[i].name));
		edit_set_string(diags, node, "compatible", "regulator-fixed");
		edit_set_string(diags, node, "regulator-name", name);
		edit_set_u32(diags, node, "regulator-min-microvolt", supplies[i].microvolt);
		edit_set_u32(diags, node, "regulator-max-microvolt", supplies[i].microvolt);
		edit_set_flag(diags, node, "regulator-always-on");
		edit_set_phandle(diags, lvds, property, node);
	}

	return output->channel;
}

const struct transmitter_type rockchip_rk3288 = {
	.name = "Rockchip RK3288 LVDS",
	.compatibles = "rockchip,rk3288-lvds",
	.requires = "rockchip,grf clock-names=pclk_lvds",
	.master = MASTER,
	.any_source = true,
	.max_links = 2,
	.ports = { 1 },
	.link_ports = PORT_SHARED,
	.clock_ops = &clock_follows_mode,
	.parse = parse_mainline,
	.check = check_mainline,
	.prepare_links = add_analog_supplies,
};

static bool is_dual(const struct dt_node *node)
{
	return dt_has(node, "dual-channel") || dt_has(node, "rockchip,dual-channel");
}

static void parse_rk3288_bsp(struct lvds_output *output)
{
	output->links = 1 + is_dual(output->transmitter);
}

/* A route shows the bootloader's logo through panel-simple's private data. */
static void check_route(struct diag_list *diags, const struct lvds_output *output)
{
	dt_for_each_node(output->channel->tree, route) {
		const struct dt_node *far = dt_phandle(dt_phandle(route, "connect"),
						       "remote-endpoint");

		if (!glob_matches(route->name, "route-lvds*") || dt_disabled_by(route) ||
		    (far && !dt_is_within(far, output->transmitter)))
			continue;

		diag_fixable(diags, route,
			     "with a boot logo, the BSP's 5.10 takes any panel for panel-simple's, and can oops");
		edit_set_string(diags, route, "status", "disabled");
	}
}

static void remove_flag(struct diag_list *diags, const struct dt_node *node, const char *flag,
			const char *why)
{
	if (!dt_has(node, flag))
		return;

	diag_fixable(diags, node, "%s %s", flag, why);
	edit_delete_property(diags, node, flag);
}

/* The BSP's 6.1 reads both names of the flag, and its 5.10 only the short one. */
static void check_rk3288_bsp(struct diag_list *diags, const struct lvds_output *output)
{
	const struct dt_node *node = output->transmitter;
	const char *one_link = arena_printf("sets the host to two links, but the %s has one",
					    output->desc->model);

	check_route(diags, output);
	if (output->desc->links == 1) {
		remove_flag(diags, node, "dual-channel", one_link);
		remove_flag(diags, node, "rockchip,dual-channel", one_link);
	} else if (!dt_has(node, "dual-channel") && (output->replacing || !is_dual(node))) {
		diag_fixable(diags, node, "is set to one link, but the %s has two",
			     output->desc->model);
		edit_set_flag(diags, node, "dual-channel");
	}
}

/* The driver finds it by its alias. */
static const struct dt_node *second_encoder(const struct lvds_output *output)
{
	const struct dt_tree *tree = output->channel->tree;
	const char *path = dt_string(dt_child(tree->nodes, "aliases"), "lvds1");
	const struct dt_node *second = path && *path == '/' ? dt_find(tree, path) : NULL;

	return second == output->channel ? NULL : second;
}

static void check_rk3568_bsp(struct diag_list *diags, const struct lvds_output *output)
{
	if (output->desc->links == 1 || second_encoder(output))
		check_rk3288_bsp(diags, output);

	if (output->desc->links == 1 && output->links == 2 && output->replacing) {
		diag_fixable(diags, second_encoder(output), "the second link is not used");
		edit_set_string(diags, second_encoder(output), "status", "disabled");
	}
}

#define BSP                                                                                  \
	.name = "Rockchip BSP's LVDS", .match = is_bsp, .ports = { 1, 1 }, .master = MASTER, \
	.requires = "phy-names=phy", .mapping = MAPPING_FROM_SETTINGS,                       \
	.any_source = true, .clock_ops = &clock_follows_mode

const struct transmitter_type rockchip_bsp_rk3288 = {
	.compatibles = "rockchip,rk3288-lvds",
	.max_links = 2,
	.link_ports = PORT_SHARED,
	.parse = parse_rk3288_bsp,
	.check = check_rk3288_bsp,
	BSP,
};

const struct transmitter_type rockchip_bsp_rk3568 = {
	.compatibles = "rockchip,rk3568-lvds",
	.max_links = 2,
	.dual_flag = "dual-channel",
	.second_channel = second_encoder,
	.second_link_advice =
		"two links need the RK3568's two encoders: put the panel on the one with the alias lvds0, and give the other the alias lvds1",
	.check = check_rk3568_bsp,
	BSP,
};

const struct transmitter_type rockchip_bsp = {
	.compatibles =
		"rockchip,px30-lvds rockchip,rk3126-lvds rockchip,rk3368-lvds rockchip,rk3562-lvds",
	.max_links = 1,
	.check = check_route,
	BSP,
};
