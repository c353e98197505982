/* SPDX-License-Identifier: GPL-2.0-only */
/* Hides the differences between kernels that only the tests meet. */

#ifndef MONITOR_LVDS_TEST_SHIMS_H
#define MONITOR_LVDS_TEST_SHIMS_H

#include <linux/of.h>
#include <linux/pwm.h>

#ifndef HAVE_OVERLAY_BASE
#define monitor_lvds_apply_overlay(fdt, size, id) of_overlay_fdt_apply(fdt, size, id)
#else
#define monitor_lvds_apply_overlay(fdt, size, id) of_overlay_fdt_apply(fdt, size, id, NULL)
#endif

static inline struct pwm_chip *monitor_lvds_alloc_pwm_chip(struct device *dev)
{
#ifndef HAVE_DEVM_PWMCHIP_ALLOC
	struct pwm_chip *chip = devm_kzalloc(dev, sizeof(*chip), GFP_KERNEL);

	if (!chip)
		return ERR_PTR(-ENOMEM);

	chip->dev = dev;
	chip->npwm = 1;
	chip->base = -1;

	return chip;
#else
	return devm_pwmchip_alloc(dev, 1, 0);
#endif
}

#endif
