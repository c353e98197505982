/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Waiting by time stamp. The driver notes when something happened, and later
 * sleeps only for what is left of the delay. All time stamps come from
 * ktime_get_boottime(), which keeps running during system sleep.
 */

#ifndef MONITOR_LVDS_WAIT_H
#define MONITOR_LVDS_WAIT_H

#include <linux/delay.h>
#include <linux/ktime.h>

/**
 * monitor_lvds_wait() - Sleep until a delay has passed.
 * @start: When the delay began.
 * @delay_us: The length of the delay.
 *
 * This does not use fsleep(), which rounds a long sleep up to whole jiffies.
 */
static inline void monitor_lvds_wait(ktime_t start, u32 delay_us)
{
	ktime_t end = ktime_add_us(start, delay_us);
	ktime_t now = ktime_get_boottime();
	unsigned long left_us;

	if (!ktime_before(now, end))
		return;

	/* The difference is rounded down, so add one microsecond. */
	left_us = ktime_us_delta(end, now) + 1;
	usleep_range(left_us, left_us + 100);
}

#endif
