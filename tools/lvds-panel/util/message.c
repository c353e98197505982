// SPDX-License-Identifier: GPL-2.0-only
/* Lines for the user. Whatever they hold can neither start a line nor steer a terminal. */

#include <err.h>
#include <errno.h>

#include "util.h"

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

void exit_with_error(const struct error *error)
{
	const char *prefix = "    fix: ";
	const char *line = error->advice;

	print_error("%s [%s]", error->message, error->id);
	while (line && *line) {
		int length = strcspn(line, "\n");

		print_line(stderr, "%s%.*s", prefix, length, line);
		prefix = "         ";
		line += length;
		if (*line == '\n')
			line++;
	}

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
