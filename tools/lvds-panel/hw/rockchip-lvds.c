// SPDX-License-Identifier: GPL-2.0-only
/* The LVDS transmitters of the PX30 and the RK3288: mainline's rockchip_lvds.c. */

#include "hw.h"

#define OUTPUT "rockchip,output"

/* The driver takes the mapping from the panel's node, and never asks the panel's driver. */
static void parse(struct lvds_output *output)
{
	if (output->type->max_links > 1 &&
	    dt_string_matches(output->transmitter, OUTPUT, "duallvds"))
		output->links = 2;

	if (!dt_has(output->panel, "data-mapping"))
		output->mapping = "vesa-18";
}

static void check_output_mode(struct diag_list *diags, const struct lvds_output *output)
{
	const char *mode = dt_string(output->transmitter, OUTPUT);
	u32 links = min(output->desc->links, output->type->max_links);
	const char *wanted = links > 1 ? "duallvds" : "lvds";

	if (mode && !strcmp(mode, wanted))
		return;

	diag_fixable(diags, output->transmitter, OUTPUT " does not suit the panel");
	if (mode)
		diag_explain(diags, "It is \"%s\".", mode);
	else
		diag_explain(diags, "It is missing, which means parallel RGB.");
	diag_explain(diags, "The %s takes LVDS on %s.", output->desc->model,
		     format_count(output->desc->links, "link"));
	edit_set_string(diags, output->transmitter, OUTPUT, wanted);
}

static void check(struct diag_list *diags, const struct lvds_output *output)
{
	diag_note(diags, output->transmitter, "Linux 7.3 drives no panel on this transmitter");
	diag_explain(diags, "Its rockchip_lvds.c loses the panel, whatever the panel's driver is.");
	diag_advise(diags, "Use another kernel. Linux 6.12 works.");

	/* px30.dtsi sets the property, so only a board that overrides it can have it wrong. */
	if (output->type != &rockchip_px30 || dt_has(output->transmitter, OUTPUT))
		check_output_mode(diags, output);

	if (!output->replacing && !dt_has(output->panel, "data-mapping")) {
		diag_fixable(diags, output->panel, "data-mapping is missing");
		diag_explain(diags, "Without it, %s sends VESA with 18 bits.",
			     diag_name(output->transmitter));
		edit_set_string(diags, output->panel, "data-mapping",
				monitor_lvds_mapping(output->desc));
	}
}

const struct transmitter_type rockchip_px30 = {
	.name = "Rockchip PX30 LVDS",
	.compatibles = "rockchip,px30-lvds",
	.max_links = 1,
	.ports = { 1 },
	.any_source = true,
	.required = { { "rockchip,grf" }, { "phy-names", "dphy" } },
	.display_device = "rockchip,display-subsystem",
	.clock_ops = &clock_follows_mode,
	.parse = parse,
	.check = check,
};

static void add_fixed_supply(struct diag_list *diags, const struct dt_node *lvds, const char *pin,
			     u32 microvolt)
{
	const char *property = arena_printf("%s-supply", pin);
	const char *name = arena_printf("lvds-%s", pin);
	const struct dt_node *node;

	if (dt_has(lvds, property))
		return;

	diag_fixable(diags, lvds, "this stands for the board's rail to the %s pin of the LVDS",
		     pin);
	node = edit_add_node(diags, lvds->tree->nodes, arena_printf("regulator-%s", name),
			     arena_printf("monitor_%s", pin));
	edit_set_string(diags, node, "compatible", "regulator-fixed");
	edit_set_string(diags, node, "regulator-name", name);
	edit_set_u32(diags, node, "regulator-min-microvolt", microvolt);
	edit_set_u32(diags, node, "regulator-max-microvolt", microvolt);
	edit_set_flag(diags, node, "regulator-always-on");
	edit_set_phandle(diags, lvds, property, node);
}

/*
 * The binding requires three supplies of an enabled node, though the driver never asks for them.
 * The tree does not tell which rails they are, so each gets a regulator that only states its
 * voltage.
 */
static const struct dt_node *add_analog_supplies(struct diag_list *diags,
						 const struct lvds_output *output)
{
	if (dt_disabled_by(output->transmitter)) {
		add_fixed_supply(diags, output->transmitter, "avdd1v0", 1000000);
		add_fixed_supply(diags, output->transmitter, "avdd1v8", 1800000);
		add_fixed_supply(diags, output->transmitter, "avdd3v3", 3300000);
	}

	return output->channel;
}

const struct transmitter_type rockchip_rk3288 = {
	.name = "Rockchip RK3288 LVDS",
	.compatibles = "rockchip,rk3288-lvds",
	.max_links = 2,
	.link_ports = PORT_SHARED,
	.ports = { 1 },
	.any_source = true,
	.required = { { "rockchip,grf" }, { "clock-names", "pclk_lvds" } },
	.display_device = "rockchip,display-subsystem",
	.clock_ops = &rk3288_clock_ops,
	.parse = parse,
	.check = check,
	.prepare_links = add_analog_supplies,
};
