# SPDX-License-Identifier: GPL-2.0-only
#
# Add the driver's configuration fragment to a kernel recipe. The recipe must
# merge .cfg files, as those that inherit kernel-yocto do.

FILESEXTRAPATHS:prepend := "${PANEL_MONITOR_LVDS_CHECKOUT}/tools/packaging:"
SRC_URI += "file://panel-monitor-lvds.cfg"
