// SPDX-License-Identifier: GPL-2.0-only
/* Describe an error, so that the command can print it. */

#include <errno.h>

#include "util.h"

bool error_set(struct error *error, const char *id, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	*error = (struct error){ .id = id, .message = arena_vprintf(format, args) };
	va_end(args);

	return false;
}

bool error_set_errno(struct error *error, const char *id, const char *format, ...)
{
	const char *reason = strerror(errno);
	const char *message;
	va_list args;

	va_start(args, format);
	message = arena_vprintf(format, args);
	va_end(args);

	return error_set(error, id, "%s: %s", message, reason);
}

bool error_advise(struct error *error, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	error->advice = arena_vprintf(format, args);
	va_end(args);

	return false;
}
