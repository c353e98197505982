// SPDX-License-Identifier: GPL-2.0-only
/* Findings about a GPIO or a PWM that two nodes take. */

#include "check.h"

struct uses {
	struct line_use list[32];
	unsigned int count;
};

static void add(struct uses *uses, struct line_use use)
{
	if (use.spec.provider && uses->count < ARRAY_SIZE(uses->list))
		uses->list[uses->count++] = use;
}

static void add_regulators(struct uses *uses, const struct dt_node *node, const char *property)
{
	struct regulator_chain chain = regulator_chain(dt_phandle(node, property));

	for (const struct dt_node **regulator = chain.regulator; *regulator; regulator++)
		add(uses, regulator_gpio(*regulator));
}

static bool is_same(const struct line_use *a, const struct line_use *b)
{
	return a->node == b->node && !strcmp(a->property, b->property);
}

static bool is_among(const struct line_use *use, const struct line_use *list, unsigned int count)
{
	while (count--)
		if (is_same(use, &list[count]))
			return true;

	return false;
}

static void report(struct diag_list *diags, const struct line_use *ours,
		   const struct line_use *other)
{
	diag_fixable(diags, ours->node, "%s: %s is also taken by %s of %s", ours->property,
		     line_name(ours), other->property, dt_path(other->node));
	if (dt_is_compatible(ours->node, "regulator-*") &&
	    dt_is_compatible(other->node, "regulator-*"))
		diag_advise(diags,
			    "give VCC a pin of its own, as that regulator switches this one too");
	else
		diag_advise(diags,
			    "leave it to the one that it is wired to, as the second to ask fails its probe, or shares the pin");
}

void check_pins(struct diag_list *diags, const struct panel_check *panel)
{
	const struct dt_node *node = panel->node, *backlight = dt_phandle(node, "backlight");
	struct uses uses = {};

	add(&uses, gpio_use(node, "enable-gpios"));
	add(&uses, gpio_use(node, "backlight-enable-gpios"));
	add(&uses, pwm_use(node));
	add_regulators(&uses, node, "power-supply");
	add_regulators(&uses, node, "backlight-supply");

	if (backlight && !dt_disabled_by(backlight)) {
		add(&uses, gpio_use(backlight, "enable-gpios"));
		add(&uses, gpio_use(backlight, "gpios"));
		add(&uses, pwm_use(backlight));
		add_regulators(&uses, backlight, "power-supply");
	}

	if (panel->output && !dt_disabled_by(panel->output->transmitter)) {
		add(&uses, gpio_use(panel->output->transmitter, "enable-gpios"));
		add(&uses, gpio_use(panel->output->transmitter, "powerdown-gpios"));
	}

	for (unsigned int i = 0; i < uses.count; i++) {
		const struct line_use *ours = &uses.list[i];
		struct line_use other = {};

		if (is_among(ours, uses.list, i))
			continue;

		while (line_next_conflict(ours, node, &other))
			if (!is_among(&other, uses.list, i))
				report(diags, ours, &other);
	}
}
