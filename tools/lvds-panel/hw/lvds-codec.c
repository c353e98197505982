// SPDX-License-Identifier: GPL-2.0-only
/* Transmitters on a parallel bus, whose mapping is a matter of copper. */

#include "hw.h"

#define REWIRE "no property cures that; wire the transmitter for VESA 24 bits"

/* Those of panel-simple.c that are not VESA 24. The board was wired for its old panel. */
static const char narrow_panels[] =
	"auo,b101aw03 auo,b116xw03 auo,g101evn010 chunghwa,claa070wp03xg "
	"chunghwa,claa101wa01a chunghwa,claa101wb01 dlc,dlc0700yzg-1 evervision,vgg644804 "
	"hannstar,hsd070pww1 hannstar,hsd100pxn1 innolux,g121i1-l01 innolux,g121x1-l03 "
	"innolux,n156bge-l21 koe,tx31d200vm0baa multi-inno,mi0700a2t-30 "
	"multi-inno,mi1010z1t-1cp11 nec,nl6448bc33-70c samsung,ltn101nt05 urt,umsh-8596md-11t "
	"urt,umsh-8596md-19t vivax,tpc9150-panel";
static const char jeida_panels[] =
	"auo,g133han01 boe,bp082wx1-100 boe,bp101wx1-100 microchip,ac69t88a sharp,lq101k1ly04 "
	"toshiba,lt089ac29000";

static u32 bus_width(const struct lvds_output *output)
{
	const struct dt_node *ends[] = { output->input,
					 dt_phandle(output->input, "remote-endpoint") };
	u32 width = 24;

	for (size_t i = 0; i < ARRAY_SIZE(ends); i++)
		width = min(width,
			    dt_u32(ends[i], "bus-width", 0, dt_u32(ends[i], "data-lines", 0, 24)));

	if (dt_string_matches(output->source, "interface-pix-fmt", "*666"))
		return 18;

	return dt_string_matches(output->source, "interface-pix-fmt", "*565") ? 16 : width;
}

void parallel_parse_wiring(struct lvds_output *output)
{
	const char *stated = dt_string(output_setting(output, "data-mapping") ?: output->panel,
				       "data-mapping");

	if (stated && glob_matches(stated, "jeida-*"))
		output->mapping = glob_matches(stated, "*-18") ? "jeida-18" : "jeida-24";
	else if (!stated && dt_is_compatible(output->panel, jeida_panels))
		output->mapping = "jeida-24";
	else if (!stated && dt_is_compatible(output->panel, narrow_panels))
		output->mapping = "jeida-18";

	/* These are strapped for one link or two, and have one port either way. */
	if (dt_is_compatible(output->transmitter, "ti,ds90c187 ti,ds90c387* thine,thc63lvd82*"))
		output->links = output->desc->links;
}

void parallel_check_wiring(struct diag_list *diags, const struct lvds_output *output)
{
	if (strcmp(output->mapping, monitor_lvds_mapping(output->desc)))
		diag_fatal(diags, output->channel, REWIRE ", and only then say so in data-mapping",
			   "the encoder is wired for %s (%s), going by %s, and the %s takes VESA 24 bits",
			   glob_matches(output->mapping, "*-18") ? "18 bits" : "JEIDA",
			   output->mapping,
			   dt_path(output_setting(output, "data-mapping") ?: output->panel),
			   output->desc->model);
	else if (bus_width(output) < 24)
		diag_fatal(diags, output->channel, REWIRE ", on all 24 lines of its source",
			   "the encoder gets %u bits from %s, and the %s takes 24",
			   bus_width(output), dt_path(output->source), output->desc->model);
	else if (output->replacing && !dt_has(output->panel, "data-mapping"))
		diag_note(diags, output->channel,
			  "the tree does not say how the encoder is wired; it must be for VESA 24 bits");
}

static void check_encoder(struct diag_list *diags, const struct lvds_output *output)
{
	parallel_check_wiring(diags, output);

	if (!gpio_use(output->transmitter, "powerdown-gpios").spec.provider &&
	    !regulator_is_switched(dt_phandle(output->transmitter, "power-supply")))
		diag_note(diags, output->transmitter,
			  "has neither powerdown-gpios nor a switched power-supply, so the video starts before VCC and outlasts it");
}

const struct transmitter_type parallel_encoder = {
	.name = "parallel encoder",
	.compatibles = "lvds-encoder thine,thc63lvdm83d",
	.max_links = 2,
	.ports = { 1, 2 },
	.mapping = MAPPING_WIRED,
	.parse = parallel_parse_wiring,
	.check = check_encoder,
};
