/* SPDX-License-Identifier: GPL-2.0-only */
/* The real driver and the real drm_panel core, over the fakes. */

#ifndef MONITOR_LVDS_TEST_FIXTURE_H
#define MONITOR_LVDS_TEST_FIXTURE_H

#include "datasheets.h"
#include "fakes.h"
#include "shims.h"

/* How late a wait may end. Needs the emulator's instruction-counted clock. */
#define SLACK_US 2000

/* Beyond the longest time from video to light in any sheet, and a converter's start */
#define LIGHT_WAIT_MS 480

/* monitor_lvds_nodes.dts, linked in by kbuild */
extern u8 __dtb_monitor_lvds_nodes_begin[], __dtb_monitor_lvds_nodes_end[];

struct fixture {
	struct platform_device *providers;
	struct platform_device *device;
	struct drm_panel *panel;
	u64 log_start;
};

int monitor_lvds_test_suite_init(struct kunit_suite *suite);
void monitor_lvds_test_suite_exit(struct kunit_suite *suite);
int monitor_lvds_test_init(struct kunit *test);
void monitor_lvds_test_exit(struct kunit *test);

#define FIXTURE_SUITE(suite_name, cases) {		\
	.name = "monitor-lvds-" suite_name,		\
	.suite_init = monitor_lvds_test_suite_init,	\
	.suite_exit = monitor_lvds_test_suite_exit,	\
	.init = monitor_lvds_test_init,			\
	.exit = monitor_lvds_test_exit,			\
	.test_cases = (cases),				\
}

struct device_node *monitor_lvds_test_node(const char *name);
struct platform_device *monitor_lvds_test_add(struct kunit *test, const char *name,
					      const char *node);

/* Both take a node of monitor_lvds_nodes.dts; the first returns NULL if probe fails. */
struct drm_panel *monitor_lvds_test_try_probe(struct kunit *test, const char *node);
struct drm_panel *monitor_lvds_test_probe(struct kunit *test, const char *node);
void monitor_lvds_test_remove(struct kunit *test);

/* What a host does. The first returns with its modeset, the second once the light is due. */
void monitor_lvds_test_start(struct kunit *test);
void monitor_lvds_test_on(struct kunit *test);
void monitor_lvds_test_off(struct kunit *test);

void monitor_lvds_test_clear_log(struct kunit *test);
bool monitor_lvds_test_logged(struct kunit *test, const char *text);

/* The time of a pin's latest edge of this kind; the test fails if there is none. */
ktime_t monitor_lvds_test_edge(struct kunit *test, enum pin pin, bool high);
void monitor_lvds_test_expect_gap(struct kunit *test, ktime_t from, ktime_t to, u32 min_us);
void monitor_lvds_test_expect_all_off(struct kunit *test);

#define RISE(pin) monitor_lvds_test_edge(test, pin, true)
#define FALL(pin) monitor_lvds_test_edge(test, pin, false)
#define EXPECT_GAP(from, to, min_us) monitor_lvds_test_expect_gap(test, from, to, min_us)

static inline u32 sheet_off_us(const struct datasheet *sheet)
{
	return (SHEET_FALL_MAX_MS + sheet->off_ms) * 1000;
}

#endif
