// SPDX-License-Identifier: GPL-2.0-only
/* Checks for properties and nodes in the panel's node that have no effect. */

#include "check.h"

static const char *const read_by_driver[] = {
	"power-supply",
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
};

/* These properties describe the node itself, to the kernel's core or to people. */
static const char standard_properties[] =
	"compatible status name label reg phandle linux,phandle #*-cells";

/* These properties are for other parts of the kernel, or for a bootloader. */
static const char read_by_others[] =
	"pinctrl-* pwm-names assigned-clock* power-domains post-init-providers bootph-* u-boot,*";

/* What to do with a property of another panel binding. The first match counts. */
static const struct {
	const char *patterns;
	const char *advice;
} foreign_properties[] = {
	{
		.patterns = "*delay* *-ms",
		.advice = "Remove it. The driver keeps the datasheet's delays by itself.",
	},
	{
		.patterns = "bus-format *data-mapping *data-width *bus-width bpc *bits-per*",
		.advice =
			"Remove it. The driver knows the panel's mapping and colour depth, and a transmitter's settings belong in the transmitter's node.",
	},
	{
		.patterns = "dual-lvds-*",
		.advice = "Move it into the panel's port that it describes.",
	},
	{
		.patterns = "power-invert",
		.advice =
			"Remove it. If the switch is on when its pin is low, give its regulator GPIO_ACTIVE_LOW and no enable-active-high.",
	},
	{
		.patterns = "*backlight*gpio* bl*gpio* led*gpio*",
		.advice =
			"Rename it to backlight-enable-gpios. If the panel has a backlight property, move the pin to that backlight's node instead.",
	},
	{
		.patterns = "*reset-gpio*",
		.advice =
			"The driver does not use a reset pin. If the pin switches VCC, name it in enable-gpios. If the board needs it driven for another reason, use a gpio-hog.",
	},
	{
		.patterns = "*gpio *gpios",
		.advice =
			"If the pin switches VCC, name it in enable-gpios. Otherwise use a gpio-hog, or nothing will drive it.",
	},
	{
		.patterns = "*-supply",
		.advice = "Write power-supply for VCC, or backlight-supply for the backlight.",
	},
	{
		.patterns = "brightness-levels num-interpolated-steps",
		.advice =
			"Remove it. The driver spreads its own levels from the minimum duty to full duty.",
	},
	{
		.patterns = "*-active *active *-porch *sync-len clock-frequency",
		.advice = "Move it into a panel-timing node.",
	},
};

static const char *advice_for(const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(foreign_properties); i++)
		if (glob_matches(name, foreign_properties[i].patterns))
			return foreign_properties[i].advice;

	if (glob_matches(name, hw_table.transmitter_properties))
		return "Move it to the transmitter's node, or remove it if that binding lacks it.";

	return "Remove it.";
}

static bool is_read(const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(read_by_driver); i++)
		if (!strcmp(name, read_by_driver[i]))
			return true;

	return false;
}

/* Returns the property of the driver that @name is a misspelling of, or NULL. */
static const char *intended_property(const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(read_by_driver); i++) {
		const char *known = read_by_driver[i];
		unsigned int allowed_typos = strlen(known) > 4 ? 2 : 1;

		if (edit_distance(name, known) <= allowed_typos)
			return known;
	}

	return NULL;
}

static void check_property(struct diag_list *diags, const struct dt_node *node, const char *name)
{
	const char *intended;

	if (is_read(name) || glob_matches(name, standard_properties) ||
	    glob_matches(name, read_by_others))
		return;

	intended = intended_property(name);
	if (intended) {
		diag_fixable(diags, node, "%s is misspelt, so the driver ignores it", name);
		diag_advise(diags, "Write %s.", intended);
	} else if (glob_matches(name, "width-mm height-mm")) {
		diag_note(diags, node, "%s has no effect", name);
		diag_advise(diags, "Remove it. The driver knows the panel's size.");
	} else {
		diag_fixable(diags, node, "%s has no effect", name);
		diag_advise(diags, "%s", advice_for(name));
	}
}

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
			diag_advise(diags, "Give one timing, in a node named panel-timing.");
		else
			diag_advise(diags, "Remove it.");
	}
}

REGISTER_CHECK(STAGE_PANEL_NODE, "unused-node", panel, check_unused_nodes);
