/* SPDX-License-Identifier: GPL-2.0-only */
/* The results of the check command. They are collected first, and printed as text or as JSON. */

#ifndef LVDS_PANEL_REPORT_H
#define LVDS_PANEL_REPORT_H

#include "check.h"

/**
 * struct section - a heading of the report, and the diagnostics below it
 * @blob: The number of its blob in the input, from 1.
 * @model: The blob's model, if the section starts one of several blobs, or else NULL.
 * @panel: The panel, if the section is about one, or else NULL.
 * @diags: The diagnostics.
 * @next: The next section.
 */
struct section {
	unsigned int blob;
	const char *model;
	const struct panel_check *panel;
	struct diag_list diags;
	struct section *next;
};

/**
 * struct report - the results for all blobs of one input
 * @ignore: The ids whose diagnostics are left out, and then NULL.
 * @is_running: The tree is that of the running board, whose state is then checked too.
 * @first: The first section.
 * @newest: The last section.
 * @blobs: The number of blobs.
 * @panels: The number of panels that were checked.
 * @findings: The number of findings.
 */
struct report {
	const char *const *ignore;
	bool is_running;
	struct section *first, *newest;
	unsigned int blobs, panels, findings;
};

#define for_each_section(report, each) \
	for (const struct section *each = (report)->first; each; each = each->next)

/* run.c */
/* Runs every check on @tree, and returns the first of the sections that it adds to @report. */
struct section *report_add_tree(struct report *report, const struct dt_tree *tree);

/* report.c */
void report_print_text(const struct report *report);
void report_print_json(const struct report *report);

#endif
