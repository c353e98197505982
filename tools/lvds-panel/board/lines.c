// SPDX-License-Identifier: GPL-2.0-only
/* Who takes a GPIO or a PWM. */

#include "board.h"

/* The kernel still takes the old spelling without the s. */
const char *gpio_property(const struct dt_node *node, const char *name)
{
	return dt_has(node, name) ? name : arena_printf("%.*s", (int)strlen(name) - 1, name);
}

static struct line_use first_use(const struct dt_node *node, const char *property,
				 const char *cells)
{
	struct line_use use = { node, property };

	dt_next_phandle(node, property, cells, &use.spec);

	return use;
}

struct line_use gpio_use(const struct dt_node *node, const char *name)
{
	return first_use(node, gpio_property(node, name), "#gpio-cells");
}

struct line_use pwm_use(const struct dt_node *node)
{
	return first_use(node, "pwms", "#pwm-cells");
}

/* A controller with one channel may leave out the channel's cell. */
int pwm_period_cell(const struct dt_phandle_args *pwm)
{
	return pwm->count > 1;
}

/* How many arguments say which line it is; the rest are settings. */
static u32 naming_cells(const struct line_use *use)
{
	u32 count = use->spec.count;

	if (!strcmp(use->property, "pwms"))
		return pwm_period_cell(&use->spec);

	return count - (count > 1);
}

bool line_is_same(const struct line_use *a, const struct line_use *b)
{
	return a->spec.provider == b->spec.provider &&
	       !strcmp(a->property, "pwms") == !strcmp(b->property, "pwms") &&
	       !memcmp(a->spec.args, b->spec.args, naming_cells(a) * sizeof(u32));
}

const char *line_name(const struct line_use *use)
{
	const struct dt_node *provider = use->spec.provider;
	struct strbuf cells = {};

	for (u32 i = 0; i < naming_cells(use); i++)
		strbuf_printf(&cells, " %u", use->spec.args[i]);

	return arena_printf("%s%s of %s", strcmp(use->property, "pwms") ? "GPIO" : "PWM",
			    strbuf_text(&cells), dt_label(provider) ?: dt_path(provider));
}

static bool is_hog_of(const struct dt_node *node, const struct line_use *use)
{
	u32 count = use->spec.count;

	if (node->parent != use->spec.provider || !dt_has(node, "gpio-hog") || !count)
		return false;

	for (int at = 0; at < dt_size(node, "gpios") / 4; at += count) {
		u32 i = 0;

		while (i < count && dt_u32(node, "gpios", at + i, 0) == use->spec.args[i])
			i++;
		if (i >= naming_cells(use))
			return true;
	}

	return false;
}

static const char *using_property(const struct dt_node *node, const struct line_use *use)
{
	bool pwm = !strcmp(use->property, "pwms");

	if (dt_has(node, "gpio-hog"))
		return !pwm && is_hog_of(node, use) ? "gpios" : NULL;

	dt_for_each_property(node, property) {
		const char *name = property.name;

		if (!strstr(name, pwm ? "pwms" : "gpio") ||
		    !glob_matches(name, pwm ? "pwms" : "gpio gpios *-gpio *-gpios") ||
		    glob_matches(name, "*nr-gpio*") ||
		    (node == use->node && !strcmp(name, use->property)))
			continue;

		dt_for_each_phandle(node, name, pwm ? "#pwm-cells" : "#gpio-cells", other)
			if (line_is_same(use, &(struct line_use){ node, name, other }))
				return name;
	}

	return NULL;
}

bool line_next_user(const struct line_use *use, struct line_use *other)
{
	const struct dt_node *root;

	if (!use->spec.provider)
		return false;

	root = use->spec.provider->tree->nodes;
	for (const struct dt_node *node = (other->node ?: root) + 1; node < root->after; node++) {
		const char *property = using_property(node, use);

		if (property && !dt_disabled_by(node) && !glob_matches(node->name, "__*__")) {
			*other = (struct line_use){ node, property, use->spec };
			return true;
		}
	}

	return false;
}
