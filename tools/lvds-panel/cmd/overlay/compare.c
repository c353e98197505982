// SPDX-License-Identifier: GPL-2.0-only
/* Compare the diagnostics of two trees, whose nodes have only their paths in common. */

#include "overlay.h"

static const char *key_of(const struct diag *diag)
{
	return arena_printf("%s %s %s", diag->id, dt_path(diag->node), diag->text);
}

static int compare_keys(const void *a, const void *b)
{
	return strcmp(*(const char *const *)a, *(const char *const *)b);
}

struct finding_set finding_set_of(const struct diag_list *list)
{
	struct finding_set set = {};

	set.keys = arena_alloc((diag_count_findings(list) + 1) * sizeof(*set.keys));
	diag_for_each(list, diag)
		if (diag->severity != DIAG_NOTE)
			set.keys[set.count++] = key_of(diag);
	qsort(set.keys, set.count, sizeof(*set.keys), compare_keys);

	return set;
}

bool finding_set_has(const struct finding_set *set, const struct diag *diag)
{
	const char *key = key_of(diag);

	return bsearch(&key, set->keys, set->count, sizeof(*set->keys), compare_keys);
}
