// SPDX-License-Identifier: GPL-2.0-only
/* The rules that follow from an output's types, whichever they are. */

#include "output.h"

#define TO_MARKED "to panel ports marked dual-lvds-odd-pixels and dual-lvds-even-pixels"

static void expect_word(struct diag_list *diags, const struct lvds_output *output,
			const char *property, const char *wanted)
{
	const struct dt_node *node = output_setting(output, property);

	if (node && strcasecmp(dt_string(node, property), wanted)) {
		diag_fixable(diags, node, "%s is \"%s\", but the panel takes \"%s\"", property,
			     dt_string(node, property), wanted);
		edit_set_string(diags, node, property, wanted);
	}
}

void output_check_mapping(struct diag_list *diags, const struct lvds_output *output)
{
	const char *mapping = monitor_lvds_mapping(output->desc);
	u32 bits = 3 * output->desc->bpc;

	if (output->type->mapping != MAPPING_WIRED)
		expect_word(diags, output, "data-mapping", mapping);
	expect_word(diags, output, "fsl,data-mapping", mapping[0] == 'v' ? "spwg" : "jeida");
	expect_word(diags, output, "rockchip,data-mapping", mapping[0] == 'v' ? "vesa" : "jeida");

	for (const char *const *vendor = setting_vendors; *vendor; vendor++) {
		const char *width = arena_printf("%s,data-width", *vendor);
		const struct dt_node *node = output_setting(output, width);

		if (node && dt_u32(node, width, 0, 0) != bits) {
			diag_fixable(diags, node, "%s is %u, but the panel takes %u bits", width,
				     dt_u32(node, width, 0, 0), bits);
			edit_set_u32(diags, node, width, bits);
		}
	}
}

/* A lone port is taken for the output, whatever its number. */
void output_check_port(struct diag_list *diags, const struct lvds_output *output)
{
	const struct transmitter_type *type = output->type;
	const struct dt_node *port = output->endpoint ? output->endpoint->parent : NULL;
	u32 id = dt_u32(port, "reg", 0, 0), ports = 0;

	if (!output_is_known(output) || type->panel_property || !dt_is_named(port, "port") ||
	    output_link_end(output, 0) || id == type->ports[0] ||
	    (type->link_ports == PORT_EACH_EITHER && id == type->ports[1]))
		return;

	dt_for_each_child(dt_ports(output->channel), other)
		ports += dt_is_named(other, "port");

	if (ports > 1)
		diag_fatal(diags, port,
			   arena_printf("connect the panel to port@%u", type->ports[0]),
			   "is not where the %s looks for an LVDS panel", type->name);
}

static const char *two_port_advice(const struct lvds_output *output)
{
	const u32 *ports = output->type->ports;

	if (!output_is_known(output))
		return "set it to two links as its binding says; most take two ports, " TO_MARKED;

	return arena_printf("connect its port@%u and port@%u of %s " TO_MARKED, ports[0], ports[1],
			    dt_path(output_link_channel(output, 1)));
}

void output_check_links(struct diag_list *diags, const struct lvds_output *output)
{
	const struct transmitter_type *type = output->type;
	const char *model = output->desc->model;
	bool dual = output->links == 2;
	struct monitor_lvds_reason reason;
	const char *why;

	if (output->links == output->desc->links || !type->max_links)
		return;

	/* The finding about the panel's own ports covers their number. */
	if (!output->replacing && type->link_ports != PORT_SHARED && type->max_links > 1 &&
	    !panel_ports_suit(output->desc, output->panel, &reason))
		return;

	if (!dual && (type->max_links < 2 || type->mapping == MAPPING_WIRED ||
		      !output_link_channel(output, 1))) {
		diag_fatal(diags, output->transmitter,
			   type->second_link_advice ?:
				   "no edit cures that; use a host with two links, or a panel with one",
			   "has one link only, and the %s needs two", model);
		return;
	}

	why = arena_printf("is set to %s, but the %s has %s", dual ? "two links" : "one link",
			   model, dual ? "one" : "two");
	if (type->dual_flag && type->link_ports == PORT_SHARED) {
		diag_fixable(diags, output->transmitter, "%s%s",
			     output->replacing ? "the host " : "", why);
		if (dual)
			edit_delete_property(diags, output->transmitter, type->dual_flag);
		else
			edit_set_flag(diags, output->transmitter, type->dual_flag);
	} else if (type->mapping == MAPPING_WIRED) {
		diag_fatal(diags, output->transmitter, "strap the transmitter for one link", "%s",
			   why);
	} else if (type->link_ports != PORT_SHARED && !output->replacing) {
		diag_fatal(diags, output->transmitter,
			   dual ? "set the host to one link" : two_port_advice(output), "%s", why);
	}
}

void output_check_order(struct diag_list *diags, const struct lvds_output *output)
{
	const struct dt_node *first = output_link_end(output, 0);

	if (!output->replacing && output->type->even_first == EVEN_FIRST_FAILS_PROBE &&
	    output->links == 2 && first && dt_has(first->parent, "dual-lvds-even-pixels"))
		diag_fatal(diags, output->transmitter,
			   "wire its first link to the panel's odd inputs, and mark the ports as they are then wired; swapping the markers alone swaps the pixels",
			   "has the even pixels on its first link, and the %s fails its probe with that",
			   output->type->name);
}

void output_check_usable(struct diag_list *diags, const struct lvds_output *output)
{
	const struct transmitter_type *type = output->type;
	const char *second = type->panel_compatible;

	if (type->unsupported_reason)
		diag_fatal(diags, output->transmitter, type->unsupported_advice, "%s", type->unsupported_reason);
	else if (second && output->panel && !dt_is_compatible(output->panel, second))
		diag_fatal(diags, output->panel,
			   arena_printf("if the board has LVDS there, write compatible = \"%s\", \"%s\", and no width-mm",
					output->id->compatible, second),
			   "compatible lacks \"%s\", so the %s sends RGB, not LVDS", second,
			   type->name);
}

void output_check_setup(struct diag_list *diags, const struct lvds_output *output)
{
	if (output->type->check)
		output->type->check(diags, output);
}

void output_check_source(struct diag_list *diags, const struct lvds_output *output)
{
	const struct video_source_type *type = output->source_type;

	if (type && type->unsupported_reason)
		diag_fatal(diags, output->source, type->unsupported_advice, "%s", type->unsupported_reason);
	else if (!output_can_work(output))
		diag_fatal(diags, output->source,
			   "no edit cures that; use another output, or a panel of such a width",
			   "sends only widths that are a multiple of %u, and the %s has %u pixels",
			   output->limits.width_step, output->desc->model, output->desc->width);
}

void output_check_sequence(struct diag_list *diags, const struct lvds_output *output)
{
	if (output->type->breaks_sequence)
		diag_note(diags, output->transmitter, "%s, which no edit cures",
			  output->type->breaks_sequence);
}
