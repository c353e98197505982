// SPDX-License-Identifier: GPL-2.0-only
/* Make text from a tree, an argument or a file name safe for the place where it is printed. */

#include <ctype.h>

#include "util.h"

#define COMMENT_WIDTH 76

static bool is_control_character(u32 code)
{
	switch (code) {
	case 0x00 ... 0x1f: /* the C0 controls, such as newline and escape */
	case 0x7f ... 0x9f: /* delete, and the C1 controls */
	case 0x2028 ... 0x2029: /* the line and paragraph separators */
	case 0x061c: /* this and the next three change the writing direction */
	case 0x200e ... 0x200f:
	case 0x202a ... 0x202e:
	case 0x2066 ... 0x2069:
	case UNICODE_INVALID:
		return true;
	default:
		return false;
	}
}

const char *quote_terminal(const char *text)
{
	char *safe = arena_alloc(strlen(text) + 1);
	char *end = safe;

	while (*text) {
		const char *start = text;

		if (is_control_character(unicode_next(&text)))
			*end++ = '?';
		else
			end = mempcpy(end, start, text - start);
	}

	return safe;
}

static bool needs_shell_quotes(const char *text)
{
	for (const char *at = text; *at; at++)
		if (!isalnum((unsigned char)*at) && !strchr("+,-./:@_", *at))
			return true;

	return !*text;
}

const char *quote_shell(const char *text)
{
	struct strbuf word = {};

	if (!needs_shell_quotes(text))
		return text;

	for (; *text; text++) {
		if (*text == '\'')
			strbuf_printf(&word, "'\\''");
		else
			strbuf_append(&word, text, 1);
	}

	return arena_printf("'%s'", strbuf_text(&word));
}

const char *quote_json(const char *text)
{
	struct strbuf json = {};

	if (!text)
		return "null";

	while (*text) {
		const char *start = text;
		u32 code = unicode_next(&text);

		if (is_control_character(code))
			strbuf_printf(&json, "\\u%04x", code);
		else if (code == '"' || code == '\\')
			strbuf_printf(&json, "\\%c", code);
		else
			strbuf_append(&json, start, text - start);
	}

	return arena_printf("\"%s\"", strbuf_text(&json));
}

const char *quote_dts_comment(const char *text)
{
	char *rest = arena_printf("%s", quote_terminal(text));
	struct strbuf lines = {};

	/*
	 * An asterisk could end the comment, a backslash could join two lines in the preprocessor,
	 * and a brace would mislead the code that indents the source.
	 */
	for (char *at = rest; *at; at++)
		if (strchr("*\\{}", *at) || !isascii(*at))
			*at = '_';

	if (strlen(rest) <= COMMENT_WIDTH)
		return arena_printf("/* %s */", rest);

	while (*rest) {
		int length = wrapped_length(rest, COMMENT_WIDTH - 1);

		strbuf_printf(&lines, " * %.*s\n", length, rest);
		rest += length;
		rest += strspn(rest, " ");
	}

	return arena_printf("/*\n%s */", lines.text);
}
