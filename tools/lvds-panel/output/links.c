// SPDX-License-Identifier: GPL-2.0-only
/* The numbers and names of an output's LVDS links. */

#include "output.h"

u32 output_channel_number(const struct lvds_output *output)
{
	if (!glob_matches(output->channel->name, "lvds-channel* oldi*"))
		return 0;

	return dt_u32(output->channel, "reg", 0, 0);
}

const char *output_link_name(const struct lvds_output *output, u32 link)
{
	if (!output->type->link_prefix)
		return NULL;

	return arena_printf("%s%u", output->type->link_prefix,
			    output_channel_number(output) + link);
}
