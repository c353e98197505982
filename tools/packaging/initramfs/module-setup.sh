#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# For dracut, whose host-only image takes only the modules that are in use
# while it is made. The panel is often declared after that.

installkernel() {
	hostonly='' instmods panel-monitor-lvds
}
