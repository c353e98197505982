// SPDX-License-Identifier: GPL-2.0-only
/*
 * VCC, the power of the panel's logic.
 *
 * After VCC has gone off, it must stay off for the panel's "off time". That
 * time does not always begin when this driver disables its regulator, because
 * another device may keep the regulator on for longer. So this file follows the
 * regulator's events, and keeps track of when the panel really lost power.
 */

#include <linux/device.h>
#include <linux/module.h>
#include <linux/regulator/consumer.h>

#include "compat.h"
#include "vcc.h"
#include "wait.h"

static bool assume_discharged;
module_param(assume_discharged, bool, 0644);
MODULE_PARM_DESC(assume_discharged,
		 "Skip the first off time, if the bootloader never powers the panel (default: false)");

/* How often the driver begins the off time again because another user has cycled the supply */
#define MAX_OFF_TIME_RESTARTS 2

static int supply_notify(struct notifier_block *notifier, unsigned long event, void *data)
{
	struct monitor_lvds_vcc *vcc = container_of(notifier, struct monitor_lvds_vcc, notifier);

	spin_lock(&vcc->lock);
	if (!vcc->gpio_off) {
		if (event & (REGULATOR_EVENT_DISABLE | REGULATOR_EVENT_FORCE_DISABLE)) {
			vcc->powered = false;
			vcc->off_since = ktime_get_boottime();
		} else if (event & REGULATOR_EVENT_ENABLE) {
			vcc->powered = true;
		}
	}
	spin_unlock(&vcc->lock);

	return NOTIFY_OK;
}

static void note_switched_on(struct monitor_lvds_vcc *vcc)
{
	spin_lock(&vcc->lock);
	vcc->gpio_off = false;
	vcc->powered = true;
	spin_unlock(&vcc->lock);
}

static void note_gpio_off(struct monitor_lvds_vcc *vcc)
{
	spin_lock(&vcc->lock);
	vcc->gpio_off = true;
	vcc->powered = false;
	vcc->off_since = ktime_get_boottime();
	spin_unlock(&vcc->lock);
}

/**
 * monitor_lvds_vcc_is_on() - Ask whether the panel has power.
 * @vcc: The panel's power.
 *
 * Return: true if it has, even if only another user keeps the supply on.
 */
bool monitor_lvds_vcc_is_on(struct monitor_lvds_vcc *vcc)
{
	bool powered;

	spin_lock(&vcc->lock);
	powered = vcc->powered;
	spin_unlock(&vcc->lock);

	return powered;
}

/**
 * monitor_lvds_vcc_off_since() - Ask when the panel last lost power.
 * @vcc: The panel's power.
 *
 * Return: The time from which the off time counts.
 */
ktime_t monitor_lvds_vcc_off_since(struct monitor_lvds_vcc *vcc)
{
	ktime_t off_since;

	spin_lock(&vcc->lock);
	off_since = vcc->off_since;
	spin_unlock(&vcc->lock);

	return off_since;
}

/**
 * monitor_lvds_vcc_restart_off_time() - Count the off time from now.
 * @vcc: The panel's power.
 *
 * This is for when other software has controlled the panel, and may have
 * switched it off a moment ago.
 */
void monitor_lvds_vcc_restart_off_time(struct monitor_lvds_vcc *vcc)
{
	spin_lock(&vcc->lock);
	vcc->off_since = ktime_get_boottime();
	spin_unlock(&vcc->lock);
}

/**
 * monitor_lvds_vcc_wait_off_time() - Sleep until VCC may be switched on.
 * @vcc: The panel's power.
 *
 * This returns at once if the panel has power. If another user switches the
 * supply on and off again during the wait, the wait begins again, but not for
 * ever, because the caller is a modeset or a reboot.
 */
void monitor_lvds_vcc_wait_off_time(struct monitor_lvds_vcc *vcc)
{
	ktime_t off_since;
	int restarts;

	for (restarts = 0; restarts <= MAX_OFF_TIME_RESTARTS; restarts++) {
		if (monitor_lvds_vcc_is_on(vcc))
			return;

		off_since = monitor_lvds_vcc_off_since(vcc);
		monitor_lvds_wait(off_since, vcc->off_time_us);
		if (monitor_lvds_vcc_off_since(vcc) == off_since)
			return;
	}

	dev_warn(vcc->supply.dev,
		 "power-supply: another user keeps cycling it, so the off time is not kept\n");
}

/*
 * Estimates when a regulator_enable() that began at @called_at, and has just
 * returned, switched the supply on. Before it switches, the call may wait a long
 * time for a lock, an input or an off-on-delay-us. After it has switched, it
 * only sleeps the start-up delay, which can take up to twice as long as asked.
 */
static ktime_t estimate_switched_on(const struct monitor_lvds_vcc *vcc, ktime_t called_at)
{
	ktime_t earliest = ktime_sub_us(ktime_get_boottime(), 2ULL * vcc->supply.startup_delay_us);

	return max(called_at, earliest);
}

/**
 * monitor_lvds_vcc_on() - Switch VCC on: first the supply, then the enable pin.
 * @vcc: The panel's power. The caller must have waited for the off time.
 *
 * Return: 0, or a negative error code after switching VCC off again.
 */
int monitor_lvds_vcc_on(struct monitor_lvds_vcc *vcc)
{
	ktime_t called_at = ktime_get_boottime();
	int ret;

	ret = monitor_lvds_supply_on(&vcc->supply);
	if (ret)
		return ret;

	if (vcc->gpio.desc)
		vcc->switched_on_at = ktime_get_boottime();
	else
		vcc->switched_on_at = estimate_switched_on(vcc, called_at);

	/* The pin may switch even if it reports an error, so count the panel as powered first. */
	note_switched_on(vcc);

	ret = monitor_lvds_gpio_on(&vcc->gpio);
	if (ret)
		monitor_lvds_vcc_off(vcc);

	return ret;
}

/**
 * monitor_lvds_vcc_off() - Switch VCC off: first the enable pin, then the supply.
 * @vcc: The panel's power.
 *
 * Whatever is off already is left alone, and whatever failed to go off before
 * is tried again.
 */
void monitor_lvds_vcc_off(struct monitor_lvds_vcc *vcc)
{
	bool gpio_went_off = false;

	if (vcc->gpio.desc && !vcc->gpio_off)
		gpio_went_off = monitor_lvds_gpio_off(&vcc->gpio) == 0;

	monitor_lvds_supply_off(&vcc->supply);

	/* To be safe, the off time counts from the later of the two switches. */
	if (gpio_went_off)
		note_gpio_off(vcc);
}

/*
 * The bootloader may have switched the panel off just before Linux started, so
 * the first off time normally counts from probe. The driver can leave it to the
 * regulator core, which began counting earlier, if the supply was off and its
 * off-on-delay-us covers the whole off time.
 */
static bool can_skip_first_off_time(const struct monitor_lvds_vcc *vcc)
{
	if (assume_discharged)
		return true;

	return CORE_COUNTS_FIRST_OFF_TIME && !vcc->supply.found_on &&
	       vcc->supply.off_on_delay_us >= vcc->off_time_us;
}

/**
 * monitor_lvds_vcc_start_off() - Take over a panel that probe has found without power.
 * @vcc: The panel's power.
 *
 * This drives the enable pin, which may still be an input, and begins the first
 * off time.
 *
 * Return: 0 or a negative error code.
 */
int monitor_lvds_vcc_start_off(struct monitor_lvds_vcc *vcc)
{
	int ret;

	if (vcc->gpio.desc) {
		ret = monitor_lvds_gpio_off(&vcc->gpio);
		if (ret)
			return ret;

		note_gpio_off(vcc);
	}

	spin_lock(&vcc->lock);
	vcc->off_since = ktime_get_boottime();
	if (can_skip_first_off_time(vcc))
		vcc->off_since = ktime_sub_us(vcc->off_since, vcc->off_time_us);
	spin_unlock(&vcc->lock);

	return 0;
}

/**
 * monitor_lvds_vcc_get() - Request power-supply and enable-gpios.
 * @vcc: The structure to fill.
 * @dev: The panel's device.
 *
 * Return: 0 or a negative error code, which may be -EPROBE_DEFER.
 */
int monitor_lvds_vcc_get(struct monitor_lvds_vcc *vcc, struct device *dev)
{
	int ret;

	ret = monitor_lvds_supply_get(&vcc->supply, dev, "power");
	if (ret)
		return ret;

	return monitor_lvds_gpio_get(&vcc->gpio, dev, "enable");
}

/*
 * If the switch is out of reach, the named regulator reports at least when its
 * own last user has let go.
 */
static struct regulator *watched_regulator(const struct monitor_lvds_vcc *vcc)
{
	if (vcc->supply.power_switch)
		return vcc->supply.power_switch;

	return vcc->supply.regulator;
}

static void stop_watching(void *data)
{
	struct monitor_lvds_vcc *vcc = data;

	regulator_unregister_notifier(watched_regulator(vcc), &vcc->notifier);
}

/**
 * monitor_lvds_vcc_init() - Check the supply, and find out whether the panel has power.
 * @vcc: The panel's power, after monitor_lvds_vcc_get().
 * @desc: The panel's limits.
 *
 * This changes no pin. The caller goes on with monitor_lvds_vcc_on() if the
 * panel has power, and with monitor_lvds_vcc_start_off() if it has none.
 *
 * Return: 0 or a negative error code.
 */
int monitor_lvds_vcc_init(struct monitor_lvds_vcc *vcc, const struct monitor_lvds_desc *desc)
{
	struct device *dev = vcc->supply.dev;
	int ret;

	spin_lock_init(&vcc->lock);
	vcc->off_time_us = monitor_lvds_off_time_us(desc);

	ret = monitor_lvds_supply_inspect(&vcc->supply, &desc->supply);
	if (ret)
		return ret;

	vcc->powered = vcc->supply.found_on && monitor_lvds_gpio_is_on(&vcc->gpio);

	if (!vcc->supply.regulator) {
		dev_warn(dev,
			 "power-supply: missing or misspelt, so the power sequence cannot be kept\n");
		return 0;
	}

	/*
	 * devm_regulator_register_notifier() would tie the notifier to the device
	 * in whose name the regulator was requested, which is not always ours.
	 */
	vcc->notifier.notifier_call = supply_notify;
	ret = regulator_register_notifier(watched_regulator(vcc), &vcc->notifier);
	if (ret)
		return dev_err_probe(dev, ret, "power-supply: cannot watch the regulator\n");

	return devm_add_action_or_reset(dev, stop_watching, vcc);
}
