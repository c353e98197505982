/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The rules that compare a device tree's figures with a panel's datasheet.
 * The lvds-panel tool compiles them too, so that it judges a tree exactly as
 * the driver does. Each function is documented where it is defined.
 */

#ifndef MONITOR_LVDS_RULES_H
#define MONITOR_LVDS_RULES_H

#include "panels.h"

/* The highest brightness level of a backlight that has a PWM */
#define MONITOR_LVDS_MAX_LEVEL 255

/* A duty of 100 %, in the unit that monitor_lvds_level() takes */
#define MONITOR_LVDS_FULL_DUTY 10000

/**
 * struct monitor_lvds_reason - Why a check has failed.
 * @text: Names the value that is wrong, and says what is allowed.
 */
struct monitor_lvds_reason {
	char text[160];
};

/**
 * struct monitor_lvds_ports - A count of the ports in a panel's node.
 * @total: All ports.
 * @connected: The ports that have an endpoint with a remote-endpoint.
 * @odd: The ports with the property dual-lvds-odd-pixels.
 * @even: The ports with the property dual-lvds-even-pixels.
 * @unmarked: The ports with neither of those two properties.
 */
struct monitor_lvds_ports {
	unsigned int total;
	unsigned int connected;
	unsigned int odd;
	unsigned int even;
	unsigned int unmarked;
};

/**
 * monitor_lvds_refuse() - Write the reason why a check has failed.
 * @why: The struct monitor_lvds_reason to write to.
 * @...: A printf() format and its arguments.
 *
 * Return: Always false, so that a check can end with
 * ``return monitor_lvds_refuse(...)``.
 */
#define monitor_lvds_refuse(why, ...) \
	(snprintf((why)->text, sizeof(struct monitor_lvds_reason), __VA_ARGS__), false)

/* timing.c */
extern const char *const monitor_lvds_field_names[MONITOR_LVDS_FIELDS];

bool monitor_lvds_check_field_size(const char *name, int bytes, struct monitor_lvds_reason *why);
u64 monitor_lvds_htotal(const struct monitor_lvds_timing *timing);
u64 monitor_lvds_vtotal(const struct monitor_lvds_timing *timing);
u32 monitor_lvds_frame_millihz(const struct monitor_lvds_timing *timing);
bool monitor_lvds_check_timing(const struct monitor_lvds_desc *desc,
			       const struct monitor_lvds_timing *timing,
			       struct monitor_lvds_reason *why);
bool monitor_lvds_check_sync(const struct monitor_lvds_desc *desc,
			     const struct monitor_lvds_timing *timing,
			     struct monitor_lvds_reason *why);

/* links.c */
const char *monitor_lvds_mapping(const struct monitor_lvds_desc *desc);
void monitor_lvds_count_port(struct monitor_lvds_ports *ports, bool connected, bool odd, bool even);
bool monitor_lvds_check_ports(const struct monitor_lvds_desc *desc,
			      const struct monitor_lvds_ports *ports,
			      struct monitor_lvds_reason *why);

/* dimming.c */
extern const char *const monitor_lvds_own_backlight_names[];

u32 monitor_lvds_duty_ns(const struct monitor_lvds_dimming *dimming, u32 period_ns, u32 level);
u32 monitor_lvds_level(const struct monitor_lvds_dimming *dimming, u32 duty);
bool monitor_lvds_check_period(const struct monitor_lvds_dimming *dimming, u32 *period_ns,
			       struct monitor_lvds_reason *why);
bool monitor_lvds_check_waterfall(const struct monitor_lvds_dimming *dimming, u32 period_ns,
				  u32 frame_millihz, struct monitor_lvds_reason *why);

#endif
