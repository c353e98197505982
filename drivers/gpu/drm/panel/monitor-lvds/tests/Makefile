# SPDX-License-Identifier: GPL-2.0-only

panel-monitor-lvds-test-y := backlight_test.o datasheets.o fakes.o fixture.o \
			     lifetime_test.o modes_test.o monitor_lvds_nodes.dtb.o \
			     pending_test.o sequence_test.o table_test.o

obj-$(CONFIG_DRM_PANEL_MONITOR_LVDS_KUNIT_TEST) += panel-monitor-lvds-test.o

# As the driver's Makefile does, for shims.h
ccflags-y += $(shell cd $(srctree)/include; \
	grep -qw devm_pwmchip_alloc linux/pwm.h && echo -DHAVE_DEVM_PWMCHIP_ALLOC; \
	grep -q 'ovcs_id, .*device_node' linux/of.h && echo -DHAVE_OVERLAY_BASE)
