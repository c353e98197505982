// SPDX-License-Identifier: GPL-2.0-only
/* Formatting, matching and comparing words. */

#include <fnmatch.h>

#include "util.h"

#define MAX_NAME 64

const char *format_mhz(u64 hz)
{
	return arena_printf("%.9g MHz", hz / 1e6);
}

const char *format_count(unsigned int count, const char *noun)
{
	return arena_printf("%u %s%s", count, noun, count == 1 ? "" : "s");
}

bool glob_matches(const char *text, const char *patterns)
{
	while (*patterns) {
		int length = strcspn(patterns, " ");
		char pattern[64];

		snprintf(pattern, sizeof(pattern), "%.*s", length, patterns);
		if (!fnmatch(pattern, text, FNM_CASEFOLD))
			return true;
		patterns += length + !!patterns[length];
	}

	return false;
}

/* Edit distance, ignoring case; two swapped neighbours count as one. */
unsigned int edit_distance(const char *a, const char *b)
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

/* An unquoted "AUO G185XW01 V0" arrives as three words. */
const char *join_words(char *const *words)
{
	struct strbuf text = {};

	for (; *words; words++)
		strbuf_join(&text, " ", *words);

	return strbuf_text(&text);
}

const char *label_to_name(const char *label)
{
	char *name = arena_printf("%s", label);

	for (char *at = name; (at = strchr(at, '_'));)
		*at = '-';

	return name;
}
