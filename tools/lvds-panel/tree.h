/* SPDX-License-Identifier: GPL-2.0-only */
/* A device tree, indexed once: libfdt finds a parent or a phandle only by a full scan. */

#ifndef LVDS_PANEL_TREE_H
#define LVDS_PANEL_TREE_H

#include <libfdt.h>

#include "lvds-panel.h"

#define MAX_DEPTH 64

struct node {
	const struct tree *tree;
	const struct node *parent;
	/* The first node that is not this one or below it */
	const struct node *after;
	const char *name;
	int offset;
	u32 phandle;
};

struct tree {
	void *fdt;
	struct node *nodes;
	int count;
};

struct path {
	char text[512];
};

#define for_each_node(tree, each) \
	for (const struct node *each = (tree)->nodes; each < (tree)->nodes + (tree)->count; each++)
#define for_each_child(parent, child) \
	for (const struct node *child = (parent) + 1; child < (parent)->after; child = child->after)

/* blob.c; takes a blob or an unpacked tree's directory, and exits on anything else */
void *load_blob(const char *path);

/* tree.c */
void open_tree(struct tree *tree, const char *path);
void close_tree(struct tree *tree);

struct path path_of(const struct node *node);
bool is_named(const struct node *node, const char *name);
const struct node *child_named(const struct node *node, const char *name);
/* The node itself or the ancestor whose status keeps it from probing, or NULL */
const struct node *disabled_by(const struct node *node);
/* The node itself or its nearest ancestor with this property, or NULL */
const struct node *nearest_with(const struct node *node, const char *property);
/* Whether any compatible matches a shell pattern */
bool is_compatible(const struct node *node, const char *pattern);

/* In bytes; negative if the property is absent */
int size_of(const struct node *node, const char *property);
bool has(const struct node *node, const char *property);
u32 cell(const struct node *node, const char *property, int index, u32 fallback);
/* NULL if absent, and empty if it is no string */
const char *string(const struct node *node, const char *property);
/* The node that the property's first cell names, or NULL */
const struct node *target(const struct node *node, const char *property);

#endif
