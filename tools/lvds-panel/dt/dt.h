/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Read a device tree, and answer questions about it.
 *
 * libfdt scans the blob for every parent, phandle or property that it is asked for. The tool
 * asks very often, so it builds an index once and answers from that.
 */

#ifndef LVDS_PANEL_DT_H
#define LVDS_PANEL_DT_H

#include <libfdt.h>

#include "util/util.h"

/* The directory in which the kernel shows the tree of the running board */
#define DT_RUNNING "/sys/firmware/devicetree/base"

/* A tree beyond one of these limits is refused. Each is far above what any real board needs. */
#define DT_MAX_MIB 16
#define DT_MAX_SIZE (DT_MAX_MIB << 20)
#define DT_MAX_DEPTH 64
#define DT_MAX_NAME 255
#define DT_MAX_LIST 1024

/**
 * struct dt_property - One property of a node
 * @name: Its name.
 * @value: Its bytes, which are in the blob.
 * @size: The number of those bytes.
 * @index: Its position among the node's properties.
 */
struct dt_property {
	const char *name;
	const void *value;
	int size;
	int index;
};

/**
 * struct dt_node - One node of a tree
 * @tree: The tree that has the node.
 * @parent: The parent, or NULL for the root.
 * @after: The first entry of @tree->nodes that is neither this node nor below it.
 * @disabled_by: The nearest of this node and its ancestors that is not enabled, or NULL.
 * @name: The name, with its unit address.
 * @label: The first label that __symbols__ has for the node, or NULL.
 * @properties: The properties, in the order of the blob.
 * @property_count: The number of @properties.
 * @offset: The node's offset for libfdt.
 * @phandle: The phandle, or 0 if the node has none.
 */
struct dt_node {
	const struct dt_tree *tree;
	const struct dt_node *parent;
	const struct dt_node *after;
	const struct dt_node *disabled_by;
	const char *name;
	const char *label;
	const struct dt_property *properties;
	int property_count;
	int offset;
	u32 phandle;
};

/**
 * struct dt_tree - A blob and its index
 * @fdt: The blob. The index points into it, so it must not change.
 * @nodes: All nodes in the order of the blob. The root is first, and the nodes below each node
 *	follow it directly.
 * @count: The number of @nodes.
 * @by_phandle: The nodes, sorted by their phandles.
 * @by_name: The nodes, sorted by their parents and then by their names.
 * @symbols: The __symbols__ node, which only a blob that was compiled with "dtc -@" has.
 */
struct dt_tree {
	void *fdt;
	struct dt_node *nodes;
	int count;
	const struct dt_node **by_phandle;
	const struct dt_node **by_name;
	const struct dt_node *symbols;
};

/**
 * struct dt_phandle_args - One entry of a list such as "clocks" or "enable-gpios"
 * @provider: The node that the entry names, or NULL if its phandle is 0.
 * @count: The number of cells that follow the phandle.
 * @args: Those cells.
 * @next: The index of the cell at which the next entry starts.
 */
struct dt_phandle_args {
	const struct dt_node *provider;
	u32 count;
	u32 args[6];
	int next;
};

/**
 * struct dt_blob - One of the blobs in a file
 * @fdt: The blob, whose structure has been validated.
 * @next: The next blob of the file, or NULL.
 */
struct dt_blob {
	void *fdt;
	struct dt_blob *next;
};

/* Each of these loops declares its variable @each. This one visits @top too. */
#define dt_for_each_below(top, each) \
	for (const struct dt_node *each = (top); each < (top)->after; each++)
#define dt_for_each_node(tree, each) dt_for_each_below((tree)->nodes, each)
#define dt_for_each_child(top, each) \
	for (const struct dt_node *each = (top) + 1; each < (top)->after; each = each->after)
#define dt_for_each_property(node, each) \
	for (struct dt_property each = {}; dt_next_property(node, &each);)
#define dt_for_each_phandle(node, property, cells_name, each) \
	for (struct dt_phandle_args each = {}; dt_next_phandle(node, property, cells_name, &each);)

/* blob.c */

/* Returns the name of an input for messages: its path, or "standard input" for "-". */
const char *dt_input_name(const char *path);
/*
 * Reads a file of one or more blobs, standard input if @path is "-", or a directory such as
 * DT_RUNNING. Returns NULL on an error.
 */
struct dt_blob *dt_read_blobs(const char *path, struct error *error);

/* index.c */

/* Indexes a valid blob. Returns NULL if it is beyond the limits. @name is for that error. */
const struct dt_tree *dt_tree_from_blob(void *fdt, const char *name, struct error *error);
/* Returns the node that has @phandle, or NULL. */
const struct dt_node *dt_find_phandle(const struct dt_tree *tree, u32 phandle);
/* Returns the node at an absolute path, or NULL. The path may leave out unit addresses. */
const struct dt_node *dt_find_path(const struct dt_tree *tree, const char *path);

/*
 * The functions from here on accept NULL for a node, and treat it as a node that has no
 * properties and no children. Calls can therefore be nested without tests between them.
 */

/* node.c */

const char *dt_path(const struct dt_node *node);
/* Compares the node's name, without its unit address. */
bool dt_is_named(const struct dt_node *node, const char *name);
/* Tests whether @node is @top or is below it. */
bool dt_is_within(const struct dt_node *node, const struct dt_node *top);
/* Returns the first child with this name and any unit address, or NULL. */
const struct dt_node *dt_child(const struct dt_node *node, const char *name);
/* Returns the child with this name and this reg, or NULL. A missing reg counts as 0. */
const struct dt_node *dt_child_at(const struct dt_node *node, const char *name, u32 reg);
/* Returns the node itself or the ancestor whose status keeps it from probing, or NULL. */
const struct dt_node *dt_disabled_by(const struct dt_node *node);
/* Returns the node itself or its nearest ancestor that has @property, or NULL. */
const struct dt_node *dt_nearest_with(const struct dt_node *node, const char *property);
/* Tests whether any compatible matches one of the space-separated shell patterns. */
bool dt_is_compatible(const struct dt_node *node, const char *patterns);
/* Returns the first enabled node for which dt_is_compatible() holds, or NULL. */
const struct dt_node *dt_find_enabled(const struct dt_tree *tree, const char *compatibles);

/* property.c */

/* Moves @property, which starts as all zero, to the node's next one. Returns false at the end. */
bool dt_next_property(const struct dt_node *node, struct dt_property *property);
/* Returns the property with this name, or NULL. */
const struct dt_property *dt_find_property(const struct dt_node *node, const char *name);
/* Returns the size of the value in bytes, or -1 if the property is absent. */
int dt_size(const struct dt_node *node, const char *property);
bool dt_has(const struct dt_node *node, const char *property);
/* Returns the cell at @index, or @fallback if there is no such cell. */
u32 dt_u32(const struct dt_node *node, const char *property, int index, u32 fallback);
/* Returns the first string, "" if the value is not a string, or NULL if the property is absent. */
const char *dt_string(const struct dt_node *node, const char *property);
/* Returns the string at @index of a list, or NULL if there is no such string. */
const char *dt_string_at(const struct dt_node *node, const char *property, int index);
/* Tests whether any string of a list matches one of the space-separated shell patterns. */
bool dt_string_matches(const struct dt_node *node, const char *property, const char *patterns);

/* phandle.c */

/* Returns the node that the property's first cell names, or NULL. */
const struct dt_node *dt_phandle(const struct dt_node *node, const char *property);
/*
 * Moves @entry, which starts as all zero, to the next entry of a list. @cells_name is the
 * provider's property that counts the arguments, or NULL if there are none. Returns false at the
 * end of the list, and at a malformed entry.
 */
bool dt_next_phandle(const struct dt_node *node, const char *property, const char *cells_name,
		     struct dt_phandle_args *entry);
/* Returns the node's label, or NULL. */
const char *dt_label(const struct dt_node *node);
/* Returns the node as source refers to it: "&label", or "&{/path}". */
const char *dt_source_name(const struct dt_node *node);
/* Finds a node by its label or its path, with or without the "&" and braces of source. */
const struct dt_node *dt_find(const struct dt_tree *tree, const char *name);

/* graph.c */

/* Returns the parent of the device's ports: its "ports" node, or else the device itself. */
const struct dt_node *dt_ports(const struct dt_node *node);
/* Returns the device's port with this number, or NULL. */
const struct dt_node *dt_port(const struct dt_node *node, u32 id);
/* Returns the node that owns the endpoint's port, or NULL if @endpoint is the root. */
const struct dt_node *dt_port_parent(const struct dt_node *endpoint);
/* Returns the nearest ancestor that is a device, or the node itself if it is one or has none. */
const struct dt_node *dt_device(const struct dt_node *node);
/* Returns the endpoint at the far end of a port, or NULL. An enabled link is preferred. */
const struct dt_node *dt_remote_endpoint(const struct dt_node *port);

#endif
