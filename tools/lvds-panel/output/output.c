// SPDX-License-Identifier: GPL-2.0-only
/* Basic questions about an output. */

#include "output.h"

const struct dt_node *output_setting(const struct lvds_output *output, const char *property)
{
	const struct dt_node *node = output->channel;

	if (dt_is_within(output->endpoint, output->channel))
		node = output->endpoint;
	node = dt_nearest_with(node, property);

	return dt_is_within(node, output->transmitter) ? node : NULL;
}

bool output_is_known(const struct lvds_output *output)
{
	return output->type->max_links && output->type != output->hw->unknown_transmitter;
}

bool output_can_work(const struct lvds_output *output)
{
	u32 width_step = output->limits.width_step;

	if (output->type->unsupported_reason)
		return false;
	if (output->source_type && output->source_type->unsupported_reason)
		return false;

	return !width_step || output->desc->width % width_step == 0;
}
