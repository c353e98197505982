/* SPDX-License-Identifier: GPL-2.0-only */
/* The running machine. Nothing here writes to it, or opens a DRM device, which can set a mode. */

#ifndef LVDS_PANEL_SYSTEM_H
#define LVDS_PANEL_SYSTEM_H

#include "dt/dt.h"

#define DEBUGFS "/sys/kernel/debug"

/* files.c */
/* Without the last newline; NULL if it cannot be read */
__printf(1, 2) const char *system_read(const char *format, ...);
/* The paths that match, and then NULL */
__printf(1, 2) const char *const *system_glob(const char *format, ...);
/* The rest of the first line that has @words, from them on; NULL if there is none */
const char *find_line(const char *text, const char *words);

/* devices.c */
struct system_device {
	/* NULL if the kernel has made no device of the node */
	const char *name;
	bool is_bound;
};

/* Whether the device in this directory of sysfs was made of @node */
bool system_is_device_of(const char *directory, const struct dt_node *node);
struct system_device system_device_of(const struct dt_node *node);
/* What devices_deferred and the log say of it, or NULL */
const char *system_deferred_reason(const char *device);
const char *system_logged_error(const char *device);

/* modules.c */
enum module_state { MODULE_ABSENT, MODULE_INSTALLED, MODULE_RUNNING };

const char *system_release(void);
enum module_state system_module_state(const char *module);
/* The installed module that has this node among its aliases, or NULL */
const char *system_module_for(const struct dt_node *node);
/* False too if the kernel's configuration is not to be found */
bool system_lacks_option(const char *option);

#endif
