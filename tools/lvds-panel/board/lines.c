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

bool line_is_pwm(const struct line_use *use)
{
	return !strcmp(use->property, "pwms");
}

/* How many arguments say which line it is; the rest are settings. */
static u32 naming_cells(const struct line_use *use)
{
	u32 count = use->spec.count;

	if (line_is_pwm(use))
		return pwm_period_cell(&use->spec);

	return count - (count > 1);
}

bool line_is_same(const struct line_use *a, const struct line_use *b)
{
	return a->spec.provider == b->spec.provider && line_is_pwm(a) == line_is_pwm(b) &&
	       !memcmp(a->spec.args, b->spec.args, naming_cells(a) * sizeof(u32));
}

const char *line_name(const struct board *board, const struct line_use *use)
{
	const struct dt_node *provider = use->spec.provider;
	const char *name = line_is_pwm(use) ?
				   NULL :
				   gpio_soc_name(board, provider, gpio_number(&use->spec));
	struct strbuf cells = {};

	if (name)
		return name;

	for (u32 i = 0; i < naming_cells(use); i++)
		strbuf_printf(&cells, " %u", use->spec.args[i]);

	return arena_printf("%s%s of %s", line_is_pwm(use) ? "PWM" : "GPIO", strbuf_text(&cells),
			    dt_label(provider) ?: dt_path(provider));
}

/* For a list that has the controller's cells, but no phandles */
static bool lists_line(const struct dt_node *node, const char *property, u32 count,
		       const struct line_use *use)
{
	for (int at = 0; count && count < 8 && at < dt_size(node, property) / 4; at += count) {
		u32 i = 0;

		while (i < naming_cells(use) &&
		       dt_u32(node, property, at + i, 0) == use->spec.args[i])
			i++;
		if (i == naming_cells(use))
			return true;
	}

	return false;
}

static const struct dt_node *interrupt_parent(const struct dt_node *node)
{
	while (node && !dt_has(node, "interrupt-parent")) {
		node = node->parent;
		if (dt_has(node, "#interrupt-cells"))
			return node;
	}

	return dt_phandle(node, "interrupt-parent");
}

/* The name of the provider's #cells, if the property is a list that may name such a line */
static const char *cells_of(const char *property, const struct line_use *use)
{
	if (line_is_pwm(use))
		return strcmp(property, "pwms") ? NULL : "#pwm-cells";
	if (!strcmp(property, "interrupts-extended"))
		return "#interrupt-cells";

	/* Vendors' trees have names such as BT,reset_gpio and WIFI,host_wake_irq. */
	if ((strstr(property, "gpio") || strstr(property, "_irq")) &&
	    glob_matches(property, "gpio gpios *[-_,]gpio *[-_,]gpios gpio-* *_irq") &&
	    !glob_matches(property, "*nr-gpio* gpio-*ranges* gpio-map*"))
		return "#gpio-cells";

	return NULL;
}

static bool names_line(const struct dt_node *node, const char *property, const struct line_use *use)
{
	const struct dt_node *provider = use->spec.provider;
	const char *cells = cells_of(property, use);

	if (!line_is_pwm(use) && !strcmp(property, "interrupts"))
		return interrupt_parent(node) == provider &&
		       lists_line(node, property, dt_u32(provider, "#interrupt-cells", 0, 0), use);

	if (cells && dt_has(node, "gpio-hog"))
		return node->parent == provider && lists_line(node, property, use->spec.count, use);

	if (cells)
		dt_for_each_phandle(node, property, cells, other)
			if (line_is_same(use, &(struct line_use){ node, property, other }))
				return true;

	return false;
}

/* A pad that is only muxed as a GPIO says least, so any other use comes first. */
static struct line_use use_by(const struct board *board, const struct dt_node *node,
			      const struct line_use *use)
{
	struct line_use found = {};

	dt_for_each_property(node, property) {
		struct line_use pad = {};

		if (node == use->node && (use->pad || !strcmp(property.name, use->property)))
			continue;
		if (names_line(node, property.name, use))
			return (struct line_use){ node, property.name, use->spec };

		if (!line_is_pwm(use) && !strncmp(property.name, "pinctrl-", 8) &&
		    glob_matches(property.name, "pinctrl-[0-9]*"))
			pad = pad_use_in(board, use, node, property.name);
		if (pad.pad > found.pad)
			found = pad;
	}

	return found;
}

bool line_next_user(const struct board *board, const struct line_use *use, struct line_use *other)
{
	const struct dt_node *root = board->tree->nodes;

	if (!use->spec.provider)
		return false;

	for (const struct dt_node *node = (other->node ?: root) + 1; node < root->after; node++) {
		struct line_use found = use_by(board, node, use);

		if (found.node && board_enables(board, node) &&
		    !glob_matches(node->name, "__*__")) {
			*other = found;
			return true;
		}
	}

	return false;
}
