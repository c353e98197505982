/* SPDX-License-Identifier: GPL-2.0-only */
/* The LVDS outputs of a tree. output-types.h defines the words that are used here. */

#ifndef LVDS_PANEL_OUTPUT_H
#define LVDS_PANEL_OUTPUT_H

#include "output-types.h"

/**
 * struct lvds_output - one LVDS output as the tree describes it; it is constant once parsed
 * @hw: The hardware that the tool knows.
 * @type: The type of the transmitter.
 * @transmitter: The node that has the transmitter's compatible.
 * @channel: The node that has its ports.
 * @endpoint: The channel's end of the link to the panel, or NULL if there is none.
 * @input: The endpoint of the video source that feeds the channel, or NULL.
 * @source: The video source, or NULL.
 * @source_type: The type of @source, or NULL if it has no rules of its own.
 * @panel: The panel node that is connected now, or NULL.
 * @id: The table entry of the panel that is to be driven.
 * @desc: The descriptor of that panel.
 * @replacing: An overlay is going to put that panel in the place of @panel.
 * @links: The number of links that the transmitter is set up for.
 * @dsi_lanes: For a DSI bridge, the number of its lanes.
 * @mapping: The mapping that the transmitter sends, as data-mapping names it.
 * @limits: What the transmitter and the video source together require of a timing.
 * @clock_ops: The model of the clock. It is never NULL.
 * @clock_data: What the model's read_tree() has returned.
 */
struct lvds_output {
	const struct hw_table *hw;
	const struct transmitter_type *type;
	const struct dt_node *transmitter;
	const struct dt_node *channel;
	const struct dt_node *endpoint;
	const struct dt_node *input;
	const struct dt_node *source;
	const struct video_source_type *source_type;
	const struct dt_node *panel;
	const struct of_device_id *id;
	const struct monitor_lvds_desc *desc;
	bool replacing;

	u32 links;
	u32 dsi_lanes;
	const char *mapping;
	struct timing_limits limits;
	const struct clock_ops *clock_ops;
	const void *clock_data;
};

/* What the caller brings to the search for an output. struct lvds_output has the same members. */
struct output_query {
	const struct hw_table *hw;
	const struct of_device_id *id;
	bool replacing;
};

/**
 * struct output_need - a node that must be enabled for a picture
 * @user: The node that needs it.
 * @what: What it is to @user, such as "its PHY".
 * @node: The node. It is NULL if the tree does not have it.
 */
struct output_need {
	const struct dt_node *user;
	const char *what;
	const struct dt_node *node;
};

/* A delay that the tree puts between VCC and the video: @property of @node, in microseconds. */
struct output_delay {
	const struct dt_node *node;
	const char *property;
	u32 us;
};

/**
 * struct output_choice - the output for a new panel
 * @output: The output, or NULL if there is none.
 * @rank: Its place among the equally likely outputs of the tree, counted from 0.
 */
struct output_choice {
	const struct lvds_output *output;
	unsigned int rank;
};

/* parse.c */
const struct lvds_output *output_parse(const struct output_query *query,
				       const struct dt_node *channel,
				       const struct dt_node *endpoint, const struct dt_node *panel);

/* output.c */
/* Returns whether the tool knows the rules of the transmitter. */
bool output_is_known(const struct lvds_output *output);
/* Returns whether the transmitter and the video source can carry the panel at all. */
bool output_can_work(const struct lvds_output *output);
/* Returns the nearest node with @property from the endpoint up to the transmitter, or NULL. */
const struct dt_node *output_setting(const struct lvds_output *output, const char *property);

/* links.c */
/* Returns the node that has the port of a link, or NULL. Links are counted from 0. */
const struct dt_node *output_link_channel(const struct lvds_output *output, u32 link);
/* Returns the panel's endpoint of a link, or NULL. */
const struct dt_node *output_link_end(const struct lvds_output *output, u32 link);
/* Returns the number of the output's channel, which is 0 for a transmitter with only one. */
u32 output_channel_number(const struct lvds_output *output);
/* Returns the name that the SoC's manual gives to a link, or NULL. */
const char *output_link_name(const struct lvds_output *output, u32 link);

/* mapping.c */
/* Returns the mapping that the properties of a struct mapping_settings select. */
const char *output_mapping_of_settings(const struct lvds_output *output);

/* needs.c */
/* An entry with no user ends the array. */
const struct output_need *output_needs(const struct lvds_output *output);
/* Returns further display controllers that can feed the output, their IOMMUs, and then NULL. */
const struct dt_node *const *output_optional_sources(const struct lvds_output *output);

/* delays.c */
/* An entry with no node ends the array. */
const struct output_delay *output_start_delays(const struct lvds_output *output);

/* unused.c */
/* Returns the output at a channel that has no panel, or at one of its ports, or else NULL. */
const struct lvds_output *output_unused_at(const struct output_query *query,
					   const struct dt_node *node);
/* Returns the device that such an output feeds, or NULL. */
const struct dt_node *output_consumer(const struct lvds_output *output);
/* Returns an enabled device that @port is connected to and that is not within @except, or NULL. */
const struct dt_node *port_other_consumer(const struct dt_node *port, const struct dt_node *except);
/* Returns an enabled device that cannot run at the same time as the output, or NULL. */
const struct dt_node *output_conflict(const struct lvds_output *output);
/* Advises, in the newest diagnostic, to disable @node before the overlay is made. */
void output_advise_disabling(struct diag_list *diags, const struct dt_node *node);

/* find.c */
/* Returns NULL if nothing is connected to @panel. */
const struct lvds_output *output_of_panel(const struct output_query *query,
					  const struct dt_node *panel);
/* Returns, for each node of the tree, the output that drives it as a panel, or NULL. */
const struct lvds_output **output_of_each_panel(const struct output_query *query,
						const struct dt_tree *tree);
/* Returns whether @node is a channel whose own display-timings stand in for a panel node. */
bool output_is_bare_channel(const struct dt_node *node);
/* Returns whether the output has neither a panel nor such timings. */
bool output_is_unused(const struct lvds_output *output);

/* choose.c */
/*
 * Chooses the output that @name names, or the likeliest one if @name is NULL. If there is none,
 * it either adds a refusal to @diags or, for a bad or missing @name, sets @error.
 */
struct output_choice output_choose(struct diag_list *diags, const struct output_query *query,
				   const struct dt_tree *tree, const char *name,
				   struct error *error);

/* support.c */
/* Adds the diagnostic for a transmitter that has an unsupported_reason. */
void output_report_unsupported(struct diag_list *diags, const struct lvds_output *output);

/**
 * struct prediction - what reaches the panel when an output is asked for a mode
 * @rates: The clocks.
 * @timing: The timing. It is the mode itself if the clock is not known.
 * @fault: Text that says why there is no good picture, or NULL.
 */
struct prediction {
	struct clock_rates rates;
	struct monitor_lvds_timing timing;
	const char *fault;
};

/* clock.c */
extern const struct clock_ops clock_follows_mode, clock_unknown;

/* Returns whether the bit clock is not the multiple of the pixel clock that LVDS needs. */
bool clock_is_out_of_step(const struct clock_rates *rates, u32 links);
struct prediction output_predict(const struct lvds_output *output,
				 const struct monitor_lvds_timing *mode);

/**
 * struct clock_plan - a timing that the panel accepts and that an output can make
 * @timing: The timing.
 * @needs_clock_edits: The output makes it only after the edits of &clock_ops.set_rate.
 */
struct clock_plan {
	struct monitor_lvds_timing timing;
	bool needs_clock_edits;
};

/**
 * enum plan_freedom - what plan_clock() may change, and what it prefers
 * @PLAN_TREE_AS_IS: It may not change the tree's clocks.
 * @PLAN_AVOID_SHARED_PLL: Any frame rate in range is better than a PLL that another output uses.
 * @PLAN_PREFER_FRAME_RATE: The frame rate comes first.
 */
enum plan_freedom {
	PLAN_TREE_AS_IS,
	PLAN_AVOID_SHARED_PLL,
	PLAN_PREFER_FRAME_RATE,
};

/* plan.c */
/* Returns whether edits to the tree can give the output this pixel clock. */
bool plan_can_set_rate(const struct lvds_output *output, u32 hz);
/* Calls &clock_ops.other_user if the output has one. */
const struct dt_node *plan_other_user(const struct lvds_output *output, u32 hz);
/* Finds the best plan for a frame rate. Returns false if there is none. */
bool plan_clock(const struct lvds_output *output, u32 wanted_millihz, enum plan_freedom freedom,
		struct clock_plan *plan);

/* plan-report.c */
/* Reports that there is no plan. @fault is what is wrong with the present mode, or NULL. */
void plan_refuse(struct diag_list *diags, const struct lvds_output *output, const char *fault);
/* Notes an output that may share the PLL. @hz is the clock that edits will set up, or 0. */
void plan_note_other_user(struct diag_list *diags, const struct lvds_output *output, u32 hz);
/* Adds the edits that @plan needs, and notes about it. */
void plan_adopt(struct diag_list *diags, const struct lvds_output *output,
		const struct clock_plan *plan);

#endif
