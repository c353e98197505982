# SPDX-License-Identifier: GPL-2.0-only

# The packages are built from the checkout that contains this external tree.
PANEL_MONITOR_LVDS_CHECKOUT = $(realpath $(BR2_EXTERNAL_PANEL_MONITOR_LVDS_PATH)/../../..)

# "make legal-info" silently leaves out a package that has no version.
PANEL_MONITOR_LVDS_RELEASE = 0.2.0

# Buildroot copies the checkout for each package. Leave out what a build for
# another machine may have left in it.
PANEL_MONITOR_LVDS_NOT_COPIED = \
	--exclude=/out \
	--exclude=/tools/lvds-panel/lvds-panel \
	--exclude='*.o' \
	--exclude='*.ko' \
	--exclude='.*.cmd'

include $(sort $(wildcard $(BR2_EXTERNAL_PANEL_MONITOR_LVDS_PATH)/package/*/*.mk))
