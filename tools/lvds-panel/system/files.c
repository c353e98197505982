// SPDX-License-Identifier: GPL-2.0-only
/* Reading the machine's text files. */

#include <fcntl.h>
#include <glob.h>
#include <unistd.h>

#include "system.h"

const char *system_read(const char *format, ...)
{
	struct strbuf text = {};
	char chunk[4096];
	va_list args;
	ssize_t got;
	int fd;

	va_start(args, format);
	fd = open(arena_vprintf(format, args), O_RDONLY);
	va_end(args);
	if (fd < 0)
		return NULL;

	while ((got = read(fd, chunk, sizeof(chunk))) > 0)
		strbuf_printf(&text, "%.*s", (int)got, chunk);
	close(fd);

	if (got < 0)
		return NULL;

	if (text.length && text.text[text.length - 1] == '\n')
		text.text[text.length - 1] = '\0';

	return strbuf_text(&text);
}

const char *const *system_glob(const char *format, ...)
{
	const char **paths;
	glob_t found = {};
	va_list args;

	va_start(args, format);
	glob(arena_vprintf(format, args), 0, NULL, &found);
	va_end(args);

	paths = arena_alloc((found.gl_pathc + 1) * sizeof(*paths));
	for (size_t i = 0; i < found.gl_pathc; i++)
		paths[i] = arena_printf("%s", found.gl_pathv[i]);
	globfree(&found);

	return paths;
}

const char *find_line(const char *text, const char *words)
{
	const char *start = text ? strstr(text, words) : NULL;
	int length = strlen(words);

	if (!start)
		return NULL;

	/* @words itself may have a newline in it. */
	length += strcspn(start + length, "\n");

	return arena_printf("%.*s", length, start);
}
