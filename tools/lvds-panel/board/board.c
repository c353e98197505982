// SPDX-License-Identifier: GPL-2.0-only
/* Which nodes will probe. */

#include "board.h"

struct board board_of(const struct hw_table *hw, const struct dt_tree *tree)
{
	struct board board = { hw, tree };

	board.status = arena_alloc(tree->count * sizeof(*board.status));
	board.gpio_type = arena_alloc(tree->count * sizeof(*board.gpio_type));

	return board;
}

bool board_enables(const struct board *board, const struct dt_node *node)
{
	for (; node; node = node->parent) {
		enum node_status status = board->status[node - board->tree->nodes];

		if (status == STATUS_DISABLED ||
		    (status == STATUS_AS_IS && dt_disabled_by(node) == node))
			return false;
	}

	return true;
}
