// SPDX-License-Identifier: GPL-2.0-only
/*
 * The panel's own backlight, which this driver controls through any of the
 * properties backlight-supply, pwms and backlight-enable-gpios.
 *
 * The PWM and the enable pin are called the control pins. The backlight comes
 * on in the order supply, settling time, PWM, enable pin, and goes off in the
 * reverse order. If there is no control pin, the supply alone switches it.
 */

#include <linux/backlight.h>
#include <linux/of.h>
#include <linux/pwm.h>

#include "backlight-own.h"
#include "compat.h"
#include "retry.h"
#include "sheets/rules.h"
#include "wait.h"

static bool has_control_pins(const struct monitor_lvds_own_backlight *own)
{
	return own->pwm || own->gpio.desc;
}

/*
 * A disabled PWM may rest at either level. So keep it running at a duty of 0 if
 * it is inverted, or if nothing else can hold the backlight off. Disable it for
 * suspend anyway, because some PWM drivers fail to suspend while a channel is
 * enabled.
 */
static bool pwm_must_keep_running(const struct monitor_lvds_own_backlight *own,
				  enum pwm_polarity polarity)
{
	if (own->suspended)
		return false;

	if (polarity == PWM_POLARITY_INVERSED)
		return true;

	return !own->gpio.desc && !own->supply.regulator;
}

static int set_pwm(struct monitor_lvds_own_backlight *own, u32 level)
{
	struct pwm_state state;
	int ret;

	if (!own->pwm)
		return 0;

	pwm_init_state(own->pwm, &state);
	state.period = own->period_ns;
	state.duty_cycle = monitor_lvds_duty_ns(own->limits, own->period_ns, level);
	state.enabled = level > 0 || pwm_must_keep_running(own, state.polarity);

	ret = pwm_apply_might_sleep(own->pwm, &state);
	if (ret)
		dev_err(own->dev, "pwms: cannot set %llu of %llu ns: %pe\n", state.duty_cycle,
			state.period, ERR_PTR(ret));

	return ret;
}

static int stop_pwm(struct monitor_lvds_own_backlight *own)
{
	int attempt, ret;

	for (attempt = 0; attempt < MONITOR_LVDS_OFF_ATTEMPTS; attempt++) {
		ret = set_pwm(own, 0);
		if (!ret)
			return 0;
	}

	return ret;
}

/* Returns the period that the PWM is running at, which may still be the bootloader's. */
static u64 running_period_ns(const struct monitor_lvds_own_backlight *own)
{
	struct pwm_state state;

	if (!own->pwm)
		return 0;

	pwm_get_state(own->pwm, &state);
	if (state.period == 0)
		return own->period_ns;

	/* Limit the wait in case the PWM's driver has read back nonsense. */
	return min_t(u64, state.period, NSEC_PER_SEC);
}

/* Tries both pins even if the first fails, because either can switch the backlight off. */
static int control_pins_off(struct monitor_lvds_own_backlight *own)
{
	u64 period_ns = running_period_ns(own);
	int gpio_ret, pwm_ret;

	gpio_ret = monitor_lvds_gpio_off(&own->gpio);
	pwm_ret = stop_pwm(own);

	if (own->on) {
		own->off_at = ktime_get_boottime();

		/* A PWM finishes its current period, and only an enable pin cuts that short. */
		if (!own->gpio.desc || gpio_ret)
			own->off_at = ktime_add_ns(own->off_at, period_ns);
	}

	if (gpio_ret)
		return gpio_ret;

	return pwm_ret;
}

static int switch_off(struct monitor_lvds_own_backlight *own)
{
	int pins_ret, supply_ret;

	pins_ret = control_pins_off(own);

	if (own->supply.enabled && has_control_pins(own))
		monitor_lvds_wait(own->off_at, own->limits->settle_us);

	supply_ret = monitor_lvds_supply_off(&own->supply);

	/* Without working control pins, the backlight was on until the supply went off. */
	if (pins_ret || !has_control_pins(own))
		own->off_at = max(own->off_at, ktime_get_boottime());

	/* After a failure the backlight still counts as on, so the next update tries again. */
	if (pins_ret)
		return pins_ret;
	if (supply_ret)
		return supply_ret;

	own->on = false;

	return 0;
}

/* This also sets a new level for a backlight that is on already. */
static int switch_on(struct monitor_lvds_own_backlight *own, u32 level)
{
	int ret;

	if (own->supply.regulator && !own->supply.enabled) {
		ret = monitor_lvds_supply_on(&own->supply);
		if (ret)
			return ret;

		if (has_control_pins(own))
			monitor_lvds_wait(ktime_get_boottime(), own->limits->settle_us);
	}

	own->on = true;

	ret = set_pwm(own, level);
	if (ret)
		goto err_switch_off;

	ret = monitor_lvds_gpio_on(&own->gpio);
	if (ret)
		goto err_switch_off;

	return 0;

err_switch_off:
	switch_off(own);

	return ret;
}

/*
 * Makes the hardware follow the values in sysfs, as far as the power sequence
 * allows. The caller holds the device's update_lock.
 */
static int update_status(struct backlight_device *device)
{
	struct monitor_lvds_own_backlight *own = bl_get_data(device);
	int level = backlight_get_brightness(device);

	if (own->allowed && level > 0)
		return switch_on(own, level);

	if (own->on)
		return switch_off(own);

	return 0;
}

static const struct backlight_ops monitor_lvds_own_ops = {
	.update_status = update_status,
};

/**
 * monitor_lvds_own_allow() - Let the backlight follow the values in sysfs.
 * @own: The backlight.
 *
 * The backlight stays allowed after a failure, so the next write to sysfs tries
 * to switch it on again.
 *
 * Return: 0 or a negative error code.
 */
int monitor_lvds_own_allow(struct monitor_lvds_own_backlight *own)
{
	int ret;

	mutex_lock(&own->device->update_lock);
	own->allowed = true;
	ret = update_status(own->device);
	mutex_unlock(&own->device->update_lock);

	return ret;
}

/**
 * monitor_lvds_own_forbid() - Switch the backlight off, and keep it off.
 * @own: The backlight.
 *
 * Return: When the backlight went off. That may be long ago, if the user had
 * switched it off.
 */
ktime_t monitor_lvds_own_forbid(struct monitor_lvds_own_backlight *own)
{
	ktime_t off_at;

	mutex_lock(&own->device->update_lock);
	own->allowed = false;

	/* Set the control pins even if they seem off, because at probe they may be floating. */
	if (own->on)
		switch_off(own);
	else
		control_pins_off(own);

	off_at = own->off_at;
	mutex_unlock(&own->device->update_lock);

	return off_at;
}

/**
 * monitor_lvds_own_take_over() - Take the backlight over from the bootloader.
 * @own: The backlight, straight after monitor_lvds_own_init().
 *
 * A backlight that is on over an unpowered panel is switched off. Its supply is
 * kept on if the control pins can do that alone, because the supply may also
 * feed something whose driver has not probed yet, such as the splash screen of a
 * second panel.
 *
 * Return: true if the driver now holds the supply.
 */
bool monitor_lvds_own_take_over(struct monitor_lvds_own_backlight *own)
{
	bool holds_supply;

	mutex_lock(&own->device->update_lock);

	/* The driver can only keep a regulator on, or switch it off, after enabling it. */
	if (own->supply.found_on)
		monitor_lvds_supply_on(&own->supply);

	if (own->on && !own->allowed) {
		if (has_control_pins(own) && control_pins_off(own) == 0)
			own->on = false;
		else
			switch_off(own);
	}

	holds_supply = own->supply.enabled;
	mutex_unlock(&own->device->update_lock);

	return holds_supply;
}

/**
 * monitor_lvds_own_release_supply() - Switch off a supply that was kept on at probe.
 * @own: A backlight that has been forbidden.
 *
 * This also tries again to switch off whatever has failed to go off.
 */
void monitor_lvds_own_release_supply(struct monitor_lvds_own_backlight *own)
{
	mutex_lock(&own->device->update_lock);
	if (own->on || own->supply.enabled)
		switch_off(own);
	mutex_unlock(&own->device->update_lock);
}

/**
 * monitor_lvds_own_suspend() - Disable the PWM for system sleep.
 * @own: A backlight that has been forbidden.
 */
void monitor_lvds_own_suspend(struct monitor_lvds_own_backlight *own)
{
	mutex_lock(&own->device->update_lock);
	own->suspended = true;
	stop_pwm(own);
	mutex_unlock(&own->device->update_lock);
}

/**
 * monitor_lvds_own_resume() - Undo monitor_lvds_own_suspend().
 * @own: The backlight. It may be on already if the display controller has
 *	resumed before the panel.
 */
void monitor_lvds_own_resume(struct monitor_lvds_own_backlight *own)
{
	mutex_lock(&own->device->update_lock);
	own->suspended = false;
	if (!own->on)
		stop_pwm(own);
	mutex_unlock(&own->device->update_lock);
}

static void choose_period(struct monitor_lvds_own_backlight *own, u32 frame_millihz)
{
	struct monitor_lvds_reason why;
	struct pwm_args args;

	pwm_get_args(own->pwm, &args);
	own->period_ns = args.period;

	if (!monitor_lvds_check_period(own->limits, &own->period_ns, &why))
		dev_warn(own->dev, "pwms: %s; using %u ns\n", why.text, own->period_ns);

	if (!monitor_lvds_check_waterfall(own->limits, own->period_ns, frame_millihz, &why))
		dev_warn(own->dev, "pwms: %s\n", why.text);
}

static u32 read_default_level(struct device *dev, u32 max_level)
{
	u32 level = max_level;

	of_property_read_u32(dev->of_node, "default-brightness-level", &level);
	if (level <= max_level)
		return level;

	dev_warn(dev, "default-brightness-level is %u, allowed 0 to %u; using %u\n", level,
		 max_level, max_level);

	return max_level;
}

/*
 * Returns the level at which the bootloader left the backlight, or 0 if it is
 * off. Returns @fallback if it is on at a level that cannot be read.
 */
static u32 read_boot_level(const struct monitor_lvds_own_backlight *own, u32 fallback)
{
	struct pwm_state state;
	struct pwm_args args;
	u32 duty;

	if (!own->supply.found_on || !monitor_lvds_gpio_is_on(&own->gpio))
		return 0;

	if (!own->pwm)
		return fallback;

	/* Some PWMs cannot be read back. Only an enable pin then shows that the backlight is on. */
	pwm_get_state(own->pwm, &state);
	if (state.period == 0)
		return own->gpio.desc ? fallback : 0;

	if (!state.enabled)
		return 0;

	state.duty_cycle = min(state.duty_cycle, state.period);
	duty = pwm_get_relative_duty_cycle(&state, MONITOR_LVDS_FULL_DUTY);

	/* A bootloader may invert the duty where the device tree inverts the polarity. */
	pwm_get_args(own->pwm, &args);
	if (state.polarity != args.polarity)
		duty = MONITOR_LVDS_FULL_DUTY - duty;

	return monitor_lvds_level(own->limits, duty);
}

/**
 * monitor_lvds_own_init() - Check the backlight's settings, and register it in sysfs.
 * @own: The backlight, after monitor_lvds_own_get().
 * @limits: What the datasheet allows.
 * @frame_millihz: The frame rate of the preferred mode.
 * @panel_powered: The bootloader has left VCC on.
 *
 * This changes no pin. A backlight that is on over a powered panel shows a
 * splash screen, so it is allowed from the start and keeps its level.
 *
 * Return: 0 or a negative error code.
 */
int monitor_lvds_own_init(struct monitor_lvds_own_backlight *own,
			  const struct monitor_lvds_dimming *limits, u32 frame_millihz,
			  bool panel_powered)
{
	struct backlight_properties props = {
		.type = BACKLIGHT_RAW,
		.scale = BACKLIGHT_SCALE_LINEAR,
		.max_brightness = 1,
	};
	struct device *dev = own->dev;
	u32 fallback_level, boot_level;
	int ret;

	own->limits = limits;

	ret = monitor_lvds_supply_inspect(&own->supply, &limits->supply);
	if (ret)
		return ret;

	if (own->pwm) {
		props.max_brightness = MONITOR_LVDS_MAX_LEVEL;
		choose_period(own, frame_millihz);
	}

	props.brightness = read_default_level(dev, props.max_brightness);

	fallback_level = props.brightness;
	if (fallback_level == 0)
		fallback_level = props.max_brightness;

	boot_level = read_boot_level(own, fallback_level);
	own->on = boot_level > 0;
	own->allowed = own->on && panel_powered;
	if (own->allowed)
		props.brightness = boot_level;

	own->device = devm_backlight_device_register(dev, dev_name(dev), dev, own,
						     &monitor_lvds_own_ops, &props);
	if (IS_ERR(own->device))
		return dev_err_probe(dev, PTR_ERR(own->device), "backlight: cannot register\n");

	return 0;
}

static int get_pwm(struct monitor_lvds_own_backlight *own)
{
	struct device *dev = own->dev;

	if (!of_find_property(dev->of_node, "pwms", NULL))
		return 0;

	if (!IS_ENABLED(CONFIG_PWM))
		return dev_err_probe(dev, -ENODEV, "pwms: needs a kernel with CONFIG_PWM\n");

	if (of_count_phandle_with_args(dev->of_node, "pwms", "#pwm-cells") < 1)
		return dev_err_probe(dev, -EINVAL,
				     "pwms: malformed, allowed a PWM's phandle and as many cells as its #pwm-cells\n");

	own->pwm = devm_pwm_get(dev, NULL);
	if (IS_ERR(own->pwm))
		return dev_err_probe(dev, PTR_ERR(own->pwm), "pwms: cannot get the PWM\n");

	return 0;
}

/**
 * monitor_lvds_own_get() - Request the backlight's supply, enable pin and PWM.
 * @own: The structure to fill.
 * @dev: The panel's device.
 *
 * Return: 0 or a negative error code, which may be -EPROBE_DEFER.
 */
int monitor_lvds_own_get(struct monitor_lvds_own_backlight *own, struct device *dev)
{
	int ret;

	own->dev = dev;

	ret = monitor_lvds_supply_get(&own->supply, dev, "backlight");
	if (ret)
		return ret;

	if (!own->supply.regulator && of_find_property(dev->of_node, "backlight-supply", NULL))
		return dev_err_probe(dev, -EINVAL, "backlight-supply: not a regulator's phandle\n");

	ret = monitor_lvds_gpio_get(&own->gpio, dev, "backlight-enable");
	if (ret)
		return ret;

	/*
	 * Request the PWM last. Some PWMs stop when they are freed, so a deferral
	 * after this point would end the bootloader's splash screen.
	 */
	return get_pwm(own);
}
