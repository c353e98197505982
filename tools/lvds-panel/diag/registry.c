// SPDX-License-Identifier: GPL-2.0-only
/* The list of all checks, sorted so that the order of linking does not matter. */

#include "registry.h"

static struct check *checks;

static bool runs_before(const struct check *a, const struct check *b)
{
	if (a->stage != b->stage)
		return a->stage < b->stage;
	if (strcmp(a->file, b->file))
		return strcmp(a->file, b->file) < 0;

	return a->line < b->line;
}

void check_register(struct check *check)
{
	struct check **link = &checks;

	while (*link && runs_before(*link, check))
		link = &(*link)->next;

	check->next = *link;
	*link = check;
}

const struct check *check_first(void)
{
	return checks;
}
