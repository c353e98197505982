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

/* Returns whether @list, such as modules.dep, has the module's file. */
static bool is_listed(const char *list, const char *module)
{
	const char *text = system_read("/lib/modules/%s/%s", system_release(), list);

	if (!text)
		return false;

	/* Dashes and underscores are the same in the name of a module. */
	text = label_to_name(arena_printf("\n%s", text));
	module = label_to_name(module);

	return strstr(text, arena_printf("/%s.ko", module)) ||
	       strstr(text, arena_printf("\n%s.ko", module));
}

enum module_state system_module_state(const char *module)
{
	char *directory = arena_printf("/sys/module/%s", module);

	for (char *at = directory; *at; at++)
		if (*at == '-')
			*at = '_';

	if (!access(directory, F_OK) || is_listed("modules.builtin", module))
		return MODULE_RUNNING;

	return is_listed("modules.dep", module) ? MODULE_INSTALLED : MODULE_ABSENT;
}

const char *system_module_for(const struct dt_node *node)
{
	const char *aliases = system_read("/lib/modules/%s/modules.alias", system_release());
	const char *compatible;

	for (int i = 0; (compatible = dt_string_at(node, "compatible", i)); i++) {
		const char *line = find_line(aliases, arena_printf("of:N*T*C%s ", compatible));

		if (line)
			return strrchr(line, ' ') + 1;
	}

	return NULL;
}

bool system_lacks_option(const char *option)
{
	const char *config = system_read("/boot/config-%s", system_release());

	if (!config)
		config = system_read("/lib/modules/%s/build/.config", system_release());

	return config && !strstr(config, arena_printf("\nCONFIG_%s=", option));
}
