// SPDX-License-Identifier: GPL-2.0-only
/* Checks that the driver can switch VCC, and that the video follows it in time. */

#include "check.h"

/*
 * The regulator core sleeps a start delay of up to 20 ms with a precise timer, and may wake up a
 * quarter of that delay late. It sleeps a longer one in whole ticks, and may wake up two ticks
 * late. A tick is longest in a kernel with CONFIG_HZ=100.
 */
#define MAX_PRECISE_SLEEP_US 20000
#define TICK_US 10000
#define LATE_TICKS 2

#define OWN_SWITCH "Give the panel a switch of its own"

/*
 * The panel's enable-gpios may be what really switches VCC, or it may be left over from another
 * panel and switch nothing. The tree does not tell which, so the newest finding becomes a note.
 */
static bool allow_for_enable_gpio(struct diag_list *diags, const struct panel_check *panel)
{
	if (!gpio_use(panel->node, "enable-gpios").spec.provider)
		return false;

	diags->newest->severity = DIAG_NOTE;
	diag_explain(diags, "That does no harm if the panel's enable-gpios switches VCC.");

	return true;
}

static void report_no_switch(struct diag_list *diags, const struct panel_check *panel,
			     const struct dt_node *supply)
{
	const char *property = dt_is_compatible(supply, "regulator-gpio") ? "enable-gpios" : "gpio";

	diag_fixable(diags, supply, "the panel's supply has no switch");
	diag_explain(diags, "It has no %s, so VCC is always on and the power sequence is not kept.",
		     property);

	if (regulator_other_consumer(supply, panel->node, NULL))
		diag_advise(diags, OWN_SWITCH ".");
	else
		diag_advise(diags,
			    "Put a switch in VCC. Name its pin in this regulator's %s, or in the panel's enable-gpios.",
			    property);
}

static void report_always_on(struct diag_list *diags, const struct panel_check *panel,
			     const struct supply_switch *found)
{
	diag_fixable(diags, found->regulator, "the panel's supply has regulator-always-on");
	diag_explain(diags, "The driver cannot switch VCC off, so the power sequence is not kept.");

	if (found->consumer)
		diag_advise(diags, OWN_SWITCH ", because %s needs this rail.",
			    diag_name(found->consumer));
	else if (regulator_gpio(found->regulator).spec.provider)
		diag_advise(diags, OWN_SWITCH
			    ". If this rail feeds nothing else on the board, remove regulator-always-on instead.");
	else
		diag_advise(diags, OWN_SWITCH ".");
}

static void report_shared(struct diag_list *diags, const struct supply_switch *found)
{
	diag_fixable(diags, found->regulator, "another device shares the panel's supply");
	diag_explain(diags, "%s holds this switch on too, so the power sequence is not kept.",
		     diag_name(found->consumer));
	diag_advise(diags, OWN_SWITCH
		    ". If that device is not wired to this rail, correct its supply instead.");
}

/*
 * The driver waits for the panel's off time before it enables the regulator. If off-on-delay-us is
 * longer, the regulator core sleeps the rest, and holds the lock of the regulator's input.
 */
static void check_off_on_delay(struct diag_list *diags, const struct panel_check *panel,
			       const struct dt_node *regulator)
{
	u32 delay_us = dt_u32(regulator, "off-on-delay-us", 0, 0);
	u32 off_us = monitor_lvds_off_time_us(panel->desc);

	if (!regulator_is_switched(regulator) || !dt_has(regulator, "vin-supply") ||
	    delay_us <= off_us)
		return;

	diag_note(diags, regulator, "off-on-delay-us can stall other rails");
	diag_explain(diags,
		     "It is %u us, and the panel needs %u us. The regulator core sleeps the difference with the vin-supply locked.",
		     delay_us, off_us);
	diag_advise(diags,
		    "Remove it, unless the rail needs that long to discharge. The driver keeps the panel's off time by itself.");
}

static void check_vcc_switch(struct diag_list *diags, const struct panel_check *panel)
{
	const struct dt_node *supply = enabled_provider(panel->node, "power-supply");
	struct supply_switch found;

	if (!supply)
		return;

	require_regulator_gpio(diags, panel_vcc_switch(panel));
	check_off_on_delay(diags, panel, panel_vcc_switch(panel));

	found = supply_switch(supply, panel->node, dt_phandle(panel->node, "backlight"));
	if (found.verdict == SWITCH_WORKS)
		return;

	if (found.verdict == SWITCH_SHARED && panel_of_node(found.consumer)) {
		diag_note(diags, found.regulator, "two panels share this supply");
		diag_explain(diags,
			     "It also feeds %s, so each panel has VCC for as long as either is on.",
			     diag_name(found.consumer));
		return;
	}

	if (found.verdict == SWITCH_ABSENT)
		report_no_switch(diags, panel, supply);
	else if (found.verdict == SWITCH_ALWAYS_ON)
		report_always_on(diags, panel, &found);
	else
		report_shared(diags, &found);

	if (allow_for_enable_gpio(diags, panel))
		diag_advise(diags, "Measure that VCC drops when the panel is off.");
}

REGISTER_CHECK(STAGE_SUPPLY, "vcc-switch", panel, check_vcc_switch);

static u32 start_delay_us(const struct dt_node *regulator)
{
	return dt_u32(regulator, regulator_delay_property(regulator), 0, 0);
}

/* Returns the longest start delay of a regulator that is sure to be over within @room_us. */
static u32 longest_start_delay_us(u32 room_us)
{
	u32 ticks = room_us / TICK_US;

	if (ticks * TICK_US > MAX_PRECISE_SLEEP_US + LATE_TICKS * TICK_US)
		return (ticks - LATE_TICKS) * TICK_US;

	return min(room_us / 5 * 4, MAX_PRECISE_SLEEP_US);
}

static void check_switch_delay(struct diag_list *diags, const struct panel_check *panel,
			       u32 room_us)
{
	const struct dt_node *regulator = panel_vcc_switch(panel);
	const char *ramp = "regulator-enable-ramp-delay";
	u32 allowed_us = longest_start_delay_us(room_us);

	if (!regulator_is_switched(regulator) || start_delay_us(regulator) <= allowed_us)
		return;

	diag_fixable(diags, regulator, "%s delays the video too much",
		     regulator_delay_property(regulator));
	diag_explain(diags,
		     "It is %u us, and at most %u us fit into the %u ms that the %s allows from VCC to video.",
		     start_delay_us(regulator), allowed_us,
		     panel->desc->sequence.vcc_to_video.max_us / 1000, panel->desc->model);
	diag_explain(diags, "No delay is needed, because the driver itself waits for VCC to rise.");
	allow_for_enable_gpio(diags, panel);

	if (dt_has(regulator, "startup-delay-us"))
		edit_set_u32(diags, regulator, "startup-delay-us", 0);
	if (dt_has(regulator, ramp))
		edit_set_u32(diags, regulator, ramp, 0);
}

/* Returns how long the kernel sleeps for the transmitter between VCC and video. */
static u64 transmitter_delay_us(const struct panel_check *panel)
{
	const struct output_delay *delay;
	u64 total_us;

	if (!panel->output)
		return 0;

	total_us = panel->output->type->start_delay_us;
	for (delay = output_start_delays(panel->output); delay->node; delay++)
		total_us += delay->us;

	return total_us;
}

/* This is a note, because such a delay describes the board's circuit, which no edit changes. */
static void report_slow_transmitter(struct diag_list *diags, const struct panel_check *panel)
{
	const struct lvds_output *output = panel->output;
	u64 total_us = monitor_lvds_power_up_us(panel->desc) + transmitter_delay_us(panel);
	const struct output_delay *delay;

	diag_note(diags, output->transmitter, "the transmitter starts too long after VCC");
	diag_explain(diags,
		     "The video follows VCC after at least %llu ms, and the %s allows %u ms.",
		     (unsigned long long)total_us / 1000, panel->desc->model,
		     panel->desc->sequence.vcc_to_video.max_us / 1000);

	if (output->type->start_delay_us)
		diag_explain(diags, "The transmitter's driver takes %u us.",
			     output->type->start_delay_us);
	for (delay = output_start_delays(output); delay->node; delay++)
		diag_explain(diags, "The kernel sleeps %u us for %s of %s.", delay->us,
			     delay->property, diag_name(delay->node));

	diag_advise(diags,
		    "Shorten those delays as far as the circuit allows. A supply of the transmitter adds no delay if it has regulator-always-on.");
}

static void check_start_delay(struct diag_list *diags, const struct panel_check *panel)
{
	u32 limit_us = panel->desc->sequence.vcc_to_video.max_us;
	u32 driver_us = monitor_lvds_power_up_us(panel->desc);
	u64 transmitter_us = transmitter_delay_us(panel);
	u32 room_us = limit_us > driver_us ? limit_us - driver_us : 0;

	/* Not every datasheet limits the time from VCC to video. */
	if (!limit_us)
		return;

	/* The host-sequence check reports a transmitter whose driver alone is too slow. */
	if (transmitter_us <= room_us)
		room_us -= transmitter_us;
	else if (output_start_delays(panel->output)->node)
		report_slow_transmitter(diags, panel);

	check_switch_delay(diags, panel, room_us);
}

REGISTER_CHECK(STAGE_SUPPLY, "vcc-start-delay", panel, check_start_delay);
