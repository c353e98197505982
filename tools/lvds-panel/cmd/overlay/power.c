// SPDX-License-Identifier: GPL-2.0-only
/* The panel's 5 V: the board's own switch, or the user's. */

#include <ctype.h>

#include "overlay.h"

#define FORM "CONTROLLER:LINE or CONTROLLER:LINE:low, such as gpio1:3"

static const struct dt_node *find_controller(const struct dt_tree *tree, const char *name)
{
	const struct dt_node *node = dt_find(tree, name);
	u32 cells = dt_u32(node, "#gpio-cells", 0, 0);

	if (cells >= 1 && cells <= 3)
		return node;

	print_error("--vcc-gpio names '%s', which is %s; this tree has:", name,
		    node ? "no GPIO controller" : "no label or path");
	dt_for_each_node(tree, each)
		if (dt_has(each, "#gpio-cells") && !dt_disabled_by(each))
			print_line(stderr, "  %s  %s", dt_path(each), dt_label(each) ?: "");
	exit(STATUS_BAD_INPUT);
}

struct line_use parse_vcc_gpio(const struct dt_tree *tree, const char *text, bool *low)
{
	char *name = arena_printf("%s", text), *number = strchr(name, ':'), *end = NULL;
	struct line_use gpio = { .property = "gpio" };
	struct dt_phandle_args *what = &gpio.spec;
	unsigned long line = 0;
	u32 lines;

	if (number && isdigit((unsigned char)number[1])) {
		*number++ = '\0';
		line = strtoul(number, &end, glob_matches(number, "0x*") ? 16 : 10);
	}
	if (!end || (*end && !glob_matches(end, ":low :high")))
		bad_input("--vcc-gpio is '%s'; allowed: " FORM, text);

	*low = glob_matches(end, ":low");
	what->provider = find_controller(tree, name);
	what->count = dt_u32(what->provider, "#gpio-cells", 0, 0);

	lines = dt_u32(what->provider, "ngpios", 0, dt_u32(what->provider, "ti,ngpio", 0, 0)) ?:
			dt_is_compatible(what->provider, "fsl,imx*-gpio rockchip,gpio-bank")  ? 32 :
												1024;
	if (line >= lines)
		bad_input("--vcc-gpio names line %lu of %s; allowed: 0 to %u", line, name,
			  lines - 1);

	/* With three cells, as on Allwinner, the first is a bank of 32. */
	what->args[0] = what->count == 3 ? line / 32 : line;
	if (what->count == 3)
		what->args[1] = line % 32;
	if (what->count > 1)
		what->args[what->count - 1] = *low;

	return gpio;
}

/* The old backlight, if the overlay disables it */
static const struct dt_node *old_backlight(const struct overlay *overlay)
{
	return overlay_disables(overlay, overlay->backlight) ? overlay->backlight : NULL;
}

/* The pin may have switched the old panel's supply. Returns the pin groups that go with it. */
static const char *clear_pin(struct overlay *overlay, const struct line_use *gpio)
{
	struct line_use other = {};
	struct strbuf pins = {};

	while (line_next_user(gpio, &other)) {
		if (overlay_disables(overlay, other.node))
			continue;

		if (supply_serves_only(other.node, overlay->output->panel,
				       old_backlight(overlay))) {
			overlay_disable(overlay, other.node,
					"its pin now switches the panel's 5 V");
			diag_note(overlay->diags, other.node,
				  "is disabled, but its pin still switches that rail too");
			overlay_add_pin_groups(&pins, other.node);
		} else {
			diag_fatal(overlay->diags, other.node, "give --vcc-gpio a pin that is free",
				   "%s already takes %s", other.property, line_name(gpio));
		}
	}

	return pins.text;
}

static void add_switch(struct overlay *overlay, const struct line_use *gpio, bool low)
{
	const struct lvds_output *output = overlay->output;
	const char *pins = clear_pin(overlay, gpio), *suffix = overlay->suffix;
	const struct dt_node *old = dt_phandle(output->panel, "power-supply");

	overlay_use_line(overlay, gpio);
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
		      pins ? arena_printf("pinctrl-names = \"default\";\npinctrl-0 = %s;\n", pins) :
			     "");
	strbuf_printf(&overlay->panel, "power-supply = <&monitor%s_vcc>;\n", suffix);
	overlay_wire(overlay, "%s: switches 5 V to VCC when %s%s", line_name(gpio),
		     low ? "low" : "high", pins ? "" : "; its pad must be muxed as a GPIO");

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
	if (line_next_conflict(&gpio, output->panel, &other) || found.consumer)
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
			   "put a switch in the panel's 5 V, and name its pin with --vcc-gpio " FORM,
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

	/* The core would sleep this delay with the input's lock held, and stall the rails beside it. */
	if (dt_is_compatible(regulator, "regulator-fixed") && !dt_has(regulator, "vin-supply") &&
	    dt_u32(regulator, "off-on-delay-us", 0, 0) < off_us) {
		diag_fixable(overlay->diags, regulator,
			     "the panel's off time, which then counts from boot");
		diag_edit(overlay->diags, regulator, "off-on-delay-us",
			  arena_printf("<%u>", off_us));
	}
}

void overlay_add_power(struct overlay *overlay, const struct line_use *gpio, bool low)
{
	if (gpio->spec.provider)
		add_switch(overlay, gpio, low);
	else
		reuse_switch(overlay);

	overlay_move_line(overlay, gpio_use(overlay->output->panel, "enable-gpios"), "enable-gpios",
			  "follows VCC, as it did for the old panel; ours has no input for it");
}
