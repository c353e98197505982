// SPDX-License-Identifier: GPL-2.0-only
/* Read a device tree, or say what the input is instead and what to do. */

#include <dirent.h>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "tree.h"

#define LIMIT_MIB	16
#define LIMIT		(LIMIT_MIB << 20)

/* Reads up to one byte past the limit, so that the caller can tell. */
static size_t read_all(int fd, char *buffer, const char *path)
{
	size_t size = 0;
	ssize_t got;

	while ((got = read(fd, buffer + size, LIMIT + 1 - size)) > 0)
		size += got;
	if (got < 0)
		err(STATUS_BAD_INPUT, "%s", path);

	return size;
}

static void must_fit(int fdt_error, const char *path)
{
	if (fdt_error)
		bad_input("%s holds more than a device tree may (%d MiB, %d levels); give the board's .dtb",
			  path, LIMIT_MIB, MAX_DEPTH);
}

/* Properties must come before subnodes, so the directory is read twice. */
static void pack_directory(void *fdt, int fd, const char *name, int depth, char *buffer,
			   const char *path)
{
	DIR *directory = fdopendir(fd);

	if (!directory)
		err(STATUS_BAD_INPUT, "%s", path);

	must_fit(depth >= MAX_DEPTH || fdt_begin_node(fdt, name), path);
	for (int subnodes = 0; subnodes < 2; subnodes++) {
		struct dirent *entry;
		struct stat info;

		for (rewinddir(directory); (entry = readdir(directory)); ) {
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
					      read_all(child, buffer, path)), path);
			close(child);
		}
	}
	must_fit(fdt_end_node(fdt), path);
	closedir(directory);
}

static void *load_directory(int fd, char *buffer, const char *path)
{
	void *fdt;

	if (faccessat(fd, "#address-cells", F_OK, 0))
		bad_input("%s is a directory, but no device tree; give the board's .dtb", path);

	fdt = malloc(LIMIT);
	if (!fdt)
		err(STATUS_BAD_INPUT, "%s", path);

	must_fit(fdt_create(fdt, LIMIT) || fdt_finish_reservemap(fdt), path);
	pack_directory(fdt, fd, "", 0, buffer, path);
	must_fit(fdt_finish(fdt), path);
	free(buffer);

	return fdt;
}

static bool starts_with(const char *data, size_t size, const char *magic)
{
	return size >= strlen(magic) && !memcmp(data, magic, strlen(magic));
}

static void refuse_other_file(const char *data, size_t size, const char *path)
{
	bool utf16 = starts_with(data, size, "\xff\xfe") || starts_with(data, size, "\xfe\xff");

	if (!size)
		bad_input("%s is empty; give the board's compiled tree (.dtb)", path);

	if (starts_with(data, size, "\x1f\x8b") || starts_with(data, size, "\3757zXZ") ||
	    starts_with(data, size, "\x28\xb5\x2f\xfd"))
		bad_input("%s is compressed; unpack it first", path);

	if (utf16 || !memchr(data, 0, size))
		bad_input("%s is source text, not a blob; compile it first: dtc -I dts -O dtb -o board.dtb %s",
			  path, path);

	bad_input("%s is not a device tree blob; give the board's compiled tree (.dtb)", path);
}

/* libfdt 1.6 loops for ever on a property whose length wraps round to its own tag. */
static int check_tags_advance(const void *fdt)
{
	int offset, next = 0;
	u32 tag;

	do {
		offset = next;
		tag = fdt_next_tag(fdt, offset, &next);
		if (next <= offset ||
		    (tag == FDT_PROP && next - offset < (int)sizeof(struct fdt_property)))
			return -FDT_ERR_BADSTRUCTURE;
	} while (tag != FDT_END);

	return 0;
}

static void check_blob(const char *data, size_t size, const char *path)
{
	int error, node;

	if (size > LIMIT)
		bad_input("%s is over the size limit of %d MiB; give the board's .dtb, not a boot image",
			  path, LIMIT_MIB);

	if (!starts_with(data, size, "\xd0\x0d\xfe\xed"))
		refuse_other_file(data, size, path);

	if (size < sizeof(struct fdt_header) || size < fdt_totalsize(data))
		bad_input("%s is a truncated blob, cut off after %zu bytes; copy or build it again",
			  path, size);

	/* Older formats predate every kernel that we run on, and libfdt trips on them. */
	error = fdt_version(data) < 17 ? -FDT_ERR_BADVERSION :
		fdt_check_header(data) ?: check_tags_advance(data) ?: fdt_check_full(data, size);
	if (error)
		bad_input("%s is a damaged blob (%s); copy or build it again", path,
			  fdt_strerror(error));

	fdt_for_each_subnode(node, data, 0)
		if (fdt_subnode_offset(data, node, "__overlay__") >= 0)
			bad_input("%s is an overlay; apply it first: fdtoverlay -i board.dtb -o merged.dtb %s",
				  path, path);

	if (fdt_path_offset(data, "/images") >= 0 && !fdt_getprop(data, 0, "compatible", NULL))
		bad_input("%s is a FIT image; extract its .dtb with dumpimage", path);
}

void *load_blob(const char *path)
{
	int fd = open(path, O_RDONLY);
	/* Static, so that exiting on bad input does not count as a leak */
	static char *buffer;
	struct stat info;
	size_t size;

	if (fd < 0 && !strncmp(path, "/sys/", 5))
		err(STATUS_BAD_INPUT, "no device tree on this machine; give a .dtb: %s", path);
	if (fd < 0 || fstat(fd, &info))
		err(STATUS_BAD_INPUT, "%s", path);

	buffer = malloc(LIMIT + 1);
	if (!buffer)
		err(STATUS_BAD_INPUT, "%s", path);

	if (S_ISDIR(info.st_mode))
		return load_directory(fd, buffer, path);

	size = read_all(fd, buffer, path);
	close(fd);
	buffer = realloc(buffer, size ?: 1) ?: buffer;
	check_blob(buffer, size, path);

	return buffer;
}
