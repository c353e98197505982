// SPDX-License-Identifier: GPL-2.0-only
/* Read a GPIO, a PWM or a pad as people copy it from a schematic, a manual or a tree's source. */

#include <ctype.h>

#include "board.h"

#define MAX_MATCHES 8
#define MAX_CELLS 3

/**
 * struct gpio_match - a line that a name can mean
 * @gpio: Its controller.
 * @line: Its number, which the controller need not have.
 * @active_low: The name ends in a cell of flags, and that cell is GPIO_ACTIVE_LOW.
 */
struct gpio_match {
	const struct gpio_controller *gpio;
	u32 line;
	bool active_low;
};

struct gpio_matches {
	struct gpio_match list[MAX_MATCHES];
	int count;
};

/* Removes the last word of @text and returns true if that word is @word. */
static bool take_word(char *text, const char *word)
{
	size_t start;

	if (strlen(text) <= strlen(word))
		return false;

	start = strlen(text) - strlen(word);
	if (!strchr(": ", text[start - 1]) || strcasecmp(text + start, word))
		return false;

	while (start && strchr(": ", text[start - 1]))
		start--;
	text[start] = '\0';

	return true;
}

/* Removes the number at the end of @text and returns true if one of @separators precedes it. */
static bool take_number(char *text, const char *separators, u32 *number)
{
	char *start = text + strlen(text);
	unsigned long value;
	char *end;

	while (start > text && !strchr(separators, start[-1]))
		start--;
	if (start == text || !isdigit((unsigned char)*start))
		return false;

	value = strtoul(start, &end, glob_matches(start, "0x*") ? 16 : 10);
	if (*end)
		return false;

	while (start > text && strchr(separators, start[-1]))
		start--;
	*start = '\0';

	/* Every number from this one up is equally out of range. */
	*number = min_t(unsigned long, value, GPIO_MAX_LINES);

	return true;
}

/* Returns a copy of @text without the brackets and the semicolon of a property's value. */
static char *without_brackets(const char *text)
{
	char *name = arena_printf("%s", text + strspn(text, " <"));

	for (size_t end = strlen(name); end && strchr(" >;\r", name[end - 1]); end--)
		name[end - 1] = '\0';

	return name;
}

/*
 * Drops case, punctuation and leading zeros, so that GPIO1_IO01 equals gpio1-io1. Two numbers in a
 * row stay apart, so that GPIO1_1 differs from GPIO11.
 */
static const char *normalized(const char *name)
{
	char *plain = arena_alloc(strlen(name) + 1);
	char *end = plain;
	bool in_number = false;

	for (; *name; name++) {
		bool is_digit = isdigit((unsigned char)*name);

		if (*name == '0' && !in_number && isdigit((unsigned char)name[1]))
			continue;
		if (is_digit && !in_number && end > plain && isdigit((unsigned char)end[-1]))
			*end++ = '_';
		if (!strchr("-_. ", *name))
			*end++ = tolower((unsigned char)*name);
		in_number = is_digit;
	}

	return plain;
}

static bool is_alike(const char *name, const char *typed)
{
	return name && *name && !strcmp(normalized(name), normalized(typed));
}

/* A label or a path that is spelt exactly as typed wins over all names that are only alike. */
static bool is_called(const struct dt_node *node, const char *soc_name, const char *typed)
{
	const struct dt_node *exact = dt_find(node->tree, typed);

	if (exact)
		return node == exact;
	if (*typed == '&')
		typed++;

	return !strcasecmp(node->name, typed) || is_alike(dt_label(node), typed) ||
	       is_alike(soc_name, typed);
}

static bool has_usable_cells(const struct dt_node *node, const char *cells_name)
{
	u32 cells = dt_u32(node, cells_name, 0, 0);

	return cells >= 1 && cells <= MAX_CELLS;
}

/* The cells of a gpio-delay node hold delays, which an option cannot give. */
static bool can_be_named(const struct gpio_controller *gpio)
{
	return has_usable_cells(gpio->node, "#gpio-cells") && !gpio_is_delay(gpio->node);
}

static bool controller_is_called(const struct gpio_controller *gpio, const char *typed)
{
	const char *bank_name = gpio->type->bank_name ? gpio->type->bank_name(gpio) : NULL;

	return is_called(gpio->node, bank_name, typed);
}

static void add_match(struct gpio_matches *matches, struct gpio_match match)
{
	for (int i = 0; i < matches->count; i++)
		if (matches->list[i].gpio == match.gpio && matches->list[i].line == match.line)
			return;

	if (matches->count < MAX_MATCHES)
		matches->list[matches->count++] = match;
}

/* Matches an entry of gpio-line-names, or a name from the SoC's manual such as GPIO1_IO10. */
static void match_line_name(struct gpio_matches *matches, const struct gpio_controller *gpio,
			    const char *typed)
{
	for (u32 line = 0; line < GPIO_MAX_LINES; line++) {
		const char *board_name = dt_string_at(gpio->node, "gpio-line-names", line);
		const char *soc_name = gpio_soc_name(gpio, line);

		if (!board_name && !soc_name)
			break;
		if (is_alike(board_name, typed) || is_alike(soc_name, typed))
			add_match(matches, (struct gpio_match){ gpio, line });
	}
}

/* Removes the line from the end of @text. It is a number, a macro, or a bank and a pin. */
static bool take_line(char *text, const struct gpio_controller *gpio, u32 *line)
{
	const struct gpio_type *type = gpio->type;
	u32 bank;

	for (*line = 0; type->line_macro && *line < type->max_lines; ++*line)
		if (take_word(text, type->line_macro(*line)))
			return true;

	if (!take_number(text, ": ", line) && !take_number(text, "_.", line))
		return false;

	if (gpio_has_bank_cell(gpio->node) && *line < GPIO_BANK_SIZE &&
	    take_number(text, ": ", &bank))
		*line += GPIO_BANK_SIZE * bank;

	return true;
}

/* Matches a controller and a line, such as "gpio6:15" or "&pio 7 7". */
static void match_number(struct gpio_matches *matches, const struct gpio_controller *gpio,
			 const char *typed)
{
	struct gpio_match match = { .gpio = gpio };
	char *name = arena_printf("%s", typed);

	if (take_line(name, gpio, &match.line) && controller_is_called(gpio, name))
		add_match(matches, match);
}

static u32 count_words(const char *text)
{
	u32 count = 0;

	for (; *text; text += strspn(text, ": ")) {
		text += strcspn(text, ": ");
		count++;
	}

	return count;
}

/* Matches a whole specifier whose last cell has the flags as a number, such as "&gpio6 15 0". */
static void match_specifier(struct gpio_matches *matches, const struct gpio_controller *gpio,
			    const char *typed)
{
	u32 cells = dt_u32(gpio->node, "#gpio-cells", 0, 0);
	struct gpio_match match = { .gpio = gpio };
	char *name = arena_printf("%s", typed);
	u32 flags;

	if (cells < 2 || count_words(name) != 1 + cells)
		return;
	if (!take_number(name, ": ", &flags) || flags > INVERTED)
		return;

	match.active_low = flags == INVERTED;
	if (take_line(name, gpio, &match.line) && controller_is_called(gpio, name))
		add_match(matches, match);
}

static const char *path_and_label(const struct dt_node *node)
{
	const char *path = quote_terminal(dt_path(node));

	return dt_label(node) ? arena_printf("%s  %s", path, dt_label(node)) : path;
}

static bool fail_unknown_gpio(const struct board *board, const char *option, const char *text,
			      struct error *error)
{
	struct strbuf list = {};

	board_for_each_gpio_controller(board, gpio) {
		if (!can_be_named(gpio))
			continue;

		strbuf_printf(&list, "\n  %s", path_and_label(gpio->node));
		if (gpio_has_line(gpio, GPIO_MAX_LINES - 1) == LINE_MISSING)
			strbuf_printf(&list, "  %s", gpio_describe_lines(gpio));
	}

	error_set(error, "gpio-name", "%s is '%s', which is no GPIO of this tree", option, text);

	return error_advise(error,
			    "Give a name such as GPIO1_IO10, GPIO3_A5 or PH7, or CONTROLLER:LINE, or a specifier such as '<&gpio6 15 0>' with the flags 0 or 1. Add :low if a low level means on. The controllers are:%s",
			    strbuf_text(&list));
}

static bool fail_ambiguous_gpio(const struct board *board, const char *option, const char *text,
				const struct gpio_matches *matches, struct error *error)
{
	struct strbuf list = {};

	for (int i = 0; i < matches->count; i++) {
		const struct gpio_match *match = &matches->list[i];
		struct line_use use = gpio_line(match->gpio->node, match->line);

		strbuf_printf(&list, "\n  %s:%u  %s", quote_terminal(dt_path(match->gpio->node)),
			      match->line, quote_terminal(line_name(board, &use)));
	}

	error_set(error, "gpio-ambiguous", "%s is '%s', which names several lines", option, text);

	return error_advise(error, "Give one of these:%s", strbuf_text(&list));
}

static bool find_gpio(const struct board *board, const char *option, const char *text,
		      const char *name, struct gpio_match *found, struct error *error)
{
	struct gpio_matches matches = {};

	board_for_each_gpio_controller(board, gpio) {
		if (!can_be_named(gpio))
			continue;

		match_line_name(&matches, gpio, name);
		match_number(&matches, gpio, name);
		match_specifier(&matches, gpio, name);
	}

	if (!matches.count)
		return fail_unknown_gpio(board, option, text, error);
	if (matches.count > 1)
		return fail_ambiguous_gpio(board, option, text, &matches, error);

	*found = matches.list[0];
	if (gpio_has_line(found->gpio, found->line) != LINE_MISSING)
		return true;

	error_set(error, "gpio-range", "%s is '%s', but there is no such line", option, text);

	return error_advise(error, "%s has only %s.%s", diag_name(found->gpio->node),
			    gpio_describe_lines(found->gpio),
			    dt_has(found->gpio->node, "gpio-reserved-ranges") ?
				    " The lines in its gpio-reserved-ranges do not count." :
				    "");
}

bool gpio_parse_name(const struct board *board, const char *option, const char *text,
		     struct line_use *gpio, bool *active_low, struct error *error)
{
	char *name = without_brackets(text);
	struct gpio_match found = {};

	*active_low = take_word(name, "low") || take_word(name, "GPIO_ACTIVE_LOW");
	if (!*active_low && !take_word(name, "high"))
		take_word(name, "GPIO_ACTIVE_HIGH");

	if (!find_gpio(board, option, text, name, &found, error))
		return false;

	if (found.active_low)
		*active_low = true;

	*gpio = gpio_line(found.gpio->node, found.line);
	if (*active_low && gpio->spec.count > 1)
		gpio->spec.args[gpio->spec.count - 1] = INVERTED;

	return true;
}

static const struct dt_node *find_pwm(const struct board *board, const char *option,
				      const char *text, const char *name, struct error *error)
{
	const struct dt_node *found = NULL;
	struct strbuf list = {};
	int count = 0;

	dt_for_each_node(board->tree, node) {
		if (!has_usable_cells(node, "#pwm-cells"))
			continue;

		strbuf_printf(&list, "\n  %s", path_and_label(node));
		if (is_called(node, NULL, name)) {
			found = node;
			count++;
		}
	}
	if (count == 1)
		return found;

	error_set(error, "pwm-name", "%s is '%s', which names %s", option, text,
		  count ? "several PWM controllers" : "no PWM controller");
	error_advise(error,
		     "Give CONTROLLER or CONTROLLER:CHANNEL. Add :inverted if a low level means on. The controllers are:%s",
		     strbuf_text(&list));

	return NULL;
}

bool pwm_parse_name(const struct board *board, const char *option, const char *text,
		    struct line_use *pwm, struct error *error)
{
	char *name = without_brackets(text);
	bool inverted = take_word(name, "inverted") || take_word(name, "low");
	const struct dt_node *controller;
	const char *allowed;
	u32 channel = 0;

	take_number(name, ": ", &channel);
	controller = find_pwm(board, option, text, name, error);
	if (!controller)
		return false;

	*pwm = (struct line_use){ .property = "pwms", .spec.provider = controller };
	pwm->spec.count = dt_u32(controller, "#pwm-cells", 0, 0);
	pwm->spec.args[0] = channel;

	allowed = pwm_existence(board, pwm).allowed;
	if (channel && pwm->spec.count == 1)
		allowed = "channel 0";
	if (!allowed && channel >= GPIO_MAX_LINES)
		allowed = arena_printf("channels below %d", GPIO_MAX_LINES);
	if (allowed) {
		error_set(error, "pwm-range", "%s is '%s', but there is no such channel", option,
			  text);
		return error_advise(error, "%s has only %s.", diag_name(controller), allowed);
	}

	if (inverted && pwm->spec.count < MAX_CELLS) {
		error_set(error, "pwm-polarity", "%s is '%s', but that PWM cannot be inverted",
			  option, text);
		return error_advise(error,
				    "#pwm-cells of %s is %u, so it has no cell for the polarity. Use another PWM, or remove the inverting stage.",
				    diag_name(controller), pwm->spec.count);
	}

	if (inverted)
		pwm->spec.args[2] = INVERTED;

	return true;
}

/* Removes the mode from the end of @text. Manuals write it as ALT2, as MODE2 or as a number. */
static bool take_mode(char *text, u32 *mode)
{
	char *colon = strrchr(text, ':');
	char *number;

	if (!colon || !glob_matches(colon + 1, "alt[0-9]* mode[0-9]* [0-9]*"))
		return false;

	number = arena_printf("mode:%s", colon + strcspn(colon, "0123456789"));
	*colon = '\0';

	return take_number(number, ":", mode);
}

bool pad_parse_name(const struct board *board, const char *option, const char *text,
		    struct pad_function *pad, struct error *error)
{
	char *name = without_brackets(text);
	struct gpio_match found = {};
	const struct gpio_type *type;

	if (!take_mode(name, &pad->mode)) {
		error_set(error, "pad-name", "%s is '%s', which does not end in a mode", option,
			  text);
		return error_advise(error,
				    "Give the GPIO that shares the pad, and then the PWM's mode from the SoC's manual, as in GPIO1_IO11:ALT2.");
	}

	if (!find_gpio(board, option, text, name, &found, error))
		return false;

	type = found.gpio->type;
	if (!type->pin_controller || !type->pin_controller(found.gpio, found.line)) {
		error_set(error, "pad-unknown", "%s is '%s', but the tool cannot mux that pad",
			  option, text);
		return error_advise(error,
				    "Leave out %s, and give the PWM a pin group in the board's source.",
				    option);
	}

	if (pad->mode > type->max_mode) {
		error_set(error, "pad-mode", "%s is '%s', but there is no such mode", option, text);
		return error_advise(error, "Give a mode from 0 to %u.", type->max_mode);
	}

	if (type->gpio_mode && pad->mode == type->gpio_mode(found.gpio, found.line)) {
		error_set(error, "pad-mode", "%s is '%s', but that mode makes the pad a GPIO",
			  option, text);
		return error_advise(error,
				    "Give the mode that the SoC's manual lists for the PWM.");
	}

	pad->line = gpio_line(found.gpio->node, found.line);

	return true;
}
