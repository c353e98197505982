/* SPDX-License-Identifier: GPL-2.0-only */
/* The commands, and what they share. Only this layer and main.c print or exit. */

#ifndef LVDS_PANEL_CMD_H
#define LVDS_PANEL_CMD_H

#include "hw/hw.h"

/* The frame rate that a timing aims for unless --refresh gives one */
#define DEFAULT_MILLIHZ 60000

/*
 * The command line. Each member but @words holds the value of the option of the same name. An
 * option that was not given is NULL, and a flag that was given is "".
 */
struct arguments {
	/* The words that follow the command's name, and then NULL */
	char **words;
	/* The value of each --ignore, and then NULL */
	const char **ignore;

	const char *backlight_gpio;
	const char *backlight_supply;
	const char *board;
	const char *clock;
	const char *connector;
	const char *device;
	const char *dtsi;
	const char *json;
	const char *output;
	const char *pwm;
	const char *pwm_pad;
	const char *refresh;
	const char *replace;
	const char *seconds;
	const char *vcc_gpio;
};

enum status cmd_list(const struct arguments *args);
enum status cmd_show(const struct arguments *args);
enum status cmd_timing(const struct arguments *args);
enum status cmd_check(const struct arguments *args);
enum status cmd_overlay(const struct arguments *args);
enum status cmd_pattern(const struct arguments *args);

/* input.c: these exit on bad input. @path is the input as the user gave it. */

struct dt_blob *load_blobs(const char *path);
const struct dt_tree *index_blob(void *fdt, const char *path);
/* Loads and indexes an input that must hold exactly one blob. */
const struct dt_tree *load_tree(const char *path);
const struct of_device_id *panel_by_name(const char *name);
/* Removes the file from the front of the words "[FILE] PANEL...". Returns it, or DT_RUNNING. */
const char *take_input_path(char ***words);
/*
 * Chooses the output of @tree for the panel @id. @name is the value of --replace, or NULL. If the
 * tree has no such output, this prints the reason, and the choice's output is NULL.
 */
struct output_choice select_output(const struct dt_tree *tree, const struct of_device_id *id,
				   const char *name);

/* message.c: these quote all text for the terminal. */

/* Prints one line. */
__printf(2, 3) void print_line(FILE *stream, const char *format, ...);
/* Prints @error on standard error. */
void report_error(const struct error *error);
/* Prints @error on standard error, and exits with STATUS_BAD_INPUT. */
__noreturn void exit_with_error(const struct error *error);
/* Does the same for an error that the command itself has found. @advice may be NULL. */
__noreturn __printf(3, 4) void fail(const char *id, const char *advice, const char *format, ...);

/* numbers.c: the two parsers exit on bad input. */

/* Tests whether @text is a unit that parse_clock() takes. */
bool is_rate_unit(const char *text);
/* Returns the value of --clock in Hz. */
u32 parse_clock(const char *text);
/* Returns a thousand times the value of @option, which may end in @unit. */
u32 parse_thousandths(const char *option, const char *text, const char *unit);

/* output-file.c */

/* Exits unless @path can be written without harm to the input from which @tree was loaded. */
void output_file_check(const char *input_path, const struct dt_tree *tree, const char *path);
/* Writes the whole blob to @path, or leaves @path as it was and exits. */
void output_file_write(const char *path, const void *fdt);

/* timing.c */

/*
 * Adds a note if @timing is not at the default frame rate only because that rate needs the PLL of
 * another output. Returns whether it did.
 */
bool note_other_frame_rate(struct diag_list *notes, const struct lvds_output *output,
			   const struct monitor_lvds_timing *timing);

/*
 * An overlay for a blob without labels refers to nodes by their phandles. It records which node
 * each phandle meant in /__symbols__, in a property whose name ends with PHANDLE_SYMBOL and the
 * phandle in hexadecimal. Older releases wrote the node PHANDLE_RECORD instead.
 */
#define PHANDLE_SYMBOL "-phandle-"
#define PHANDLE_RECORD "monitor-phandles"

#endif
