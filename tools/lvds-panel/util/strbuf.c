// SPDX-License-Identifier: GPL-2.0-only
/* A string that is built piece by piece. */

#include "util.h"

void strbuf_printf(struct strbuf *buffer, const char *format, ...)
{
	va_list args;
	size_t length;

	va_start(args, format);
	length = vsnprintf(NULL, 0, format, args);
	va_end(args);

	if (buffer->length + length >= buffer->room) {
		buffer->room = 2 * (buffer->length + length + 1);
		buffer->text = memcpy(arena_alloc(buffer->room), strbuf_text(buffer),
				      buffer->length);
	}

	va_start(args, format);
	buffer->length += vsnprintf(buffer->text + buffer->length, length + 1, format, args);
	va_end(args);
}

void strbuf_join(struct strbuf *buffer, const char *separator, const char *item)
{
	strbuf_printf(buffer, "%s%s", buffer->length ? separator : "", item);
}

const char *strbuf_text(const struct strbuf *buffer)
{
	return buffer->text ?: "";
}
