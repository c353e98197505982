// SPDX-License-Identifier: GPL-2.0-only
/* lvds-panel: the command line. */

#include <getopt.h>

#include "lvds-panel.h"

static const char usage[] =
	"usage: lvds-panel list\n"
	"       lvds-panel show PANEL\n"
	"       lvds-panel timing PANEL --clock RATE [--refresh HZ]\n"
	"       lvds-panel check [FILE.dtb]\n"
	"       lvds-panel pattern [ramps|stripes|border|all]...\n"
	"                          [--seconds N] [--device CARD] [--connector NAME]\n"
	"\n"
	"Exit status: 0 fine, 1 a finding or no fit, 2 bad usage or unreadable input.\n";

enum option_id { CLOCK, REFRESH, SECONDS, DEVICE, CONNECTOR, HELP };

static const struct option options[] = {
	[CLOCK] = { "clock", required_argument, NULL, CLOCK },
	[REFRESH] = { "refresh", required_argument, NULL, REFRESH },
	[SECONDS] = { "seconds", required_argument, NULL, SECONDS },
	[DEVICE] = { "device", required_argument, NULL, DEVICE },
	[CONNECTOR] = { "connector", required_argument, NULL, CONNECTOR },
	[HELP] = { "help", no_argument, NULL, 'h' },
	{}
};

static char values[HELP][256];

static const char *value(enum option_id id)
{
	return values[id][0] ? values[id] : NULL;
}

static void read_options(int argc, char **argv)
{
	int id;

	while ((id = getopt_long(argc, argv, "h", options, NULL)) != -1) {
		const char *unit = "";
		size_t length;

		if (id == 'h') {
			fputs(usage, stdout);
			exit(STATUS_FINE);
		}
		if (id >= HELP) {
			fputs(usage, stderr);
			exit(STATUS_BAD_INPUT);
		}

		/* An unquoted "74250 kHz" arrives as two words. */
		if (id <= REFRESH && optind < argc && is_rate_unit(argv[optind]))
			unit = argv[optind++];

		length = snprintf(values[id], sizeof(values[id]), "%s%s", optarg, unit);
		if (!length || length >= sizeof(values[id]))
			bad_input("--%s needs a value of 1 to %zu characters", options[id].name,
				  sizeof(values[id]) - 1);
	}
}

static bool is_command(char **words, int count, const char *name, int min_args, int max_args)
{
	if (strcmp(words[0], name))
		return false;

	if (count - 1 < min_args || count - 1 > max_args)
		bad_input("wrong number of arguments for %s\n%s", name, usage);

	for (int id = 0; id < HELP; id++)
		if (value(id) && strcmp(name, id <= REFRESH ? "timing" : "pattern"))
			bad_input("%s takes no --%s\n%s", name, options[id].name, usage);

	return true;
}

static enum status run(char **words, int count)
{
	if (!count)
		bad_input("no command\n%s", usage);

	if (is_command(words, count, "list", 0, 0))
		return list_panels();

	if (is_command(words, count, "show", 1, 1))
		return show_panel(panel_by_name(words[1]));

	if (is_command(words, count, "check", 0, 1))
		return check_tree(words[1] ?: "/sys/firmware/devicetree/base");

	if (is_command(words, count, "timing", 1, 1)) {
		const struct of_device_id *id = panel_by_name(words[1]);

		if (!value(CLOCK))
			bad_input("timing needs --clock RATE, such as --clock 74.25MHz");

		return print_timing(id->data, parse_clock(value(CLOCK)),
				    parse_thousandths("--refresh", value(REFRESH) ?: "60", "Hz"));
	}

	if (is_command(words, count, "pattern", 0, count)) {
		u32 millis = 0;

		if (value(SECONDS))
			millis = parse_thousandths("--seconds", value(SECONDS), "s");

		return show_patterns((const char *const *)words + 1, value(DEVICE),
				     value(CONNECTOR), millis);
	}

	bad_input("unknown command '%s'\n%s", words[0], usage);
}

int main(int argc, char **argv)
{
	enum status status;

	read_options(argc, argv);
	status = run(argv + optind, argc - optind);
	if (fflush(stdout) || ferror(stdout))
		err(STATUS_BAD_INPUT, "standard output");

	return status;
}
