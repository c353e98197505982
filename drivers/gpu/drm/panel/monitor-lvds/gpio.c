// SPDX-License-Identifier: GPL-2.0-only
/*
 * The enable pins of VCC and of the backlight. Each failure is logged with the
 * name of the pin's property.
 *
 * The pins are set with gpiod_direction_output(), because
 * gpiod_set_value_cansleep() does not report errors on older kernels.
 */

#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/gpio/driver.h>
#include <linux/of.h>

#include <dt-bindings/gpio/gpio.h>

#include "gpio.h"
#include "retry.h"

/**
 * monitor_lvds_gpio_get() - Request an enable pin, and leave it as it is.
 * @gpio: The structure to fill.
 * @dev: The panel's device.
 * @name: The name of the property without "-gpios".
 *
 * Return: 0, also if the property is missing, or a negative error code.
 */
int monitor_lvds_gpio_get(struct monitor_lvds_gpio *gpio, struct device *dev, const char *name)
{
	gpio->dev = dev;
	gpio->name = name;

	gpio->desc = devm_gpiod_get_optional(dev, name, GPIOD_ASIS);
	if (IS_ERR(gpio->desc))
		return dev_err_probe(dev, PTR_ERR(gpio->desc), "%s-gpios: cannot get the GPIO\n",
				     name);

	return 0;
}

/* Returns the GPIO_* flags that the device tree gives the pin. gpiolib has no call for that. */
static u32 read_flags(const struct monitor_lvds_gpio *gpio)
{
	static const char *const suffixes[] = { "gpios", "gpio" };
	struct of_phandle_args spec;
	char property[32];
	int i;

	for (i = 0; i < ARRAY_SIZE(suffixes); i++) {
		snprintf(property, sizeof(property), "%s-%s", gpio->name, suffixes[i]);
		if (of_parse_phandle_with_args_map(gpio->dev->of_node, property, "gpio", 0, &spec))
			continue;

		of_node_put(spec.np);

		/* The flags are the last cell, unless there is only the number of the pin. */
		if (spec.args_count > 1)
			return spec.args[spec.args_count - 1];
	}

	return 0;
}

/*
 * gpiolib releases an open-drain or open-source pin by making it an input. Such
 * a pin is on in that state if its released level is its active level.
 */
static bool is_on_when_released(const struct monitor_lvds_gpio *gpio)
{
	u32 flags = read_flags(gpio);

	if (flags & GPIO_ACTIVE_LOW)
		return (flags & GPIO_OPEN_DRAIN) == GPIO_OPEN_SOURCE;

	return (flags & GPIO_OPEN_DRAIN) == GPIO_OPEN_DRAIN;
}

static bool is_input(const struct monitor_lvds_gpio *gpio)
{
	struct gpio_chip *chip = gpiod_to_chip(gpio->desc);

	/*
	 * Some controllers cannot report a pin's direction, among them the 74HC595
	 * and the MCP23xxx. From Linux 6.19 it causes a backtrace to ask them.
	 * gpiod_to_chip() is deprecated, but no other call tells which they are.
	 */
	if (!chip || !chip->get_direction)
		return false;

	return gpiod_get_direction(gpio->desc) == GPIO_LINE_DIRECTION_IN;
}

/**
 * monitor_lvds_gpio_is_on() - Find out how the bootloader left an enable pin.
 * @gpio: The pin.
 *
 * An ordinary input counts as off whatever it reads, because nothing drives it.
 *
 * Return: true if the pin is on. A pin that the node does not name cannot
 * switch anything off, so it counts as on too.
 */
bool monitor_lvds_gpio_is_on(const struct monitor_lvds_gpio *gpio)
{
	if (!gpio->desc)
		return true;

	if (is_input(gpio) && !is_on_when_released(gpio))
		return false;

	return gpiod_get_value_cansleep(gpio->desc) > 0;
}

/**
 * monitor_lvds_gpio_on() - Set an enable pin to its active level.
 * @gpio: The pin. Nothing happens if the node names none.
 *
 * Return: 0 or a negative error code.
 */
int monitor_lvds_gpio_on(const struct monitor_lvds_gpio *gpio)
{
	int ret;

	ret = gpiod_direction_output(gpio->desc, 1);
	if (ret)
		dev_err(gpio->dev, "%s-gpios: cannot switch on: %pe\n", gpio->name, ERR_PTR(ret));

	return ret;
}

/**
 * monitor_lvds_gpio_off() - Set an enable pin to its inactive level.
 * @gpio: The pin. Nothing happens if the node names none.
 *
 * Return: 0, or a negative error code if every attempt has failed.
 */
int monitor_lvds_gpio_off(const struct monitor_lvds_gpio *gpio)
{
	int attempt, ret;

	for (attempt = 0; attempt < MONITOR_LVDS_OFF_ATTEMPTS; attempt++) {
		ret = gpiod_direction_output(gpio->desc, 0);
		if (!ret)
			return 0;

		dev_err(gpio->dev, "%s-gpios: cannot switch off: %pe\n", gpio->name, ERR_PTR(ret));
	}

	return ret;
}
