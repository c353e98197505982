/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Reference counting for the panel. panel-ref.c has two versions of each
 * function, for newer and older kernels, so they are documented here.
 */

#ifndef MONITOR_LVDS_PANEL_REF_H
#define MONITOR_LVDS_PANEL_REF_H

struct device;
struct drm_panel_funcs;
struct monitor_lvds;

/**
 * devm_monitor_lvds_alloc() - Allocate a panel and initialize its struct drm_panel.
 * @dev: The panel's device, which holds one reference until it is unbound.
 * @funcs: The panel's callbacks.
 *
 * Return: The panel, or an ERR_PTR().
 */
struct monitor_lvds *devm_monitor_lvds_alloc(struct device *dev,
					     const struct drm_panel_funcs *funcs);

/**
 * monitor_lvds_get() - Take a reference that keeps the panel's memory.
 * @lvds: The panel.
 */
void monitor_lvds_get(struct monitor_lvds *lvds);

/**
 * monitor_lvds_put() - Drop a reference, and free the panel if it was the last.
 * @lvds: The panel.
 */
void monitor_lvds_put(struct monitor_lvds *lvds);

/**
 * monitor_lvds_mark_own_resources() - Note that probe has added its last managed resource.
 * @lvds: The panel.
 *
 * Call this just before drm_panel_add(). Any managed resource that is added to
 * the panel's device afterwards counts as another driver's.
 */
void monitor_lvds_mark_own_resources(struct monitor_lvds *lvds);

/**
 * monitor_lvds_keep_panel_bridges() - Let the panel bridges outlive an unbind.
 * @lvds: A panel that is about to be unbound while a display controller uses it.
 */
void monitor_lvds_keep_panel_bridges(struct monitor_lvds *lvds);

#endif
