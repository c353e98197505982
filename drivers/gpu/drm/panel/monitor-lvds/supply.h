/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef MONITOR_LVDS_SUPPLY_H
#define MONITOR_LVDS_SUPPLY_H

#include <linux/types.h>

#include "sheets/panels.h"

struct device;
struct regulator;

/**
 * struct monitor_lvds_supply - An optional supply of the panel or its backlight.
 * @dev: The panel's device.
 * @name: The name of the property without "-supply", such as "power".
 * @regulator: The regulator that the property names, or NULL if there is no
 *	such property. This is the only regulator that the driver enables.
 * @power_switch: The regulator that really switches the supply. It differs
 *	from @regulator if that only passes its vin-supply on. The driver reads
 *	its state and listens to its events.
 * @startup_delay_us: How long the regulator core sleeps after it has switched
 *	@power_switch on, as far as the device tree tells.
 * @off_on_delay_us: The off-on-delay-us of @power_switch. It is 0 if the switch
 *	has a vin-supply, because the regulator core sleeps this delay with that
 *	input locked, and the driver must then not rely on it.
 * @found_on: The supply was on at probe, or there is no supply to switch.
 * @enabled: The driver has enabled @regulator, and has yet to disable it.
 */
struct monitor_lvds_supply {
	struct device *dev;
	const char *name;
	struct regulator *regulator;
	struct regulator *power_switch;
	u32 startup_delay_us;
	u32 off_on_delay_us;
	bool found_on;
	bool enabled;
};

int monitor_lvds_supply_get(struct monitor_lvds_supply *supply, struct device *dev,
			    const char *name);
int monitor_lvds_supply_inspect(struct monitor_lvds_supply *supply,
				const struct monitor_lvds_voltage *limits);
int monitor_lvds_supply_on(struct monitor_lvds_supply *supply);
int monitor_lvds_supply_off(struct monitor_lvds_supply *supply);

#endif
