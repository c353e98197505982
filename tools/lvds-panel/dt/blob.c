// SPDX-License-Identifier: GPL-2.0-only
/* Read the blobs of a file, and validate their structure. */

#include <errno.h>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "input.h"

/* Older formats predate every kernel that the driver supports, and libfdt mishandles them. */
#define OLDEST_VERSION 17

const char *dt_input_name(const char *path)
{
	return strcmp(path, "-") ? path : "standard input";
}

/* libfdt 1.6 loops for ever on a property whose length wraps around to its own tag. */
static int check_tags_advance(const void *fdt)
{
	int next = 0;
	u32 tag;

	do {
		int offset = next;

		tag = fdt_next_tag(fdt, offset, &next);
		if (next <= offset)
			return -FDT_ERR_BADSTRUCTURE;
		if (tag == FDT_PROP && next - offset < (int)sizeof(struct fdt_property))
			return -FDT_ERR_BADSTRUCTURE;
	} while (tag != FDT_END);

	return 0;
}

/* Returns 0, or a negative error code of libfdt. */
static int check_structure(const void *fdt, size_t size)
{
	int ret;

	if (fdt_version(fdt) < OLDEST_VERSION)
		return -FDT_ERR_BADVERSION;

	ret = fdt_check_header(fdt);
	if (ret)
		return ret;

	ret = check_tags_advance(fdt);
	if (ret)
		return ret;

	return fdt_check_full(fdt, size);
}

static bool is_overlay(const void *fdt)
{
	int node;

	fdt_for_each_subnode(node, fdt, 0)
		if (fdt_subnode_offset(fdt, node, "__overlay__") >= 0)
			return true;

	return false;
}

/* A FIT image is a blob too, but it describes boot images and not a board. */
static bool is_fit_image(const void *fdt)
{
	return !fdt_getprop(fdt, 0, "compatible", NULL) && fdt_path_offset(fdt, "/images") >= 0;
}

static bool validate_blob(const struct input_file *blob, struct error *error)
{
	int ret;

	if (blob->size < sizeof(struct fdt_header) || blob->size < fdt_totalsize(blob->data)) {
		error_set(error, "input-truncated", "%s is a blob that is cut off after %zu bytes",
			  blob->name, blob->size);
		return error_advise(error, "Copy it or build it again.");
	}

	ret = check_structure(blob->data, blob->size);
	if (ret) {
		error_set(error, "input-damaged", "%s is a damaged blob (%s)", blob->name,
			  fdt_strerror(ret));
		return error_advise(error, "Copy it or build it again.");
	}

	if (is_overlay(blob->data)) {
		explain_overlay(blob, error);
		return false;
	}

	if (is_fit_image(blob->data)) {
		error_set(error, "input-fit-image", "%s is a FIT image", blob->name);
		return error_advise(error, "Extract its .dtb file with U-Boot's dumpimage.");
	}

	return true;
}

/* Returns the size of the blob at @start, or @available if the blob is cut off. */
static size_t blob_size(const char *start, size_t available)
{
	struct fdt_header header;

	if (available < sizeof(header))
		return available;

	memcpy(&header, start, sizeof(header));

	return clamp(fdt_totalsize(&header), sizeof(header), available);
}

/* Boot images join several blobs end to end, sometimes with padding between them. */
static struct dt_blob *split_blobs(const struct input_file *file, struct error *error)
{
	const char *end = file->data + file->size;
	const char *start = file->data;
	struct dt_blob *first = NULL;
	struct dt_blob **link = &first;

	for (int number = 1; start; number++) {
		struct dt_blob *blob = arena_alloc(sizeof(*blob));
		struct input_file part = *file;

		/* The copy is aligned, as libfdt requires. */
		part.size = blob_size(start, end - start);
		blob->fdt = arena_copy(start, part.size);
		part.data = blob->fdt;
		if (number > 1)
			part.name = arena_printf("blob %d of %s", number, file->name);

		if (!validate_blob(&part, error))
			return NULL;

		*link = blob;
		link = &blob->next;
		start += part.size;
		start = memmem(start, end - start, BLOB_MAGIC, BLOB_MAGIC_SIZE);
	}

	return first;
}

static struct dt_blob *read_file(int fd, const char *path, struct error *error)
{
	struct input_file file = { .path = path, .name = dt_input_name(path) };
	struct strbuf content = {};

	if (!read_to_end(fd, DT_MAX_SIZE, &content)) {
		error_set_errno(error, "input-unreadable", "%s", file.name);
		return NULL;
	}

	file.data = strbuf_text(&content);
	file.size = content.length;

	if (file.size < BLOB_MAGIC_SIZE || memcmp(file.data, BLOB_MAGIC, BLOB_MAGIC_SIZE)) {
		explain_not_a_blob(&file, error);
		return NULL;
	}

	if (file.size > DT_MAX_SIZE) {
		explain_too_large(&file, error);
		return NULL;
	}

	return split_blobs(&file, error);
}

/* Standard input is duplicated, so that it stays open for the checks of --output. */
static int open_input(const char *path)
{
	if (!strcmp(path, "-"))
		return dup(STDIN_FILENO);

	return open(path, O_RDONLY);
}

struct dt_blob *dt_read_blobs(const char *path, struct error *error)
{
	int fd = open_input(path);
	struct dt_blob *blobs;
	struct stat info;

	if (fd < 0 && errno == ENOENT && !strcmp(path, DT_RUNNING)) {
		error_set(error, "no-running-tree", "this machine has no device tree in %s", path);
		error_advise(error, "Give the board's compiled tree, a .dtb file.");
		return NULL;
	}

	if (fd < 0) {
		error_set_errno(error, "input-unreadable", "%s", dt_input_name(path));
		return NULL;
	}

	if (!fstat(fd, &info) && S_ISDIR(info.st_mode)) {
		blobs = arena_alloc(sizeof(*blobs));
		blobs->fdt = dt_pack_directory(fd, dt_input_name(path), error);
		return blobs->fdt ? blobs : NULL;
	}

	blobs = read_file(fd, path, error);
	close(fd);

	return blobs;
}
