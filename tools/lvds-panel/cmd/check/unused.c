// SPDX-License-Identifier: GPL-2.0-only
/* Whatever sits in the panel node and has no effect. */

#include "check.h"

static const char *const read_by_driver[] = { "power-supply",
					      "enable-gpios",
					      "enable-gpio",
					      "backlight",
					      "rotation",
					      "data-mapping",
					      "backlight-enable-gpios",
					      "backlight-enable-gpio",
					      "backlight-supply",
					      "pwms",
					      "default-brightness-level",
					      NULL };

/* By the kernel's core, by a bootloader, or by people */
static const char read_by_others[] =
	"compatible status name label reg phandle linux,phandle #*-cells pinctrl-* pwm-names "
	"assigned-clock* power-domains post-init-providers bootph-* u-boot,*";

/* The first match counts. */
static const char *const instead[][2] = {
	{ "*delay* *-ms", "remove it; the driver keeps the datasheet's delays itself" },
	{
		"bus-format *data-mapping *data-width *bus-width bpc *bits-per*",
		"remove it; the driver asks the host for VESA 24 bits, and a host's own settings go in the host's node",
	},
	{ "rockchip,* fsl,* *dual-channel*", "move it to the host's node, if its binding has it" },
	{ "dual-lvds-*", "move it to the panel's port that it describes" },
	{
		"power-invert",
		"remove it; for a switch that is on when low, give its regulator GPIO_ACTIVE_LOW and no enable-active-high",
	},
	{ "*backlight*gpio* bl*gpio* led*gpio*", "write backlight-enable-gpios" },
	{
		"*reset-gpio*",
		"the panel has no reset input; if the board needs that pin driven, hog it, or name it in enable-gpios if it switches VCC",
	},
	{
		"*gpio *gpios",
		"name the pin in enable-gpios if it switches VCC; otherwise hog it, or it is left undriven",
	},
	{ "*-supply", "write power-supply for VCC, or backlight-supply for the backlight" },
	{ "brightness-levels num-interpolated-steps",
	  "remove it; the panel's own backlight has 255 levels above its minimum duty" },
	{ "*-active *active *-porch *sync-len clock-frequency",
	  "move it into a panel-timing node" },
	{ "*", "remove it" },
};

static void check_property(struct diag_list *diags, const struct dt_node *node, const char *name)
{
	const char *meant = NULL;
	size_t i = 0;

	for (const char *const *word = read_by_driver; *word; word++) {
		if (!strcmp(name, *word))
			return;
		if (!meant && edit_distance(name, *word) <= (strlen(*word) > 4 ? 2 : 1))
			meant = *word;
	}

	if (glob_matches(name, read_by_others))
		return;

	if (meant) {
		diag_fixable(diags, node, "%s is misspelt, so the driver ignores it", name);
		diag_advise(diags, "write %s", meant);
	} else if (glob_matches(name, "width-mm height-mm")) {
		diag_note(diags, node, "%s has no effect, as the driver knows the size; remove it",
			  name);
	} else {
		while (!glob_matches(name, instead[i][0]))
			i++;
		diag_fixable(diags, node, "%s has no effect: the driver ignores it", name);
		diag_advise(diags, "%s", instead[i][1]);
	}
}

static void check_default_level(struct diag_list *diags, const struct panel_check *panel)
{
	const struct dt_node *node = panel->node;
	const char *name = "default-brightness-level";
	u32 top = dt_has(node, "pwms") ? MONITOR_LVDS_MAX_LEVEL : 1;

	if (dt_has(node, name) && !backlight_own_property(node)) {
		diag_fixable(diags, node, "%s has no effect: this node wires no backlight", name);
		diag_advise(diags, "move it to the backlight's node");
	} else if (dt_u32(node, name, 0, 0) > top) {
		diag_fixable(diags, node, "%s is %u, allowed 0 to %u", name,
			     dt_u32(node, name, 0, 0), top);
		diag_advise(diags, "write %s = <%u>, or less", name, top);
	}
}

REGISTER_CHECK(STAGE_PANEL_NODE, "default-brightness", panel, check_default_level);

static void check_unused_properties(struct diag_list *diags, const struct panel_check *panel)
{
	dt_for_each_property(panel->node, property)
		check_property(diags, panel->node, property.name);
}

REGISTER_CHECK(STAGE_PANEL_NODE, "unused-property", panel, check_unused_properties);

static void check_unused_nodes(struct diag_list *diags, const struct panel_check *panel)
{
	dt_for_each_child(panel->node, child) {
		if (glob_matches(child->name,
				 "port port@* ports endpoint* panel-timing panel-timing@*"))
			continue;

		diag_fixable(diags, child, "the driver ignores this node");
		if (glob_matches(child->name, "*timing*") ||
		    edit_distance(child->name, "panel-timing") <= 2)
			diag_advise(diags, "give one timing, in a node named panel-timing");
		else
			diag_advise(diags, "remove it");
	}
}

REGISTER_CHECK(STAGE_PANEL_NODE, "unused-node", panel, check_unused_nodes);
