/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Questions about a board that do not depend on its display hardware: who uses a GPIO, a PWM, a
 * regulator, a backlight or a clock. The facts about particular SoCs come from hw/, through the
 * types in pin-types.h.
 */

#ifndef LVDS_PANEL_BOARD_H
#define LVDS_PANEL_BOARD_H

#include "assigned-clocks.h"
#include "lines.h"
#include "supply.h"

/**
 * struct hw_table - all hardware that the tool knows
 * @transmitters: The LVDS transmitters.
 * @sources: The display controllers and DSI hosts that feed a transmitter.
 * @gpios: The GPIO controllers.
 * @pwms: The PWM controllers.
 * @mapping_settings: Vendors' properties for the mapping. An entry with no names ends the list.
 * @unknown_transmitter: The type of a transmitter that is not in @transmitters.
 * @channel_names: Shell patterns for the names of a transmitter's children that are channels.
 * @transmitter_properties: Shell patterns for vendors' properties that belong in the node of a
 *	transmitter, and that people put into the panel's node by mistake.
 *
 * Each list of pointers ends with NULL, and its first match counts.
 */
struct hw_table {
	const struct transmitter_type *const *transmitters;
	const struct video_source_type *const *sources;
	const struct gpio_type *const *gpios;
	const struct pwm_type *const *pwms;
	const struct mapping_settings *mapping_settings;
	const struct transmitter_type *unknown_transmitter;
	const char *channel_names;
	const char *transmitter_properties;
};

/**
 * struct board - a device tree, and what is known about its hardware
 * @hw: The hardware that the tool knows.
 * @tree: The tree.
 * @gpio_controllers: For each node, its GPIO controller or NULL.
 * @first_gpio_controller: The start of the list of all GPIO controllers.
 * @users: The index of line-users.c, which is filled in when it is first needed.
 */
struct board {
	const struct hw_table *hw;
	const struct dt_tree *tree;
	const struct gpio_controller **gpio_controllers;
	const struct gpio_controller *first_gpio_controller;
	struct line_index *users;
};

#define board_for_each_gpio_controller(board, each)                                     \
	for (const struct gpio_controller *each = (board)->first_gpio_controller; each; \
	     each = each->next)

/* board.c */
struct board board_of(const struct hw_table *hw, const struct dt_tree *tree);
/*
 * Returns @node or the ancestor whose status says that firmware owns it or that it is broken, or
 * else NULL. Such a node must never be enabled.
 */
const struct dt_node *node_reserved_by(const struct dt_node *node);

/* backlights.c */
/* Returns whether @node is an enabled backlight that no enabled panel links to. */
bool backlight_is_unlinked(const struct dt_node *node);
/* Returns an enabled node other than @except that links to @backlight, or NULL. */
const struct dt_node *backlight_user(const struct dt_node *backlight, const struct dt_node *except);
/* Returns the first property with which @panel drives its backlight itself, or NULL. */
const char *backlight_own_property(const struct dt_node *panel);
/* Returns whether the brightness-levels of a pwm-backlight fall instead of rising. */
bool backlight_runs_backwards(const struct dt_node *backlight);
/* Returns whether a pwm-backlight has an enable pin or a switched supply besides its PWM. */
bool backlight_can_switch_off(const struct dt_node *backlight);

#endif
