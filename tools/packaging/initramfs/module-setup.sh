#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# A dracut module that adds the panel's driver to the image, with the drivers
# of the regulators, GPIOs, PWM and backlight that the panel waits for.

installkernel() {
	# Add nothing for a kernel that lacks the module. dracut sets $srcmods.
	grep -qs '/panel-monitor-lvds\.ko' "${srcmods:?}/modules.dep" || return 0

	# A host-only image takes only the drivers that are in use while it is made.
	# The panel is often put into the device tree later, so turn that filter off.
	hostonly='' instmods panel-monitor-lvds \
		=drivers/gpio =drivers/pwm =drivers/regulator =drivers/video/backlight
}
