// SPDX-License-Identifier: GPL-2.0-only
/*
 * Run the checks on the edited tree, and relate what they say to the command line. The checks
 * know only the tree, and advise somebody who edits its source.
 */

#include "overlay.h"

static const char *const ignore_nothing[] = { NULL };

/* Returns a new node as the edited tree has it. */
static const struct dt_node *node_in_result(const struct overlay_result *result,
					    const struct dt_node *node)
{
	return dt_find(result->board->tree, dt_path(node));
}

struct line_use overlay_result_line(const struct overlay_result *result, enum panel_part part)
{
	const char *property = overlay_part_property(part);
	const struct dt_node *node = result->overlay->panel;

	if (part == PART_VCC_GPIO)
		node = result->overlay->regulator;
	if (!node || !property)
		return (struct line_use){};

	if (part == PART_PWM)
		return pwm_use(node_in_result(result, node));

	return gpio_use(node_in_result(result, node), property);
}

bool overlay_is_about_new_panel(const struct overlay_result *result, const struct diag *diag)
{
	return diag->panel == node_in_result(result, result->overlay->panel);
}

bool overlay_has_diag(const struct diag_list *list, const struct diag *wanted)
{
	diag_for_each(list, diag)
		if (!strcmp(diag_json(diag), diag_json(wanted)))
			return true;

	return false;
}

static void replace_fix(struct diag *diag, const char *advice)
{
	diag->edits = NULL;
	diag->example = NULL;
	diag->advice = advice;
}

/* Returns whether @diag says that another device has a claim on @line. */
static bool is_about_line(const struct board *board, const struct diag *diag,
			  const struct line_use *line)
{
	struct line_use user = {};

	if (strcmp(diag->id, "pins"))
		return diag->severity == DIAG_FATAL && diag->node == line->node &&
		       node_reserved_by(line->spec.provider);

	while (diag->other && line_next_user(board, line, &user)) {
		if (diag->node == line->node && diag->other == user.node)
			return true;
		if (diag->node == user.node && diag->other == line->node)
			return true;
	}

	return false;
}

/*
 * For the checks, a GPIO whose pad is in a pin group of another device is only worth a note,
 * because many working boards have that. A pin that the user is choosing now must be free, though.
 */
static void blame_option(struct overlay_result *result, enum panel_part part, const char *option)
{
	struct line_use line = overlay_result_line(result, part);

	diag_for_each(&result->diags, diag) {
		if (!is_about_line(result->board, diag, &line))
			continue;

		diag->severity = DIAG_FATAL;
		replace_fix(diag, arena_printf("Give %s a %s that is free.", option,
					       part == PART_PWM ? "channel" : "pin"));
	}
}

/* The user may have changed the clock driver, so a finding about --clock is only a note. */
static void accept_named_clock(struct diag *diag)
{
	diag->severity = DIAG_NOTE;
	replace_fix(diag,
		    "The value of --clock is used anyway. If your kernel can make that clock, run 'lvds-panel check' with --ignore=clock.");
}

static void advise_vcc_gpio(const struct overlay *overlay, struct diag *diag)
{
	replace_fix(diag,
		    arena_printf("Put a switch in the panel's %g V supply, and name its pin with --vcc-gpio, as the schematic has it or as CONTROLLER:LINE.",
				 overlay->output->desc->supply.typical_mv / 1e3));
}

static void advise_pwm_pad(const struct overlay_result *result, struct diag *diag)
{
	const struct pwm_type *type = pwm_type_of(result->board, diag->node);

	if (type && type->example_pad)
		replace_fix(diag,
			    arena_printf("Name the pad that is wired to the backlight, and its mode for this PWM from the SoC's manual, in the form --pwm-pad %s.",
					 type->example_pad));
	else if (!result->overlay->request->args->dtsi)
		replace_fix(diag,
			    "Give --pwm a channel that has a pin group. If the bootloader muxes this one, add --ignore=pad-mux.");
}

/* Gives a finding about the new panel the advice that a user of this command can follow. */
static void advise_options(const struct overlay_result *result, struct diag *diag)
{
	const struct overlay_request *request = result->overlay->request;

	/* The proposal is made again with these edits. */
	if (diag->edits && strcmp(diag->id, "clock"))
		return;

	if (!strcmp(diag->id, "clock") && request->clock_hz)
		accept_named_clock(diag);
	else if (glob_matches(diag->id, "power-supply vcc-switch") && !request->vcc.spec.provider)
		advise_vcc_gpio(result->overlay, diag);
	else if (!strcmp(diag->id, "pad-mux"))
		advise_pwm_pad(result, diag);
	else if (!strcmp(diag->id, "backlight-supply") && request->backlight_supply)
		replace_fix(diag,
			    "Give --backlight-supply a regulator that suits the backlight, or leave it out.");
}

static void advise_backlight_options(struct diag *diag)
{
	if (diag->node == diag->panel)
		replace_fix(diag,
			    "Describe the backlight with --pwm, --backlight-gpio and --backlight-supply.");
	else
		replace_fix(diag, "If it is the new panel's backlight, name its PWM with --pwm.");
}

/* A fault that the tree has elsewhere, with or without our edits, does not stop the new panel. */
static void pass_older_findings(struct overlay_result *result)
{
	struct diag_list before = {};

	diag_for_each(&result->diags, diag) {
		if (diag->severity == DIAG_NOTE || overlay_is_about_new_panel(result, diag))
			continue;

		if (!before.first)
			before = check_run(result->overlay->request->board->tree, ignore_nothing);
		if (!overlay_has_diag(&before, diag))
			continue;

		diag->severity = DIAG_NOTE;
		replace_fix(diag,
			    "The tree had this before, and it is not about the new panel. 'lvds-panel check' reports it as a finding, and shows the fix.");
	}
}

void overlay_run_checks(struct overlay_result *result)
{
	const struct overlay_request *request = result->overlay->request;

	result->diags = check_run(result->board->tree, ignore_nothing);
	pass_older_findings(result);

	diag_for_each(&result->diags, diag) {
		if (!overlay_is_about_new_panel(result, diag))
			continue;

		if (diag->severity != DIAG_NOTE)
			advise_options(result, diag);
		else if (!strcmp(diag->id, "backlight-unlinked"))
			advise_backlight_options(diag);
	}

	if (request->pwm.spec.provider)
		blame_option(result, PART_PWM, "--pwm");
	if (request->backlight_gpio.spec.provider)
		blame_option(result, PART_BACKLIGHT_GPIO, "--backlight-gpio");
	if (request->vcc.spec.provider)
		blame_option(result, PART_VCC_GPIO, "--vcc-gpio");
}
