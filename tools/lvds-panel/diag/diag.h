/* SPDX-License-Identifier: GPL-2.0-only */
/* What the tool has to say of a tree. check prints it, and overlay acts on its edits. */

#ifndef LVDS_PANEL_DIAG_H
#define LVDS_PANEL_DIAG_H

#include "dt/dt.h"

/* Users read the first as a note, and the others as findings. */
enum diag_severity {
	DIAG_NOTE,
	/* A change to the tree cures it. */
	DIAG_FIXABLE,
	/* The user must decide or rewire something, so no overlay is written. */
	DIAG_FATAL,
};

/* Sets a property to source text, or to nothing if @value is NULL. */
struct dt_edit {
	const struct dt_node *node;
	/* NULL if @value is whole nodes */
	const char *property;
	/* Names a node by edit_ref(), which each printer spells in its own way */
	const char *value;
	/* Then @value, if any, is what does as well in an overlay, which cannot delete. */
	bool removes;
	/* What a bare number in @value stands for */
	const char *meaning;
	struct dt_edit *next;
};

/* Lines of a GPIO controller, in a row */
struct pad_range {
	const struct dt_node *controller;
	u32 first, count;
};

struct diag {
	const char *id;
	enum diag_severity severity;
	const struct dt_node *node;
	const char *text;
	/* In place of edits, or besides them */
	const char *advice;
	struct dt_edit *edits;
	/* The pads that those edits mux */
	struct pad_range pads;
	struct diag *next;
};

struct diag_list {
	struct diag *first, *newest;
	/* Of the check that is running */
	const char *id;
};

#define diag_for_each(list, each) for (struct diag *each = (list)->first; each; each = each->next)

/* diag.c */
__printf(5, 6) void diag_add(struct diag_list *list, enum diag_severity severity,
			     const struct dt_node *node, const char *advice, const char *format,
			     ...);
#define diag_note(list, node, ...) diag_add(list, DIAG_NOTE, node, NULL, __VA_ARGS__)
#define diag_fixable(list, node, ...) diag_add(list, DIAG_FIXABLE, node, NULL, __VA_ARGS__)
#define diag_fatal(list, node, advice, ...) diag_add(list, DIAG_FATAL, node, advice, __VA_ARGS__)
/* These two add to the newest diagnostic. */
__printf(2, 3) void diag_advise(struct diag_list *list, const char *format, ...);
struct dt_edit *diag_edit(struct diag_list *list, const struct dt_node *node, const char *property,
			  const char *value);
unsigned int diag_count_findings(const struct diag_list *list);

/* edit.c */
const char *edit_ref(const struct dt_node *node);
const char *edit_phandle_args(const struct dt_phandle_args *entry);
/* Puts what @spell says in the place of each edit_ref(). */
const char *edit_expand(const struct dt_tree *tree, const char *text,
			const char *(*spell)(const struct dt_node *node, void *data), void *data);

/* print.c */
/* The edits and the advice in words. Names the node of each edit, unless it is @understood. */
const char *diag_fix(const struct diag *diag, const struct dt_node *understood);
void diag_print(FILE *stream, const struct diag *diag);
/* The members of its object */
const char *diag_json(const struct diag *diag);
/* On standard error; returns whether there were any. */
bool diag_print_fatal(const struct diag_list *list);

#endif
