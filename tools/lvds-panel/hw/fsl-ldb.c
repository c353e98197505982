// SPDX-License-Identifier: GPL-2.0-only
/*
 * The LVDS display bridge (LDB) of the i.MX8MP, i.MX93 and i.MX6SX: fsl-ldb.c, and the drivers of
 * NXP's own kernel, its board support package (BSP).
 */

#include "hw.h"

#define MAX_LINK_HZ 80000000

/* The i.MX93 has one display controller for all its outputs. */
static const struct dt_node *other_output(const struct lvds_output *output)
{
	if (!output->input)
		return NULL;

	return port_other_consumer(output->input->parent, output->transmitter);
}

const struct transmitter_type imx8mp_ldb = {
	.name = "i.MX8MP LDB",
	.compatibles = "fsl,imx8mp-ldb",
	.max_links = 2,
	.link_ports = PORT_EACH_EITHER,
	.ports = { 1, 2 },
	.link_prefix = "LVDS",
	.needs_odd_pixels_first = true,
	.required = { { "clock-names", "ldb" } },
	.limits = { .max_link_hz = MAX_LINK_HZ },
	.clock_ops = &imx8mp_clock_ops,
};

const struct transmitter_type imx93_ldb = {
	.name = "i.MX93 LDB",
	.compatibles = "fsl,imx93-ldb",
	.max_links = 1,
	.ports = { 1 },
	.required = { { "clock-names", "ldb" } },
	.limits = { .max_link_hz = MAX_LINK_HZ },
	.clock_ops = &imx93_clock_ops,
	.conflicting_output = other_output,
};

const struct transmitter_type imx6sx_ldb = {
	.name = "i.MX6SX LDB",
	.compatibles = "fsl,imx6sx-ldb",
	.max_links = 1,
	.ports = { 1 },
	.required = { { "clock-names", "ldb" } },
	.limits = { .max_link_hz = MAX_LINK_HZ },
};

static const char *advise_on_forced_clock(const struct lvds_output *output)
{
	return arena_printf("Use mainline's fsl-ldb driver. Or remove the forced clock from imx8mp-ldb.c in NXP's kernel, and then run overlay with --clock %gMHz and check with --ignore=clock.",
			    output->desc->modes->clock_hz / 1e6);
}

const struct transmitter_type imx8mp_bsp = {
	.name = "i.MX8MP LDB of NXP's BSP",
	.compatibles = "fsl,imx8mp-ldb-nxp fsl,imx8mp-ldb",
	.match = fsl_ldb_is_bsp,
	.max_links = 2,
	.link_ports = PORT_SHARED,
	.ports = { 1 },
	.link_prefix = "LVDS",
	.dual_flag = "fsl,dual-channel",
	.mapping = MAPPING_FROM_SETTINGS,
	.limits = { .max_link_hz = MAX_LINK_HZ },
	.clock_ops = &imx8mp_bsp_clock_ops,
	.no_clock_advice = advise_on_forced_clock,
};

const struct transmitter_type imx93_bsp = {
	.name = "i.MX93 LDB of NXP's BSP",
	.compatibles = "fsl,imx93-ldb-nxp fsl,imx93-ldb",
	.match = fsl_ldb_is_bsp,
	.max_links = 1,
	.ports = { 1 },
	.mapping = MAPPING_FROM_SETTINGS,
	.limits = { .max_link_hz = MAX_LINK_HZ },
	.clock_ops = &imx93_clock_ops,
	.conflicting_output = other_output,
};
