// SPDX-License-Identifier: GPL-2.0-only
/* Lines for the user. Whatever they hold can neither start a line nor steer a terminal. */

#include <err.h>
#include <errno.h>

#include "util.h"

/* The column at which the text after "    fix: " starts */
#define ADVICE_MARGIN 9

void print_line(FILE *stream, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	fprintf(stream, "%s\n", quote_terminal(arena_vprintf(format, args)));
	va_end(args);
}

void print_error(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	warnx("%s", quote_terminal(arena_vprintf(format, args)));
	va_end(args);
}

void bad_input(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	errx(STATUS_BAD_INPUT, "%s", quote_terminal(arena_vprintf(format, args)));
}

void bad_input_errno(const char *format, ...)
{
	const char *reason = strerror(errno);
	va_list args;

	va_start(args, format);
	bad_input("%s: %s", arena_vprintf(format, args), reason);
}

void report_error(const struct error *error)
{
	const char *rest = error->advice;
	const char *label = "fix: ";
	struct strbuf advice = {};

	while (rest && *rest) {
		const char *line = arena_copy(rest, strcspn(rest, "\n"));

		if (*line == ' ')
			strbuf_printf(&advice, "%*s%s\n", ADVICE_MARGIN, "", quote_terminal(line));
		else
			strbuf_wrap(&advice, ADVICE_MARGIN, label, line);

		label = "";
		rest += strlen(line);
		rest += strspn(rest, "\n");
	}

	print_error("%s [%s]", error->message, error->id);
	fputs(strbuf_text(&advice), stderr);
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
