// SPDX-License-Identifier: GPL-2.0-only
/* GPIOs and PWMs as people write them: from a schematic, a manual or a tree's source. */

#include <ctype.h>

#include "board.h"

#define GPIO_FORMS \
	"a name such as GPIO1_IO10, GPIO3_A5 or PH7, or CONTROLLER:LINE, and then :low if low means on"
#define PWM_FORMS "CONTROLLER or CONTROLLER:CHANNEL, and then :inverted if low means light"
#define MAX_CHOICES 8

struct choices {
	struct line_use list[MAX_CHOICES];
	int count;
};

static bool take_suffix(char *text, const char *suffix)
{
	size_t length = strlen(text), start = length - strlen(suffix);

	if (length <= strlen(suffix) || !strchr(": ", text[start - 1]) ||
	    strcasecmp(text + start, suffix))
		return false;

	while (start && strchr(": ", text[start - 1]))
		start--;
	text[start] = '\0';

	return true;
}

/* Takes the number off the end of @text, if one of @marks comes before it. */
static bool take_number(char *text, const char *marks, unsigned long *number)
{
	char *start = text + strlen(text), *end;

	while (start > text && !strchr(marks, start[-1]))
		start--;
	if (start == text || !isdigit((unsigned char)*start))
		return false;

	*number = strtoul(start, &end, glob_matches(start, "0x*") ? 16 : 10);
	if (*end)
		return false;

	while (start > text && strchr(marks, start[-1]))
		start--;
	*start = '\0';

	return true;
}

/* Without the brackets of a property's value */
static char *bare(const char *text)
{
	char *name = arena_printf("%s", text + strspn(text, " <"));

	for (size_t end = strlen(name); end && strchr(" >;\r", name[end - 1]); end--)
		name[end - 1] = '\0';

	return name;
}

/* GPIO1_IO01 is gpio1-io1, but GPIO1_1 is not GPIO11. */
static const char *normalized(const char *name)
{
	char *plain = arena_alloc(strlen(name) + 1), *end = plain;
	bool in_number = false;

	for (; *name; name++) {
		bool digit = isdigit((unsigned char)*name);

		if (*name == '0' && !in_number && isdigit((unsigned char)name[1]))
			continue;
		if (digit && !in_number && end > plain && isdigit((unsigned char)end[-1]))
			*end++ = '_';
		if (!strchr("-_. ", *name))
			*end++ = tolower((unsigned char)*name);
		in_number = digit;
	}

	return plain;
}

static bool is_alike(const char *name, const char *typed)
{
	return name && *name && !strcmp(normalized(name), normalized(typed));
}

static bool is_gpio_controller(const struct dt_node *node)
{
	return dt_u32(node, "#gpio-cells", 0, 0) - 1 < 3;
}

static const char *bank_name(const struct board *board, const struct dt_node *controller)
{
	const struct gpio_type *type = gpio_type_of(board, controller);

	return type->bank_name ? type->bank_name(controller) : NULL;
}

/* A label that is spelt so wins over a name that is only alike. */
static bool is_called(const struct dt_node *node, const char *soc_name, const char *typed)
{
	const struct dt_node *exact = dt_find(node->tree, typed);

	typed += *typed == '&';
	if (exact)
		return node == exact;

	return !strcasecmp(node->name, typed) || is_alike(dt_label(node), typed) ||
	       is_alike(soc_name, typed);
}

static void choose(struct choices *choices, const struct dt_node *controller, u32 line)
{
	struct line_use use = gpio_line(controller, line);

	for (int i = 0; i < choices->count; i++)
		if (line_is_same(&choices->list[i], &use))
			return;

	if (choices->count < MAX_CHOICES)
		choices->list[choices->count++] = use;
}

static void choose_by_line_name(const struct board *board, const struct dt_node *controller,
				const char *typed, struct choices *choices)
{
	for (u32 line = 0; line < GPIO_MAX_LINES; line++) {
		const char *given = dt_string_at(controller, "gpio-line-names", line);
		bool exists = line < gpio_count(board, controller);

		if (!given && !exists)
			break;
		if (is_alike(given, typed) ||
		    (exists && is_alike(gpio_soc_name(board, controller, line), typed)))
			choose(choices, controller, line);
	}
}

static void choose_by_number(const struct board *board, const struct dt_node *controller,
			     const char *option, const char *typed, struct choices *choices)
{
	u32 count = gpio_count(board, controller) ?: GPIO_MAX_LINES;
	char *name = arena_printf("%s", typed);
	unsigned long line, bank;

	if (!take_number(name, ": ", &line) && !take_number(name, "_.", &line))
		return;

	/* As in <&pio 7 7> */
	if (dt_u32(controller, "#gpio-cells", 0, 0) == 3 && line < 32 &&
	    take_number(name, ": ", &bank))
		line += 32 * min(bank, GPIO_MAX_LINES);

	if (!is_called(controller, bank_name(board, controller), name))
		return;
	if (line >= count)
		bad_input("%s names line %lu of %s; allowed: 0 to %u", option, line, name,
			  count - 1);

	choose(choices, controller, line);
}

static void __noreturn list_controllers(const struct board *board, const char *option,
					const char *text)
{
	print_error("%s is '%s', which is no line of this tree, or no GPIO controller; allowed: %s. The controllers are:",
		    option, text, GPIO_FORMS);
	dt_for_each_node(board->tree, node) {
		u32 count = is_gpio_controller(node) ? gpio_count(board, node) : 0;
		const char *first = count ? gpio_soc_name(board, node, 0) : NULL;

		if (is_gpio_controller(node))
			print_line(stderr, "  %s  %s%s", dt_path(node), dt_label(node) ?: "",
				   first ? arena_printf("  %s to %s", first,
							gpio_soc_name(board, node, count - 1)) :
					   "");
	}
	exit(STATUS_BAD_INPUT);
}

static void refuse_reserved(const struct board *board, const char *option,
			    const struct line_use *use)
{
	const struct dt_node *controller = use->spec.provider;
	const char *ranges = "gpio-reserved-ranges";

	for (int at = 0; at < dt_size(controller, ranges) / 4; at += 2)
		if (gpio_number(&use->spec) - dt_u32(controller, ranges, at, 0) <
		    dt_u32(controller, ranges, at + 1, 0))
			bad_input("%s names %s, which is in %s of %s; allowed: a line outside them",
				  option, line_name(board, use), ranges, dt_path(controller));
}

struct line_use gpio_by_name(const struct board *board, const char *option, const char *text,
			     bool *low)
{
	struct choices choices = {};
	struct line_use *use = choices.list;
	char *name = bare(text);

	*low = take_suffix(name, "low") || take_suffix(name, "GPIO_ACTIVE_LOW");
	if (!*low && !take_suffix(name, "high"))
		take_suffix(name, "GPIO_ACTIVE_HIGH");

	dt_for_each_node(board->tree, node) {
		if (!is_gpio_controller(node))
			continue;

		choose_by_line_name(board, node, name, &choices);
		choose_by_number(board, node, option, name, &choices);
	}

	if (!choices.count)
		list_controllers(board, option, text);

	if (choices.count > 1) {
		print_error("%s is '%s', which is ambiguous; give one of:", option, text);
		for (; use < choices.list + choices.count; use++)
			print_line(stderr, "  %s:%u  %s", dt_path(use->spec.provider),
				   gpio_number(&use->spec), line_name(board, use));
		exit(STATUS_BAD_INPUT);
	}

	refuse_reserved(board, option, use);
	if (use->spec.count > 1)
		use->spec.args[use->spec.count - 1] = *low;

	return *use;
}

static bool is_pwm_controller(const struct dt_node *node)
{
	return dt_u32(node, "#pwm-cells", 0, 0) - 1 < 3;
}

static const struct dt_node *find_pwm(const struct board *board, const char *option,
				      const char *text, const char *name)
{
	const struct dt_node *found = NULL;
	int count = 0;

	dt_for_each_node(board->tree, node) {
		if (is_pwm_controller(node) && is_called(node, NULL, name)) {
			found = node;
			count++;
		}
	}
	if (count == 1)
		return found;

	print_error("%s is '%s', which names %s; allowed: " PWM_FORMS ". The controllers are:",
		    option, text, count ? "several" : "no PWM controller");
	dt_for_each_node(board->tree, node)
		if (is_pwm_controller(node))
			print_line(stderr, "  %s  %s", dt_path(node), dt_label(node) ?: "");
	exit(STATUS_BAD_INPUT);
}

/* Leaves the period at 0. */
struct line_use pwm_by_name(const struct board *board, const char *option, const char *text)
{
	struct line_use use = { .property = "pwms" };
	char *name = bare(text);
	bool inverted = take_suffix(name, "inverted") || take_suffix(name, "low");
	unsigned long channel = 0, last;

	take_number(name, ": ", &channel);
	use.spec.provider = find_pwm(board, option, text, name);
	use.spec.count = dt_u32(use.spec.provider, "#pwm-cells", 0, 0);

	/* These have a node for each channel. */
	last = use.spec.count == 1 ||
			       dt_is_compatible(use.spec.provider,
						"fsl,imx27-pwm rockchip,*-pwm ti,am3352-ecap") ?
		       0 :
		       15;
	if (channel > last)
		bad_input("%s names channel %lu of %s; allowed: 0 to %lu", option, channel, name,
			  last);
	if (inverted && use.spec.count < 3)
		bad_input("%s is '%s', but #pwm-cells of %s is %u, so it cannot be inverted",
			  option, text, name, use.spec.count);

	use.spec.args[0] = channel;
	use.spec.args[2] = inverted;

	return use;
}
