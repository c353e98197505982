// SPDX-License-Identifier: GPL-2.0-only
/*
 * Run the checks on the edited tree, and relate what they say to the command line. The checks
 * know only the tree, and advise somebody who edits its source.
 */

#include "overlay.h"

static const char *const ignore_nothing[] = { NULL };

struct line_use overlay_result_line(const struct overlay_result *result, enum panel_part part)
{
	const struct dt_node *regulator = result->overlay->regulator;
	const char *property = overlay_part_property(part);

	if (part == PART_PWM)
		return pwm_use(result->panel);
	if (part == PART_VCC_GPIO && regulator)
		return gpio_use(dt_phandle(result->panel, "power-supply"), property);
	if (part == PART_VCC_GPIO || !property)
		return (struct line_use){};

	return gpio_use(result->panel, property);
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
	const char *wanted = part == PART_PWM ? "a channel that is free" : "a pin that is free";

	if (node_reserved_by(line.spec.provider))
		wanted = "a line of another controller";

	diag_for_each(&result->diags, diag) {
		if (!is_about_line(result->board, diag, &line))
			continue;

		diag->severity = DIAG_FATAL;
		replace_fix(diag, arena_printf("Give %s %s.", option, wanted));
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
			    "The tool cannot write a pin group for this PWM. Give --pwm a channel that has one. If the bootloader muxes this one, add --ignore=pad-mux.");
}

/* A pin controller takes pads for its own groups, but no board runs without it. */
static bool is_optional_device(const struct dt_node *node)
{
	return node && !dt_is_within(dt_phandle(node, "pinctrl-0"), node);
}

/* Gives the advice for a pad that two devices need. blame_option() may replace it. */
static void advise_on_conflict(const struct overlay_result *result, struct diag *diag)
{
	const struct overlay_request *request = result->overlay->request;
	const struct dt_node *pwm = overlay_result_line(result, PART_PWM).spec.provider;
	const struct dt_node *other = dt_find(request->board->tree, dt_path(diag->other));

	if (request->args->pwm_pad && (diag->node == pwm || diag->other == pwm)) {
		replace_fix(diag, "Give --pwm-pad a pad that is free.");
	} else if (request->args->pwm && (diag->node == pwm || diag->other == pwm)) {
		replace_fix(diag, "Give --pwm a channel whose pad is free.");
	} else if (is_optional_device(other) && !request->args->dtsi) {
		replace_fix(diag,
			    arena_printf("If the board can do without %s, disable it in a copy:",
					 diag_name(other)));
		diag->example = overlay_fdtput_example(request, "-t s", other, "status disabled");
	}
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
	else if (!strcmp(diag->id, "pins") && diag->other)
		advise_on_conflict(result, diag);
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

static void note_older_findings(struct overlay_result *result, unsigned int count)
{
	struct diag_list *diags = &result->diags;

	diags->id = "older-findings";
	diag_note(diags, result->board->tree->nodes, "the tree has %s elsewhere",
		  format_count(count, "finding"));
	diag_explain(diags, "That is not about the new panel, and was so before.");
	diag_advise(diags, "Run 'lvds-panel check' on the result for the details.");
}

/*
 * Keeps the diagnostics of the new panel, and the findings that our edits cause elsewhere. A fault
 * that the tree had before does not stop the new panel.
 */
static void keep_relevant(struct overlay_result *result, const struct diag_list *all)
{
	struct finding_set before = {};
	unsigned int older = 0;

	diag_for_each(all, diag) {
		if (diag->panel == result->panel) {
			overlay_copy_diag(&result->diags, diag);
			continue;
		}
		if (diag->severity == DIAG_NOTE)
			continue;

		if (!before.keys) {
			const struct dt_tree *input = result->overlay->request->board->tree;
			struct diag_list of_input = check_run(input, ignore_nothing);

			before = finding_set_of(&of_input);
		}

		if (finding_set_has(&before, diag))
			older++;
		else
			overlay_copy_diag(&result->diags, diag);
	}

	if (older)
		note_older_findings(result, older);
}

void overlay_run_checks(struct overlay_result *result)
{
	const struct overlay_request *request = result->overlay->request;
	struct diag_list all = check_run(result->board->tree, ignore_nothing);

	keep_relevant(result, &all);

	diag_for_each(&result->diags, diag) {
		if (diag->panel != result->panel)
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
