/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The list of all checks. Each is registered right below its function:
 *
 *	static void check_rotation(struct diag_list *diags, const struct panel_check *panel)
 *	{
 *		...
 *	}
 *
 *	REGISTER_CHECK(STAGE_PANEL_NODE, "rotation", panel, check_rotation);
 *
 * Checks run by stage, then by the name of their file, and then from the top of that file down.
 */

#ifndef LVDS_PANEL_REGISTRY_H
#define LVDS_PANEL_REGISTRY_H

#include "diag.h"

struct lvds_output;
struct panel_check;

enum check_stage {
	STAGE_OVERLAY,
	STAGE_PANEL_NODE,
	STAGE_SUPPLY,
	STAGE_BACKLIGHT,
	STAGE_PINS,
	STAGE_PORTS,
	STAGE_OUTPUT_SUPPORT,
	/* This stage is skipped for a transmitter that can drive none of our panels. */
	STAGE_OUTPUT,
	STAGE_CLOCK,
	STAGE_RUNNING_DRIVERS,
	STAGE_RUNNING_SCREEN,
	STAGE_TREE,
};

/**
 * struct check - one check, which has exactly one of the five functions
 * @stage: When it runs.
 * @id: The id of its diagnostics. The man page explains each id.
 * @file: The source file that registers it.
 * @line: The line of @file that registers it.
 * @node: Runs for each node that has a compatible.
 * @panel: Runs for each enabled panel of ours.
 * @output: Runs for the output of each such panel.
 * @running: Runs for each such panel on the running board. If it returns false, the later checks
 *	of this kind are skipped, because they could only repeat the same fault.
 * @tree: Runs once, after all others.
 * @next: The next check in running order.
 */
struct check {
	enum check_stage stage;
	const char *id;
	const char *file;
	int line;
	void (*node)(struct diag_list *diags, const struct dt_node *node);
	void (*panel)(struct diag_list *diags, const struct panel_check *panel);
	void (*output)(struct diag_list *diags, const struct lvds_output *output);
	bool (*running)(struct diag_list *diags, const struct panel_check *panel);
	void (*tree)(struct diag_list *diags, const struct dt_tree *tree);
	struct check *next;
};

void check_register(struct check *check);
const struct check *check_first(void);

#define for_each_check(each) for (const struct check *each = check_first(); each; each = each->next)

/* Registers @function before main() runs. @kind is the member of struct check that it goes in. */
#define REGISTER_CHECK(stage, id, kind, function)                          \
	static struct check function##_entry;                              \
	static void __attribute__((constructor)) function##_register(void) \
	{                                                                  \
		check_register(&function##_entry);                         \
	}                                                                  \
	static struct check function##_entry = { stage, id, __FILE__, __LINE__, .kind = function }

#endif
