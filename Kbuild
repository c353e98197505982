# SPDX-License-Identifier: GPL-2.0-only
#
# The out-of-tree build. The module is linked in this directory, so that
# modules_install does not repeat the source's long path under /lib/modules.
# Set CONFIG_DRM_PANEL_MONITOR_LVDS_KUNIT_TEST=m to build the KUnit module too.

driver := drivers/gpu/drm/panel/monitor-lvds

include $(src)/$(driver)/Makefile

panel-monitor-lvds-y := $(addprefix $(driver)/,$(panel-monitor-lvds-y))

obj-y :=
obj-m := panel-monitor-lvds.o
ifeq ($(CONFIG_DRM_PANEL_MONITOR_LVDS_KUNIT_TEST),m)
obj-m += $(driver)/tests/
endif
