// SPDX-License-Identifier: GPL-2.0-only
/* lvds-panel: the command line, from one table of commands, options and help. */

#include <getopt.h>
#include <limits.h>
#include <stddef.h>

#include "cmd/cmd.h"

#define VERSION "0.2.0"
/* A panel's name may come as several words. */
#define NAME_WORDS 8
#define MAX_OPTIONS 10
#define FIRST_OPTION_ID 256
#define FIELD(name) offsetof(struct arguments, name)

struct command_option {
	const char *name;
	/* NULL for a flag */
	const char *value;
	size_t field;
	const char *help;
};

struct command {
	const char *name;
	enum status (*run)(const struct arguments *args);
	int min_words, max_words;
	const char *synopsis, *summary, *details;
	struct command_option options[MAX_OPTIONS];
};

static enum status cmd_help(const struct arguments *args);

/* clang-format off */
#define REPLACE_OPTION { "replace", "NODE", FIELD(replace), \
	"the old panel or the unused output, if there are several" }
#define IGNORE_OPTION { "ignore", "ID", FIELD(ignore), "silence one check; may be repeated" }
#define REFRESH_OPTION { "refresh", "HZ", FIELD(refresh), \
	"the frame rate to aim for, even with another output's PLL" }

static const struct command commands[] = {
	{
		"list", cmd_list, 0, 0, "",
		"Lists the panels, with their compatibles.",
	}, {
		"show", cmd_show, 1, NAME_WORDS, " PANEL",
		"Prints a panel's figures, and marks those that are inferred or assumed.",
		"PANEL is a compatible, or the model as its label has it.\n",
	}, {
		"timing", cmd_timing, 1, NAME_WORDS,
		" PANEL (--clock RATE | --board FILE.dtb) [OPTION]...",
		"Prints a panel-timing node for a pixel clock, or for a board.",
		"It aims for 60 Hz. Standard error names any edit that the board needs.\n",
		{
			{ "clock", "RATE", FIELD(clock),
			  "the pixel clock of all links, such as 74.25MHz" },
			{ "board", "FILE.dtb", FIELD(board),
			  "take the best clock that this tree's host can make" },
			REPLACE_OPTION,
			REFRESH_OPTION,
		},
	}, {
		"check", cmd_check, 0, 1, " [FILE.dtb | -] [OPTION]...",
		"Says what the board will send each panel, and each mistake's cause and fix.",
		"A finding exits 1. A note is a limit that no edit cures, or something that could\n"
		"not be checked. Without FILE it reads the running board, and also says why its\n"
		"screen is dark; run it as root for that. - is standard input.\n",
		{
			IGNORE_OPTION,
			{ "json", NULL, FIELD(json), "print one JSON document, which has each id" },
		},
	}, {
		"overlay", cmd_overlay, 1, NAME_WORDS, " [FILE.dtb] PANEL [OPTION]...",
		"Puts PANEL on the tree's LVDS output, in the place of any panel there.",
		"Prints the overlay's source. Reads the running board without FILE. Standard error\n"
		"says what to wire. PIN is as in the schematic (GPIO1_IO10, GPIO3_A5, PH7), or\n"
		"CONTROLLER:LINE; add :low if low means on.\n",
		{
			{ "vcc-gpio", "PIN", FIELD(vcc_gpio), "your switch in the panel's 5 V" },
			{ "pwm", "PWM[:CHANNEL]", FIELD(pwm), "dims the backlight" },
			{ "backlight-gpio", "PIN", FIELD(backlight_gpio),
			  "switches the backlight on" },
			{ "backlight-supply", "NODE", FIELD(backlight_supply),
			  "the backlight's regulator" },
			{ "output", "FILE.dtb", FIELD(output),
			  "also compile, merge and check it, and write this blob" },
			REPLACE_OPTION,
			REFRESH_OPTION,
			{ "clock", "RATE", FIELD(clock),
			  "a pixel clock that you know the host to make" },
			IGNORE_OPTION,
		},
	}, {
		"pattern", cmd_pattern, 0, INT_MAX, " [ramps|stripes|border|all]... [OPTION]...",
		"Shows pictures that expose wiring faults, and says what to look for.",
		NULL,
		{
			{ "seconds", "N", FIELD(seconds),
			  "go on after this long, and not on Enter" },
			{ "device", "CARD", FIELD(device), "such as /dev/dri/card1" },
			{ "connector", "NAME", FIELD(connector), "such as LVDS-2" },
		},
	}, {
		"help", cmd_help, 0, 1, " [COMMAND]",
		"Explains a command and its options.",
	},
};

/* clang-format on */

/* Released abbreviations that later options would have made ambiguous */
static const char *const abbreviations[][2] = { { "r", "refresh" },
						{ "re", "refresh" },
						{ "b", "board" } };

#define for_each_command(each) \
	for (const struct command *each = commands; each < commands + ARRAY_SIZE(commands); each++)
#define for_each_option(command, each) \
	for (const struct command_option *each = (command)->options; each->name; each++)

static void print_usage(FILE *stream)
{
	fputs("usage:\n", stream);
	for_each_command(command)
		fprintf(stream, "  lvds-panel %s%s\n      %s\n", command->name, command->synopsis,
			command->summary);
	fputs("  lvds-panel --version\n\n", stream);
	fputs("Exit status: 0 fine, 1 a finding, no fit or no overlay, 2 bad usage or\nunreadable input.\n",
	      stream);
}

static void __noreturn bad_usage(const char *why)
{
	print_error("%s", why);
	print_usage(stderr);
	exit(STATUS_BAD_INPUT);
}

static const struct command *find_command(const char *name)
{
	for_each_command(command)
		if (name && !strcmp(name, command->name))
			return command;

	return NULL;
}

static const struct command_option *find_option(const struct command *command, const char *name)
{
	for_each_option(command, option)
		if (!strcmp(name, option->name))
			return option;

	return NULL;
}

static void print_help(const struct command *command)
{
	if (!command) {
		print_usage(stdout);
		return;
	}

	printf("usage: lvds-panel %s%s\n\n%s\n%s", command->name, command->synopsis,
	       command->summary, command->details ?: "");
	for_each_option(command, option)
		printf("  %-25s %s\n", arena_printf("--%s %s", option->name, option->value ?: ""),
		       option->help);
}

static enum status cmd_help(const struct arguments *args)
{
	if (args->words[0] && !find_command(args->words[0]))
		bad_usage(arena_printf("unknown command '%s'", args->words[0]));

	print_help(find_command(args->words[0]));

	return STATUS_FINE;
}

/* Options may come before the command, so getopt gets all. An id says whose it is. */
static const struct option *getopt_table(void)
{
	struct option *table = arena_alloc(sizeof(*table) * MAX_OPTIONS * ARRAY_SIZE(commands));
	struct option *end = table;

	*end++ = (struct option){ "help", no_argument, NULL, 'h' };
	*end++ = (struct option){ "version", no_argument, NULL, 'V' };
	for_each_command(command) {
		for_each_option(command, option) {
			int id = FIRST_OPTION_ID + (command - commands) * MAX_OPTIONS +
				 (option - command->options);
			const struct command *owner = commands;

			while (!find_option(owner, option->name))
				owner++;
			if (owner != command)
				continue;

			*end++ = (struct option){ option->name, !!option->value, NULL, id };
			for (size_t i = 0; i < ARRAY_SIZE(abbreviations); i++)
				if (!strcmp(abbreviations[i][1], option->name))
					*end++ = (struct option){ abbreviations[i][0], 1, NULL,
								  id };
		}
	}

	return table;
}

/* Fills @args, and lists the names in @given. Returns 'h' or 'V' if one of those was given. */
static int read_options(int argc, char **argv, struct arguments *args, const char **given)
{
	const struct option *table = getopt_table();
	const char **ignore = args->ignore;
	int id, asked = 0;

	while ((id = getopt_long(argc, argv, ":hV", table, NULL)) != -1) {
		const struct command_option *option;
		const char *value = optarg ?: "", *word = argv[optind - 1];

		if (id == 'h' || id == 'V')
			asked = id;
		if (id < FIRST_OPTION_ID && asked)
			continue;
		if (id == ':')
			bad_usage(arena_printf("%s needs a value", word));
		if (id == '?' && optopt > 0 && optopt < FIRST_OPTION_ID)
			bad_usage(arena_printf("unknown option '-%c'", optopt));
		if (id == '?')
			bad_usage(arena_printf("unknown or ambiguous option '%s'", word));

		id -= FIRST_OPTION_ID;
		option = &commands[id / MAX_OPTIONS].options[id % MAX_OPTIONS];
		if (option->value && !*value)
			bad_input("--%s needs a value", option->name);

		/* An unquoted "74250 kHz" arrives as two words. */
		if (glob_matches(option->name, "clock refresh") && optind < argc &&
		    is_rate_unit(argv[optind]))
			value = arena_printf("%s%s", value, argv[optind++]);

		*given++ = option->name;
		if (option->field == FIELD(ignore))
			*ignore++ = value;
		else
			*(const char **)((char *)args + option->field) = value;
	}

	return asked;
}

static enum status run(char **words, int count, struct arguments *args, const char **given)
{
	const struct command *command = find_command(words[0]);

	if (!command)
		bad_usage(count ? arena_printf("unknown command '%s'", words[0]) : "no command");

	if (count - 1 < command->min_words || count - 1 > command->max_words)
		bad_usage(arena_printf("wrong number of arguments for %s", command->name));

	for (; *given; given++)
		if (!find_option(command, *given))
			bad_usage(arena_printf("%s takes no --%s", command->name, *given));

	args->words = words + 1;

	return command->run(args);
}

int main(int argc, char **argv)
{
	struct arguments args = { .ignore = arena_alloc((argc + 1) * sizeof(char *)) };
	const char **given = arena_alloc((argc + 1) * sizeof(*given));
	int asked = read_options(argc, argv, &args, given);
	enum status status = STATUS_FINE;

	if (asked == 'V')
		puts("lvds-panel " VERSION);
	else if (asked)
		print_help(find_command(argv[optind]));
	else
		status = run(argv + optind, argc - optind, &args, given);

	if (fflush(stdout) || ferror(stdout))
		bad_input_errno("standard output");

	return status;
}
