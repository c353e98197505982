// SPDX-License-Identifier: GPL-2.0-only
/* Find the backlight that belongs to the output which gets the new panel. */

#include "overlay.h"

static bool is_display(const struct dt_node *node)
{
	if (dt_child(node, "display-timings") || dt_child(node, "panel-timing"))
		return true;

	return dt_is_compatible(node, "*panel*") ||
	       (glob_matches(node->name, "*panel*") && dt_child(dt_ports(node), "port"));
}

/* In vendors' trees, a transmitter may drive a panel that has no node of its own. */
static bool is_transmitter_without_panel(const struct dt_node *node)
{
	const struct transmitter_type *const *type = hw_table.transmitters;

	while (*type && !dt_is_compatible(node, (*type)->compatibles))
		type++;
	if (!*type)
		return false;

	dt_for_each_below(node, endpoint) {
		const struct dt_node *far = dt_phandle(endpoint, "remote-endpoint");

		if (far && is_display(dt_device(far)))
			return false;
	}

	return true;
}

/*
 * Returns a running display that may depend on an enabled backlight without linking to it, or
 * NULL. That matters only while the old panel is off, because the backlight cannot be on for it.
 */
static const struct dt_node *display_without_backlight(const struct lvds_output *output)
{
	if (!dt_disabled_by(output->panel) && !dt_disabled_by(output->channel))
		return NULL;

	dt_for_each_node(output->channel->tree, node) {
		if (node == output->panel || node == output->channel || dt_disabled_by(node) ||
		    dt_has(node, "backlight") || backlight_own_property(node))
			continue;

		if (is_display(node) ||
		    (node != output->transmitter && is_transmitter_without_panel(node)))
			return node;
	}

	return NULL;
}

/* Returns whether @backlight must be left to another display, and notes that. */
static bool serves_other_display(struct overlay *overlay, const struct dt_node *backlight)
{
	const struct dt_node *user = backlight_user(backlight, overlay->output->panel);
	const struct dt_node *unlinked = NULL;

	if (!user && !dt_disabled_by(backlight))
		unlinked = display_without_backlight(overlay->output);
	if (!user && !unlinked)
		return false;

	overlay->notes.id = "backlight-shared";
	diag_note(&overlay->notes, backlight, "this backlight is not taken over");
	if (user) {
		diag_explain(&overlay->notes, "%s uses it too.", diag_name(user));
	} else {
		diag_explain(&overlay->notes,
			     "It is enabled while the old panel is not, so it probably belongs to %s.",
			     diag_name(unlinked));
		diag_advise(&overlay->notes, "To take it anyway, name its PWM with --pwm.");
	}

	return true;
}

/*
 * Picks one of the backlights that no panel links to. One with "lvds" in its name is preferred,
 * and else the second backlight goes with the second channel.
 */
static const struct dt_node *guess_backlight(struct overlay *overlay)
{
	u32 channel = output_channel_number(overlay->output);
	const struct dt_node *guess = NULL;
	u32 count = 0;

	dt_for_each_node(overlay->request->board->tree, node) {
		if (!backlight_is_unlinked(node))
			continue;

		if (glob_matches(node->name, "*lvds*")) {
			guess = node;
			break;
		}
		if (!guess || count == channel)
			guess = node;
		count++;
	}

	if (!guess || serves_other_display(overlay, guess))
		return NULL;

	overlay->notes.id = "backlight-guessed";
	diag_note(&overlay->notes, guess, "this is assumed to be the panel's backlight");
	diag_explain(&overlay->notes, "No enabled panel links to it.");

	return guess;
}

/*
 * Levels that run backwards mean an inverting stage, which the panel can dim through only if the
 * PWM can be inverted.
 */
bool overlay_can_take_over(const struct dt_node *backlight)
{
	if (!dt_is_compatible(backlight, "pwm-backlight"))
		return false;

	return !backlight_runs_backwards(backlight) || pwm_use(backlight).spec.count >= 3;
}

static bool has_backlight_options(const struct overlay_request *request)
{
	return request->pwm.spec.provider || request->backlight_gpio.spec.provider ||
	       request->backlight_supply;
}

/* By naming its PWM, the user says that a backlight which no panel links to is the panel's. */
static const struct dt_node *backlight_on_named_pwm(const struct overlay_request *request)
{
	struct line_use user = {};

	while (line_next_user(request->board, &request->pwm, &user))
		if (backlight_is_unlinked(user.node))
			return user.node;

	return NULL;
}

static const struct dt_node *choose_backlight(struct overlay *overlay)
{
	const struct dt_node *linked = dt_phandle(overlay->output->panel, "backlight");
	const struct dt_node *named = backlight_on_named_pwm(overlay->request);

	if (linked && (linked == named || !serves_other_display(overlay, linked)))
		return linked;
	if (output_is_unused(overlay->output) || has_backlight_options(overlay->request))
		return named;

	/* A guess would find the backlight that has just been left to another display. */
	if (linked && backlight_is_unlinked(linked))
		return NULL;

	return guess_backlight(overlay);
}

void overlay_find_backlight(struct overlay *overlay)
{
	const struct overlay_request *request = overlay->request;
	const struct dt_node *panel = overlay->output->panel;
	const struct dt_node *backlight;

	if (!dt_phandle(panel, "backlight") && backlight_own_property(panel)) {
		overlay->old_backlight = panel;
		return;
	}

	backlight = choose_backlight(overlay);
	if (overlay_can_take_over(backlight)) {
		overlay_start_change(overlay, "the new panel drives the pins of this backlight");
		edit_delete_node(&overlay->changes, backlight);
	} else if (has_backlight_options(request)) {
		backlight = NULL;
	}

	overlay->old_backlight = backlight;
}
