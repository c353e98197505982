// SPDX-License-Identifier: GPL-2.0-only
/* The file that holds a tree. */

#include <unistd.h>

#include "dt.h"

const char *dt_input_name(const char *path)
{
	return strcmp(path, "-") ? path : "standard input";
}

/* Reads up to one byte past the limit, so that the caller can tell. */
size_t dt_read_all(int fd, char *buffer, const char *path)
{
	size_t size = 0;
	ssize_t got;

	while ((got = read(fd, buffer + size, DT_MAX_SIZE + 1 - size)) > 0)
		size += got;
	if (got < 0)
		bad_input_errno("%s", path);

	return size;
}
