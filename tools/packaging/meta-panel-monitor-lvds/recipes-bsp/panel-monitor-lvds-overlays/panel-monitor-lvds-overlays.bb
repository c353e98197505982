# SPDX-License-Identifier: GPL-2.0-only

SUMMARY = "Device tree overlays for the panels of panel-monitor-lvds"
DESCRIPTION = "Device tree overlays for evaluation boards, one for each board \
and panel."
SECTION = "bsp"
LICENSE = "GPL-2.0-only | MIT"

require recipes-kernel/panel-monitor-lvds/panel-monitor-lvds-source.inc

DEPENDS = "dtc-native"

# Nothing is compiled for the target, so no cross compiler is needed.
INHIBIT_DEFAULT_DEPS = "1"

inherit deploy

EXTRA_OEMAKE = "HOSTCC='${BUILD_CC}' HOSTCFLAGS='${BUILD_CFLAGS}' HOSTLDFLAGS='${BUILD_LDFLAGS}'"

do_compile() {
    oe_runmake overlays
}

do_install() {
    oe_runmake DESTDIR=${D} install-overlays
}

# This copy is for a boot partition that is made outside the root file system.
do_deploy() {
    oe_runmake DESTDIR=${DEPLOYDIR} OVERLAY_DIR=/overlays install-overlays
}
addtask deploy after do_install before do_build

FILES:${PN} = "/boot/overlays"

# The deploy directory belongs to one machine.
PACKAGE_ARCH = "${MACHINE_ARCH}"
