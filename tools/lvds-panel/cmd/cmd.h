/* SPDX-License-Identifier: GPL-2.0-only */
/* The commands. */

#ifndef LVDS_PANEL_CMD_H
#define LVDS_PANEL_CMD_H

#include "hw/hw.h"

/* The command line. An option that was not given is NULL, and a flag that was is "". */
struct arguments {
	/* What follows the command's name, and then NULL */
	char **words;
	const char *clock, *refresh, *board, *replace, *vcc_gpio;
	const char *seconds, *device, *connector;
	const char *json;
	/* Each that was given, and then NULL */
	const char **ignore;
};

enum status cmd_list(const struct arguments *args);
enum status cmd_show(const struct arguments *args);
enum status cmd_timing(const struct arguments *args);
enum status cmd_check(const struct arguments *args);
enum status cmd_overlay(const struct arguments *args);
enum status cmd_pattern(const struct arguments *args);

/* check/table.c; those checks that hold for an output whose panel is yet to come */
void check_output(struct diag_list *diags, const struct lvds_output *output);

#endif
