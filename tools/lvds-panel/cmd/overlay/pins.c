// SPDX-License-Identifier: GPL-2.0-only
/* The overlay's pins: muxing their pads, and leaving alone those of other devices. */

#include "overlay.h"

/* The first of the nodes whose groups we take over that has the line's pad */
static struct line_use lent_pad(const struct overlay *overlay, const struct line_use *use)
{
	struct line_use found = {};

	for (const struct dt_node *const *lender = overlay->lenders; *lender && !found.node;
	     lender++)
		found = pad_use_in(&overlay->board, use, *lender, pad_default_state(*lender));

	return found;
}

void overlay_mux_gpio(struct overlay *overlay, const struct line_use *use, const char *name,
		      struct strbuf *pins)
{
	const struct board *board = &overlay->board;
	const struct dt_node *controller = use->spec.provider, *pinctrl;
	const struct gpio_type *type = gpio_type_of(board, controller);
	const char *label = arena_printf("monitor%s_%s_pins", overlay->suffix, name), *group = NULL;
	struct line_use other = {};

	if (!gpio_count(board, controller) || !pad_is_known(board, use))
		diag_note(overlay->diags, controller,
			  "the pad of %s was not checked, as the tree does not tell which it is; make sure that it %sis free and muxed as a GPIO",
			  line_name(board, use),
			  gpio_count(board, controller) ? "" : "exists, and ");

	while (line_next_user(board, use, &other))
		if (other.pad)
			return;
	if (lent_pad(overlay, use).node)
		return;

	if (type->gpio_group)
		group = type->gpio_group(controller, gpio_number(&use->spec), label, &pinctrl);

	if (group) {
		diag_fixable(overlay->diags, pinctrl, "%s becomes a GPIO", line_name(board, use));
		diag_edit(overlay->diags, pinctrl, NULL, group);
		strbuf_join(pins, ", ", arena_printf("<&%s>", label));
	} else if (type->mux_advice) {
		diag_note(overlay->diags, controller,
			  "no pin group makes %s a GPIO, so it is one only if the bootloader or the reset leaves it so",
			  line_name(board, use));
		diag_advise(overlay->diags, "%s",
			    type->mux_advice(board->tree, line_name(board, use)));
	}
}

/* Trees name such a group after its PWM, or on Allwinner after the channel. */
static const struct dt_node *group_of_pwm(const struct line_use *pwm)
{
	const struct dt_node *controller = pwm->spec.provider, *found = NULL;
	const char *label = dt_label(controller), *names;

	if (dt_is_compatible(controller, "allwinner,*") && !glob_matches(label ?: "", "r_*") &&
	    !glob_matches(controller->name, "*@1f0*"))
		names = arena_printf("pwm%u-pin pwm-pin", pwm->spec.args[0]);
	else if (label && !pad_default_state(controller))
		names = arena_printf("%.20sgrp %.20s-grp", label, label);
	else
		return NULL;

	dt_for_each_node(controller->tree, group) {
		if (!glob_matches(group->name, names))
			continue;
		if (found)
			return NULL;
		found = group;
	}

	return found;
}

static void advise_pwm_mux(struct overlay *overlay, const struct dt_node *controller)
{
	const struct dt_tree *tree = controller->tree;
	const char *function = dt_is_compatible(controller, "fsl,*") ?
				       "PWMn_OUT, with this PWM's number" :
				       "this PWM";

	diag_note(overlay->diags, controller,
		  "has no pin group, so its pad was not checked, and dims nothing until it is muxed");
	diag_advise(overlay->diags, "give it a pinctrl-0 with the pad that you have wired");
	dt_for_each_node(tree, node) {
		const struct gpio_type *type = gpio_type_of(&overlay->board, node);

		if (dt_has(node, "#gpio-cells") && type->mux_advice)
			diag_advise(overlay->diags, "%s", type->mux_advice(tree, function));
	}
}

void overlay_mux_pwm(struct overlay *overlay, const struct line_use *pwm)
{
	const struct dt_node *controller = pwm->spec.provider, *group = group_of_pwm(pwm);
	const char *state = pad_default_state(controller);
	const struct line_use *pad = pads_of_state(&overlay->board, controller, state);
	struct strbuf groups = {};

	if (state) {
		dt_for_each_phandle(controller, state, NULL, entry) {
			group = entry.provider == group ? NULL : group;
			strbuf_printf(&groups, "%s, ", edit_phandle_args(&entry));
		}
	}

	if (group) {
		pad = pads_of_group(&overlay->board, controller, group);
		diag_fixable(overlay->diags, controller, "the PWM's pad");
		if (!state)
			diag_edit(overlay->diags, controller, "pinctrl-names", "\"default\"");
		diag_edit(overlay->diags, controller, state ?: "pinctrl-0",
			  arena_printf("%s<%s>", strbuf_text(&groups), edit_ref(group)));
		if (pad->node)
			overlay->diags->newest->pads = (struct pad_range){ pad->spec.provider,
									   gpio_number(&pad->spec),
									   1 };
	} else if (!state && !dt_has(controller, "gpios") &&
		   !glob_matches(dt_path(controller), "*/i2c*/* */spi*/*")) {
		advise_pwm_mux(overlay, controller);
	}

	for (; pad->node; pad++)
		overlay_wire(overlay, "%s: is that PWM's pad", line_name(&overlay->board, pad));
}

static void refuse(struct overlay *overlay, const struct taken_line *taken,
		   const struct line_use *other)
{
	const char *name = line_name(&overlay->board, &taken->use);
	const char *advice = taken->option ?
				     arena_printf("give %s a pin that is free", taken->option) :
				     "disable that device first, if the board can do without it";

	if (other->group)
		diag_fatal(overlay->diags, other->node, advice,
			   "already takes %s, in its pin group %s", name, other->group->name);
	else
		diag_fatal(overlay->diags, other->node, advice, "%s already takes %s",
			   other->property, name);
}

/* The old panel's lines have worked with a GPIO pad in anybody's group; a new one may not. */
static void check_line(struct overlay *overlay, const struct taken_line *taken)
{
	struct line_use other = line_is_pwm(&taken->use) ? (struct line_use){} :
							   lent_pad(overlay, &taken->use);

	if (other.pad == PAD_AS_OTHER && taken->option)
		refuse(overlay, taken, &other);

	for (const struct taken_line *earlier = overlay->taken; earlier < taken; earlier++)
		if (line_is_same(&earlier->use, &taken->use))
			diag_fatal(overlay->diags, taken->use.spec.provider,
				   arena_printf("give %s a pin of its own", taken->option),
				   "%s is another of the panel's lines too",
				   line_name(&overlay->board, &taken->use));

	for (other = (struct line_use){}; line_next_user(&overlay->board, &taken->use, &other);) {
		bool is_hog = dt_is_within(other.group, other.node) ||
			      other.node == taken->use.spec.provider;

		if (other.pad != PAD_AS_GPIO || (taken->option && !is_hog))
			refuse(overlay, taken, &other);
		else if (taken->option)
			diag_note(overlay->diags, other.node,
				  "its group %s makes %s a GPIO already; make sure that the board has no use for it",
				  other.group->name, line_name(&overlay->board, &taken->use));
	}
}

/* Returns whether the pad, which @node is to mux, has been refused. */
static bool refuse_pad(struct overlay *overlay, const struct dt_node *node, struct line_use pad)
{
	struct line_use other = {};

	pad.node = node;
	while (line_next_user(&overlay->board, &pad, &other)) {
		if (pad.pad == PAD_AS_GPIO && !other.pad)
			continue;

		diag_fatal(overlay->diags, other.node,
			   "disable that device first, if the board can do without it",
			   "already takes %s, which %s needs", line_name(&overlay->board, &pad),
			   dt_path(node));
		return true;
	}

	return false;
}

static void check_new_group(struct overlay *overlay, const struct diag *diag)
{
	for (u32 n = 0; n < diag->pads.count; n++) {
		struct line_use pad = gpio_line(diag->pads.controller, diag->pads.first + n);

		pad.pad = PAD_AS_OTHER;
		for (const struct taken_line *taken = overlay->taken; taken->use.property; taken++)
			if (line_is_same(&taken->use, &pad))
				refuse(overlay, taken,
				       &(struct line_use){ diag->node, "pinctrl-0" });
		if (refuse_pad(overlay, diag->node, pad))
			return;
	}
}

void overlay_check_pins(struct overlay *overlay)
{
	const struct board *board = &overlay->board;

	for (const struct taken_line *taken = overlay->taken; taken->use.property; taken++)
		check_line(overlay, taken);

	dt_for_each_node(board->tree, node)
		if (dt_disabled_by(node) && board_enables(board, node))
			for (const struct line_use *pad =
				     pads_of_state(board, node, pad_default_state(node));
			     pad->node && !refuse_pad(overlay, node, *pad); pad++)
				;

	diag_for_each(overlay->diags, diag)
		check_new_group(overlay, diag);
}
