// SPDX-License-Identifier: GPL-2.0-only
/*
 * An external backlight: one that another driver controls, and that the panel's
 * node names with the "backlight" property. This driver can switch it on and
 * off, but cannot stop user space from doing the same.
 */

#include <linux/backlight.h>
#include <linux/of.h>

#include "backlight-external.h"
#include "retry.h"

/* Returns the period of the backlight's PWM, or 0 if an enable pin cuts that period short. */
static u32 read_last_pulse_ns(const struct backlight_device *device)
{
	struct of_phandle_args pwm;
	struct device_node *node;

	if (!device->dev.parent)
		return 0;

	node = device->dev.parent->of_node;
	if (of_find_property(node, "enable-gpios", NULL))
		return 0;

	if (of_parse_phandle_with_args(node, "pwms", "#pwm-cells", 0, &pwm))
		return 0;
	of_node_put(pwm.np);

	/* The period follows the channel's number, which a PWM with one cell leaves out. */
	switch (pwm.args_count) {
	case 0:
		return 0;
	case 1:
		return pwm.args[0];
	default:
		return pwm.args[1];
	}
}

/**
 * monitor_lvds_external_get() - Find the backlight that the panel's node names.
 * @external: The structure to fill.
 * @dev: The panel's device.
 *
 * Return: 0 or a negative error code, which may be -EPROBE_DEFER.
 */
int monitor_lvds_external_get(struct monitor_lvds_external_backlight *external,
			      struct device *dev)
{
	external->dev = dev;

	external->device = devm_of_find_backlight(dev);
	if (IS_ERR(external->device))
		return dev_err_probe(dev, PTR_ERR(external->device),
				     "backlight: cannot get the device\n");
	if (!external->device)
		return dev_err_probe(dev, -EINVAL, "backlight: not a backlight's phandle\n");

	external->last_pulse_ns = read_last_pulse_ns(external->device);

	return 0;
}

/**
 * monitor_lvds_external_on() - Switch the backlight on.
 * @external: The backlight.
 *
 * The backlight stays unblanked after a failure, so the next write to sysfs
 * tries to switch it on again.
 *
 * Return: 0 or a negative error code.
 */
int monitor_lvds_external_on(struct monitor_lvds_external_backlight *external)
{
	int ret;

	ret = backlight_enable(external->device);
	if (ret)
		dev_err(external->dev, "backlight: cannot switch on: %pe\n", ERR_PTR(ret));

	return ret;
}

/**
 * monitor_lvds_external_off() - Switch the backlight off.
 * @external: The backlight.
 *
 * Return: The time at which the backlight is certain to be off.
 */
ktime_t monitor_lvds_external_off(struct monitor_lvds_external_backlight *external)
{
	int attempt, ret;

	for (attempt = 0; attempt < MONITOR_LVDS_OFF_ATTEMPTS; attempt++) {
		ret = backlight_disable(external->device);
		if (!ret)
			break;

		dev_err(external->dev, "backlight: cannot switch off: %pe\n", ERR_PTR(ret));
	}

	return ktime_add_ns(ktime_get_boottime(), external->last_pulse_ns);
}
