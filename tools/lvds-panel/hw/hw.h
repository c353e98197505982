/* SPDX-License-Identifier: GPL-2.0-only */
/* Data on hardware: a file for each kernel driver, named after it. */

#ifndef LVDS_PANEL_HW_H
#define LVDS_PANEL_HW_H

#include "output/output.h"

extern const struct hw_table hw_table;

extern const struct transmitter_type imx6_fbdev, imx6_ldb, imx53_ldb;
extern const struct transmitter_type imx8mp_bsp, imx93_bsp, imx8mp_ldb, imx93_ldb, imx6sx_ldb;
extern const struct transmitter_type sn65dsi83, sn65dsi84, lt9211, tc358764, tc358765, tc358775;
extern const struct transmitter_type ptn3460, ps8622;
extern const struct transmitter_type parallel_encoder, tegra_rgb, vc4_dpi;
extern const struct transmitter_type rcar_d3, rcar_lvds;
extern const struct transmitter_type rockchip_bsp_rk3288, rockchip_bsp_rk3568, rockchip_bsp;
extern const struct transmitter_type rockchip_px30, rockchip_rk3288;
extern const struct transmitter_type am62_oldi, am62_bsp, am65_oldi, stm32mp2_lvds;
extern const struct transmitter_type allwinner_a33_tcon, allwinner_tcon, allwinner_rgb_tcon;

extern const struct video_source_type vc4_dsi, vc4_dpi_source, samsung_dsim, tegra_dc, rcar_du_cmm;
extern const struct video_source_type cadence_dsi, stm32_dsi, fsl_dcu;

extern const struct gpio_type imx_gpio, rockchip_gpio, sunxi_r_gpio, sunxi_gpio, k3_gpio;
extern const struct gpio_type stm32_gpio, bcm2835_gpio, samsung_gpio, rcar_gpio;
extern const struct gpio_type expander_4, expander_8, expander_16, expander_18, expander_24;
extern const struct gpio_type expander_34, expander_40;

extern const struct pwm_type imx_pwm, imx_tpm_pwm, rockchip_pwm, sun7i_pwm, sun8i_pwm;
extern const struct pwm_type ti_ecap_pwm, ti_ehrpwm, stm32_pwm, bcm2835_pwm, samsung_pwm;
extern const struct pwm_type rcar_pwm, rcar_tpu_pwm, pca9685_pwm;

/* rockchip-bsp.c: returns whether the tree is written for Rockchip's own kernel. */
bool rockchip_tree_is_bsp(const struct dt_tree *tree);

/* modules.c */
struct kernel_driver {
	const char *compatibles, *module, *option;
};

const struct kernel_driver *kernel_driver_of(const struct dt_node *node);

/* lvds-codec.c; for any transmitter on a parallel bus */
void parallel_parse_wiring(struct lvds_output *output);
void parallel_check_wiring(struct diag_list *diags, const struct lvds_output *output);

#endif
