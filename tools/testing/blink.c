// SPDX-License-Identifier: GPL-2.0-only
/*
 * blink CONNECTOR COUNT ON_MS
 *
 * Switches a display on and off COUNT times. Unlike a script that calls
 * modetest, it starts no process in between, so it adds no time of its own.
 */

#include <err.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#include <xf86drmMode.h>

static unsigned int find_dpms(int card, int id)
{
	drmModeConnector *connector = drmModeGetConnectorCurrent(card, id);

	for (int i = 0; connector && i < connector->count_props; i++)
		if (!strcmp(drmModeGetProperty(card, connector->props[i])->name, "DPMS"))
			return connector->props[i];

	errx(1, "connector %d has no DPMS", id);
}

int main(int argc, char **argv)
{
	unsigned int dpms;
	int card, id;

	if (argc != 4)
		errx(2, "usage: blink CONNECTOR COUNT ON_MS");

	card = open("/dev/dri/card0", O_RDWR);
	if (card < 0)
		err(1, "/dev/dri/card0");

	id = atoi(argv[1]);
	dpms = find_dpms(card, id);
	for (int left = atoi(argv[2]); left > 0; left--) {
		if (drmModeConnectorSetProperty(card, id, dpms, DRM_MODE_DPMS_ON))
			err(1, "DPMS on");

		usleep(atoi(argv[3]) * 1000);

		if (drmModeConnectorSetProperty(card, id, dpms, DRM_MODE_DPMS_OFF))
			err(1, "DPMS off");
	}

	return 0;
}
