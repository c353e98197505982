// SPDX-License-Identifier: GPL-2.0-only
/* The backlight: the old one's pins, driven by the panel. */

#include "overlay.h"

/* Of several that nothing links to: one named for LVDS, or else the channel's by number */
static const struct dt_node *guess_backlight(struct overlay *overlay)
{
	const struct lvds_output *output = overlay->output;
	const struct dt_node *guess = NULL;
	u32 skip = dt_is_named(output->channel, "lvds-channel") ?
			   dt_u32(output->channel, "reg", 0, 0) :
			   0;
	u32 count = 0;

	dt_for_each_node(output->channel->tree, node) {
		if (!backlight_is_unlinked(node))
			continue;

		if (!guess || (!glob_matches(guess->name, "*lvds*") &&
			       (count == skip || glob_matches(node->name, "*lvds*"))))
			guess = node;
		count++;
	}

	if (guess)
		diag_note(overlay->diags, guess,
			  "nothing links to this backlight, so it is assumed to be the panel's");

	return guess;
}

/* The panel can dim through an inverting stage only if the PWM can be inverted. */
static bool must_stay(const struct dt_node *backlight)
{
	return !dt_is_compatible(backlight, "pwm-backlight") ||
	       (backlight_runs_backwards(backlight) && pwm_use(backlight).spec.count < 3);
}

static bool describes_backlight(const struct overlay *overlay)
{
	const struct overlay_options *options = &overlay->options;

	return options->pwm.spec.provider || options->backlight_gpio.spec.provider ||
	       options->backlight_supply;
}

/* By naming its PWM, the user says that a backlight which nothing links to is the panel's. */
static const struct dt_node *backlight_on_named_lines(const struct overlay *overlay)
{
	struct line_use other = {};

	while (line_next_user(&overlay->board, &overlay->options.pwm, &other))
		if (backlight_is_unlinked(other.node))
			return other.node;

	return NULL;
}

void overlay_find_backlight(struct overlay *overlay)
{
	const struct lvds_output *output = overlay->output;
	const struct dt_node *backlight = dt_phandle(output->panel, "backlight"), *user;

	if (!backlight && backlight_own_property(output->panel)) {
		overlay->backlight = output->panel;
		return;
	}

	user = backlight ? backlight_user(backlight, output->panel) : NULL;
	if (user)
		diag_note(overlay->diags, backlight, "is left out, as it also lights %s",
			  dt_path(user));
	if (user || !backlight)
		backlight = output_is_unused(output) || describes_backlight(overlay) ?
				    backlight_on_named_lines(overlay) :
				    guess_backlight(overlay);
	if (describes_backlight(overlay) && must_stay(backlight))
		backlight = NULL;

	overlay->backlight = backlight;
	if (!must_stay(backlight))
		overlay_disable(overlay, backlight,
				"the old backlight; the new panel drives its pins, within the datasheet's limits");
}

static struct line_use retimed_pwm(const struct overlay *overlay, struct line_use pwm)
{
	pwm.spec.args[pwm_period_cell(&pwm.spec)] = 1000000000 /
						    overlay->output->desc->dimming.default_hz;

	return pwm;
}

static void add_named_line(struct overlay *overlay, const struct line_use *use, const char *option,
			   const char *property, const char *purpose)
{
	overlay_use_line(overlay, use, option);
	strbuf_printf(&overlay->panel, "%s = %s;\n", property, edit_phandle_args(&use->spec));
	overlay_wire(overlay, "%s: %s", line_name(&overlay->board, use), purpose);
}

static void add_pwm(struct overlay *overlay)
{
	const struct line_use *named = &overlay->options.pwm;
	struct line_use pwm =
		retimed_pwm(overlay, named->spec.provider ? *named : pwm_use(overlay->backlight));
	const char *purpose = arena_printf("dims the backlight, at %u Hz",
					   overlay->output->desc->dimming.default_hz);

	if (named->spec.provider) {
		add_named_line(overlay, &pwm, "--pwm", "pwms", purpose);
		overlay_mux_pwm(overlay, &pwm);
		return;
	}

	if (backlight_runs_backwards(overlay->backlight)) {
		pwm.spec.args[2] ^= INVERTED;
		diag_note(overlay->diags, overlay->backlight,
			  "its levels run backwards, so the PWM's polarity is turned round");
	}

	overlay_move_line(overlay, pwm, "pwms", purpose);
}

static void add_enable(struct overlay *overlay, struct line_use old)
{
	const struct line_use *named = &overlay->options.backlight_gpio;
	const char *property = "backlight-enable-gpios", *purpose = "switches the backlight on";

	if (named->spec.provider) {
		add_named_line(overlay, named, "--backlight-gpio", property, purpose);
		overlay_mux_gpio(overlay, named, "light", &overlay->pins);
	} else {
		overlay_move_line(overlay, old, property, purpose);
	}
}

static const char *why_unfit(const struct overlay *overlay, const struct dt_node *supply)
{
	const struct monitor_lvds_voltage *limits = &overlay->output->desc->dimming.supply;
	struct regulator_chain chain = regulator_chain(supply);

	for (const struct dt_node **regulator = chain.regulator; *regulator; regulator++)
		if (overlay_disables(overlay, *regulator))
			return "has lost its pin to VCC";

	return overlay_wrong_voltage(supply, limits);
}

static void add_supply(struct overlay *overlay, const struct dt_node *supply)
{
	const struct lvds_output *output = overlay->output;
	const struct monitor_lvds_voltage *limits = &output->desc->dimming.supply;
	const char *input = limits->max_mv ?
				    arena_printf("the converter's %g to %g V", limits->min_mv / 1e3,
						 limits->max_mv / 1e3) :
				    "your CCFL inverter, if that takes its voltage";
	const char *unfit = supply ? why_unfit(overlay, supply) : NULL;

	if (unfit && supply == overlay->options.backlight_supply) {
		diag_fatal(overlay->diags, supply,
			   "give --backlight-supply a regulator that suits the backlight, or leave it out",
			   "%s", unfit);
		return;
	}

	if (unfit) {
		diag_note(overlay->diags, supply, "is left out as the backlight's supply: it %s",
			  unfit);
		strbuf_printf(&overlay->panel, "%s\n",
			      quote_dts_comment(arena_printf("No backlight-supply: %s %s.",
							     dt_path(supply), unfit)));
	}

	if (!supply || unfit) {
		overlay_wire(overlay, "a supply of your own: %s",
			     limits->max_mv ? input : "your CCFL inverter");
		return;
	}

	overlay_use_supply(overlay, supply);
	strbuf_printf(&overlay->panel, "backlight-supply = <%s>;\n", edit_ref(supply));
	overlay_wire(overlay, "%s: %s", dt_path(supply), input);
}

static void refit_inverted(struct overlay *overlay)
{
	const struct dt_node *backlight = overlay->backlight,
			     *supply = dt_phandle(backlight, "power-supply");
	const char *unfit = supply ? why_unfit(overlay, supply) : NULL;
	struct strbuf levels = {};
	struct line_use pwm = retimed_pwm(overlay, pwm_use(backlight));
	const struct lvds_output *output = overlay->output;
	u32 count = 0;

	if (unfit || !backlight_can_go_dark(backlight)) {
		diag_fatal(overlay->diags, backlight,
			   "take the inverting stage out, and turn the levels round",
			   "must stay, as its levels run backwards and its PWM has no cell for the polarity, but %s",
			   unfit ? arena_printf("its supply %s", unfit) :
				   "nothing can switch it off");
		return;
	}

	for (u32 duty = output->desc->dimming.min_duty_percent; duty <= 100; duty += 10, count++)
		strbuf_printf(&levels, " %u", 100 - duty);

	diag_fixable(overlay->diags, backlight,
		     "this PWM cannot be inverted, so the backlight stays, within the new one's limits");
	diag_edit(overlay->diags, backlight, "pwms", edit_phandle_args(&pwm.spec));
	diag_edit(overlay->diags, backlight, "brightness-levels",
		  arena_printf("<100%s>", levels.text));
	diag_edit(overlay->diags, backlight, "default-brightness-level",
		  arena_printf("<%u>", count));
	if (dt_has(backlight, "num-interpolated-steps"))
		diag_edit(overlay->diags, backlight, "num-interpolated-steps", "<0>");
	overlay_use_supply(overlay, supply);
}

static void link_backlight(struct overlay *overlay)
{
	const struct dt_node *backlight = overlay->backlight;

	if (dt_is_compatible(backlight, "pwm-backlight"))
		refit_inverted(overlay);

	overlay_enable(overlay, backlight, "the light");
	strbuf_printf(&overlay->panel, "backlight = <%s>;\n", edit_ref(backlight));
	overlay_wire(overlay,
		     "%s: goes on driving the backlight; make sure that it suits the new one",
		     dt_path(backlight));
}

static void say_what_is_lost(struct overlay *overlay)
{
	const struct dt_node *node = overlay->output->panel ?: overlay->output->channel;
	const char *source = strbuf_text(&overlay->panel);

	if (strstr(source, "pwms ="))
		return;

	if (strstr(source, "backlight-enable-gpios =") || strstr(source, "backlight-supply = <"))
		diag_note(overlay->diags, node,
			  "has no PWM for the backlight, so it cannot be dimmed; --pwm names one");
	else
		diag_note(overlay->diags, node,
			  "has no backlight to take over, so the light ignores the power sequence, shows white while the panel is off, and cannot be dimmed; --pwm, --backlight-gpio and --backlight-supply describe one");
}

void overlay_add_backlight(struct overlay *overlay)
{
	const struct dt_node *old = overlay->backlight;
	bool own = old == overlay->output->panel;

	if (old && !own && must_stay(old)) {
		link_backlight(overlay);
		return;
	}

	overlay_add_pin_groups(overlay, &overlay->pins, old);
	add_pwm(overlay);
	add_enable(overlay, gpio_use(old, own ? "backlight-enable-gpios" : "enable-gpios"));
	add_supply(overlay, overlay->options.backlight_supply ?:
				    dt_phandle(old, own ? "backlight-supply" : "power-supply"));
	say_what_is_lost(overlay);
}
