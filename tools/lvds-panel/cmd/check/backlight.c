// SPDX-License-Identifier: GPL-2.0-only
/* Findings about the backlight, the panel's own or a pwm-backlight. */

#include "check.h"

static void check_pwm(struct diag_list *diags, const struct panel_check *panel,
		      const struct dt_node *node)
{
	const struct monitor_lvds_dimming *dimming = &panel->desc->dimming;
	const struct dt_node *controller = require_specifier(diags, node, "pwms", "#pwm-cells");
	struct dt_phandle_args pwm = pwm_use(node).spec;
	struct monitor_lvds_reason why;
	u32 period = pwm.args[pwm_period_cell(&pwm)];

	if (!controller)
		return;

	if (!period && node != panel->node) {
		diag_fixable(diags, node, "pwms: period is 0, and pwm-backlight has no default");
		diag_advise(diags, "use %u ns", 1000000000 / dimming->default_hz);
	} else if (!monitor_lvds_check_period(dimming, &period, &why)) {
		diag_fixable(diags, node, "pwms: %s", why.text);
		diag_advise(diags, "use %u ns", period);
	} else if (!monitor_lvds_check_waterfall(dimming, period, panel->frame_millihz, &why)) {
		diag_fixable(diags, node, "pwms: %s", why.text);
		diag_advise(diags, "use that period, or %u Hz and above",
			    dimming->waterfall_below_hz);
	}
}

/* A table that runs backwards is for an inverting stage, where the light is the rest. */
static double light_at(const struct dt_node *node, int index, double top)
{
	double level = dt_u32(node, "brightness-levels", index, 0);

	return backlight_runs_backwards(node) && (index || level) ? top - level : level;
}

/* The lowest duty above zero that a brightness-levels table gives, in percent */
static double lowest_duty(const struct dt_node *node)
{
	u32 steps = dt_u32(node, "num-interpolated-steps", 0, 0) ?: 1;
	int count = dt_size(node, "brightness-levels") / 4;
	double top = 0, lowest = 0, previous;

	for (int i = 0; i < count; i++)
		top = max(top, dt_u32(node, "brightness-levels", i, 0));

	previous = light_at(node, 0, top);
	for (int i = 1; i < count; i++) {
		double level = light_at(node, i, top);
		double step = (level - previous) / steps;
		/* Brightness 0 is off, so a stretch starts one step after its first entry. */
		double dimmest = step > 0 ? previous + step : level;

		if (!level && steps > 1)
			dimmest = -step;
		if (dimmest > 0 && (!lowest || dimmest < lowest))
			lowest = max(dimmest, 1);
		previous = level;
	}

	return lowest ? 100 * lowest / top : 100;
}

static void check_direction(struct diag_list *diags, const struct dt_node *node)
{
	struct dt_phandle_args pwm = pwm_use(node).spec;
	const char *cure =
		arena_printf("write the levels in rising order, and %s PWM_POLARITY_INVERTED in pwms",
			     pwm.args[2] & INVERTED ? "drop" : "give");

	if (!backlight_runs_backwards(node))
		return;

	if (backlight_can_go_dark(node)) {
		diag_note(diags, node,
			  "brightness-levels runs backwards, so the duty is judged as if behind an inverting stage%s%s",
			  pwm.count > 2 ? "; better, " : "", pwm.count > 2 ? cure : "");
		return;
	}

	diag_fixable(diags, node,
		     "brightness-levels runs backwards, so the duty of 0 that switches it off is full light, and no enable pin puts that out");
	diag_advise(diags, "%s",
		    pwm.count > 2 ? cure : "give it enable-gpios, as this PWM cannot be inverted");
}

static void check_levels(struct diag_list *diags, const struct panel_check *panel,
			 const struct dt_node *node)
{
	const struct monitor_lvds_dimming *dimming = &panel->desc->dimming;

	/* A limit that we only assume is no ground for a finding. */
	if (dimming->min_duty_source == MONITOR_LVDS_ASSUMED)
		return;

	if (!dt_has(node, "brightness-levels"))
		diag_fixable(diags, node,
			     "without brightness-levels its lowest level is near 0 %% duty, and the %s needs %u %%",
			     panel->desc->model, dimming->min_duty_percent);
	else if (lowest_duty(node) < dimming->min_duty_percent)
		diag_fixable(diags, node,
			     "brightness-levels: the lowest level is %.3g %% duty, and the %s needs %u %%",
			     lowest_duty(node), panel->desc->model, dimming->min_duty_percent);
	else
		return;

	diag_advise(diags,
		    "write brightness-levels = <0 %u ... 100> with no num-interpolated-steps, or move pwms to the panel node",
		    dimming->min_duty_percent);
}

static const struct dt_node *pwm_backlight(const struct panel_check *panel)
{
	const struct dt_node *backlight = enabled_provider(panel->node, "backlight");

	return dt_is_compatible(backlight, "pwm-backlight") ? backlight : NULL;
}

static void check_backlight(struct diag_list *diags, const struct panel_check *panel)
{
	const struct dt_node *node = panel->node;

	require_phandle(diags, node, "backlight");
	if (dt_has(node, "backlight") && backlight_own_property(node)) {
		diag_fixable(diags, node, "backlight and %s are both given; the probe will fail",
			     backlight_own_property(node));
		diag_advise(diags, "keep one or the other");
	}

	require_gpio(diags, node, "backlight-enable-gpios");
	require_gpio(diags, pwm_backlight(panel), "enable-gpios");
}

REGISTER_CHECK(STAGE_BACKLIGHT, "backlight", panel, check_backlight);

static void check_backlight_supply(struct diag_list *diags, const struct panel_check *panel)
{
	check_supply(diags, panel->node, "backlight-supply", &panel->desc->dimming.supply);
	check_supply(diags, pwm_backlight(panel), "power-supply", &panel->desc->dimming.supply);
}

REGISTER_CHECK(STAGE_BACKLIGHT, "backlight-supply", panel, check_backlight_supply);

static void check_backlight_pwm(struct diag_list *diags, const struct panel_check *panel)
{
	check_pwm(diags, panel, panel->node);
	check_pwm(diags, panel, pwm_backlight(panel));
}

REGISTER_CHECK(STAGE_BACKLIGHT, "backlight-pwm", panel, check_backlight_pwm);

static void check_backlight_levels(struct diag_list *diags, const struct panel_check *panel)
{
	if (pwm_backlight(panel)) {
		check_direction(diags, pwm_backlight(panel));
		check_levels(diags, panel, pwm_backlight(panel));
	}
}

REGISTER_CHECK(STAGE_BACKLIGHT, "backlight-levels", panel, check_backlight_levels);

static void check_unlinked_backlights(struct diag_list *diags, const struct dt_tree *tree)
{
	const struct diag *before = diags->newest;
	const struct dt_node *unlit = NULL;

	dt_for_each_node(tree, node)
		if (panel_of_node(node) && !dt_disabled_by(node) && !dt_has(node, "backlight") &&
		    !backlight_own_property(node))
			unlit = node;
	if (!unlit)
		return;

	dt_for_each_node(tree, node) {
		if (!backlight_is_unlinked(node))
			continue;

		diag_fixable(diags, node,
			     "no panel links to this backlight, so it ignores the power sequence");
		/* overlay has said so already, and takes none that may be another display's. */
		if (glob_matches(unlit->name, GENERATED_PANEL "*"))
			diags->newest->severity = DIAG_NOTE;
		diag_advise(diags, "if it lights %s, add backlight = <%s> there", dt_path(unlit),
			    dt_source_name(node));
	}

	if (diags->newest == before)
		diag_note(diags, unlit,
			  "has no backlight in the tree, so the driver cannot keep the light to the sequence");
}

REGISTER_CHECK(STAGE_BACKLIGHT, "backlight-unlinked", tree, check_unlinked_backlights);
