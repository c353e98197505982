// SPDX-License-Identifier: GPL-2.0-only
/*
 * A status file for each panel, in /sys/kernel/debug/panel-monitor-lvds.
 *
 * The driver has a directory of its own, because only some display controllers
 * call a panel's debugfs_init callback.
 */

#include <linux/debugfs.h>
#include <linux/seq_file.h>

#include "monitor-lvds.h"

static struct dentry *monitor_lvds_debugfs_root;

/* Scripts rely on these five names, so related states share one. */
static const char *const state_names[] = {
	[MONITOR_LVDS_OFF] = "off",
	[MONITOR_LVDS_LEFT_ON] = "off",
	[MONITOR_LVDS_SPLASH] = "splash",
	[MONITOR_LVDS_PREPARED] = "prepared",
	[MONITOR_LVDS_BACKLIGHT_PENDING] = "enabled",
	[MONITOR_LVDS_ENABLED] = "enabled",
	[MONITOR_LVDS_DISABLED] = "prepared",
	[MONITOR_LVDS_SUSPENDED] = "prepared",
	[MONITOR_LVDS_SHUT_DOWN] = "shut down",
};

static void show_desc(struct seq_file *s, const struct monitor_lvds_desc *desc)
{
	seq_printf(s, "model: %s\n", desc->model);
	seq_printf(s, "size: %ux%u, %ux%u mm\n", desc->width, desc->height, desc->width_mm,
		   desc->height_mm);
	seq_printf(s, "links: %u\n", desc->links);
	seq_printf(s, "mapping: %s\n", monitor_lvds_mapping(desc));
	seq_printf(s, "clock: %u to %u Hz\n", desc->clock_hz.min, desc->clock_hz.max);
	seq_printf(s, "line total: %u to %u\n", desc->htotal.min, desc->htotal.max);
	seq_printf(s, "frame total: %u to %u\n", desc->vtotal.min, desc->vtotal.max);
	seq_printf(s, "frame rate: %u to %u Hz\n", desc->refresh_hz.min, desc->refresh_hz.max);
	seq_printf(s, "supply: %u to %u mV\n", desc->supply.min_mv, desc->supply.max_mv);
	seq_printf(s, "minimum duty: %u %%\n", desc->dimming.min_duty_percent);
}

static void show_timing(struct seq_file *s, const struct monitor_lvds_timing *timing)
{
	int i;

	seq_puts(s, "mode:");
	for (i = 0; i < MONITOR_LVDS_FIELDS; i++)
		seq_printf(s, " %s=%u", monitor_lvds_field_names[i], timing->field[i]);
	seq_putc(s, '\n');
}

static void show_delay(struct seq_file *s, const char *name, s64 took_us, u32 min_us, u32 max_us)
{
	if (took_us == MONITOR_LVDS_NOT_MEASURED)
		seq_printf(s, "%s: none", name);
	else
		seq_printf(s, "%s: %lld us", name, took_us);

	if (max_us)
		seq_printf(s, " (%u to %u us)\n", min_us, max_us);
	else
		seq_printf(s, " (at least %u us)\n", min_us);
}

static void show_stats(struct seq_file *s, const struct monitor_lvds_stats *stats,
		       const struct monitor_lvds_desc *desc)
{
	const struct monitor_lvds_sequence *limits = &desc->sequence;

	seq_puts(s, "last cycle, timed at this driver's calls and not at the pins:\n");
	show_delay(s, "off time", stats->off_time_us, monitor_lvds_off_time_us(desc), 0);
	show_delay(s, "switch on to video", stats->vcc_to_video_us,
		   monitor_lvds_power_up_us(desc), limits->vcc_to_video.max_us);
	show_delay(s, "video to backlight on", stats->video_to_backlight_on_us,
		   limits->video_to_backlight_on.min_us, limits->video_to_backlight_on.max_us);
	show_delay(s, "backlight off to video off", stats->backlight_off_to_video_off_us,
		   limits->backlight_off_to_video_off.min_us,
		   limits->backlight_off_to_video_off.max_us);
	show_delay(s, "video off to VCC off", stats->video_off_to_vcc_off_us,
		   limits->video_off_to_vcc_off.min_us, limits->video_off_to_vcc_off.max_us);
}

static int status_show(struct seq_file *s, void *unused)
{
	struct monitor_lvds *lvds = s->private;
	const struct monitor_lvds_own_backlight *own = &lvds->backlight.own;
	int i;

	show_desc(s, lvds->desc);
	for (i = 0; i < lvds->num_timings; i++)
		show_timing(s, &lvds->timings[i]);
	if (own->pwm)
		seq_printf(s, "pwm period: %u ns\n", own->period_ns);

	/* A step of the power sequence can hold the lock for more than a second. */
	if (mutex_lock_interruptible(&lvds->lock))
		return -ERESTARTSYS;

	seq_printf(s, "state: %s\n", state_names[lvds->state]);
	show_stats(s, &lvds->stats, lvds->desc);
	mutex_unlock(&lvds->lock);

	return 0;
}
DEFINE_SHOW_ATTRIBUTE(status);

static void remove_file(void *file)
{
	debugfs_remove(file);
}

/**
 * monitor_lvds_debugfs_init() - Add a panel's status file until the panel is unbound.
 * @lvds: The panel that is being probed.
 *
 * Return: 0 or -ENOMEM. A failure of debugfs itself is ignored, as is usual.
 */
int monitor_lvds_debugfs_init(struct monitor_lvds *lvds)
{
	struct device *dev = lvds->dev;
	struct dentry *file;

	file = debugfs_create_file(dev_name(dev), 0444, monitor_lvds_debugfs_root, lvds,
				   &status_fops);

	return devm_add_action_or_reset(dev, remove_file, file);
}

/**
 * monitor_lvds_debugfs_register() - Create the driver's directory in debugfs.
 */
void monitor_lvds_debugfs_register(void)
{
	monitor_lvds_debugfs_root = debugfs_create_dir(MONITOR_LVDS_NAME, NULL);
}

/**
 * monitor_lvds_debugfs_unregister() - Undo monitor_lvds_debugfs_register().
 */
void monitor_lvds_debugfs_unregister(void)
{
	debugfs_remove(monitor_lvds_debugfs_root);
}
