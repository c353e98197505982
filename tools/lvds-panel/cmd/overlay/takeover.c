// SPDX-License-Identifier: GPL-2.0-only
/* Taking over what the old panel had. */

#include "overlay.h"

void overlay_disable(struct overlay *overlay, const struct dt_node *node, const char *why)
{
	if (dt_disabled_by(node))
		return;

	overlay->board.status[node - node->tree->nodes] = STATUS_DISABLED;

	diag_fixable(overlay->diags, node, "%s", why);
	diag_edit(overlay->diags, node, "status", "\"disabled\"");
}

bool overlay_disables(const struct overlay *overlay, const struct dt_node *node)
{
	return node && !dt_disabled_by(node) && !board_enables(&overlay->board, node);
}

static bool has_edit(const struct overlay *overlay, const struct dt_node *node,
		     const char *property)
{
	diag_for_each(overlay->diags, diag)
		for (const struct dt_edit *edit = diag->edits; edit; edit = edit->next)
			if (edit->node == node && edit->property &&
			    !strcmp(edit->property, property))
				return true;

	return false;
}

void overlay_enable(struct overlay *overlay, const struct dt_node *node, const char *what)
{
	for (node = dt_disabled_by(node); node; node = dt_disabled_by(node->parent)) {
		if (has_edit(overlay, node, "status"))
			continue;

		overlay->board.status[node - node->tree->nodes] = STATUS_ENABLED;
		diag_fixable(overlay->diags, node, "needed for %s", what);
		diag_edit(overlay->diags, node, "status", "\"okay\"");
	}
}

void overlay_wire(struct overlay *overlay, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	strbuf_printf(&overlay->wiring, "  %s\n", quote_terminal(arena_vprintf(format, args)));
	va_end(args);
}

void overlay_add_pin_groups(struct overlay *overlay, struct strbuf *pins,
			    const struct dt_node *node)
{
	const struct dt_node **lender = overlay->lenders;
	const char *state = pad_default_state(node);

	if (!state)
		return;

	while (*lender && lender < overlay->lenders + ARRAY_SIZE(overlay->lenders) - 2)
		lender++;
	*lender = node;

	dt_for_each_phandle(node, state, NULL, group) {
		const char *entry = edit_phandle_args(&group);

		if (group.provider && !strstr(strbuf_text(pins), entry))
			strbuf_join(pins, ", ", entry);
	}
}

void overlay_use_line(struct overlay *overlay, const struct line_use *use, const char *option)
{
	struct taken_line *slot = overlay->taken;

	while (slot->use.property)
		slot++;
	*slot = (struct taken_line){ *use, option };

	overlay_enable(overlay, use->spec.provider, line_name(&overlay->board, use));
}

static const char *other_use(const struct overlay *overlay, const struct line_use *use)
{
	struct line_use other = {};

	for (const struct taken_line *taken = overlay->taken; taken->use.property; taken++)
		if (line_is_same(&taken->use, use))
			return "another of the panel's lines";

	if (line_next_conflict(&overlay->board, use, NULL, &other))
		return arena_printf("taken by %s", dt_path(other.node));

	return NULL;
}

void overlay_move_line(struct overlay *overlay, struct line_use use, const char *property,
		       const char *purpose)
{
	const char *other;

	if (!use.spec.provider)
		return;

	other = other_use(overlay, &use);
	if (other) {
		diag_note(overlay->diags, use.node, "%s is left out, as %s is %s", use.property,
			  line_name(&overlay->board, &use), other);
		return;
	}

	overlay_use_line(overlay, &use, NULL);
	strbuf_printf(&overlay->panel, "%s = %s;\n", property, edit_phandle_args(&use.spec));
	overlay_wire(overlay, "%s: %s", line_name(&overlay->board, &use), purpose);
}

/* The old panel worked, so what the kernel does is right, and the flag is wrong. */
void overlay_use_supply(struct overlay *overlay, const struct dt_node *supply)
{
	struct regulator_chain chain = regulator_chain(supply);

	for (const struct dt_node **regulator = chain.regulator; *regulator; regulator++) {
		struct line_use gpio = regulator_gpio(*regulator);

		overlay_enable(overlay, *regulator, "the panel's supply");
		if (!regulator_flag_misleads(*regulator) ||
		    dt_has(*regulator, "regulator-always-on") ||
		    has_edit(overlay, *regulator, gpio.property))
			continue;

		gpio.spec.args[gpio.spec.count - 1] ^= INVERTED;
		diag_fixable(overlay->diags, *regulator,
			     "the flag now says what the kernel did anyway");
		diag_edit(overlay->diags, *regulator, gpio.property, edit_phandle_args(&gpio.spec));
	}
}

const char *overlay_wrong_voltage(const struct dt_node *supply,
				  const struct monitor_lvds_voltage *limits)
{
	struct supply_voltage found = supply_voltage(supply, limits);

	if (found.verdict == VOLTAGE_FITS)
		return NULL;
	if (found.verdict == VOLTAGE_UNSTATED)
		return "states no voltage";

	return arena_printf("gives %u mV, where %u to %u are allowed", found.mv, limits->min_mv,
			    limits->max_mv);
}
