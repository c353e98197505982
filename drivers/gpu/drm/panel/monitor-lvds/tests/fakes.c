// SPDX-License-Identifier: GPL-2.0-only
/* One platform driver that provides everything that a panel node can refer to. */

#include <linux/backlight.h>
#include <linux/gpio/driver.h>
#include <linux/of.h>
#include <linux/regulator/driver.h>
#include <linux/regulator/machine.h>

#include "fakes.h"
#include "shims.h"

#define LED_VIN_UV 12000000

struct fakes monitor_lvds_fakes;

static struct fakes *const fakes = &monitor_lvds_fakes;

/* Counts a call to the provider of @pin, and returns an error if it is the one to fail. */
static int fault(enum pin pin)
{
	static const char *const properties[] = {
		[PIN_ENABLE] = ": enable-gpios",
		[PIN_LED_EN] = ": backlight-enable-gpios",
		[PIN_VCC] = ": power-supply",
		[PIN_LED_VIN] = ": backlight-supply",
		[PIN_LED_PWM] = ": pwms",
		[PIN_EXTERNAL_BACKLIGHT] = ": backlight:",
	};

	if (!fakes->fail_in)
		return 0;

	fakes->fail_in--;
	if (fakes->fail_in)
		return 0;

	fakes->failed = properties[pin];

	return -EIO;
}

static int drive(enum pin pin, bool high)
{
	if (fault(pin) || (fakes->stuck & BIT(pin)))
		return -EIO;

	monitor_lvds_set_pin(pin, high);

	return 0;
}

static int supply_enable(struct regulator_dev *rdev)
{
	return drive(rdev_get_id(rdev), true);
}

static int supply_disable(struct regulator_dev *rdev)
{
	return drive(rdev_get_id(rdev), false);
}

static int supply_is_enabled(struct regulator_dev *rdev)
{
	int ret = fault(rdev_get_id(rdev));

	if (ret) {
		fakes->failed_state_read = true;
		return ret;
	}

	return is_on(rdev_get_id(rdev));
}

static int supply_get_voltage(struct regulator_dev *rdev)
{
	int ret = fault(rdev_get_id(rdev));

	if (ret)
		return ret;

	return rdev_get_id(rdev) == PIN_VCC ? fakes->vcc_uv : LED_VIN_UV;
}

static const struct regulator_ops supply_ops = {
	.enable = supply_enable,
	.disable = supply_disable,
	.is_enabled = supply_is_enabled,
	.get_voltage = supply_get_voltage,
};

/* The id is the pin. "pmic" is a second regulator of VCC, which has "led-vin" as its input. */
static const struct regulator_desc supplies[] = {
	{ .name = "vcc", .id = PIN_VCC, .ops = &supply_ops, .owner = THIS_MODULE },
	{ .name = "led-vin", .id = PIN_LED_VIN, .ops = &supply_ops, .owner = THIS_MODULE },
	{ .name = "pmic", .id = PIN_VCC, .ops = &supply_ops, .owner = THIS_MODULE,
	  .supply_name = "pmic-in" },
};

static int add_supply(struct device *dev, const struct regulator_desc *desc)
{
	static const struct regulator_init_data switchable = {
		.constraints.valid_ops_mask = REGULATOR_CHANGE_STATUS,
	};
	struct regulator_config config = { .dev = dev, .init_data = &switchable };
	struct regulator_dev *rdev;

	config.of_node = of_get_child_by_name(dev->of_node, desc->name);
	rdev = devm_regulator_register(dev, desc, &config);
	of_node_put(config.of_node);
	if (IS_ERR(rdev))
		return PTR_ERR(rdev);

	if (desc->supply_name)
		fakes->pmic_input = rdev->supply;

	return 0;
}

static int line_request(struct gpio_chip *chip, unsigned int line)
{
	return fault(line);
}

static int line_get_direction(struct gpio_chip *chip, unsigned int line)
{
	return fakes->inputs & BIT(line) ? GPIO_LINE_DIRECTION_IN : GPIO_LINE_DIRECTION_OUT;
}

static int line_get(struct gpio_chip *chip, unsigned int line)
{
	return is_on(line);
}

static int line_output(struct gpio_chip *chip, unsigned int line, int value)
{
	fakes->inputs &= ~BIT(line);

	return drive(line, value);
}

/* Only open-drain lines are ever made inputs, and a resistor pulls those high. */
static int line_input(struct gpio_chip *chip, unsigned int line)
{
	fakes->inputs |= BIT(line);

	return drive(line, true);
}

static int add_gpios(struct device *dev)
{
	struct gpio_chip *chip = devm_kzalloc(dev, sizeof(*chip), GFP_KERNEL);

	if (!chip)
		return -ENOMEM;

	chip->label = "fake";
	chip->parent = dev;
	chip->base = -1;
	chip->ngpio = 2;
	chip->can_sleep = true;
	chip->request = line_request;
	chip->get_direction = line_get_direction;
	chip->get = line_get;
	chip->direction_input = line_input;
	chip->direction_output = line_output;
	fakes->gpio_chip = chip;

	return devm_gpiochip_add_data(dev, chip, NULL);
}

static int fake_pwm_request(struct pwm_chip *chip, struct pwm_device *pwm)
{
	return fault(PIN_LED_PWM);
}

static int fake_pwm_apply(struct pwm_chip *chip, struct pwm_device *pwm,
			  const struct pwm_state *state)
{
	int ret = drive(PIN_LED_PWM, state->enabled && state->duty_cycle);

	if (!ret)
		fakes->pwm = *state;

	return ret;
}

static int fake_pwm_get_state(struct pwm_chip *chip, struct pwm_device *pwm,
			      struct pwm_state *state)
{
	*state = fakes->pwm;

	return 0;
}

static int add_pwm(struct device *dev)
{
	static const struct pwm_ops ops = {
		.request = fake_pwm_request,
		.apply = fake_pwm_apply,
		.get_state = fake_pwm_get_state,
	};
	struct pwm_chip *chip = monitor_lvds_alloc_pwm_chip(dev);

	if (IS_ERR(chip))
		return PTR_ERR(chip);

	chip->ops = &ops;

	return devm_pwmchip_add(dev, chip);
}

static int fake_backlight_update(struct backlight_device *device)
{
	fakes->backlight_updates++;

	return drive(PIN_EXTERNAL_BACKLIGHT, backlight_get_brightness(device));
}

static int add_backlight(struct device *dev)
{
	static const struct backlight_ops ops = { .update_status = fake_backlight_update };
	const struct backlight_properties props = {
		.type = BACKLIGHT_RAW,
		.power = BL_POWER_OFF,
		.brightness = 1,
		.max_brightness = 1,
	};

	return PTR_ERR_OR_ZERO(devm_backlight_device_register(dev, FAKE_BACKLIGHT_NAME, dev, NULL,
							      &ops, &props));
}

static int fakes_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	int i, ret;

	for (i = 0; i < ARRAY_SIZE(supplies); i++) {
		ret = add_supply(dev, &supplies[i]);
		if (ret)
			return ret;
	}

	ret = add_gpios(dev);
	if (ret)
		return ret;

	ret = add_pwm(dev);
	if (ret)
		return ret;

	return add_backlight(dev);
}

struct platform_driver monitor_lvds_fakes_driver = {
	.probe = fakes_probe,
	.driver.name = "monitor-lvds-fakes",
	.driver.bus = &platform_bus_type,
};
