// SPDX-License-Identifier: GPL-2.0-only
/* Pack a tree that is laid out as files, as the running board's is. */

#include <dirent.h>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "dt.h"

static void must_fit(int fdt_error, const char *path)
{
	if (fdt_error)
		bad_input("%s holds more than a device tree may (%d MiB, %d levels); give the board's .dtb",
			  path, DT_MAX_MIB, DT_MAX_DEPTH);
}

/* Properties must come before subnodes, so the directory is read twice. */
static void pack_directory(void *fdt, int fd, const char *name, int depth, char *buffer,
			   const char *path)
{
	DIR *directory = fdopendir(fd);

	if (!directory)
		bad_input_errno("%s", path);

	must_fit(depth >= DT_MAX_DEPTH || fdt_begin_node(fdt, name), path);
	for (int subnodes = 0; subnodes < 2; subnodes++) {
		struct dirent *entry;
		struct stat info;

		for (rewinddir(directory); (entry = readdir(directory));) {
			int child;

			if (entry->d_name[0] == '.' ||
			    fstatat(fd, entry->d_name, &info, AT_SYMLINK_NOFOLLOW) ||
			    !(subnodes ? S_ISDIR(info.st_mode) : S_ISREG(info.st_mode)))
				continue;

			/* The kernel hides a few secrets, none of them a panel's. */
			child = openat(fd, entry->d_name, O_RDONLY);
			if (child < 0)
				continue;

			if (subnodes) {
				pack_directory(fdt, child, entry->d_name, depth + 1, buffer, path);
				continue;
			}
			must_fit(fdt_property(fdt, entry->d_name, buffer,
					      dt_read_all(child, buffer, path)),
				 path);
			close(child);
		}
	}
	must_fit(fdt_end_node(fdt), path);
	closedir(directory);
}

void *dt_pack_directory(int fd, char *buffer, const char *path)
{
	void *fdt;

	if (faccessat(fd, "#address-cells", F_OK, 0))
		bad_input("%s is a directory, but no device tree; give the board's .dtb", path);

	fdt = arena_alloc(DT_MAX_SIZE);
	must_fit(fdt_create(fdt, DT_MAX_SIZE) || fdt_finish_reservemap(fdt), path);
	pack_directory(fdt, fd, "", 0, buffer, path);
	must_fit(fdt_finish(fdt), path);

	return fdt;
}
