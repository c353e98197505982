// SPDX-License-Identifier: GPL-2.0-only
/* Decode UTF-8 whatever the locale is, since an embedded system often has none. */

#include "util.h"

#define LAST_CODE 0x10ffff
#define FIRST_SURROGATE 0xd800
#define LAST_SURROGATE 0xdfff

/* Returns the number of bytes that follow this first byte, or 0 if it can start no character. */
static int continuation_bytes(u32 first)
{
	if ((first & 0xe0) == 0xc0)
		return 1;
	if ((first & 0xf0) == 0xe0)
		return 2;
	if ((first & 0xf8) == 0xf0)
		return 3;

	return 0;
}

u32 unicode_next(const char **text)
{
	/* A character that would have fitted into fewer bytes is invalid. */
	static const u32 lowest_code[] = { 0, 0x80, 0x800, 0x10000 };
	u32 code = (unsigned char)*(*text)++;
	int count;

	if (code < 0x80)
		return code;

	count = continuation_bytes(code);
	if (!count)
		return UNICODE_INVALID;

	code &= 0x3f >> count;
	for (int i = 0; i < count; i++) {
		if ((**text & 0xc0) != 0x80)
			return UNICODE_INVALID;

		code = code << 6 | (**text & 0x3f);
		(*text)++;
	}

	if (code < lowest_code[count] || code > LAST_CODE)
		return UNICODE_INVALID;
	if (code >= FIRST_SURROGATE && code <= LAST_SURROGATE)
		return UNICODE_INVALID;

	return code;
}

/* Returns the ASCII text for a typographic character, or NULL if @code is not one. */
static const char *ascii_for(u32 code)
{
	switch (code) {
	case 0x00a0: /* no-break space */
	case 0x2000 ... 0x200a: /* spaces of various widths */
	case 0x202f: /* narrow no-break space */
	case 0x3000: /* ideographic space */
		return " ";
	case 0x00ad: /* soft hyphen, which some PDFs have for every hyphen */
	case 0x2010 ... 0x2015: /* hyphens, en dash and em dash */
	case 0x2212: /* minus sign */
	case 0xff0d: /* full-width hyphen */
		return "-";
	case 0x200b: /* zero-width space */
	case 0x2060: /* word joiner */
	case 0xfeff: /* zero-width no-break space */
		return "";
	default:
		return NULL;
	}
}

const char *plain_ascii(const char *text)
{
	struct strbuf plain = {};

	while (*text) {
		const char *start = text;
		const char *replacement = ascii_for(unicode_next(&text));

		if (replacement)
			strbuf_append(&plain, replacement, strlen(replacement));
		else
			strbuf_append(&plain, start, text - start);
	}

	return strbuf_text(&plain);
}
