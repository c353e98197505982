// SPDX-License-Identifier: GPL-2.0-only
/* Which modules and options the running kernel has. */

#include <sys/utsname.h>
#include <unistd.h>

#include "system.h"

const char *system_release(void)
{
	struct utsname name;

	return uname(&name) ? "" : arena_printf("%s", name.release);
}

/* Dashes and underscores in a module's name are the same, and it need not be in a folder. */
static bool is_listed(const char *list, const char *module)
{
	const char *text = system_read("/lib/modules/%s/%s", system_release(), list);
	const char *lines = label_to_name(arena_printf("\n%s", text ?: ""));

	module = label_to_name(module);

	return strstr(lines, arena_printf("/%s.ko", module)) ||
	       strstr(lines, arena_printf("\n%s.ko", module));
}

enum module_state system_module_state(const char *module)
{
	char *directory = arena_printf("/sys/module/%s", module);

	for (char *dash = directory; (dash = strchr(dash, '-'));)
		*dash = '_';

	if (!access(directory, F_OK) || is_listed("modules.builtin", module))
		return MODULE_RUNNING;

	return is_listed("modules.dep", module) ? MODULE_INSTALLED : MODULE_ABSENT;
}

const char *system_module_for(const struct dt_node *node)
{
	const char *aliases = system_read("/lib/modules/%s/modules.alias", system_release());
	const char *compatible, *line = NULL;

	for (int i = 0; !line && (compatible = dt_string_at(node, "compatible", i)); i++)
		line = find_line(aliases, arena_printf("of:N*T*C%s ", compatible));

	return line ? strrchr(line, ' ') + 1 : NULL;
}

bool system_lacks_option(const char *option)
{
	const char *config = system_read("/boot/config-%s", system_release()) ?:
				     system_read("/lib/modules/%s/build/.config", system_release());

	return config && !strstr(config, arena_printf("\nCONFIG_%s=", option));
}
