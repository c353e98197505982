// SPDX-License-Identifier: GPL-2.0-only
/* Break a paragraph into lines for a terminal. */

#include "util.h"

#define TERMINAL_WIDTH 80

void strbuf_wrap(struct strbuf *buffer, int margin, const char *label, const char *text)
{
	text = quote_terminal(text);
	while (*text) {
		int length = wrapped_length(text, TERMINAL_WIDTH - margin);

		strbuf_printf(buffer, "%*s%.*s\n", margin, label, length, text);
		label = "";
		text += length;
		text += strspn(text, " ");
	}
}
