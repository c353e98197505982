// SPDX-License-Identifier: GPL-2.0-only
/* PWM controllers: their types, their specifiers and their channels. */

#include "board.h"

const struct pwm_type *pwm_type_of(const struct board *board, const struct dt_node *controller)
{
	for (const struct pwm_type *const *type = board->hw->pwms; *type; type++)
		if (dt_is_compatible(controller, (*type)->compatibles))
			return *type;

	return NULL;
}

/* A controller with one channel may leave out the cell for the channel. */
int pwm_period_cell(const struct dt_phandle_args *pwm)
{
	return pwm->count > 1 ? 1 : 0;
}

u32 pwm_channel(const struct dt_phandle_args *pwm)
{
	return pwm->count > 1 ? pwm->args[0] : 0;
}

struct line_existence pwm_existence(const struct board *board, const struct line_use *pwm)
{
	const struct pwm_type *type = pwm_type_of(board, pwm->spec.provider);
	u32 channel = pwm_channel(&pwm->spec);
	struct line_existence found = { .verdict = LINE_NOT_CHECKED };

	if (type && channel >= type->channels) {
		found.verdict = LINE_MISSING;
		found.allowed = "channel 0";
		if (type->channels > 1)
			found.allowed = arena_printf("channels 0 to %u", type->channels - 1);
	} else if (!channel || (type && !type->may_have_fewer)) {
		found.verdict = LINE_EXISTS;
	}

	return found;
}
