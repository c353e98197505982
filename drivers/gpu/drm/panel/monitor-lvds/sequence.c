// SPDX-License-Identifier: GPL-2.0-only
/*
 * The power sequence. struct monitor_lvds_sequence has a drawing of it, and
 * enum monitor_lvds_state explains the states.
 *
 * The display controller starts the video between prepare and enable, and stops
 * it between disable and unprepare. So each of those four callbacks waits for
 * the delays on its own side of the video.
 *
 * The static functions that change the state run with the panel's lock held.
 */

#include <linux/device.h>
#include <linux/kernel.h>

#include "monitor-lvds.h"
#include "wait.h"

/* How long MONITOR_LVDS_LEFT_ON lasts. The regulator core gives unused supplies as long. */
#define UNCLAIMED_TIMEOUT (30 * HZ)

static s64 us_since(ktime_t start)
{
	return ktime_us_delta(ktime_get_boottime(), start);
}

static void clear_stats(struct monitor_lvds_stats *stats)
{
	stats->off_time_us = MONITOR_LVDS_NOT_MEASURED;
	stats->vcc_to_video_us = MONITOR_LVDS_NOT_MEASURED;
	stats->video_to_backlight_on_us = MONITOR_LVDS_NOT_MEASURED;
	stats->backlight_off_to_video_off_us = MONITOR_LVDS_NOT_MEASURED;
	stats->video_off_to_vcc_off_us = MONITOR_LVDS_NOT_MEASURED;
}

/* Returns true in the states in which the backlight is on or about to come on. */
static bool shows_picture(const struct monitor_lvds *lvds)
{
	return lvds->state == MONITOR_LVDS_SPLASH ||
	       lvds->state == MONITOR_LVDS_BACKLIGHT_PENDING ||
	       lvds->state == MONITOR_LVDS_ENABLED;
}

static void wait_backlight_off_delay(struct monitor_lvds *lvds, ktime_t off_at)
{
	monitor_lvds_wait(off_at, lvds->desc->sequence.backlight_off_to_video_off.min_us);
}

/* Switches the backlight off if it is on, and waits until the video may stop. */
static void stop_backlight(struct monitor_lvds *lvds)
{
	ktime_t off_at;

	switch (lvds->state) {
	case MONITOR_LVDS_SPLASH:
	case MONITOR_LVDS_ENABLED:
		off_at = monitor_lvds_backlight_off(&lvds->backlight);
		wait_backlight_off_delay(lvds, off_at);

		/* At brightness 0, the backlight has not been on since the video started. */
		if (ktime_after(off_at, lvds->video_at))
			lvds->stats.backlight_off_to_video_off_us = us_since(off_at);
		break;

	case MONITOR_LVDS_BACKLIGHT_PENDING:
		/*
		 * The backlight has not come on, so there is no delay to wait for.
		 * If the timer has expired already, its work finds another state.
		 */
		hrtimer_try_to_cancel(&lvds->backlight_timer);
		monitor_lvds_backlight_off(&lvds->backlight);
		break;

	case MONITOR_LVDS_SUSPENDED:
		break;

	default:
		return;
	}

	lvds->state = MONITOR_LVDS_DISABLED;
}

static ktime_t backlight_due_at(const struct monitor_lvds *lvds)
{
	return ktime_add_us(lvds->video_at, lvds->desc->sequence.video_to_backlight_on.min_us);
}

/* Switches a pending backlight on. The caller has made sure that its delay has passed. */
static void finish_backlight(struct monitor_lvds *lvds)
{
	lvds->state = MONITOR_LVDS_ENABLED;

	/* The regulator core can force a supply off, for example when it is overloaded. */
	if (!monitor_lvds_vcc_is_on(&lvds->vcc))
		return;

	/* The panel is enabled even if its backlight fails, because the video is running. */
	if (monitor_lvds_backlight_on(&lvds->backlight))
		return;

	/* The user may have switched the backlight off, or set its brightness to 0. */
	if (monitor_lvds_backlight_is_on(&lvds->backlight))
		lvds->stats.video_to_backlight_on_us = us_since(lvds->video_at);
}

static void backlight_work_fn(struct work_struct *work)
{
	struct monitor_lvds *lvds = container_of(work, struct monitor_lvds, backlight_work);

	/* This work may be left over from an earlier enable, so check the state and the time. */
	mutex_lock(&lvds->lock);
	if (lvds->state == MONITOR_LVDS_BACKLIGHT_PENDING &&
	    !ktime_before(ktime_get_boottime(), backlight_due_at(lvds)))
		finish_backlight(lvds);
	mutex_unlock(&lvds->lock);
}

static enum hrtimer_restart backlight_timer_fn(struct hrtimer *timer)
{
	struct monitor_lvds *lvds = container_of(timer, struct monitor_lvds, backlight_timer);

	/* A freezable queue would leave the screen dark while a hibernation image is written. */
	queue_work(system_highpri_wq, &lvds->backlight_work);

	return HRTIMER_NORESTART;
}

/* Notes that the video is running, which begins the delay of the backlight. */
static void begin_backlight_delay(struct monitor_lvds *lvds)
{
	lvds->state = MONITOR_LVDS_BACKLIGHT_PENDING;
	lvds->video_at = ktime_get_boottime();
	monitor_lvds_backlight_unblank_early(&lvds->backlight);
}

/* Waits for the delay of the backlight, and then switches it on. */
static void start_backlight_and_wait(struct monitor_lvds *lvds)
{
	begin_backlight_delay(lvds);
	monitor_lvds_wait(lvds->video_at, lvds->desc->sequence.video_to_backlight_on.min_us);
	finish_backlight(lvds);
}

/*
 * Switches the backlight on after its delay, and uses a timer for that if it
 * can, so that the caller does not have to wait.
 *
 * An external backlight cannot use the timer. The program that made the modeset
 * would go on during the delay, and could switch the backlight on too early.
 */
static void start_backlight(struct monitor_lvds *lvds)
{
	if (lvds->backlight.kind == MONITOR_LVDS_EXTERNAL_BACKLIGHT) {
		start_backlight_and_wait(lvds);
		return;
	}

	begin_backlight_delay(lvds);
	hrtimer_start(&lvds->backlight_timer, backlight_due_at(lvds), HRTIMER_MODE_ABS);
}

/* Switches the backlight and VCC off in order, from any state. */
static void power_down(struct monitor_lvds *lvds)
{
	bool video_may_have_run;
	ktime_t video_off_at;

	if (lvds->state == MONITOR_LVDS_SHUT_DOWN)
		return;

	stop_backlight(lvds);

	video_may_have_run = lvds->state == MONITOR_LVDS_PREPARED ||
			     lvds->state == MONITOR_LVDS_DISABLED;
	video_off_at = ktime_get_boottime();
	if (video_may_have_run)
		monitor_lvds_wait(video_off_at, lvds->desc->sequence.video_off_to_vcc_off.min_us);

	/* In MONITOR_LVDS_OFF, these two try again whatever has failed to go off before. */
	monitor_lvds_backlight_release_supply(&lvds->backlight);
	monitor_lvds_vcc_off(&lvds->vcc);

	if (video_may_have_run && !monitor_lvds_vcc_is_on(&lvds->vcc))
		lvds->stats.video_off_to_vcc_off_us = us_since(video_off_at);

	lvds->state = MONITOR_LVDS_OFF;
}

/* Switches VCC on, and waits until the video may start. */
static int power_up(struct monitor_lvds *lvds)
{
	struct monitor_lvds_vcc *vcc = &lvds->vcc;
	int ret;

	/*
	 * The video is about to start, so the backlight must be off. It is on if a
	 * splash screen is showing, or if the user has switched an external
	 * backlight on by hand.
	 */
	if (shows_picture(lvds))
		stop_backlight(lvds);
	else
		monitor_lvds_backlight_off(&lvds->backlight);

	clear_stats(&lvds->stats);

	lvds->vcc_was_off = !monitor_lvds_vcc_is_on(vcc);
	if (lvds->vcc_was_off) {
		monitor_lvds_vcc_wait_off_time(vcc);
		lvds->stats.off_time_us = us_since(monitor_lvds_vcc_off_since(vcc));
	}

	ret = monitor_lvds_vcc_on(vcc);
	if (ret) {
		power_down(lvds);
		return ret;
	}

	lvds->vcc_ready_at = ktime_get_boottime();
	monitor_lvds_wait(lvds->vcc_ready_at, monitor_lvds_power_up_us(lvds->desc));
	lvds->state = MONITOR_LVDS_PREPARED;

	return 0;
}

/* The display controller decides when the video starts, so the driver can only warn. */
static void check_video_start(struct monitor_lvds *lvds)
{
	u32 max_us = lvds->desc->sequence.vcc_to_video.max_us;
	ktime_t switched_on_at = lvds->vcc.switched_on_at;
	s64 took_us = us_since(switched_on_at);

	lvds->stats.vcc_to_video_us = took_us;

	if (!lvds->vcc_was_off || took_us <= max_us || lvds->warned_of_late_video)
		return;

	dev_warn(lvds->dev,
		 "the supply and the display controller took %lld us from VCC to video, allowed %u us; %lld us were the supply's start\n",
		 took_us, max_us, ktime_us_delta(lvds->vcc_ready_at, switched_on_at));
	lvds->warned_of_late_video = true;
}

/**
 * monitor_lvds_prepare() - Switch VCC on, and wait until the video may start.
 * @panel: The panel.
 *
 * Return: 0 or a negative error code.
 */
int monitor_lvds_prepare(struct drm_panel *panel)
{
	struct monitor_lvds *lvds = to_monitor_lvds(panel);
	int ret = 0;

	mutex_lock(&lvds->lock);
	if (lvds->state == MONITOR_LVDS_SHUT_DOWN)
		ret = -ESHUTDOWN;
	else if (lvds->state != MONITOR_LVDS_PREPARED)
		ret = power_up(lvds);
	mutex_unlock(&lvds->lock);

	return ret;
}

/**
 * monitor_lvds_enable() - Switch the backlight on, once its delay has passed.
 * @panel: The panel, whose video has just started.
 *
 * With the panel's own backlight, this returns before the backlight is on.
 *
 * Return: 0, or -EIO if the panel has not been prepared. Display controllers
 * call this even after prepare has failed.
 */
int monitor_lvds_enable(struct drm_panel *panel)
{
	struct monitor_lvds *lvds = to_monitor_lvds(panel);
	int ret = 0;

	mutex_lock(&lvds->lock);

	if (lvds->state == MONITOR_LVDS_PREPARED)
		check_video_start(lvds);

	switch (lvds->state) {
	case MONITOR_LVDS_PREPARED:
	case MONITOR_LVDS_DISABLED:
	case MONITOR_LVDS_SUSPENDED:
		if (follower_expects_backlight(panel))
			start_backlight_and_wait(lvds);
		else
			start_backlight(lvds);
		break;

	case MONITOR_LVDS_BACKLIGHT_PENDING:
	case MONITOR_LVDS_ENABLED:
		break;

	default:
		ret = -EIO;
	}

	mutex_unlock(&lvds->lock);

	return ret;
}

/**
 * monitor_lvds_disable() - Switch the backlight off, and wait until the video may stop.
 * @panel: The panel.
 *
 * Return: Always 0. After an error the DRM core would take the panel to be
 * still enabled, and would skip the next enable.
 */
int monitor_lvds_disable(struct drm_panel *panel)
{
	struct monitor_lvds *lvds = to_monitor_lvds(panel);

	mutex_lock(&lvds->lock);
	stop_backlight(lvds);
	mutex_unlock(&lvds->lock);

	return 0;
}

/**
 * monitor_lvds_unprepare() - Switch VCC off.
 * @panel: The panel, whose video has just stopped.
 *
 * This does not wait for the off time. The next prepare waits for what is left
 * of it.
 *
 * Return: Always 0, for the same reason as monitor_lvds_disable().
 */
int monitor_lvds_unprepare(struct drm_panel *panel)
{
	struct monitor_lvds *lvds = to_monitor_lvds(panel);

	mutex_lock(&lvds->lock);
	power_down(lvds);
	mutex_unlock(&lvds->lock);

	return 0;
}

/**
 * monitor_lvds_pm_prepare() - Note the user's bl_power before the system sleeps.
 * @dev: The panel's device.
 *
 * The PM core calls this before it suspends any device, so the display
 * controller has not disabled the panel yet.
 *
 * Return: Always 0.
 */
int monitor_lvds_pm_prepare(struct device *dev)
{
	struct monitor_lvds *lvds = dev_get_drvdata(dev);

	mutex_lock(&lvds->lock);
	if (shows_picture(lvds))
		monitor_lvds_backlight_begin_sleep(&lvds->backlight);
	mutex_unlock(&lvds->lock);

	return 0;
}

/**
 * monitor_lvds_pm_suspend() - Switch off what the display controller has left on.
 * @dev: The panel's device.
 *
 * Most display controllers have disabled and unprepared the panel by now. The
 * others may still be sending video, so the panel keeps VCC, and only its
 * backlight goes off.
 *
 * Return: Always 0.
 */
int monitor_lvds_pm_suspend(struct device *dev)
{
	struct monitor_lvds *lvds = dev_get_drvdata(dev);

	mutex_lock(&lvds->lock);
	if (shows_picture(lvds)) {
		stop_backlight(lvds);
		lvds->state = MONITOR_LVDS_SUSPENDED;
	} else if (lvds->state == MONITOR_LVDS_LEFT_ON || lvds->state == MONITOR_LVDS_OFF) {
		power_down(lvds);
	}
	monitor_lvds_backlight_suspend(&lvds->backlight);
	mutex_unlock(&lvds->lock);

	return 0;
}

/**
 * monitor_lvds_pm_resume() - Wake the backlight's hardware, but leave it off.
 * @dev: The panel's device.
 *
 * Return: Always 0.
 */
int monitor_lvds_pm_resume(struct device *dev)
{
	struct monitor_lvds *lvds = dev_get_drvdata(dev);

	monitor_lvds_backlight_resume(&lvds->backlight);

	return 0;
}

/**
 * monitor_lvds_pm_restore() - Resume after hibernation.
 * @dev: The panel's device.
 *
 * The bootloader and the kernel that loaded the image have both controlled the
 * panel since the image was made, so the off time begins again.
 *
 * Return: Always 0.
 */
int monitor_lvds_pm_restore(struct device *dev)
{
	struct monitor_lvds *lvds = dev_get_drvdata(dev);

	monitor_lvds_vcc_restart_off_time(&lvds->vcc);

	return monitor_lvds_pm_resume(dev);
}

/**
 * monitor_lvds_pm_complete() - Bring back a backlight that went off for system sleep.
 * @dev: The panel's device.
 *
 * The PM core calls this after it has resumed every device, so the display
 * controller is awake too. Its video may have paused, so the backlight waits
 * for its whole delay again.
 */
void monitor_lvds_pm_complete(struct device *dev)
{
	struct monitor_lvds *lvds = dev_get_drvdata(dev);

	mutex_lock(&lvds->lock);
	if (lvds->state == MONITOR_LVDS_SUSPENDED)
		start_backlight(lvds);
	monitor_lvds_backlight_end_sleep(&lvds->backlight);

	/*
	 * A backlight that the user had switched off was not disabled with the panel.
	 * If the panel has stayed off, do that now, or a write to bl_power could
	 * switch the backlight on.
	 */
	if (!shows_picture(lvds))
		monitor_lvds_backlight_off(&lvds->backlight);
	mutex_unlock(&lvds->lock);
}

/**
 * monitor_lvds_shut_down() - Switch the panel off for good.
 * @lvds: The panel.
 *
 * Some display controllers do not switch their panel off at shutdown, so the
 * driver does it. It bypasses drm_panel_disable() and drm_panel_unprepare(), so
 * that a controller which calls them later gets no warning from the DRM core.
 */
void monitor_lvds_shut_down(struct monitor_lvds *lvds)
{
	mutex_lock(&lvds->lock);
	power_down(lvds);
	lvds->state = MONITOR_LVDS_SHUT_DOWN;
	mutex_unlock(&lvds->lock);

	/* Both works take the lock, so they must be cancelled outside it. */
	cancel_delayed_work_sync(&lvds->unclaimed_work);
	hrtimer_cancel(&lvds->backlight_timer);
	cancel_work_sync(&lvds->backlight_work);

	/* The bootloader, or the next kernel after a kexec, may switch VCC on at once. */
	if (system_state == SYSTEM_RESTART)
		monitor_lvds_vcc_wait_off_time(&lvds->vcc);
}

static void shut_down_at_unbind(void *lvds)
{
	monitor_lvds_shut_down(lvds);
}

static void unclaimed_work_fn(struct work_struct *work)
{
	struct monitor_lvds *lvds = container_of(to_delayed_work(work), struct monitor_lvds,
						 unclaimed_work);

	mutex_lock(&lvds->lock);
	if (lvds->state == MONITOR_LVDS_LEFT_ON)
		power_down(lvds);
	mutex_unlock(&lvds->lock);
}

/* Chooses the first state from what the bootloader has left on. */
static int take_over(struct monitor_lvds *lvds)
{
	struct monitor_lvds_backlight *backlight = &lvds->backlight;
	bool backlight_was_on = monitor_lvds_backlight_is_on(backlight);
	struct monitor_lvds_vcc *vcc = &lvds->vcc;
	bool holds_vcc = false, holds_backlight_supply;
	ktime_t backlight_off_at;

	/*
	 * Enable the supplies that are on already, or the regulator core would
	 * switch them off as unused. VCC comes first, because the backlight's
	 * supply may feed it, and may be switched off below.
	 */
	if (monitor_lvds_vcc_is_on(vcc))
		holds_vcc = monitor_lvds_vcc_on(vcc) == 0;
	holds_backlight_supply = monitor_lvds_backlight_take_over(backlight);

	if (holds_vcc && backlight_was_on) {
		lvds->state = MONITOR_LVDS_SPLASH;
		return 0;
	}

	backlight_off_at = monitor_lvds_backlight_off(backlight);

	if (holds_vcc || holds_backlight_supply) {
		lvds->state = MONITOR_LVDS_LEFT_ON;
		queue_delayed_work(system_freezable_wq, &lvds->unclaimed_work, UNCLAIMED_TIMEOUT);
	}

	if (holds_vcc)
		return 0;

	/*
	 * enable-gpios reads as off, but a pull-up may still power the panel. Wait
	 * for the backlight-off delay before driving it to off.
	 */
	if (backlight_was_on && vcc->gpio.desc && vcc->supply.found_on)
		wait_backlight_off_delay(lvds, backlight_off_at);

	return monitor_lvds_vcc_start_off(vcc);
}

/**
 * monitor_lvds_sequence_init() - Take the panel over from the bootloader.
 * @lvds: The panel that is being probed, with its VCC and backlight set up.
 *
 * This is the first step of probe that changes a pin. From here on, the panel
 * is switched off in order if probe fails or the driver is unbound.
 *
 * Return: 0 or a negative error code.
 */
int monitor_lvds_sequence_init(struct monitor_lvds *lvds)
{
	int ret;

	mutex_init(&lvds->lock);
	INIT_DELAYED_WORK(&lvds->unclaimed_work, unclaimed_work_fn);
	INIT_WORK(&lvds->backlight_work, backlight_work_fn);
	hrtimer_setup(&lvds->backlight_timer, backlight_timer_fn, CLOCK_BOOTTIME, HRTIMER_MODE_ABS);
	clear_stats(&lvds->stats);
	lvds->state = MONITOR_LVDS_OFF;

	ret = devm_add_action(lvds->dev, shut_down_at_unbind, lvds);
	if (ret)
		return ret;

	mutex_lock(&lvds->lock);
	ret = take_over(lvds);
	mutex_unlock(&lvds->lock);

	return ret;
}
