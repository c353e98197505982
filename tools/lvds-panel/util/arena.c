// SPDX-License-Identifier: GPL-2.0-only
/* Memory that lasts until the tool exits. */

#include <err.h>

#include "util.h"

struct block {
	struct block *next;
	u64 data[];
};

/* The blocks are kept in a list, so that leak checkers see them as still in use. */
void *arena_alloc(size_t size)
{
	static struct block *blocks;
	struct block *block = calloc(1, sizeof(*block) + size);

	/* No caller could recover, so this is the one place outside cmd/ and main.c that exits. */
	if (!block)
		err(STATUS_BAD_INPUT, "cannot allocate %zu bytes", size);

	block->next = blocks;
	blocks = block;

	return block->data;
}

void *arena_copy(const void *data, size_t size)
{
	return memcpy(arena_alloc(size + 1), data, size);
}

char *arena_vprintf(const char *format, va_list args)
{
	va_list again;
	char *text;
	int length;

	va_copy(again, args);
	length = vsnprintf(NULL, 0, format, again);
	va_end(again);

	text = arena_alloc(length + 1);
	vsnprintf(text, length + 1, format, args);

	return text;
}

char *arena_printf(const char *format, ...)
{
	va_list args;
	char *text;

	va_start(args, format);
	text = arena_vprintf(format, args);
	va_end(args);

	return text;
}
