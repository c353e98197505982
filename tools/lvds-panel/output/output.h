/* SPDX-License-Identifier: GPL-2.0-only */
/* An LVDS output: video source -> transmitter -> channel -> panel. Users read "host". */

#ifndef LVDS_PANEL_OUTPUT_H
#define LVDS_PANEL_OUTPUT_H

#include "board/board.h"

#define BITS_PER_CLOCK 7
#define DSI_BITS_PER_PIXEL 24

/* The old names, until the commands have moved to the new ones */
#define cannot unsupported_reason
#define instead unsupported_advice
#define tunes needs_clock_edits
#define output_rival output_conflict
#define PLAN_SPARE_OTHERS PLAN_AVOID_SHARED_PLL
#define PLAN_RATE_FIRST PLAN_PREFER_FRAME_RATE

struct lvds_output;

/* What an output makes of a mode's clock */
struct clock_rates {
	/* 0 if the tree does not tell */
	u32 pixel_hz;
	/* 0 if the transmitter derives it from the pixel clock */
	u32 bit_hz;
	/* The PLL that both are divided from, if any */
	u32 pll_hz;
	/* The line gets longer or shorter, and the frame rate stays. */
	bool stretches;
	/* What it does to the rest of the board, or NULL */
	const char *side_effect;
	/* Where the clock comes from, or why that is not known */
	const char *why;
};

struct clock_ops {
	struct clock_rates (*predict)(const struct lvds_output *output, u32 mode_hz);
	/* The nearest clock that set_rate() can set up; 0 if this tree gives it no hold */
	u32 (*round_rate)(const struct lvds_output *output, u32 hz);
	/* Adds the edits for such a clock to the newest diagnostic. */
	void (*set_rate)(struct diag_list *diags, const struct lvds_output *output, u32 hz);
	/* Another output that the PLL may feed, now if @hz is 0 or else once it is set; or NULL */
	const struct dt_node *(*other_user)(const struct lvds_output *output, u32 hz);
	/* Adds to the newest diagnostic how to part the panel's clock from that one's. */
	void (*separate_clocks)(struct diag_list *diags, const struct lvds_output *output,
			const struct dt_node *other);
};

/* A DSI host or a CRTC */
struct video_source_type {
	/* Space-separated shell patterns, as all compatibles here */
	const char *compatibles;
	/* Tells apart two types that share a compatible */
	bool (*match)(const struct lvds_output *output);
	struct timing_limits limits;
	/* For a transmitter that has none of its own */
	const struct clock_ops *clock_ops;
	/* Why no panel of ours can work, and what to do */
	const char *unsupported_reason, *unsupported_advice;
};

enum link_ports {
	PORT_EACH,
	/* The same, and a single link may use the second port. */
	PORT_EACH_EITHER,
	/* One port stands for both links, and dual_flag switches the second on. */
	PORT_SHARED,
};

enum mapping_source {
	MAPPING_FROM_PANEL,
	/* Properties such as fsl,data-mapping override the panel. */
	MAPPING_FROM_SETTINGS,
	/* The board's copper fixes the mapping, and the links too. */
	MAPPING_WIRED,
};

enum even_first {
	EVEN_FIRST_WORKS,
	EVEN_FIRST_FAILS_PROBE,
};

enum input_port {
	INPUT_PORT_0,
	/* Any port below the output's */
	INPUT_ANY_PORT,
	/* Port 0, which prepare_links() connects */
	INPUT_PREPARED,
	/* The transmitter is part of its display controller. */
	INPUT_NONE,
};

/* Where a DSI bridge's probe must find data-lanes */
enum lanes_source {
	LANES_FIXED,
	LANES_IN_OWN_ENDPOINT,
	LANES_IN_EITHER_ENDPOINT,
};

struct transmitter_type {
	const char *name;
	const char *compatibles;
	bool (*match)(const struct lvds_output *output);

	/* 0 for an LVDS host whose rules are not known */
	u32 max_links;
	enum link_ports link_ports;
	/* The output port of each link */
	u32 ports[2];
	const char *dual_flag;
	/* The SoC's manual names a link by this and its number, as in LVDS0. It may be NULL. */
	const char *link_prefix;
	/* The node that has the second port, if it is not the channel */
	const struct dt_node *(*second_channel)(const struct lvds_output *output);
	enum even_first even_first;
	enum mapping_source mapping;
	/* The channel's property that may name the panel, in place of a port */
	const char *panel_property;
	/* A second compatible that the panel needs */
	const char *panel_compatible;
	/* Only endpoint 0 of the output port is LVDS. */
	bool first_endpoint_only;

	enum input_port input;
	enum lanes_source lanes;
	/* What its probe needs: "property" or "property=string,or-string", space-separated */
	const char *requires;
	/* The node that binds the display's parts into one device, if there is one */
	const char *master;
	/* The kernel picks any of the display controllers that are connected to port 0. */
	bool any_source;
	/* How long its driver itself sleeps between VCC and the video */
	u32 start_delay_us;

	struct timing_limits limits;
	/* A DSI bridge whose pixel clock is lane rate x lanes / 24, and its fastest lane */
	u32 max_lane_hz;
	/* NULL where the rules are the source's */
	const struct clock_ops *clock_ops;

	/* What to do if a second link is needed and there is none, or if no clock suits */
	const char *second_link_advice, *no_clock_advice;
	/* Why no panel of ours can work, and what to do */
	const char *unsupported_reason, *unsupported_advice;
	/* How it breaks the power sequence */
	const char *breaks_sequence;

	/* Corrects what the output was given from the fields above. */
	void (*parse)(struct lvds_output *output);
	/* An enabled output that cannot run beside this one, or NULL */
	const struct dt_node *(*conflicting_output)(const struct lvds_output *output);
	/* Adds the type's own diagnostics. */
	void (*check)(struct diag_list *diags, const struct lvds_output *output);
	/* For an overlay: edits for as many links as the new panel has. Returns its channel. */
	const struct dt_node *(*prepare_links)(struct diag_list *diags,
					       const struct lvds_output *output);
};

/* What the tree says. It is constant once it has been parsed. */
struct lvds_output {
	const struct transmitter_type *type;
	/* The node with the compatible; the one with the ports, which may be its child */
	const struct dt_node *transmitter, *channel;
	/* The channel's end of the link to the panel; NULL without a graph */
	const struct dt_node *endpoint;
	/* The endpoint that feeds the channel, its device and that one's type; each may be NULL */
	const struct dt_node *input, *source;
	const struct video_source_type *source_type;
	/* The panel node that is there now; NULL if the channel is unused or has only timings */
	const struct dt_node *panel;
	/* The panel to be driven, and whether it is to replace that node */
	const struct of_device_id *id;
	const struct monitor_lvds_desc *desc;
	bool replacing;

	u32 links;
	u32 dsi_lanes;
	const char *mapping;
	/* The tighter of the transmitter's and the source's */
	struct timing_limits limits;
	const struct clock_ops *clock_ops;
};

/* Which hardware is known, which panel is to be driven, and whether it replaces another */
struct output_query {
	const struct hw_table *hw;
	const struct of_device_id *id;
	bool replacing;
};

/* A node that must be enabled for a picture */
struct output_need {
	const struct dt_node *user;
	const char *what;
	const struct dt_node *node;
};

/* A delay that the tree puts between VCC and the video: @property of @node, in microseconds */
struct output_delay {
	const struct dt_node *node;
	const char *property;
	u32 us;
};

/* The output for a new panel, or NULL; and its place among the tree's outputs, from 0 */
struct output_choice {
	const struct lvds_output *output;
	unsigned int rank;
};

/* parse.c */
/* The prefixes of data-mapping and data-width in a transmitter's node */
extern const char *const setting_vendors[];

const struct lvds_output *output_parse(const struct output_query *query,
				       const struct dt_node *channel,
				       const struct dt_node *endpoint, const struct dt_node *panel);
bool output_is_known(const struct lvds_output *output);
/* Whether its transmitter and its source can carry the panel at all */
bool output_can_work(const struct lvds_output *output);
/* The node with the port of a link, and the panel's endpoint at that port; or NULL */
const struct dt_node *output_link_channel(const struct lvds_output *output, u32 link);
const struct dt_node *output_link_end(const struct lvds_output *output, u32 link);
/* The node with this property, from the endpoint up to the transmitter; or NULL */
const struct dt_node *output_setting(const struct lvds_output *output, const char *property);

/* needs.c; a NULL user ends the list */
const struct output_need *output_needs(const struct lvds_output *output);
/* Returns further display controllers and their IOMMUs that can feed the output, and then NULL. */
const struct dt_node *const *output_optional_sources(const struct lvds_output *output);

/* links.c */
/* Returns the number of the output's channel, which is 0 for a transmitter with only one. */
u32 output_channel_number(const struct lvds_output *output);
/* Returns the name that the SoC's manual gives to a link of the output, or NULL. */
const char *output_link_name(const struct lvds_output *output, u32 link);

/* delays.c; an entry with no node ends the list */
const struct output_delay *output_start_delays(const struct board *board,
					       const struct lvds_output *output);

/* unused.c */
/* The output at a channel that has no panel, or at one of its ports; NULL if it is none */
const struct lvds_output *output_unused_at(const struct output_query *query,
					   const struct dt_node *node);
/* What it feeds already, or NULL */
const struct dt_node *output_consumer(const struct lvds_output *output);
/* The device at an enabled far end of the port, other than within @but; or NULL */
const struct dt_node *port_other_consumer(const struct dt_node *port, const struct dt_node *but);
const struct dt_node *output_conflict(const struct lvds_output *output);
void output_check_rival(struct diag_list *diags, const struct lvds_output *output);

/* path.c */
void output_check_input(struct diag_list *diags, const struct lvds_output *output);
void output_check_probe(struct diag_list *diags, const struct lvds_output *output);

/* find.c */
/* NULL if nothing is connected to @panel */
const struct lvds_output *output_of_panel(const struct output_query *query,
					  const struct dt_node *panel);
bool output_is_bare_channel(const struct dt_node *node);
/* Whether it has no panel, and no timings that stand in for one */
bool output_is_unused(const struct lvds_output *output);
/*
 * Chooses the output that @name names, or the likeliest one if @name is NULL. If there is none,
 * it either adds a refusal to @diags or, for a bad or missing @name, sets @error.
 */
struct output_choice output_choose(struct diag_list *diags, const struct output_query *query,
				   const struct dt_tree *tree, const char *name,
				   struct error *error);
/* Says why and returns NULL if the tree has no LVDS output. */
const struct lvds_output *output_pick(const struct output_query *query, const struct dt_tree *tree,
				      const char *name, unsigned int *rank);

/* rules.c */
void output_check_usable(struct diag_list *diags, const struct lvds_output *output);
void output_check_port(struct diag_list *diags, const struct lvds_output *output);
void output_check_mapping(struct diag_list *diags, const struct lvds_output *output);
void output_check_links(struct diag_list *diags, const struct lvds_output *output);
void output_check_order(struct diag_list *diags, const struct lvds_output *output);
void output_check_setup(struct diag_list *diags, const struct lvds_output *output);
void output_check_source(struct diag_list *diags, const struct lvds_output *output);
void output_check_sequence(struct diag_list *diags, const struct lvds_output *output);

/* clock.c */
struct prediction {
	struct clock_rates rates;
	/* What reaches the panel; the mode itself if the clock is not known */
	struct monitor_lvds_timing timing;
	/* Why there is no good picture, or NULL */
	const char *fault;
};

extern const struct clock_ops clock_follows_mode, clock_unknown;

bool clock_is_out_of_step(const struct clock_rates *rates, u32 links);
struct prediction output_predict(const struct lvds_output *output,
				 const struct monitor_lvds_timing *mode);

/* plan.c */
struct clock_plan {
	struct monitor_lvds_timing timing;
	/* The tree needs the edits of set_rate() for it. */
	bool needs_clock_edits;
};

enum plan_freedom {
	PLAN_TREE_AS_IS,
	/* Any frame rate in range is better than a clock that another output has a part in. */
	PLAN_AVOID_SHARED_PLL,
	PLAN_PREFER_FRAME_RATE,
};

bool plan_can_set_rate(const struct lvds_output *output, u32 hz);
const struct dt_node *plan_other_user(const struct lvds_output *output, u32 hz);
bool plan_clock(const struct lvds_output *output, u32 wanted_millihz, enum plan_freedom freedom,
		struct clock_plan *plan);
void plan_refuse(struct diag_list *diags, const struct lvds_output *output, const char *fault);
void plan_note_other_user(struct diag_list *diags, const struct lvds_output *output, u32 hz);
void plan_adopt(struct diag_list *diags, const struct lvds_output *output,
		const struct clock_plan *plan);

#endif
