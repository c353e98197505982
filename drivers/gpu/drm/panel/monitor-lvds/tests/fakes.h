/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Fake regulators, GPIOs, a PWM and a backlight. They drive the pins of edges.h,
 * and a test can make them fail.
 */

#ifndef MONITOR_LVDS_TEST_FAKES_H
#define MONITOR_LVDS_TEST_FAKES_H

#include <linux/platform_device.h>
#include <linux/pwm.h>

#include "edges.h"

#define FAKE_BACKLIGHT_NAME "monitor-lvds-fake"

/* The values of bl_power. Their names differ between kernels. */
#define BL_POWER_ON 0
#define BL_POWER_OFF 4

/**
 * struct fakes - The state of the fake providers.
 * @vcc_uv: The voltage that the regulators of VCC report.
 * @pwm: The state that was last applied to the PWM.
 * @gpio_chip: The GPIO controller.
 * @inputs: A bit for each GPIO line that is an input. The level of such a line
 *	is that of a resistor on the board.
 * @backlight_updates: The number of calls to the external backlight's driver.
 * @pmic_input: The regulator core's own consumer of the "pmic" regulator's input.
 * @fail_in: If this is not 0, each call to a provider counts it down, and the
 *	call that reaches 0 fails.
 * @failed: How the driver's log names the property whose call failed, or NULL.
 * @failed_state_read: The call that failed was a read of a regulator's state.
 * @stuck: A bit for each pin that refuses to be set.
 */
struct fakes {
	int vcc_uv;
	struct pwm_state pwm;
	struct gpio_chip *gpio_chip;
	unsigned long inputs;
	int backlight_updates;
	struct regulator *pmic_input;

	int fail_in;
	const char *failed;
	bool failed_state_read;
	unsigned long stuck;
};

/* There is one instance, as the providers' callbacks have no common way to find theirs. */
extern struct fakes monitor_lvds_fakes;
extern struct platform_driver monitor_lvds_fakes_driver;

#endif
