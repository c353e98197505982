// SPDX-License-Identifier: GPL-2.0-only
/* What the user has named, looked up in the tree. */

#include "overlay.h"

static const struct dt_node *regulator_by_name(const struct dt_tree *tree, const char *name)
{
	const struct dt_node *found = dt_find(tree, name);
	int count = dt_has(found, "regulator-name") || dt_is_compatible(found, "regulator-*");

	dt_for_each_node(tree, node) {
		if (found != node && !dt_find(tree, name) && dt_has(node, "regulator-name") &&
		    (!strcasecmp(dt_string(node, "regulator-name"), name) ||
		     !strcmp(node->name, name))) {
			found = node;
			count++;
		}
	}
	if (count == 1)
		return found;

	print_error("--backlight-supply is '%s', which names %s; allowed: a regulator's label, path or regulator-name. The regulators are:",
		    name, count ? "several" : "no regulator");
	dt_for_each_node(tree, node)
		if (dt_has(node, "regulator-name"))
			print_line(stderr, "  %s  %s", dt_path(node),
				   dt_string(node, "regulator-name"));
	exit(STATUS_BAD_INPUT);
}

struct overlay_options overlay_read_options(const struct board *board, const struct arguments *args)
{
	struct overlay_options options = { .backlight_gpio.property = "gpio" };
	bool low = false;

	if (args->vcc_gpio)
		options.vcc = gpio_by_name(board, "--vcc-gpio", args->vcc_gpio, &options.vcc_low);
	if (args->backlight_gpio)
		options.backlight_gpio = gpio_by_name(board, "--backlight-gpio",
						      args->backlight_gpio, &low);
	if (low && options.backlight_gpio.spec.count < 2)
		bad_input("--backlight-gpio is '%s', but its controller has no cell for :low",
			  args->backlight_gpio);
	if (args->pwm)
		options.pwm = pwm_by_name(board, "--pwm", args->pwm);
	if (args->backlight_supply)
		options.backlight_supply = regulator_by_name(board->tree, args->backlight_supply);
	if (args->clock)
		options.clock_hz = parse_clock(args->clock);
	if (args->refresh)
		options.millihz = parse_thousandths("--refresh", args->refresh, "Hz");

	return options;
}
