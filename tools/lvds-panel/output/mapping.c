// SPDX-License-Identifier: GPL-2.0-only
/* The properties in a transmitter's node that override the panel's mapping. */

#include "diag/registry.h"
#include "output.h"

#define for_each_settings(output, each)                                                           \
	for (const struct mapping_settings *each = (output)->hw->mapping_settings; each->mapping; \
	     each++)

const char *output_mapping_of_settings(const struct lvds_output *output)
{
	const char *mapping = "vesa-24";

	for_each_settings(output, settings) {
		if (dt_u32(output_setting(output, settings->width), settings->width, 0, 0) == 18)
			return "jeida-18";
		if (dt_string_matches(output_setting(output, settings->mapping), settings->mapping,
				      settings->jeida_24))
			mapping = "jeida-24";
	}

	return mapping;
}

static const char *vendor_word(const struct mapping_settings *settings, const char *mapping)
{
	if (!strcmp(mapping, "jeida-18"))
		return settings->jeida_18;
	if (!strcmp(mapping, "jeida-24"))
		return settings->jeida_24;

	return settings->vesa_24;
}

static void expect_string(struct diag_list *diags, const struct lvds_output *output,
			  const char *property, const char *wanted)
{
	const struct dt_node *node = output_setting(output, property);

	if (!node || !strcasecmp(dt_string(node, property), wanted))
		return;

	diag_fixable(diags, node, "%s does not suit the panel", property);
	diag_explain(diags, "It is \"%s\", but the %s takes \"%s\", so the colours will be wrong.",
		     dt_string(node, property), output->desc->model, wanted);
	edit_set_string(diags, node, property, wanted);
}

static void expect_width(struct diag_list *diags, const struct lvds_output *output,
			 const char *property)
{
	const struct dt_node *node = output_setting(output, property);
	u32 bits = 3 * output->desc->bpc;

	if (!node || dt_u32(node, property, 0, 0) == bits)
		return;

	diag_fixable(diags, node, "%s does not suit the panel", property);
	diag_explain(diags, "It is %u, but the %s takes %u bits, so the colours will be wrong.",
		     dt_u32(node, property, 0, 0), output->desc->model, bits);
	edit_set_u32(diags, node, property, bits);
}

static void check_mapping(struct diag_list *diags, const struct lvds_output *output)
{
	const char *mapping = monitor_lvds_mapping(output->desc);

	/* On an encoder, this property describes the wiring, so changing it would fix nothing. */
	if (output->type->mapping != MAPPING_WIRED)
		expect_string(diags, output, "data-mapping", mapping);

	for_each_settings(output, settings) {
		expect_string(diags, output, settings->mapping, vendor_word(settings, mapping));
		expect_width(diags, output, settings->width);
	}
}

REGISTER_CHECK(STAGE_OUTPUT, "host-mapping", output, check_mapping);
