// SPDX-License-Identifier: GPL-2.0-only
/* Propose the edits that put the new panel on an LVDS output. */

#include "overlay.h"

static void add_panel_node(struct overlay *overlay)
{
	const struct lvds_output *output = overlay->output;
	struct diag_list *changes = &overlay->changes;
	struct dt_value *compatible = value_new();
	u32 rotation = dt_u32(output->panel, "rotation", 0, ~0U);

	overlay_start_change(overlay, "");
	overlay->panel = edit_add_node(changes, overlay->request->board->tree->nodes,
				       arena_printf(GENERATED_PANEL "%s", overlay->request->suffix),
				       overlay_new_label(overlay, "panel"));
	if (output->panel)
		edit_describe_node(overlay->panel,
				   arena_printf("In the place of %s", dt_path(output->panel)));

	value_add_string(compatible, output->id->compatible);
	if (output->type->panel_compatible)
		value_add_string(compatible, output->type->panel_compatible);
	edit_set(changes, overlay->panel, "compatible", compatible);
	edit_set_string(changes, overlay->panel, "data-mapping",
			monitor_lvds_mapping(output->desc));

	if (rotation % 90 == 0 && rotation < 360)
		edit_set_u32(changes, overlay->panel, "rotation", rotation);
}

static void add_panel(struct overlay *overlay)
{
	const struct dt_node *old = overlay->output->panel;

	add_panel_node(overlay);
	if (old) {
		overlay_start_change(overlay, "the new panel replaces this one");
		edit_delete_node(&overlay->changes, old);
	}

	overlay_inherit_pin_groups(overlay, PART_PANEL_PIN_GROUPS, old);
	overlay_find_backlight(overlay);
	overlay_add_power(overlay);
	overlay_add_backlight(overlay);
	overlay_set_pin_state(overlay, overlay->panel, &overlay->panel_pins);
}

/* Two links may have to be described in another channel than the one that the old panel used. */
static void prepare_links(struct overlay *overlay)
{
	const struct lvds_output *output = overlay->output;
	const struct output_query query = { .hw = &hw_table, .id = output->id, .replacing = true };
	const struct dt_node *channel;

	if (!output->type->prepare_links)
		return;

	overlay->changes.id = "host-links";
	channel = output->type->prepare_links(&overlay->changes, output);
	if (channel != output->channel)
		overlay->output = output_parse(&query, channel, NULL, output->panel);
}

static void set_up_output(struct overlay *overlay)
{
	const struct lvds_output *output;

	prepare_links(overlay);
	output = overlay->output;

	/* The fixes of these checks adapt the transmitter to the new panel. */
	check_output(&overlay->changes, output);
	if (!output_can_work(output) || output->desc->links > output->type->max_links)
		return;

	for (const struct output_need *need = output_needs(output); need->user; need++)
		overlay_enable(overlay, need->node);

	if (!output->endpoint || !output->panel)
		for (const struct dt_node *const *node = output_optional_sources(output); *node;
		     node++)
			overlay_enable(overlay, *node);

	overlay_add_timing(overlay);
	overlay_add_links(overlay);
}

/* Returns the node of the input that has the same path as @node, which is in an edited tree. */
static const struct dt_node *node_in_input(const struct overlay *overlay,
					   const struct dt_node *node)
{
	return dt_find(overlay->request->board->tree, dt_path(node));
}

/* An edit that needs one of our new nodes is skipped, and its finding then refuses the board. */
static void adopt_edit(struct overlay *overlay, const struct dt_edit *edit)
{
	const struct dt_node *node = node_in_input(overlay, edit->node);
	struct dt_value *value = value_new();

	if (!node || edit->kind != EDIT_SET_PROPERTY)
		return;

	value_for_each(edit->data, item) {
		struct value_item *copy = value_add_u32(value, 0);

		*copy = *item;
		copy->next = NULL;
		if (!item->node)
			continue;

		copy->node = node_in_input(overlay, item->node);
		if (!copy->node)
			return;
	}
	edit_set(&overlay->changes, node, edit->property, value)->meaning = edit->meaning;
}

static void adopt_fixes(struct overlay *overlay)
{
	diag_for_each(&overlay->corrections->fixes, fix) {
		overlay_start_change(overlay, arena_printf("without this, %s", fix->text));
		edit_for_each(fix->edits, edit)
			adopt_edit(overlay, edit);
	}
}

static void refuse_unknown_output(struct overlay *overlay)
{
	const struct lvds_output *output = overlay->output;
	const char *compatible = dt_string(output->transmitter, "compatible");
	struct diag_list *changes = &overlay->changes;

	if (output->type->unsupported_advice) {
		diag_refuse(changes, "host-unusable", output->transmitter,
			    "the %s is not supported", output->type->name);
		diag_advise(changes, "%s", output->type->unsupported_advice);
		return;
	}

	diag_refuse(changes, "host-unknown", output->transmitter,
		    "the panel is on a device that the tool does not know");
	if (compatible)
		diag_explain(changes, "Its compatible is \"%s\".", compatible);
	diag_advise(changes,
		    "If it sends LVDS, write the panel's node by hand, as Documentation/device-tree.rst shows.");
}

struct overlay *overlay_propose(const struct overlay_request *request,
				const struct overlay_corrections *corrections)
{
	struct overlay *overlay = arena_alloc(sizeof(*overlay));

	overlay->request = request;
	overlay->corrections = corrections;
	overlay->output = request->output;

	if (!output_is_known(overlay->output)) {
		refuse_unknown_output(overlay);
		return overlay;
	}

	add_panel(overlay);
	set_up_output(overlay);
	adopt_fixes(overlay);

	return overlay;
}
