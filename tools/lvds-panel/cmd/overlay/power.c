// SPDX-License-Identifier: GPL-2.0-only
/* The panel's VCC: the old panel's supply, or a new regulator for the user's switch. */

#include "overlay.h"

/* Returns the old backlight if the new panel takes its place, and else NULL. */
static const struct dt_node *replaced_backlight(const struct overlay *overlay)
{
	diag_for_each(&overlay->changes, change)
		edit_for_each(change->edits, edit)
			if (edit->kind == EDIT_DELETE_NODE && edit->node == overlay->old_backlight)
				return edit->node;

	return NULL;
}

/* If the pin switched a rail that only the old panel needed, that regulator gives it up. */
static void free_switch_pin(struct overlay *overlay)
{
	const struct overlay_request *request = overlay->request;
	struct line_use user = {};

	while (line_next_user(request->board, &request->vcc, &user)) {
		if (!supply_serves_only(user.node, overlay->output->panel,
					replaced_backlight(overlay)))
			continue;

		overlay_start_change(overlay, "its pin now switches the new panel's VCC");
		edit_set_string(&overlay->changes, user.node, "status", "disabled");
		overlay_take_pin_groups(overlay, &overlay->regulator_pins, user.node);

		overlay->notes.id = "old-supply";
		diag_note(&overlay->notes, user.node, "this regulator is disabled");
		diag_explain(&overlay->notes,
			     "%s now switches the panel's VCC. The pin is still wired to this rail too, so the rail follows the panel.",
			     line_name(request->board, &request->vcc));
	}
}

static void warn_of_old_voltage(struct overlay *overlay)
{
	const struct dt_node *old = dt_phandle(overlay->output->panel, "power-supply");
	const struct monitor_lvds_voltage *limits = &overlay->output->desc->supply;
	struct supply_voltage found = supply_voltage(old, limits);

	if (!old || found.verdict == VOLTAGE_FITS)
		return;

	if (found.verdict == VOLTAGE_UNSTATED)
		overlay_wire(overlay, diag_name(old),
			     "measure it before you connect it; the tree gives no voltage");
	else
		overlay_wire(overlay, diag_name(old),
			     "do not connect it; it gives %u mV, and VCC takes %u to %u mV",
			     found.mv, limits->min_mv, limits->max_mv);
}

static void add_regulator(struct overlay *overlay)
{
	const struct overlay_request *request = overlay->request;
	const struct monitor_lvds_desc *desc = overlay->output->desc;
	struct diag_list *changes = &overlay->changes;
	const char *name = arena_printf("monitor%s-vcc", request->suffix);
	u32 mv = desc->supply.typical_mv;
	const struct dt_node *node;

	free_switch_pin(overlay);

	overlay_start_change(overlay,
			     arena_printf("the switch in the panel's %g V supply", mv / 1e3));
	node = edit_add_node(changes, request->board->tree->nodes,
			     arena_printf("regulator-%s", name), overlay_new_label(overlay, "vcc"));
	overlay->regulator = node;

	edit_set_string(changes, node, "compatible", "regulator-fixed");
	edit_set_string(changes, node, "regulator-name", name);
	edit_set_u32(changes, node, "regulator-min-microvolt", mv * 1000);
	edit_set_u32(changes, node, "regulator-max-microvolt", mv * 1000);
	overlay_add_gpio(overlay, PART_VCC_GPIO, &request->vcc,
			 arena_printf("switches %g V to VCC when %s", mv / 1e3,
				      request->vcc_low ? "low" : "high"));
	if (!request->vcc_low)
		edit_set_flag(changes, node, "enable-active-high");
	edit_set_u32(changes, node, "off-on-delay-us", monitor_lvds_off_time_us(desc));
	overlay_set_pin_state(overlay, node, &overlay->regulator_pins);

	edit_set_phandle(changes, overlay->panel, "power-supply", node);
	warn_of_old_voltage(overlay);
}

/*
 * With off-on-delay-us, the regulator core counts the first off time from boot, so the picture
 * comes sooner. A regulator with a vin-supply does not get it, because the core would sleep with
 * that input locked and so stall other rails.
 */
static void add_off_time(struct overlay *overlay, const struct dt_node *regulator)
{
	u32 off_us = monitor_lvds_off_time_us(overlay->output->desc);

	if (!dt_is_compatible(regulator, "regulator-fixed") || dt_has(regulator, "vin-supply") ||
	    !regulator_is_switched(regulator) ||
	    dt_u32(regulator, "off-on-delay-us", 0, 0) >= off_us)
		return;

	overlay_start_change(overlay, "the panel must stay off for this long");
	edit_set_u32(&overlay->changes, regulator, "off-on-delay-us", off_us);
}

static void reuse_supply(struct overlay *overlay)
{
	const struct dt_node *supply = dt_phandle(overlay->output->panel, "power-supply");

	if (!supply)
		return;

	edit_set_phandle(&overlay->changes, overlay->panel, "power-supply", supply);
	overlay_enable_supply(overlay, supply);
	overlay_wire(overlay, diag_name(supply), "the panel's VCC, which takes %g V",
		     overlay->output->desc->supply.typical_mv / 1e3);
	add_off_time(overlay, regulator_switch(supply));
}

void overlay_add_power(struct overlay *overlay)
{
	struct line_use enable = gpio_use(overlay->output->panel, "enable-gpios");

	if (overlay->request->vcc.spec.provider)
		add_regulator(overlay);
	else
		reuse_supply(overlay);

	if (enable.spec.provider && overlay_inherit(overlay, PART_ENABLE_GPIO))
		overlay_add_gpio(overlay, PART_ENABLE_GPIO, &enable,
				 "follows VCC as before; the new panel has no input for it");
}
