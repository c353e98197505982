/* SPDX-License-Identifier: GPL-2.0-only */
/* A device tree, indexed once: libfdt finds a parent or a phandle only by a full scan. */

#ifndef LVDS_PANEL_DT_H
#define LVDS_PANEL_DT_H

#include <libfdt.h>

#include "util/util.h"

#define DT_RUNNING "/sys/firmware/devicetree/base"

/* Each is far above any real tree. */
#define DT_MAX_MIB 16
#define DT_MAX_SIZE (DT_MAX_MIB << 20)
#define DT_MAX_DEPTH 64
#define DT_MAX_NAME 255
#define DT_MAX_LIST 1024

struct dt_node {
	const struct dt_tree *tree;
	const struct dt_node *parent;
	/* The first node that is not this one or below it */
	const struct dt_node *after;
	const char *name;
	int offset;
	u32 phandle;
};

struct dt_tree {
	void *fdt;
	/* In the blob's order, the root first */
	struct dt_node *nodes;
	int count;
	const struct dt_node **by_phandle;
	/* NULL unless dtc was given -@ */
	const struct dt_node *symbols;
};

struct dt_property {
	const char *name;
	int offset;
};

/* One entry of a list of phandles with arguments; a phandle of 0 has no provider. */
struct dt_phandle_args {
	const struct dt_node *provider;
	u32 count;
	u32 args[6];
	/* The cell where the next entry starts */
	int next;
};

struct dt_blob {
	void *fdt;
	struct dt_blob *next;
};

#define dt_for_each_below(top, each) \
	for (const struct dt_node *each = (top); each < (top)->after; each++)
#define dt_for_each_node(tree, each) dt_for_each_below((tree)->nodes, each)
#define dt_for_each_child(top, each) \
	for (const struct dt_node *each = (top) + 1; each < (top)->after; each = each->after)
#define dt_for_each_property(node, each) \
	for (struct dt_property each = {}; dt_next_property(node, &each);)
#define dt_for_each_phandle(node, property, cells_name, each) \
	for (struct dt_phandle_args each = {}; dt_next_phandle(node, property, cells_name, &each);)

/* file.c */
const char *dt_input_name(const char *path);
size_t dt_read_all(int fd, char *buffer, const char *path);

/* directory.c */
void *dt_pack_directory(int fd, char *buffer, const char *path);

/* blob.c; takes blobs, "-" or an unpacked tree's directory, and exits on anything else */
struct dt_blob *dt_load_blobs(const char *path);

/* index.c */
const struct dt_tree *dt_index(void *fdt, const char *path);
const struct dt_tree *dt_load_one(const char *path);

/* node.c; the questions about a node take NULL for one that has nothing */
const char *dt_path(const struct dt_node *node);
bool dt_is_named(const struct dt_node *node, const char *name);
bool dt_is_within(const struct dt_node *node, const struct dt_node *top);
const struct dt_node *dt_child(const struct dt_node *node, const char *name);
/* The child with this name whose reg, 0 if it has none, is @reg */
const struct dt_node *dt_child_at(const struct dt_node *node, const char *name, u32 reg);
/* The node itself or the ancestor whose status keeps it from probing, or NULL */
const struct dt_node *dt_disabled_by(const struct dt_node *node);
/* The node itself or its nearest ancestor with this property, or NULL */
const struct dt_node *dt_nearest_with(const struct dt_node *node, const char *property);
/* Whether any compatible matches one of the space-separated shell patterns */
bool dt_is_compatible(const struct dt_node *node, const char *patterns);
const struct dt_node *dt_find_enabled(const struct dt_tree *tree, const char *compatibles);

bool dt_next_property(const struct dt_node *node, struct dt_property *property);
/* In bytes; negative if the property is absent */
int dt_size(const struct dt_node *node, const char *property);
bool dt_has(const struct dt_node *node, const char *property);
u32 dt_u32(const struct dt_node *node, const char *property, int index, u32 fallback);
/* NULL if absent, and empty if it is no string */
const char *dt_string(const struct dt_node *node, const char *property);
const char *dt_string_at(const struct dt_node *node, const char *property, int index);
bool dt_string_matches(const struct dt_node *node, const char *property, const char *patterns);

/* phandle.c */
const struct dt_node *dt_find_phandle(const struct dt_tree *tree, u32 phandle);
/* The node that the property's first cell names, or NULL */
const struct dt_node *dt_phandle(const struct dt_node *node, const char *property);
/* A NULL @cells_name means no arguments. A malformed entry ends the list. */
bool dt_next_phandle(const struct dt_node *node, const char *property, const char *cells_name,
		     struct dt_phandle_args *entry);
const char *dt_label(const struct dt_node *node);
/* As source names it: &label, or &{/path} */
const char *dt_source_name(const struct dt_node *node);
/* By label or by path */
const struct dt_node *dt_find(const struct dt_tree *tree, const char *name);

/* graph.c */
const struct dt_node *dt_ports(const struct dt_node *node);
const struct dt_node *dt_port(const struct dt_node *node, u32 id);
/* The node that has the endpoint's port */
const struct dt_node *dt_port_parent(const struct dt_node *endpoint);
/* The node itself or its nearest ancestor with a compatible */
const struct dt_node *dt_device(const struct dt_node *node);
/* The endpoint at the far end of a port; one that is enabled, if there is any */
const struct dt_node *dt_remote_endpoint(const struct dt_node *port);

#endif
