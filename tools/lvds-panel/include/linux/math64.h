/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LVDS_PANEL_LINUX_MATH64_H
#define LVDS_PANEL_LINUX_MATH64_H

#define div_u64(dividend, divisor) ((u64)(dividend) / (u32)(divisor))
#define div64_u64(dividend, divisor) ((u64)(dividend) / (u64)(divisor))

#endif
