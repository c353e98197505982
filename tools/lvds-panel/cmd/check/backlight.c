// SPDX-License-Identifier: GPL-2.0-only
/* Checks of the backlight, whether the panel drives it or a separate backlight node does. */

#include "check.h"

#define NS_PER_S 1000000000

const struct dt_node *panel_pwm_backlight(const struct panel_check *panel)
{
	const struct dt_node *backlight = enabled_provider(panel->node, "backlight");

	return dt_is_compatible(backlight, "pwm-backlight") ? backlight : NULL;
}

static void check_backlight(struct diag_list *diags, const struct panel_check *panel)
{
	const struct dt_node *node = panel->node;
	const struct dt_node *backlight = require_phandle(diags, node, "backlight");
	const char *own = backlight_own_property(node);

	if (dt_has(node, "backlight") && own) {
		diag_fixable(diags, node, "backlight and %s are both given", own);
		diag_explain(diags, "The driver will fail its probe.");
		diag_advise(diags,
			    "Remove backlight to let the panel drive the backlight, or keep only backlight.");
	}

	require_gpio(diags, node, "backlight-enable-gpios");

	if (dt_is_compatible(backlight, "pwm-backlight")) {
		require_gpio(diags, backlight, "enable-gpios");
	} else if (dt_is_compatible(backlight, "gpio-backlight")) {
		require_gpio(diags, backlight, "gpios");
	} else if (backlight) {
		diag_note(diags, backlight, "the backlight's limits were not checked");
		diag_explain(diags, "The tool knows only pwm-backlight and gpio-backlight.");
		diag_advise(diags,
			    "Compare its settings with the limits that this command prints:");
		diag_example(diags, "lvds-panel show %s", quote_shell(panel->desc->model));
	}
}

REGISTER_CHECK(STAGE_BACKLIGHT, "backlight", panel, check_backlight);

static void check_backlight_supply(struct diag_list *diags, const struct panel_check *panel)
{
	const struct monitor_lvds_voltage *limits = &panel->desc->dimming.supply;
	const struct dt_node *vcc_switch = panel_vcc_switch(panel);

	check_supply(diags, panel->node, "backlight-supply", limits, vcc_switch);
	check_supply(diags, panel_pwm_backlight(panel), "power-supply", limits, vcc_switch);
}

REGISTER_CHECK(STAGE_BACKLIGHT, "backlight-supply", panel, check_backlight_supply);

/* Adds an edit to the newest diagnostic that gives the PWM of @node another period. */
static void set_period(struct diag_list *diags, const struct dt_node *node, u32 period_ns)
{
	struct dt_phandle_args pwm = pwm_use(node).spec;
	struct dt_value *value = value_new();

	pwm.args[pwm_period_cell(&pwm)] = period_ns;
	value_add_pwm(value, &pwm);
	edit_set(diags, node, "pwms", value);
}

static void check_period(struct diag_list *diags, const struct panel_check *panel,
			 const struct dt_node *node)
{
	const struct monitor_lvds_dimming *dimming = &panel->desc->dimming;
	struct dt_phandle_args pwm = pwm_use(node).spec;
	u32 period_ns = pwm.args[pwm_period_cell(&pwm)];
	struct monitor_lvds_reason why;

	if (!require_specifier(diags, node, "pwms", "#pwm-cells"))
		return;

	if (!period_ns && node != panel->node) {
		diag_fixable(diags, node, "the period in pwms is 0");
		diag_explain(diags, "Unlike the panel's driver, pwm-backlight has no default.");
		set_period(diags, node, NS_PER_S / dimming->default_hz);
	} else if (!monitor_lvds_check_period(dimming, &period_ns, &why)) {
		diag_fixable(diags, node, "the PWM's frequency is out of range");
		diag_explain(diags, "In pwms, the %s.", why.text);
		diag_explain(diags, "A period of %u ns suits the backlight.", period_ns);
		set_period(diags, node, period_ns);
	} else if (!monitor_lvds_check_waterfall(dimming, period_ns, panel->frame_millihz, &why)) {
		diag_fixable(diags, node, "the PWM can make bands move over the picture");
		diag_explain(diags, "In pwms, the %s.", why.text);
		diag_advise(diags, "Use that period, or a frequency of at least %u Hz.",
			    dimming->waterfall_below_hz);
	}
}

static void check_backlight_pwm(struct diag_list *diags, const struct panel_check *panel)
{
	check_period(diags, panel, panel->node);
	check_period(diags, panel, panel_pwm_backlight(panel));
}

REGISTER_CHECK(STAGE_BACKLIGHT, "backlight-pwm", panel, check_backlight_pwm);

/*
 * These are notes, because the tree does not tell whose backlight an unlinked one is. It may
 * belong to a keyboard, or to a display on another connector.
 */
static void check_backlight_linked(struct diag_list *diags, const struct panel_check *panel)
{
	const struct dt_node *node = panel->node;
	bool found_one = false;

	if (dt_has(node, "backlight") || backlight_own_property(node))
		return;

	dt_for_each_node(node->tree, backlight) {
		if (!backlight_is_unlinked(backlight))
			continue;

		found_one = true;
		diag_note(diags, backlight, "no panel links to this backlight");
		diag_explain(diags,
			     "It ignores the power sequence, and %s has no backlight of its own.",
			     diag_name(node));
		diag_advise(diags,
			    "If it is that panel's backlight, add this to the panel's node:");
		diag_example(diags, "backlight = <%s>;", dt_source_name(backlight));
	}

	if (found_one)
		return;

	diag_note(diags, node, "the panel has no backlight in the tree");
	diag_explain(diags,
		     "The driver can neither dim the backlight nor switch it off, so it stays on while there is no video.");
	diag_advise(diags, "Give the panel pwms, backlight-enable-gpios or backlight-supply.");
}

REGISTER_CHECK(STAGE_BACKLIGHT, "backlight-unlinked", panel, check_backlight_linked);
