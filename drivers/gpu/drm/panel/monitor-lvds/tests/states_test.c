// SPDX-License-Identifier: GPL-2.0-only
/* Every cell of the table of transitions in Documentation/design.rst. */

#include "../monitor-lvds.h"
#include "fixture.h"

/* These short names keep each row of the table on one line. */
#define OFF		MONITOR_LVDS_OFF
#define LEFT_ON		MONITOR_LVDS_LEFT_ON
#define SPLASH		MONITOR_LVDS_SPLASH
#define PREPARED	MONITOR_LVDS_PREPARED
#define PENDING		MONITOR_LVDS_BACKLIGHT_PENDING
#define ENABLED		MONITOR_LVDS_ENABLED
#define DISABLED	MONITOR_LVDS_DISABLED
#define SUSPENDED	MONITOR_LVDS_SUSPENDED
#define SHUT_DOWN	MONITOR_LVDS_SHUT_DOWN

enum call {
	PREPARE,
	ENABLE,
	DISABLE,
	UNPREPARE,
	SUSPEND,
	COMPLETE,
	NUM_CALLS
};

static const char *const call_names[NUM_CALLS] = {
	"prepare", "enable", "disable", "unprepare", "suspend", "complete"
};

/**
 * struct row - What each call does in one state.
 * @name: The name of the state.
 * @state: The state.
 * @after: For each call, the new state. A negative number is the call's error
 *	code, and the state then stays as it is.
 */
struct row {
	const char *name;
	enum monitor_lvds_state state;
	int after[NUM_CALLS];
};

#define ROW(state, ...) { #state, state, { __VA_ARGS__ } }

static const struct row rows[] = {
	/*  state	prepare     enable   disable    unprepare  suspend    complete */
	ROW(OFF,	PREPARED,   -EIO,    OFF,       OFF,       OFF,       OFF),
	ROW(LEFT_ON,	PREPARED,   -EIO,    LEFT_ON,   OFF,       OFF,       LEFT_ON),
	ROW(SPLASH,	PREPARED,   -EIO,    DISABLED,  OFF,       SUSPENDED, SPLASH),
	ROW(PREPARED,	PREPARED,   PENDING, PREPARED,  OFF,       PREPARED,  PREPARED),
	ROW(PENDING,	PREPARED,   PENDING, DISABLED,  OFF,       SUSPENDED, PENDING),
	ROW(ENABLED,	PREPARED,   ENABLED, DISABLED,  OFF,       SUSPENDED, ENABLED),
	ROW(DISABLED,	PREPARED,   PENDING, DISABLED,  OFF,       DISABLED,  DISABLED),
	ROW(SUSPENDED,	PREPARED,   PENDING, DISABLED,  OFF,       SUSPENDED, PENDING),
	ROW(SHUT_DOWN,	-ESHUTDOWN, -EIO,    SHUT_DOWN, SHUT_DOWN, SHUT_DOWN, SHUT_DOWN),
};

static void describe_row(const struct row *row, char *text)
{
	strscpy(text, row->name, KUNIT_PARAM_DESC_SIZE);
}

KUNIT_ARRAY_PARAM(row, rows, describe_row);

/* This bypasses the DRM core, which would drop some of the calls. */
static int make_call(struct drm_panel *panel, enum call call)
{
	const struct dev_pm_ops *pm = panel->dev->driver->pm;

	switch (call) {
	case PREPARE:
		return panel->funcs->prepare(panel);
	case ENABLE:
		return panel->funcs->enable(panel);
	case DISABLE:
		return panel->funcs->disable(panel);
	case UNPREPARE:
		return panel->funcs->unprepare(panel);
	case SUSPEND:
		return pm->suspend(panel->dev);
	default:
		pm->complete(panel->dev);
		return 0;
	}
}

/* On a real clock, a pending backlight may have come on before the test looks. */
static bool is_in_state(struct drm_panel *panel, enum monitor_lvds_state expected)
{
	struct monitor_lvds *lvds = to_monitor_lvds(panel);
	enum monitor_lvds_state state;

	mutex_lock(&lvds->lock);
	state = lvds->state;
	mutex_unlock(&lvds->lock);

	if (!monitor_lvds_clock_is_exact() && expected == PENDING && state == ENABLED)
		return true;

	return state == expected;
}

/* Probes a panel afresh, and brings it into @state. */
static struct drm_panel *probe_into(struct kunit *test, enum monitor_lvds_state state)
{
	struct drm_panel *panel;

	monitor_lvds_test_remove(test);
	monitor_lvds_pins.level[PIN_VCC] = state != OFF;
	monitor_lvds_pins.level[PIN_LED_EN] = state == SPLASH;
	panel = monitor_lvds_test_probe(test, "en");

	if (state == OFF || state == LEFT_ON || state == SPLASH)
		return panel;

	make_call(panel, PREPARE);
	if (state == PREPARED)
		return panel;

	make_call(panel, ENABLE);
	if (state == ENABLED)
		monitor_lvds_test_wait_for_backlight(test);
	else if (state == DISABLED)
		make_call(panel, DISABLE);
	else if (state == SUSPENDED)
		make_call(panel, SUSPEND);
	else if (state == SHUT_DOWN)
		monitor_lvds_test_shut_down(test);

	return panel;
}

static void calls_lead_where_the_table_says(struct kunit *test)
{
	const struct row *row = test->param_value;
	enum call call;

	for (call = 0; call < NUM_CALLS; call++) {
		struct drm_panel *panel = probe_into(test, row->state);
		const char *name = call_names[call];
		int after = row->after[call];

		KUNIT_ASSERT_TRUE(test, is_in_state(panel, row->state));

		if (after < 0) {
			KUNIT_EXPECT_EQ_MSG(test, make_call(panel, call), after, "%s", name);
			KUNIT_EXPECT_TRUE_MSG(test, is_in_state(panel, row->state), "%s", name);
		} else {
			KUNIT_EXPECT_EQ_MSG(test, make_call(panel, call), 0, "%s", name);
			KUNIT_EXPECT_TRUE_MSG(test, is_in_state(panel, after), "%s", name);
		}

		monitor_lvds_test_shut_down(test);
		KUNIT_EXPECT_TRUE_MSG(test, is_in_state(panel, SHUT_DOWN), "%s", name);
		KUNIT_EXPECT_STREQ_MSG(test, monitor_lvds_pin_left_on(), "", "%s", name);
	}
}

static struct kunit_case states_cases[] = {
	KUNIT_CASE_PARAM(calls_lead_where_the_table_says, row_gen_params),
	{}
};

static struct kunit_suite states_suite = FIXTURE_SUITE("states", states_cases);

kunit_test_suite(states_suite);
