// SPDX-License-Identifier: GPL-2.0-only
/* The SN65DSI83 and SN65DSI84, which are DSI bridges: ti-sn65dsi83.c. */

#include "hw.h"

#define MAX_PIXEL_HZ 154000000
#define MAX_LANE_HZ 1000000000
/* The registers for the porches have 8 bits. */
#define MAX_PORCH 255
#define START_DELAY_US 24000

#define I2C_STANDARD_HZ 100000
#define I2C_FAST_HZ 400000
#define MAX_I2C_MUXES 8

/* The limit on the pixel clock is for both links together. */
static void parse(struct lvds_output *output)
{
	output->limits.max_link_hz = min(output->limits.max_link_hz,
					 MAX_PIXEL_HZ / output->desc->links);
}

/* A channel of an I2C mux runs at the speed of the controller above the mux. */
static const struct dt_node *i2c_controller_of(const struct dt_node *bus)
{
	for (int muxes = 0; muxes < MAX_I2C_MUXES; muxes++) {
		const struct dt_node *device = dt_device(bus);

		if (dt_phandle(device, "i2c-parent"))
			bus = dt_phandle(device, "i2c-parent");
		else if (device == bus)
			break;
		else if (glob_matches(device->parent->name, "i2c*"))
			bus = device->parent;
		else
			bus = device;
	}

	return bus;
}

static void check_i2c_speed(struct diag_list *diags, const struct lvds_output *output)
{
	u32 limit_us = output->desc->sequence.vcc_to_video.max_us;
	const struct dt_node *bus = output->transmitter->parent;
	const struct dt_node *controller;

	if (!limit_us || !glob_matches(bus->name, "i2c*"))
		return;

	controller = i2c_controller_of(bus);
	if (dt_u32(controller, "clock-frequency", 0, I2C_STANDARD_HZ) >= I2C_FAST_HZ)
		return;

	diag_note(diags, output->transmitter, "the bridge's I2C bus is slow");
	diag_explain(diags,
		     "The driver writes the bridge's registers between VCC and the video. At 100 kHz, its start can take nearly 50 ms, and the %s allows %u ms.",
		     output->desc->model, limit_us / 1000);
	edit_set_u32(diags, controller, "clock-frequency", I2C_FAST_HZ);
	diag_advise(diags, "Do that only if every device on the bus can run at 400 kHz.");
}

static const char *advise_more_lanes(const struct lvds_output *output)
{
	if (output->dsi_lanes < 4)
		return "Give the bridge more DSI lanes, or use another panel.";

	return "Use another video source or another panel.";
}

const struct transmitter_type sn65dsi83 = {
	.name = "SN65DSI83",
	.compatibles = "ti,sn65dsi83",
	.max_links = 1,
	.ports = { 2, 3 },
	.lanes = LANES_IN_OWN_ENDPOINT,
	.vendor_lanes = "ti,dsi-lanes",
	.limits = { .max_porch = MAX_PORCH },
	.max_lane_hz = MAX_LANE_HZ,
	.start = { .enable_gpio = "enable-gpios", .supplies = "vcc-supply" },
	.start_delay_us = START_DELAY_US,
	.second_link_advice =
		"The SN65DSI83 ignores port@3. Fit an SN65DSI84, and name that in the compatible.",
	.no_clock_advice = advise_more_lanes,
	.parse = parse,
	.check = check_i2c_speed,
};

const struct transmitter_type sn65dsi84 = {
	.name = "SN65DSI84",
	.compatibles = "ti,sn65dsi84",
	.max_links = 2,
	.ports = { 2, 3 },
	.lanes = LANES_IN_OWN_ENDPOINT,
	.vendor_lanes = "ti,dsi-lanes",
	.limits = { .max_porch = MAX_PORCH },
	.max_lane_hz = MAX_LANE_HZ,
	.start = { .enable_gpio = "enable-gpios", .supplies = "vcc-supply" },
	.start_delay_us = START_DELAY_US,
	.no_clock_advice = advise_more_lanes,
	.parse = parse,
	.check = check_i2c_speed,
};
