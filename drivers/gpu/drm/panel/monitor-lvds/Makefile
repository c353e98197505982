# SPDX-License-Identifier: GPL-2.0-only

# drv.o comes first, so that the first error names a kernel option that is missing.
panel-monitor-lvds-y := \
	drv.o \
	backlight.o \
	backlight-external.o \
	backlight-own.o \
	debugfs.o \
	gpio.o \
	hold.o \
	of.o \
	panel-ref.o \
	sequence.o \
	supply.o \
	vcc.o \
	sheets/dimming.o \
	sheets/links.o \
	sheets/panels.o \
	sheets/timing.o

obj-$(CONFIG_DRM_PANEL_MONITOR_LVDS) += panel-monitor-lvds.o
obj-$(CONFIG_DRM_PANEL_MONITOR_LVDS_KUNIT_TEST) += tests/

# Stable and vendor kernels backport APIs, so test the headers and not the version.
# $(call have,NAME,HEADER) defines HAVE_NAME if the header has that name, in upper
# or lower case, on a line that is not a comment. compat.h uses the results.
have = $(shell cd $(srctree)/include && grep -shiw $(1) $(2) | \
	 grep -qv '^[[:space:]]*/\{0,1\}\*' && echo -DHAVE_$(1))

monitor-lvds-features := \
	$(call have,DEVM_DRM_PUT_BRIDGE,drm/drm_bridge.h) \
	$(call have,DRM_OF_GET_PANEL_ORIENTATION,drm/drm_of.h) \
	$(call have,GET_ORIENTATION,drm/drm_panel.h) \
	$(call have,HRTIMER_SETUP,linux/hrtimer.h) \
	$(call have,PANEL_ENABLED,drm/drm_panel.h) \
	$(call have,PWM_APPLY_MIGHT_SLEEP,linux/pwm.h)

subdir-ccflags-y += $(monitor-lvds-features)
