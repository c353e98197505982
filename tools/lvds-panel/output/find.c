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

	return output_parse(query, dt_port_parent(found), found, panel);
}

static bool looks_like_panel(const struct dt_node *node)
{
	const struct dt_node *first = NULL;

	if (!dt_has(node, "compatible") || dt_is_compatible(node, "*connector*"))
		return false;

	if (glob_matches(node->name, "*panel*") || dt_is_compatible(node, "*panel*") ||
	    dt_has(node, "backlight") || dt_child(node, "panel-timing"))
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

	if (!output)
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

/* Lower is likelier: a known host before an unknown one, and a live output before a dead one */
static int tier_of(const struct lvds_output *output)
{
	return 3 * !output_is_known(output) + !!dt_disabled_by(shown(output)) +
	       !!dt_disabled_by(output->channel);
}

static int likeliest(const struct output_query *query, const struct dt_tree *tree,
		     const struct lvds_output **found)
{
	int count = 0;

	dt_for_each_node(tree, node) {
		const struct lvds_output *output = output_at(query, node);

		if (!output || (count && tier_of(output) > tier_of(found[0])))
			continue;
		if (count && tier_of(output) < tier_of(found[0]))
			count = 0;
		if (count < MAX_OUTPUTS)
			found[count++] = output;
	}

	return count;
}

static void __noreturn ask_which(const char *why, const struct lvds_output **found, int count)
{
	print_error("%s%s", why, count ? "; --replace takes one of:" : "");
	for (int i = 0; i < count; i++)
		print_line(stderr, "  %s  on the %s", dt_path(shown(found[i])),
			   found[i]->type->name);
	exit(STATUS_BAD_INPUT);
}

/* @rank is the output's place among the tree's, from 0. */
const struct lvds_output *output_pick(const struct output_query *query, const struct dt_tree *tree,
				      const char *name, unsigned int *rank)
{
	const struct lvds_output *found[MAX_OUTPUTS], *output;
	int count = likeliest(query, tree, found);
	const struct dt_node *node;

	*rank = 0;
	if (!name) {
		if (count > 1 && output_is_known(found[0]))
			ask_which("the tree has several panels", found, count);
		if (!count) {
			print_error(
				"no LVDS panel to replace: the tree has no panel on a host, and no LDB channel with display-timings");
			print_line(stderr,
				   "    fix: start from the vendor's tree or overlay for any LVDS panel");
		}

		return count ? found[0] : NULL;
	}

	node = dt_find(tree, name);
	if (!node)
		ask_which(arena_printf("--replace is '%s', which is no label or path of this tree",
				       name),
			  found, count);

	for (int i = 0; i < count; i++) {
		*rank = i;
		if (node == shown(found[i]) || node == found[i]->channel)
			return found[i];
	}

	*rank = count;
	output = output_at(query, node);
	if (!output)
		ask_which(arena_printf("--replace is '%s', which is no panel on a host", name),
			  found, count);

	return output;
}
