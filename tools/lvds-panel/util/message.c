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
