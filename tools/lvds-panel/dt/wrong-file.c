// SPDX-License-Identifier: GPL-2.0-only
/*
 * Recognise the files that people give in place of a board's blob, and say how to get the blob.
 *
 * The advised commands write only to new files, so that none can destroy the input or a blob
 * that the user has already.
 */

#include "input.h"

#define GZIP_MAGIC "\x1f\x8b"
#define XZ_MAGIC "\3757zXZ"
#define ZSTD_MAGIC "\x28\xb5\x2f\xfd"
#define ANDROID_DTBO_MAGIC "\xd7\xb7\xab\x1e"
#define UIMAGE_MAGIC "\x27\x05\x19\x56"
#define ZIMAGE_MAGIC "\x18\x28\x6f\x01"
#define ZIMAGE_MAGIC_OFFSET 0x24
#define ARM64_IMAGE_MAGIC "ARM\x64"
#define ARM64_IMAGE_MAGIC_OFFSET 0x38

static bool has_magic(const struct input_file *file, size_t offset, const char *magic)
{
	return file->size >= offset + strlen(magic) &&
	       !memcmp(file->data + offset, magic, strlen(magic));
}

static bool contains(const struct input_file *file, const char *text)
{
	return memmem(file->data, file->size, text, strlen(text));
}

/* Returns the file as a word of a shell command. Standard input is called @placeholder. */
static const char *shell_name(const struct input_file *file, const char *placeholder)
{
	if (!strcmp(file->path, "-"))
		return placeholder;

	/* A program would take this name for an option. */
	if (file->path[0] == '-')
		return quote_shell(arena_printf("./%s", file->path));

	return quote_shell(file->path);
}

static const char *apply_command(const char *overlay)
{
	return arena_printf("fdtoverlay -i board.dtb -o %s %s", unused_file_name("merged", ".dtb"),
			    overlay);
}

void explain_overlay(const struct input_file *file, struct error *error)
{
	error_set(error, "input-overlay", "%s is an overlay, not a board's tree", file->name);
	error_advise(error,
		     "Apply it to the board's blob, here called board.dtb, and give the result:\n  %s",
		     apply_command(shell_name(file, "panel.dtbo")));
}

static const char *compile_command(const char *source, const char *output, bool needs_cpp)
{
	if (!needs_cpp)
		return arena_printf("dtc -@ -I dts -O dtb -o %s %s", output, source);

	return arena_printf("cpp -nostdinc -undef -D__DTS__ -x assembler-with-cpp -I \"$LINUX\"/scripts/dtc/include-prefixes -I \"$LINUX\"/include %s | dtc -@ -i \"$(dirname %s)\" -I dts -O dtb -o %s -",
			    source, source, output);
}

static bool is_utf16(const struct input_file *file)
{
	return has_magic(file, 0, "\xff\xfe") || has_magic(file, 0, "\xfe\xff");
}

static void explain_source(const struct input_file *file, struct error *error)
{
	bool needs_cpp = contains(file, "#include") || contains(file, "#define");
	bool is_overlay = contains(file, "/plugin/") || glob_matches(file->path, "*.dtso");
	const char *source = shell_name(file, "input.dts");
	struct strbuf advice = {};
	const char *output;

	if (is_overlay)
		output = unused_file_name("panel", ".dtbo");
	else
		output = unused_file_name("board", ".dtb");

	if (is_utf16(file))
		strbuf_printf(&advice, "The file is in UTF-16, so save it as UTF-8. ");
	if (needs_cpp)
		strbuf_printf(&advice, "Set LINUX to the directory of the kernel's source. ");

	strbuf_printf(&advice, "Compile the file:\n  %s",
		      compile_command(source, output, needs_cpp));
	if (is_overlay)
		strbuf_printf(&advice,
			      "\nThen apply this overlay to the board's blob, here called board.dtb:\n  %s",
			      apply_command(output));

	error_set(error, "input-source", "%s is source text, not a compiled tree", file->name);
	error_advise(error, "%s", advice.text);
}

/* Returns the first whole blob inside another file and sets @length, or returns NULL. */
static const char *find_inner_blob(const struct input_file *file, u32 *length)
{
	const char *end = file->data + file->size;
	const char *at = file->data;
	struct fdt_header header;

	for (;; at++) {
		at = memmem(at, end - at, BLOB_MAGIC, BLOB_MAGIC_SIZE);
		if (!at || (size_t)(end - at) < sizeof(header))
			return NULL;

		/* libfdt needs an aligned header. */
		memcpy(&header, at, sizeof(header));
		*length = fdt_totalsize(&header);
		if (!fdt_check_header(&header) && *length <= (size_t)(end - at))
			return at;
	}
}

/* Returns false if the file is no boot image or kernel image. */
static bool explain_image(const struct input_file *file, struct error *error)
{
	const char *image = shell_name(file, "IMAGE");
	const char *inner;
	u32 length;

	if (has_magic(file, 0, "ANDROID!") || has_magic(file, 0, "VNDRBOOT")) {
		error_set(error, "input-android-boot", "%s is an Android boot image", file->name);
		error_advise(error, "Extract its blob:\n  unpack_bootimg --boot_img %s --out %s",
			     image, unused_file_name("unpacked", ""));
		return true;
	}

	inner = find_inner_blob(file, &length);
	if (inner) {
		error_set(error, "input-contains-blob", "%s is not a blob, but has one inside",
			  file->name);
		error_advise(error, "Extract the blob:\n  tail -c +%zu %s | head -c %u >%s",
			     (size_t)(inner - file->data) + 1, image, length,
			     unused_file_name("board", ".dtb"));
		return true;
	}

	if (has_magic(file, ZIMAGE_MAGIC_OFFSET, ZIMAGE_MAGIC) ||
	    has_magic(file, ARM64_IMAGE_MAGIC_OFFSET, ARM64_IMAGE_MAGIC) ||
	    has_magic(file, 0, UIMAGE_MAGIC)) {
		error_set(error, "input-kernel", "%s is a kernel image, not a device tree",
			  file->name);
		error_advise(error,
			     "Give the board's .dtb file. It is often under /boot/dtbs or /usr/lib/linux-image-*.");
		return true;
	}

	return false;
}

void explain_too_large(const struct input_file *file, struct error *error)
{
	error_set(error, "input-too-large", "%s is over the size limit of %d MiB", file->name,
		  DT_MAX_MIB);
	error_advise(error, "Give the board's .dtb file, and not a boot image.");
}

void explain_not_a_blob(const struct input_file *file, struct error *error)
{
	if (!file->size) {
		error_set(error, "input-empty", "%s is empty", file->name);
		error_advise(error, "Give the board's compiled tree, a .dtb file.");
		return;
	}

	if (has_magic(file, 0, GZIP_MAGIC) || has_magic(file, 0, XZ_MAGIC) ||
	    has_magic(file, 0, ZSTD_MAGIC)) {
		error_set(error, "input-compressed", "%s is compressed", file->name);
		error_advise(error, "Decompress it first.");
		return;
	}

	if (has_magic(file, 0, ANDROID_DTBO_MAGIC)) {
		error_set(error, "input-android-dtbo", "%s is an Android dtbo image", file->name);
		error_advise(error,
			     "Extract its blobs with 'mkdtboimg dump', and apply any overlay with fdtoverlay.");
		return;
	}

	if (explain_image(file, error))
		return;

	if (file->size > DT_MAX_SIZE) {
		explain_too_large(file, error);
		return;
	}

	if (is_utf16(file) || !memchr(file->data, 0, file->size)) {
		explain_source(file, error);
		return;
	}

	error_set(error, "input-unknown", "%s is not a device tree blob", file->name);
	error_advise(error, "Give the board's compiled tree, a .dtb file.");
}
