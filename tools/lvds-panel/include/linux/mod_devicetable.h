/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LVDS_PANEL_LINUX_MOD_DEVICETABLE_H
#define LVDS_PANEL_LINUX_MOD_DEVICETABLE_H

struct of_device_id {
	const char *compatible;
	const void *data;
};

#endif
