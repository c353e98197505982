// SPDX-License-Identifier: GPL-2.0-only
/* A string that is built piece by piece. */

#include "util.h"

/* Doubling the room keeps the time for building a string linear in its length. */
static void make_room(struct strbuf *buffer, size_t extra)
{
	const char *old = strbuf_text(buffer);

	if (buffer->length + extra < buffer->room)
		return;

	buffer->room = 2 * (buffer->length + extra + 1);
	buffer->text = arena_alloc(buffer->room);
	memcpy(buffer->text, old, buffer->length);
}

void strbuf_append(struct strbuf *buffer, const char *text, size_t length)
{
	make_room(buffer, length);
	memcpy(buffer->text + buffer->length, text, length);
	buffer->length += length;
	buffer->text[buffer->length] = '\0';
}

void strbuf_printf(struct strbuf *buffer, const char *format, ...)
{
	va_list args;
	size_t length;

	va_start(args, format);
	length = vsnprintf(NULL, 0, format, args);
	va_end(args);

	make_room(buffer, length);

	va_start(args, format);
	buffer->length += vsnprintf(buffer->text + buffer->length, length + 1, format, args);
	va_end(args);
}

void strbuf_join(struct strbuf *buffer, const char *separator, const char *item)
{
	if (buffer->length)
		strbuf_append(buffer, separator, strlen(separator));

	strbuf_append(buffer, item, strlen(item));
}

const char *strbuf_text(const struct strbuf *buffer)
{
	return buffer->text ? buffer->text : "";
}
