// SPDX-License-Identifier: GPL-2.0-only
/* Write edits as device-tree source. */

#include "edit.h"

#define TAB_WIDTH 8
#define LINE_WIDTH 80

enum source_form {
	/* Text for a message, which names each node by its label or its path. */
	FORM_FIX,
	/* The same for an overlay, which cannot use the label of a node that has no phandle. */
	FORM_OVERLAY,
	/* Text with macros, in which a node with no label is nested in an ancestor that has one. */
	FORM_DTSI,
};

struct writer {
	enum source_form form;
	struct strbuf text;
	int depth;
};

/* Writes each line of @text at the current depth. */
static void write_lines(struct writer *writer, const char *text)
{
	while (*text) {
		int length = strcspn(text, "\n");

		for (int i = 0; length && i < writer->depth; i++)
			strbuf_printf(&writer->text, "\t");
		strbuf_printf(&writer->text, "%.*s\n", length, text);

		text += length;
		if (*text)
			text++;
	}
}

static void write_comment(struct writer *writer, const char *comment)
{
	if (comment)
		write_lines(writer, quote_dts_comment(comment));
}

/* Writes an empty line, except at the start of the text or of a node. */
static void write_gap(struct writer *writer)
{
	size_t length = writer->text.length;

	if (length >= 2 && writer->text.text[length - 2] != '{')
		write_lines(writer, "\n");
}

static void open_node(struct writer *writer, const char *name)
{
	write_lines(writer, arena_printf("%s {", name));
	writer->depth++;
}

static void close_node(struct writer *writer)
{
	writer->depth--;
	write_lines(writer, "};");
}

static const char *string_text(const char *string)
{
	struct strbuf text = {};

	for (const unsigned char *at = (const unsigned char *)string; *at; at++) {
		if (*at < ' ' || *at > '~' || *at == '"' || *at == '\\')
			strbuf_printf(&text, "\\x%02x", *at);
		else
			strbuf_printf(&text, "%c", *at);
	}

	return arena_printf("\"%s\"", strbuf_text(&text));
}

static const char *phandle_text(const struct dt_node *node)
{
	return node ? dt_source_name(node) : "0";
}

static const char *item_text(enum source_form form, const struct value_item *item)
{
	if (item->macro && form == FORM_DTSI)
		return item->macro;

	switch (item->kind) {
	case ITEM_STRING:
		return string_text(item->string);
	case ITEM_PHANDLE:
		return phandle_text(item->node);
	case ITEM_HEX:
		return arena_printf("%#llx", (unsigned long long)item->number);
	default:
		return arena_printf("%llu", (unsigned long long)item->number);
	}
}

/* Returns what a comment should say about the item, or NULL. */
static const char *item_comment(enum source_form form, const struct value_item *item)
{
	if (item->macro && form == FORM_DTSI)
		return NULL;
	if (item->meaning)
		return item->meaning;

	return item->macro;
}

/*
 * Returns the entry that starts at @item, such as <&gpio1 4 0>, and moves @item past it. The
 * comments of its items are added to @comments.
 */
static const char *entry_text(enum source_form form, const struct value_item **item,
			      struct strbuf *comments)
{
	enum value_item_kind kind = (*item)->kind;
	struct strbuf cells = {};

	do {
		const char *comment = item_comment(form, *item);

		strbuf_join(&cells, " ", item_text(form, *item));
		if (comment)
			strbuf_join(comments, ", ", comment);
		*item = (*item)->next;
	} while (*item && !(*item)->starts_entry);

	if (kind == ITEM_STRING)
		return cells.text;
	if (kind == ITEM_U64)
		return arena_printf("/bits/ 64 <%s>", cells.text);

	return arena_printf("<%s>", cells.text);
}

/* Returns the tabs and spaces that move a continuation line @columns to the right. */
static const char *alignment(int columns)
{
	struct strbuf text = {};

	for (; columns >= TAB_WIDTH; columns -= TAB_WIDTH)
		strbuf_printf(&text, "\t");
	strbuf_printf(&text, "%*s", columns, "");

	return text.text;
}

/* Explains the cells of a single entry, such as those of a pin group, in a comment above it. */
static bool write_explained_cells(struct writer *writer, const char *name,
				  const struct dt_value *value)
{
	const struct value_item *first = value->first;
	struct strbuf cells = {}, unused = {};
	int comments = 0;

	value_for_each(value, item) {
		const char *comment = item_comment(writer->form, item);

		if (item != first && item->starts_entry)
			return false;
		if (!comment)
			continue;

		strbuf_join(&cells, "; ",
			    arena_printf("%s is %s", item_text(writer->form, item), comment));
		comments++;
	}
	if (comments < 2)
		return false;

	write_comment(writer, arena_printf("%s.", cells.text));
	write_lines(writer,
		    arena_printf("%s = %s;", name, entry_text(writer->form, &first, &unused)));

	return true;
}

/* An entry that has a comment ends its line, so that it is clear which entry is meant. */
static void write_property(struct writer *writer, const char *name, const struct dt_value *value)
{
	const struct value_item *item = value->first;
	size_t first_column = writer->depth * TAB_WIDTH + strlen(name) + strlen(" = ");
	size_t column = first_column;
	bool line_has_ended = false;
	struct strbuf text = {};

	if (write_explained_cells(writer, name, value))
		return;

	strbuf_printf(&text, "%s%s", name, item ? " = " : ";");
	while (item) {
		bool is_first = item == value->first;
		struct strbuf comments = {};
		const char *entry = entry_text(writer->form, &item, &comments);

		if (comments.length || column + strlen(entry) + strlen(" ;") > LINE_WIDTH)
			line_has_ended = true;

		if (!is_first && line_has_ended) {
			strbuf_printf(&text, "\n%s", alignment(strlen(name) + strlen(" = ")));
			column = first_column;
		} else if (!is_first) {
			strbuf_printf(&text, " ");
			column++;
		}

		strbuf_printf(&text, "%s%s", entry, item ? "," : ";");
		column += strlen(entry) + 1;
		if (comments.length)
			strbuf_printf(&text, " %s", quote_dts_comment(comments.text));
		line_has_ended = comments.length;
	}

	write_lines(writer, text.text);
}

static void write_contents(struct writer *writer, const struct dt_node *node,
			   const struct dt_edit *edits);

static void write_new_node(struct writer *writer, const struct dt_edit *edit)
{
	const struct dt_node *node = edit->child;
	const char *label = dt_label(node);

	write_gap(writer);
	if (edit_node_comment(node))
		write_comment(writer, edit_node_comment(node));
	else
		write_comment(writer, edit->meaning);

	open_node(writer, label ? arena_printf("%s: %s", label, node->name) : node->name);
	write_contents(writer, node, edit_node_contents(node));
	close_node(writer);
}

/* Returns the node that opens the top-level block in which @node is changed. */
static const struct dt_node *block_of(const struct writer *writer, const struct dt_node *node)
{
	if (writer->form == FORM_DTSI)
		while (node->parent && !dt_label(node))
			node = node->parent;

	return node;
}

/* Returns whether @child leads to a node that is changed in the block of its parent. */
static bool has_nested_edits(const struct writer *writer, const struct dt_node *child,
			     const struct dt_edit *edits)
{
	edit_for_each(edits, edit)
		if (edit->kind != EDIT_DELETE_NODE && dt_is_within(edit->node, child) &&
		    !dt_is_within(block_of(writer, edit->node), child))
			return true;

	return false;
}

/* Writes those of @edits that change @node. Properties come first, as dtc requires. */
static void write_contents(struct writer *writer, const struct dt_node *node,
			   const struct dt_edit *edits)
{
	edit_for_each(edits, edit) {
		if (edit->node != node || !edit->property)
			continue;

		write_comment(writer, edit->meaning);
		if (edit->kind == EDIT_SET_PROPERTY)
			write_property(writer, edit->property, edit->data);
		else
			write_lines(writer, arena_printf("/delete-property/ %s;", edit->property));
	}

	dt_for_each_child(node, child) {
		if (!has_nested_edits(writer, child, edits))
			continue;

		write_gap(writer);
		open_node(writer, child->name);
		write_contents(writer, child, edits);
		close_node(writer);
	}

	edit_for_each(edits, edit)
		if (edit->node == node && edit->kind == EDIT_ADD_NODE)
			write_new_node(writer, edit);
}

/* An overlay finds a labelled node through its phandle, so the node needs one of its own. */
const char *overlay_label(const struct dt_node *node)
{
	if (dt_find_phandle(node->tree, node->phandle) != node)
		return NULL;

	return dt_label(node);
}

static const char *block_name(const struct writer *writer, const struct dt_node *node)
{
	if (writer->form == FORM_DTSI && !node->parent)
		return "/";
	if (writer->form == FORM_OVERLAY && !overlay_label(node))
		return arena_printf("&{%s}", dt_path(node));

	return dt_source_name(node);
}

struct block {
	const struct dt_node *node;
	const char *name;
};

/* The kernel's coding style puts the root node first, and then the labels in order. */
static int compare_blocks(const void *a, const void *b)
{
	const struct block *first = a;
	const struct block *second = b;

	if (first->node == second->node)
		return 0;
	if (!first->node->parent)
		return -1;
	if (!second->node->parent)
		return 1;

	return strcmp(first->name, second->name);
}

static void write_blocks(struct writer *writer, const struct dt_edit *edits)
{
	struct block *blocks;
	size_t count = 0;

	edit_for_each(edits, edit)
		count++;
	blocks = arena_alloc((count + 1) * sizeof(*blocks));

	count = 0;
	edit_for_each(edits, edit) {
		if (edit->kind == EDIT_DELETE_NODE)
			continue;

		blocks[count].node = block_of(writer, edit->node);
		blocks[count].name = block_name(writer, blocks[count].node);
		count++;
	}
	qsort(blocks, count, sizeof(*blocks), compare_blocks);

	for (size_t i = 0; i < count; i++) {
		if (i && blocks[i].node == blocks[i - 1].node)
			continue;

		write_gap(writer);
		open_node(writer, blocks[i].name);
		write_contents(writer, blocks[i].node, edits);
		close_node(writer);
	}
}

static const char *write_edits(enum source_form form, const struct dt_edit *edits)
{
	struct writer writer = { .form = form };

	edit_for_each(edits, edit) {
		if (edit->kind != EDIT_DELETE_NODE)
			continue;

		write_gap(&writer);
		write_comment(&writer, edit->meaning);
		write_lines(&writer, arena_printf("/delete-node/ %s;", dt_source_name(edit->node)));
	}
	write_blocks(&writer, edits);

	return strbuf_text(&writer.text);
}

const char *edits_as_source(const struct dt_edit *edits)
{
	return write_edits(FORM_FIX, edits);
}

const char *edits_as_overlay(const struct dt_edit *edits)
{
	return write_edits(FORM_OVERLAY, edits);
}

const char *edits_as_dtsi(const struct dt_edit *edits)
{
	return write_edits(FORM_DTSI, edits);
}
