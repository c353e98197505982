# SPDX-License-Identifier: GPL-2.0-only

# What the suites share
panel-monitor-lvds-test-y := datasheets.o edges.o fakes.o fixture.o monitor_lvds_nodes.dtb.o

# The suites that need no device
panel-monitor-lvds-test-y += clock_test.o table_test.o
panel-monitor-lvds-test-y += rules.o timing_test.o dimming_test.o links_test.o

# The suites that run the driver over the fakes
panel-monitor-lvds-test-y += modes_test.o sequence_test.o backlight_test.o pending_test.o \
			     splash_test.o states_test.o lifetime_test.o faults_test.o

obj-$(CONFIG_DRM_PANEL_MONITOR_LVDS_KUNIT_TEST) += panel-monitor-lvds-test.o

# Test the kernel's headers for the HAVE_ macros, as the driver's Makefile does.
ccflags-y += $(shell cd $(srctree)/include; \
	grep -qw devm_pwmchip_alloc linux/pwm.h && echo -DHAVE_DEVM_PWMCHIP_ALLOC; \
	grep -q 'char .args;' linux/module.h && echo -DHAVE_MODULE_ARGS; \
	grep -q 'ovcs_id, .*device_node' linux/of.h && echo -DHAVE_OVERLAY_BASE)
