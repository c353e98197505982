// SPDX-License-Identifier: GPL-2.0-only
/* The findings that any phandle can give: its node is missing, disabled or of the wrong kind. */

#include "check.h"

static void report_reserved(struct diag_list *diags, const struct dt_node *user, const char *what,
			    const struct dt_node *reserved)
{
	const char *status = dt_string(reserved, "status");

	diag_error(diags, user, "%s is not available to Linux", what);
	diag_explain(diags, "%s has status = \"%s\", which means that %s.", diag_name(reserved),
		     status, strcmp(status, "reserved") ? "it does not work" : "firmware owns it");
	diag_advise(diags, "Leave that status as it is, and use a device that Linux may drive.");
}

bool require_enabled(struct diag_list *diags, const struct dt_node *user, const char *what,
		     const struct dt_node *provider)
{
	const struct dt_node *disabled = dt_disabled_by(provider);

	if (!disabled)
		return true;

	if (node_reserved_by(provider)) {
		report_reserved(diags, user, what, node_reserved_by(provider));
		return false;
	}

	if (provider == user)
		diag_fixable(diags, user, "%s is disabled", what);
	else
		diag_fixable(diags, user, "%s: %s is disabled", what, diag_name(provider));

	for (; disabled; disabled = dt_disabled_by(disabled->parent))
		edit_set_string(diags, disabled, "status", "okay");

	return false;
}

const struct dt_node *require_phandle(struct diag_list *diags, const struct dt_node *node,
				      const char *property)
{
	const struct dt_node *provider = dt_phandle(node, property);

	if (!dt_has(node, property))
		return NULL;

	if (!provider) {
		diag_fixable(diags, node, "%s is dangling", property);
		diag_explain(diags, "No node has phandle %#x.", dt_u32(node, property, 0, 0));
		diag_advise(diags, "Point it at its provider with <&label>.");
		return NULL;
	}

	if (!require_enabled(diags, node, property, provider))
		return NULL;

	return provider;
}

const struct dt_node *require_specifier(struct diag_list *diags, const struct dt_node *node,
					const char *property, const char *cells_name)
{
	const struct dt_node *provider = require_phandle(diags, node, property);
	u32 given, needed;

	if (!provider)
		return NULL;

	if (!dt_has(provider, cells_name)) {
		diag_fixable(diags, node, "%s: %s has no %s", property, diag_name(provider),
			     cells_name);
		diag_advise(diags, "Point %s at a controller that has %s.", property, cells_name);
		return NULL;
	}

	given = dt_size(node, property) / sizeof(u32) - 1;
	needed = dt_u32(provider, cells_name, 0, 0);
	if (given < needed) {
		diag_fixable(diags, node, "%s has too few cells", property);
		diag_explain(diags, "It has %s after its phandle, but %s of %s is %u.",
			     format_count(given, "cell"), cells_name, diag_name(provider), needed);
		diag_advise(diags, "Add the missing cells.");
		return NULL;
	}

	return provider;
}

const struct dt_node *require_gpio(struct diag_list *diags, const struct dt_node *node,
				   const char *name)
{
	return require_specifier(diags, node, gpio_property(node, name), "#gpio-cells");
}

const struct dt_node *enabled_provider(const struct dt_node *node, const char *property)
{
	const struct dt_node *provider = dt_phandle(node, property);

	return dt_disabled_by(provider) ? NULL : provider;
}
