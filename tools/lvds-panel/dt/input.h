/* SPDX-License-Identifier: GPL-2.0-only */
/* The helpers of dt_read_blobs(), which nothing outside dt/ needs. */

#ifndef LVDS_PANEL_DT_INPUT_H
#define LVDS_PANEL_DT_INPUT_H

#include "dt.h"

/* The first bytes of every blob */
#define BLOB_MAGIC "\xd0\x0d\xfe\xed"
#define BLOB_MAGIC_SIZE 4

/**
 * struct input_file - A file that has been read
 * @path: The path as the user gave it, which is "-" for standard input.
 * @name: The file's name for messages.
 * @data: The content.
 * @size: The size of @data. If it is above DT_MAX_SIZE, the rest of the file was not read.
 */
struct input_file {
	const char *path;
	const char *name;
	const char *data;
	size_t size;
};

/* directory.c */

/* Packs the open directory @fd into a blob, and closes it. Returns NULL on an error. */
void *dt_pack_directory(int fd, const char *name, struct error *error);

/* wrong-file.c: each of these sets @error to say what the file is, and what to do with it. */

void explain_not_a_blob(const struct input_file *file, struct error *error);
void explain_too_large(const struct input_file *file, struct error *error);
void explain_overlay(const struct input_file *file, struct error *error);

#endif
