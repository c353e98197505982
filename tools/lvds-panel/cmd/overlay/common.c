// SPDX-License-Identifier: GPL-2.0-only
/* Small steps that all parts of the command share. */

#include "overlay.h"

void overlay_start_change(struct overlay *overlay, const char *summary)
{
	diag_fixable(&overlay->changes, overlay->output->channel, "%s", summary);
}

static bool status_is_edited(const struct overlay *overlay, const struct dt_node *node)
{
	diag_for_each(&overlay->changes, change)
		if (edits_find(change->edits, node, "status"))
			return true;

	return false;
}

/* A device that firmware owns stays as it is, and the checks then report it. */
void overlay_enable(struct overlay *overlay, const struct dt_node *node)
{
	if (node_reserved_by(node))
		return;

	for (node = dt_disabled_by(node); node; node = dt_disabled_by(node->parent)) {
		if (status_is_edited(overlay, node))
			continue;

		overlay_start_change(overlay, "");
		edit_set_string(&overlay->changes, node, "status", "okay");
	}
}

void overlay_enable_supply(struct overlay *overlay, const struct dt_node *supply)
{
	struct regulator_chain chain = regulator_chain(supply);

	for (const struct dt_node **regulator = chain.regulator; *regulator; regulator++)
		overlay_enable(overlay, *regulator);
}

void overlay_wire(struct overlay *overlay, const char *source, const char *format, ...)
{
	const char *purpose;
	va_list args;

	va_start(args, format);
	purpose = arena_vprintf(format, args);
	va_end(args);

	strbuf_printf(&overlay->wiring, "  %s: %s\n", quote_terminal(source),
		      quote_terminal(purpose));
}

const char *overlay_new_label(const struct overlay *overlay, const char *name)
{
	return arena_printf("monitor%s_%s", overlay->request->suffix, name);
}

void overlay_copy_diag(struct diag_list *list, const struct diag *diag)
{
	diag_note(list, diag->node, "%s", diag->text);
	*list->newest = *diag;
	list->newest->next = NULL;
}
