// SPDX-License-Identifier: GPL-2.0-only
/* Read files, and find names for new ones. */

#include <sys/stat.h>
#include <unistd.h>

#include "util.h"

bool read_to_end(int fd, size_t limit, struct strbuf *buffer)
{
	char block[64 * 1024];

	while (buffer->length <= limit) {
		ssize_t length = read(fd, block, sizeof(block));

		if (length < 0)
			return false;
		if (!length)
			break;

		strbuf_append(buffer, block, length);
	}

	return true;
}

const char *unused_file_name(const char *stem, const char *extension)
{
	const char *name = arena_printf("%s%s", stem, extension);
	struct stat info;

	/* Unlike stat(), lstat() also finds a symbolic link that leads nowhere. */
	for (unsigned int number = 2; !lstat(name, &info); number++)
		name = arena_printf("%s-%u%s", stem, number, extension);

	return name;
}
