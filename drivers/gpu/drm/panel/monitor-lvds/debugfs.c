// SPDX-License-Identifier: GPL-2.0-only
/*
 * One file for each panel. It has a directory of its own, because the panel's
 * debugfs_init hook is reached through some hosts only.
 */

#include <linux/debugfs.h>
#include <linux/seq_file.h>

#include "monitor-lvds.h"

static struct dentry *monitor_lvds_debugfs_root;

static void show_desc(struct seq_file *s, const struct monitor_lvds_desc *desc)
{
	seq_printf(s, "model: %s\nsize: %ux%u, %ux%u mm\nlinks: %u\nmapping: %s\n",
		   desc->model, desc->width, desc->height, desc->width_mm, desc->height_mm,
		   desc->links, monitor_lvds_mapping(desc));
	seq_printf(s, "clock: %u to %u Hz\nline total: %u to %u\nframe total: %u to %u\n",
		   desc->clock_hz.min, desc->clock_hz.max, desc->htotal.min, desc->htotal.max,
		   desc->vtotal.min, desc->vtotal.max);
	seq_printf(s, "frame rate: %u to %u Hz\nsupply: %u to %u mV\nminimum duty: %u %%\n",
		   desc->refresh_hz.min, desc->refresh_hz.max, desc->supply.min_mv,
		   desc->supply.max_mv, desc->dimming.min_duty_percent);
}

static void show_timing(struct seq_file *s, const struct monitor_lvds_timing *timing)
{
	int i;

	seq_puts(s, "mode:");
	for (i = 0; i < MONITOR_LVDS_FIELDS; i++)
		seq_printf(s, " %s=%u", monitor_lvds_field_names[i], timing->field[i]);
	seq_putc(s, '\n');
}

static void show_interval(struct seq_file *s, const char *name, s64 seen_us, u32 min_us, u32 max_us)
{
	if (seen_us < 0)
		seq_printf(s, "%s: none", name);
	else
		seq_printf(s, "%s: %lld us", name, seen_us);

	if (max_us)
		seq_printf(s, " (%u to %u us)\n", min_us, max_us);
	else
		seq_printf(s, " (at least %u us)\n", min_us);
}

static int __cold status_show(struct seq_file *s, void *unused)
{
	static const char *const states[] = {
		[MONITOR_LVDS_OFF] = "off",
		[MONITOR_LVDS_SPLASH] = "splash",
		[MONITOR_LVDS_PREPARED] = "prepared",
		[MONITOR_LVDS_ENABLED] = "enabled",
		[MONITOR_LVDS_SHUT_DOWN] = "shut down",
	};
	struct monitor_lvds *lvds = s->private;
	const struct monitor_lvds_sequence *seq = &lvds->desc->sequence;
	const s64 *seen = lvds->seen_us;
	int i;

	show_desc(s, lvds->desc);
	for (i = 0; i < lvds->num_timings; i++)
		show_timing(s, &lvds->timings[i]);
	if (lvds->light.pwm)
		seq_printf(s, "pwm period: %u ns\n", lvds->light.period_ns);

	if (mutex_lock_interruptible(&lvds->lock))
		return -ERESTARTSYS;

	seq_printf(s, "state: %s\nlast cycle, timed at this driver's calls and not at the pins:\n",
		   states[lvds->state]);
	show_interval(s, "off time", seen[MONITOR_LVDS_OFF_TIME],
		      monitor_lvds_off_time_us(lvds->desc), 0);
	show_interval(s, "switch on to video", seen[MONITOR_LVDS_POWER_TO_VIDEO],
		      monitor_lvds_power_up_us(lvds->desc), seq->vcc_to_video.max_us);
	show_interval(s, "video to backlight on", seen[MONITOR_LVDS_VIDEO_TO_LIGHT],
		      seq->video_to_light.min_us, seq->video_to_light.max_us);
	show_interval(s, "backlight off to video off", seen[MONITOR_LVDS_DARK_TO_VIDEO_OFF],
		      seq->dark_to_video_off.min_us, seq->dark_to_video_off.max_us);
	show_interval(s, "video off to VCC off", seen[MONITOR_LVDS_VIDEO_OFF_TO_POWER_OFF],
		      seq->video_off_to_vcc_off.min_us, seq->video_off_to_vcc_off.max_us);
	mutex_unlock(&lvds->lock);

	return 0;
}
DEFINE_SHOW_ATTRIBUTE(status);

static void remove_file(void *file)
{
	debugfs_remove(file);
}

int monitor_lvds_debugfs_init(struct monitor_lvds *lvds)
{
	struct device *dev = lvds->dev;
	struct dentry *file = debugfs_create_file(dev_name(dev), 0444, monitor_lvds_debugfs_root,
						  lvds, &status_fops);

	return devm_add_action_or_reset(dev, remove_file, file);
}

void monitor_lvds_debugfs_register(void)
{
	monitor_lvds_debugfs_root = debugfs_create_dir(MONITOR_LVDS_NAME, NULL);
}

void monitor_lvds_debugfs_unregister(void)
{
	debugfs_remove(monitor_lvds_debugfs_root);
}
