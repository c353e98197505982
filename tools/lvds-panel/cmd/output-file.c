// SPDX-License-Identifier: GPL-2.0-only
/* Write the blob of --output, so that no file is ever lost or left half written. */

#include <errno.h>
#include <fcntl.h>
#include <linux/magic.h>
#include <signal.h>
#include <sys/stat.h>
#include <sys/vfs.h>
#include <unistd.h>

#include "cmd.h"

#define KEEP_INPUT "Give another name, and keep the board's own tree to fall back on."

static int stat_input(const char *path, struct stat *info)
{
	if (!strcmp(path, "-"))
		return fstat(STDIN_FILENO, info);

	return stat(path, info);
}

static bool input_is_in_sysfs(const char *path)
{
	struct statfs filesystem;
	int ret;

	if (!strcmp(path, "-"))
		ret = fstatfs(STDIN_FILENO, &filesystem);
	else
		ret = statfs(path, &filesystem);

	return !ret && filesystem.f_type == SYSFS_MAGIC;
}

static bool file_holds_blob(const char *path, const void *fdt)
{
	size_t size = fdt_totalsize(fdt);
	struct strbuf content = {};
	int fd = open(path, O_RDONLY);

	if (fd < 0)
		return false;

	read_to_end(fd, size, &content);
	close(fd);

	return content.length >= size && !memcmp(content.text, fdt, size);
}

void output_file_check(const char *input_path, const struct dt_tree *tree, const char *path)
{
	struct stat input, output;
	struct error error;

	if (!strcmp(path, "-"))
		fail("output-not-a-file", "Give the name of a file.",
		     "--output is '-', but standard output is for the source");

	if (stat_input(input_path, &input)) {
		error_set_errno(&error, "input-unreadable", "%s", dt_input_name(input_path));
		exit_with_error(&error);
	}

	if (S_ISDIR(input.st_mode) || input_is_in_sysfs(input_path))
		fail("output-from-running-tree",
		     "Give the .dtb file that the board boots. A running tree includes the bootloader's changes, which are valid for one boot only.",
		     "--output needs a .dtb file, and %s is a running or unpacked tree",
		     dt_input_name(input_path));

	if (stat(path, &output))
		return;

	if (input.st_dev == output.st_dev && input.st_ino == output.st_ino)
		fail("output-is-input", KEEP_INPUT, "--output is '%s', which is the input", path);

	if (!S_ISREG(output.st_mode))
		fail("output-not-a-file", "Give the name of a file.",
		     "--output is '%s', which is not a regular file", path);

	/* A pipe does not tell which file feeds it, so compare the content. */
	if (!S_ISREG(input.st_mode) && file_holds_blob(path, tree->fdt))
		fail("output-is-input", KEEP_INPUT, "--output is '%s', which holds the input",
		     path);
}

static bool write_all(int fd, const char *data, size_t size)
{
	while (size) {
		ssize_t written = write(fd, data, size);

		if (written < 0)
			return false;

		data += written;
		size -= written;
	}

	return true;
}

/* Failures are ignored, because a boot partition may have neither owners nor modes. */
static void copy_permissions(int fd, const char *old_path)
{
	mode_t mask = umask(0);
	struct stat old;

	umask(mask);
	if (stat(old_path, &old)) {
		fchmod(fd, 0666 & ~mask);
		return;
	}

	/* A set-user-ID or set-group-ID bit must not pass to another owner. */
	if (fchown(fd, old.st_uid, old.st_gid))
		old.st_mode &= ~(S_ISUID | S_ISGID);

	fchmod(fd, old.st_mode & 07777);
}

/* The new file takes the place of the old only when all of it is on the disk. */
static bool replace_file(const char *path, const void *fdt)
{
	char *temporary = arena_printf("%s.XXXXXX", path);
	int fd = mkstemp(temporary);
	int saved_errno;

	if (fd < 0)
		return false;

	copy_permissions(fd, path);
	if (write_all(fd, fdt, fdt_totalsize(fdt)) && !fsync(fd) && !close(fd) &&
	    !rename(temporary, path))
		return true;

	saved_errno = errno;
	unlink(temporary);
	errno = saved_errno;

	return false;
}

void output_file_write(const char *path, const void *fdt)
{
	char resolved[PATH_MAX];
	struct error error = {};
	const char *target;
	sigset_t all, before;

	/* A symbolic link stays, and the file that it names is replaced. */
	target = realpath(path, resolved) ? resolved : path;

	/* A limit on file sizes must make write() fail, and not end the program. */
	signal(SIGXFSZ, SIG_IGN);

	/* Other signals wait until the temporary file has been renamed or removed. */
	sigfillset(&all);
	sigprocmask(SIG_BLOCK, &all, &before);
	if (!replace_file(target, fdt))
		error_set_errno(&error, "output-unwritable", "cannot write %s", path);
	sigprocmask(SIG_SETMASK, &before, NULL);

	if (error.id)
		exit_with_error(&error);
}
