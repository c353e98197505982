// SPDX-License-Identifier: GPL-2.0-only
/* Every check, by the id that --ignore and --json use. The man page explains each. */

#include "check.h"

/* A check has one of the functions. */
struct check {
	const char *id;
	/* For each node with a compatible */
	void (*node)(struct diag_list *diags, const struct dt_node *node);
	/* For each of our panels that is enabled */
	void (*panel)(struct diag_list *diags, const struct panel_check *panel);
	/* For such a panel's output; overlay and timing run these too. */
	void (*output)(struct diag_list *diags, const struct lvds_output *output);
	/* For each panel of the running board, until one returns false */
	bool (*running)(struct diag_list *diags, const struct panel_check *panel);
	/* Once, after the others */
	void (*tree)(struct diag_list *diags, const struct dt_tree *tree);
};

static const struct check checks[] = {
	{ "compatible-spelling", .node = check_spelling },
	{ "stale-overlay", .node = check_stale_overlay },
	{ "compatible-extra", .panel = check_compatibles },
	{ "data-mapping", .panel = check_mapping },
	{ "rotation", .panel = check_rotation },
	{ "panel-timing", .panel = check_timing },
	{ "unused-property", .panel = check_unused_properties },
	{ "default-brightness", .panel = check_default_level },
	{ "unused-node", .panel = check_unused_nodes },
	{ "power-supply", .panel = check_power_supply },
	{ "vcc-switch", .panel = check_vcc_switch },
	{ "vcc-start-delay", .panel = check_start_delay },
	{ "backlight", .panel = check_backlight },
	{ "backlight-supply", .panel = check_backlight_supply },
	{ "backlight-pwm", .panel = check_backlight_pwm },
	{ "backlight-levels", .panel = check_backlight_levels },
	{ "pins", .panel = check_pins },
	{ "ports", .panel = check_ports },
	{ "host-disabled", .panel = check_host_enabled },
	{ "host-unknown", .panel = check_host_known },
	{ "host-unusable", .output = output_check_usable },
	{ "host-port", .output = output_check_port },
	{ "host-input", .output = output_check_input },
	{ "host-probe", .output = output_check_probe },
	{ "host-rival", .output = output_check_rival },
	{ "host-mapping", .output = output_check_mapping },
	{ "host-links", .output = output_check_links },
	{ "link-order", .output = output_check_order },
	{ "host-setup", .output = output_check_setup },
	{ "video-source", .output = output_check_source },
	{ "host-sequence", .output = output_check_sequence },
	{ "clock", .panel = check_clock },
	{ "shared-pll", .panel = check_shared_pll },
	{ "running-module", .running = check_running_module },
	{ "running-probe", .running = check_running_probe },
	{ "running-host", .running = check_running_host },
	{ "running-mode", .running = check_running_mode },
	{ "running-light", .running = check_running_light },
	{ "backlight-unlinked", .tree = check_unlinked_backlights },
	{ "no-panel", .tree = check_has_panel },
};

/* Each diagnostic takes the id of the check that adds it. */
#define for_each_check(diags, each)             \
	for (const struct check *each = checks; \
	     each < checks + ARRAY_SIZE(checks) && ((diags)->id = each->id); each++)

static void require_id(const char *id)
{
	const char *nearest = checks[0].id;

	for (size_t i = 0; i < ARRAY_SIZE(checks); i++) {
		if (!strcmp(id, checks[i].id))
			return;
		if (edit_distance(id, checks[i].id) < edit_distance(id, nearest))
			nearest = checks[i].id;
	}

	bad_input("--ignore is '%s', which is no check's id; the nearest is '%s', and the man page lists all",
		  id, nearest);
}

void check_require_ids(const char *const *ids)
{
	while (*ids)
		require_id(*ids++);
}

/* Of a transmitter that cannot work, that is all there is to say. */
static void run_output_check(struct diag_list *diags, const struct check *check,
			     const struct lvds_output *output)
{
	if (check->output && (!output->type->cannot || check->output == output_check_usable))
		check->output(diags, output);
}

void check_node(struct diag_list *diags, const struct dt_node *node)
{
	for_each_check(diags, check)
		if (check->node)
			check->node(diags, node);
}

void check_panel(struct diag_list *diags, const struct panel_check *panel)
{
	for_each_check(diags, check)
		if (check->panel)
			check->panel(diags, panel);
		else if (panel->output)
			run_output_check(diags, check, panel->output);
}

void check_output(struct diag_list *diags, const struct lvds_output *output)
{
	for_each_check(diags, check)
		run_output_check(diags, check, output);
}

void check_running(struct diag_list *diags, const struct panel_check *panel)
{
	for_each_check(diags, check)
		if (check->running && !check->running(diags, panel))
			return;
}

void check_tree(struct diag_list *diags, const struct dt_tree *tree)
{
	for_each_check(diags, check)
		if (check->tree)
			check->tree(diags, tree);
}
