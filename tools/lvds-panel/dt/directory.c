// SPDX-License-Identifier: GPL-2.0-only
/* Make a blob of a tree that has a directory for each node and a file for each property. */

#include <dirent.h>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "input.h"

/**
 * struct packer - The state of dt_pack_directory()
 * @fdt: The blob that is being written.
 * @name: The name of the top directory, for errors.
 * @value: A buffer for the value of one property.
 * @error: Where an error is described.
 */
struct packer {
	void *fdt;
	const char *name;
	struct strbuf value;
	struct error *error;
};

static bool too_large(struct packer *packer)
{
	error_set(packer->error, "input-too-large", "%s is over the limit of %d MiB or %d levels",
		  packer->name, DT_MAX_MIB, DT_MAX_DEPTH);

	return error_advise(packer->error, "Give the board's compiled tree, a .dtb file.");
}

/*
 * Opens the next entry of @directory that has this file type, and sets @name. Returns -1 at the
 * end. Entries that cannot be opened are skipped: the kernel hides properties that hold secrets,
 * and none of those concerns a panel.
 */
static int open_next(DIR *directory, mode_t type, const char **name)
{
	struct dirent *entry;

	while ((entry = readdir(directory))) {
		struct stat info;
		int fd;

		if (entry->d_name[0] == '.')
			continue;
		if (fstatat(dirfd(directory), entry->d_name, &info, AT_SYMLINK_NOFOLLOW))
			continue;
		if ((info.st_mode & S_IFMT) != type)
			continue;

		*name = entry->d_name;
		fd = openat(dirfd(directory), entry->d_name, O_RDONLY);
		if (fd >= 0)
			return fd;
	}

	return -1;
}

static bool pack_property(struct packer *packer, int fd, const char *name)
{
	struct strbuf *value = &packer->value;

	value->length = 0;
	if (!read_to_end(fd, DT_MAX_SIZE, value))
		return error_set_errno(packer->error, "input-unreadable", "%s", packer->name);

	if (fdt_property(packer->fdt, name, strbuf_text(value), value->length))
		return too_large(packer);

	return true;
}

static bool pack_node(struct packer *packer, int fd, const char *name, int depth);

/* A blob has a node's properties before its children, so the directory is read twice. */
static bool pack_entries(struct packer *packer, DIR *directory, int depth)
{
	const char *name;
	int fd;

	while ((fd = open_next(directory, S_IFREG, &name)) >= 0) {
		bool packed = pack_property(packer, fd, name);

		close(fd);
		if (!packed)
			return false;
	}

	rewinddir(directory);
	while ((fd = open_next(directory, S_IFDIR, &name)) >= 0)
		if (!pack_node(packer, fd, name, depth + 1))
			return false;

	return true;
}

/* This function closes @fd. */
static bool pack_node(struct packer *packer, int fd, const char *name, int depth)
{
	DIR *directory = fdopendir(fd);
	bool packed;

	if (!directory) {
		error_set_errno(packer->error, "input-unreadable", "%s", packer->name);
		close(fd);
		return false;
	}

	if (depth >= DT_MAX_DEPTH || fdt_begin_node(packer->fdt, name))
		packed = too_large(packer);
	else
		packed = pack_entries(packer, directory, depth);

	closedir(directory);
	if (packed && fdt_end_node(packer->fdt))
		return too_large(packer);

	return packed;
}

void *dt_pack_directory(int fd, const char *name, struct error *error)
{
	struct packer packer = { .name = name, .error = error };

	if (faccessat(fd, "#address-cells", F_OK, 0)) {
		error_set(error, "input-directory", "%s is a directory that holds no device tree",
			  name);
		error_advise(error, "Give the board's compiled tree, a .dtb file.");
		close(fd);
		return NULL;
	}

	/* These two calls fail only if the buffer cannot hold a header. */
	packer.fdt = arena_alloc(DT_MAX_SIZE);
	fdt_create(packer.fdt, DT_MAX_SIZE);
	fdt_finish_reservemap(packer.fdt);

	if (!pack_node(&packer, fd, "", 0))
		return NULL;

	if (fdt_finish(packer.fdt)) {
		too_large(&packer);
		return NULL;
	}

	return packer.fdt;
}
