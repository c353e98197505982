// SPDX-License-Identifier: GPL-2.0-only
/*
 * Show a picture on the panel through KMS, and restore the display afterwards.
 *
 * This file must build with libdrm 2.4.101, which lacks drmModeGetConnectorTypeName(),
 * drmModeConnectorGetPossibleCrtcs() and the helpers for dumb buffers.
 */

#include <fcntl.h>
#include <glob.h>
#include <sys/mman.h>
#include <unistd.h>
#include <xf86drm.h>
#include <xf86drmMode.h>

#include "pattern.h"

#define MAX_CLONES 8

/**
 * struct display - The panel's connector, while the command uses it
 * @fd: The DRM device.
 * @name: The connector's name, such as "LVDS-1".
 * @connector: The connector.
 * @mode: The mode in which the pictures are shown.
 * @crtc: The CRTC that shows them, in the state in which it was found.
 * @clones: The ids of the connectors that @crtc drove then.
 * @clone_count: The number of @clones.
 */
struct display {
	int fd;
	const char *name;
	drmModeConnector *connector;
	drmModeModeInfo *mode;
	drmModeCrtc *crtc;
	u32 clones[MAX_CLONES];
	int clone_count;
};

/* Returns the name that the connector has under /sys/class/drm. */
static const char *connector_name(const drmModeConnector *connector)
{
	/* The index is DRM_MODE_CONNECTOR_*. Older headers lack the last few of those macros. */
	static const char *const types[] = {
		"Unknown", "VGA", "DVI-I", "DVI-D", "DVI-A", "Composite", "SVIDEO", "LVDS",
		"Component", "DIN", "DP", "HDMI-A", "HDMI-B", "TV", "eDP", "Virtual", "DSI", "DPI",
		"Writeback", "SPI", "USB",
	};
	u32 type = connector->connector_type;

	if (type >= ARRAY_SIZE(types))
		type = DRM_MODE_CONNECTOR_Unknown;

	return arena_printf("%s-%u", types[type], connector->connector_type_id);
}

static bool is_panel(const drmModeConnector *connector)
{
	u32 type = connector->connector_type;

	if (type == DRM_MODE_CONNECTOR_LVDS)
		return true;
	if (type != DRM_MODE_CONNECTOR_DSI && type != DRM_MODE_CONNECTOR_DPI)
		return false;

	/* Behind some bridges the connector has one of these types, but still the panel's size. */
	for_each_panel(id) {
		const struct monitor_lvds_desc *desc = id->data;

		if (connector->mmWidth == desc->width_mm && connector->mmHeight == desc->height_mm)
			return true;
	}

	return false;
}

/* Probing disturbs a running display, so only a connector that has no modes yet is probed. */
static drmModeConnector *get_connector(int fd, u32 id)
{
	drmModeConnector *connector = drmModeGetConnectorCurrent(fd, id);

	if (connector && connector->count_modes)
		return connector;

	drmModeFreeConnector(connector);

	return drmModeGetConnector(fd, id);
}

/* Returns the connector with the name @wanted, or the panel's if that is NULL. */
static drmModeConnector *find_connector(int fd, const drmModeRes *card, const char *wanted)
{
	for (int i = 0; i < card->count_connectors; i++) {
		drmModeConnector *connector = get_connector(fd, card->connectors[i]);

		if (!connector)
			continue;
		if (wanted && !strcasecmp(wanted, connector_name(connector)))
			return connector;
		if (!wanted && is_panel(connector))
			return connector;

		drmModeFreeConnector(connector);
	}

	return NULL;
}

/* Returns the id of the CRTC that drives a connector now, or 0. */
static u32 current_crtc(int fd, u32 connector_id)
{
	drmModeConnector *connector = drmModeGetConnectorCurrent(fd, connector_id);
	drmModeEncoder *encoder;
	u32 crtc_id;

	if (!connector)
		return 0;

	encoder = drmModeGetEncoder(fd, connector->encoder_id);
	crtc_id = encoder ? encoder->crtc_id : 0;
	drmModeFreeEncoder(encoder);
	drmModeFreeConnector(connector);

	return crtc_id;
}

/* Returns a bit for each of the card's CRTCs that can drive @connector. */
static u32 possible_crtcs(int fd, const drmModeConnector *connector)
{
	u32 possible = 0;

	for (int i = 0; i < connector->count_encoders; i++) {
		drmModeEncoder *encoder = drmModeGetEncoder(fd, connector->encoders[i]);

		if (encoder)
			possible |= encoder->possible_crtcs;
		drmModeFreeEncoder(encoder);
	}

	return possible;
}

/* Prefers the CRTC that drives the connector now, then an idle one, and then any other. */
static drmModeCrtc *choose_crtc(int fd, const drmModeRes *card, const drmModeConnector *connector)
{
	u32 current = current_crtc(fd, connector->connector_id);
	u32 possible = possible_crtcs(fd, connector);
	drmModeCrtc *crtc = NULL;

	if (current)
		return drmModeGetCrtc(fd, current);

	for (int i = 0; i < card->count_crtcs; i++) {
		if (!(possible & 1U << i))
			continue;

		drmModeFreeCrtc(crtc);
		crtc = drmModeGetCrtc(fd, card->crtcs[i]);
		if (crtc && !crtc->mode_valid)
			break;
	}

	return crtc;
}

static void save_crtc(struct display *display, const drmModeRes *card)
{
	display->crtc = choose_crtc(display->fd, card, display->connector);
	if (!display->crtc)
		fail("display-no-crtc", "Run 'lvds-panel check' as root to find the cause.",
		     "no CRTC can drive %s", display->name);

	for (int i = 0; i < card->count_connectors && display->clone_count < MAX_CLONES; i++)
		if (current_crtc(display->fd, card->connectors[i]) == display->crtc->crtc_id)
			display->clones[display->clone_count++] = card->connectors[i];
}

/* Sets @display->connector if the device at @path has the connector, and otherwise closes it. */
static void try_card(struct display *display, const char *path, const char *connector)
{
	struct error error;
	drmModeRes *card;

	display->fd = open(path, O_RDWR);
	if (display->fd < 0) {
		error_set_errno(&error, "display-unreadable", "%s", path);
		exit_with_error(&error);
	}

	card = drmModeGetResources(display->fd);
	if (card)
		display->connector = find_connector(display->fd, card, connector);

	if (display->connector) {
		display->name = connector_name(display->connector);
		save_crtc(display, card);
	} else {
		close(display->fd);
	}

	drmModeFreeResources(card);
}

static void try_all_cards(struct display *display, const char *connector)
{
	glob_t cards = {};

	if (glob("/dev/dri/card*", 0, NULL, &cards))
		return;

	for (size_t i = 0; i < cards.gl_pathc && !display->connector; i++)
		try_card(display, cards.gl_pathv[i], connector);

	globfree(&cards);
}

struct display *display_open(const char *device, const char *connector)
{
	struct display *display = arena_alloc(sizeof(*display));

	if (device)
		try_card(display, device, connector);
	else
		try_all_cards(display, connector);

	if (!display->connector)
		fail("display-no-connector",
		     "Run 'lvds-panel check' as root. It names the driver that is missing.",
		     "no %s connector in %s", connector ? connector : "LVDS",
		     device ? device : "/dev/dri");

	if (!drmIsMaster(display->fd))
		fail("display-busy", "Stop the compositor first.",
		     "another program owns the display");

	if (!display->connector->count_modes)
		fail("display-no-mode",
		     "Fit a timing to the board's pixel clock with 'lvds-panel timing'.",
		     "%s has no mode that the display hardware accepts", display->name);

	/* The kernel sorts the preferred mode first. */
	display->mode = &display->connector->modes[0];

	return display;
}

const char *display_describe(const struct display *display)
{
	return arena_printf("%s: %s at %u Hz, %g MHz", display->name, display->mode->name,
			    display->mode->vrefresh, display->mode->clock / 1e3);
}

static bool draw(const struct display *display, const struct drm_mode_create_dumb *buffer,
		 const struct picture *picture)
{
	struct drm_mode_map_dumb map = { .handle = buffer->handle };
	u32 width = display->mode->hdisplay;
	u32 height = display->mode->vdisplay;
	u32 *pixels;

	if (drmIoctl(display->fd, DRM_IOCTL_MODE_MAP_DUMB, &map))
		return false;

	pixels = mmap(NULL, buffer->size, PROT_READ | PROT_WRITE, MAP_SHARED, display->fd,
		      map.offset);
	if (pixels == MAP_FAILED)
		return false;

	for (u32 y = 0; y < height; y++) {
		u32 *row = pixels + y * buffer->pitch / sizeof(*pixels);

		for (u32 x = 0; x < width; x++)
			row[x] = picture->pixel(x, y, width, height);
	}

	munmap(pixels, buffer->size);

	return true;
}

/* Each call makes a new buffer. The kernel frees them all when the device is closed. */
static bool show_in_buffer(struct display *display, const struct picture *picture, u32 width)
{
	struct drm_mode_create_dumb buffer = {
		.width = width,
		.height = display->mode->vdisplay,
		.bpp = 32,
	};
	u32 framebuffer;

	if (drmIoctl(display->fd, DRM_IOCTL_MODE_CREATE_DUMB, &buffer))
		return false;

	if (!draw(display, &buffer, picture))
		return false;

	if (drmModeAddFB(display->fd, buffer.width, buffer.height, 24, buffer.bpp, buffer.pitch,
			 buffer.handle, &framebuffer))
		return false;

	return !drmModeSetCrtc(display->fd, display->crtc->crtc_id, framebuffer, 0, 0,
			       &display->connector->connector_id, 1, display->mode);
}

bool display_show(struct display *display, const struct picture *picture, struct error *error)
{
	u32 width = display->mode->hdisplay;

	/*
	 * On Linux 7.3, the i.MX6 accepts only a buffer whose width is a multiple of 8. Try the
	 * exact width first, because other display controllers show a padded buffer slanted.
	 */
	if (show_in_buffer(display, picture, width) ||
	    show_in_buffer(display, picture, roundup(width, 8)))
		return true;

	return error_set_errno(error, "display-failed", "cannot show %s on %s", picture->name,
			       display->name);
}

bool display_close(struct display *display, struct error *error)
{
	drmModeCrtc *crtc = display->crtc;
	int ret;

	if (crtc->mode_valid && crtc->buffer_id)
		ret = drmModeSetCrtc(display->fd, crtc->crtc_id, crtc->buffer_id, crtc->x, crtc->y,
				     display->clones, display->clone_count, &crtc->mode);
	else
		ret = drmModeSetCrtc(display->fd, crtc->crtc_id, 0, 0, 0, NULL, 0, NULL);
	if (ret)
		error_set_errno(error, "display-failed", "cannot restore the display");

	drmModeFreeCrtc(crtc);
	drmModeFreeConnector(display->connector);
	close(display->fd);

	return !ret;
}
