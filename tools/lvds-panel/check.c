// SPDX-License-Identifier: GPL-2.0-only
/* The check command: find the panels of a tree, and put each through every check. */

#include "check.h"

static const struct monitor_lvds_desc *match(const struct node *node)
{
	for_each_panel(id)
		if (is_compatible(node, id->compatible))
			return id->data;

	return NULL;
}

static void check_spelling(const struct node *node)
{
	const char *compatible = string(node, "compatible");
	const struct of_device_id *meant = panel_resembling(compatible);

	if (meant && !disabled_by(node)) {
		cause(node, "compatible \"%s\" is not one of this driver's, but is close",
		      compatible);
		fix("if that is the panel, write \"%s\"", meant->compatible);
	}
}

/* A module is loaded by its exact alias, though the kernel matches in any case. */
static void check_letter_case(const struct node *node)
{
	const char *compatible = string(node, "compatible");

	for_each_panel(id)
		if (!strcasecmp(compatible, id->compatible) && strcmp(compatible, id->compatible))
			check_spelling(node);
}

enum status check_tree(const char *path)
{
	const struct node *disabled = NULL;
	unsigned int panels = 0;
	struct tree tree;

	open_tree(&tree, path);

	for_each_node(&tree, node) {
		struct panel panel = { .node = node };

		if (!has(node, "compatible"))
			continue;

		panel.desc = match(node);
		if (!panel.desc) {
			check_spelling(node);
		} else if (disabled_by(node)) {
			disabled = node;
		} else {
			panels++;
			check_letter_case(node);
			check_node(&panel);
			check_power(&panel);
			check_backlight(&panel);
			check_links(&panel);
		}
	}

	if (panels) {
		check_unlinked_backlights(&tree);
	} else if (disabled) {
		expect_enabled(disabled, "the panel", disabled);
	} else if (!findings) {
		cause(tree.nodes, "no supported panel in this tree");
		fix("add a panel node or apply an overlay; 'lvds-panel list' has the compatibles");
	}

	printf("%u panel%s checked, %u finding%s\n", panels, panels == 1 ? "" : "s",
	       findings, findings == 1 ? "" : "s");
	close_tree(&tree);

	return findings ? STATUS_FINDING : STATUS_FINE;
}
