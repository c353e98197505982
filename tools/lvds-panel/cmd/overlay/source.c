// SPDX-License-Identifier: GPL-2.0-only
/* Put an overlay into source. Text from the tree comes in as a path, a label or a comment. */

#include <ctype.h>

#include "overlay.h"

#define NAME_CHARACTERS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789,._+@-"

struct writer {
	/* The literal phandles, and the paths that they stand for */
	struct strbuf phandles, paths;
	/* Source that gives a label to each node that had no phandle */
	struct strbuf new_labels;
	const struct dt_node *unwritable;
};

static const char *target_of(struct writer *writer, const struct dt_node *node)
{
	for (const struct dt_node *up = node; up->parent; up = up->parent)
		if (!*up->name || up->name[strspn(up->name, NAME_CHARACTERS)])
			writer->unwritable = node;

	return dt_source_name(node);
}

static const char *spell_phandle(const struct dt_node *node, void *data)
{
	struct writer *writer = data;
	const char *label = arena_printf("monitor_ref%d", (int)(node - node->tree->nodes));

	if (dt_label(node))
		return dt_source_name(node);

	if (node->phandle) {
		const char *path = arena_printf("\"%s\"", dt_path(node));

		target_of(writer, node);
		if (!strstr(strbuf_text(&writer->paths), path)) {
			strbuf_join(&writer->phandles, " ", arena_printf("%#x", node->phandle));
			strbuf_join(&writer->paths, ",\n\t", path);
		}
		return arena_printf("%#x", node->phandle);
	}

	if (!node->parent)
		writer->unwritable = node;
	else if (target_of(writer, node) &&
		 !strstr(strbuf_text(&writer->new_labels), arena_printf("%s:", label)))
		strbuf_printf(&writer->new_labels, "\n%s\n%s {\n%s: %s {\n};\n};\n",
			      quote_dts_comment("This node had no phandle."),
			      target_of(writer, node->parent), label, node->name);

	return arena_printf("&%s", label);
}

static const char *sentence(const char *why)
{
	char *text = arena_printf("%s", why);

	/* Not the name of a property */
	if (!memchr(text, ',', strcspn(text, " ")))
		*text = toupper((unsigned char)*text);

	return text;
}

static const char *fragments(struct writer *writer, const struct dt_edit *edits)
{
	const struct dt_node *open = NULL;
	struct strbuf text = {};

	for (const struct dt_edit *edit = edits; edit; edit = edit->next) {
		const char *meaning = edit->meaning ?: "none, as an overlay cannot delete it";

		if (edit->node != open)
			strbuf_printf(&text, "%s%s {\n", open ? "};\n\n" : "",
				      target_of(writer, edit->node));
		open = edit->node;

		if (edit->removes || edit->meaning)
			strbuf_printf(&text, "%s\n", quote_dts_comment(sentence(meaning)));

		if (!edit->property)
			strbuf_printf(&text, "%s\n", edit->value);
		else if (!edit->value)
			strbuf_printf(&text, "%s;\n", edit->property);
		else
			strbuf_printf(&text, "%s = %s;\n", edit->property, edit->value);
	}

	return arena_printf("%s};\n", text.text);
}

static const char *indented(const char *text)
{
	struct strbuf result = {};
	int depth = 0;

	while (*text) {
		int length = strcspn(text, "\n");

		depth -= *text == '}';
		strbuf_printf(&result, "%.*s%.*s\n", length ? depth : 0, "\t\t\t\t\t\t\t\t", length,
			      text);
		depth += length && text[length - 1] == '{';
		text += length + !!text[length];
	}

	return result.text;
}

const char *overlay_source(const struct overlay *overlay, bool *fits_one_blob)
{
	const struct dt_tree *tree = overlay->board.tree;
	const struct lvds_output *output = overlay->output;
	struct strbuf head = {}, body = {};
	struct writer writer = {};
	const char *source;

	strbuf_printf(&body, "&{/} {\n%s%s\nmonitor%s_panel: " GENERATED_PANEL "%s {\n%s};\n};\n",
		      strbuf_text(&overlay->nodes),
		      quote_dts_comment(arena_printf("In the place of %s",
						     dt_path(output->panel ?: output->channel))),
		      overlay->suffix, overlay->suffix, overlay->panel.text);
	diag_for_each(overlay->diags, diag)
		if (diag->severity == DIAG_FIXABLE && diag->edits)
			strbuf_printf(&body, "\n%s\n%s", quote_dts_comment(sentence(diag->text)),
				      fragments(&writer, diag->edits));

	source = writer.unwritable ? NULL : edit_expand(tree, body.text, spell_phandle, &writer);
	if (writer.unwritable) {
		print_error("%s: has a name that dtc cannot read in an overlay",
			    dt_path(writer.unwritable));
		print_line(stderr, "    fix: rename it in the tree's source");
		return NULL;
	}

	strbuf_printf(&head, "The %s on the %s of %s. Written by lvds-panel overlay.",
		      output->desc->model, output->type->name,
		      dt_string(tree->nodes, "model") ?: "this board");
	if (writer.paths.length)
		strbuf_printf(&writer.new_labels,
			      "\n%s\n&{/} {\n" PHANDLE_RECORD
			      "%s {\nphandles = <%s>;\npaths = %s;\n};\n};\n",
			      quote_dts_comment("By these, check tells a stale overlay."),
			      overlay->suffix, writer.phandles.text, writer.paths.text);

	*fits_one_blob = writer.paths.length || !tree->symbols;
	if (*fits_one_blob)
		strbuf_printf(&head,
			      " It fits this exact blob only: for want of labels it has paths and literal phandles, so write it again whenever the tree is rebuilt.");

	return indented(arena_printf("%s\n\n/dts-v1/;\n/plugin/;\n\n%s%s",
				     quote_dts_comment(head.text), source,
				     strbuf_text(&writer.new_labels)));
}
