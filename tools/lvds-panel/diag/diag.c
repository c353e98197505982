// SPDX-License-Identifier: GPL-2.0-only
/* The list of diagnostics. */

#include "diag.h"

static struct diag *append(struct diag_list *list, enum diag_severity severity,
			   const struct dt_node *node, const char *text)
{
	struct diag *diag = arena_alloc(sizeof(*diag));

	diag->id = list->id;
	diag->severity = severity;
	diag->node = node;
	diag->panel = list->panel;
	diag->text = text;

	if (list->first)
		list->newest->next = diag;
	else
		list->first = diag;
	list->newest = diag;

	return diag;
}

void diag_add(struct diag_list *list, enum diag_severity severity, const struct dt_node *node,
	      const char *format, ...)
{
	va_list args;

	va_start(args, format);
	append(list, severity, node, arena_vprintf(format, args));
	va_end(args);
}

void diag_refuse(struct diag_list *list, const char *id, const struct dt_node *node,
		 const char *format, ...)
{
	va_list args;

	va_start(args, format);
	append(list, DIAG_FATAL, node, arena_vprintf(format, args))->id = id;
	va_end(args);
}

void diag_explain(struct diag_list *list, const char *format, ...)
{
	struct diag *diag = list->newest;
	const char *sentences;
	va_list args;

	va_start(args, format);
	sentences = arena_vprintf(format, args);
	va_end(args);

	if (diag->reason)
		diag->reason = arena_printf("%s %s", diag->reason, sentences);
	else
		diag->reason = sentences;
}

void diag_advise(struct diag_list *list, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	list->newest->advice = arena_vprintf(format, args);
	va_end(args);
}

void diag_example(struct diag_list *list, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	list->newest->example = arena_vprintf(format, args);
	va_end(args);
}

static bool has_one_of(const struct diag *diag, const char *const *ids)
{
	for (; diag->id && *ids; ids++)
		if (!strcmp(diag->id, *ids))
			return true;

	return false;
}

void diag_drop(struct diag_list *list, const char *const *ids)
{
	struct diag **link = &list->first;

	list->newest = NULL;
	while (*link) {
		if (has_one_of(*link, ids)) {
			*link = (*link)->next;
		} else {
			list->newest = *link;
			link = &list->newest->next;
		}
	}
}

unsigned int diag_count_findings(const struct diag_list *list)
{
	unsigned int count = 0;

	diag_for_each(list, diag)
		if (diag->severity != DIAG_NOTE)
			count++;

	return count;
}
