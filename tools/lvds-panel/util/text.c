// SPDX-License-Identifier: GPL-2.0-only
/* Format, match and compare words. */

#include <ctype.h>
#include <fnmatch.h>

#include "util.h"

/* edit_distance() treats longer names as different from every other. */
#define MAX_NAME 64
#define MAX_PATTERN 255

const char *format_mhz(u64 hz)
{
	return arena_printf("%.9g MHz", hz / 1e6);
}

const char *format_count(unsigned int count, const char *noun)
{
	return arena_printf("%u %s%s", count, noun, count == 1 ? "" : "s");
}

const char *label_to_name(const char *label)
{
	char *name = arena_copy(label, strlen(label));

	for (char *at = name; *at; at++)
		if (*at == '_')
			*at = '-';

	return name;
}

const char *join_words(char *const *words)
{
	struct strbuf text = {};

	for (; *words; words++)
		strbuf_join(&text, " ", *words);

	return strbuf_text(&text);
}

int wrapped_length(const char *text, size_t width)
{
	const char *space;

	if (strnlen(text, width + 1) <= width)
		return strlen(text);

	space = memrchr(text, ' ', width + 1);
	if (space)
		return space - text;

	return strcspn(text, " ");
}

static bool same_letter(char a, char b)
{
	return tolower((unsigned char)a) == tolower((unsigned char)b);
}

static bool is_glob_special(char c)
{
	return c == '*' || c == '?' || c == '[' || c == '\\';
}

/*
 * The tool matches each node of a tree against many patterns, and nearly all of them differ in
 * the first few letters. Compare those letters directly, because fnmatch() is far slower.
 */
static bool matches_pattern(const char *text, const char *pattern, const char *end)
{
	char rest[MAX_PATTERN + 1];
	size_t length;

	for (; pattern < end && !is_glob_special(*pattern); pattern++, text++)
		if (!same_letter(*pattern, *text))
			return false;

	if (pattern == end)
		return !*text;

	length = min(end - pattern, MAX_PATTERN);
	memcpy(rest, pattern, length);
	rest[length] = '\0';

	return !fnmatch(rest, text, FNM_CASEFOLD);
}

bool glob_matches(const char *text, const char *patterns)
{
	while (*patterns) {
		const char *end = strchrnul(patterns, ' ');

		if (matches_pattern(text, patterns, end))
			return true;
		if (!*end)
			break;

		patterns = end + 1;
	}

	return false;
}

unsigned int edit_distance(const char *a, const char *b)
{
	/* cost[i][j] is the distance from the first i characters of @a to the first j of @b. */
	unsigned char cost[MAX_NAME][MAX_NAME];
	size_t rows = strlen(a);
	size_t columns = strlen(b);

	if (rows >= MAX_NAME || columns >= MAX_NAME)
		return MAX_NAME;

	for (size_t i = 0; i <= rows; i++)
		cost[i][0] = i;
	for (size_t j = 0; j <= columns; j++)
		cost[0][j] = j;

	for (size_t i = 1; i <= rows; i++) {
		for (size_t j = 1; j <= columns; j++) {
			bool swapped = i > 1 && j > 1 && same_letter(a[i - 1], b[j - 2]) &&
				       same_letter(a[i - 2], b[j - 1]);
			int best = cost[i - 1][j - 1];

			if (!same_letter(a[i - 1], b[j - 1]))
				best++;

			best = min(best, cost[i - 1][j] + 1);
			best = min(best, cost[i][j - 1] + 1);
			if (swapped)
				best = min(best, cost[i - 2][j - 2] + 1);

			cost[i][j] = best;
		}
	}

	return cost[rows][columns];
}
