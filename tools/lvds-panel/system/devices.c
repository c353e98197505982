// SPDX-License-Identifier: GPL-2.0-only
/* The devices that the kernel has made for a tree's nodes, and how their probes went. */

#include <sys/klog.h>
#include <sys/stat.h>
#include <unistd.h>

#include "system.h"

/* These are from syslog(2). Neither removes anything from the log. */
#define SYSLOG_ACTION_READ_ALL 3
#define SYSLOG_ACTION_SIZE_BUFFER 10

/*
 * The buses whose devices are made for a node, as shell patterns. A device on another bus, such
 * as a gpiochip, only shares the node of its parent.
 */
static const char *const buses[] = { "platform", "amba", "i2c", "spi", "mipi-dsi", "*-rsb" };

bool system_is_device_of(const char *directory, const struct dt_node *node)
{
	struct stat link, target;

	if (!node)
		return false;
	if (stat(arena_printf("%s/of_node", directory), &link))
		return false;
	if (stat(arena_printf(DT_RUNNING "%s", dt_path(node)), &target))
		return false;

	return link.st_ino == target.st_ino;
}

struct system_device system_device_of(const struct dt_node *node)
{
	struct system_device found = {};

	for (size_t i = 0; i < ARRAY_SIZE(buses); i++) {
		const char *const *path = system_glob("/sys/bus/%s/devices/*", buses[i]);

		for (; *path; path++) {
			if (!system_is_device_of(*path, node))
				continue;

			if (!found.name)
				found.name = strrchr(*path, '/') + 1;
			if (!access(arena_printf("%s/driver", *path), F_OK))
				found.is_bound = true;
		}
	}

	return found;
}

const char *system_deferred_reason(const char *device)
{
	const char *list = system_read(DEBUGFS "/devices_deferred");
	const char *line;

	if (!list)
		return NULL;

	/* Each line is the name of a device, a tab and the reason. */
	line = find_line(arena_printf("\n%s", list), arena_printf("\n%s\t", device));

	return line ? strchr(line, '\t') + 1 : NULL;
}

/* Returns the message in one line of the log if it is an error of @device, and otherwise NULL. */
static const char *error_in_line(const char *line, const char *device)
{
	const char *prefix = arena_printf(" %s: ", device);
	const char *message = strstr(line, prefix);

	/* Up to Linux 6.8, the line is "DRIVER: probe of DEVICE failed with error N". */
	if (!message)
		return strstr(line, arena_printf("probe of %s failed with error", device));

	/* The log levels up to 3 are errors, but a failed probe may be logged as a warning. */
	if (glob_matches(line, "<[0-3]>*") || strstr(message, "failed with error"))
		return message + strlen(prefix);

	return NULL;
}

const char *system_logged_error(const char *device)
{
	int size = klogctl(SYSLOG_ACTION_SIZE_BUFFER, NULL, 0);
	char *log, *rest;

	if (size <= 0)
		return NULL;

	log = arena_alloc(size + 1);
	if (klogctl(SYSLOG_ACTION_READ_ALL, log, size) < 0)
		return NULL;

	for (char *line = strtok_r(log, "\n", &rest); line; line = strtok_r(NULL, "\n", &rest)) {
		const char *error = strstr(line, device) ? error_in_line(line, device) : NULL;

		if (error)
			return error;
	}

	return NULL;
}
