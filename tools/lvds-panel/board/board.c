// SPDX-License-Identifier: GPL-2.0-only
/* Which nodes will probe. */

#include "board.h"

struct board board_of(const struct hw_table *hw, const struct dt_tree *tree)
{
	return (struct board){ hw, tree, arena_alloc(tree->count * sizeof(enum node_status)) };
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
