// SPDX-License-Identifier: GPL-2.0-only
/* The panel's 5 V: the board's own switch, or the user's. */

#include "overlay.h"

/* The old backlight, if the overlay disables it */
static const struct dt_node *old_backlight(const struct overlay *overlay)
{
	return overlay_disables(overlay, overlay->backlight) ? overlay->backlight : NULL;
}

/* The pin may have switched the old panel's supply, whose pin groups then go to @pins. */
static void clear_pin(struct overlay *overlay, const struct line_use *gpio, struct strbuf *pins)
{
	struct line_use other = {};

	while (line_next_user(&overlay->board, gpio, &other)) {
		if (!supply_serves_only(other.node, overlay->output->panel, old_backlight(overlay)))
			continue;

		overlay_disable(overlay, other.node, "its pin now switches the panel's 5 V");
		diag_note(overlay->diags, other.node,
			  "is disabled, but its pin still switches that rail too");
		overlay_add_pin_groups(overlay, pins, other.node);
	}
}

static void add_switch(struct overlay *overlay, const struct line_use *gpio, bool low)
{
	const struct lvds_output *output = overlay->output;
	const struct dt_node *old = dt_phandle(output->panel, "power-supply");
	const char *suffix = overlay->suffix;
	struct strbuf pins = {};

	clear_pin(overlay, gpio, &pins);
	overlay_use_line(overlay, gpio, "--vcc-gpio");
	overlay_mux_gpio(overlay, gpio, "vcc", &pins);
	strbuf_printf(&overlay->nodes,
		      "%s\nmonitor%s_vcc: regulator-monitor%s-vcc {\n"
		      "compatible = \"regulator-fixed\";\n"
		      "regulator-name = \"monitor%s-vcc\";\n"
		      "regulator-min-microvolt = <5000000>;\n"
		      "regulator-max-microvolt = <5000000>;\n"
		      "gpio = %s;\n"
		      "%soff-on-delay-us = <%u>;\n%s};\n\n",
		      quote_dts_comment("Your switch in the panel's 5 V"), suffix, suffix, suffix,
		      edit_phandle_args(&gpio->spec), low ? "" : "enable-active-high;\n",
		      monitor_lvds_off_time_us(output->desc),
		      pins.text ? arena_printf("pinctrl-names = \"default\";\npinctrl-0 = %s;\n",
					       pins.text) :
				  "");
	strbuf_printf(&overlay->panel, "power-supply = <&monitor%s_vcc>;\n", suffix);
	overlay_wire(overlay, "%s: switches 5 V to VCC when %s", line_name(&overlay->board, gpio),
		     low ? "low" : "high");

	if (old && overlay_wrong_voltage(old, &output->desc->supply))
		overlay_wire(overlay, "not the old connector's supply: %s %s", dt_path(old),
			     overlay_wrong_voltage(old, &output->desc->supply));
}

static const char *why_unfit(const struct overlay *overlay, const struct dt_node *supply)
{
	const struct lvds_output *output = overlay->output;
	struct supply_switch found = supply_switch(supply, output->panel, old_backlight(overlay));
	const char *voltage = overlay_wrong_voltage(supply, &output->desc->supply);
	struct line_use gpio = regulator_gpio(found.regulator), other = {};

	if (voltage)
		return voltage;
	if (found.verdict == SWITCH_ABSENT || found.verdict == SWITCH_ALWAYS_ON)
		return "is always on";
	if (line_next_conflict(&overlay->board, &gpio, output->panel, &other) || found.consumer)
		return arena_printf("is shared with %s", dt_path(other.node ?: found.consumer));

	return NULL;
}

static void reuse_switch(struct overlay *overlay)
{
	const struct lvds_output *output = overlay->output;
	const struct dt_node *supply = dt_phandle(output->panel, "power-supply"), *regulator;
	u32 off_us = monitor_lvds_off_time_us(output->desc);

	if (!supply || why_unfit(overlay, supply)) {
		diag_fatal(overlay->diags, output->panel ?: output->channel,
			   "put a switch in the panel's 5 V, and name its pin with --vcc-gpio, as the schematic has it or as CONTROLLER:LINE",
			   "has no switched 5 V supply%s",
			   supply ? arena_printf(": %s %s", dt_path(supply),
						 why_unfit(overlay, supply)) :
				    "");
		return;
	}

	regulator = regulator_switch(supply);
	overlay_use_supply(overlay, supply);
	strbuf_printf(&overlay->panel, "power-supply = <%s>;\n", edit_ref(supply));
	overlay_wire(overlay, "%s: the board's switched 5 V, to VCC", dt_path(supply));

	if (dt_u32(regulator, regulator_delay_property(regulator), 0, 0)) {
		diag_fixable(overlay->diags, regulator,
			     "the driver waits for VCC to rise, and the video must follow soon");
		diag_edit(overlay->diags, regulator, "startup-delay-us", "<0>");
		if (dt_has(regulator, "regulator-enable-ramp-delay"))
			diag_edit(overlay->diags, regulator, "regulator-enable-ramp-delay", "<0>");
	}

	/* The core would sleep this delay under the input's lock, and stall other rails. */
	if (dt_is_compatible(regulator, "regulator-fixed") && !dt_has(regulator, "vin-supply") &&
	    dt_u32(regulator, "off-on-delay-us", 0, 0) < off_us) {
		diag_fixable(overlay->diags, regulator,
			     "the panel's off time, which then counts from boot");
		diag_edit(overlay->diags, regulator, "off-on-delay-us",
			  arena_printf("<%u>", off_us));
	}
}

static bool is_backlight_gpio(const struct overlay *overlay, struct line_use use)
{
	return use.spec.provider && line_is_same(&overlay->options.backlight_gpio, &use);
}

void overlay_add_power(struct overlay *overlay)
{
	if (overlay->options.vcc.spec.provider)
		add_switch(overlay, &overlay->options.vcc, overlay->options.vcc_low);
	else
		reuse_switch(overlay);

	if (!is_backlight_gpio(overlay, gpio_use(overlay->output->panel, "enable-gpios")))
		overlay_move_line(overlay, gpio_use(overlay->output->panel, "enable-gpios"),
				  "enable-gpios",
				  "follows VCC, as it did for the old panel; ours has no input for it");
}
