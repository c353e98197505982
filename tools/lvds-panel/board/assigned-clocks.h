/* SPDX-License-Identifier: GPL-2.0-only */
/* Read and change a node's assigned-clocks, with their parents and rates. */

#ifndef LVDS_PANEL_ASSIGNED_CLOCKS_H
#define LVDS_PANEL_ASSIGNED_CLOCKS_H

#include "diag/diag.h"

/* The number of a clock, and its macro in the header of the provider's binding. */
struct clock_name {
	u32 id;
	const char *macro;
};

/**
 * struct clock_provider - a clock controller, and how source text names its clocks
 * @node: The controller.
 * @header: The header that defines the macros, such as "dt-bindings/clock/imx6qdl-clock.h".
 * @names: The clocks that the tool knows. An entry with no macro ends the list.
 */
struct clock_provider {
	const struct dt_node *node;
	const char *header;
	const struct clock_name *names;
};

/**
 * struct probe_order - the last two devices of a display to probe, and so to set their rates
 * @bridge: The transmitter.
 * @controller: The display controller, which waits for @bridge. It may be NULL.
 */
struct probe_order {
	const struct dt_node *bridge;
	const struct dt_node *controller;
};

/* Returns the enabled node whose assigned rate for a clock counts and sets @hz, or returns NULL. */
const struct dt_node *assigned_rate(struct probe_order order, const struct dt_node *provider,
				    u32 clock, u32 *hz);
/* Returns the parent that @node assigns to a clock. It has no provider if there is none. */
struct dt_phandle_args assigned_parent(const struct dt_node *node, const struct dt_node *provider,
				       u32 clock);
/*
 * Does the same for a driver that reads its own node's list, and stops at the first assignment of
 * a parent that involves another provider.
 */
struct dt_phandle_args assigned_own_parent(const struct dt_node *provider, u32 clock);

/* These two add edits to the newest diagnostic. @meaning is a comment for the new rate. */
void assign_rate(struct diag_list *diags, struct probe_order order,
		 const struct clock_provider *provider, u32 clock, u32 hz, const char *meaning);
/* Gives @parent to @count clocks from @first on, so that assigned_own_parent() sees it too. */
void assign_parents(struct diag_list *diags, const struct dt_node *node,
		    const struct clock_provider *provider, u32 first, u32 count, u32 parent);

#endif
