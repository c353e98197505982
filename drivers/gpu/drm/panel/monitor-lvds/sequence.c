// SPDX-License-Identifier: GPL-2.0-only
/*
 * The power sequence. The host starts the video between prepare and enable,
 * and stops it between disable and unprepare.
 */

#include <linux/delay.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/module.h>
#include <linux/regulator/consumer.h>

#include "monitor-lvds.h"

static bool assume_discharged;
module_param(assume_discharged, bool, 0644);
MODULE_PARM_DESC(assume_discharged,
		 "Skip the first off time, if the bootloader never powers the panel (default: false)");

/* Time stamps are boot time, which runs through system sleep. */
static s64 us_since(ktime_t start)
{
	return ktime_us_delta(ktime_get_boottime(), start);
}

/* Sleep what is left of @us since @start. Not fsleep(): it counts long waits in jiffies. */
void monitor_lvds_wait(ktime_t start, u32 us)
{
	s64 left = us - us_since(start);

	if (left > 0)
		usleep_range(left, left + 100);
}

/* Of two switches in series, the off time counts from the one that opens last. */
static void note_vcc(struct monitor_lvds_vcc *vcc, bool up)
{
	spin_lock(&vcc->lock);
	if (!up)
		vcc->dropped_at = ktime_get_boottime();
	vcc->up = up;
	spin_unlock(&vcc->lock);
}

/* Returns whether the panel is without power, and if so since when. */
static bool vcc_is_down(struct monitor_lvds_vcc *vcc, ktime_t *since)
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

	if (event & (REGULATOR_EVENT_DISABLE | REGULATOR_EVENT_FORCE_DISABLE))
		note_vcc(vcc, false);
	else if (event & REGULATOR_EVENT_ENABLE && !vcc->sw.gpio)
		note_vcc(vcc, true);

	return NOTIFY_OK;
}

static void vcc_off(struct monitor_lvds_vcc *vcc)
{
	int gpio_ret, supply_ret;

	/* These panels have no enable input, so the GPIO can only be a switch in VCC. */
	gpio_ret = monitor_lvds_set_gpio(&vcc->sw, false);
	if (vcc->sw.gpio && !gpio_ret)
		note_vcc(vcc, false);

	supply_ret = monitor_lvds_set_supply(&vcc->sw, false);
	vcc->engaged = gpio_ret || supply_ret;
}

static int vcc_on(struct monitor_lvds_vcc *vcc)
{
	int ret;

	ret = monitor_lvds_set_supply(&vcc->sw, true);
	if (ret)
		return ret;

	/* From here a failure costs an off time: the GPIO may have switched all the same. */
	vcc->engaged = true;
	note_vcc(vcc, true);

	ret = monitor_lvds_set_gpio(&vcc->sw, true);
	if (ret)
		vcc_off(vcc);

	return ret;
}

static void record(struct monitor_lvds *lvds, enum monitor_lvds_interval interval, ktime_t start)
{
	lvds->seen_us[interval] = us_since(start);
}

static void forget_intervals(struct monitor_lvds *lvds)
{
	int i;

	for (i = 0; i < MONITOR_LVDS_INTERVALS; i++)
		lvds->seen_us[i] = -1;
}

static void wait_off_time(struct monitor_lvds *lvds)
{
	ktime_t waited_for, since;

	/* The regulator core cuts an unused rail after boot without telling anyone. */
	if (!vcc_is_down(&lvds->vcc, &since) && !monitor_lvds_supply_is_on(&lvds->vcc.sw))
		note_vcc(&lvds->vcc, false);

	if (!vcc_is_down(&lvds->vcc, &since))
		return;

	/* Another user of the rail may cycle it while we sleep. */
	do {
		waited_for = since;
		monitor_lvds_wait(since, monitor_lvds_off_time_us(lvds->desc));
	} while (vcc_is_down(&lvds->vcc, &since) && since != waited_for);

	record(lvds, MONITOR_LVDS_OFF_TIME, since);
}

static int power_up(struct monitor_lvds *lvds)
{
	int ret;

	/* Another driver's backlight may have come up lit. */
	monitor_lvds_light_set(lvds, false);

	forget_intervals(lvds);
	wait_off_time(lvds);

	ret = vcc_on(&lvds->vcc);
	if (ret)
		return ret;

	lvds->powered_at = ktime_get_boottime();
	monitor_lvds_wait(lvds->powered_at, monitor_lvds_power_up_us(lvds->desc));
	lvds->state = MONITOR_LVDS_PREPARED;

	return 0;
}

/* Only the host decides when the video starts, so all we can do is say so. */
static void check_video_start(struct monitor_lvds *lvds)
{
	u32 max_us = lvds->desc->sequence.vcc_to_video.max_us;
	s64 *seen_us = lvds->seen_us;

	/* An enable after a disable follows no power-up. */
	if (seen_us[MONITOR_LVDS_POWER_TO_VIDEO] >= 0)
		return;

	record(lvds, MONITOR_LVDS_POWER_TO_VIDEO, lvds->powered_at);
	if (seen_us[MONITOR_LVDS_OFF_TIME] >= 0 && seen_us[MONITOR_LVDS_POWER_TO_VIDEO] > max_us)
		dev_warn_once(lvds->panel.dev,
			      "the host took %lld us from VCC to video, allowed %u us\n",
			      seen_us[MONITOR_LVDS_POWER_TO_VIDEO], max_us);
}

static void light_up(struct monitor_lvds *lvds)
{
	ktime_t video_at = ktime_get_boottime();

	check_video_start(lvds);
	monitor_lvds_wait(video_at, lvds->desc->sequence.video_to_light.min_us);

	/* A backlight that fails has said so, and the picture is there regardless. */
	if (!monitor_lvds_light_set(lvds, true))
		record(lvds, MONITOR_LVDS_VIDEO_TO_LIGHT, video_at);

	lvds->state = MONITOR_LVDS_ENABLED;
}

static void go_dark(struct monitor_lvds *lvds)
{
	if (lvds->state != MONITOR_LVDS_ENABLED)
		return;

	monitor_lvds_light_set(lvds, false);
	monitor_lvds_wait(lvds->light.dark_at, lvds->desc->sequence.dark_to_video_off.min_us);
	record(lvds, MONITOR_LVDS_DARK_TO_VIDEO_OFF, lvds->light.dark_at);
	lvds->state = MONITOR_LVDS_PREPARED;
}

static void power_down(struct monitor_lvds *lvds)
{
	ktime_t video_off_at;

	go_dark(lvds);
	if (!lvds->vcc.engaged)
		return;

	video_off_at = ktime_get_boottime();
	monitor_lvds_wait(video_off_at, lvds->desc->sequence.video_off_to_vcc_off.min_us);
	vcc_off(&lvds->vcc);

	if (lvds->state == MONITOR_LVDS_PREPARED) {
		record(lvds, MONITOR_LVDS_VIDEO_OFF_TO_POWER_OFF, video_off_at);
		lvds->state = MONITOR_LVDS_OFF;
	}
}

int monitor_lvds_prepare(struct drm_panel *panel)
{
	struct monitor_lvds *lvds = to_monitor_lvds(panel);
	int ret = 0;

	mutex_lock(&lvds->lock);
	if (lvds->state == MONITOR_LVDS_OFF)
		ret = power_up(lvds);
	else if (lvds->state == MONITOR_LVDS_SHUT_DOWN)
		ret = -ESHUTDOWN;
	mutex_unlock(&lvds->lock);

	return ret;
}

/* Hosts call this even after prepare has failed. */
int monitor_lvds_enable(struct drm_panel *panel)
{
	struct monitor_lvds *lvds = to_monitor_lvds(panel);
	int ret;

	mutex_lock(&lvds->lock);
	if (lvds->state == MONITOR_LVDS_PREPARED)
		light_up(lvds);
	ret = lvds->state == MONITOR_LVDS_ENABLED ? 0 : -EIO;
	mutex_unlock(&lvds->lock);

	return ret;
}

/* The way down never fails: after an error the core would skip the next way up. */
int monitor_lvds_disable(struct drm_panel *panel)
{
	struct monitor_lvds *lvds = to_monitor_lvds(panel);

	mutex_lock(&lvds->lock);
	go_dark(lvds);
	mutex_unlock(&lvds->lock);

	return 0;
}

int monitor_lvds_unprepare(struct drm_panel *panel)
{
	struct monitor_lvds *lvds = to_monitor_lvds(panel);

	mutex_lock(&lvds->lock);
	power_down(lvds);
	mutex_unlock(&lvds->lock);

	return 0;
}

/*
 * Not every host shuts its panel down. Going round the core keeps its flags as
 * they are, so a host that does so after us draws no warning.
 */
void monitor_lvds_shut_down(struct monitor_lvds *lvds)
{
	mutex_lock(&lvds->lock);
	power_down(lvds);
	lvds->state = MONITOR_LVDS_SHUT_DOWN;
	mutex_unlock(&lvds->lock);
}

/* A pin that the bootloader left on stays on; any other is driven off. */
static int init_enable_gpio(struct monitor_lvds_vcc *vcc)
{
	struct monitor_lvds_switch *sw = &vcc->sw;
	struct gpio_desc *gpio = devm_gpiod_get_optional(sw->dev, "enable", GPIOD_ASIS);

	if (IS_ERR(gpio))
		return dev_err_probe(sw->dev, PTR_ERR(gpio), "%s: cannot get the GPIO\n",
				     sw->gpio_name);

	sw->gpio = gpio;
	if (!gpio)
		return 0;

	vcc->up = vcc->up && gpiod_get_direction(gpio) == 0 && gpiod_get_value_cansleep(gpio) > 0;

	return vcc->up ? 0 : monitor_lvds_set_gpio(sw, false);
}

int monitor_lvds_sequence_init(struct monitor_lvds *lvds)
{
	struct monitor_lvds_vcc *vcc = &lvds->vcc;
	struct device *dev = lvds->panel.dev;
	int ret;

	mutex_init(&lvds->lock);
	spin_lock_init(&vcc->lock);
	forget_intervals(lvds);

	vcc->sw.dev = dev;
	vcc->sw.supply_name = "power-supply";
	vcc->sw.gpio_name = "enable-gpios";

	ret = monitor_lvds_get_supply(&vcc->sw, "power", &lvds->desc->supply);
	if (ret)
		return ret;

	vcc->up = monitor_lvds_supply_is_on(&vcc->sw);
	ret = init_enable_gpio(vcc);
	if (ret)
		return ret;

	/* For all we know, the bootloader cut the power a moment ago. */
	vcc->dropped_at = ktime_get_boottime();
	if (assume_discharged)
		vcc->dropped_at = ktime_sub_us(vcc->dropped_at,
					       monitor_lvds_off_time_us(lvds->desc));

	if (!vcc->sw.supply) {
		dev_warn(dev, "power-supply: missing or misspelt, so the power sequence cannot be kept\n");
		return 0;
	}

	vcc->notifier.notifier_call = supply_event;
	ret = devm_regulator_register_notifier(vcc->sw.supply, &vcc->notifier);
	if (ret)
		return dev_err_probe(dev, ret, "power-supply: cannot watch the regulator\n");

	return 0;
}
