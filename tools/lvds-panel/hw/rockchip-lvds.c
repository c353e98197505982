// SPDX-License-Identifier: GPL-2.0-only
/* Mainline's rockchip_lvds.c, and the driver of that name in Rockchip's BSP. */

#include "hw.h"

#define OUTPUT "rockchip,output"

/* The BSP has more SoCs, and other properties for those that mainline has too. */
static bool is_bsp(const struct lvds_output *output)
{
	const struct dt_node *node = output->transmitter;

	return !dt_is_compatible(node, "rockchip,px30-lvds rockchip,rk3288-lvds") ||
	       dt_string_matches(node, "phy-names", "phy") || dt_has(node, "dual-channel") ||
	       dt_has(node, "rockchip,data-swap") || dt_has(node, "rockchip,data-width");
}

static void parse_output(struct lvds_output *output)
{
	if (output->type->max_links > 1 &&
	    dt_string_matches(output->transmitter, OUTPUT, "duallvds"))
		output->links = 2;
}

static void parse_mainline(struct lvds_output *output)
{
	parse_output(output);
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
	diag_edit(diags, output->transmitter, OUTPUT, arena_printf("\"%s\"", wanted));
}

static void check_mainline(struct diag_list *diags, const struct lvds_output *output)
{
	/* The PX30's own file sets it. */
	if (output->type != &rockchip_px30 || dt_has(output->transmitter, OUTPUT))
		check_output(diags, output);

	if (!output->replacing && !dt_has(output->panel, "data-mapping")) {
		diag_fixable(diags, output->panel,
			     "data-mapping is missing, so %s will send 18 bits",
			     dt_path(output->transmitter));
		diag_edit(diags, output->panel, "data-mapping",
			  arena_printf("\"%s\"", monitor_lvds_mapping(output->desc)));
	}
}

const struct transmitter_type rockchip_px30 = {
	.name = "Rockchip PX30 LVDS",
	.compatibles = "rockchip,px30-lvds",
	.max_links = 1,
	.ports = { 1 },
	.clock_ops = &clock_follows_mode,
	.parse = parse_mainline,
	.check = check_mainline,
};

const struct transmitter_type rockchip_rk3288 = {
	.name = "Rockchip RK3288 LVDS",
	.compatibles = "rockchip,rk3288-lvds",
	.max_links = 2,
	.ports = { 1 },
	.link_ports = PORT_SHARED,
	.clock_ops = &clock_follows_mode,
	.parse = parse_mainline,
	.check = check_mainline,
};

#define BSP                                                             \
	.name = "Rockchip BSP's LVDS", .match = is_bsp, .ports = { 1 }, \
	.mapping = MAPPING_FROM_SETTINGS, .clock_ops = &clock_follows_mode

const struct transmitter_type rockchip_bsp_dual = {
	.compatibles = "rockchip,rk3288-lvds rockchip,rk3568-lvds",
	.max_links = 2,
	.link_ports = PORT_SHARED,
	.dual_flag = "dual-channel",
	.parse = parse_output,
	BSP,
};

const struct transmitter_type rockchip_bsp = {
	.compatibles = "rockchip,*-lvds",
	.max_links = 1,
	BSP,
};
