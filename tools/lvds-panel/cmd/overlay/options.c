// SPDX-License-Identifier: GPL-2.0-only
/* Look up in the tree what the options name. */

#include "overlay.h"

static bool is_regulator(const struct dt_node *node)
{
	return dt_has(node, "regulator-name") || dt_is_compatible(node, "regulator-*");
}

static __noreturn void fail_regulator(const struct dt_tree *tree, const char *name,
				      const char *problem)
{
	struct strbuf advice = {};

	strbuf_printf(&advice, "Give a regulator's label, path or regulator-name. The tree has:");
	dt_for_each_node(tree, node)
		if (dt_has(node, "regulator-name"))
			strbuf_printf(&advice, "\n  %s  %s", diag_name(node),
				      quote_terminal(dt_string(node, "regulator-name")));

	fail("regulator-name", advice.text, "--backlight-supply is '%s', which names %s", name,
	     problem);
}

static const struct dt_node *find_regulator(const struct dt_tree *tree, const char *name)
{
	const struct dt_node *found = dt_find(tree, name);

	if (is_regulator(found))
		return found;
	if (found)
		fail_regulator(tree, name, "no regulator");

	dt_for_each_node(tree, node) {
		const char *regulator_name = dt_string(node, "regulator-name");

		if (!regulator_name)
			continue;
		if (strcasecmp(regulator_name, name) && strcmp(node->name, name))
			continue;

		if (found)
			fail_regulator(tree, name, "several regulators");
		found = node;
	}
	if (!found)
		fail_regulator(tree, name, "no regulator");

	return found;
}

static void read_gpios(struct overlay_request *request)
{
	const struct arguments *args = request->args;
	struct error error = {};
	bool low = false;

	if (args->vcc_gpio && !gpio_parse_name(request->board, "--vcc-gpio", args->vcc_gpio,
					       &request->vcc, &request->vcc_low, &error))
		exit_with_error(&error);

	if (args->backlight_gpio &&
	    !gpio_parse_name(request->board, "--backlight-gpio", args->backlight_gpio,
			     &request->backlight_gpio, &low, &error))
		exit_with_error(&error);

	if (low && request->backlight_gpio.spec.count < 2)
		fail("gpio-polarity", "Use a GPIO of another controller, or an active-high input.",
		     "--backlight-gpio is '%s', but its controller has no cell for :low",
		     args->backlight_gpio);
}

static void read_pwm(struct overlay_request *request)
{
	const struct arguments *args = request->args;
	struct error error = {};

	if (args->pwm && !pwm_parse_name(request->board, "--pwm", args->pwm, &request->pwm, &error))
		exit_with_error(&error);

	if (args->pwm_pad &&
	    !pad_parse_name(request->board, "--pwm-pad", args->pwm_pad, &request->pwm_pad, &error))
		exit_with_error(&error);
}

void overlay_read_options(struct overlay_request *request)
{
	const struct arguments *args = request->args;

	read_gpios(request);
	read_pwm(request);

	if (args->backlight_supply)
		request->backlight_supply = find_regulator(request->board->tree,
							   args->backlight_supply);
	if (args->clock)
		request->clock_hz = parse_clock(args->clock);
	if (args->refresh)
		request->millihz = parse_thousandths("--refresh", args->refresh, "Hz");
}
