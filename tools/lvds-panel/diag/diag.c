// SPDX-License-Identifier: GPL-2.0-only
/* The list of diagnostics. */

#include "diag.h"

void diag_add(struct diag_list *list, enum diag_severity severity, const struct dt_node *node,
	      const char *advice, const char *format, ...)
{
	struct diag *diag = arena_alloc(sizeof(*diag));
	va_list args;

	va_start(args, format);
	*diag = (struct diag){ list->id, severity, node, arena_vprintf(format, args), advice };
	va_end(args);

	if (list->first)
		list->newest->next = diag;
	else
		list->first = diag;
	list->newest = diag;
}

void diag_advise(struct diag_list *list, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	list->newest->advice = arena_vprintf(format, args);
	va_end(args);
}

struct dt_edit *diag_edit(struct diag_list *list, const struct dt_node *node, const char *property,
			  const char *value)
{
	struct dt_edit **end = &list->newest->edits;

	while (*end)
		end = &(*end)->next;
	*end = arena_alloc(sizeof(**end));
	**end = (struct dt_edit){ node, property, value };

	return *end;
}

unsigned int diag_count_findings(const struct diag_list *list)
{
	unsigned int count = 0;

	diag_for_each(list, diag)
		count += diag->severity != DIAG_NOTE;

	return count;
}
