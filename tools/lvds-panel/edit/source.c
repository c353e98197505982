// SPDX-License-Identifier: GPL-2.0-only
/* Write edits as device-tree source. */

#include "diag/diag.h"
#include "edit.h"

#define TAB_WIDTH 8
#define LINE_WIDTH 80

struct writer {
	const struct source_style *style;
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

static const char *phandle_text(const struct source_style *style, const struct dt_node *node)
{
	if (!node)
		return "0";
	if (edit_node_is_new(node))
		return arena_printf("&%s", edit_node_label(node));

	return style->reference(node, style->context);
}

static const char *item_text(const struct source_style *style, const struct value_item *item)
{
	if (item->macro && style->use_macros)
		return item->macro;

	switch (item->kind) {
	case ITEM_STRING:
		return string_text(item->string);
	case ITEM_PHANDLE:
		return phandle_text(style, item->node);
	case ITEM_HEX:
		return arena_printf("%#llx", (unsigned long long)item->number);
	default:
		return arena_printf("%llu", (unsigned long long)item->number);
	}
}

/* Returns what a comment should say about the item, or NULL. */
static const char *item_comment(const struct source_style *style, const struct value_item *item)
{
	if (item->macro && style->use_macros)
		return NULL;
	if (item->meaning)
		return item->meaning;

	return item->macro;
}

/*
 * Returns the entry that starts at @item, such as <&gpio1 4 0>, and moves @item past it. The
 * comments of its items are added to @comments.
 */
static const char *entry_text(const struct source_style *style, const struct value_item **item,
			      struct strbuf *comments)
{
	enum value_item_kind kind = (*item)->kind;
	struct strbuf cells = {};

	do {
		const char *comment = item_comment(style, *item);

		strbuf_join(&cells, " ", item_text(style, *item));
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

/* An entry that has a comment ends its line, so that it is clear which entry is meant. */
static void write_property(struct writer *writer, const char *name, const struct dt_value *value)
{
	const struct value_item *item = value->first;
	size_t first_column = writer->depth * TAB_WIDTH + strlen(name) + strlen(" = ");
	size_t column = first_column;
	bool line_has_ended = false;
	struct strbuf text = {};

	strbuf_printf(&text, "%s%s", name, item ? " = " : ";");
	while (item) {
		bool is_first = item == value->first;
		struct strbuf comments = {};
		const char *entry = entry_text(writer->style, &item, &comments);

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

static void write_deleted_property(struct writer *writer, const struct dt_edit *edit)
{
	if (writer->style->is_overlay && edit->data) {
		write_comment(writer, "An overlay cannot delete a property, so this one is cleared.");
		write_property(writer, edit->property, edit->data);
	} else {
		write_lines(writer, arena_printf("/delete-property/ %s;", edit->property));
	}
}

static const char *reference_in_text(const struct dt_node *node, void *style)
{
	return phandle_text(style, node);
}

static void write_text_edit(struct writer *writer, const struct dt_edit *edit)
{
	const char *value = NULL;

	if (edit->value)
		value = edit_expand(edit->node->tree, edit->value, reference_in_text,
				    (void *)writer->style);

	if (edit->removes && !writer->style->is_overlay)
		write_lines(writer, arena_printf("/delete-property/ %s;", edit->property));
	else if (!edit->property)
		write_lines(writer, value);
	else if (!value)
		write_lines(writer, arena_printf("%s;", edit->property));
	else
		write_lines(writer, arena_printf("%s = %s;", edit->property, value));
}

static void write_contents(struct writer *writer, const struct dt_node *node,
			   const struct dt_edit *edits);

static void write_new_node(struct writer *writer, const struct dt_node *node)
{
	const char *label = edit_node_label(node);

	write_gap(writer);
	write_comment(writer, edit_node_comment(node));
	open_node(writer, label ? arena_printf("%s: %s", label, node->name) : node->name);
	write_contents(writer, node, edit_node_contents(node));
	close_node(writer);
}

/* Writes those of @edits that change @node. Properties come first, as dtc requires. */
static void write_contents(struct writer *writer, const struct dt_node *node,
			   const struct dt_edit *edits)
{
	edit_for_each(edits, edit) {
		if (edit->node != node || edit->kind == EDIT_ADD_NODE)
			continue;

		write_comment(writer, edit->meaning);
		if (edit->kind == EDIT_SET_PROPERTY)
			write_property(writer, edit->property, edit->data);
		else if (edit->kind == EDIT_DELETE_PROPERTY)
			write_deleted_property(writer, edit);
		else if (edit->kind == EDIT_DELETE_NODE)
			write_lines(writer, "status = \"disabled\";");
		else
			write_text_edit(writer, edit);
	}

	edit_for_each(edits, edit)
		if (edit->node == node && edit->kind == EDIT_ADD_NODE)
			write_new_node(writer, edit->child);
}

static bool is_first_edit_of_node(const struct dt_edit *edits, const struct dt_edit *edit)
{
	while (edits->node != edit->node)
		edits = edits->next;

	return edits == edit;
}

const char *edits_in_style(const struct dt_edit *edits, const struct source_style *style)
{
	struct writer writer = { .style = style };

	edit_for_each(edits, edit) {
		const char *target;

		if (!is_first_edit_of_node(edits, edit))
			continue;

		target = style->target(edit->node, style->context);
		write_gap(&writer);
		if (edit->kind == EDIT_DELETE_NODE && !style->is_overlay) {
			write_lines(&writer, arena_printf("/delete-node/ %s;", target));
			continue;
		}

		open_node(&writer, target);
		write_contents(&writer, edit->node, edit);
		close_node(&writer);
	}

	return strbuf_text(&writer.text);
}

static const char *label_or_path(const struct dt_node *node, void *context)
{
	return dt_source_name(node);
}

const char *edits_as_source(const struct dt_edit *edits)
{
	const struct source_style style = {
		.target = label_or_path,
		.reference = label_or_path,
	};

	return edits_in_style(edits, &style);
}
