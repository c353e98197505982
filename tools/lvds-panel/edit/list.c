// SPDX-License-Identifier: GPL-2.0-only
/* Work with the edits of several diagnostics as one list. */

#include <ctype.h>

#include "diag/diag.h"
#include "edit.h"

/* Turns a summary into a sentence. A first word such as "fsl,dual-channel" keeps its case. */
static const char *as_sentence(const char *summary)
{
	char *text = arena_printf("%s.", summary);

	if (strspn(text, "abcdefghijklmnopqrstuvwxyz'") == strcspn(text, " "))
		*text = toupper((unsigned char)*text);

	return text;
}

const struct dt_edit *edits_find(const struct dt_edit *edits, const struct dt_node *node,
				 const char *property)
{
	edit_for_each(edits, edit)
		if (edit->node == node && edit->property && !strcmp(edit->property, property))
			return edit;

	return NULL;
}

static void drop_overridden(struct dt_edit **link)
{
	while (*link) {
		struct dt_edit *edit = *link;

		if (edit->property && edits_find(edit->next, edit->node, edit->property))
			*link = edit->next;
		else
			link = &edit->next;
	}
}

struct dt_edit *edits_collect(const struct diag_list *diags)
{
	struct dt_edit *first = NULL;
	struct dt_edit **end = &first;

	diag_for_each(diags, diag) {
		if (diag->severity != DIAG_FIXABLE)
			continue;

		edit_for_each(diag->edits, edit) {
			struct dt_edit *copy = arena_alloc(sizeof(*copy));

			*copy = *edit;
			copy->next = NULL;
			if (edit == diag->edits && !edit->meaning && *diag->text)
				copy->meaning = as_sentence(diag->text);

			*end = copy;
			end = &copy->next;
		}
	}
	drop_overridden(&first);

	return first;
}

void edits_visit_items(const struct dt_edit *edits,
		       void (*visit)(struct value_item *item, void *context), void *context)
{
	edit_for_each(edits, edit) {
		if (edit->kind == EDIT_ADD_NODE)
			edits_visit_items(edit_node_contents(edit->child), visit, context);
		if (edit->kind != EDIT_SET_PROPERTY)
			continue;

		for (struct value_item *item = edit->data->first; item; item = item->next)
			visit(item, context);
	}
}
