// SPDX-License-Identifier: GPL-2.0-only
/* Set up a board, and tell which of its devices Linux may use. */

#include "board.h"

struct board board_of(const struct hw_table *hw, const struct dt_tree *tree)
{
	struct board board = {
		.hw = hw,
		.tree = tree,
		.gpio_controllers = arena_alloc(tree->count * sizeof(*board.gpio_controllers)),
		.users = arena_alloc(sizeof(*board.users)),
	};

	/* Going backwards leaves the list in the tree's order. */
	for (int i = tree->count - 1; i >= 0; i--) {
		if (!dt_has(&tree->nodes[i], "#gpio-cells"))
			continue;

		board.first_gpio_controller = gpio_controller_new(&board, &tree->nodes[i],
								  board.first_gpio_controller);
		board.gpio_controllers[i] = board.first_gpio_controller;
	}

	return board;
}

const struct dt_node *node_reserved_by(const struct dt_node *node)
{
	while (node && !dt_string_matches(node, "status", "reserved fail fail-*"))
		node = node->parent;

	return node;
}
