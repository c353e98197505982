/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef MONITOR_LVDS_RETRY_H
#define MONITOR_LVDS_RETRY_H

/*
 * How often the driver tries to switch a supply, a pin or a backlight off. A
 * failure would leave the panel powered, and behind an I2C expander or a PMIC
 * the cause is often a single bad transfer. Switching on is tried only once,
 * because its failure leaves the panel safely off.
 */
#define MONITOR_LVDS_OFF_ATTEMPTS 2

#endif
