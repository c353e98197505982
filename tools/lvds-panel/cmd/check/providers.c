// SPDX-License-Identifier: GPL-2.0-only
/* The findings that any phandle can give. */

#include "check.h"

bool check_enabled(struct diag_list *diags, const struct dt_node *user, const char *what,
		   const struct dt_node *provider)
{
	const struct dt_node *culprit = dt_disabled_by(provider);

	if (!culprit)
		return true;

	diag_fixable(diags, user, "%s: %s is disabled", what, dt_path(provider));
	diag_advise(diags, "set status = \"okay\" in %s", dt_path(culprit));

	return false;
}

const struct dt_node *check_phandle(struct diag_list *diags, const struct dt_node *node,
				    const char *property)
{
	const struct dt_node *provider = dt_phandle(node, property);

	if (provider)
		return check_enabled(diags, node, property, provider) ? provider : NULL;

	if (dt_has(node, property)) {
		diag_fixable(diags, node, "%s is dangling: no node has phandle %#x", property,
			     dt_u32(node, property, 0, 0));
		diag_advise(diags, "point it at its provider with <&label>");
	}

	return NULL;
}

const struct dt_node *check_phandle_args(struct diag_list *diags, const struct dt_node *node,
					 const char *property, const char *cells_name)
{
	const struct dt_node *provider = check_phandle(diags, node, property);
	u32 given = dt_size(node, property) / 4 - 1;

	if (!provider)
		return NULL;

	if (!dt_has(provider, cells_name)) {
		diag_fixable(diags, node, "%s: %s has no %s", property, dt_path(provider),
			     cells_name);
		diag_advise(diags, "point it at a controller of that kind");
		return NULL;
	}

	if (given < dt_u32(provider, cells_name, 0, 0)) {
		diag_fixable(diags, node, "%s has %u cells after its phandle, but %s of %s is %u",
			     property, given, cells_name, dt_path(provider),
			     dt_u32(provider, cells_name, 0, 0));
		diag_advise(diags, "add the missing cells");
		return NULL;
	}

	return provider;
}

const struct dt_node *check_gpio(struct diag_list *diags, const struct dt_node *node,
				 const char *name)
{
	return check_phandle_args(diags, node, gpio_property(node, name), "#gpio-cells");
}

const struct dt_node *enabled_provider(const struct dt_node *node, const char *property)
{
	const struct dt_node *provider = dt_phandle(node, property);

	return dt_disabled_by(provider) ? NULL : provider;
}
