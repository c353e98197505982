// SPDX-License-Identifier: GPL-2.0-only
/* Encoders on a parallel bus, whose mapping the board's wiring decides: lvds-codec.c. */

#include "hw.h"

#define FULL_BUS_WIDTH 24

/*
 * A board was wired for its old panel. These are the LVDS panels of panel-simple.c that do not take
 * VESA with 24 bits.
 */
static const char *const jeida_18_panels[] = {
	"auo,b101aw03",
	"auo,b116xw03",
	"auo,g101evn010",
	"chunghwa,claa070wp03xg",
	"chunghwa,claa101wa01a",
	"chunghwa,claa101wb01",
	"dlc,dlc0700yzg-1",
	"evervision,vgg644804",
	"hannstar,hsd070pww1",
	"hannstar,hsd100pxn1",
	"innolux,g121i1-l01",
	"innolux,g121x1-l03",
	"innolux,n156bge-l21",
	"koe,tx31d200vm0baa",
	"multi-inno,mi0700a2t-30",
	"multi-inno,mi1010z1t-1cp11",
	"nec,nl6448bc33-70c",
	"samsung,ltn101nt05",
	"urt,umsh-8596md-11t",
	"urt,umsh-8596md-19t",
	"vivax,tpc9150-panel",
	NULL,
};

static const char *const jeida_24_panels[] = {
	"auo,g133han01",
	"boe,bp082wx1-100",
	"boe,bp101wx1-100",
	"microchip,ac69t88a",
	"sharp,lq101k1ly04",
	"toshiba,lt089ac29000",
	NULL,
};

static bool is_one_of(const struct dt_node *panel, const char *const *compatibles)
{
	for (; *compatibles; compatibles++)
		if (dt_is_compatible(panel, *compatibles))
			return true;

	return false;
}

static u32 endpoint_width(const struct dt_node *endpoint)
{
	return dt_u32(endpoint, "bus-width", 0, dt_u32(endpoint, "data-lines", 0, FULL_BUS_WIDTH));
}

static u32 bus_width(const struct lvds_output *output)
{
	if (dt_string_matches(output->source, "interface-pix-fmt", "*666"))
		return 18;
	if (dt_string_matches(output->source, "interface-pix-fmt", "*565"))
		return 16;

	return min(endpoint_width(output->input),
		   endpoint_width(dt_phandle(output->input, "remote-endpoint")));
}

/* Returns the node that tells how the encoder is wired, if any does. */
static const struct dt_node *wiring_source(const struct lvds_output *output)
{
	const struct dt_node *node = output_setting(output, "data-mapping");

	return node ? node : output->panel;
}

/* Returns NULL if the tree does not tell. */
static const char *wired_mapping(const struct lvds_output *output)
{
	const char *stated = dt_string(wiring_source(output), "data-mapping");

	if (stated && glob_matches(stated, "jeida-18 jeida-24 vesa-24"))
		return stated;
	if (is_one_of(output->panel, jeida_24_panels))
		return "jeida-24";
	if (is_one_of(output->panel, jeida_18_panels))
		return "jeida-18";

	return NULL;
}

void parallel_parse_wiring(struct lvds_output *output)
{
	if (wired_mapping(output))
		output->mapping = wired_mapping(output);

	/* These encoders are strapped for one link or two, and have one port either way. */
	if (dt_is_compatible(output->transmitter, "ti,ds90c187 ti,ds90c387* thine,thc63lvd82*"))
		output->links = output->desc->links;
}

/* The first three data pairs of JEIDA with 24 bits are the mapping with 18 bits. */
static bool carries(const char *wired, const char *wanted)
{
	return !strcmp(wired, wanted) ||
	       (!strcmp(wired, "jeida-24") && !strcmp(wanted, "jeida-18"));
}

static const char *describe_mapping(const char *mapping)
{
	if (!strcmp(mapping, "jeida-18"))
		return "18 bits (jeida-18)";
	if (!strcmp(mapping, "jeida-24"))
		return "JEIDA with 24 bits (jeida-24)";

	return "VESA with 24 bits (vesa-24)";
}

void parallel_check_wiring(struct diag_list *diags, const struct lvds_output *output)
{
	const char *wanted = monitor_lvds_mapping(output->desc);
	const char *model = output->desc->model;
	u32 bits = 3 * output->desc->bpc;

	if (!carries(output->mapping, wanted)) {
		diag_error(diags, output->channel, "the encoder is wired for another mapping");
		diag_explain(diags, "Going by %s, it is wired for %s. The %s takes %s.",
			     diag_name(wiring_source(output)), describe_mapping(output->mapping),
			     model, describe_mapping(wanted));
		diag_advise(diags,
			    "No property changes the wiring. Rewire the encoder for the panel, and only then say so in data-mapping.");
	} else if (bus_width(output) < bits) {
		diag_error(diags, output->channel, "the encoder gets too few bits");
		diag_explain(diags, "It gets %u bits from %s, and the %s takes %u.",
			     bus_width(output), diag_name(output->source), model, bits);
		diag_advise(diags,
			    "No property changes the wiring. Connect %u data lines of the video source to the encoder.",
			    bits);
	} else if (output->replacing && !wired_mapping(output)) {
		diag_note(diags, output->channel, "the encoder's wiring was not checked");
		diag_explain(diags, "The tree does not say how it is wired.");
		diag_advise(diags, "Make sure that it is wired for %s.", describe_mapping(wanted));
	}
}

static void check_encoder(struct diag_list *diags, const struct lvds_output *output)
{
	parallel_check_wiring(diags, output);

	if (gpio_use(output->transmitter, "powerdown-gpios").spec.provider ||
	    regulator_is_switched(dt_phandle(output->transmitter, "power-supply")))
		return;

	diag_note(diags, output->transmitter, "the encoder cannot be switched off");
	diag_explain(diags,
		     "It has neither powerdown-gpios nor a switched power-supply, so the video starts before VCC and stops after it.");
}

const struct transmitter_type parallel_encoder = {
	.name = "parallel encoder",
	.compatibles = "lvds-encoder thine,thc63lvdm83d",
	.max_links = 2,
	.ports = { 1, 2 },
	.mapping = MAPPING_WIRED,
	.start = { .reset_gpio = "powerdown-gpios", .supplies = "power-supply" },
	.parse = parallel_parse_wiring,
	.check = check_encoder,
};
