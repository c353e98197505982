// SPDX-License-Identifier: GPL-2.0-only
/* Check that the drivers of a transmitter and its video source support the panel. */

#include "diag/registry.h"
#include "output.h"

void output_report_unsupported(struct diag_list *diags, const struct lvds_output *output)
{
	const struct transmitter_type *type = output->type;

	if (type->is_vendor_binding)
		diag_refuse(diags, "host-unusable", output->transmitter,
			    "this %s follows a vendor's binding", type->name);
	else
		diag_refuse(diags, "host-unusable", output->transmitter,
			    "the %s cannot drive the panel", type->name);
	diag_explain(diags, "%s", type->unsupported_reason);
	diag_advise(diags, "%s", type->unsupported_advice);
}

static void check_usable(struct diag_list *diags, const struct lvds_output *output)
{
	const char *second = output->type->panel_compatible;

	if (output->type->unsupported_reason) {
		output_report_unsupported(diags, output);
		return;
	}

	if (!second || !output->panel || dt_is_compatible(output->panel, second))
		return;

	diag_error(diags, output->panel, "compatible lacks \"%s\"", second);
	diag_explain(diags, "Without it, the %s sends parallel RGB and not LVDS.",
		     output->type->name);
	diag_advise(diags,
		    "If the board has LVDS on these pads, remove width-mm from the node and write:");
	diag_example(diags, "compatible = \"%s\", \"%s\";", output->id->compatible, second);
}

REGISTER_CHECK(STAGE_OUTPUT_SUPPORT, "host-unusable", output, check_usable);

static void check_setup(struct diag_list *diags, const struct lvds_output *output)
{
	if (output->type->check)
		output->type->check(diags, output);
}

REGISTER_CHECK(STAGE_OUTPUT, "host-setup", output, check_setup);

static void check_source(struct diag_list *diags, const struct lvds_output *output)
{
	const struct video_source_type *type = output->source_type;

	if (!type)
		return;

	if (type->unsupported_reason) {
		diag_error(diags, output->source, "this video source cannot drive the panel");
		diag_explain(diags, "%s", type->unsupported_reason);
		diag_advise(diags, "%s", type->unsupported_advice);
	} else if (!output_can_work(output)) {
		diag_error(diags, output->source,
			   "this video source cannot send the panel's width");
		diag_explain(diags, "It sends only multiples of %u pixels, and the %s has %u.",
			     output->limits.width_step, output->desc->model, output->desc->width);
		diag_advise(diags, "Use another output, or a panel of such a width.");
	} else if (type->check) {
		type->check(diags, output);
	}
}

REGISTER_CHECK(STAGE_OUTPUT, "video-source", output, check_source);

/* These are notes, because no change to the tree helps. */
static void check_sequence(struct diag_list *diags, const struct lvds_output *output)
{
	u32 limit_us = output->desc->sequence.vcc_to_video.max_us;
	const struct transmitter_type *type = output->type;

	if (type->breaks_sequence) {
		diag_note(diags, output->transmitter, "the transmitter breaks the power sequence");
		diag_explain(diags, "%s No change to the tree can fix that.",
			     type->breaks_sequence);
	}

	if (limit_us && monitor_lvds_power_up_us(output->desc) + type->start_delay_us > limit_us) {
		diag_note(diags, output->transmitter, "the transmitter starts too long after VCC");
		diag_explain(diags,
			     "The driver of the %s sleeps at least %u ms between VCC and the video, and the %s allows %u ms in all. No change to the tree can fix that.",
			     type->name, type->start_delay_us / 1000, output->desc->model,
			     limit_us / 1000);
	}
}

REGISTER_CHECK(STAGE_OUTPUT, "host-sequence", output, check_sequence);
