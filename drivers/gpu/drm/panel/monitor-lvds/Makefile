# SPDX-License-Identifier: GPL-2.0-only

panel-monitor-lvds-y := backlight.o debugfs.o dimming.o drv.o hold.o links.o \
			of.o panels.o sequence.o switch.o timing.o

obj-$(CONFIG_DRM_PANEL_MONITOR_LVDS) += panel-monitor-lvds.o
obj-$(CONFIG_DRM_PANEL_MONITOR_LVDS_KUNIT_TEST) += tests/
