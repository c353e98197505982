/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LVDS_PANEL_LINUX_MODULE_H
#define LVDS_PANEL_LINUX_MODULE_H

#define MODULE_DEVICE_TABLE(bus, table) extern const struct bus##_device_id table[]

#endif
