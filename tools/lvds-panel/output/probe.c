// SPDX-License-Identifier: GPL-2.0-only
/* Check that a transmitter's node has the properties that its driver's probe needs. */

#include "diag/registry.h"
#include "output.h"

static void check_lanes(struct diag_list *diags, const struct lvds_output *output)
{
	const struct dt_node *ours = dt_phandle(output->input, "remote-endpoint");
	const struct transmitter_type *type = output->type;
	bool source_has_lanes = dt_has(output->input, "data-lanes");
	struct dt_value *lanes;

	if (type->lanes == LANES_FIXED || !dt_is_within(ours, output->channel))
		return;
	if (dt_has(ours, "data-lanes"))
		return;
	if (source_has_lanes && type->lanes == LANES_IN_EITHER_ENDPOINT)
		return;

	diag_fixable(diags, ours, "data-lanes is missing");
	diag_explain(diags, "The %s fails its probe without it.", type->name);

	if (!source_has_lanes &&
	    !(type->vendor_lanes && dt_has(output->transmitter, type->vendor_lanes))) {
		diags->newest->severity = DIAG_FATAL;
		diag_advise(diags,
			    "List the DSI lanes that are wired, as in data-lanes = <1 2 3 4>.");
		return;
	}

	lanes = value_new();
	for (u32 lane = 1; lane <= output->dsi_lanes; lane++)
		value_add_u32(lanes, lane);
	edit_set(diags, ours, "data-lanes", lanes);
}

static void check_required(struct diag_list *diags, const struct lvds_output *output,
			   const struct required_property *required)
{
	const char *name = required->name;
	const struct dt_node *node = output_setting(output, name);

	/* The kernel still accepts "-gpio" for "-gpios". */
	if (!node && glob_matches(name, "*-gpios"))
		node = output_setting(output, gpio_property(output->transmitter, name));

	if (!node)
		diag_error(diags, output->channel, "%s is missing", name);
	else if (required->values && !dt_string_matches(node, name, required->values))
		diag_error(diags, node, "%s lacks \"%.*s\"", name,
			   (int)strcspn(required->values, " "), required->values);
	else
		return;

	diag_explain(diags, "The %s does not come up without it.", output->type->name);
	diag_advise(diags, "Add it as the binding of \"%s\" shows.",
		    dt_string(output->transmitter, "compatible"));
}

static void check_probe(struct diag_list *diags, const struct lvds_output *output)
{
	const struct required_property *required = output->type->required;

	check_lanes(diags, output);
	for (int i = 0; i < MAX_REQUIRED_PROPERTIES && required[i].name; i++)
		check_required(diags, output, &required[i]);
}

REGISTER_CHECK(STAGE_OUTPUT, "host-probe", output, check_probe);
