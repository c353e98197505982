// SPDX-License-Identifier: GPL-2.0-only
/* Find the LVDS outputs of a tree. */

#include "output.h"

#define MAX_OUTPUTS 16

/* Some hosts have a property such as nvidia,panel, and no port. */
static bool names_by_property(const struct dt_node *node, const struct dt_node *panel)
{
	dt_for_each_property(node, property)
		if (strstr(property.name, ",panel") && glob_matches(property.name, "*,panel") &&
		    dt_phandle(node, property.name) == panel)
			return true;

	return false;
}

/* Of two transmitters that share a panel, the first link's speaks for both. */
static const struct lvds_output *first_link(const struct output_query *query,
					    const struct lvds_output *output)
{
	if (!output->type->second_channel || output->links == 2)
		return output;

	dt_for_each_below(output->panel, end) {
		const struct dt_node *far = dt_phandle(end, "remote-endpoint");
		const struct lvds_output *other = dt_port_parent(far) ?
							  output_parse(query, dt_port_parent(far),
								       far, output->panel) :
							  NULL;

		if (other && other->links == 2)
			return other;
	}

	return output;
}

/* A host goes by its own endpoint, whatever the panel's says. */
const struct lvds_output *output_of_panel(const struct output_query *query,
					  const struct dt_node *panel)
{
	const struct dt_node *found = NULL, *named = NULL;

	dt_for_each_node(panel->tree, node) {
		u32 remote = dt_u32(node, "remote-endpoint", 0, 0);

		if (!remote && panel->phandle && (!named || dt_disabled_by(named)) &&
		    names_by_property(node, panel))
			named = node;

		if (!remote || dt_is_within(node, panel) ||
		    (found && (!dt_disabled_by(found) || dt_disabled_by(node))))
			continue;

		dt_for_each_below(panel, end)
			if (end->phandle == remote)
				found = node;
	}

	if (!found && named)
		return output_parse(query, named, NULL, panel);

	dt_for_each_below(panel, end)
		found = found ?: dt_phandle(end, "remote-endpoint");

	if (!dt_port_parent(found) || dt_is_within(found, panel))
		return NULL;

	return first_link(query, output_parse(query, dt_port_parent(found), found, panel));
}

static bool says_panel(const struct dt_node *node)
{
	return glob_matches(node->name, "*panel*") || dt_is_compatible(node, "*panel*") ||
	       dt_has(node, "backlight") || dt_child(node, "panel-timing");
}

static bool looks_like_panel(const struct dt_node *node)
{
	const struct dt_node *first = NULL;

	if (!dt_has(node, "compatible") || dt_is_compatible(node, "*connector*"))
		return false;

	if (says_panel(node))
		return !dt_child(node, "panel");

	/* Otherwise it is on no bus, and leads nowhere else. */
	if (dt_has(node, "reg") || dt_has(node, "clocks") || dt_has(node, "ranges") ||
	    !node->parent)
		return false;

	dt_for_each_below(node, endpoint) {
		const struct dt_node *other = dt_device(dt_phandle(endpoint, "remote-endpoint"));

		if (other && dt_port_parent(endpoint) != node)
			return false;
		if (other && first && other != first &&
		    !dt_has(endpoint->parent, "dual-lvds-odd-pixels") &&
		    !dt_has(endpoint->parent, "dual-lvds-even-pixels"))
			return false;
		first = first ?: other;
	}

	return first || glob_matches(node->name, "*lcd* *display*");
}

/* A channel with timings of its own stands in for its panel. */
bool output_is_bare_channel(const struct dt_node *node)
{
	if (!dt_is_named(node, "lvds-channel") || !dt_child(node, "display-timings"))
		return false;

	dt_for_each_below(node, endpoint) {
		const struct dt_node *end = dt_phandle(endpoint, "remote-endpoint");

		if (end && looks_like_panel(dt_port_parent(end)) && !dt_disabled_by(end))
			return false;
	}

	return true;
}

static const struct lvds_output *output_at(const struct output_query *query,
					   const struct dt_node *node)
{
	const struct lvds_output *output = NULL;

	if (output_is_bare_channel(node))
		output = output_parse(query, node, NULL, NULL);
	else if (looks_like_panel(node))
		output = output_of_panel(query, node);

	/* On an unknown host, any leaf of any graph would pass: a camera, or a USB switch. */
	if (!output || (!output_is_known(output) && output->type->max_links && output->panel &&
			!says_panel(node) && !glob_matches(node->name, "*lcd*")))
		return NULL;

	/* What hangs on a bridge's input is its source. */
	if (output->type->ports[0] && dt_is_within(output->endpoint, dt_port(output->channel, 0)) &&
	    dt_port(output->channel, output->type->ports[0]))
		return NULL;

	return output;
}

static const struct dt_node *shown(const struct lvds_output *output)
{
	return output->panel ?: output->channel;
}

bool output_is_unused(const struct lvds_output *output)
{
	return !output->panel && !output_is_bare_channel(output->channel);
}

/* The likeliest first */
enum tier {
	OLD_PANEL,
	OLD_PANEL_OR_HOST_DISABLED,
	OLD_PANEL_AND_HOST_DISABLED,
	OLD_PANEL_WITHOUT_RULES,
	UNUSED_AND_ENABLED,
	UNUSED,
	UNUSED_BESIDE_A_RIVAL,
	FEEDS_SOMETHING_ELSE,
	UNUSED_WITHOUT_PORTS,
	UNKNOWN_HOST,
};

static int tier_of(const struct lvds_output *output)
{
	int disabled = !!dt_disabled_by(shown(output)) + !!dt_disabled_by(output->channel);

	if (!output_is_known(output) &&
	    (!output->type->max_links ||
	     (!disabled && dt_is_compatible(output->transmitter, "*lvds* *ldb*"))))
		return OLD_PANEL_WITHOUT_RULES;
	if (!output_is_known(output))
		return UNKNOWN_HOST + disabled;
	if (!output_is_unused(output))
		return OLD_PANEL + disabled;
	if (output_consumer(output))
		return FEEDS_SOMETHING_ELSE;
	if (!dt_child(dt_ports(output->channel), "port") && output->type->input != INPUT_NONE)
		return UNUSED_WITHOUT_PORTS;
	if (output_conflict(output))
		return UNUSED_BESIDE_A_RIVAL;

	return disabled ? UNUSED : UNUSED_AND_ENABLED;
}

struct found {
	const struct lvds_output *list[MAX_OUTPUTS];
	int count, tier;
};

static struct found likeliest(const struct output_query *query, const struct dt_tree *tree)
{
	struct found found = {};

	dt_for_each_node(tree, node) {
		const struct lvds_output *output = output_at(query, node);
		int tier;

		if (!output && !glob_matches(node->name, "port port@* ports endpoint*"))
			output = output_unused_at(query, node);
		if (!output)
			continue;

		tier = tier_of(output);
		if (!found.count || tier < found.tier)
			found = (struct found){ .tier = tier };
		if (tier == found.tier && found.count < MAX_OUTPUTS)
			found.list[found.count++] = output;
	}

	return found;
}

/* Sets an error that lists the outputs which --replace can name. Always returns NULL. */
static const struct lvds_output *ask_which(struct error *error, const char *id, const char *why,
					   const struct found *found)
{
	struct strbuf list = {};

	error_set(error, id, "%s", why);
	for (int i = 0; i < found->count; i++)
		strbuf_printf(&list, "\n  %s  on the %s", dt_path(shown(found->list[i])),
			      found->list[i]->type->name);
	if (found->count)
		error_advise(error, "Give --replace one of these:%s", list.text);

	return NULL;
}

/* Of one kind of transmitter, the first unused channel is the one that boards wire. */
static const struct lvds_output *pick_unnamed(struct diag_list *diags, const struct dt_tree *tree,
					      const struct found *found, struct error *error)
{
	const struct lvds_output *first = found->list[0];

	if (!found->count) {
		diag_refuse(diags, "no-output", tree->nodes, "the tree has no LVDS output");
		diag_explain(diags,
			     "It has no LVDS panel to replace, and no unused LVDS transmitter that the tool knows.");
		diag_advise(diags,
			    "Describe the board's LVDS bridge or encoder first. Documentation/hosts.rst lists the known ones.");
	}

	for (int i = 1; i < found->count; i++) {
		if (found->tier < OLD_PANEL_WITHOUT_RULES)
			return ask_which(error, "several-outputs", "the tree has several panels",
					 found);
		if (found->tier != UNUSED && found->tier != UNUSED_AND_ENABLED)
			break;
		if (found->list[i]->type != first->type)
			return ask_which(error, "several-outputs",
					 "the tree has several unused LVDS outputs", found);

		diags->id = "several-outputs";
		diag_note(diags, found->list[i]->channel, "this LVDS output is unused too");
		diag_advise(diags, "To use it instead, add --replace %s.",
			    quote_shell(dt_path(found->list[i]->channel)));
	}

	return first;
}

/* A DSI panel can give way to an LVDS output that needs its PHY. */
static const struct lvds_output *in_place_of(const struct output_query *query,
					     const struct dt_node *panel)
{
	dt_for_each_node(panel->tree, node) {
		const struct lvds_output *output = dt_has(node, "compatible") ?
							   output_unused_at(query, node) :
							   NULL;

		if (output && panel->parent && output_conflict(output) == panel->parent &&
		    !output_consumer(output))
			return output_parse(query, node, NULL, panel);
	}

	return NULL;
}

static const struct lvds_output *pick_named(const struct output_query *query,
					    const struct dt_tree *tree, const char *name,
					    const struct found *found, unsigned int *rank,
					    struct error *error)
{
	const struct dt_node *node = dt_find(tree, name);
	const struct lvds_output *output;

	if (!node)
		return ask_which(error, "replace",
				 arena_printf("--replace is '%s', which is no label or path", name),
				 found);

	for (*rank = 0; (int)*rank < found->count; ++*rank)
		if (node == shown(found->list[*rank]) || node == found->list[*rank]->channel)
			return found->list[*rank];

	output = in_place_of(query, node)	?:
			 output_at(query, node) ?:
						  output_unused_at(query, node);
	if (!output)
		return ask_which(error, "replace",
				 arena_printf("--replace is '%s', which is no panel or LVDS output",
					      name),
				 found);

	/* Its other port, or what takes its rival's place, is still the same output. */
	if (found->count && output->channel == found->list[0]->channel)
		*rank = 0;

	return output;
}

static void refuse_output_in_use(struct diag_list *diags, const struct lvds_output *output)
{
	const struct dt_node *consumer = output_consumer(output);

	diag_refuse(diags, "output-in-use", output->channel, "this output is in use");
	if (consumer == output->channel)
		diag_explain(diags, "It feeds a display that its own node describes.");
	else
		diag_explain(diags, "It feeds %s.", dt_path(consumer));
	diag_advise(diags, "If the board can do without that, disable it in a copy of the blob:");
	diag_example(diags, "fdtput -t s COPY.dtb %s status disabled",
		     quote_shell(dt_path(consumer)));
}

struct output_choice output_choose(struct diag_list *diags, const struct output_query *query,
				   const struct dt_tree *tree, const char *name,
				   struct error *error)
{
	struct found found = likeliest(query, tree);
	struct output_choice choice = {};

	if (name)
		choice.output = pick_named(query, tree, name, &found, &choice.rank, error);
	else
		choice.output = pick_unnamed(diags, tree, &found, error);

	if (choice.output && output_is_unused(choice.output) && output_consumer(choice.output)) {
		refuse_output_in_use(diags, choice.output);
		choice.output = NULL;
	}

	return choice;
}

/* This is the old form of output_choose(). It goes when the timing command has moved. */
const struct lvds_output *output_pick(const struct output_query *query, const struct dt_tree *tree,
				      const char *name, unsigned int *rank)
{
	struct diag_list diags = {};
	struct error error = {};
	struct output_choice choice = output_choose(&diags, query, tree, name, &error);

	if (error.id)
		exit_with_error(&error);
	diag_print_fatal(&diags);

	return choice.output;
}
