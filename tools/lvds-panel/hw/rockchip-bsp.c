// SPDX-License-Identifier: GPL-2.0-only
/* Rockchip's own kernel, its board support package (BSP). */

#include "hw.h"

bool rockchip_tree_is_bsp(const struct dt_tree *tree)
{
	dt_for_each_node(tree, node) {
		if (dt_is_compatible(node, "rockchip,drm-logo rockchip,fiq-debugger"))
			return true;
		if (dt_is_compatible(node, "rockchip,display-subsystem") && dt_child(node, "route"))
			return true;
		if (dt_is_compatible(node, "rockchip,*-lvds") &&
		    dt_string_matches(node, "phy-names", "phy"))
			return true;
	}

	return false;
}
