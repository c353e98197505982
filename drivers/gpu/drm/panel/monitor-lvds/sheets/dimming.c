// SPDX-License-Identifier: GPL-2.0-only
/* The rules for the backlight's PWM: its duty and its period. */

#include <linux/kernel.h>
#include <linux/math64.h>

#include "rules.h"

#define NS_PER_S 1000000000U

/* The waterfall rule counts PWM cycles in millionths. */
#define ONE_CYCLE 1000000

/*
 * The panel drives its own backlight if its node has any of these properties.
 * The last is the old spelling of the third, which gpiolib still accepts.
 */
const char *const monitor_lvds_own_backlight_names[] = {
	"pwms",
	"backlight-supply",
	"backlight-enable-gpios",
	"backlight-enable-gpio",
	NULL
};

/**
 * monitor_lvds_duty_ns() - Convert a brightness level to a PWM duty.
 * @dimming: The limits of the panel's backlight.
 * @period_ns: The period of the PWM.
 * @level: The brightness, from 0 to MONITOR_LVDS_MAX_LEVEL.
 *
 * Level 0 is off, level 1 is the panel's minimum duty, and the highest level
 * is 100 %. The levels between those two are evenly spaced.
 *
 * Return: The length of a pulse in nanoseconds.
 */
u32 monitor_lvds_duty_ns(const struct monitor_lvds_dimming *dimming, u32 period_ns, u32 level)
{
	/* Round up, so that level 1 is never below the minimum duty. */
	u32 min_ns = div_u64((u64)period_ns * dimming->min_duty_percent + 99, 100);
	u64 span_ns = period_ns - min_ns;

	if (level == 0)
		return 0;

	return min_ns + div_u64(span_ns * (level - 1), MONITOR_LVDS_MAX_LEVEL - 1);
}

/**
 * monitor_lvds_level() - Convert a PWM duty to the nearest brightness level.
 * @dimming: The limits of the panel's backlight.
 * @duty: The duty, from 0 to MONITOR_LVDS_FULL_DUTY.
 *
 * Return: The level. It is 0 only if @duty is 0.
 */
u32 monitor_lvds_level(const struct monitor_lvds_dimming *dimming, u32 duty)
{
	u32 min_duty = dimming->min_duty_percent * (MONITOR_LVDS_FULL_DUTY / 100);
	u32 span = MONITOR_LVDS_FULL_DUTY - min_duty;

	if (duty == 0)
		return 0;

	if (duty <= min_duty)
		return 1;

	return 1 + DIV_ROUND_CLOSEST((duty - min_duty) * (MONITOR_LVDS_MAX_LEVEL - 1), span);
}

static bool period_is_in_range(const struct monitor_lvds_dimming *dimming, u32 period_ns)
{
	const struct monitor_lvds_range *hz = &dimming->pwm_hz;

	/* A datasheet that gives no range allows any period. */
	if (hz->max == 0)
		return true;

	return period_ns >= NS_PER_S / hz->max && period_ns <= NS_PER_S / hz->min;
}

/**
 * monitor_lvds_check_period() - Check a PWM period against the datasheet.
 * @dimming: The limits of the panel's backlight.
 * @period_ns: The period from the device tree. It is replaced by the panel's
 *	default if it is 0 or out of range, so it is always usable afterwards.
 * @why: Receives the reason for a failure.
 *
 * Return: false if the period was out of range. A period of 0 asks for the
 * default, and passes.
 */
bool monitor_lvds_check_period(const struct monitor_lvds_dimming *dimming, u32 *period_ns,
			       struct monitor_lvds_reason *why)
{
	const struct monitor_lvds_range *hz = &dimming->pwm_hz;
	u32 default_ns = NS_PER_S / dimming->default_hz;
	u32 given_ns = *period_ns;

	if (given_ns == 0) {
		*period_ns = default_ns;
		return true;
	}

	if (period_is_in_range(dimming, given_ns))
		return true;

	*period_ns = default_ns;

	return monitor_lvds_refuse(why, "period is %u ns, allowed %u to %u ns (%u to %u Hz)",
				   given_ns, NS_PER_S / hz->max, NS_PER_S / hz->min,
				   hz->min, hz->max);
}

/* A slow PWM must run between N + 0.4 and N + 0.6 cycles in a frame, with N at least 3. */
static bool avoids_waterfall(const struct monitor_lvds_dimming *dimming, u32 period_ns,
			     u32 frame_millihz)
{
	u32 cycles, fraction;

	if (dimming->waterfall_below_hz == 0)
		return true;

	if (period_ns <= NS_PER_S / dimming->waterfall_below_hz)
		return true;

	cycles = div64_u64(1000ULL * NS_PER_S * ONE_CYCLE, (u64)period_ns * frame_millihz);
	fraction = cycles % ONE_CYCLE;

	return cycles > 3 * ONE_CYCLE &&
	       fraction > ONE_CYCLE * 4 / 10 &&
	       fraction < ONE_CYCLE * 6 / 10;
}

static bool is_good_frequency(const struct monitor_lvds_dimming *dimming, u32 hz,
			      u32 frame_millihz)
{
	u32 period_ns = NS_PER_S / hz;

	return period_is_in_range(dimming, period_ns) &&
	       avoids_waterfall(dimming, period_ns, frame_millihz);
}

/* The search ends at waterfall_below_hz at the latest, because that frequency is good. */
static u32 nearest_good_frequency(const struct monitor_lvds_dimming *dimming, u32 hz,
				  u32 frame_millihz)
{
	u32 distance;

	for (distance = 1; ; distance++) {
		if (is_good_frequency(dimming, hz + distance, frame_millihz))
			return hz + distance;

		if (distance < hz && is_good_frequency(dimming, hz - distance, frame_millihz))
			return hz - distance;
	}
}

/**
 * monitor_lvds_check_waterfall() - Check that a PWM does not beat with the frame rate.
 * @dimming: The limits of the panel's backlight.
 * @period_ns: A period that monitor_lvds_check_period() has left.
 * @frame_millihz: The frame rate, in thousandths of a hertz.
 * @why: Receives the reason for a failure, with the nearest good period.
 *
 * Return: false if the datasheet warns of moving bands at this period.
 */
bool monitor_lvds_check_waterfall(const struct monitor_lvds_dimming *dimming, u32 period_ns,
				  u32 frame_millihz, struct monitor_lvds_reason *why)
{
	u32 hz, good_hz;

	if (avoids_waterfall(dimming, period_ns, frame_millihz))
		return true;

	hz = DIV_ROUND_CLOSEST(NS_PER_S, period_ns);
	good_hz = nearest_good_frequency(dimming, hz, frame_millihz);

	return monitor_lvds_refuse(why,
		"period %u ns (%u Hz) can show a waterfall at %u.%02u frames/s; the nearest good period is %u ns (%u Hz)",
		period_ns, hz, frame_millihz / 1000, frame_millihz % 1000 / 10,
		NS_PER_S / good_hz, good_hz);
}
