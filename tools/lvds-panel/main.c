// SPDX-License-Identifier: GPL-2.0-only
/* The command line of lvds-panel. Both the parser and the help come from the tables here. */

#include <getopt.h>
#include <limits.h>
#include <stddef.h>

#include "cmd/cmd.h"

#define VERSION "0.2.0"

/* An unquoted name such as AU Optronics G185XW01 V0 arrives as several words. */
#define MAX_NAME_WORDS 8

/* getopt_long() returns this for a word that is not an option. */
#define GETOPT_WORD 1
/* It returns this plus the option_id for an option of the table. */
#define GETOPT_FIRST_ID 256

/* The column at which the help for an option starts */
#define HELP_MARGIN 28

/* The help lists a command's options in this order. */
enum option_id {
	OPT_VCC_GPIO,
	OPT_PWM,
	OPT_PWM_PAD,
	OPT_BACKLIGHT_GPIO,
	OPT_BACKLIGHT_SUPPLY,
	OPT_OUTPUT,
	OPT_DTSI,
	OPT_CLOCK,
	OPT_BOARD,
	OPT_REPLACE,
	OPT_REFRESH,
	OPT_IGNORE,
	OPT_JSON,
	OPT_SECONDS,
	OPT_DEVICE,
	OPT_CONNECTOR,
	NUM_OPTIONS,
};

/**
 * enum value_kind - How an option's value is read
 * @VALUE_NONE: The option is a flag.
 * @VALUE_PATH: The value names a file, and is taken exactly as it is.
 * @VALUE_TEXT: The value may have been pasted from a PDF, so plain_ascii() cleans it.
 * @VALUE_RATE: Like @VALUE_TEXT, and a unit may follow as the next word.
 */
enum value_kind {
	VALUE_NONE,
	VALUE_PATH,
	VALUE_TEXT,
	VALUE_RATE,
};

/**
 * struct option_info - An option, of whichever command
 * @name: Its name, without the dashes.
 * @kind: How its value is read.
 * @placeholder: What the help calls the value.
 * @member: The offset of its member in struct arguments.
 */
struct option_info {
	const char *name;
	enum value_kind kind;
	const char *placeholder;
	size_t member;
};

#define MEMBER(name) offsetof(struct arguments, name)

static const struct option_info options[NUM_OPTIONS] = {
	[OPT_BACKLIGHT_GPIO] = { "backlight-gpio", VALUE_TEXT, "PIN", MEMBER(backlight_gpio) },
	[OPT_BACKLIGHT_SUPPLY] = { "backlight-supply", VALUE_TEXT, "NODE",
				   MEMBER(backlight_supply) },
	[OPT_BOARD] = { "board", VALUE_PATH, "FILE.dtb", MEMBER(board) },
	[OPT_CLOCK] = { "clock", VALUE_RATE, "RATE", MEMBER(clock) },
	[OPT_CONNECTOR] = { "connector", VALUE_TEXT, "NAME", MEMBER(connector) },
	[OPT_DEVICE] = { "device", VALUE_PATH, "CARD", MEMBER(device) },
	[OPT_DTSI] = { "dtsi", VALUE_NONE, "", MEMBER(dtsi) },
	[OPT_IGNORE] = { "ignore", VALUE_TEXT, "ID", MEMBER(ignore) },
	[OPT_JSON] = { "json", VALUE_NONE, "", MEMBER(json) },
	[OPT_OUTPUT] = { "output", VALUE_PATH, "FILE.dtb", MEMBER(output) },
	[OPT_PWM] = { "pwm", VALUE_TEXT, "PWM[:CHANNEL]", MEMBER(pwm) },
	[OPT_PWM_PAD] = { "pwm-pad", VALUE_TEXT, "PIN:MODE", MEMBER(pwm_pad) },
	[OPT_REFRESH] = { "refresh", VALUE_RATE, "HZ", MEMBER(refresh) },
	[OPT_REPLACE] = { "replace", VALUE_TEXT, "NODE", MEMBER(replace) },
	[OPT_SECONDS] = { "seconds", VALUE_TEXT, "N", MEMBER(seconds) },
	[OPT_VCC_GPIO] = { "vcc-gpio", VALUE_TEXT, "PIN", MEMBER(vcc_gpio) },
};

/* These abbreviations worked in a release, and options that came later made them ambiguous. */
static const struct option old_abbreviations[] = {
	{ "b", required_argument, NULL, GETOPT_FIRST_ID + OPT_BOARD },
	{ "d", required_argument, NULL, GETOPT_FIRST_ID + OPT_DEVICE },
	{ "p", required_argument, NULL, GETOPT_FIRST_ID + OPT_PWM },
	{ "pw", required_argument, NULL, GETOPT_FIRST_ID + OPT_PWM },
	{ "r", required_argument, NULL, GETOPT_FIRST_ID + OPT_REFRESH },
	{ "re", required_argument, NULL, GETOPT_FIRST_ID + OPT_REFRESH },
};

/**
 * struct command - One command
 * @name: Its name.
 * @run: The function that carries it out.
 * @min_words: The least number of words after the name.
 * @max_words: The greatest number of words after the name.
 * @synopsis: What follows the name in the usage line.
 * @summary: One line that says what it does.
 * @details: Further lines for its own help, or NULL.
 * @option_help: What each option means for this command, or NULL if it does not take the option.
 */
struct command {
	const char *name;
	enum status (*run)(const struct arguments *args);
	int min_words;
	int max_words;
	const char *synopsis;
	const char *summary;
	const char *details;
	const char *option_help[NUM_OPTIONS];
};

static enum status cmd_help(const struct arguments *args);

#define HELP_IGNORE "Skip the check with this id, which a message shows in brackets. May be repeated."
#define HELP_REFRESH "Aim for this frame rate instead of 60 Hz, even if another output shares the PLL."
#define HELP_REPLACE "Choose the old panel or the unused output, if the tree has several."

/* clang-format off */
static const struct command commands[] = {
	{
		.name = "list",
		.run = cmd_list,
		.synopsis = "",
		.summary = "List the supported panels and their compatibles.",
	}, {
		.name = "show",
		.run = cmd_show,
		.min_words = 1,
		.max_words = MAX_NAME_WORDS,
		.synopsis = " PANEL",
		.summary = "Print a panel's timing, power sequence and backlight limits.",
		.details =
			"PANEL is a compatible, or the model that is printed on the panel's label.\n"
			"A figure that the datasheet does not state is marked as inferred or assumed.\n",
	}, {
		.name = "timing",
		.run = cmd_timing,
		.min_words = 1,
		.max_words = MAX_NAME_WORDS,
		.synopsis = " PANEL (--clock RATE | --board FILE.dtb) [OPTION]...",
		.summary = "Print a panel-timing node for a pixel clock, or for a board.",
		.details =
			"The node goes to standard output. The frame rate, and any other change that\n"
			"the board's tree needs, go to standard error.\n",
		.option_help = {
			[OPT_CLOCK] = "Use this pixel clock, such as 74.25MHz. It counts all LVDS links together.",
			[OPT_BOARD] = "Use the best pixel clock that this board can make.",
			[OPT_REPLACE] = HELP_REPLACE,
			[OPT_REFRESH] = HELP_REFRESH,
		},
	}, {
		.name = "check",
		.run = cmd_check,
		.max_words = 1,
		.synopsis = " [FILE.dtb | -] [OPTION]...",
		.summary = "Find the mistakes in a device tree, or why a screen is dark.",
		.details =
			"A finding is a mistake, and makes the exit status 1. A note is something that\n"
			"could not be checked, or that no change to the tree can fix.\n"
			"\n"
			"Without FILE, the running board is checked, and so are its drivers and its\n"
			"backlight. Run the command as root for that. A FILE of - is standard input.\n",
		.option_help = {
			[OPT_IGNORE] = HELP_IGNORE,
			[OPT_JSON] = "Print the report as one JSON document.",
		},
	}, {
		.name = "overlay",
		.run = cmd_overlay,
		.min_words = 1,
		.max_words = MAX_NAME_WORDS,
		.synopsis = " [FILE.dtb | -] PANEL [OPTION]...",
		.summary = "Write an overlay that connects PANEL to the board's LVDS output.",
		.details =
			"The overlay replaces any panel that is there. Its source goes to standard\n"
			"output, and the wiring that it expects goes to standard error. Nothing is\n"
			"written unless the resulting tree passes 'lvds-panel check'. Without FILE, the\n"
			"running board's tree is read.\n"
			"\n"
			"PIN is a name from the schematic, such as GPIO1_IO10, GPIO3_A5 or PH7, or is\n"
			"CONTROLLER:LINE. Add :low if a low level means on.\n",
		.option_help = {
			[OPT_VCC_GPIO] = "The pin that switches VCC, the supply of the panel's logic.",
			[OPT_PWM] = "The PWM that dims the backlight.",
			[OPT_PWM_PAD] = "The pad of that PWM on an i.MX, and its mux mode, such as GPIO1_IO11:ALT2.",
			[OPT_BACKLIGHT_GPIO] = "The pin that switches the backlight on.",
			[OPT_BACKLIGHT_SUPPLY] = "The regulator that powers the backlight.",
			[OPT_OUTPUT] = "Also write the board's tree, with the overlay applied, to this file.",
			[OPT_DTSI] = "Print a file to include in the board's .dts, instead of an overlay.",
			[OPT_REPLACE] = HELP_REPLACE,
			[OPT_REFRESH] = HELP_REFRESH,
			[OPT_CLOCK] = "Use this pixel clock, which you know that the board can make.",
			[OPT_IGNORE] = HELP_IGNORE,
		},
	}, {
		.name = "pattern",
		.run = cmd_pattern,
		.max_words = INT_MAX,
		.synopsis = " [ramps|stripes|border|all]... [OPTION]...",
		.summary = "Show test pictures that reveal wiring faults.",
		.details =
			"Each picture comes with a description of what to look for, and stays until you\n"
			"press Enter. Stop any compositor first.\n",
		.option_help = {
			[OPT_SECONDS] = "Show each picture for this long instead.",
			[OPT_DEVICE] = "Use this DRM device, such as /dev/dri/card1.",
			[OPT_CONNECTOR] = "Use this connector, such as LVDS-2.",
		},
	}, {
		.name = "help",
		.run = cmd_help,
		.max_words = 1,
		.synopsis = " [COMMAND]",
		.summary = "Explain a command and its options.",
	},
};

/* clang-format on */

/**
 * struct command_line - What the user has typed
 * @args: The values of the options.
 * @words: All words that are not options, and then NULL. The first is the command's name.
 * @word_count: The number of @words.
 * @ignore_count: The number of entries in @args.ignore.
 * @given: Whether each option was given.
 * @request: 'h' or 'V' if the user asks for help or for the version, and otherwise 0.
 */
struct command_line {
	struct arguments args;
	char **words;
	int word_count;
	int ignore_count;
	bool given[NUM_OPTIONS];
	int request;
};

#define for_each_command(each) \
	for (const struct command *each = commands; each < commands + ARRAY_SIZE(commands); each++)

static const struct command *find_command(const char *name)
{
	for_each_command(command)
		if (name && !strcmp(name, command->name))
			return command;

	return NULL;
}

static void print_usage(FILE *stream)
{
	fputs("lvds-panel helps to bring up a panel of the panel-monitor-lvds driver.\n\n", stream);
	fputs("usage:\n", stream);
	for_each_command(command)
		fprintf(stream, "  lvds-panel %s%s\n      %s\n", command->name, command->synopsis,
			command->summary);

	fputs("  lvds-panel --version\n\n", stream);
	fputs("Exit status:\n", stream);
	fputs("  0  Success.\n", stream);
	fputs("  1  The tree has a mistake, or no timing or overlay is possible.\n", stream);
	fputs("  2  The command line or an input could not be used.\n", stream);
}

static void print_command_help(const struct command *command)
{
	struct strbuf lines = {};

	printf("usage: lvds-panel %s%s\n\n%s\n", command->name, command->synopsis,
	       command->summary);
	if (command->details)
		printf("\n%s", command->details);

	for (int id = 0; id < NUM_OPTIONS; id++) {
		const char *label;

		if (!command->option_help[id])
			continue;

		label = arena_printf("  --%s %s", options[id].name, options[id].placeholder);
		strbuf_wrap(&lines, HELP_MARGIN, arena_printf("%-*s", HELP_MARGIN, label),
			    command->option_help[id]);
	}

	if (lines.length)
		printf("\n%s", lines.text);
}

/* Prints the help for the command @name, or the general help if there is no such command. */
static void print_help(const char *name)
{
	const struct command *command = find_command(name);

	if (command)
		print_command_help(command);
	else
		print_usage(stdout);
}

/* @command is NULL if the user has named none. */
static __noreturn __printf(2, 3) void bad_usage(const struct command *command, const char *format,
						...)
{
	struct error error = { .id = "usage" };
	va_list args;

	va_start(args, format);
	error.message = arena_vprintf(format, args);
	va_end(args);

	if (command)
		error_advise(&error,
			     "Use this form, which 'lvds-panel help %s' explains:\n  lvds-panel %s%s",
			     command->name, command->name, command->synopsis);

	report_error(&error);
	if (!command) {
		fputc('\n', stderr);
		print_usage(stderr);
	}

	exit(STATUS_BAD_INPUT);
}

static enum status cmd_help(const struct arguments *args)
{
	const char *name = args->words[0];

	if (name && !find_command(name))
		bad_usage(NULL, "unknown command '%s'", name);

	print_help(name);

	return STATUS_FINE;
}

/* An option may come before the command's name, so the table has the options of all commands. */
static const struct option *getopt_table(void)
{
	static struct option table[2 + NUM_OPTIONS + ARRAY_SIZE(old_abbreviations) + 1];
	struct option *next = table;

	*next++ = (struct option){ "help", no_argument, NULL, 'h' };
	*next++ = (struct option){ "version", no_argument, NULL, 'V' };

	for (int id = 0; id < NUM_OPTIONS; id++)
		*next++ = (struct option){
			.name = options[id].name,
			.has_arg = options[id].kind == VALUE_NONE ? no_argument : required_argument,
			.val = GETOPT_FIRST_ID + id,
		};

	memcpy(next, old_abbreviations, sizeof(old_abbreviations));

	return table;
}

/* Stores the value of the option that getopt_long() has just returned. */
static void store_option(struct command_line *line, enum option_id id, char **argv)
{
	const struct option_info *option = &options[id];
	const char *value = option->kind == VALUE_NONE ? "" : optarg;

	if (option->kind == VALUE_TEXT || option->kind == VALUE_RATE)
		value = plain_ascii(value);
	if (option->kind != VALUE_NONE && !*value)
		bad_usage(find_command(line->words[0]), "--%s needs a value", option->name);

	/* An unquoted 74250 kHz arrives as two words. */
	if (option->kind == VALUE_RATE && argv[optind] && is_rate_unit(argv[optind]))
		value = arena_printf("%s%s", value, argv[optind++]);

	line->given[id] = true;
	if (id == OPT_IGNORE)
		line->args.ignore[line->ignore_count++] = value;
	else
		*(const char **)((char *)&line->args + option->member) = value;
}

/* @code is what getopt_long() has just returned for a bad option. */
static __noreturn void reject_option(const struct command_line *line, int code, char **argv)
{
	const struct command *command = find_command(line->words[0]);

	if (code == ':')
		bad_usage(command, "%s needs a value", argv[optind - 1]);
	if (optopt > 0 && optopt < GETOPT_FIRST_ID)
		bad_usage(command, "unknown option '-%c'", optopt);

	bad_usage(command, "unknown or ambiguous option '%s'", argv[optind - 1]);
}

static void parse_command_line(struct command_line *line, int argc, char **argv)
{
	const struct option *table = getopt_table();
	int code;

	line->words = arena_alloc((argc + 1) * sizeof(*line->words));
	line->args.ignore = arena_alloc((argc + 1) * sizeof(*line->args.ignore));

	/*
	 * The leading '-' keeps argv in its order. store_option() looks at the next word, and
	 * glibc and musl would otherwise reorder the words in different ways.
	 */
	while ((code = getopt_long(argc, argv, "-:hV", table, NULL)) != -1) {
		if (code == GETOPT_WORD)
			line->words[line->word_count++] = optarg;
		else if (code == 'h' || code == 'V')
			line->request = code;
		else if (code >= GETOPT_FIRST_ID)
			store_option(line, code - GETOPT_FIRST_ID, argv);
		else if (!line->request)
			reject_option(line, code, argv);
	}

	/* These are the words after "--". */
	while (optind < argc)
		line->words[line->word_count++] = argv[optind++];
}

static enum status run_command(struct command_line *line)
{
	const struct command *command = find_command(line->words[0]);

	if (!line->word_count)
		bad_usage(NULL, "no command was given");
	if (!command)
		bad_usage(NULL, "unknown command '%s'", line->words[0]);

	if (line->word_count - 1 < command->min_words)
		bad_usage(command, "too few arguments for %s", command->name);
	if (line->word_count - 1 > command->max_words)
		bad_usage(command, "too many arguments for %s", command->name);

	for (int id = 0; id < NUM_OPTIONS; id++)
		if (line->given[id] && !command->option_help[id])
			bad_usage(command, "%s takes no --%s", command->name, options[id].name);

	line->args.words = line->words + 1;

	return command->run(&line->args);
}

int main(int argc, char **argv)
{
	enum status status = STATUS_FINE;
	struct command_line line = {};
	struct error error;

	parse_command_line(&line, argc, argv);

	if (line.request == 'V')
		puts("lvds-panel " VERSION);
	else if (line.request == 'h')
		print_help(line.words[0]);
	else
		status = run_command(&line);

	if (fflush(stdout) || ferror(stdout)) {
		error_set_errno(&error, "output-unwritable", "cannot write to standard output");
		exit_with_error(&error);
	}

	return status;
}
