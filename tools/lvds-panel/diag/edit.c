// SPDX-License-Identifier: GPL-2.0-only
/* Phandles in an edit, which advice spells as labels and an overlay perhaps as numbers. */

#include "diag.h"

/* Stands on both sides of the node's index. Quoted text cannot hold it. */
#define MARK "\001"

const char *edit_ref(const struct dt_node *node)
{
	return arena_printf(MARK "%d" MARK, (int)(node - node->tree->nodes));
}

const char *edit_phandle_args(const struct dt_phandle_args *entry)
{
	struct strbuf cells = {};

	for (u32 i = 0; i < entry->count; i++)
		strbuf_printf(&cells, " %u", entry->args[i]);

	return arena_printf("<%s%s>", entry->provider ? edit_ref(entry->provider) : "0",
			    strbuf_text(&cells));
}

const char *edit_expand(const struct dt_tree *tree, const char *text,
			const char *(*spell)(const struct dt_node *node, void *data), void *data)
{
	struct strbuf result = {};
	const char *mark;
	char *end;

	for (; (mark = strchr(text, *MARK)); text = end + 1)
		strbuf_printf(&result, "%.*s%s", (int)(mark - text), text,
			      spell(&tree->nodes[strtoul(mark + 1, &end, 10)], data));
	strbuf_printf(&result, "%s", text);

	return result.text;
}
