// SPDX-License-Identifier: GPL-2.0-only
/* Tell which pad carries a PWM channel, and whether a pin state muxes it. */

#include "board.h"

/* Returns the names of the lines whose pads can carry the channel, or NULL if they are unknown. */
static const char *channel_pads(const struct pwm_type *type, const struct line_use *pwm)
{
	u32 channel = pwm_channel(&pwm->spec);

	if (!type || channel >= ARRAY_SIZE(type->channel_pads))
		return NULL;

	return type->channel_pads[channel];
}

/* Returns whether @pad, from a pin group of the PWM's controller, is known to carry the channel. */
static bool carries_channel(const struct board *board, const struct line_use *pwm,
			    const struct line_use *pad)
{
	const struct pwm_type *type = pwm_type_of(board, pwm->spec.provider);
	const char *names = channel_pads(type, pwm);

	if (pad->pad != PAD_AS_OTHER)
		return false;
	if (names)
		return glob_matches(line_name(board, pad), names);

	return type && type->channels == 1;
}

const struct line_use *pwm_pads(const struct board *board, const struct line_use *pwm)
{
	const struct dt_node *controller = pwm->spec.provider;
	const struct line_use *all = pads_of_state(board, controller,
						   pad_applied_state(board, controller));
	struct line_use *pads;
	size_t count = 0;

	while (all[count].node)
		count++;
	pads = arena_alloc((count + 1) * sizeof(*pads));

	for (count = 0; all->node; all++)
		if (carries_channel(board, pwm, all))
			pads[count++] = *all;

	return pads;
}

static bool has_groups(const struct dt_node *node, const char *state)
{
	return state && dt_phandle(node, state);
}

/* Returns a pin state of the controller that is meant for the running PWM but never applied. */
static const char *unapplied_state(const struct board *board, const struct dt_node *controller)
{
	const char *name = dt_string(controller, "pinctrl-names");

	if (pad_applied_state(board, controller) || !has_groups(controller, "pinctrl-0"))
		return NULL;
	if (name && glob_matches(name, "sleep idle"))
		return NULL;

	return "pinctrl-0";
}

const struct dt_node *pwm_find_pin_group(const struct board *board, const struct line_use *pwm)
{
	const struct dt_node *controller = pwm->spec.provider;
	const struct pwm_type *type = pwm_type_of(board, controller);
	const char *state = unapplied_state(board, controller);
	const struct dt_node *found = NULL;
	const char *names;

	if (state)
		return dt_phandle(controller, state);
	if (!type || !type->group_names)
		return NULL;

	names = type->group_names(controller, pwm_channel(&pwm->spec));
	if (!names)
		return NULL;

	dt_for_each_node(board->tree, group) {
		if (!glob_matches(group->name, names))
			continue;

		/* Two groups mean two pads, and only the user knows which one is wired. */
		if (found)
			return NULL;
		found = group;
	}

	return found;
}

/* The tree does not tell which function a mux mode has, so only a group of GPIOs is ruled out. */
static bool may_mux_pwm(const struct board *board, const struct dt_node *node,
			const struct dt_node *group)
{
	const struct line_use *pad = pads_of_group(board, node, group);

	/* The tool cannot read the groups of this SoC. */
	if (!pad->node)
		return true;

	for (; pad->node; pad++)
		if (pad->pad == PAD_AS_OTHER)
			return true;

	return false;
}

/*
 * Some boards mux the PWM's pad in the pin state of its user. Others do it in a hog, which is a
 * group that the pin controller applies by itself.
 */
static bool may_be_muxed_elsewhere(const struct board *board, const struct line_use *pwm)
{
	const char *state = pad_applied_state(board, pwm->node);

	if (state)
		dt_for_each_phandle(pwm->node, state, NULL, group)
			if (may_mux_pwm(board, pwm->node, group.provider))
				return true;

	dt_for_each_node(board->tree, node) {
		if (dt_disabled_by(node))
			continue;

		dt_for_each_phandle(node, "pinctrl-0", NULL, group)
			if (dt_is_within(group.provider, node) &&
			    glob_matches(group.provider->name, "*pwm*") &&
			    may_mux_pwm(board, node, group.provider))
				return true;
	}

	return false;
}

static const char *mux_advice(const struct pwm_type *type, const struct line_use *pwm)
{
	const char *names = channel_pads(type, pwm);
	struct strbuf advice = {};

	strbuf_printf(&advice,
		      "Add a pin group for the pad that is wired to the backlight to the \"default\" pin state of %s.",
		      diag_name(pwm->spec.provider));
	if (names)
		strbuf_printf(&advice, " Channel %u can be on these pads: %s.",
			      pwm_channel(&pwm->spec), names);
	if (type->example_pad)
		strbuf_printf(&advice,
			      " 'lvds-panel overlay' writes the group if you give it the pad and the PWM's mode from the SoC's manual, in the form --pwm-pad %s.",
			      type->example_pad);

	return advice.text;
}

/* Returns whether the pads that a state muxes are all known, and none of them is the channel's. */
static bool muxes_other_channels_only(const struct board *board, const struct line_use *pwm,
				      const char *state)
{
	const struct dt_node *controller = pwm->spec.provider;

	return channel_pads(pwm_type_of(board, controller), pwm) &&
	       pads_of_state(board, controller, state)->node && !pwm_pads(board, pwm)->node;
}

struct pad_mux pwm_pad_mux(const struct board *board, const struct line_use *pwm)
{
	const struct dt_node *controller = pwm->spec.provider;
	const struct pwm_type *type = pwm_type_of(board, controller);
	const char *state = pad_applied_state(board, controller);
	struct pad_mux mux = { .verdict = PAD_MUX_NOT_CHECKED };

	if (type && type->has_own_pins)
		return (struct pad_mux){ .verdict = PAD_MUX_OK };
	if (unapplied_state(board, controller))
		return pad_mux_never_applied(controller, unapplied_state(board, controller));
	if (!type)
		return mux;

	if (has_groups(controller, state) && !muxes_other_channels_only(board, pwm, state)) {
		if (type->channels == 1 || pwm_pads(board, pwm)->node)
			mux.verdict = PAD_MUX_OK;
	} else if (!type->may_be_muxed_by_hog && !may_be_muxed_elsewhere(board, pwm)) {
		mux.verdict = PAD_MUX_MISSING;
		mux.advice = mux_advice(type, pwm);
	}

	return mux;
}
