// SPDX-License-Identifier: GPL-2.0-only
/* The rules for a video mode, on made-up panels with round figures. */

#include <kunit/test.h>

#include "../sheets/rules.h"

static const struct monitor_lvds_desc one_link = {
	.model = "ONE",
	.width = 900,
	.height = 900,
	.links = 1,
	.de_active_high = true,
	.clock_hz = { .min = 55000000, .max = 70000000 },
	.htotal = { .min = 950, .max = 1100 },
	.vtotal = { .min = 950, .max = 1100 },
	.refresh_hz = { .min = 50, .max = 70 },
};

static const struct monitor_lvds_desc two_links = {
	.model = "TWO",
	.width = 900,
	.height = 900,
	.links = 2,
	.wants_sync_low = true,
	.clock_hz = { .max = 70000000 },
	.htotal = { .min = 950, .max = 1100 },
	.vtotal = { .min = 950, .max = 1100 },
	.refresh_hz = { .min = 50, .max = 70 },
	.modes = { { .clock_hz = 60000000 } },
};

/* Both panels accept this mode. It has 1000 x 1000 pixels in total, at 60 Hz. */
static const struct monitor_lvds_timing good = {
	.clock_hz = 60000000,
	.hactive = 900,
	.hfront_porch = 20,
	.hsync_len = 10,
	.hback_porch = 70,
	.vactive = 900,
	.vfront_porch = 21,
	.vsync_len = 9,
	.vback_porch = 70,
};

#define LINE_TOTAL "line total (hactive + hfront-porch + hsync-len + hback-porch)"
#define FRAME_TOTAL "frame total (vactive + vfront-porch + vsync-len + vback-porch)"

static struct monitor_lvds_reason why;

/* Each of these three returns the reason for a refusal, or "". */
static const char *check(const struct monitor_lvds_desc *desc,
			 const struct monitor_lvds_timing *timing)
{
	return monitor_lvds_check_timing(desc, timing, &why) ? "" : why.text;
}

static const char *check_sync(const struct monitor_lvds_desc *desc,
			      const struct monitor_lvds_timing *timing)
{
	return monitor_lvds_check_sync(desc, timing, &why) ? "" : why.text;
}

static const char *check_size(int bytes)
{
	return monitor_lvds_check_field_size("hactive", bytes, &why) ? "" : why.text;
}

static void totals_and_frame_rate(struct kunit *test)
{
	struct monitor_lvds_timing timing = good;

	timing.vback_porch = 170;
	KUNIT_EXPECT_EQ(test, monitor_lvds_htotal(&timing), 1000);
	KUNIT_EXPECT_EQ(test, monitor_lvds_vtotal(&timing), 1100);
	KUNIT_EXPECT_EQ(test, monitor_lvds_frame_millihz(&timing), 54545);
}

static void property_has_one_or_three_cells(struct kunit *test)
{
	KUNIT_EXPECT_STREQ(test, check_size(4), "");
	KUNIT_EXPECT_STREQ(test, check_size(12), "");
	KUNIT_EXPECT_STREQ(test, check_size(-1), "hactive is missing");
	KUNIT_EXPECT_STREQ(test, check_size(0), "hactive has 0 bytes, allowed 1 or 3 cells");
	KUNIT_EXPECT_STREQ(test, check_size(8), "hactive has 8 bytes, allowed 1 or 3 cells");
}

static void zero_is_refused_by_name(struct kunit *test)
{
	struct monitor_lvds_timing timing = good;

	/* Each new 0 comes before the last one, so it is the one that is named. */
	timing.vback_porch = 0;
	KUNIT_EXPECT_STREQ(test, check(&one_link, &timing), "vback-porch is 0, must be above 0");
	timing.vsync_len = 0;
	KUNIT_EXPECT_STREQ(test, check(&one_link, &timing), "vsync-len is 0, must be above 0");
	timing.hfront_porch = 0;
	KUNIT_EXPECT_STREQ(test, check(&one_link, &timing), "hfront-porch is 0, must be above 0");
	timing.clock_hz = 0;
	KUNIT_EXPECT_STREQ(test, check(&one_link, &timing),
			   "clock-frequency is 0, must be above 0");
}

static void size_must_be_the_panels(struct kunit *test)
{
	struct monitor_lvds_timing timing = good;

	timing.vactive = 899;
	KUNIT_EXPECT_STREQ(test, check(&one_link, &timing), "vactive is 899, allowed 900");
	timing.hactive = 901;
	KUNIT_EXPECT_STREQ(test, check(&one_link, &timing), "hactive is 901, allowed 900");
}

static void clock_range_includes_its_ends(struct kunit *test)
{
	struct monitor_lvds_timing timing = good;

	timing.clock_hz = 55000000;
	KUNIT_EXPECT_STREQ(test, check(&one_link, &timing), "");
	timing.clock_hz = 54999999;
	KUNIT_EXPECT_STREQ(test, check(&one_link, &timing),
			   "clock-frequency is 54999999 Hz, allowed 55000000 to 70000000 Hz");

	timing.clock_hz = 70000000;
	KUNIT_EXPECT_STREQ(test, check(&two_links, &timing), "");
	timing.clock_hz = 70000001;
	KUNIT_EXPECT_STREQ(test, check(&two_links, &timing),
			   "clock-frequency is 70000001 Hz, allowed up to 70000000 Hz");
}

static void total_ranges_include_their_ends(struct kunit *test)
{
	struct monitor_lvds_timing timing = good;

	timing.hback_porch = 20;
	timing.vback_porch = 170;
	KUNIT_EXPECT_STREQ(test, check(&one_link, &timing), "");

	timing.vback_porch = 171;
	KUNIT_EXPECT_STREQ(test, check(&one_link, &timing),
			   FRAME_TOTAL " is 1101, allowed 950 to 1100");
	timing.hback_porch = 19;
	KUNIT_EXPECT_STREQ(test, check(&one_link, &timing),
			   LINE_TOTAL " is 949, allowed 950 to 1100");
}

/* In 32 bits, each of these totals would be 1000. */
static void huge_porches_do_not_wrap_around(struct kunit *test)
{
	struct monitor_lvds_timing timing = good;

	timing.vfront_porch = U32_MAX;
	timing.vback_porch = 92;
	KUNIT_EXPECT_STREQ(test, check(&one_link, &timing),
			   FRAME_TOTAL " is 4294968296, allowed 950 to 1100");

	timing.hfront_porch = U32_MAX;
	timing.hback_porch = 91;
	KUNIT_EXPECT_STREQ(test, check(&one_link, &timing),
			   LINE_TOTAL " is 4294968296, allowed 950 to 1100");
}

static void frame_rate_is_rounded_to_whole_hertz(struct kunit *test)
{
	struct monitor_lvds_timing timing = good;

	timing.clock_hz = 49500000;
	KUNIT_EXPECT_STREQ(test, check(&two_links, &timing), "");
	timing.clock_hz = 49499000;
	KUNIT_EXPECT_STREQ(test, check(&two_links, &timing),
			   "frame rate is 49 Hz, allowed 50 to 70 Hz");

	timing.clock_hz = 70000000;
	timing.vback_porch = 20;
	KUNIT_EXPECT_STREQ(test, check(&two_links, &timing),
			   "frame rate is 74 Hz, allowed 50 to 70 Hz");
}

static void flags_must_suit_the_panel(struct kunit *test)
{
	struct monitor_lvds_timing timing = good;

	timing.de_low = true;
	KUNIT_EXPECT_STREQ(test, check(&two_links, &timing), "");
	KUNIT_EXPECT_STREQ(test, check(&one_link, &timing), "de-active is 0, allowed 1");

	timing.not_progressive = true;
	KUNIT_EXPECT_STREQ(test, check(&two_links, &timing),
			   "interlaced, doublescan or doubleclk: not allowed");
}

/* The vertical figures of the good mode are odd already. */
static void two_links_need_even_horizontal_figures(struct kunit *test)
{
	struct monitor_lvds_timing timing = good;

	KUNIT_EXPECT_STREQ(test, check(&two_links, &timing), "");

	timing.hsync_len = 11;
	KUNIT_EXPECT_STREQ(test, check(&one_link, &timing), "");
	KUNIT_EXPECT_STREQ(test, check(&two_links, &timing),
			   "hsync-len is 11, must be even on two links");
}

static void figures_of_one_link_are_recognized(struct kunit *test)
{
	const char *advice = "give both links together: 900 wide, typically 60 MHz";
	struct monitor_lvds_timing timing = good;

	timing.hactive = 450;
	KUNIT_EXPECT_NOT_NULL(test, strstr(check(&two_links, &timing), advice));

	timing = good;
	timing.clock_hz = 30000000;
	KUNIT_EXPECT_NOT_NULL(test, strstr(check(&two_links, &timing), advice));
}

static void negative_sync_matters_only_if_the_panel_says_so(struct kunit *test)
{
	struct monitor_lvds_timing timing = good;

	KUNIT_EXPECT_STREQ(test, check_sync(&two_links, &timing), "");

	timing.vsync_low = true;
	KUNIT_EXPECT_STREQ(test, check_sync(&two_links, &timing),
			   "vsync-active is 0, should be 1: the TWO wants its sync inputs low");
	timing.hsync_low = true;
	KUNIT_EXPECT_STREQ(test, check_sync(&two_links, &timing),
			   "hsync-active is 0, should be 1: the TWO wants its sync inputs low");
	KUNIT_EXPECT_STREQ(test, check_sync(&one_link, &timing), "");
}

static struct kunit_case timing_cases[] = {
	KUNIT_CASE(totals_and_frame_rate),
	KUNIT_CASE(property_has_one_or_three_cells),
	KUNIT_CASE(zero_is_refused_by_name),
	KUNIT_CASE(size_must_be_the_panels),
	KUNIT_CASE(clock_range_includes_its_ends),
	KUNIT_CASE(total_ranges_include_their_ends),
	KUNIT_CASE(huge_porches_do_not_wrap_around),
	KUNIT_CASE(frame_rate_is_rounded_to_whole_hertz),
	KUNIT_CASE(flags_must_suit_the_panel),
	KUNIT_CASE(two_links_need_even_horizontal_figures),
	KUNIT_CASE(figures_of_one_link_are_recognized),
	KUNIT_CASE(negative_sync_matters_only_if_the_panel_says_so),
	{}
};

static struct kunit_suite timing_suite = {
	.name = "monitor-lvds-timing",
	.test_cases = timing_cases,
};

kunit_test_suite(timing_suite);
