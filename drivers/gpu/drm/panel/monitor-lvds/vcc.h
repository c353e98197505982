/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef MONITOR_LVDS_VCC_H
#define MONITOR_LVDS_VCC_H

#include <linux/ktime.h>
#include <linux/notifier.h>
#include <linux/spinlock.h>

#include "gpio.h"
#include "supply.h"

/**
 * struct monitor_lvds_vcc - The power of the panel's logic.
 * @supply: The regulator in power-supply. Other devices may share it.
 * @gpio: The pin in enable-gpios. These panels have no enable input, so the pin
 *	can only control a second switch, in series with @supply.
 * @off_time_us: How long VCC must stay off before it is switched on again.
 * @switched_on_at: When monitor_lvds_vcc_on() last switched VCC on.
 * @notifier: Tells us when the supply goes on or off, whoever has switched it.
 * @lock: Protects the members below. @notifier takes it with the regulator
 *	locked, so the driver must not call the regulator core while holding it.
 * @gpio_off: @gpio cuts the panel off, so changes of @supply do not reach it.
 * @powered: The panel has power.
 * @off_since: When the panel last lost power.
 */
struct monitor_lvds_vcc {
	struct monitor_lvds_supply supply;
	struct monitor_lvds_gpio gpio;
	u32 off_time_us;
	ktime_t switched_on_at;
	struct notifier_block notifier;

	spinlock_t lock; /* protects gpio_off, powered and off_since */
	bool gpio_off;
	bool powered;
	ktime_t off_since;
};

int monitor_lvds_vcc_get(struct monitor_lvds_vcc *vcc, struct device *dev);
int monitor_lvds_vcc_init(struct monitor_lvds_vcc *vcc, const struct monitor_lvds_desc *desc);
int monitor_lvds_vcc_start_off(struct monitor_lvds_vcc *vcc);
bool monitor_lvds_vcc_is_on(struct monitor_lvds_vcc *vcc);
ktime_t monitor_lvds_vcc_off_since(struct monitor_lvds_vcc *vcc);
void monitor_lvds_vcc_restart_off_time(struct monitor_lvds_vcc *vcc);
void monitor_lvds_vcc_wait_off_time(struct monitor_lvds_vcc *vcc);
int monitor_lvds_vcc_on(struct monitor_lvds_vcc *vcc);
void monitor_lvds_vcc_off(struct monitor_lvds_vcc *vcc);

#endif
