// SPDX-License-Identifier: GPL-2.0-only
/* Compile an overlay with dtc, apply it, check the result, and write it. */

#include <errno.h>
#include <signal.h>
#include <spawn.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include "overlay.h"

void merge_check_paths(const char *input, const char *output)
{
	struct stat in, out;

	if (strcmp(input, "-") ? stat(input, &in) : fstat(STDIN_FILENO, &in))
		return;

	if (S_ISDIR(in.st_mode) || !strncmp(input, "/sys/", 5))
		bad_input("--output needs the board's .dtb file: %s has the bootloader's changes for one boot",
			  input);
	if (!strcmp(output, "-"))
		bad_input("--output is '-', where the source goes; allowed: the name of a file");
	if (stat(output, &out))
		return;

	if (in.st_dev == out.st_dev && in.st_ino == out.st_ino)
		bad_input("--output is '%s', which is the input; give another name, and keep the board's own tree to fall back on",
			  output);
	if (!S_ISREG(out.st_mode))
		bad_input("--output is '%s', which is no regular file; allowed: the name of a file",
			  output);
}

static bool write_all(int fd, const char *data, size_t size)
{
	for (ssize_t done = 0; size; data += done, size -= done) {
		done = write(fd, data, size);
		if (done < 0)
			return false;
	}

	return true;
}

static void *run_dtc(const char *source)
{
	static const char *const command[] = { "dtc", "-@", "-q", "-I", "dts", "-O", "dtb", NULL };
	int in = memfd_create("source", 0), out = memfd_create("blob", 0), status;
	struct strbuf blob = {};
	posix_spawn_file_actions_t files;
	pid_t dtc;

	if (in < 0 || out < 0 || !write_all(in, source, strlen(source)) || lseek(in, 0, SEEK_SET))
		bad_input_errno("cannot hand the overlay to dtc");

	posix_spawn_file_actions_init(&files);
	posix_spawn_file_actions_adddup2(&files, in, STDIN_FILENO);
	posix_spawn_file_actions_adddup2(&files, out, STDOUT_FILENO);
	errno = posix_spawnp(&dtc, "dtc", &files, NULL, (char *const *)command, environ);
	if (errno)
		bad_input_errno("--output needs dtc, from the package device-tree-compiler");
	posix_spawn_file_actions_destroy(&files);

	if (waitpid(dtc, &status, 0) < 0 || status || lseek(out, 0, SEEK_SET))
		bad_input("dtc could not compile the overlay; version 1.5 or later can");

	if (!read_to_end(out, DT_MAX_SIZE, &blob) || blob.length < sizeof(struct fdt_header) ||
	    fdt_check_full(blob.text, blob.length))
		bad_input("dtc's output is no device tree blob");

	return blob.text;
}

enum status merge_and_write(const struct dt_tree *tree, const char *source,
			    const struct arguments *args)
{
	void *overlay = run_dtc(source);
	/* Each of the overlay's labels becomes a whole path. */
	int room = fdt_totalsize(tree->fdt) + 16 * fdt_totalsize(overlay);
	struct dt_blob merged = { arena_alloc(room) };
	int error = fdt_open_into(tree->fdt, merged.fdt, room);

	if (!error)
		error = fdt_overlay_apply(merged.fdt, overlay);
	if (!error)
		error = fdt_pack(merged.fdt);
	if (error)
		bad_input("the overlay does not apply (%s), so %s was not written",
			  fdt_strerror(error), args->output);

	if (check_blobs(&merged, args->output, args, stderr) != STATUS_FINE) {
		print_error("%s was not written; mend each finding, or give --ignore its id",
			    args->output);
		return STATUS_FINDING;
	}

	output_file_write(args->output, merged.fdt);

	return STATUS_FINE;
}
