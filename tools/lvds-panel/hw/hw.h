/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What the tool knows about particular hardware. Each file models one kernel driver or a few that
 * belong together, and its first comment names them. table.c lists all types.
 */

#ifndef LVDS_PANEL_HW_H
#define LVDS_PANEL_HW_H

#include "output/output.h"

extern const struct hw_table hw_table;

extern const struct transmitter_type imx6_fbdev, imx6_ldb, imx53_ldb;
extern const struct transmitter_type imx8mp_bsp, imx93_bsp, imx8mp_ldb, imx93_ldb, imx6sx_ldb;
extern const struct transmitter_type vendor_sn65dsi8x, vendor_lt9211, vendor_tc3587xx;
extern const struct transmitter_type sn65dsi83, sn65dsi84, lt9211, tc358764, tc358765, tc358775;
extern const struct transmitter_type ptn3460, ps8622;
extern const struct transmitter_type parallel_encoder, tegra_rgb, vc4_dpi;
extern const struct transmitter_type rcar_d3, rcar_lvds;
extern const struct transmitter_type rockchip_bsp_rk3288, rockchip_bsp_rk3568, rockchip_bsp;
extern const struct transmitter_type rockchip_px30, rockchip_rk3288;
extern const struct transmitter_type am62_oldi, am62_bsp, am62p_bsp, am65_oldi, stm32mp2_lvds;
extern const struct transmitter_type allwinner_a20_tcon, allwinner_a33_tcon, allwinner_a83t_tcon;
extern const struct transmitter_type allwinner_rgb_tcon;
extern const struct transmitter_type unknown_transmitter;

extern const struct video_source_type vc4_dsi, vc4_dpi_source, samsung_dsim, tegra_dc, rcar_du_cmm;
extern const struct video_source_type cadence_dsi, stm32_dsi, fsl_dcu;

extern const struct clock_ops imx6_clock_ops, imx8mp_clock_ops, imx93_clock_ops;
extern const struct clock_ops imx8mp_bsp_clock_ops, rk3288_clock_ops, a20_clock_ops;

extern const struct gpio_type imx_gpio, rockchip_gpio, sunxi_r_gpio, sunxi_gpio, k3_gpio;
extern const struct gpio_type stm32_gpio, bcm2835_gpio, samsung_gpio, rcar_gpio;
extern const struct gpio_type expander_4, expander_8, expander_16, expander_18, expander_24;
extern const struct gpio_type expander_34, expander_40;

extern const struct pwm_type imx_pwm, imx_tpm_pwm, rockchip_pwm, sun7i_pwm, sun8i_pwm;
extern const struct pwm_type ti_ecap_pwm, ti_ehrpwm, stm32_pwm, bcm2835_pwm, samsung_pwm;
extern const struct pwm_type rcar_pwm, rcar_tpu_pwm, tegra_pwm, pca9685_pwm;

/**
 * struct kernel_driver - the driver of a device in the mainline kernel
 * @compatibles: Shell patterns for the device's compatible, separated by spaces.
 * @module: The name of its module.
 * @option: The kernel option that builds it, without "CONFIG_".
 */
struct kernel_driver {
	const char *compatibles;
	const char *module;
	const char *option;
};

/* modules.c: returns NULL for a device that the tool does not know. */
const struct kernel_driver *kernel_driver_of(const struct dt_node *node);

/* lvds-codec.c: these two serve every transmitter on a parallel bus. */
void parallel_parse_wiring(struct lvds_output *output);
void parallel_check_wiring(struct diag_list *diags, const struct lvds_output *output);

/* unknown.c: sets the number of links from the ways in which most bindings give it. */
void guess_links(struct lvds_output *output);

/* rockchip-bsp.c: returns whether the tree is written for Rockchip's own kernel. */
bool rockchip_tree_is_bsp(const struct dt_tree *tree);

/* Returns the other lvds-channel node of an i.MX6's or i.MX53's LDB, or NULL. */
static inline const struct dt_node *imx_ldb_other_channel(const struct lvds_output *output)
{
	return dt_child_at(output->transmitter, "lvds-channel",
			   output_channel_number(output) ? 0 : 1);
}

/* Returns whether the LDB of an i.MX8MP or i.MX93 follows the binding of NXP's own kernel. */
static inline bool fsl_ldb_is_bsp(const struct lvds_output *output)
{
	return dt_is_named(output->channel, "lvds-channel");
}

#endif
