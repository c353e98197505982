// SPDX-License-Identifier: GPL-2.0-only
/* The panel's rail: whether it is up, and since when it is down. */

#include <linux/module.h>
#include <linux/regulator/consumer.h>

#include "monitor-lvds.h"

static bool assume_discharged;
module_param(assume_discharged, bool, 0644);
MODULE_PARM_DESC(assume_discharged,
		 "Skip the first off time, if the bootloader never powers the panel (default: false)");

/* How often another user of the rail may restart the off time while we wait */
#define MAX_RESTARTS 2

/* Returns whether the panel is without power, and if so since when. */
bool monitor_lvds_vcc_is_down(struct monitor_lvds_vcc *vcc, ktime_t *since)
{
	bool down;

	spin_lock(&vcc->lock);
	down = !vcc->up;
	*since = vcc->dropped_at;
	spin_unlock(&vcc->lock);

	return down;
}

static int supply_event(struct notifier_block *notifier, unsigned long event, void *data)
{
	struct monitor_lvds_vcc *vcc = container_of(notifier, struct monitor_lvds_vcc, notifier);
	ktime_t now = ktime_get_boottime();

	spin_lock(&vcc->lock);
	if (event & (REGULATOR_EVENT_DISABLE | REGULATOR_EVENT_FORCE_DISABLE)) {
		vcc->rail_ready_at = ktime_add_us(now, vcc->sw.off_on_delay_us);
		vcc->up = false;
		if (!vcc->gate_open)
			vcc->dropped_at = now;
	} else if (event & REGULATOR_EVENT_ENABLE) {
		vcc->rail_ready_at = 0;
		vcc->up = !vcc->gate_open;
	}
	spin_unlock(&vcc->lock);

	return NOTIFY_OK;
}

/* These panels have no enable input, so the GPIO can only be a switch in VCC. */
static void note_gate(struct monitor_lvds_vcc *vcc, bool open)
{
	spin_lock(&vcc->lock);
	vcc->gate_open = open;
	vcc->up = !open;
	if (open)
		vcc->dropped_at = ktime_get_boottime();
	spin_unlock(&vcc->lock);
}

/* Of our two switches in series, the off time counts from the one that opens last. */
void monitor_lvds_vcc_off(struct monitor_lvds_vcc *vcc)
{
	int gpio_ret = monitor_lvds_set_gpio(&vcc->sw, false);
	int supply_ret = monitor_lvds_set_supply(&vcc->sw, false);

	if (vcc->sw.gpio && !gpio_ret)
		note_gate(vcc, true);
	vcc->engaged = gpio_ret || supply_ret;
}

int monitor_lvds_vcc_on(struct monitor_lvds_vcc *vcc)
{
	struct monitor_lvds_switch *sw = &vcc->sw;
	ktime_t ready_at;
	int ret;

	spin_lock(&vcc->lock);
	ready_at = vcc->rail_ready_at;
	spin_unlock(&vcc->lock);

	/* The core would sleep this with the locks of the rail's inputs held. */
	if (!vcc->core_waits)
		monitor_lvds_wait(ready_at, 0);

	sw->closed_at = ktime_get_boottime();
	ret = monitor_lvds_set_supply(sw, true);
	vcc->engaged |= sw->held;
	if (ret)
		return ret;

	/* What the core slept before it closed the switch is no time under power. */
	if (ktime_before(sw->closed_at, ready_at))
		sw->closed_at = max(sw->closed_at,
				    ktime_sub_us(ktime_get_boottime(), sw->startup_delay_us));

	/* From here a failure costs an off time: the GPIO may have switched all the same. */
	vcc->engaged = true;
	vcc->core_waits = false;
	note_gate(vcc, false);
	if (sw->gpio)
		sw->closed_at = ktime_get_boottime();

	ret = monitor_lvds_set_gpio(sw, true);
	if (ret)
		monitor_lvds_vcc_off(vcc);

	return ret;
}

/* Waits out the off time. Returns whether the rail was down, and if so since when. */
bool monitor_lvds_vcc_rest(struct monitor_lvds_vcc *vcc, ktime_t *since)
{
	ktime_t waited_for;
	int restarts;

	if (!monitor_lvds_vcc_is_down(vcc, since))
		return false;

	for (restarts = 0; restarts <= MAX_RESTARTS; restarts++) {
		waited_for = *since;
		monitor_lvds_wait(*since, vcc->off_time_us);
		if (!monitor_lvds_vcc_is_down(vcc, since) || *since == waited_for)
			return true;
	}

	dev_warn(vcc->sw.dev,
		 "power-supply: another user keeps cycling it, so the off time is not kept\n");

	return true;
}

/* For all we know, whoever ran before us cut the power a moment ago. */
void monitor_lvds_vcc_restart_off_time(struct monitor_lvds_vcc *vcc)
{
	spin_lock(&vcc->lock);
	vcc->dropped_at = ktime_get_boottime();
	spin_unlock(&vcc->lock);
}

/* For a panel that is not known to have power: begins its first off time. */
int __cold monitor_lvds_vcc_start_off(struct monitor_lvds_vcc *vcc)
{
	struct monitor_lvds_switch *sw = &vcc->sw;
	bool core_counts = CORE_COUNTS_FIRST_OFF_TIME && !sw->supply_left_on;
	int ret;

	ret = monitor_lvds_set_gpio(sw, false);
	if (ret)
		return ret;

	/* The core has known the rail for longer, so it has less left to wait. */
	vcc->core_waits = assume_discharged || (core_counts && !sw->rail_has_input);

	spin_lock(&vcc->lock);
	vcc->gate_open = sw->gpio;
	vcc->dropped_at = ktime_get_boottime();
	if (core_counts)
		vcc->rail_ready_at = ktime_add_us(vcc->dropped_at, sw->off_on_delay_us);
	if (assume_discharged || (vcc->core_waits && sw->off_on_delay_us >= vcc->off_time_us))
		vcc->dropped_at = ktime_sub_us(vcc->dropped_at, vcc->off_time_us);
	spin_unlock(&vcc->lock);

	return 0;
}

int monitor_lvds_vcc_get(struct monitor_lvds_vcc *vcc, struct device *dev)
{
	vcc->sw.dev = dev;
	vcc->sw.supply_name = "power-supply";
	vcc->sw.gpio_name = "enable-gpios";

	return monitor_lvds_switch_get(&vcc->sw, "power", "enable");
}

static void stop_watching(void *data)
{
	struct monitor_lvds_vcc *vcc = data;

	regulator_unregister_notifier(vcc->sw.rail, &vcc->notifier);
}

int __cold monitor_lvds_vcc_init(struct monitor_lvds_vcc *vcc, const struct monitor_lvds_desc *desc)
{
	struct monitor_lvds_switch *sw = &vcc->sw;
	int ret;

	spin_lock_init(&vcc->lock);
	vcc->off_time_us = monitor_lvds_off_time_us(desc);

	ret = monitor_lvds_inspect(sw, &desc->supply);
	if (ret)
		return ret;

	if (!sw->length) {
		dev_warn(sw->dev,
			 "power-supply: missing or misspelt, so the power sequence cannot be kept\n");
		return 0;
	}

	/* The devm variant would tie the notifier to the consumer of the rail, not to us. */
	vcc->notifier.notifier_call = supply_event;
	ret = regulator_register_notifier(sw->rail, &vcc->notifier);
	if (ret)
		return dev_err_probe(sw->dev, ret, "power-supply: cannot watch the regulator\n");

	return devm_add_action_or_reset(sw->dev, stop_watching, vcc);
}
