/* SPDX-License-Identifier: GPL-2.0-only */
/* Running the checks and printing their diagnostics, for every command that judges a tree. */

#ifndef LVDS_PANEL_RUN_H
#define LVDS_PANEL_RUN_H

#include "cmd/cmd.h"

/* check.c */
/* Exits unless each of @ids, which ends with NULL, is the id of a check. */
void check_require_ids(const char *const *ids);

/* run.c */
/* Runs only the checks of an output, which need no panel in the tree yet. */
void check_output(struct diag_list *diags, const struct lvds_output *output);
/*
 * Runs every check on @tree, except those of the running board, and prints nothing. It leaves out
 * the diagnostics whose id is in @ignore, which ends with NULL.
 */
struct diag_list check_run(const struct dt_tree *tree, const char *const *ignore);

/* print.c */
void diag_print(FILE *stream, const struct diag *diag);
/* Prints a finding on standard error, as the reason why a command refuses to go on. */
void diag_print_error(const struct diag *diag);
/* Does that for each DIAG_FATAL diagnostic of @list, and returns whether there was one. */
bool diag_print_fatal(const struct diag_list *list);

#endif
