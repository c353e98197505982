/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * How hw/ describes display hardware. The video takes this path:
 *
 *	video source -> transmitter -> channel -> link -> panel
 *
 * The video source is a display controller or a DSI host. The transmitter turns its pixels into
 * LVDS. A channel is the node that has the transmitter's ports: the transmitter itself, or a child
 * such as lvds-channel@0. A link is one LVDS clock pair with its data pairs. The ids of checks and
 * the fields of the JSON output call the transmitter the "host".
 */

#ifndef LVDS_PANEL_OUTPUT_TYPES_H
#define LVDS_PANEL_OUTPUT_TYPES_H

#include "board/board.h"

/* Each data pair of a link carries this many bits in one cycle of the link's clock. */
#define BITS_PER_CLOCK 7
/* The DSI bridges take RGB888, whatever the depth of the panel is. */
#define DSI_BITS_PER_PIXEL 24

struct lvds_output;

/**
 * struct clock_rates - the clocks that an output makes when it is asked for a mode
 * @pixel_hz: The pixel clock, or 0 if the tree does not tell.
 * @bit_hz: The bit clock, or 0 if the transmitter derives it from the pixel clock.
 * @pll_hz: The PLL that both are divided from, or 0.
 * @depends_on_kernel: These are the newest kernel's rates, and older kernels make others.
 * @stretches: The driver changes the length of the line, so that the frame rate stays.
 * @side_effect: A clause that says how these rates disturb the rest of the board, or NULL.
 * @why: A clause that says where the clock comes from, or why that is not known.
 */
struct clock_rates {
	u32 pixel_hz;
	u32 bit_hz;
	u32 pll_hz;
	bool depends_on_kernel;
	bool stretches;
	const char *side_effect;
	const char *why;
};

/**
 * struct clock_ops - a model of a clock driver; only @predict is required
 * @read_tree: Returns what the other functions need to know about the tree, which they find in
 *	&lvds_output.clock_data. The search for a timing calls them hundreds of times.
 * @predict: Returns the clocks for a mode with the clock @mode_hz.
 * @round_rate: Returns the pixel clock nearest to @hz that @set_rate can set up, or 0 if this tree
 *	gives it no control over the clock.
 * @set_rate: Adds the edits for such a clock to the newest diagnostic.
 * @other_user: Returns another output that may run from the same PLL, or NULL. It answers for the
 *	tree as it is if @hz is 0, and else for the tree after @set_rate.
 * @separate_clocks: Adds to the newest diagnostic how to give the panel and @other different PLLs.
 */
struct clock_ops {
	const void *(*read_tree)(const struct lvds_output *output);
	struct clock_rates (*predict)(const struct lvds_output *output, u32 mode_hz);
	u32 (*round_rate)(const struct lvds_output *output, u32 hz);
	void (*set_rate)(struct diag_list *diags, const struct lvds_output *output, u32 hz);
	const struct dt_node *(*other_user)(const struct lvds_output *output, u32 hz);
	void (*separate_clocks)(struct diag_list *diags, const struct lvds_output *output,
				const struct dt_node *other);
};

/**
 * struct video_source_type - a kind of display controller or DSI host
 * @compatibles: Shell patterns for its compatible, separated by spaces.
 * @match: Tells apart two types that share a compatible. It may be NULL.
 * @limits: What it requires of a timing.
 * @clock_ops: Its clock, for a transmitter that makes none of its own. It may be NULL.
 * @unsupported_reason: Sentences that say why it can drive no LVDS panel, or NULL if it can.
 * @unsupported_advice: Sentences that say what to do instead.
 * @check: Adds the type's own diagnostics. It may be NULL.
 */
struct video_source_type {
	const char *compatibles;
	bool (*match)(const struct lvds_output *output);
	struct timing_limits limits;
	const struct clock_ops *clock_ops;
	const char *unsupported_reason;
	const char *unsupported_advice;
	void (*check)(struct diag_list *diags, const struct lvds_output *output);
};

/**
 * enum link_ports - how the links of a transmitter map to its ports
 * @PORT_EACH: Each link has a port of its own.
 * @PORT_EACH_EITHER: The same, and a panel with one link may use either port.
 * @PORT_SHARED: One port stands for both links, and a property switches the second link on.
 */
enum link_ports {
	PORT_EACH,
	PORT_EACH_EITHER,
	PORT_SHARED,
};

/**
 * enum mapping_source - what decides the order of the bits on a link
 * @MAPPING_FROM_PANEL: The transmitter's driver asks the panel's driver.
 * @MAPPING_FROM_SETTINGS: The properties of a struct mapping_settings override the panel.
 * @MAPPING_WIRED: The board's wiring fixes the mapping, and the number of links too.
 */
enum mapping_source {
	MAPPING_FROM_PANEL,
	MAPPING_FROM_SETTINGS,
	MAPPING_WIRED,
};

/**
 * struct mapping_settings - a vendor's properties for the mapping, in a transmitter's node
 * @mapping: The property that names the mapping.
 * @width: The property that gives the number of bits in a pixel.
 * @vesa_24: The value of @mapping for VESA with 24 bits.
 * @jeida_24: Its value for JEIDA with 24 bits.
 * @jeida_18: Its value for 18 bits.
 */
struct mapping_settings {
	const char *mapping;
	const char *width;
	const char *vesa_24;
	const char *jeida_24;
	const char *jeida_18;
};

/**
 * enum input_port - where a transmitter's node is connected to its video source
 * @INPUT_PORT_0: At port 0.
 * @INPUT_ANY_PORT: At any port whose number is below that of the output port.
 * @INPUT_PREPARED: At port 0, which prepare_links() connects if the board's tree has not.
 * @INPUT_NONE: Nowhere, because the transmitter is part of its display controller.
 */
enum input_port {
	INPUT_PORT_0,
	INPUT_ANY_PORT,
	INPUT_PREPARED,
	INPUT_NONE,
};

/**
 * enum lanes_source - where the probe of a DSI bridge must find data-lanes
 * @LANES_FIXED: It does not read the property.
 * @LANES_IN_OWN_ENDPOINT: In the bridge's input endpoint.
 * @LANES_IN_EITHER_ENDPOINT: There, or in the DSI host's endpoint.
 */
enum lanes_source {
	LANES_FIXED,
	LANES_IN_OWN_ENDPOINT,
	LANES_IN_EITHER_ENDPOINT,
};

/**
 * struct required_property - a property without which a transmitter does not come up
 * @name: The property.
 * @values: The strings of which it must hold at least one, separated by spaces, or NULL.
 */
struct required_property {
	const char *name;
	const char *values;
};

#define MAX_REQUIRED_PROPERTIES 3

/**
 * struct transmitter_start - what a transmitter's driver does after VCC is on and before the video
 * @enable_gpio: The property of a GPIO that it asserts, or NULL.
 * @reset_gpio: The property of a GPIO that it deasserts, or NULL.
 * @supplies: Shell patterns for the properties of the supplies that it enables, or NULL.
 */
struct transmitter_start {
	const char *enable_gpio;
	const char *reset_gpio;
	const char *supplies;
};

/**
 * struct transmitter_type - a kind of LVDS transmitter; each pointer after @compatibles may be NULL
 * @name: Its name in messages.
 * @compatibles: Shell patterns for its compatible, separated by spaces.
 * @match: Tells apart two types that share a compatible.
 * @max_links: The number of its links, or 0 if the tool recognises it but does not know its rules.
 * @link_ports: How its links map to its ports.
 * @ports: The number of the output port of each link.
 * @link_prefix: The SoC's manual names a link by this and its number, as in LVDS0.
 * @dual_flag: The property that switches the second link on.
 * @second_channel: Returns the node that has the second link's port, if that is not the channel.
 * @needs_odd_pixels_first: Its probe fails if the first link carries the even pixels.
 * @mapping: What decides the mapping.
 * @panel_property: A property of the channel that can name the panel, in place of a port.
 * @panel_compatible: A second compatible that the panel's node needs.
 * @first_endpoint_only: Only endpoint 0 of the output port is LVDS.
 * @input: Where it is connected to its video source.
 * @any_source: The kernel picks any of the display controllers that are connected to port 0.
 * @lanes: Where its probe must find data-lanes.
 * @vendor_lanes: The property in which vendors' trees give the number of DSI lanes.
 * @required: The properties that its probe needs.
 * @display_device: The compatible of the node that binds the display's parts into one DRM device.
 * @limits: What it requires of a timing.
 * @max_lane_hz: For a DSI bridge whose pixel clock is lane rate x lanes / 24, its top lane rate.
 * @clock_ops: Its clock. If this is NULL, the video source makes the clock.
 * @start: The pins and supplies that its driver switches between VCC and the video.
 * @start_delay_us: How long its driver itself sleeps at least, between VCC and the video.
 * @breaks_sequence: Sentences that say how its driver breaks the order of the power sequence.
 * @second_link_advice: Sentences that say what to do if a panel needs a second link.
 * @no_clock_advice: Returns sentences that say what to do if no clock suits the panel.
 * @unsupported_reason: Sentences that say why it can drive none of our panels, or NULL if it can.
 * @unsupported_advice: Sentences that say what to do instead.
 * @is_vendor_binding: Its node describes the display by itself, for a vendor's driver.
 * @parse: Corrects what the output has been given from the members above.
 * @conflicting_output: Returns an enabled output that cannot run at the same time, or NULL.
 * @check: Adds the type's own diagnostics.
 * @prepare_links: For an overlay, adds the edits that the links of the new panel need. Returns
 *	the channel that the panel is to be connected to.
 */
struct transmitter_type {
	const char *name;
	const char *compatibles;
	bool (*match)(const struct lvds_output *output);

	u32 max_links;
	enum link_ports link_ports;
	u32 ports[2];
	const char *link_prefix;
	const char *dual_flag;
	const struct dt_node *(*second_channel)(const struct lvds_output *output);
	bool needs_odd_pixels_first;
	enum mapping_source mapping;
	const char *panel_property;
	const char *panel_compatible;
	bool first_endpoint_only;

	enum input_port input;
	bool any_source;
	enum lanes_source lanes;
	const char *vendor_lanes;
	struct required_property required[MAX_REQUIRED_PROPERTIES];
	const char *display_device;

	struct timing_limits limits;
	u32 max_lane_hz;
	const struct clock_ops *clock_ops;

	struct transmitter_start start;
	u32 start_delay_us;
	const char *breaks_sequence;

	const char *second_link_advice;
	const char *(*no_clock_advice)(const struct lvds_output *output);
	const char *unsupported_reason;
	const char *unsupported_advice;
	bool is_vendor_binding;

	void (*parse)(struct lvds_output *output);
	const struct dt_node *(*conflicting_output)(const struct lvds_output *output);
	void (*check)(struct diag_list *diags, const struct lvds_output *output);
	const struct dt_node *(*prepare_links)(struct diag_list *diags,
					       const struct lvds_output *output);
};

#endif
