// SPDX-License-Identifier: GPL-2.0-only
/* Printing diagnostics. */

#include "run.h"

void diag_print(FILE *stream, const struct diag *diag)
{
	fputs(diag_format(diag, "finding"), stream);
}

void diag_print_error(const struct diag *diag)
{
	fputs(diag_format(diag, "error"), stderr);
}

bool diag_print_fatal(const struct diag_list *list)
{
	bool any = false;

	diag_for_each(list, diag) {
		if (diag->severity == DIAG_FATAL) {
			diag_print_error(diag);
			any = true;
		}
	}

	return any;
}
