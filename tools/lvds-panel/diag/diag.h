/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Diagnostics: what the tool has to say about a device tree. They are collected in a list, and
 * the commands print them in this form:
 *
 *	&reg_lcd: finding: the panel's supply is always on [vcc-switch]
 *	    The driver cannot switch VCC, so it cannot keep the power sequence.
 *	    fix: Give the panel a switch of its own.
 *
 * diag_note(), diag_fixable(), diag_error() or diag_refuse() starts a diagnostic with its summary.
 * diag_explain(), diag_advise(), diag_example() and the functions of edit.h then add to it.
 */

#ifndef LVDS_PANEL_DIAG_H
#define LVDS_PANEL_DIAG_H

#include "edit/edit.h"

/**
 * enum diag_severity - how much a diagnostic weighs
 * @DIAG_NOTE: Something may be wrong, or was not checked. The exit status stays 0.
 * @DIAG_FIXABLE: A finding that a change to the tree fixes.
 * @DIAG_FATAL: A finding for which the user must decide or rewire something. The overlay command
 *	writes no overlay.
 */
enum diag_severity {
	DIAG_NOTE,
	DIAG_FIXABLE,
	DIAG_FATAL,
};

/**
 * struct diag - one diagnostic
 * @id: The name of the check or refusal, as --ignore and --json use it.
 * @severity: Whether it is a note or a finding.
 * @node: The node that it is about.
 * @panel: The panel that was being checked, or NULL if it is about the whole tree.
 * @other: The other device, if it is about a pin that two devices have, or else NULL.
 * @text: The summary: about 60 characters at most, in lower case and with no full stop.
 * @reason: Why it matters, in whole sentences, or NULL.
 * @edits: The changes to the tree that fix it, or NULL.
 * @advice: What to do instead of @edits or besides them, in whole sentences, or NULL.
 * @example: Source or commands that follow @advice and are never wrapped, or NULL.
 * @next: The next diagnostic of the list.
 */
struct diag {
	const char *id;
	enum diag_severity severity;
	const struct dt_node *node;
	const struct dt_node *panel;
	const struct dt_node *other;
	const char *text;
	const char *reason;
	struct dt_edit *edits;
	const char *advice;
	const char *example;
	struct diag *next;
};

/**
 * struct diag_list - diagnostics in the order in which they were added; it starts as all zero
 * @first: The oldest diagnostic.
 * @newest: The diagnostic that diag_explain() and its like add to.
 * @id: The id that new diagnostics get, which is that of the running check.
 * @panel: The panel that new diagnostics get.
 */
struct diag_list {
	struct diag *first, *newest;
	const char *id;
	const struct dt_node *panel;
};

#define diag_for_each(list, each) for (struct diag *each = (list)->first; each; each = each->next)

/* diag.c */
__printf(4, 5) void diag_add(struct diag_list *list, enum diag_severity severity,
			     const struct dt_node *node, const char *format, ...);
#define diag_note(list, node, ...) diag_add(list, DIAG_NOTE, node, __VA_ARGS__)
#define diag_fixable(list, node, ...) diag_add(list, DIAG_FIXABLE, node, __VA_ARGS__)
#define diag_error(list, node, ...) diag_add(list, DIAG_FATAL, node, __VA_ARGS__)
/* Like diag_error(), for a command's refusal, which comes from no check and so names its id. */
__printf(4, 5) void diag_refuse(struct diag_list *list, const char *id, const struct dt_node *node,
				const char *format, ...);

/* Appends sentences to the reason of the newest diagnostic. */
__printf(2, 3) void diag_explain(struct diag_list *list, const char *format, ...);
/* Sets the advice of the newest diagnostic. */
__printf(2, 3) void diag_advise(struct diag_list *list, const char *format, ...);
/* Sets its example. Lines are separated by '\n', and are indented by their braces when shown. */
__printf(2, 3) void diag_example(struct diag_list *list, const char *format, ...);

/* Removes the diagnostics that have one of @ids, which ends with NULL. */
void diag_drop(struct diag_list *list, const char *const *ids);
unsigned int diag_count_findings(const struct diag_list *list);

/* format.c */
/* Returns the name of @node for a message: "&label" if it has a label, and else its path. */
const char *diag_name(const struct dt_node *node);
/* Returns @clause as a sentence, with a capital letter and a full stop. */
const char *diag_sentence(const char *clause);
/*
 * Returns the diagnostic as lines that are safe for a terminal, each ending in '\n'. The first
 * calls it a note, or else @finding_word.
 */
const char *diag_format(const struct diag *diag, const char *finding_word);
/* Returns the members of the diagnostic's JSON object. */
const char *diag_json(const struct diag *diag);

#endif
