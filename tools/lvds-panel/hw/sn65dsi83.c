// SPDX-License-Identifier: GPL-2.0-only
/* The SN65DSI83 and 84: ti-sn65dsi83.c. */

#include "hw.h"

#define MAX_PIXEL_HZ 154000000

/* The limit is on both links together. */
static void parse(struct lvds_output *output)
{
	output->limits.max_link_hz = min(output->limits.max_link_hz,
					 MAX_PIXEL_HZ / output->desc->links);
}

/* A mux's channel runs at the speed of the controller above the mux. */
static const struct dt_node *controller_of(const struct dt_node *bus)
{
	for (int muxes = 0; muxes < 8; muxes++) {
		const struct dt_node *device = dt_device(bus);

		if (dt_has(device, "i2c-parent"))
			bus = dt_phandle(device, "i2c-parent") ?: bus;
		else if (device != bus)
			bus = glob_matches(device->parent->name, "i2c*") ? device->parent : device;
	}

	return bus;
}

/* Its registers are written between VCC and the video. */
static void check(struct diag_list *diags, const struct lvds_output *output)
{
	const struct dt_node *bus = output->transmitter->parent;

	if (bus && glob_matches(bus->name, "i2c*") &&
	    dt_u32(controller_of(bus), "clock-frequency", 0, 100000) < 400000)
		diag_note(diags, output->transmitter,
			  "is set up between VCC and the video, which at 100 kHz can take nearly all of the 50 ms allowed; clock-frequency = <400000> in %s leaves more, if every device on that bus takes it",
			  dt_path(controller_of(bus)));
}

#define SN65DSI                                                                       \
	.ports = { 2, 3 }, .limits = { .max_porch = 255 }, .max_lane_hz = 1000000000, \
	.no_clock_advice = "give the bridge more DSI lanes", .lanes = LANES_IN_OWN_ENDPOINT, \
	.start_delay_us = 24000, .parse = parse, .check = check

const struct transmitter_type sn65dsi83 = {
	.name = "SN65DSI83",
	.compatibles = "ti,sn65dsi83",
	.max_links = 1,
	.second_link_advice =
		"the SN65DSI83 ignores port@3; fit an SN65DSI84, and then name it in the compatible",
	SN65DSI,
};

const struct transmitter_type sn65dsi84 = {
	.name = "SN65DSI84",
	.compatibles = "ti,sn65dsi84",
	.max_links = 2,
	SN65DSI,
};
