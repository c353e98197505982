/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Typed changes to a device tree.
 *
 * An edit belongs to a diagnostic. The check command prints it as the fix, and the overlay
 * command applies it to the tree in memory and prints it as an overlay or as a .dtsi file.
 */

#ifndef LVDS_PANEL_EDIT_H
#define LVDS_PANEL_EDIT_H

#include "dt/dt.h"

struct diag_list;

enum value_item_kind {
	ITEM_DECIMAL,
	ITEM_HEX,
	ITEM_U64,
	ITEM_PHANDLE,
	ITEM_STRING,
};

/**
 * struct value_item - one cell or one string of a property's value
 * @kind: What the item is, and how source text spells it.
 * @number: The value of a number.
 * @node: The node that a phandle refers to. NULL stands for the phandle 0.
 * @string: The value of a string.
 * @starts_entry: The item opens a new pair of angle brackets in source text.
 * @macro: The name that the kernel's headers give to @number, or NULL. A .dtsi file uses it in
 *	place of the number.
 * @header: The header that defines @macro, such as "dt-bindings/gpio/gpio.h".
 * @meaning: A few words on what @number is, or NULL. They become a comment wherever @macro is
 *	not printed.
 * @next: The next item of the value.
 */
struct value_item {
	enum value_item_kind kind;
	u64 number;
	const struct dt_node *node;
	const char *string;
	bool starts_entry;
	const char *macro;
	const char *header;
	const char *meaning;
	struct value_item *next;
};

/* The value of a property. A value with no items makes the property a flag. */
struct dt_value {
	struct value_item *first;
	struct value_item *last;
	bool entry_is_open;
};

enum edit_kind {
	EDIT_SET_PROPERTY,
	EDIT_DELETE_PROPERTY,
	EDIT_ADD_NODE,
	EDIT_DELETE_NODE,
};

/**
 * struct dt_edit - one change to a tree
 * @node: The node that is changed or deleted, or the parent of the node that is added.
 * @property: The property that is set or deleted.
 * @meaning: A sentence that is printed as a comment above the change, or NULL.
 * @kind: What the edit does.
 * @data: The new value of @property. An overlay cannot delete a property, so for a deletion
 *	this is a value with the same effect, or NULL if there is none.
 * @child: The node that is added.
 * @next: The next edit of the same diagnostic, or of the same new node.
 */
struct dt_edit {
	const struct dt_node *node;
	const char *property;
	const char *meaning;
	enum edit_kind kind;
	const struct dt_value *data;
	const struct dt_node *child;
	struct dt_edit *next;
};

#define edit_for_each(first, each) \
	for (const struct dt_edit *each = (first); each; each = each->next)
#define value_for_each(value, each) \
	for (const struct value_item *each = (value)->first; each; each = each->next)

/* value.c: each value_add_*() appends to the value and returns the last item that it added. */
struct dt_value *value_new(void);
struct value_item *value_add_u32(struct dt_value *value, u32 number);
struct value_item *value_add_hex(struct dt_value *value, u32 number);
struct value_item *value_add_u64(struct dt_value *value, u64 number);
struct value_item *value_add_phandle(struct dt_value *value, const struct dt_node *node);
struct value_item *value_add_string(struct dt_value *value, const char *string);
/* Adds a phandle and its arguments as an entry of their own, such as <&clks 12>. */
struct value_item *value_add_specifier(struct dt_value *value, const struct dt_phandle_args *spec);
/* These two do the same, and give the flags in the last cell their standard macro. */
struct value_item *value_add_gpio(struct dt_value *value, const struct dt_phandle_args *spec);
struct value_item *value_add_pwm(struct dt_value *value, const struct dt_phandle_args *spec);
/* Closes the angle brackets, so that the next cell starts a new entry. */
void value_end_entry(struct dt_value *value);
void value_set_macro(struct value_item *item, const char *macro, const char *header);

/* edit.c: each of these adds an edit to the newest diagnostic in @diags. */
struct dt_edit *edit_set(struct diag_list *diags, const struct dt_node *node, const char *property,
			 const struct dt_value *value);
struct dt_edit *edit_set_flag(struct diag_list *diags, const struct dt_node *node,
			      const char *property);
struct dt_edit *edit_set_u32(struct diag_list *diags, const struct dt_node *node,
			     const char *property, u32 number);
struct dt_edit *edit_set_string(struct diag_list *diags, const struct dt_node *node,
				const char *property, const char *string);
struct dt_edit *edit_set_phandle(struct diag_list *diags, const struct dt_node *node,
				 const char *property, const struct dt_node *target);
/* Sets #address-cells to 1 and #size-cells to 0, as a node with numbered children needs. */
void edit_set_address_cells(struct diag_list *diags, const struct dt_node *node);
/* An overlay cannot do this, so the overlay command refuses the board and says what to run. */
struct dt_edit *edit_delete_property(struct diag_list *diags, const struct dt_node *node,
				     const char *property);
/* Deletes a property that holds one phandle. An overlay sets the phandle to 0 instead. */
struct dt_edit *edit_delete_phandle(struct diag_list *diags, const struct dt_node *node,
				    const char *property);
/* Deletes a node. An overlay disables the node instead. */
struct dt_edit *edit_delete_node(struct diag_list *diags, const struct dt_node *node);

/*
 * Adds a node below @parent, which may itself be new. @label may be NULL unless a phandle refers
 * to the node.
 *
 * If an edit has added such a node already, that node is returned. If the tree has it, the new
 * contents are merged into it.
 *
 * The result can be given to the edit_*() and value_*() functions, and it has a path and a label.
 * It is not part of the indexed tree, so the dt_*() functions see no properties or children in it.
 * Edits to a new node are stored in that node, whichever diagnostic is the newest at the time.
 */
const struct dt_node *edit_add_node(struct diag_list *diags, const struct dt_node *parent,
				    const char *name, const char *label);
/* Sets the comment that is printed above a new node. */
void edit_describe_node(const struct dt_node *node, const char *comment);
bool edit_node_is_new(const struct dt_node *node);
/* Returns the edits that give a new node its properties and children. */
const struct dt_edit *edit_node_contents(const struct dt_node *node);
const char *edit_node_comment(const struct dt_node *node);

/* list.c */
/*
 * Returns the edits of all findings in @diags as one list. Of two edits to the same property, the
 * later one counts. A finding's summary becomes the comment above its first edit.
 */
struct dt_edit *edits_collect(const struct diag_list *diags);
/* Returns the edit that sets or deletes the property of an existing node, or NULL. */
const struct dt_edit *edits_find(const struct dt_edit *edits, const struct dt_node *node,
				 const char *property);
/* Calls @visit for each item of each value in @edits, including those of new nodes. */
void edits_visit_items(const struct dt_edit *edits,
		       void (*visit)(struct value_item *item, void *context), void *context);

/* apply.c */
/*
 * Returns a copy of the tree's blob with @edits applied, as dtc -@ and fdtoverlay would apply them.
 * Each phandle in @edits must refer to a new node or to a node that has a phandle.
 */
void *edits_apply(const struct dt_tree *tree, const struct dt_edit *edits, struct error *error);

/* source.c: the text has one statement on each line, is indented by tabs and ends in a newline. */
/* Returns the edits as text to add to the board's .dts file, for the fix of a diagnostic. */
const char *edits_as_source(const struct dt_edit *edits);
/* Returns the body of an overlay. @edits must not delete anything. */
const char *edits_as_overlay(const struct dt_edit *edits);
/* Returns the body of a .dtsi file, in which numbers are written as macros. */
const char *edits_as_dtsi(const struct dt_edit *edits);
/* Returns the label by which an overlay can name an existing node, or NULL. */
const char *overlay_label(const struct dt_node *node);

#endif
