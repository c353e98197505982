// SPDX-License-Identifier: GPL-2.0-only
/*
 * The backlight. The new panel takes over the pins of a pwm-backlight, so that the driver can keep
 * to the datasheet's limits. Any other kind of backlight stays, and the panel links to it.
 */

#include "overlay.h"

#define NSEC_PER_SEC 1000000000

static void set_default_period(const struct overlay *overlay, struct line_use *pwm)
{
	u32 hz = overlay->output->desc->dimming.default_hz;

	pwm->spec.args[pwm_period_cell(&pwm->spec)] = NSEC_PER_SEC / hz;
}

/* Returns whether the panel has got a PWM. */
static bool add_pwm(struct overlay *overlay)
{
	const struct dt_node *old = overlay->old_backlight;
	struct line_use pwm = overlay->request->pwm;

	if (!pwm.spec.provider) {
		pwm = pwm_use(old);
		if (!pwm.spec.provider || !overlay_inherit(overlay, PART_PWM))
			return false;
	}

	if (overlay->inherited[PART_PWM] && backlight_runs_backwards(old)) {
		pwm.spec.args[2] ^= INVERTED;
		overlay->notes.id = "backlight-inverted";
		diag_note(&overlay->notes, old, "the polarity of the PWM is reversed");
		diag_explain(&overlay->notes,
			     "The brightness-levels of this backlight run backwards, which points to an inverting stage on the board.");
	}

	set_default_period(overlay, &pwm);
	overlay_add_pwm(overlay, &pwm,
			arena_printf("dims the backlight, at %u Hz",
				     overlay->output->desc->dimming.default_hz));

	return true;
}

/* Returns whether the panel has got a GPIO for its backlight. */
static bool add_enable_gpio(struct overlay *overlay, const char *old_property)
{
	struct line_use gpio = overlay->request->backlight_gpio;

	if (!gpio.spec.provider) {
		gpio = gpio_use(overlay->old_backlight, old_property);
		if (!gpio.spec.provider || !overlay_inherit(overlay, PART_BACKLIGHT_GPIO))
			return false;
	}

	overlay_add_gpio(overlay, PART_BACKLIGHT_GPIO, &gpio, "switches the backlight on");

	return true;
}

/* Returns whether the panel has got a supply for its backlight. */
static bool add_supply(struct overlay *overlay, const char *old_property)
{
	const struct monitor_lvds_voltage *limits = &overlay->output->desc->dimming.supply;
	const struct dt_node *old = dt_phandle(overlay->old_backlight, old_property);
	const struct dt_node *supply = overlay->request->backlight_supply;
	const char *input = "your CCFL inverter, at the voltage that it takes";

	if (limits->max_mv)
		input = arena_printf("the backlight's input, which takes %g to %g V",
				     limits->min_mv / 1e3, limits->max_mv / 1e3);

	if (!supply && old && overlay_inherit(overlay, PART_BACKLIGHT_SUPPLY))
		supply = old;
	if (!supply) {
		overlay_wire(overlay, "a supply of your own", "%s", input);
		return false;
	}

	edit_set_phandle(&overlay->changes, overlay->panel, "backlight-supply", supply);
	overlay_enable_supply(overlay, supply);
	overlay_wire(overlay, diag_name(supply), "%s", input);

	return true;
}

/* Gives a pwm-backlight behind an inverting stage the new panel's period and lowest duty. */
static void adapt_inverted_backlight(struct overlay *overlay)
{
	u32 lowest = overlay->output->desc->dimming.min_duty_percent;
	const struct dt_node *backlight = overlay->old_backlight;
	struct diag_list *changes = &overlay->changes;
	struct line_use pwm = pwm_use(backlight);
	struct dt_value *levels = value_new();
	struct dt_value *pwms = value_new();
	u32 brightest = 0;

	set_default_period(overlay, &pwm);
	value_add_pwm(pwms, &pwm.spec);

	value_add_u32(levels, 100);
	for (u32 duty = lowest; duty <= 100; duty += 10) {
		value_add_u32(levels, 100 - duty);
		brightest++;
	}

	overlay_start_change(overlay,
			     "this PWM cannot be inverted, so the backlight stays, with the new panel's limits");
	edit_set(changes, backlight, "pwms", pwms);
	edit_set(changes, backlight, "brightness-levels", levels);
	edit_set_u32(changes, backlight, "default-brightness-level", brightest);
	if (dt_has(backlight, "num-interpolated-steps"))
		edit_set_u32(changes, backlight, "num-interpolated-steps", 0);

	overlay_enable_supply(overlay, dt_phandle(backlight, "power-supply"));
}

static void link_backlight(struct overlay *overlay)
{
	const struct dt_node *backlight = overlay->old_backlight;

	if (dt_is_compatible(backlight, "pwm-backlight"))
		adapt_inverted_backlight(overlay);

	edit_set_phandle(&overlay->changes, overlay->panel, "backlight", backlight);
	overlay_enable(overlay, backlight);
	overlay_wire(overlay, diag_name(backlight),
		     "still drives the backlight; make sure that it suits the new one");
}

static void note_missing_pwm(struct overlay *overlay)
{
	overlay->notes.id = "no-dimming";
	diag_note(&overlay->notes, overlay->panel, "the backlight cannot be dimmed");
	diag_explain(&overlay->notes, "The new panel has no PWM.");
	diag_advise(&overlay->notes, "Name one with --pwm.");
}

void overlay_add_backlight(struct overlay *overlay)
{
	const struct dt_node *old = overlay->old_backlight;
	bool is_panel = old == overlay->output->panel;
	bool has_pwm;
	bool has_gpio;
	bool has_supply;

	if (old && !is_panel && !overlay_can_take_over(old)) {
		link_backlight(overlay);
		return;
	}

	if (!is_panel)
		overlay_inherit_pin_groups(overlay, PART_BACKLIGHT_PIN_GROUPS, old);
	has_pwm = add_pwm(overlay);
	has_gpio = add_enable_gpio(overlay, is_panel ? "backlight-enable-gpios" : "enable-gpios");
	has_supply = add_supply(overlay, is_panel ? "backlight-supply" : "power-supply");

	/* The checks have a note for a panel with no backlight at all. */
	if (!has_pwm && (has_gpio || has_supply))
		note_missing_pwm(overlay);
}
