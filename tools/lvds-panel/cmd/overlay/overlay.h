/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The overlay command works in three steps. It proposes edits that connect the new panel
 * (propose.c), applies them to a copy of the tree and runs the checks on the result (judge.c), and
 * prints them as an overlay or as a .dtsi file (print.c). Only the checks decide whether a supply,
 * a pin or a clock suits the panel.
 */

#ifndef LVDS_PANEL_OVERLAY_H
#define LVDS_PANEL_OVERLAY_H

#include "cmd/check/run.h"

/* The name of the new panel's node. */
#define GENERATED_PANEL "panel-monitor"

/**
 * struct overlay_request - what the user has asked for
 * @args: The command line.
 * @path: The name of the input.
 * @board: The input tree.
 * @output: The LVDS output that gets the new panel.
 * @suffix: Ends the names of new nodes and labels, so that the overlays of two panels can be
 *	applied together. It is empty for the first panel.
 * @vcc: The line of --vcc-gpio. Like the other lines, it has no provider if it was not given.
 * @vcc_low: That line switches VCC on when it is low.
 * @pwm: The channel of --pwm.
 * @pwm_pad: The pad and the mode of --pwm-pad.
 * @backlight_gpio: The line of --backlight-gpio.
 * @backlight_supply: The regulator of --backlight-supply, or NULL.
 * @clock_hz: The value of --clock, or 0.
 * @millihz: The value of --refresh, or 0.
 */
struct overlay_request {
	const struct arguments *args;
	const char *path;
	const struct board *board;
	const struct lvds_output *output;
	const char *suffix;
	struct line_use vcc;
	bool vcc_low;
	struct line_use pwm;
	struct pad_function pwm_pad;
	struct line_use backlight_gpio;
	const struct dt_node *backlight_supply;
	u32 clock_hz;
	u32 millihz;
};

/* The parts of the new panel. All but the last can come from the old panel or its backlight. */
enum panel_part {
	PART_BACKLIGHT_GPIO,
	PART_ENABLE_GPIO,
	PART_PWM,
	PART_BACKLIGHT_SUPPLY,
	PART_BACKLIGHT_PIN_GROUPS,
	PART_PANEL_PIN_GROUPS,
	PART_VCC_GPIO,
	PART_COUNT,
};

/**
 * struct overlay_corrections - what the checks have shown about an earlier proposal
 * @left_out: The part is not taken over from the old panel, because it caused a finding.
 * @needs_mux: No pin group muxes the pad of the part's line.
 * @fixes: Findings whose edits become part of the proposal.
 */
struct overlay_corrections {
	bool left_out[PART_COUNT];
	bool needs_mux[PART_COUNT];
	struct diag_list fixes;
};

/**
 * struct overlay - one proposal
 * @request: What the user has asked for.
 * @corrections: What this proposal does differently from the first one.
 * @output: The LVDS output. It differs from the request's if two links need another channel.
 * @changes: Each finding in this list holds edits, and its summary becomes their comment. A
 *	DIAG_FATAL entry is a refusal.
 * @notes: What the user should know about the choices that were made.
 * @wiring: The lines of the wiring list.
 * @panel: The new panel node.
 * @regulator: The new regulator node for --vcc-gpio, or NULL.
 * @panel_pins: The pin groups of @panel.
 * @regulator_pins: The pin groups of @regulator.
 * @old_backlight: The old backlight node, or the old panel if it drives its backlight itself. It
 *	may be NULL.
 * @inherited: The part was taken over from the old panel or its backlight.
 */
struct overlay {
	const struct overlay_request *request;
	const struct overlay_corrections *corrections;
	const struct lvds_output *output;
	struct diag_list changes;
	struct diag_list notes;
	struct strbuf wiring;
	const struct dt_node *panel;
	const struct dt_node *regulator;
	struct dt_value panel_pins;
	struct dt_value regulator_pins;
	const struct dt_node *old_backlight;
	bool inherited[PART_COUNT];
};

/**
 * struct overlay_result - a proposal, and what the checks say about it
 * @overlay: The proposal.
 * @edits: Its edits, in the form in which they are printed.
 * @fits_one_blob: The overlay depends on this very build of the tree.
 * @board: The tree with @edits applied, or NULL if the proposal was refused before that.
 * @panel: The new panel's node in @board.
 * @diags: The refusals, or the findings and notes about @board.
 */
struct overlay_result {
	struct overlay *overlay;
	const struct dt_edit *edits;
	bool fits_one_blob;
	const struct board *board;
	const struct dt_node *panel;
	struct diag_list diags;
};

/* The findings of one tree, as @count sorted @keys. */
struct finding_set {
	const char **keys;
	size_t count;
};

/* options.c */
/* Looks up the pins, the supply and the rates that were given. Exits on bad input. */
void overlay_read_options(struct overlay_request *request);

/* propose.c */
struct overlay *overlay_propose(const struct overlay_request *request,
				const struct overlay_corrections *corrections);

/* common.c */
/* Starts a group of edits to existing nodes. @summary becomes their comment unless it is empty. */
void overlay_start_change(struct overlay *overlay, const char *summary);
/* Enables a node and its ancestors. */
void overlay_enable(struct overlay *overlay, const struct dt_node *node);
/* Enables a supply and the regulators that feed it. */
void overlay_enable_supply(struct overlay *overlay, const struct dt_node *supply);
/* Adds a line to the wiring list. */
__printf(3, 4) void overlay_wire(struct overlay *overlay, const char *source, const char *format,
				 ...);
/* Returns the label of a new node, such as "monitor_vcc" for "vcc". */
const char *overlay_new_label(const struct overlay *overlay, const char *name);
/* Appends a copy of @diag to @list. */
void overlay_copy_diag(struct diag_list *list, const struct diag *diag);

/* pins.c */
/* Returns the words for a part in a message. */
const char *overlay_part_name(enum panel_part part);
/* Returns the property that names the part's GPIO or PWM, or NULL if the part is neither. */
const char *overlay_part_property(enum panel_part part);
/* Gives the new panel the pin groups of the old panel or backlight @node, which may be NULL. */
void overlay_inherit_pin_groups(struct overlay *overlay, enum panel_part part,
				const struct dt_node *node);
/* Adds the groups of the default pin state of @node, which may be NULL, to @pins. */
void overlay_take_pin_groups(struct overlay *overlay, struct dt_value *pins,
			     const struct dt_node *node);
/* Gives a new node @pins as its default pin state, unless there are none. */
void overlay_set_pin_state(struct overlay *overlay, const struct dt_node *node,
			   const struct dt_value *pins);
/* Each of these writes the line's property, enables its controller and muxes its pad. */
void overlay_add_gpio(struct overlay *overlay, enum panel_part part, const struct line_use *gpio,
		      const char *purpose);
void overlay_add_pwm(struct overlay *overlay, const struct line_use *pwm, const char *purpose);
/* Returns whether the part may come from the old panel, and records that it does. */
bool overlay_inherit(struct overlay *overlay, enum panel_part part);

/* power.c */
void overlay_add_power(struct overlay *overlay);

/* old-backlight.c */
/* Sets @overlay->old_backlight, and deletes that node if the new panel takes its place. */
void overlay_find_backlight(struct overlay *overlay);
/* Returns whether the new panel can drive the pins of @backlight, which may be NULL. */
bool overlay_can_take_over(const struct dt_node *backlight);

/* backlight.c */
void overlay_add_backlight(struct overlay *overlay);

/* timing.c */
void overlay_add_timing(struct overlay *overlay);

/* links.c */
void overlay_add_links(struct overlay *overlay);

/* lower.c */
/* Sets the edits of @result, or adds refusals to its diagnostics. */
void overlay_lower(struct overlay_result *result);

/* findings.c; these need a result that has a board */
/* Sets the diagnostics of @result. */
void overlay_run_checks(struct overlay_result *result);
/* Returns the GPIO or the PWM of a part as the edited tree has it. */
struct line_use overlay_result_line(const struct overlay_result *result, enum panel_part part);

/* compare.c */
struct finding_set finding_set_of(const struct diag_list *list);
/* Returns whether @set has a finding with the id, the path and the summary of @diag. */
bool finding_set_has(const struct finding_set *set, const struct diag *diag);

/* judge.c */
struct overlay_result overlay_judge(const struct overlay_request *request);

/* print.c */
/* Returns commands that make a copy of the input, and run fdtput on @node in that copy. */
const char *overlay_fdtput_example(const struct overlay_request *request, const char *flags,
				   const struct dt_node *node, const char *arguments);
void overlay_print_refusal(const struct overlay_result *result);
void overlay_print(const struct overlay_result *result);

#endif
