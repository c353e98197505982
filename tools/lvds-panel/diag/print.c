// SPDX-License-Identifier: GPL-2.0-only
/* Diagnostics as text, or as JSON. */

#include "diag.h"

static const char *by_name(const struct dt_node *node, void *unused)
{
	return dt_source_name(node);
}

static const char *on_one_line(const char *source)
{
	char *line = arena_printf("%s", source);

	for (char *at = line; (at = strchr(at, '\n'));)
		*at = ' ';

	return line;
}

static const char *in_words(const struct dt_edit *edit)
{
	const char *value;

	if (edit->removes)
		return arena_printf("remove %s", edit->property);
	if (!edit->value)
		return arena_printf("add %s", edit->property);

	value = edit_expand(edit->node->tree, edit->value, by_name, NULL);
	if (!edit->property)
		return arena_printf("write %s", on_one_line(value));

	return arena_printf("%s %s = %s%s", dt_has(edit->node, edit->property) ? "write" : "add",
			    edit->property, value,
			    edit->meaning ? arena_printf(" (%s)", edit->meaning) : "");
}

const char *diag_fix(const struct diag *diag, const struct dt_node *understood)
{
	struct strbuf fix = {};
	bool elsewhere = false;

	for (const struct dt_edit *edit = diag->edits; edit; edit = edit->next) {
		elsewhere |= edit->node != understood;
		strbuf_join(&fix, ", and ", in_words(edit));
		if (elsewhere && (!edit->next || edit->next->node != edit->node))
			strbuf_printf(&fix, " in %s", dt_path(edit->node));
	}

	if (diag->advice)
		strbuf_join(&fix, "; ", diag->advice);

	return fix.text;
}

void diag_print(FILE *stream, const struct diag *diag)
{
	const char *path = dt_path(diag->node), *fix = diag_fix(diag, diag->node);

	if (diag->severity != DIAG_NOTE) {
		print_line(stream, "%s: %s", path, diag->text);
		print_line(stream, "    fix: %s", fix);
	} else if (fix) {
		print_line(stream, "note: %s: %s; to be sure, %s", path, diag->text, fix);
	} else {
		print_line(stream, "note: %s: %s", path, diag->text);
	}
}

const char *diag_json(const struct diag *diag)
{
	return arena_printf("\"id\": %s, \"severity\": \"%s\", \"node\": %s, \"text\": %s, \"fix\": %s",
			    quote_json(diag->id), diag->severity == DIAG_NOTE ? "note" : "finding",
			    quote_json(dt_path(diag->node)), quote_json(diag->text),
			    quote_json(diag_fix(diag, diag->node)));
}

bool diag_print_fatal(const struct diag_list *list)
{
	bool any = false;

	diag_for_each(list, diag) {
		if (diag->severity == DIAG_FATAL) {
			print_error("%s: %s", dt_path(diag->node), diag->text);
			print_line(stderr, "    fix: %s", diag->advice);
			any = true;
		}
	}

	return any;
}
