// SPDX-License-Identifier: GPL-2.0-only
/*
 * The regulators of VCC and of the backlight: their voltage, their state at
 * probe, and switching them. Each failure is logged with the name of the
 * supply's property.
 */

#include <linux/device.h>
#include <linux/of.h>
#include <linux/of_platform.h>
#include <linux/platform_device.h>
#include <linux/regulator/consumer.h>

#include "retry.h"
#include "supply.h"

/* The most regulators that the search for a switch visits, in case vin-supply forms a loop */
#define MAX_CHAIN_LENGTH 8

/* Returns the node of the regulator that the panel's node names, or NULL. */
static struct device_node *get_supply_node(const struct monitor_lvds_supply *supply)
{
	char property[32];

	snprintf(property, sizeof(property), "%s-supply", supply->name);

	return of_parse_phandle(supply->dev->of_node, property, 0);
}

/**
 * monitor_lvds_supply_get() - Request a supply, and leave it as it is.
 * @supply: The structure to fill.
 * @dev: The panel's device.
 * @name: The name of the property without "-supply".
 *
 * Return: 0, also if the node names no such supply, or a negative error code.
 */
int monitor_lvds_supply_get(struct monitor_lvds_supply *supply, struct device *dev,
			    const char *name)
{
	struct device_node *node;

	supply->dev = dev;
	supply->name = name;

	/*
	 * Do not ask for a supply that the node lacks. The regulator core would
	 * then return any regulator on the board that happens to have this name.
	 */
	node = get_supply_node(supply);
	if (!node)
		return 0;
	of_node_put(node);

	supply->regulator = devm_regulator_get_optional(dev, name);
	if (IS_ERR(supply->regulator))
		return dev_err_probe(dev, PTR_ERR(supply->regulator),
				     "%s-supply: cannot get the regulator\n", name);

	return 0;
}

static int check_voltage(const struct monitor_lvds_supply *supply,
			 const struct monitor_lvds_voltage *limits)
{
	struct device *dev = supply->dev;
	int uv;

	/* The datasheet has no limits for a supply that feeds a part of the board. */
	if (limits->max_mv == 0)
		return 0;

	uv = regulator_get_voltage(supply->regulator);

	/* A plain load switch has no known voltage, and some regulators read 0 while off. */
	if (uv == -EINVAL || uv == -ENOTRECOVERABLE || uv == 0)
		return 0;

	if (uv < 0)
		return dev_err_probe(dev, uv, "%s-supply: cannot read the voltage\n", supply->name);

	if (uv > limits->absolute_max_mv * 1000)
		return dev_err_probe(dev, -EINVAL,
				     "%s-supply: %d mV is above the absolute maximum of %u mV, allowed %u to %u mV\n",
				     supply->name, uv / 1000, limits->absolute_max_mv,
				     limits->min_mv, limits->max_mv);

	if (uv < limits->min_mv * 1000 || uv > limits->max_mv * 1000)
		dev_warn(dev, "%s-supply: %d mV is out of range, allowed %u to %u mV\n",
			 supply->name, uv / 1000, limits->min_mv, limits->max_mv);

	return 0;
}

static bool has_property(const struct device_node *node, const char *name)
{
	return of_find_property(node, name, NULL);
}

/*
 * Returns true for a regulator that has an input but no enable pin of its own.
 * The regulator core reports such a regulator as on even while its input is off.
 */
static bool passes_input_on(const struct device_node *node)
{
	if (!has_property(node, "vin-supply"))
		return false;

	if (of_device_is_compatible(node, "regulator-fixed"))
		return !has_property(node, "gpio") && !has_property(node, "gpios");

	/* The "gpios" of this kind of regulator only select the voltage. */
	if (of_device_is_compatible(node, "regulator-gpio"))
		return !has_property(node, "enable-gpio") && !has_property(node, "enable-gpios");

	return false;
}

/*
 * Returns the input of the regulator at @node, or an ERR_PTR(). The regulator
 * core does not show it to consumers, so ask in the name of that regulator.
 */
static struct regulator *get_input(struct device_node *node)
{
	struct platform_device *pdev;
	struct regulator *input;

	pdev = of_find_device_by_node(node);
	if (!pdev)
		return ERR_PTR(-ENODEV);

	input = regulator_get_optional(&pdev->dev, "vin");
	put_device(&pdev->dev);

	return input;
}

static void put_regulator(void *regulator)
{
	regulator_put(regulator);
}

static void add_startup_delay(struct monitor_lvds_supply *supply, const struct device_node *node)
{
	u32 delay_us = 0;

	of_property_read_u32(node, "startup-delay-us", &delay_us);
	supply->startup_delay_us += delay_us;
}

/*
 * Follows vin-supply from the named regulator to the first one that can switch,
 * and returns that one, or an ERR_PTR(). The search need not go further,
 * because the regulator core keeps the input of an enabled regulator on.
 */
static struct regulator *find_switch(struct monitor_lvds_supply *supply)
{
	struct device_node *node = get_supply_node(supply);
	struct device_node *fed_by_switch = NULL;
	struct regulator *power_switch;
	int length, ret;

	add_startup_delay(supply, node);
	for (length = 1; length < MAX_CHAIN_LENGTH && passes_input_on(node); length++) {
		of_node_put(fed_by_switch);
		fed_by_switch = node;
		node = of_parse_phandle(node, "vin-supply", 0);
		add_startup_delay(supply, node);
	}

	if (of_device_is_compatible(node, "regulator-fixed") && !has_property(node, "vin-supply"))
		of_property_read_u32(node, "off-on-delay-us", &supply->off_on_delay_us);
	of_node_put(node);

	if (!fed_by_switch)
		return supply->regulator;

	power_switch = get_input(fed_by_switch);
	of_node_put(fed_by_switch);
	if (IS_ERR(power_switch))
		return power_switch;

	ret = devm_add_action_or_reset(supply->dev, put_regulator, power_switch);
	if (ret)
		return ERR_PTR(ret);

	return power_switch;
}

/**
 * monitor_lvds_supply_inspect() - Check a supply's voltage, and find its switch and its state.
 * @supply: The supply.
 * @limits: What the datasheet allows on the input that the supply feeds.
 *
 * A supply whose state cannot be read counts as off. That may cost one off time
 * or a splash screen, but it cannot break the power sequence.
 *
 * Return: 0 or a negative error code. A voltage above the absolute maximum is
 * an error, and any other voltage out of range causes a warning.
 */
int monitor_lvds_supply_inspect(struct monitor_lvds_supply *supply,
				const struct monitor_lvds_voltage *limits)
{
	struct regulator *power_switch;
	int ret;

	if (!supply->regulator) {
		supply->found_on = true;
		return 0;
	}

	ret = check_voltage(supply, limits);
	if (ret)
		return ret;

	power_switch = find_switch(supply);
	if (power_switch == ERR_PTR(-ENOMEM))
		return -ENOMEM;

	/* The switch is out of reach if, for example, another driver holds it exclusively. */
	if (IS_ERR(power_switch)) {
		dev_dbg(supply->dev, "%s-supply: cannot get its switch: %pe\n", supply->name,
			power_switch);
		return 0;
	}

	supply->power_switch = power_switch;

	ret = regulator_is_enabled(power_switch);
	if (ret < 0)
		dev_warn(supply->dev, "%s-supply: cannot read the state: %pe\n", supply->name,
			 ERR_PTR(ret));
	supply->found_on = ret > 0;

	return 0;
}

/**
 * monitor_lvds_supply_on() - Enable a supply.
 * @supply: The supply. Nothing happens if there is none, or if the driver has
 *	enabled it already.
 *
 * Return: 0 or a negative error code.
 */
int monitor_lvds_supply_on(struct monitor_lvds_supply *supply)
{
	int ret;

	if (!supply->regulator || supply->enabled)
		return 0;

	ret = regulator_enable(supply->regulator);
	if (ret) {
		dev_err(supply->dev, "%s-supply: cannot switch on: %pe\n", supply->name,
			ERR_PTR(ret));
		return ret;
	}

	supply->enabled = true;

	return 0;
}

/*
 * regulator_disable() first disables the named regulator and then its input,
 * and returns the same error for either. This tells the two cases apart. A
 * regulator that is not the switch has nothing of its own that could fail.
 */
static bool input_has_failed(const struct monitor_lvds_supply *supply)
{
	if (supply->regulator != supply->power_switch)
		return true;

	return regulator_is_enabled(supply->regulator) == 0;
}

/**
 * monitor_lvds_supply_off() - Disable a supply.
 * @supply: The supply. Nothing happens unless the driver has enabled it.
 *
 * If the named regulator fails to go off, it stays enabled, and the next call
 * tries again. If its input fails, the regulator core has dropped our reference
 * but leaked its own, and that input stays on for good. Another attempt would
 * only cause an "unbalanced disables" warning.
 *
 * Return: 0 or a negative error code.
 */
int monitor_lvds_supply_off(struct monitor_lvds_supply *supply)
{
	int attempt, ret;

	if (!supply->enabled)
		return 0;

	for (attempt = 0; attempt < MONITOR_LVDS_OFF_ATTEMPTS; attempt++) {
		ret = regulator_disable(supply->regulator);
		if (!ret) {
			supply->enabled = false;
			return 0;
		}

		if (input_has_failed(supply)) {
			dev_err(supply->dev,
				"%s-supply: cannot switch off its input: %pe; the regulator core leaves that on\n",
				supply->name, ERR_PTR(ret));
			supply->enabled = false;
			return ret;
		}

		dev_err(supply->dev, "%s-supply: cannot switch off: %pe\n", supply->name,
			ERR_PTR(ret));
	}

	return ret;
}
