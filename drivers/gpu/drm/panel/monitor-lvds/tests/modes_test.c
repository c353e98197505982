// SPDX-License-Identifier: GPL-2.0-only
/* What the panel tells a connector. */

#include <drm/drm_connector.h>
#include <drm/drm_drv.h>
#include <drm/drm_managed.h>
#include <drm/drm_mode_config.h>
#include <drm/drm_modes.h>

#include "fixture.h"

KUNIT_ARRAY_PARAM(datasheet, monitor_lvds_datasheets, describe_datasheet);

struct display {
	struct drm_device drm;
	struct drm_connector connector;
};

/* Makes a connector, and lets the panel that has been probed add its modes to it. */
static struct drm_connector *connect_probed(struct kunit *test)
{
	static const struct drm_connector_funcs funcs = {};
	static const struct drm_driver driver = {
		.driver_features = DRIVER_MODESET,
		.name = "monitor-lvds-test",
	};
	struct fixture *fixture = test->priv;
	struct drm_panel *panel = fixture->panel;
	struct display *display;
	int count;

	display = devm_drm_dev_alloc(&fixture->providers->dev, &driver, struct display, drm);
	KUNIT_ASSERT_NOT_ERR_OR_NULL(test, display);
	KUNIT_ASSERT_EQ(test, drmm_mode_config_init(&display->drm), 0);
	KUNIT_ASSERT_EQ(test, drmm_connector_init(&display->drm, &display->connector, &funcs,
						  panel->connector_type, NULL), 0);

	mutex_lock(&display->drm.mode_config.mutex);
	count = drm_panel_get_modes(panel, &display->connector);
	mutex_unlock(&display->drm.mode_config.mutex);
	KUNIT_ASSERT_GT(test, count, 0);

	return &display->connector;
}

static struct drm_connector *connect(struct kunit *test, const char *node)
{
	monitor_lvds_test_probe(test, node);

	return connect_probed(test);
}

/* Compares @value with a datasheet's range that has been multiplied by @scale. */
static bool is_within(u32 value, struct figure figure, u32 scale)
{
	return value >= figure.min * scale && value <= figure.max * scale;
}

/* The connector is LVDS, with the datasheet's size, depth, mapping and DE polarity. */
static void connector_describes_panel(struct kunit *test)
{
	const struct datasheet *datasheet = test->param_value;
	struct drm_connector *connector = connect(test, datasheet->name);
	struct drm_display_info *info = &connector->display_info;

	KUNIT_EXPECT_EQ(test, connector->connector_type, DRM_MODE_CONNECTOR_LVDS);
	KUNIT_EXPECT_EQ(test, info->width_mm, DIV_ROUND_CLOSEST(datasheet->width_um, 1000));
	KUNIT_EXPECT_EQ(test, info->height_mm, DIV_ROUND_CLOSEST(datasheet->height_um, 1000));
	KUNIT_EXPECT_EQ(test, info->bpc, datasheet->bits_per_color);
	KUNIT_EXPECT_EQ(test, info->bus_flags,
			datasheet->de_active_high ? DRM_BUS_FLAG_DE_HIGH : DRM_BUS_FLAG_DE_LOW);
	KUNIT_ASSERT_EQ(test, info->num_bus_formats, 1);
	KUNIT_EXPECT_EQ(test, info->bus_formats[0], monitor_lvds_datasheet_bus_format(datasheet));
	KUNIT_EXPECT_EQ(test, info->panel_orientation, DRM_MODE_PANEL_ORIENTATION_UNKNOWN);
}

/* The typical mode comes first, and is the only preferred one. The other frame rates follow. */
static void typical_mode_comes_first(struct kunit *test)
{
	const struct datasheet *datasheet = test->param_value;
	struct list_head *modes = &connect(test, datasheet->name)->probed_modes;
	struct drm_display_mode *mode = list_first_entry(modes, typeof(*mode), head);
	int count = 0;

	KUNIT_EXPECT_EQ(test, mode->clock, datasheet->link_clock_khz.typ * datasheet->links);
	KUNIT_EXPECT_EQ(test, mode->htotal, datasheet->link_htotal.typ * datasheet->links);
	KUNIT_EXPECT_EQ(test, mode->vtotal, datasheet->vtotal.typ);

	list_for_each_entry(mode, modes, head) {
		bool preferred = mode->type & DRM_MODE_TYPE_PREFERRED;

		KUNIT_ASSERT_LT(test, count, ARRAY_SIZE(datasheet->offered_hz));
		KUNIT_EXPECT_EQ(test, drm_mode_vrefresh(mode), datasheet->offered_hz[count]);
		KUNIT_EXPECT_EQ(test, preferred, count == 0);
		count++;
	}

	/* No further mode was expected. */
	if (count < ARRAY_SIZE(datasheet->offered_hz))
		KUNIT_EXPECT_EQ(test, datasheet->offered_hz[count], 0);
}

/* Every offered mode is inside every range of the datasheet. */
static void modes_are_within_ranges(struct kunit *test)
{
	const struct datasheet *datasheet = test->param_value;
	struct drm_connector *connector = connect(test, datasheet->name);
	u32 links = datasheet->links;
	struct drm_display_mode *mode;

	list_for_each_entry(mode, &connector->probed_modes, head) {
		KUNIT_EXPECT_EQ(test, mode->hdisplay, datasheet->link_width * links);
		KUNIT_EXPECT_EQ(test, mode->vdisplay, datasheet->height);
		KUNIT_EXPECT_TRUE(test, is_within(mode->clock, datasheet->link_clock_khz, links));
		KUNIT_EXPECT_TRUE(test, is_within(mode->htotal, datasheet->link_htotal, links));
		KUNIT_EXPECT_TRUE(test, is_within(mode->vtotal, datasheet->vtotal, 1));
		KUNIT_EXPECT_TRUE(test, is_within(mode->clock * 1000, datasheet->refresh_hz,
						  mode->htotal * mode->vtotal));
	}
}

/* The porches fit the registers of common display controllers; see Documentation/hosts.rst. */
static void porches_suit_display_controllers(struct kunit *test)
{
	const struct datasheet *datasheet = test->param_value;
	struct drm_connector *connector = connect(test, datasheet->name);
	struct drm_display_mode *mode;

	list_for_each_entry(mode, &connector->probed_modes, head) {
		int front_porch = mode->hsync_start - mode->hdisplay;
		int sync_and_back_porch = mode->htotal - mode->hsync_start;

		KUNIT_EXPECT_EQ(test, mode->hsync_start % 2, 0);
		KUNIT_EXPECT_EQ(test, mode->hsync_end % 2, 0);
		KUNIT_EXPECT_EQ(test, mode->htotal % 2, 0);
		KUNIT_EXPECT_GE(test, front_porch, 2);
		KUNIT_EXPECT_LE(test, front_porch, 100);
		KUNIT_EXPECT_GE(test, sync_and_back_porch, 45);
		KUNIT_EXPECT_LE(test, sync_and_back_porch, 254);
		KUNIT_EXPECT_GT(test, mode->hsync_end, mode->hsync_start);
		KUNIT_EXPECT_GT(test, mode->vsync_end, mode->vsync_start);
		KUNIT_EXPECT_GE(test, mode->vsync_start - mode->vdisplay, 2);
		KUNIT_EXPECT_GE(test, mode->vtotal - mode->vsync_end, 3);
		KUNIT_EXPECT_EQ(test, mode->flags, DRM_MODE_FLAG_PHSYNC | DRM_MODE_FLAG_PVSYNC);
	}
}

/* The rotation reaches display controllers that ask for it, and those that do not. */
static void rotation_is_passed_on(struct kunit *test)
{
	struct drm_connector *connector = connect(test, "rotated");
	struct drm_panel *panel = ((struct fixture *)test->priv)->panel;

	KUNIT_EXPECT_EQ(test, connector->display_info.panel_orientation,
			DRM_MODE_PANEL_ORIENTATION_RIGHT_UP);
	KUNIT_EXPECT_EQ(test, panel->funcs->get_orientation(panel),
			DRM_MODE_PANEL_ORIENTATION_RIGHT_UP);
}

/* pixelclk-active reaches a display controller that feeds a parallel LVDS transmitter. */
static void clock_edge_is_passed_on(struct kunit *test)
{
	KUNIT_EXPECT_EQ(test, connect(test, "falling-edge")->display_info.bus_flags,
			DRM_BUS_FLAG_DE_HIGH | DRM_BUS_FLAG_PIXDATA_DRIVE_NEGEDGE |
			DRM_BUS_FLAG_SYNC_DRIVE_NEGEDGE);
}

/* The display controller cannot be linked to a panel that depends on it. The panel still works. */
static void link_cycle_is_harmless(struct kunit *test)
{
	struct device *panel = monitor_lvds_test_probe(test, "external")->dev;
	struct fixture *fixture = test->priv;

	KUNIT_ASSERT_NOT_NULL(test, device_link_add(panel, &fixture->providers->dev, 0));
	connect_probed(test);
	monitor_lvds_test_switch_on(test);

	KUNIT_EXPECT_TRUE(test, is_on(PIN_EXTERNAL_BACKLIGHT));
	KUNIT_EXPECT_FALSE(test, logged(test, "cannot offer"));
}

static struct kunit_case modes_cases[] = {
	KUNIT_CASE_PARAM(connector_describes_panel, datasheet_gen_params),
	KUNIT_CASE_PARAM(typical_mode_comes_first, datasheet_gen_params),
	KUNIT_CASE_PARAM(modes_are_within_ranges, datasheet_gen_params),
	KUNIT_CASE_PARAM(porches_suit_display_controllers, datasheet_gen_params),
	KUNIT_CASE(rotation_is_passed_on),
	KUNIT_CASE(clock_edge_is_passed_on),
	KUNIT_CASE(link_cycle_is_harmless),
	{}
};

static struct kunit_suite modes_suite = FIXTURE_SUITE("modes", modes_cases);

kunit_test_suite(modes_suite);
