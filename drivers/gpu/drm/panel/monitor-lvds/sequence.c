// SPDX-License-Identifier: GPL-2.0-only
/*
 * The power sequence. The host starts the video between prepare and enable,
 * and stops it between disable and unprepare.
 */

#include "monitor-lvds.h"

/* How long a dark panel that was left powered waits for a host, as unused regulators do */
#define UNCLAIMED_TIMEOUT (30 * HZ)

static void record(struct monitor_lvds *lvds, enum monitor_lvds_interval interval, ktime_t start)
{
	lvds->seen_us[interval] = ktime_us_delta(ktime_get_boottime(), start);
}

static void wait_dark_time(struct monitor_lvds *lvds)
{
	monitor_lvds_wait(lvds->light.dark_at, lvds->desc->sequence.dark_to_video_off.min_us);
}

static void go_dark(struct monitor_lvds *lvds)
{
	lvds->state_after_sleep = MONITOR_LVDS_OFF;
	if (lvds->state != MONITOR_LVDS_ENABLED && lvds->state != MONITOR_LVDS_SPLASH)
		return;

	/* A timer that has fired already finds nothing pending. */
	hrtimer_try_to_cancel(&lvds->light_timer);
	lvds->light_pending = false;

	monitor_lvds_light_off(&lvds->light);
	wait_dark_time(lvds);
	if (ktime_after(lvds->light.dark_at, lvds->video_at))
		record(lvds, MONITOR_LVDS_DARK_TO_VIDEO_OFF, lvds->light.dark_at);
	lvds->state = MONITOR_LVDS_PREPARED;
}

static int power_up(struct monitor_lvds *lvds)
{
	ktime_t since;
	int ret;

	/* A splash ends here, and another driver's backlight may have been lit by hand. */
	go_dark(lvds);
	monitor_lvds_light_off(&lvds->light);

	memset(lvds->seen_us, -1, sizeof(lvds->seen_us));
	if (monitor_lvds_vcc_rest(&lvds->vcc, &since))
		record(lvds, MONITOR_LVDS_OFF_TIME, since);

	ret = monitor_lvds_vcc_on(&lvds->vcc);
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
	ktime_t closed_at = lvds->vcc.sw.closed_at;
	s64 *seen_us = lvds->seen_us;

	/* An enable after a disable follows no power-up. */
	if (seen_us[MONITOR_LVDS_POWER_TO_VIDEO] >= 0)
		return;

	record(lvds, MONITOR_LVDS_POWER_TO_VIDEO, closed_at);
	if (seen_us[MONITOR_LVDS_OFF_TIME] >= 0 && seen_us[MONITOR_LVDS_POWER_TO_VIDEO] > max_us)
		dev_warn_once(lvds->dev,
			      "the supply and the host took %lld us from VCC to video, allowed %u us; %lld us were the supply's start\n",
			      seen_us[MONITOR_LVDS_POWER_TO_VIDEO], max_us,
			      ktime_us_delta(lvds->powered_at, closed_at));
}

static ktime_t light_due(struct monitor_lvds *lvds)
{
	return ktime_add_us(lvds->video_at, lvds->desc->sequence.video_to_light.min_us);
}

/* The work may be left over from an earlier wait, so this trusts only the state and the clock. */
static void light_if_due(struct monitor_lvds *lvds)
{
	ktime_t since;

	if (!lvds->light_pending || ktime_before(ktime_get_boottime(), light_due(lvds)))
		return;

	/* A backlight that fails has said so, and the picture is there regardless. */
	lvds->light_pending = false;
	if (!monitor_lvds_vcc_is_down(&lvds->vcc, &since) && !monitor_lvds_light_on(&lvds->light))
		record(lvds, MONITOR_LVDS_VIDEO_TO_LIGHT, lvds->video_at);
}

static void light_work(struct work_struct *work)
{
	struct monitor_lvds *lvds = container_of(work, struct monitor_lvds, light_work);

	mutex_lock(&lvds->lock);
	light_if_due(lvds);
	mutex_unlock(&lvds->lock);
}

/* Not a freezable queue, which would stand still while a hibernation image is written. */
static enum hrtimer_restart light_timer(struct hrtimer *timer)
{
	struct monitor_lvds *lvds = container_of(timer, struct monitor_lvds, light_timer);

	queue_work(system_highpri_wq, &lvds->light_work);

	return HRTIMER_NORESTART;
}

static void schedule_light(struct monitor_lvds *lvds, enum monitor_lvds_state state)
{
	lvds->state = state;
	lvds->video_at = ktime_get_boottime();
	lvds->light_pending = true;
	monitor_lvds_light_arm(&lvds->light);
	hrtimer_start(&lvds->light_timer, light_due(lvds), HRTIMER_MODE_ABS);
}

static void power_down(struct monitor_lvds *lvds)
{
	ktime_t video_off_at, since;

	go_dark(lvds);
	if (!lvds->vcc.engaged || lvds->state == MONITOR_LVDS_SHUT_DOWN)
		return;

	video_off_at = ktime_get_boottime();
	monitor_lvds_wait(video_off_at, lvds->desc->sequence.video_off_to_vcc_off.min_us);
	monitor_lvds_vcc_off(&lvds->vcc);

	if (lvds->state == MONITOR_LVDS_PREPARED) {
		if (monitor_lvds_vcc_is_down(&lvds->vcc, &since))
			record(lvds, MONITOR_LVDS_VIDEO_OFF_TO_POWER_OFF, video_off_at);
		lvds->state = MONITOR_LVDS_OFF;
	}
}

int monitor_lvds_prepare(struct drm_panel *panel)
{
	struct monitor_lvds *lvds = to_monitor_lvds(panel);
	int ret = 0;

	mutex_lock(&lvds->lock);
	if (lvds->state == MONITOR_LVDS_OFF || lvds->state == MONITOR_LVDS_SPLASH)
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
	if (lvds->state == MONITOR_LVDS_PREPARED) {
		check_video_start(lvds);
		lvds->light.bl_power = 0;
		schedule_light(lvds, MONITOR_LVDS_ENABLED);
		if (follower_expects_light(panel)) {
			monitor_lvds_wait(light_due(lvds), 0);
			light_if_due(lvds);
		}
	}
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

/* Most hosts have blanked the panel by now. Under the others it keeps its power. */
int monitor_lvds_suspend(struct device *dev)
{
	struct monitor_lvds *lvds = dev_get_drvdata(dev);
	enum monitor_lvds_state before;

	mutex_lock(&lvds->lock);
	before = lvds->state;
	if (before == MONITOR_LVDS_OFF)
		power_down(lvds);
	else
		go_dark(lvds);

	if (lvds->state != before)
		lvds->state_after_sleep = before;
	monitor_lvds_light_sleep(&lvds->light, true);
	mutex_unlock(&lvds->lock);

	return 0;
}

int monitor_lvds_resume(struct device *dev)
{
	struct monitor_lvds *lvds = dev_get_drvdata(dev);

	monitor_lvds_light_sleep(&lvds->light, false);

	return 0;
}

/* The bootloader and the kernel that loaded the image have both had the panel since. */
int monitor_lvds_restore(struct device *dev)
{
	struct monitor_lvds *lvds = dev_get_drvdata(dev);

	monitor_lvds_vcc_restart_off_time(&lvds->vcc);

	return monitor_lvds_resume(dev);
}

/* Only now is the host awake too. Its video may have paused, so the light waits again. */
void monitor_lvds_complete(struct device *dev)
{
	struct monitor_lvds *lvds = dev_get_drvdata(dev);

	mutex_lock(&lvds->lock);
	if (lvds->state == MONITOR_LVDS_PREPARED && lvds->state_after_sleep != MONITOR_LVDS_OFF)
		schedule_light(lvds, lvds->state_after_sleep);
	lvds->state_after_sleep = MONITOR_LVDS_OFF;
	mutex_unlock(&lvds->lock);
}

/*
 * Not every host shuts its panel down. Going round the core keeps its flags as
 * they are, so a host that does so after us draws no warning.
 */
void monitor_lvds_shut_down(struct monitor_lvds *lvds)
{
	ktime_t since;

	mutex_lock(&lvds->lock);
	power_down(lvds);
	lvds->state = MONITOR_LVDS_SHUT_DOWN;
	mutex_unlock(&lvds->lock);

	cancel_delayed_work_sync(&lvds->unclaimed);
	hrtimer_cancel(&lvds->light_timer);
	cancel_work_sync(&lvds->light_work);

	/* The bootloader, or the kernel after a kexec, may power the panel at once. */
	if (system_state == SYSTEM_RESTART)
		monitor_lvds_vcc_rest(&lvds->vcc, &since);
}

static void drop_unclaimed(struct work_struct *work)
{
	struct monitor_lvds *lvds = container_of(work, struct monitor_lvds, unclaimed.work);

	mutex_lock(&lvds->lock);
	if (lvds->state == MONITOR_LVDS_OFF)
		power_down(lvds);
	mutex_unlock(&lvds->lock);
}

static void stop(void *lvds)
{
	monitor_lvds_shut_down(lvds);
}

/* Takes the panel over from the bootloader. VCC comes first: the light's supply may feed it. */
int __cold monitor_lvds_sequence_init(struct monitor_lvds *lvds)
{
	bool powered;
	int ret;

	mutex_init(&lvds->lock);
	INIT_DELAYED_WORK(&lvds->unclaimed, drop_unclaimed);
	INIT_WORK(&lvds->light_work, light_work);
	hrtimer_setup(&lvds->light_timer, light_timer, CLOCK_BOOTTIME, HRTIMER_MODE_ABS);
	memset(lvds->seen_us, -1, sizeof(lvds->seen_us));

	/* Hold a rail that was left up, lest it be cut behind our back. */
	powered = lvds->vcc.sw.left_on && !monitor_lvds_vcc_on(&lvds->vcc);
	if (monitor_lvds_light_take_over(&lvds->light, powered))
		lvds->state = MONITOR_LVDS_SPLASH;
	else if (powered)
		queue_delayed_work(system_freezable_wq, &lvds->unclaimed, UNCLAIMED_TIMEOUT);

	ret = devm_add_action_or_reset(lvds->dev, stop, lvds);
	if (ret || powered)
		return ret;

	/* A gate that reads as open may not be, so a light that was on gets its time. */
	if (lvds->vcc.sw.gpio && lvds->vcc.sw.supply_left_on)
		wait_dark_time(lvds);

	return monitor_lvds_vcc_start_off(&lvds->vcc);
}
