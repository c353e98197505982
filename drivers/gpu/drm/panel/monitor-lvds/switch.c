// SPDX-License-Identifier: GPL-2.0-only
/*
 * Supplies and enable pins. Every failure is logged with the property's name.
 * A failure to switch off gets a second try: the panel would stay powered, and
 * behind an I2C expander or PMIC the fault is often a passing one.
 */

#include <linux/delay.h>
#include <linux/gpio/consumer.h>
#include <linux/of.h>
#include <linux/of_platform.h>
#include <linux/platform_device.h>
#include <linux/regulator/consumer.h>

#include <dt-bindings/gpio/gpio.h>

#include "monitor-lvds.h"

/* Boot time runs through system sleep. Not fsleep(), which counts long waits in jiffies. */
void monitor_lvds_wait(ktime_t start, u32 us)
{
	ktime_t end = ktime_add_us(start, us), now = ktime_get_boottime();
	s64 left = ktime_us_delta(end, now) + 1;

	if (ktime_before(now, end))
		usleep_range(left, left + 100);
}

/* Asked for a supply that the node lacks, the core would pick any regulator of that name. */
static bool names_supply(const struct device_node *np, const char *property)
{
	struct device_node *supply = of_parse_phandle(np, property, 0);

	of_node_put(supply);

	return supply;
}

/* Leaves the pin as the bootloader did. */
int monitor_lvds_switch_get(struct monitor_lvds_switch *sw, const char *supply, const char *gpio)
{
	if (names_supply(sw->dev->of_node, sw->supply_name)) {
		sw->chain[sw->length++] = devm_regulator_get_optional(sw->dev, supply);
		if (IS_ERR(sw->chain[0]))
			return dev_err_probe(sw->dev, PTR_ERR(sw->chain[0]),
					     "%s: cannot get the regulator\n", sw->supply_name);
	}

	sw->gpio = devm_gpiod_get_optional(sw->dev, gpio, GPIOD_ASIS);
	if (IS_ERR(sw->gpio))
		return dev_err_probe(sw->dev, PTR_ERR(sw->gpio), "%s: cannot get the GPIO\n",
				     sw->gpio_name);

	return 0;
}

static int check_voltage(struct monitor_lvds_switch *sw, const struct monitor_lvds_voltage *limits)
{
	int uv = limits->max_mv ? regulator_get_voltage(sw->chain[0]) : 0;

	/* A plain load switch knows no voltage, and some regulators read 0 while off. */
	if (uv == -EINVAL || uv == -ENOTRECOVERABLE || !uv)
		return 0;
	if (uv < 0)
		return dev_err_probe(sw->dev, uv, "%s: cannot read the voltage\n", sw->supply_name);

	if (uv > limits->absolute_max_mv * 1000)
		return dev_err_probe(sw->dev, -EINVAL,
				     "%s: %d mV is above the absolute maximum of %u mV, allowed %u to %u mV\n",
				     sw->supply_name, uv / 1000, limits->absolute_max_mv,
				     limits->min_mv, limits->max_mv);

	if (uv < limits->min_mv * 1000 || uv > limits->max_mv * 1000)
		dev_warn(sw->dev, "%s: %d mV is out of range, allowed %u to %u mV\n",
			 sw->supply_name, uv / 1000, limits->min_mv, limits->max_mv);

	return 0;
}

/* A regulator that cannot be read counts as off, which costs time but is safe. */
static bool reads_on(struct monitor_lvds_switch *sw, struct regulator *regulator)
{
	int ret = regulator_is_enabled(regulator);

	if (ret < 0)
		dev_warn(sw->dev, "%s: cannot read the state: %pe\n", sw->supply_name,
			 ERR_PTR(ret));

	return ret > 0;
}

static void put_input(void *input)
{
	regulator_put(input);
}

/* The input of a fixed regulator, or NULL. The core tells consumers nothing of it. */
static struct regulator *get_input(struct device *dev, struct device_node *np)
{
	struct platform_device *fixed;
	struct regulator *input;

	fixed = names_supply(np, "vin-supply") ? of_find_device_by_node(np) : NULL;
	if (!fixed)
		return NULL;

	input = regulator_get_optional(&fixed->dev, "vin");
	put_device(&fixed->dev);
	if (IS_ERR(input))
		return input == ERR_PTR(-ENODEV) ? NULL : input;

	return devm_add_action_or_reset(dev, put_input, input) ? ERR_PTR(-ENOMEM) : input;
}

/* A fixed regulator reads as on whatever its input does, and without a GPIO always. */
static int trace_supply(struct monitor_lvds_switch *sw)
{
	struct device_node *np = of_parse_phandle(sw->dev->of_node, sw->supply_name, 0);
	struct regulator *regulator = sw->chain[0];
	bool switch_found = false;

	for (sw->length = 0; sw->length < ARRAY_SIZE(sw->chain) && !IS_ERR_OR_NULL(regulator);) {
		struct device_node *input;

		sw->chain[sw->length++] = regulator;
		sw->supply_left_on &= reads_on(sw, regulator);
		if (!switch_found)
			sw->rail = regulator;
		if (!of_device_is_compatible(np, "regulator-fixed"))
			break;

		input = of_parse_phandle(np, "vin-supply", 0);
		if (!switch_found && (of_find_property(np, "gpio", NULL) ||
				      of_find_property(np, "gpios", NULL))) {
			switch_found = true;
			sw->rail_has_input = input;
			of_property_read_u32(np, "off-on-delay-us", &sw->off_on_delay_us);
			of_property_read_u32(np, "startup-delay-us", &sw->startup_delay_us);
		}
		regulator = get_input(sw->dev, np);
		of_node_put(np);
		np = input;
	}
	of_node_put(np);

	if (IS_ERR(regulator))
		return dev_err_probe(sw->dev, PTR_ERR(regulator), "%s: cannot get its vin-supply\n",
				     sw->supply_name);

	return 0;
}

/* An open-drain or open-source pin is an input while it is let go. No call tells which it is. */
static bool is_on_when_released(struct monitor_lvds_switch *sw)
{
	struct device_node *np = sw->dev->of_node;
	struct of_phandle_args spec;
	char old_name[32];
	u32 flags;

	strscpy(old_name, sw->gpio_name, strlen(sw->gpio_name));
	if (of_parse_phandle_with_args_map(np, sw->gpio_name, "gpio", 0, &spec) &&
	    of_parse_phandle_with_args_map(np, old_name, "gpio", 0, &spec))
		return false;

	of_node_put(spec.np);
	flags = spec.args_count > 1 ? spec.args[spec.args_count - 1] : 0;
	flags &= GPIO_OPEN_DRAIN | GPIO_ACTIVE_LOW;

	return flags == GPIO_OPEN_DRAIN || flags == (GPIO_OPEN_SOURCE | GPIO_ACTIVE_LOW);
}

/* Checks the voltage, and finds out how the bootloader left the switch. */
int __cold monitor_lvds_inspect(struct monitor_lvds_switch *sw,
				const struct monitor_lvds_voltage *limits)
{
	int ret = 0;

	sw->supply_left_on = true;
	if (sw->length)
		ret = check_voltage(sw, limits) ?: trace_supply(sw);

	/* Direction 1 is input. Not every controller can tell. */
	sw->left_on = sw->supply_left_on;
	if (sw->gpio)
		sw->left_on &= (gpiod_get_direction(sw->gpio) != 1 || is_on_when_released(sw)) &&
			       gpiod_get_value_cansleep(sw->gpio) > 0;

	return ret;
}

int monitor_lvds_report(struct monitor_lvds_switch *sw, const char *property, bool on, int ret)
{
	if (ret)
		dev_err(sw->dev, "%s: cannot switch %s: %pe\n", property, on ? "on" : "off",
			ERR_PTR(ret));

	return ret;
}

/*
 * We hold each regulator of the chain ourselves. Were an input to fail while
 * the core switched it off for us, the core would leak its count for good.
 */
static int try_supply(struct monitor_lvds_switch *sw, bool on)
{
	int ret = 0;

	while (!ret && on && sw->held < sw->length) {
		struct regulator *regulator = sw->chain[sw->length - sw->held - 1];

		if (regulator == sw->rail)
			sw->closed_at = ktime_get_boottime();
		ret = regulator_enable(regulator);
		sw->held += !ret;
	}

	while (!ret && !on && sw->held) {
		struct regulator *regulator = sw->chain[sw->length - sw->held];

		/* If it was an input beyond the chain that failed, our count is gone too. */
		ret = regulator_disable(regulator);
		sw->held -= !ret || !regulator_is_enabled(regulator);
	}

	return monitor_lvds_report(sw, sw->supply_name, on, ret);
}

/* After a failure either way, this lets go of what it can. */
int monitor_lvds_set_supply(struct monitor_lvds_switch *sw, bool on)
{
	int ret = try_supply(sw, on);
	int retry = ret ? try_supply(sw, false) : 0;

	return on ? ret : retry;
}

int monitor_lvds_set_gpio(struct monitor_lvds_switch *sw, bool on)
{
	/* Unlike gpiod_set_value_cansleep(), this reports errors on every kernel. */
	int ret = gpiod_direction_output(sw->gpio, on);

	monitor_lvds_report(sw, sw->gpio_name, on, ret);

	return ret && !on ? gpiod_direction_output(sw->gpio, on) : ret;
}
