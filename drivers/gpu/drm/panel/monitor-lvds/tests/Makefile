# SPDX-License-Identifier: GPL-2.0-only

panel-monitor-lvds-test-y := backlight_test.o datasheets.o fakes.o fixture.o \
			     lifetime_test.o modes_test.o monitor_lvds_nodes.dtb.o \
			     sequence_test.o table_test.o

obj-$(CONFIG_DRM_PANEL_MONITOR_LVDS_KUNIT_TEST) += panel-monitor-lvds-test.o
