/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LVDS_PANEL_LINUX_TYPES_H
#define LVDS_PANEL_LINUX_TYPES_H

#include_next <linux/types.h>
#include <stdbool.h>

typedef __u32 u32;
typedef __u64 u64;

#endif
