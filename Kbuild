# SPDX-License-Identifier: GPL-2.0-only
# Out-of-tree build. The module lands here, so it installs without the
# source's deep path. CONFIG_DRM_PANEL_MONITOR_LVDS_KUNIT_TEST=m adds the tests.

driver := drivers/gpu/drm/panel/monitor-lvds

include $(src)/$(driver)/Makefile

panel-monitor-lvds-y := $(addprefix $(driver)/,$(panel-monitor-lvds-y))

obj-y :=
obj-m := panel-monitor-lvds.o
ifeq ($(CONFIG_DRM_PANEL_MONITOR_LVDS_KUNIT_TEST),m)
obj-m += $(driver)/tests/
endif
