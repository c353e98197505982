/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef LVDS_PANEL_CHECK_H
#define LVDS_PANEL_CHECK_H

#include "tree.h"

struct panel {
	const struct node *node;
	const struct monitor_lvds_desc *desc;
	/* The mode that the driver will prefer */
	struct monitor_lvds_timing timing;
};

/* finding.c */
extern unsigned int findings;

/* A finding is a cause, then a fix. */
#define cause(node, ...) (begin_cause(node), printf(__VA_ARGS__), (void)putchar('\n'))
#define fix(...) (fputs("    fix: ", stdout), printf(__VA_ARGS__), (void)putchar('\n'))

void begin_cause(const struct node *node);
bool expect_enabled(const struct node *user, const char *what, const struct node *provider);
/* These return the provider, or NULL if the property is absent or has been reported. */
const struct node *follow(const struct node *node, const char *property);
const struct node *follow_with_cells(const struct node *node, const char *property,
				     const char *cells_name);
const struct node *follow_gpio(const struct node *node, const char *name);

/* check-node.c */
void check_node(struct panel *panel);

/* check-supply.c */
const struct node *check_supply(const struct node *node, const char *property,
				const struct monitor_lvds_voltage *limits);
void check_power(const struct panel *panel);

/* check-backlight.c */
void check_backlight(const struct panel *panel);
void check_unlinked_backlights(const struct tree *tree);

/* check-host.c */
void check_links(const struct panel *panel);

#endif
