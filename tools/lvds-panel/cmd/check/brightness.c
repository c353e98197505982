// SPDX-License-Identifier: GPL-2.0-only
/*
 * Checks of the brightness levels.
 *
 * A pwm-backlight whose brightness-levels run backwards, from high to low, is meant for an
 * inverter between the PWM and the backlight. The backlight then sees the rest of each period.
 */

#include "check.h"

#define LEVELS "brightness-levels"

/* Returns the duty that the backlight sees at one entry of the table, in the units of @top. */
static double duty_at(const struct dt_node *node, int index, double top)
{
	double level = dt_u32(node, LEVELS, index, 0);

	/* Some backward tables keep a first entry of 0, which stands for off. */
	if (!index && !level)
		return 0;

	return backlight_runs_backwards(node) ? top - level : level;
}

/* Returns the lowest duty above zero that any brightness gives, in percent. */
static double lowest_duty_percent(const struct dt_node *node)
{
	u32 steps = max(dt_u32(node, "num-interpolated-steps", 0, 0), 1);
	int count = dt_size(node, LEVELS) / (int)sizeof(u32);
	double top = 0, lowest = 0;

	for (int i = 0; i < count; i++)
		top = max(top, dt_u32(node, LEVELS, i, 0));

	for (int i = 1; i < count; i++) {
		double from = duty_at(node, i - 1, top);
		double to = duty_at(node, i, top);
		double step = (to - from) / steps;
		double dimmest;

		/* Leave out @from, which is either brightness 0 or the previous @to. */
		if (step > 0)
			dimmest = from + step;
		else if (!to && steps > 1)
			dimmest = -step;
		else
			dimmest = to;

		if (dimmest > 0 && (!lowest || dimmest < lowest))
			lowest = max(dimmest, 1);
	}

	return lowest ? 100 * lowest / top : 100;
}

static void check_direction(struct diag_list *diags, const struct dt_node *node)
{
	struct dt_phandle_args pwm = pwm_use(node).spec;
	bool has_polarity_cell = pwm.count > 2;

	if (!backlight_runs_backwards(node))
		return;

	if (backlight_can_switch_off(node)) {
		diag_note(diags, node, LEVELS " runs backwards");
		diag_explain(diags, "The duty is judged as if the board inverted the PWM.");
	} else {
		diag_fixable(diags, node, "the backlight cannot be switched off");
		diag_explain(diags,
			     "Its " LEVELS
			     " runs backwards, so the duty of 0 that should switch it off is full brightness, and it has no enable pin.");
		diag_advise(diags, "Give it enable-gpios, because this PWM cannot be inverted.");
	}

	if (has_polarity_cell)
		diag_advise(diags,
			    "Write the levels in rising order, and %s PWM_POLARITY_INVERTED in pwms.",
			    pwm.args[2] & INVERTED ? "remove" : "add");
}

/* Returns a table from the minimum duty to full duty, in steps of 10 %, as source. */
static const char *example_levels(const struct dt_node *node, u32 min_percent)
{
	bool backwards = backlight_runs_backwards(node);
	struct strbuf cells = {};
	u32 count = 1;

	strbuf_printf(&cells, "%u", backwards ? 100 : 0);
	for (u32 duty = min_percent; duty < 100; duty += 10, count++)
		strbuf_printf(&cells, " %u", backwards ? 100 - duty : duty);
	strbuf_printf(&cells, " %u", backwards ? 0 : 100);

	return arena_printf(LEVELS " = <%s>;\ndefault-brightness-level = <%u>;", cells.text, count);
}

static void check_lowest_level(struct diag_list *diags, const struct monitor_lvds_desc *desc,
			       const struct dt_node *node)
{
	u32 min_percent = desc->dimming.min_duty_percent;
	double lowest = dt_has(node, LEVELS) ? lowest_duty_percent(node) : 0;

	if (lowest >= min_percent)
		return;

	/* A limit that the datasheet does not give is no ground for a finding. */
	if (desc->dimming.min_duty_source == MONITOR_LVDS_ASSUMED) {
		diag_note(diags, node, "the lowest brightness may be too dim to work");
		diag_explain(diags,
			     "The datasheet gives no minimum duty, and the driver assumes %u %%.",
			     min_percent);
	} else {
		diag_fixable(diags, node, "the lowest brightness is below the minimum duty");
		diag_explain(diags, "The %s needs %u %%.", desc->model, min_percent);
	}

	if (dt_has(node, LEVELS))
		diag_explain(diags, "The lowest level of " LEVELS " is %.3g %% duty.", lowest);
	else
		diag_explain(diags, "Without " LEVELS ", the lowest level is near 0 %% duty.");

	diag_advise(diags,
		    "Move pwms to the panel's node, or write these levels without num-interpolated-steps:");
	diag_example(diags, "%s", example_levels(node, min_percent));
}

static void check_backlight_levels(struct diag_list *diags, const struct panel_check *panel)
{
	const struct dt_node *backlight = panel_pwm_backlight(panel);

	if (!backlight)
		return;

	check_direction(diags, backlight);
	check_lowest_level(diags, panel->desc, backlight);
}

REGISTER_CHECK(STAGE_BACKLIGHT, "backlight-levels", panel, check_backlight_levels);

static void check_default_level(struct diag_list *diags, const struct panel_check *panel)
{
	const char *property = "default-brightness-level";
	const struct dt_node *node = panel->node;
	u32 highest = dt_has(node, "pwms") ? MONITOR_LVDS_MAX_LEVEL : 1;
	u32 level = dt_u32(node, property, 0, 0);

	if (!dt_has(node, property))
		return;

	if (!backlight_own_property(node)) {
		diag_fixable(diags, node, "%s has no effect", property);
		diag_explain(diags, "The panel's node does not describe a backlight.");
		diag_advise(diags, "Move the property to the backlight's node, or remove it.");
	} else if (level > highest) {
		diag_fixable(diags, node, "%s is %u, allowed 0 to %u", property, level, highest);
		edit_set_u32(diags, node, property, highest);
	}
}

REGISTER_CHECK(STAGE_PANEL_NODE, "default-brightness", panel, check_default_level);
