// SPDX-License-Identifier: GPL-2.0-only
/* Findings about a GPIO, a PWM or a pad that two nodes take. */

#include "check.h"

struct uses {
	struct line_use list[48];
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
	return a->node == b->node && !strcmp(a->property, b->property) && line_is_same(a, b);
}

static bool is_among(const struct line_use *use, const struct line_use *list, unsigned int count)
{
	while (count--)
		if (is_same(use, &list[count]))
			return true;

	return false;
}

static void report(struct diag_list *diags, const struct board *board, const struct line_use *ours,
		   const struct line_use *other)
{
	diag_fixable(diags, ours->node, "%s: %s is also taken by %s of %s%s", ours->property,
		     line_name(board, ours), other->property, dt_path(other->node),
		     other->group ?
			     arena_printf(", whose group %s muxes the pad", other->group->name) :
			     "");
	if (other->group)
		diag_advise(diags, "use a pin that is free, or take the pad out of that group");
	else if (dt_is_compatible(ours->node, "regulator-*") &&
		 dt_is_compatible(other->node, "regulator-*"))
		diag_advise(diags,
			    "give VCC a pin of its own, as that regulator switches this one too");
	else
		diag_advise(diags,
			    "leave it to the one that it is wired to, as the second to ask fails its probe, or shares the pin");
}

static void add_pwm(struct uses *uses, const struct board *board, const struct dt_node *node)
{
	struct line_use pwm = pwm_use(node);
	const struct dt_node *controller = pwm.spec.provider;

	add(uses, pwm);
	for (const struct line_use *pad =
		     pads_of_state(board, controller, pad_default_state(controller));
	     pad->node; pad++)
		add(uses, *pad);
}

/* Boards put a panel's pads into the group of any of its parts, or of the pin controller. */
static bool is_part(const struct panel_check *panel, const struct uses *uses,
		    const struct line_use *other)
{
	for (unsigned int i = 0; i < uses->count; i++)
		if (other->node == uses->list[i].node || other->node == uses->list[i].spec.provider)
			return true;

	return other->node == panel->node || dt_is_within(other->group, other->node) ||
	       (panel->output && dt_is_within(other->node, panel->output->transmitter));
}

static void check_line(struct diag_list *diags, const struct panel_check *panel,
		       const struct uses *uses, unsigned int index)
{
	const struct line_use *ours = &uses->list[index];
	const struct board *board = panel->board;
	u32 count = line_is_pwm(ours) ? 0 : gpio_count(board, ours->spec.provider);
	struct line_use other = {};

	if (count && gpio_number(&ours->spec) >= count) {
		diag_fixable(diags, ours->node, "%s names line %u of %s, allowed 0 to %u",
			     ours->property, gpio_number(&ours->spec), dt_path(ours->spec.provider),
			     count - 1);
		diag_advise(diags, "name the line that it is wired to");
		return;
	}

	while (line_next_conflict(board, ours, panel->node, &other))
		if (!is_among(&other, uses->list, index) &&
		    !(ours->pad && is_among(&other, uses->list, uses->count)))
			report(diags, board, ours, &other);

	if (ours->pad || !gpio_type_of(board, ours->spec.provider)->pad_use)
		return;

	for (other = (struct line_use){}; line_next_user(board, ours, &other);)
		if (other.pad == PAD_AS_GPIO && !is_part(panel, uses, &other))
			diag_note(diags, ours->node,
				  "%s: %s is in a pin group of %s, so it may be wired to that device",
				  ours->property, line_name(board, ours), dt_path(other.node));
}

static void check_pins(struct diag_list *diags, const struct panel_check *panel)
{
	const struct dt_node *node = panel->node, *backlight = dt_phandle(node, "backlight");
	struct strbuf unchecked = {};
	struct uses uses = {};

	add(&uses, gpio_use(node, "enable-gpios"));
	add(&uses, gpio_use(node, "backlight-enable-gpios"));
	add_pwm(&uses, panel->board, node);
	add_regulators(&uses, node, "power-supply");
	add_regulators(&uses, node, "backlight-supply");

	if (backlight && !dt_disabled_by(backlight)) {
		add(&uses, gpio_use(backlight, "enable-gpios"));
		add(&uses, gpio_use(backlight, "gpios"));
		add_pwm(&uses, panel->board, backlight);
		add_regulators(&uses, backlight, "power-supply");
	}

	if (panel->output && !dt_disabled_by(panel->output->transmitter)) {
		add(&uses, gpio_use(panel->output->transmitter, "enable-gpios"));
		add(&uses, gpio_use(panel->output->transmitter, "powerdown-gpios"));
	}

	for (unsigned int i = 0; i < uses.count; i++) {
		const struct line_use *ours = &uses.list[i];

		if (is_among(ours, uses.list, i))
			continue;

		check_line(diags, panel, &uses, i);
		if (!line_is_pwm(ours) && !pad_is_known(panel->board, ours))
			strbuf_join(&unchecked, ", ", line_name(panel->board, ours));
	}

	if (unchecked.length)
		diag_note(diags, node,
			  "the pad was not checked for %s, as the tree does not tell which it is",
			  unchecked.text);
}

REGISTER_CHECK(STAGE_PINS, "pins", panel, check_pins);
