/* SPDX-License-Identifier: GPL-2.0-only */
/* An overlay in the making. */

#ifndef LVDS_PANEL_OVERLAY_H
#define LVDS_PANEL_OVERLAY_H

#include "cmd/cmd.h"

/* What the user has named; a line that was not has no provider. */
struct overlay_options {
	struct line_use vcc, pwm, backlight_gpio;
	bool vcc_low;
	const struct dt_node *backlight_supply;
	/* 0 unless given */
	u32 clock_hz, millihz;
};

/* A line that the overlay has taken, and the option that named it, if any */
struct taken_line {
	struct line_use use;
	const char *option;
};

struct overlay {
	struct board board;
	const struct lvds_output *output;
	struct overlay_options options;
	/* Their edits are the changes to the tree's own nodes. */
	struct diag_list *diags;
	/* Keeps our names apart from those of another panel's overlay */
	const char *suffix;
	/* Source: the nodes to add beside the panel, the panel's body, and its pin groups */
	struct strbuf nodes, panel, pins;
	/* For standard error, a line each */
	struct strbuf wiring;
	/* The old backlight, or the old panel if that wires its own; may be NULL */
	const struct dt_node *backlight;
	/* These end at an empty entry. A lender is disabled, but its pin groups go to our nodes. */
	struct taken_line taken[8];
	const struct dt_node *lenders[8];
};

/* options.c; exits on bad input */
struct overlay_options overlay_read_options(const struct board *board,
					    const struct arguments *args);

/* takeover.c */
void overlay_disable(struct overlay *overlay, const struct dt_node *node, const char *why);
bool overlay_disables(const struct overlay *overlay, const struct dt_node *node);
void overlay_enable(struct overlay *overlay, const struct dt_node *node, const char *what);
__printf(2, 3) void overlay_wire(struct overlay *overlay, const char *format, ...);
/* Adds the groups of the node's default state to @pins, as source. */
void overlay_add_pin_groups(struct overlay *overlay, struct strbuf *pins,
			    const struct dt_node *node);
void overlay_use_line(struct overlay *overlay, const struct line_use *use, const char *option);
/* Gives the panel an old line under a new name, if it is free. */
void overlay_move_line(struct overlay *overlay, struct line_use use, const char *property,
		       const char *purpose);
void overlay_use_supply(struct overlay *overlay, const struct dt_node *supply);
/* Why the supply may not feed an input with these limits, or NULL */
const char *overlay_wrong_voltage(const struct dt_node *supply,
				  const struct monitor_lvds_voltage *limits);

/* pins.c */
/* Adds to @pins a group that makes the pad a GPIO, or says what the user must do. */
void overlay_mux_gpio(struct overlay *overlay, const struct line_use *use, const char *name,
		      struct strbuf *pins);
void overlay_mux_pwm(struct overlay *overlay, const struct line_use *pwm);
/* Last of all: refuses each line and pad that the overlay would take from another device. */
void overlay_check_pins(struct overlay *overlay);

/* power.c */
void overlay_add_power(struct overlay *overlay);

/* timing.c */
void overlay_add_timing(struct overlay *overlay);

/* backlight.c */
void overlay_find_backlight(struct overlay *overlay);
void overlay_add_backlight(struct overlay *overlay);

/* links.c */
void overlay_add_links(struct overlay *overlay);

/* source.c; NULL, after saying why, if the overlay cannot be put into source */
const char *overlay_source(const struct overlay *overlay, bool *fits_one_blob);

/* merge.c */
/* Exits unless @output can be written without harm to @input. */
void merge_check_paths(const char *input, const char *output);
/* Compiles, applies and checks the source, and writes args->output whole or not at all. */
enum status merge_and_write(const struct dt_tree *tree, const char *source,
			    const struct arguments *args);

#endif
