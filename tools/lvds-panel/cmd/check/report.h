/* SPDX-License-Identifier: GPL-2.0-only */
/* What check has collected, to be printed at the end. */

#ifndef LVDS_PANEL_REPORT_H
#define LVDS_PANEL_REPORT_H

#include "check.h"

/* A heading, and the diagnostics below it. It has a blob's model, a panel or neither. */
struct section {
	unsigned int blob;
	const char *model;
	const struct panel_check *panel;
	struct diag_list diags;
	struct section *next;
};

struct report {
	struct section *first, *newest;
	unsigned int blobs, panels, findings;
};

/* run.c */
/* Runs every check on @tree, and returns the first of the sections that it adds to @report. */
struct section *report_add_tree(struct report *report, const struct dt_tree *tree, bool is_running);

/* report.c */
void report_print_text(FILE *stream, const struct report *report);
void report_print_json(const struct report *report);

#endif
