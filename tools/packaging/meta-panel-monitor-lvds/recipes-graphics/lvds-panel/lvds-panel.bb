# SPDX-License-Identifier: GPL-2.0-only

SUMMARY = "Bring-up tool for the panels of panel-monitor-lvds"
DESCRIPTION = "Finds mistakes in a board's device tree, writes the panel's \
overlay, and shows test pictures that expose wiring faults."
SECTION = "console/utils"
LICENSE = "GPL-2.0-only"

require recipes-kernel/panel-monitor-lvds/panel-monitor-lvds-source.inc

DEPENDS = "dtc libdrm"

inherit pkgconfig

do_compile() {
    oe_runmake PKG_CONFIG=pkg-config tools
}

do_install() {
    oe_runmake PREFIX=${prefix} DESTDIR=${D} install-tools
}
