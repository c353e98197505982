// SPDX-License-Identifier: GPL-2.0-only
/* Choose the LVDS output for a new panel. */

#include "output.h"

#define MAX_CANDIDATES 16

/* The kinds of output, with the one that the user most likely means first. */
enum likelihood {
	OLD_PANEL,
	OLD_PANEL_PARTLY_DISABLED,
	OLD_PANEL_DISABLED,
	OLD_PANEL_WITHOUT_RULES,
	UNUSED_AND_ENABLED,
	UNUSED,
	VENDOR_BINDING,
	UNUSED_WITH_CONFLICT,
	FEEDS_SOMETHING_ELSE,
	UNUSED_WITHOUT_PORTS,
	UNKNOWN_DEVICE,
	UNKNOWN_DEVICE_PARTLY_DISABLED,
	UNKNOWN_DEVICE_DISABLED,
};

/**
 * struct candidates - the likeliest outputs of a tree
 * @of_panel: For each node, the output that drives it as a panel, or NULL.
 * @list: The outputs that share the best likelihood.
 * @count: The number of outputs in @list.
 * @likelihood: That likelihood.
 */
struct candidates {
	const struct lvds_output **of_panel;
	const struct lvds_output *list[MAX_CANDIDATES];
	unsigned int count;
	enum likelihood likelihood;
};

/* Returns the node by which the user knows the output. */
static const struct dt_node *shown_node(const struct lvds_output *output)
{
	return output->panel ? output->panel : output->channel;
}

static enum likelihood likelihood_of_unused(const struct lvds_output *output)
{
	if (output->type->is_vendor_binding)
		return VENDOR_BINDING;
	if (output_consumer(output))
		return FEEDS_SOMETHING_ELSE;
	if (!dt_child(dt_ports(output->channel), "port") && output->type->input != INPUT_NONE)
		return UNUSED_WITHOUT_PORTS;
	if (output_conflict(output))
		return UNUSED_WITH_CONFLICT;

	return dt_disabled_by(output->channel) ? UNUSED : UNUSED_AND_ENABLED;
}

static enum likelihood likelihood_of(const struct lvds_output *output)
{
	bool panel_is_disabled = dt_disabled_by(shown_node(output));
	bool channel_is_disabled = dt_disabled_by(output->channel);
	bool is_known = output_is_known(output);

	if (is_known && output_is_unused(output))
		return likelihood_of_unused(output);
	if (!output->type->max_links)
		return OLD_PANEL_WITHOUT_RULES;

	if (panel_is_disabled && channel_is_disabled)
		return is_known ? OLD_PANEL_DISABLED : UNKNOWN_DEVICE_DISABLED;
	if (panel_is_disabled || channel_is_disabled)
		return is_known ? OLD_PANEL_PARTLY_DISABLED : UNKNOWN_DEVICE_PARTLY_DISABLED;
	if (is_known)
		return OLD_PANEL;

	if (dt_is_compatible(output->transmitter, "*lvds* *ldb*"))
		return OLD_PANEL_WITHOUT_RULES;

	return UNKNOWN_DEVICE;
}

static bool is_part_of_graph(const struct dt_node *node)
{
	return dt_is_named(node, "port") || dt_is_named(node, "ports") ||
	       dt_is_named(node, "endpoint");
}

static struct candidates find_candidates(const struct output_query *query,
					 const struct dt_tree *tree)
{
	struct candidates found = { .of_panel = output_of_each_panel(query, tree) };

	dt_for_each_node(tree, node) {
		const struct lvds_output *output = found.of_panel[node - tree->nodes];
		enum likelihood likelihood;

		if (!output && !is_part_of_graph(node))
			output = output_unused_at(query, node);
		if (!output)
			continue;

		likelihood = likelihood_of(output);
		if (!found.count || likelihood < found.likelihood) {
			found.likelihood = likelihood;
			found.count = 0;
		}
		if (likelihood == found.likelihood && found.count < MAX_CANDIDATES)
			found.list[found.count++] = output;
	}

	return found;
}

/* Adds the list of the candidates to an error. Returns no output, for the caller to return. */
static struct output_choice ask_which(struct error *error, const struct candidates *found)
{
	struct strbuf list = {};

	for (unsigned int i = 0; i < found->count; i++)
		strbuf_printf(&list, "\n  %s  on the %s",
			      quote_terminal(dt_path(shown_node(found->list[i]))),
			      found->list[i]->type->name);
	if (found->count)
		error_advise(error, "Give --replace one of these:%s", list.text);

	return (struct output_choice){};
}

static void refuse_no_output(struct diag_list *diags, const struct dt_tree *tree)
{
	diag_refuse(diags, "no-output", tree->nodes, "the tree has no LVDS output");
	diag_explain(diags,
		     "It has no LVDS panel to replace, and no unused LVDS transmitter that the tool knows.");
	diag_advise(diags,
		    "Describe the board's LVDS bridge or encoder first. Documentation/hosts.rst lists the known ones.");
}

/* Among unused channels of one kind of transmitter, the first is the one that most boards wire. */
static struct output_choice choose_likeliest(struct diag_list *diags,
					     const struct candidates *found, struct error *error)
{
	const struct output_choice first = { .output = found->list[0] };

	if (found->count > 1 && found->likelihood < OLD_PANEL_WITHOUT_RULES) {
		error_set(error, "several-outputs", "the tree has several panels");
		return ask_which(error, found);
	}
	if (found->likelihood != UNUSED && found->likelihood != UNUSED_AND_ENABLED)
		return first;

	for (unsigned int i = 1; i < found->count; i++) {
		const struct lvds_output *other = found->list[i];

		if (other->type != first.output->type) {
			error_set(error, "several-outputs",
				  "the tree has several unused LVDS outputs");
			return ask_which(error, found);
		}

		diags->id = "several-outputs";
		diag_note(diags, other->channel, "this LVDS output is unused too");
		diag_advise(diags, "To use it instead, add --replace %s.",
			    quote_shell(dt_path(other->channel)));
	}

	return first;
}

/* A DSI panel can give way to an unused LVDS output that needs its DSI host's PHY. */
static const struct lvds_output *output_in_place_of(const struct output_query *query,
						    const struct dt_node *panel)
{
	if (!panel->parent)
		return NULL;

	dt_for_each_node(panel->tree, node) {
		const struct lvds_output *output;

		if (!dt_has(node, "compatible"))
			continue;

		output = output_unused_at(query, node);
		if (output && output_conflict(output) == panel->parent && !output_consumer(output))
			return output_parse(query, node, NULL, panel);
	}

	return NULL;
}

static struct output_choice choose_named(const struct output_query *query,
					 const struct dt_tree *tree, const char *name,
					 const struct candidates *found, struct error *error)
{
	const struct dt_node *node = dt_find(tree, name);
	const struct lvds_output *output;

	if (!node) {
		error_set(error, "replace", "--replace is '%s', which is no label or path", name);
		return ask_which(error, found);
	}

	for (unsigned int rank = 0; rank < found->count; rank++)
		if (node == shown_node(found->list[rank]) || node == found->list[rank]->channel)
			return (struct output_choice){ found->list[rank], rank };

	output = output_in_place_of(query, node);
	if (!output)
		output = found->of_panel[node - tree->nodes];
	if (!output)
		output = output_unused_at(query, node);
	if (!output) {
		error_set(error, "replace", "--replace is '%s', which is no panel or LVDS output",
			  name);
		return ask_which(error, found);
	}

	/* Another port of the first candidate's channel is still the same output. */
	if (found->count && output->channel == found->list[0]->channel)
		return (struct output_choice){ output, 0 };

	return (struct output_choice){ output, found->count };
}

/* Returns true, after adding the refusal, if an output without a panel cannot take a new one. */
static bool refuse_unused(struct diag_list *diags, const struct lvds_output *output)
{
	const struct dt_node *consumer = output_consumer(output);

	if (output->type->is_vendor_binding) {
		output_report_unsupported(diags, output);
		return true;
	}
	if (!consumer)
		return false;

	diag_refuse(diags, "output-in-use", output->channel, "this output is in use");
	if (consumer == output->channel)
		diag_explain(diags, "It feeds a display that its own node describes.");
	else
		diag_explain(diags, "It feeds %s.", diag_name(consumer));
	output_advise_disabling(diags, consumer);

	return true;
}

struct output_choice output_choose(struct diag_list *diags, const struct output_query *query,
				   const struct dt_tree *tree, const char *name,
				   struct error *error)
{
	struct candidates found = find_candidates(query, tree);
	struct output_choice choice = {};

	if (name)
		choice = choose_named(query, tree, name, &found, error);
	else if (found.count)
		choice = choose_likeliest(diags, &found, error);
	else
		refuse_no_output(diags, tree);

	if (choice.output && output_is_unused(choice.output) && refuse_unused(diags, choice.output))
		choice.output = NULL;

	return choice;
}
