// SPDX-License-Identifier: GPL-2.0-only
/* Backlight nodes, and the panels that use them. */

#include "board.h"

const struct dt_node *backlight_user(const struct dt_node *backlight, const struct dt_node *except)
{
	if (!backlight->phandle)
		return NULL;

	dt_for_each_node(backlight->tree, node)
		if (dt_u32(node, "backlight", 0, 0) == backlight->phandle && node != except &&
		    !dt_disabled_by(node))
			return node;

	return NULL;
}

/* Most backlight drivers say so in their compatible, and the others' nodes are named after it. */
static bool is_backlight(const struct dt_node *node)
{
	if (!dt_has(node, "compatible"))
		return false;

	return dt_is_compatible(node, "*backlight* *-bl *-wled *,lp855? *,lm363* *,mp3309c") ||
	       glob_matches(node->name, "backlight*");
}

bool backlight_is_unlinked(const struct dt_node *node)
{
	return is_backlight(node) && !dt_disabled_by(node) && !backlight_user(node, NULL);
}

const char *backlight_own_property(const struct dt_node *panel)
{
	const char *const *name = monitor_lvds_own_backlight_names;

	while (*name && !dt_has(panel, *name))
		name++;

	return *name;
}

bool backlight_runs_backwards(const struct dt_node *backlight)
{
	const char *levels = "brightness-levels";
	int count = dt_size(backlight, levels) / (int)sizeof(u32);
	u32 first = dt_u32(backlight, levels, 0, 0);

	/* Some tables that run backwards keep a leading 0 for "off". */
	if (!first)
		first = dt_u32(backlight, levels, 1, 0);

	return first > dt_u32(backlight, levels, count - 1, 0);
}

bool backlight_can_switch_off(const struct dt_node *backlight)
{
	return gpio_use(backlight, "enable-gpios").spec.provider ||
	       regulator_is_switched(dt_phandle(backlight, "power-supply"));
}
