// SPDX-License-Identifier: GPL-2.0-only
/* Read a device tree, or say what the input is instead and what to do. */

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "dt.h"

#define MAGIC "\xd0\x0d\xfe\xed"

static bool starts_with(const char *data, size_t size, const char *magic)
{
	return size >= strlen(magic) && !memcmp(data, magic, strlen(magic));
}

static void refuse_source(const char *data, size_t size, const char *path, bool utf16)
{
	const char *file = strcmp(path, "-") ? quote_shell(path) : "board.dts";
	const char *command = arena_printf("dtc -@ -I dts -O dtb -o board.dtb %s", file);

	if (memmem(data, size, "#include", 8) || memmem(data, size, "#define", 7))
		command =
			arena_printf("cpp -nostdinc -undef -D__DTS__ -x assembler-with-cpp -I \"$LINUX\"/scripts/dtc/include-prefixes -I \"$LINUX\"/include %s | dtc -@ -i \"$(dirname %s)\" -I dts -O dtb -o board.dtb -",
				     file, file);

	bad_input("%s is source text, not a blob; %scompile it first%s: %s", dt_input_name(path),
		  utf16 ? "save it as UTF-8, and " : "",
		  *command == 'c' ? ", with LINUX set to the kernel's source" : "", command);
}

/* The first whole blob inside another file, or NULL */
static const char *find_inner_blob(const char *data, size_t size, u32 *length)
{
	struct fdt_header header;

	for (const char *at = data; (at = memmem(at, data + size - at, MAGIC, 4)); at++) {
		if ((size_t)(data + size - at) < sizeof(header))
			break;

		memcpy(&header, at, sizeof(header));
		*length = fdt_totalsize(&header);
		if (!fdt_check_header(&header) && *length <= (size_t)(data + size - at))
			return at;
	}

	return NULL;
}

static void refuse_image(const char *data, size_t size, const char *path)
{
	const char *file = strcmp(path, "-") ? quote_shell(path) : "IMAGE",
		   *name = dt_input_name(path);
	u32 length;
	const char *inner = find_inner_blob(data, size, &length);

	if (starts_with(data, size, "ANDROID!") || starts_with(data, size, "VNDRBOOT"))
		bad_input("%s is an Android boot image; take its blob out with: unpack_bootimg --boot_img %s",
			  name, file);

	if (inner)
		bad_input("%s is not a device tree blob, but has one inside; take it out with: tail -c +%zu %s | head -c %u >board.dtb",
			  name, (size_t)(inner - data) + 1, file, length);

	if (size > 64 &&
	    (!memcmp(data + 0x24, "\x18\x28\x6f\x01", 4) || !memcmp(data + 0x38, "ARM\x64", 4) ||
	     starts_with(data, size, "\x27\x05\x19\x56")))
		bad_input("%s is a kernel image, not a device tree blob; the board's .dtb is beside it, as in /boot/dtbs or /usr/lib/linux-image-*",
			  name);
}

static void refuse_other_file(const char *data, size_t size, const char *path)
{
	bool utf16 = starts_with(data, size, "\xff\xfe") || starts_with(data, size, "\xfe\xff");
	const char *name = dt_input_name(path);

	if (!size)
		bad_input("%s is empty; give the board's compiled tree (.dtb)", name);

	if (starts_with(data, size, "\x1f\x8b") || starts_with(data, size, "\3757zXZ") ||
	    starts_with(data, size, "\x28\xb5\x2f\xfd"))
		bad_input("%s is compressed; unpack it first", name);

	if (starts_with(data, size, "\xd7\xb7\xab\x1e"))
		bad_input("%s is an Android dtbo image; extract its blobs with 'mkdtboimg dump', and apply any overlay with fdtoverlay",
			  name);

	refuse_image(data, size, path);
	if (utf16 || !memchr(data, 0, size))
		refuse_source(data, size, path, utf16);

	bad_input("%s is not a device tree blob; give the board's compiled tree (.dtb)", name);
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

static void check_blob(const char *data, size_t size, const char *name, const char *path)
{
	int error, node;

	if (size < sizeof(struct fdt_header) || size < fdt_totalsize(data))
		bad_input("%s is a truncated blob, cut off after %zu bytes; copy or build it again",
			  name, size);

	/* Older formats predate every kernel that we run on, and libfdt trips on them. */
	error = fdt_version(data) < 17	 ? -FDT_ERR_BADVERSION :
		fdt_check_header(data)	 ?:
		check_tags_advance(data) ?:
					   fdt_check_full(data, size);
	if (error)
		bad_input("%s is a damaged blob (%s); copy or build it again", name,
			  fdt_strerror(error));

	fdt_for_each_subnode(node, data, 0)
		if (fdt_subnode_offset(data, node, "__overlay__") >= 0)
			bad_input("%s is an overlay; apply it first: fdtoverlay -i board.dtb -o merged.dtb %s",
				  name, strcmp(path, "-") ? quote_shell(path) : "panel.dtbo");

	if (fdt_path_offset(data, "/images") >= 0 && !fdt_getprop(data, 0, "compatible", NULL))
		bad_input("%s is a FIT image; extract its .dtb with dumpimage", name);
}

/* Boot images join blobs end to end, some with padding between them. */
static struct dt_blob *split(const char *data, size_t size, const char *path)
{
	const char *at = data, *end = data + size, *name = dt_input_name(path);
	struct dt_blob *first, **last = &first;

	for (int n = 1; at; n++) {
		size_t left = end - at, length = left;
		struct dt_blob *blob = arena_alloc(sizeof(*blob));
		struct fdt_header header;

		/* Copies, as libfdt wants them aligned. */
		if (left >= sizeof(header)) {
			memcpy(&header, at, sizeof(header));
			length = clamp(fdt_totalsize(&header), sizeof(header), left);
		}
		blob->fdt = memcpy(arena_alloc(length), at, length);
		check_blob(blob->fdt, length, n > 1 ? arena_printf("blob %d of %s", n, name) : name,
			   path);
		*last = blob;
		last = &blob->next;
		at = memmem(at + length, left - length, MAGIC, strlen(MAGIC));
	}

	return first;
}

struct dt_blob *dt_load_blobs(const char *path)
{
	int fd = strcmp(path, "-") ? open(path, O_RDONLY) : STDIN_FILENO;
	const char *name = dt_input_name(path);
	char *buffer = arena_alloc(DT_MAX_SIZE + 1);
	struct stat info;
	size_t size;

	if (fd < 0 && !strncmp(path, "/sys/", 5))
		bad_input_errno("no device tree on this machine; give a .dtb: %s", path);
	if (fd < 0 || fstat(fd, &info))
		bad_input_errno("%s", name);

	if (S_ISDIR(info.st_mode)) {
		struct dt_blob *blob = arena_alloc(sizeof(*blob));

		blob->fdt = dt_pack_directory(fd, buffer, name);
		return blob;
	}

	size = dt_read_all(fd, buffer, name);
	close(fd);
	if (size > DT_MAX_SIZE && !starts_with(buffer, size, MAGIC))
		refuse_image(buffer, size, path);
	if (size > DT_MAX_SIZE)
		bad_input("%s is over the size limit of %d MiB; give the board's .dtb, not a boot image",
			  name, DT_MAX_MIB);

	if (!starts_with(buffer, size, MAGIC))
		refuse_other_file(buffer, size, path);

	return split(buffer, size, path);
}
