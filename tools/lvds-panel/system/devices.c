// SPDX-License-Identifier: GPL-2.0-only
/* The devices that the kernel has made of a tree's nodes, and how their probes went. */

#include <sys/klog.h>
#include <sys/stat.h>
#include <unistd.h>

#include "system.h"

/* From syslog(2); neither takes anything out of the log. */
#define SYSLOG_ACTION_READ_ALL 3
#define SYSLOG_ACTION_SIZE_BUFFER 10

bool system_is_device_of(const char *directory, const struct dt_node *node)
{
	struct stat link, target;

	return node && !stat(arena_printf("%s/of_node", directory), &link) &&
	       !stat(arena_printf(DT_RUNNING "%s", dt_path(node)), &target) &&
	       link.st_ino == target.st_ino;
}

/* Other buses have devices that only share a node with their parent, as a gpiochip does. */
struct system_device system_device_of(const struct dt_node *node)
{
	static const char *const buses[] = { "platform", "amba",     "i2c",
					     "spi",	 "mipi-dsi", "sunxi-rsb" };
	struct system_device found = {};

	for (size_t i = 0; i < ARRAY_SIZE(buses); i++) {
		for (const char *const *path = system_glob("/sys/bus/%s/devices/*", buses[i]);
		     *path; path++) {
			if (!system_is_device_of(*path, node))
				continue;

			found.name = found.name ?: basename(*path);
			found.is_bound |= !access(arena_printf("%s/driver", *path), F_OK);
		}
	}

	return found;
}

const char *system_deferred_reason(const char *device)
{
	const char *list = system_read(DEBUGFS "/devices_deferred");
	const char *line = find_line(arena_printf("\n%s", list ?: ""),
				     arena_printf("\n%s\t", device));

	return line ? strchr(line, '\t') + 1 : NULL;
}

const char *system_logged_error(const char *device)
{
	int size = klogctl(SYSLOG_ACTION_SIZE_BUFFER, NULL, 0);
	char *log = arena_alloc(max(size, 0) + 1), *line;
	const char *name = arena_printf(" %s: ", device);

	if (size <= 0 || klogctl(SYSLOG_ACTION_READ_ALL, log, size) < 0)
		return NULL;

	/* The levels up to 3 are errors. */
	while ((line = strtok_r(log, "\n", &log)))
		if (strstr(line, name) &&
		    (glob_matches(line, "<[0-3]>*") || strstr(line, "failed with error")))
			return strstr(line, name) + strlen(name);

	return NULL;
}
