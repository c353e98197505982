# SPDX-License-Identifier: GPL-2.0-only

SUMMARY = "DRM driver for LVDS monitor panels"
DESCRIPTION = "A DRM driver for LVDS monitor panels, which follows the power \
sequence in each panel's datasheet."
SECTION = "kernel/modules"
LICENSE = "GPL-2.0-only"

require panel-monitor-lvds-source.inc

inherit module

# Without udev, nothing loads a module for a device tree node. The display
# controller waits for the panel's driver, so every output would stay dark.
KERNEL_MODULE_AUTOLOAD += "panel-monitor-lvds"
