// SPDX-License-Identifier: GPL-2.0-only
/* Reporting, and the findings that any phandle can give. */

#include "check.h"

unsigned int findings;

void begin_cause(const struct node *node)
{
	findings++;
	printf("%s: ", path_of(node).text);
}

bool expect_enabled(const struct node *user, const char *what, const struct node *provider)
{
	const struct node *culprit = disabled_by(provider);

	if (!culprit)
		return true;

	cause(user, "%s: %s is disabled", what, path_of(provider).text);
	fix("set status = \"okay\" in %s", path_of(culprit).text);

	return false;
}

const struct node *follow(const struct node *node, const char *property)
{
	const struct node *provider = target(node, property);

	if (provider)
		return expect_enabled(node, property, provider) ? provider : NULL;

	if (has(node, property)) {
		cause(node, "%s is dangling: no node has phandle %#x", property,
		      cell(node, property, 0, 0));
		fix("point it at its provider with <&label>");
	}

	return NULL;
}

const struct node *follow_with_cells(const struct node *node, const char *property,
				     const char *cells_name)
{
	const struct node *provider = follow(node, property);
	u32 given = size_of(node, property) / 4 - 1;

	if (!provider)
		return NULL;

	if (!has(provider, cells_name)) {
		cause(node, "%s: %s has no %s", property, path_of(provider).text, cells_name);
		fix("point it at a controller of that kind");
		return NULL;
	}

	if (given < cell(provider, cells_name, 0, 0)) {
		cause(node, "%s has %u cells after its phandle, but %s of %s is %u", property,
		      given, cells_name, path_of(provider).text, cell(provider, cells_name, 0, 0));
		fix("add the missing cells");
		return NULL;
	}

	return provider;
}

/* The kernel still takes the old spelling without the s. */
const struct node *follow_gpio(const struct node *node, const char *name)
{
	char property[40];
	int length = snprintf(property, sizeof(property), "%s-gpios", name);

	if (!has(node, property))
		property[length - 1] = '\0';

	return follow_with_cells(node, property, "#gpio-cells");
}
