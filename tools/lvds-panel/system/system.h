/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The state of the running machine. These functions only read it. They do not even open a DRM
 * device, because closing one can set a mode.
 */

#ifndef LVDS_PANEL_SYSTEM_H
#define LVDS_PANEL_SYSTEM_H

#include "dt/dt.h"
#include "panels.h"

#define DEBUGFS "/sys/kernel/debug"

/* files.c */
/* Returns the text of a file without its last newline, or NULL if it cannot be read. */
__printf(1, 2) const char *system_read(const char *format, ...);
/* Returns the paths that match a shell pattern. The list ends with NULL. */
__printf(1, 2) const char *const *system_glob(const char *format, ...);
/* Returns @text from the first @words to the end of that line, or NULL. @text may be NULL. */
const char *find_line(const char *text, const char *words);

/* devices.c */
/**
 * struct system_device - the device that the kernel has made for a node
 * @name: Its name in sysfs and in the log, or NULL if there is no such device.
 * @is_bound: A driver has probed it successfully.
 */
struct system_device {
	const char *name;
	bool is_bound;
};

/* Returns whether the device in this directory of sysfs was made for @node. */
bool system_is_device_of(const char *directory, const struct dt_node *node);
struct system_device system_device_of(const struct dt_node *node);
/* Returns the reason in devices_deferred, which may be empty, or NULL if it is not listed. */
const char *system_deferred_reason(const char *device);
/* Returns the first error that the kernel has logged for the device, or NULL. */
const char *system_logged_error(const char *device);

/* drm.c */
/**
 * struct system_connector - a DRM connector
 * @path: Its directory in sysfs, such as /sys/class/drm/card0-LVDS-1.
 * @card: The number of its card.
 * @name: Its name, such as LVDS-1.
 */
struct system_connector {
	const char *path;
	unsigned int card;
	const char *name;
};

enum drm_master { DRM_MASTER_UNKNOWN, DRM_MASTER_ABSENT, DRM_MASTER_PRESENT };

struct system_connector system_connector_at(const char *path);
/* Returns whether a program owns the connector's card. Only debugfs can tell. */
enum drm_master system_drm_master(const struct system_connector *connector);
/* Reads the connector's current mode from debugfs. Returns false if it cannot. */
bool system_read_mode(const struct system_connector *connector, struct monitor_lvds_timing *mode);

/* modules.c */
enum module_state { MODULE_ABSENT, MODULE_INSTALLED, MODULE_RUNNING };

const char *system_release(void);
/* A module that is built into the kernel counts as running. */
enum module_state system_module_state(const char *module);
/* Returns the installed module that has an alias for @node, or NULL. */
const char *system_module_for(const struct dt_node *node);
/* Returns true only if the kernel's configuration can be found, and CONFIG_@option is off. */
bool system_lacks_option(const char *option);

#endif
