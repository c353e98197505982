/* SPDX-License-Identifier: GPL-2.0-only */
/* Supply, GPIO, PWM and backlight providers that record their edges and can fail. */

#ifndef MONITOR_LVDS_TEST_FAKES_H
#define MONITOR_LVDS_TEST_FAKES_H

#include <linux/ktime.h>
#include <linux/platform_device.h>
#include <linux/pwm.h>

enum pin {
	PIN_GATE,
	PIN_LED_EN,
	PIN_VCC,
	PIN_LED_VIN,
	PIN_LED_PWM,
	PIN_EXTERNAL,
	PIN_VIDEO,
	PINS
};

struct edge {
	enum pin pin;
	bool high;
	ktime_t at;
};

struct fakes {
	bool level[PINS];
	struct edge edges[1024];
	int num_edges;
	struct pwm_state pwm;
	/* GPIO lines that are inputs while their bit is set; a pull gives their level. */
	unsigned long released;
	int external_updates;
	/* The regulator core's own hold on the input of the "pmic" supply */
	struct regulator *pmic_input;

	/* Counts provider calls down; the one that reaches 0 fails. */
	int fail_in;
	/* The property behind the call that failed */
	const char *failed;
	bool failed_state_read;
	/* Pins that refuse every change while their bit is set */
	unsigned long stuck;
};

/* One instance, as the providers' callbacks have no common way to find theirs. */
extern struct fakes monitor_lvds_fakes;
extern struct platform_driver monitor_lvds_fakes_driver;

void monitor_lvds_fake_edge(enum pin pin, bool high);

#endif
