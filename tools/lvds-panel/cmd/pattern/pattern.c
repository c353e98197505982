// SPDX-License-Identifier: GPL-2.0-only
/* The pattern command: show test pictures one after another, and then restore the display. */

#include <poll.h>
#include <signal.h>
#include <sys/signalfd.h>
#include <unistd.h>

#include "pattern.h"

/* How long a picture stays when standard input has ended, so that nobody can press Enter */
#define UNATTENDED_MS 5000

/* Returns a file that becomes readable on a signal, so that a signal too restores the display. */
static int catch_signals(void)
{
	sigset_t signals;

	sigemptyset(&signals);
	sigaddset(&signals, SIGINT);
	sigaddset(&signals, SIGTERM);
	sigaddset(&signals, SIGHUP);
	sigaddset(&signals, SIGPIPE);
	sigprocmask(SIG_BLOCK, &signals, NULL);

	return signalfd(-1, &signals, 0);
}

/* Returns false if a signal ends the wait. */
static bool wait_for_time(int signal_fd, u32 ms)
{
	struct pollfd signals = { .fd = signal_fd, .events = POLLIN };

	fflush(stdout);

	return !poll(&signals, 1, ms);
}

/* Returns false if a signal ends the wait. */
static bool wait_for_enter(int signal_fd)
{
	struct pollfd inputs[] = {
		{ .fd = signal_fd, .events = POLLIN },
		{ .fd = STDIN_FILENO, .events = POLLIN },
	};
	char key = 0;

	puts("Press Enter to go on.");
	fflush(stdout);

	while (key != '\n') {
		if (poll(inputs, ARRAY_SIZE(inputs), -1) < 0 || inputs[0].revents)
			return false;
		if (read(STDIN_FILENO, &key, 1) != 1)
			return wait_for_time(signal_fd, UNATTENDED_MS);
	}

	return true;
}

/* Shows each picture for @ms, or until Enter if that is 0. A signal is not an error. */
static bool show_pictures(struct display *display, const char *const *names, u32 ms,
			  struct error *error)
{
	int signal_fd = catch_signals();
	bool go_on = true;

	puts(display_describe(display));

	for (; *names && go_on; names++) {
		const struct picture *picture = picture_by_name(*names);

		if (!display_show(display, picture, error))
			return false;

		printf("\n%s: %s", picture->name, picture->look_for);
		go_on = ms ? wait_for_time(signal_fd, ms) : wait_for_enter(signal_fd);
	}

	return true;
}

enum status cmd_pattern(const struct arguments *args)
{
	static const char *const default_names[] = { "ramps", "stripes", "border", NULL };
	const char *const *names = (const char *const *)args->words;
	enum status status = STATUS_FINE;
	struct display *display;
	struct error error;
	u32 ms = 0;

	if (args->seconds)
		ms = parse_thousandths("--seconds", args->seconds, "s");
	if (!*names)
		names = default_names;

	/* Reject an unknown name before the display is touched. */
	for (const char *const *name = names; *name; name++)
		picture_by_name(*name);

	display = display_open(args->device, args->connector);

	if (!show_pictures(display, names, ms, &error)) {
		report_error(&error);
		status = STATUS_BAD_INPUT;
	}

	if (!display_close(display, &error)) {
		report_error(&error);
		status = STATUS_BAD_INPUT;
	}

	return status;
}
