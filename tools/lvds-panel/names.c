// SPDX-License-Identifier: GPL-2.0-only
/* Panel names as people type them. */

#include <ctype.h>

#include "lvds-panel.h"

#define MAX_NAME 64

/* Whether @name is the first @length characters of @model, ignoring case and separators */
static bool spells(const char *name, const char *model, size_t length)
{
	const char *end = model + length;

	for (;; name++, model++) {
		name += strspn(name, "-_ ");
		while (model < end && !isalnum((unsigned char)*model))
			model++;
		if (model == end)
			return !*name;
		if (tolower((unsigned char)*name) != tolower((unsigned char)*model))
			return false;
	}
}

static bool names_model(const char *name, const struct of_device_id *id)
{
	const char *model = ((const struct monitor_lvds_desc *)id->data)->model;

	return spells(name, model, strlen(model)) || spells(name, model, strcspn(model, "- "));
}

const struct of_device_id *panel_by_name(const char *name)
{
	for_each_panel(id) {
		size_t vendor = strcspn(id->compatible, ",") + 1;

		if (names_model(strncasecmp(name, id->compatible, vendor) ? name : name + vendor,
				id))
			return id;
	}

	warnx("unknown panel '%s'; the known ones are:", name);
	for_each_panel(id)
		fprintf(stderr, "  %-13s %s\n",
			((const struct monitor_lvds_desc *)id->data)->model, id->compatible);
	exit(STATUS_BAD_INPUT);
}

/* Edit distance, ignoring case; two swapped neighbours count as one. */
unsigned int typos(const char *a, const char *b)
{
	size_t rows = strlen(a), columns = strlen(b);
	unsigned char cost[MAX_NAME][MAX_NAME];

	if (rows >= MAX_NAME || columns >= MAX_NAME)
		return MAX_NAME;

	for (size_t i = 0; i <= rows; i++) {
		for (size_t j = 0; j <= columns; j++) {
			int best = i + j;

			if (i && j) {
				best = cost[i - 1][j - 1] + !!strncasecmp(a + i - 1, b + j - 1, 1);
				best = min(best, min(cost[i - 1][j], cost[i][j - 1]) + 1);
			}
			if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
				best = min(best, cost[i - 2][j - 2] + 1);
			cost[i][j] = best;
		}
	}

	return cost[rows][columns];
}

/* The panel that a compatible, which is not one of ours, was probably meant to name */
const struct of_device_id *panel_resembling(const char *compatible)
{
	const char *comma = strchr(compatible, ',');

	for_each_panel(id) {
		const char *inches = strpbrk(id->compatible, "0123456789");
		unsigned int distance;

		if (names_model(comma ? comma + 1 : compatible, id))
			return id;

		if (labs((long)strlen(compatible) - (long)strlen(id->compatible)) > 2)
			continue;

		/* Two changes in the size's digits name a sibling panel, not a slip. */
		distance = typos(compatible, id->compatible);
		if (distance <= 1 ||
		    (distance == 2 && inches && memmem(compatible, strlen(compatible), inches, 3)))
			return id;
	}

	return NULL;
}
