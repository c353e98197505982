// SPDX-License-Identifier: GPL-2.0-only
/* Findings about the backlight, the panel's own or a pwm-backlight. */

#include "check.h"

static void check_pwm(const struct panel *panel, const struct node *node)
{
	const struct monitor_lvds_dimming *dimming = &panel->desc->dimming;
	const struct node *controller = follow_with_cells(node, "pwms", "#pwm-cells");
	u32 frame_millihz = monitor_lvds_frame_millihz(&panel->timing);
	struct monitor_lvds_reason why;
	u32 cells, period;

	if (!controller)
		return;

	/* A controller with one channel may leave out the channel's cell. */
	cells = cell(controller, "#pwm-cells", 0, 0);
	period = cells ? cell(node, "pwms", min(cells, 2), 0) : 0;

	if (!period && node != panel->node) {
		cause(node, "pwms: period is 0, and pwm-backlight has no default");
		fix("use %u ns", 1000000000 / dimming->default_hz);
	} else if (!monitor_lvds_check_period(dimming, &period, &why)) {
		cause(node, "pwms: %s", why.text);
		fix("use %u ns", period);
	} else if (!monitor_lvds_check_waterfall(dimming, period, frame_millihz, &why)) {
		cause(node, "pwms: %s", why.text);
		fix("use that period, or %u Hz and above", dimming->waterfall_below_hz);
	}
}

/* The lowest duty above zero that a brightness-levels table gives, in percent */
static double lowest_duty(const struct node *node)
{
	u32 steps = cell(node, "num-interpolated-steps", 0, 0) ?: 1;
	int count = size_of(node, "brightness-levels") / 4;
	double previous = cell(node, "brightness-levels", 0, 0);
	double top = previous, lowest = 0;

	for (int i = 1; i < count; i++) {
		double level = cell(node, "brightness-levels", i, 0);
		double step = (level - previous) / steps;
		/* Brightness 0 is off, so a stretch starts one step after its first entry. */
		double dimmest = step > 0 ? previous + step : level;

		if (!level && steps > 1)
			dimmest = -step;
		if (dimmest > 0 && (!lowest || dimmest < lowest))
			lowest = max(dimmest, 1);
		top = max(top, level);
		previous = level;
	}

	return lowest ? 100 * lowest / top : 100;
}

static void check_levels(const struct panel *panel, const struct node *node)
{
	const struct monitor_lvds_dimming *dimming = &panel->desc->dimming;

	/* A limit that we only assume is no ground for a finding. */
	if (dimming->min_duty_source == MONITOR_LVDS_ASSUMED)
		return;

	if (!has(node, "brightness-levels"))
		cause(node, "without brightness-levels its lowest level is near 0 %% duty, and the %s needs %u %%",
		      panel->desc->model, dimming->min_duty_percent);
	else if (lowest_duty(node) < dimming->min_duty_percent)
		cause(node, "brightness-levels: the lowest level is %.3g %% duty, and the %s needs %u %%",
		      lowest_duty(node), panel->desc->model, dimming->min_duty_percent);
	else
		return;

	fix("write brightness-levels = <0 %u ... 100> with no num-interpolated-steps, or move pwms to the panel node",
	    dimming->min_duty_percent);
}

void check_backlight(const struct panel *panel)
{
	const struct monitor_lvds_voltage *limits = &panel->desc->dimming.supply;
	const struct node *node = panel->node;
	const struct node *backlight = follow(node, "backlight");

	for (const char *const *own = monitor_lvds_own_backlight_names; *own; own++) {
		if (has(node, "backlight") && has(node, *own)) {
			cause(node, "backlight and %s are both given; the probe will fail", *own);
			fix("keep one or the other");
			break;
		}
	}

	check_supply(node, "backlight-supply", limits);
	follow_gpio(node, "backlight-enable");
	check_pwm(panel, node);

	if (backlight && is_compatible(backlight, "pwm-backlight")) {
		check_supply(backlight, "power-supply", limits);
		follow_gpio(backlight, "enable");
		check_pwm(panel, backlight);
		check_levels(panel, backlight);
	}
}

static bool is_linked(const struct node *backlight)
{
	for_each_node(backlight->tree, node)
		if (backlight->phandle && cell(node, "backlight", 0, 0) == backlight->phandle &&
		    !disabled_by(node))
			return true;

	return false;
}

void check_unlinked_backlights(const struct tree *tree)
{
	for_each_node(tree, node) {
		if (!is_compatible(node, "pwm-backlight") || disabled_by(node) || is_linked(node))
			continue;

		cause(node, "no panel links to this backlight, so it ignores the power sequence");
		fix("add backlight = <&label> to its panel, or disable this node");
	}
}
