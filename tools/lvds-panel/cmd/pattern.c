// SPDX-License-Identifier: GPL-2.0-only
/* The pattern command: show pictures through KMS, and put the display back. */

#include <err.h>
#include <fcntl.h>
#include <glob.h>
#include <poll.h>
#include <signal.h>
#include <sys/mman.h>
#include <sys/signalfd.h>
#include <unistd.h>
#include <xf86drm.h>
#include <xf86drmMode.h>

#include "pictures.h"

#define MAX_CLONES 8
/* How long a picture stays when there is no keyboard to wait for */
#define UNATTENDED_MS 5000

struct display {
	int fd;
	char name[32];
	drmModeConnector *connector;
	drmModeModeInfo *mode;
	/* The CRTC as we found it, and the connectors it drove */
	drmModeCrtc *crtc;
	u32 clones[MAX_CLONES];
	int num_clones;
};

/* Behind some bridges the connector is not LVDS, but it still has the panel's size. */
static bool is_panel(const drmModeConnector *connector)
{
	for_each_panel(id) {
		const struct monitor_lvds_desc *desc = id->data;

		if (connector->mmWidth == desc->width_mm &&
		    connector->mmHeight == desc->height_mm &&
		    (connector->connector_type == DRM_MODE_CONNECTOR_DSI ||
		     connector->connector_type == DRM_MODE_CONNECTOR_DPI))
			return true;
	}

	return connector->connector_type == DRM_MODE_CONNECTOR_LVDS;
}

/* Probing disturbs a running display, so it is for connectors with no modes yet. */
static drmModeConnector *get_connector(int fd, u32 id)
{
	drmModeConnector *connector = drmModeGetConnectorCurrent(fd, id);

	if (connector && connector->count_modes)
		return connector;

	drmModeFreeConnector(connector);

	return drmModeGetConnector(fd, id);
}

static bool find_connector(struct display *display, const drmModeRes *card, const char *wanted)
{
	for (int i = 0; i < card->count_connectors; i++) {
		drmModeConnector *connector = get_connector(display->fd, card->connectors[i]);

		if (!connector)
			continue;

		snprintf(display->name, sizeof(display->name), "%s-%u",
			 drmModeGetConnectorTypeName(connector->connector_type) ?: "Unknown",
			 connector->connector_type_id);
		if (wanted ? !strcasecmp(wanted, display->name) : is_panel(connector)) {
			display->connector = connector;
			return true;
		}
		drmModeFreeConnector(connector);
	}

	return false;
}

static u32 crtc_driving(int fd, u32 connector_id)
{
	drmModeConnector *connector = drmModeGetConnectorCurrent(fd, connector_id);
	drmModeEncoder *encoder = connector ? drmModeGetEncoder(fd, connector->encoder_id) : NULL;
	u32 crtc_id = encoder ? encoder->crtc_id : 0;

	drmModeFreeEncoder(encoder);
	drmModeFreeConnector(connector);

	return crtc_id;
}

/* The CRTC that drives the panel now, else an idle one that can, else any that can */
static void save_crtc(struct display *display, const drmModeRes *card)
{
	u32 possible = drmModeConnectorGetPossibleCrtcs(display->fd, display->connector);
	u32 current = crtc_driving(display->fd, display->connector->connector_id);

	for (int i = 0; i < card->count_crtcs; i++) {
		if (current ? card->crtcs[i] != current : !(possible >> i & 1))
			continue;

		drmModeFreeCrtc(display->crtc);
		display->crtc = drmModeGetCrtc(display->fd, card->crtcs[i]);
		if (display->crtc && !display->crtc->mode_valid)
			break;
	}
	if (!display->crtc)
		bad_input("no CRTC can drive %s", display->name);

	for (int i = 0; i < card->count_connectors && display->num_clones < MAX_CLONES; i++)
		if (crtc_driving(display->fd, card->connectors[i]) == display->crtc->crtc_id)
			display->clones[display->num_clones++] = card->connectors[i];
}

static bool try_card(struct display *display, const char *path, const char *connector)
{
	drmModeRes *card;

	display->fd = open(path, O_RDWR);
	if (display->fd < 0)
		bad_input_errno("%s", path);

	card = drmModeGetResources(display->fd);
	if (card && find_connector(display, card, connector))
		save_crtc(display, card);
	else
		close(display->fd);
	drmModeFreeResources(card);

	return display->connector;
}

static void open_display(struct display *display, const char *device, const char *connector)
{
	glob_t cards = {};

	if (device) {
		try_card(display, device, connector);
	} else if (!glob("/dev/dri/card*", 0, NULL, &cards)) {
		for (char **path = cards.gl_pathv; *path && !display->connector; path++)
			try_card(display, *path, connector);
		globfree(&cards);
	}

	if (!display->connector)
		bad_input("no %s connector in %s; 'lvds-panel check', run as root, names the driver that is missing",
			  connector ?: "LVDS", device ?: "/dev/dri");
	if (!drmIsMaster(display->fd))
		bad_input("another program owns the display; stop the compositor first");
	if (!display->connector->count_modes)
		bad_input("%s has no mode that the host accepts; fit one to its clock with 'lvds-panel timing'",
			  display->name);

	/* The kernel sorts the preferred mode first. */
	display->mode = &display->connector->modes[0];
}

/* Each picture gets a buffer of its own. The kernel frees them when we close the card. */
static int try_present(struct display *display, const struct picture *picture, u32 step)
{
	u32 width = display->mode->hdisplay;
	struct drm_mode_create_dumb buffer = {
		.width = roundup(width, step),
		.height = display->mode->vdisplay,
		.bpp = 32,
	};
	struct drm_mode_map_dumb map = {};
	u32 framebuffer, *pixels;

	if (drmIoctl(display->fd, DRM_IOCTL_MODE_CREATE_DUMB, &buffer))
		return -1;

	map.handle = buffer.handle;
	if (drmIoctl(display->fd, DRM_IOCTL_MODE_MAP_DUMB, &map))
		return -1;

	pixels = mmap(NULL, buffer.size, PROT_READ | PROT_WRITE, MAP_SHARED, display->fd,
		      map.offset);
	if (pixels == MAP_FAILED)
		return -1;

	for (u32 y = 0; y < buffer.height; y++)
		for (u32 x = 0; x < width; x++)
			pixels[y * buffer.pitch / 4 + x] = picture->pixel(x, y, width,
									  buffer.height);
	munmap(pixels, buffer.size);

	if (drmModeAddFB(display->fd, buffer.width, buffer.height, 24, 32, buffer.pitch,
			 buffer.handle, &framebuffer))
		return -1;

	return drmModeSetCrtc(display->fd, display->crtc->crtc_id, framebuffer, 0, 0,
			      &display->connector->connector_id, 1, display->mode);
}

/* The i.MX6 on Linux 7.3 takes multiples of 8 only, but other hosts shear a padded buffer. */
static int present(struct display *display, const struct picture *picture)
{
	return try_present(display, picture, 1) ? try_present(display, picture, 8) : 0;
}

static int restore(struct display *display)
{
	drmModeCrtc *crtc = display->crtc;

	if (!crtc->mode_valid || !crtc->buffer_id)
		return drmModeSetCrtc(display->fd, crtc->crtc_id, 0, 0, 0, NULL, 0, NULL);

	return drmModeSetCrtc(display->fd, crtc->crtc_id, crtc->buffer_id, crtc->x, crtc->y,
			      display->clones, display->num_clones, &crtc->mode);
}

/* Signals become input, so that every way out leads through restore(). */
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

/* Returns false if a signal asks us to stop. */
static bool linger(int signals, u32 millis)
{
	struct pollfd inputs[] = { { signals, POLLIN }, { STDIN_FILENO, POLLIN } };
	char key = 0;

	if (!millis)
		puts("Press Enter to go on.");
	fflush(stdout);

	while (!millis && key != '\n' && poll(inputs, 2, -1) > 0 && !inputs[0].revents)
		if (read(STDIN_FILENO, &key, 1) != 1)
			millis = UNATTENDED_MS;

	return !poll(inputs, 1, millis);
}

enum status cmd_pattern(const struct arguments *args)
{
	static const char *const each[] = { "ramps", "stripes", "border", NULL };
	u32 millis = args->seconds ? parse_thousandths("--seconds", args->seconds, "s") : 0;
	const char *const *names = (const char *const *)args->words;
	enum status status = STATUS_FINE;
	struct display display = {};
	int signals;

	if (!*names)
		names = each;
	for (const char *const *name = names; *name; name++)
		picture_by_name(*name);

	open_display(&display, args->device, args->connector);
	signals = catch_signals();
	printf("%s: %s at %u Hz, %g MHz\n", display.name, display.mode->name,
	       display.mode->vrefresh, display.mode->clock / 1e3);

	for (; *names; names++) {
		const struct picture *picture = picture_by_name(*names);

		if (present(&display, picture)) {
			warn("cannot show %s on %s", picture->name, display.name);
			status = STATUS_BAD_INPUT;
			break;
		}
		printf("\n%s: %s", picture->name, picture->look_for);
		if (!linger(signals, millis))
			break;
	}

	if (restore(&display)) {
		warn("cannot restore the display");
		status = STATUS_BAD_INPUT;
	}
	drmModeFreeCrtc(display.crtc);
	drmModeFreeConnector(display.connector);
	close(display.fd);

	return status;
}
