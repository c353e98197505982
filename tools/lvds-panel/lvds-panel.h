/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef LVDS_PANEL_H
#define LVDS_PANEL_H

#include <err.h>
#include <linux/kernel.h>
#include <stdlib.h>
#include <string.h>

#include "rules.h"

#define VERSION "0.2.0"
#define RUNNING_TREE "/sys/firmware/devicetree/base"

enum status {
	STATUS_FINE,
	STATUS_FINDING,
	STATUS_BAD_INPUT,
};

#define bad_input(...) errx(STATUS_BAD_INPUT, __VA_ARGS__)

#define for_each_panel(id) \
	for (const struct of_device_id *id = monitor_lvds_of_match; id->data; id++)

#define apart(a, b) (max(a, b) - min(a, b))
#define clock_of(timing) ((timing)->clock_hz)
#define line_total(timing) ((u32)monitor_lvds_htotal(timing))
#define frame_total(timing) ((u32)monitor_lvds_vtotal(timing))

/* The commands */
enum status list_panels(void);
enum status show_panel(const struct of_device_id *id);
enum status print_timing(const struct monitor_lvds_desc *desc, u32 clock_hz, u32 wanted_millihz);
enum status print_board_timing(const struct of_device_id *id, const char *path,
			       const char *replaced, u32 wanted_millihz);
enum status check_trees(const char *path);
enum status print_overlay(const struct of_device_id *id, const char *path, const char *replaced,
			  const char *vcc_gpio);
enum status show_patterns(const char *const *names, const char *device, const char *connector,
			  u32 millis);

/* help.c */
extern const char usage[];
bool print_help(const char *command);

/* names.c */
const struct of_device_id *panel_named(const char *name);
const struct of_device_id *panel_by_name(const char *name);
const struct of_device_id *panel_resembling(const char *compatible);
const struct of_device_id *sibling_of(const char *name);
unsigned int typos(const char *a, const char *b);

/* numbers.c; these exit on bad input */
bool is_rate_unit(const char *text);
u32 parse_clock(const char *text);
u32 parse_thousandths(const char *option, const char *text, const char *unit);

/* text.c; what these return lasts until the program ends */
void *keep(size_t size);
__printf(1, 2) char *format(const char *template, ...);
char *printable(const char *text);
const char *shell_word(const char *text);
const char *mhz(u64 hz);
const char *plural(unsigned int count, const char *noun);
/* Whether @text matches one of the space-separated shell patterns, in any letter case */
bool matches(const char *text, const char *patterns);

#endif
