/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef MONITOR_LVDS_GPIO_H
#define MONITOR_LVDS_GPIO_H

#include <linux/types.h>

struct device;
struct gpio_desc;

/**
 * struct monitor_lvds_gpio - An optional enable pin.
 * @dev: The panel's device.
 * @name: The name of the property without "-gpios", such as "enable".
 * @desc: The pin, or NULL if the panel's node names none.
 */
struct monitor_lvds_gpio {
	struct device *dev;
	const char *name;
	struct gpio_desc *desc;
};

int monitor_lvds_gpio_get(struct monitor_lvds_gpio *gpio, struct device *dev, const char *name);
bool monitor_lvds_gpio_is_on(const struct monitor_lvds_gpio *gpio);
int monitor_lvds_gpio_on(const struct monitor_lvds_gpio *gpio);
int monitor_lvds_gpio_off(const struct monitor_lvds_gpio *gpio);

#endif
