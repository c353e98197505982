// SPDX-License-Identifier: GPL-2.0-only
/* Backlight nodes, and the panels that use them. */

#include "board.h"

const struct dt_node *backlight_user(const struct dt_node *backlight, const struct dt_node *but)
{
	if (backlight->phandle)
		dt_for_each_node(backlight->tree, node)
			if (dt_u32(node, "backlight", 0, 0) == backlight->phandle && node != but &&
			    !dt_disabled_by(node))
				return node;

	return NULL;
}

bool backlight_is_unlinked(const struct dt_node *node)
{
	return dt_has(node, "compatible") &&
	       (dt_is_compatible(node, "*backlight* *-bl *-wled ti,lp855? ti,lm363* mps,mp3309c") ||
		glob_matches(node->name, "backlight*")) &&
	       !dt_disabled_by(node) && !backlight_user(node, NULL);
}

const char *backlight_own_property(const struct dt_node *panel)
{
	const char *const *name = monitor_lvds_own_backlight_names;

	while (*name && !dt_has(panel, *name))
		name++;

	return *name;
}

/* Some tables keep a leading 0 for "off". */
bool backlight_runs_backwards(const struct dt_node *backlight)
{
	const char *levels = "brightness-levels";

	return (dt_u32(backlight, levels, 0, 0) ?: dt_u32(backlight, levels, 1, 0)) >
	       dt_u32(backlight, levels, dt_size(backlight, levels) / 4 - 1, 0);
}

bool backlight_can_go_dark(const struct dt_node *backlight)
{
	return gpio_use(backlight, "enable-gpios").spec.provider ||
	       regulator_is_switched(dt_phandle(backlight, "power-supply"));
}
