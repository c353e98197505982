// SPDX-License-Identifier: GPL-2.0-only
/* Make foreign text safe for where it goes. */

#include <ctype.h>

#include "util.h"

#define COMMENT_WIDTH 76
#define NOT_UTF8 0xfffd

/* Decodes one character of UTF-8, and moves past it. */
static u32 next_character(const char **text)
{
	static const u32 lowest[] = { 0, 0x80, 0x800, 0x10000 };
	u32 code = (unsigned char)*(*text)++;
	int more = (code >= 0xc0) + (code >= 0xe0) + (code >= 0xf0);

	if (code < 0x80)
		return code;
	if (!more || code >= 0xf8)
		return NOT_UTF8;

	code &= 0x3f >> more;
	for (int i = 0; i < more; i++) {
		if ((**text & 0xc0) != 0x80)
			return NOT_UTF8;
		code = code << 6 | (*(*text)++ & 0x3f);
	}

	return code < lowest[more] || code > 0x10ffff || code >> 11 == 0x1b ? NOT_UTF8 : code;
}

/* The C0 and C1 controls, the line separators, and all that turns the writing direction */
static bool steers(u32 code)
{
	return code < 0x20 || (code >= 0x7f && code < 0xa0) || code == 0x61c || code == 0x200e ||
	       code == 0x200f || (code >= 0x2028 && code <= 0x202e) ||
	       (code >= 0x2066 && code <= 0x2069) || code == NOT_UTF8;
}

const char *quote_terminal(const char *text)
{
	char *safe = arena_alloc(strlen(text) + 1), *end = safe;

	while (*text) {
		const char *start = text;

		if (steers(next_character(&text)))
			*end++ = '?';
		else
			end = mempcpy(end, start, text - start);
	}

	return safe;
}

const char *quote_shell(const char *text)
{
	struct strbuf word = {};
	bool plain = *text;

	for (; *text; text++) {
		plain &= isalnum((unsigned char)*text) || strchr("+,-./:@_", *text);
		strbuf_printf(&word, *text == '\'' ? "'\\'%c" : "%c", *text);
	}

	return plain ? word.text : arena_printf("'%s'", strbuf_text(&word));
}

/* NULL is null. */
const char *quote_json(const char *text)
{
	struct strbuf json = {};

	if (!text)
		return "null";

	while (*text) {
		const char *start = text;
		u32 code = next_character(&text);

		if (steers(code))
			strbuf_printf(&json, "\\u%04x", code);
		else
			strbuf_printf(&json, "%s%.*s", code == '"' || code == '\\' ? "\\" : "",
				      (int)(text - start), start);
	}

	return arena_printf("\"%s\"", strbuf_text(&json));
}

/* Broken into lines, with nothing that could end the comment or join two lines */
const char *quote_dts_comment(const char *text)
{
	char *line = arena_printf("%s", quote_terminal(text));
	struct strbuf lines = {};

	for (char *at = line; *at; at++)
		if (strchr("*\\{}", *at) || !isascii(*at))
			*at = '_';

	if (strlen(line) <= COMMENT_WIDTH)
		return arena_printf("/* %s */", line);

	while (*line) {
		size_t length = strnlen(line, COMMENT_WIDTH + 1);

		if (length > COMMENT_WIDTH) {
			const char *space = memrchr(line, ' ', COMMENT_WIDTH);

			length = space ? (size_t)(space - line) : strcspn(line, " ");
		}
		strbuf_printf(&lines, " * %.*s\n", (int)length, line);
		line += length + !!line[length];
	}

	return arena_printf("/*\n%s */", lines.text);
}
