// SPDX-License-Identifier: GPL-2.0-only
/* The LVDS encoders and display unit (DU) of the R-Car and RZ/G: rcar_lvds.c, rcar_du_crtc.c. */

#include "hw.h"

/* On the D3 and E3, the DU has its RGB output on port 0, and its two encoders on the next two. */
#define DU_RGB_PORT 0
#define DU_LVDS0_PORT 1
#define DU_LVDS1_PORT 2

#define OUTPUT_PORT 1
/* The PLL of an encoder needs one of these clocks. */
#define PLL_INPUTS "extal dclkin.0 dclkin.1"

static const struct dt_node *second_encoder(const struct lvds_output *output)
{
	return dt_phandle(output->transmitter, "renesas,companion");
}

static const struct dt_node *rgb_consumer(const struct lvds_output *output)
{
	return port_other_consumer(dt_port(output->source, DU_RGB_PORT), output->transmitter);
}

static const struct dt_node *other_encoder(const struct lvds_output *output)
{
	for (u32 id = DU_LVDS0_PORT; id <= DU_LVDS1_PORT; id++) {
		const struct dt_node *end = dt_remote_endpoint(dt_port(output->source, id));

		if (end && dt_device(end) != output->transmitter)
			return dt_device(end);
	}

	return NULL;
}

static bool other_encoder_is_busy(const struct lvds_output *output)
{
	const struct dt_node *other = other_encoder(output);

	if (output->desc->links > 1)
		return true;

	return other && !dt_disabled_by(other) &&
	       port_other_consumer(dt_port(other, OUTPUT_PORT), output->panel);
}

/*
 * The DU has two channels, and each gets its pixel clock from the PLL of one encoder. Beside the
 * panel, the RGB output therefore needs the other encoder for itself.
 */
static const struct dt_node *conflicting_rgb_output(const struct lvds_output *output)
{
	return other_encoder_is_busy(output) ? rgb_consumer(output) : NULL;
}

static void check_pll_for_rgb(struct diag_list *diags, const struct lvds_output *output)
{
	const struct dt_node *other = other_encoder(output);
	const struct dt_node *rgb = rgb_consumer(output);

	if (!rgb || !dt_disabled_by(other) || other_encoder_is_busy(output))
		return;

	diag_fixable(diags, other, "the RGB output needs the PLL of this encoder");
	diag_explain(diags,
		     "While the panel runs, %s gets its pixel clock from this encoder. The DU's driver uses the encoder even if it is disabled, and crashes.",
		     diag_name(rgb));

	if (node_reserved_by(other) || !dt_string_matches(other, "clock-names", PLL_INPUTS)) {
		diags->newest->severity = DIAG_FATAL;
		diag_advise(diags,
			    "Give this encoder the same clocks as the panel's and enable it, or else disable the RGB output.");
		return;
	}

	edit_set_string(diags, dt_disabled_by(other), "status", "okay");
}

const struct transmitter_type rcar_d3 = {
	.name = "R-Car D3/E3 LVDS",
	.compatibles = "renesas,r8a77990-lvds renesas,r8a77995-lvds renesas,r8a774c0-lvds",
	.max_links = 2,
	.ports = { OUTPUT_PORT, OUTPUT_PORT },
	.second_channel = second_encoder,
	.required = { { "clock-names", PLL_INPUTS } },
	.limits = { .max_link_hz = 148500000, .min_sync_and_back = 20, .min_vback = 3 },
	.clock_ops = &clock_follows_mode,
	.breaks_sequence = "Its driver stops the video only after VCC is off.",
	.conflicting_output = conflicting_rgb_output,
	.check = check_pll_for_rgb,
};

static struct clock_rates predict_divided(const struct lvds_output *output, u32 mode_hz)
{
	return (struct clock_rates){
		.why = "the display unit takes the nearest division of a clock that the tree does not give",
	};
}

static const struct clock_ops divided_clock_ops = { .predict = predict_divided };

const struct transmitter_type rcar_lvds = {
	.name = "R-Car LVDS",
	.compatibles = "renesas,r8a77*-lvds",
	.max_links = 1,
	.ports = { OUTPUT_PORT, OUTPUT_PORT },
	.required = { { "clocks" } },
	.limits = { .max_link_hz = 148500000, .min_sync_and_back = 20, .min_vback = 3 },
	.clock_ops = &divided_clock_ops,
};

static bool has_colour_module(const struct lvds_output *output)
{
	return dt_has(output->source, "renesas,cmms");
}

/* The colour management module (CMM) delays the pixels, so the DU needs a longer blanking. */
const struct video_source_type rcar_du_cmm = {
	.compatibles = "renesas,du-*",
	.match = has_colour_module,
	.limits = { .min_sync_and_back = 45 },
};
