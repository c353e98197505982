/* SPDX-License-Identifier: GPL-2.0-only */
/* The commands. */

#ifndef LVDS_PANEL_CMD_H
#define LVDS_PANEL_CMD_H

#include "hw/hw.h"

/* The command line. An option that was not given is NULL, and a flag that was is "". */
struct arguments {
	/* What follows the command's name, and then NULL */
	char **words;
	const char *clock, *refresh, *board, *replace, *output;
	const char *vcc_gpio, *pwm, *backlight_gpio, *backlight_supply;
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

/* overlay's nodes: the panel, and the list of the nodes that its literal phandles stood for */
#define GENERATED_PANEL "panel-monitor"
#define PHANDLE_RECORD "monitor-phandles"

/* check/check.c; prints the report on @stream. @path names the blobs in messages. */
enum status check_blobs(const struct dt_blob *first, const char *path, const struct arguments *args,
			FILE *stream);

/* check/table.c */
/* Exits if one of them is no check's id. */
void check_require_ids(const char *const *ids);
/* Those checks that hold for an output whose panel is yet to come */
void check_output(struct diag_list *diags, const struct lvds_output *output);

#endif
