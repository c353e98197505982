// SPDX-License-Identifier: GPL-2.0-only
/* A diagnostic as text for a terminal, or as JSON. */

#include <ctype.h>

#include "diag.h"

#define INDENT 4
#define EDITS_INTRO "Add this to the tree's source:"

const char *diag_name(const struct dt_node *node)
{
	const char *label = dt_label(node);

	return label ? arena_printf("&%s", label) : dt_path(node);
}

const char *diag_sentence(const char *clause)
{
	size_t length = strlen(clause);
	bool has_end = length && strchr(".:", clause[length - 1]);
	char *sentence = arena_printf("%s%s", clause, has_end ? "" : ".");

	/* Only a plain word gets a capital, and not a name such as data-lanes or i.MX6. */
	if (clause[strspn(clause, "abcdefghijklmnopqrstuvwxyz")] == ' ')
		sentence[0] = toupper((unsigned char)sentence[0]);

	return sentence;
}

static const char *on_one_line(const char *text)
{
	struct strbuf line = {};

	while (*text) {
		int length = strcspn(text, "\n");

		strbuf_join(&line, " ", arena_printf("%.*s", length, text));
		text += length;
		text += strspn(text, "\n\t ");
	}

	return strbuf_text(&line);
}

/* Appends @text in wrapped lines. The first starts with @label, and the others line up with it. */
static void add_paragraph(struct strbuf *out, const char *label, const char *text)
{
	strbuf_wrap(out, INDENT + strlen(label), label, text);
}

/* Appends source or commands line by line, and indents what stands between braces. */
static void add_example(struct strbuf *out, const char *text)
{
	int depth = 0;

	while (*text) {
		int length;

		text += strspn(text, "\t");
		length = strcspn(text, "\n");
		if (*text == '}' && depth)
			depth--;

		if (length) {
			strbuf_printf(out, "%*s%s\n", (depth + 3) * INDENT, "",
				      quote_terminal(arena_printf("%.*s", length, text)));
			if (text[length - 1] == '{')
				depth++;
		}

		text += length;
		text += strspn(text, "\n");
	}
}

const char *diag_format(const struct diag *diag, const char *finding_word)
{
	bool is_note = diag->severity == DIAG_NOTE;
	const char *label = is_note ? "hint: " : "fix: ";
	struct strbuf out = {};

	strbuf_printf(&out, "%s: %s: %s", quote_terminal(diag_name(diag->node)),
		      is_note ? "note" : finding_word, quote_terminal(diag->text));
	if (diag->id)
		strbuf_printf(&out, " [%s]", diag->id);
	strbuf_printf(&out, "\n");

	if (diag->reason)
		add_paragraph(&out, "", diag->reason);

	if (diag->edits) {
		add_paragraph(&out, label, EDITS_INTRO);
		add_example(&out, edits_as_source(diag->edits));
		label = arena_printf("%*s", (int)strlen(label), "");
	}

	if (diag->advice)
		add_paragraph(&out, label, diag->advice);
	if (diag->example)
		add_example(&out, diag->example);

	return out.text;
}

/* Returns the whole fix as one line, or NULL. */
static const char *fix_on_one_line(const struct diag *diag)
{
	struct strbuf fix = {};

	if (diag->edits)
		strbuf_printf(&fix, EDITS_INTRO " %s", on_one_line(edits_as_source(diag->edits)));
	if (diag->advice)
		strbuf_join(&fix, " ", diag->advice);
	if (diag->example)
		strbuf_join(&fix, " ", on_one_line(diag->example));

	return fix.text;
}

const char *diag_json(const struct diag *diag)
{
	const char *severity = diag->severity == DIAG_NOTE ? "note" : "finding";
	const char *text = diag->text;

	if (diag->reason)
		text = arena_printf("%s. %s", diag->text, diag->reason);

	return arena_printf("\"id\": %s, \"severity\": \"%s\", \"node\": %s, \"text\": %s, \"fix\": %s",
			    quote_json(diag->id), severity, quote_json(dt_path(diag->node)),
			    quote_json(text), quote_json(fix_on_one_line(diag)));
}
