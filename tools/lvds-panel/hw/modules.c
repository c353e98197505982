// SPDX-License-Identifier: GPL-2.0-only
/* The module and the kernel option of each device that a display needs, in the mainline kernel. */

#include "hw.h"

/* The first match counts. */
static const struct kernel_driver drivers[] = {
	{ "fsl,imx8mp-ldb fsl,imx93-ldb fsl,imx6sx-ldb", "fsl-ldb", "DRM_FSL_LDB" },
	{ "fsl,imx6*-ldb fsl,imx53-ldb", "imx-ldb", "DRM_IMX_LDB" },
	{ "fsl,imx*-ipu", "imx-ipu-v3", "IMX_IPUV3_CORE" },
	{ "fsl,imx-display-subsystem", "imxdrm", "DRM_IMX" },
	{ "fsl,imx8mp-lcdif fsl,imx93-lcdif", "imx-lcdif", "DRM_IMX_LCDIF" },
	{ "fsl,imx*-lcdif", "mxsfb", "DRM_MXSFB" },
	{ "fsl,ls1021a-dcu fsl,vf610-dcu", "fsl-dcu-drm", "DRM_FSL_DCU" },
	{ "fsl,imx*-mipi-dsim", "samsung-dsim", "DRM_SAMSUNG_DSIM" },
	{ "ti,sn65dsi8[34]", "ti-sn65dsi83", "DRM_TI_SN65DSI83" },
	{ "lontium,lt9211", "lontium-lt9211", "DRM_LONTIUM_LT9211" },
	{ "toshiba,tc358764", "tc358764", "DRM_TOSHIBA_TC358764" },
	{ "toshiba,tc3587[67]5", "tc358775", "DRM_TOSHIBA_TC358775" },
	{ "lvds-encoder thine,thc63lvdm83d", "lvds-codec", "DRM_LVDS_CODEC" },
	{ "brcm,bcm2711-dsi1 brcm,bcm2711-vc5", "vc4", "DRM_VC4" },
	{ "nvidia,tegra*-dc", "tegra-drm", "DRM_TEGRA" },
	{ "renesas,*-lvds", "rcar_lvds", "DRM_RCAR_LVDS" },
	{ "renesas,du-*", "rcar-du-drm", "DRM_RCAR_DU" },
	{ "rockchip,*-lvds", "rockchipdrm", "ROCKCHIP_LVDS" },
	{ "rockchip,*-vop* rockchip,display-subsystem", "rockchipdrm", "DRM_ROCKCHIP" },
	{ "rockchip,px30-dsi-dphy", "phy-rockchip-inno-dsidphy", "PHY_ROCKCHIP_INNO_DSIDPHY" },
	{ "ti,*-dss", "tidss", "DRM_TIDSS" },
	{ "cdns,dsi ti,j721e-dsi", "cdns-dsi", "DRM_CDNS_DSI" },
	{ "st,stm32mp2*-lvds", "lvds", "DRM_STM_LVDS" },
	{ "st,stm32-dsi", "dw_mipi_dsi-stm", "DRM_STM_DSI" },
	{ "st,stm32*-ltdc", "stm-drm", "DRM_STM" },
	{ "allwinner,*-tcon*", "sun4i-tcon", "DRM_SUN4I" },
	{ "allwinner,*-display-engine", "sun4i-drm", "DRM_SUN4I" },
	{ "snps,arcpgu", "arcpgu", "DRM_ARCPGU" },
	{ "regulator-fixed", "fixed", "REGULATOR_FIXED_VOLTAGE" },
	{ "pwm-backlight", "pwm_bl", "BACKLIGHT_PWM" },
	{ "gpio-backlight", "gpio_backlight", "BACKLIGHT_GPIO" },
};

const struct kernel_driver *kernel_driver_of(const struct dt_node *node)
{
	for (size_t i = 0; i < ARRAY_SIZE(drivers); i++)
		if (dt_is_compatible(node, drivers[i].compatibles))
			return &drivers[i];

	return NULL;
}
