/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LVDS_PANEL_LINUX_KERNEL_H
#define LVDS_PANEL_LINUX_KERNEL_H

#include <stdio.h>
#include <sys/param.h>

#define ARRAY_SIZE(array) (sizeof(array) / sizeof(*(array)))
#define DIV_ROUND_CLOSEST(value, divisor) (((value) + (divisor) / 2) / (divisor))
#define __noreturn __attribute__((noreturn))
#define __printf(text, first) __attribute__((format(printf, text, first)))
#define min(a, b) MIN(a, b)
#define max(a, b) MAX(a, b)
#define min_t(type, a, b) MIN((type)(a), (type)(b))
#define clamp(value, low, high) MIN(MAX(value, low), high)

#endif
