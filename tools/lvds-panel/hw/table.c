// SPDX-License-Identifier: GPL-2.0-only
/* All the hardware that the tool knows. In each list, the first match counts. */

#include "hw.h"

/* clang-format off */
static const struct transmitter_type *const transmitters[] = {
	&imx6_fbdev, &imx6_ldb, &imx53_ldb,
	&imx8mp_bsp, &imx93_bsp, &imx8mp_ldb, &imx93_ldb, &imx6sx_ldb,
	&vendor_sn65dsi8x, &vendor_lt9211, &vendor_tc3587xx,
	&sn65dsi83, &sn65dsi84, &lt9211, &tc358764, &tc358765, &tc358775, &ptn3460, &ps8622,
	&parallel_encoder, &tegra_rgb, &vc4_dpi,
	&rcar_d3, &rcar_lvds,
	&rockchip_bsp_rk3288, &rockchip_bsp_rk3568, &rockchip_bsp, &rockchip_px30, &rockchip_rk3288,
	&am62_oldi, &am62p_bsp, &am62_bsp, &am65_oldi, &stm32mp2_lvds,
	&allwinner_a20_tcon, &allwinner_a33_tcon, &allwinner_a83t_tcon, &allwinner_rgb_tcon,
	NULL
};

static const struct video_source_type *const sources[] = {
	&vc4_dsi, &vc4_dpi_source, &samsung_dsim, &tegra_dc, &rcar_du_cmm,
	&cadence_dsi, &stm32_dsi, &fsl_dcu,
	NULL
};

static const struct gpio_type *const gpios[] = {
	&imx_gpio, &rockchip_gpio, &sunxi_r_gpio, &sunxi_gpio, &k3_gpio,
	&stm32_gpio, &bcm2835_gpio, &samsung_gpio, &rcar_gpio,
	&expander_4, &expander_8, &expander_16, &expander_18, &expander_24,
	&expander_34, &expander_40,
	NULL
};

static const struct pwm_type *const pwms[] = {
	&imx_pwm, &imx_tpm_pwm, &rockchip_pwm, &sun7i_pwm, &sun8i_pwm, &ti_ecap_pwm, &ti_ehrpwm,
	&stm32_pwm, &bcm2835_pwm, &samsung_pwm, &rcar_pwm, &rcar_tpu_pwm, &tegra_pwm,
	&pca9685_pwm,
	NULL
};

/* clang-format on */

static const struct mapping_settings mapping_settings[] = {
	{
		.mapping = "fsl,data-mapping",
		.width = "fsl,data-width",
		.vesa_24 = "spwg",
		.jeida_24 = "jeida",
		/* imx-ldb.c fails its probe on "jeida" with 18 bits. */
		.jeida_18 = "spwg",
	},
	{
		.mapping = "rockchip,data-mapping",
		.width = "rockchip,data-width",
		.vesa_24 = "vesa",
		.jeida_24 = "jeida",
		.jeida_18 = "jeida",
	},
	{}
};

const struct hw_table hw_table = {
	.transmitters = transmitters,
	.sources = sources,
	.gpios = gpios,
	.pwms = pwms,
	.mapping_settings = mapping_settings,
	.unknown_transmitter = &unknown_transmitter,
	.channel_names = "lvds-channel@* oldi@*",
	.transmitter_properties = "rockchip,* fsl,* *dual-channel*",
};
