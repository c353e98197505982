# SPDX-License-Identifier: GPL-2.0-only

require ${@bb.utils.contains('MACHINE_FEATURES', 'panel-monitor-lvds', 'panel-monitor-lvds-kernel.inc', '', d)}
