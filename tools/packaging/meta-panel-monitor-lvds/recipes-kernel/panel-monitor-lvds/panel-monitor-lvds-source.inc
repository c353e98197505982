# SPDX-License-Identifier: GPL-2.0-only
# The source that the three recipes of this layer share.

LIC_FILES_CHKSUM = "file://LICENSE;md5=b234ee4d69f5fce4486a80fdaf4a4263"

PV = "0.2.0"

# With subdir=${BP}, the files are unpacked where S points by default. That
# holds both before and after Yocto introduced UNPACKDIR.
FILESEXTRAPATHS:prepend := "${PANEL_MONITOR_LVDS_CHECKOUT}:"
SRC_URI = "file://LICENSE;subdir=${BP} \
           file://Makefile;subdir=${BP} \
           file://Kbuild;subdir=${BP} \
           file://drivers;subdir=${BP} \
           file://dt-bindings;subdir=${BP} \
           file://tools/lvds-panel;subdir=${BP} \
           "

# Remove what a build for another machine may have left in the checkout.
do_configure() {
    oe_runmake clean
}
