// SPDX-License-Identifier: GPL-2.0-only
/* Print lines and errors, in which no text from the input can control the terminal. */

#include "cmd.h"

/* The columns at which the reason starts, and the advice after its label */
#define REASON_MARGIN 4
#define ADVICE_MARGIN 9

void print_line(FILE *stream, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	fprintf(stream, "%s\n", quote_terminal(arena_vprintf(format, args)));
	va_end(args);
}

void report_error(const struct error *error)
{
	const char *rest = error->advice;
	const char *label = "fix: ";
	struct strbuf details = {};

	if (error->reason)
		strbuf_wrap(&details, REASON_MARGIN, "", error->reason);

	while (rest && *rest) {
		const char *line = arena_copy(rest, strcspn(rest, "\n"));

		if (*line == ' ')
			strbuf_printf(&details, "%*s%s\n", ADVICE_MARGIN, "", quote_terminal(line));
		else
			strbuf_wrap(&details, ADVICE_MARGIN, label, line);

		label = "";
		rest += strlen(line);
		rest += strspn(rest, "\n");
	}

	print_line(stderr, "lvds-panel: %s [%s]", error->message, error->id);
	fputs(strbuf_text(&details), stderr);
}

void exit_with_error(const struct error *error)
{
	report_error(error);
	exit(STATUS_BAD_INPUT);
}

void fail(const char *id, const char *advice, const char *format, ...)
{
	struct error error = { .id = id, .advice = advice };
	va_list args;

	va_start(args, format);
	error.message = arena_vprintf(format, args);
	va_end(args);

	exit_with_error(&error);
}
