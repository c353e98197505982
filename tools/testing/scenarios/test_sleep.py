# SPDX-License-Identifier: GPL-2.0-only
"""System sleep, restart and power-off, under hosts with and without hooks."""

import pytest

import expect
from rig import board, pins, tree
from rig.datasheets import G185BGE, G185XW01, BACKLIGHT_ON, OFF_TIME
from rig.pins import FIRST, LED_VIN, PWM

LIGHTS = {"external": None, "own": tree.own_backlight()}
ORDERS = {"host-first": "modprobe hooked-host; load",
          "host-last": "load; modprobe hooked-host; sleep 0.1"}
LEVEL = "/sys/class/backlight/panel0/brightness"


def hooked(nodes):
    return nodes.replace("snps,arcpgu", "test,hooked-host")


def asleep(console):
    """A moment of the first sleep, which lasts a second at least."""
    assert "@sleepless" not in console.raw
    return console.logged("PM: suspend entry")[0] + 500


@pytest.mark.parametrize("how", ("reboot", "poweroff"))
@pytest.mark.parametrize("light", LIGHTS)
def test_going_down_while_lit(kernel, how, light):
    """arcpgu never shuts down. Only a restart waits out the off time."""
    nodes = tree.display(G185BGE, backlight=LIGHTS[light])
    console = board.boot(kernel, nodes, f"load; on; finish {how}")

    expect.quiet(console)
    assert FIRST.backlight in console.high_at(console.when("done"))
    dark, = console.times(FIRST.backlight, False)
    unpowered, = console.times(FIRST.vcc, False)
    expect.just_after(unpowered - dark, 70)
    assert console.high_at(unpowered) == {FIRST.video}
    waited = console.logged("reboot: ")[0] - unpowered
    assert 600 <= waited < 650 if how == "reboot" else waited < 50


def test_restart_waits_only_for_what_is_left(kernel):
    console = board.boot(kernel, tree.display(G185XW01),
                         "load; cycle; sleep 0.5; finish reboot")

    unpowered, = console.times(FIRST.vcc, False)
    assert 1100 <= console.logged("reboot: ")[0] - unpowered < 1150


@pytest.mark.parametrize("order", ORDERS)
def test_host_with_hooks_goes_first(kernel, order):
    nodes = hooked(tree.display(G185BGE, backlight=LIGHTS["own"]))
    console = board.boot(kernel, nodes,
                         f"{ORDERS[order]}; on; nap; sleep 1; finish reboot")

    expect.quiet(console)
    assert console.high_at(asleep(console)) == set()
    assert FIRST.backlight in console.high_at(console.when("done"))
    intervals = expect.limits_met(console, G185BGE, cycles=2)
    assert [len(intervals[name]) for name in G185BGE.limits] == [2] * 4 + [1]


@pytest.mark.parametrize("light", LIGHTS)
def test_light_goes_out_under_a_host_that_stays_on(kernel, light):
    nodes = tree.display(G185BGE, backlight=LIGHTS[light])
    console = board.boot(kernel, nodes, f"""
        load; on; [ -e {LEVEL} ] && echo 1 >{LEVEL}
        nap; mark resumed; sleep 0.5; mark awake; off""")

    expect.quiet(console)
    assert console.high_at(asleep(console)) == {FIRST.vcc, FIRST.video}
    assert len(expect.limits_met(console, G185BGE, cycles=1)[BACKLIGHT_ON]) == 2
    relit = console.times(FIRST.backlight, True)[1]
    assert console.when("resumed") + 400 < relit < console.when("awake")
    if light == "own":
        assert {LED_VIN, PWM} <= console.high_at(console.when("awake"))
        assert [state.duty for state in console.pwm if state.duty] == [
            1000000, 100000, 100000]


@pytest.mark.parametrize("light", LIGHTS)
def test_bl_power_outlasts_sleep(kernel, light):
    nodes = tree.display(G185BGE, backlight=LIGHTS[light])
    console = board.boot(kernel, nodes, """
        load; on; cd /sys/class/backlight/*; echo 4 >bl_power
        nap; sleep 1; nap; nap; sleep 1; show power cat bl_power
        mark awake; echo 0 >bl_power""")

    expect.quiet(console)
    assert console.output("power") == "4"
    _, relit = console.times(FIRST.backlight, True)
    assert console.when("awake") < relit < console.when("done")


@pytest.mark.parametrize("display", ("", "on"), ids=("off", "on"))
@pytest.mark.parametrize("flags", (0, 1), ids=("plain", "inverted"))
def test_resting_pwm_is_disabled_for_sleep(kernel, flags, display):
    nodes = tree.display(G185BGE, backlight=f"pwms = <&pwm 0 0 {flags}>;")
    console = board.boot(kernel, nodes, f"""load; {display}
        mark before; nap; sleep 0.5; mark after""")

    expect.quiet(console)
    before, during, after = (
        [state for state in console.pwm if state.ms < ms][-1] for ms in (
            console.when("before"), asleep(console), console.when("after")))
    assert (before.enabled, during.enabled, after.enabled) == (1, 0, 1)
    assert before.duty == after.duty == (1000000 if display else 0)


def test_system_sleep_counts_towards_the_off_time(kernel):
    """With an idle state, suspend stops the clock that stamps the edges."""
    nodes = tree.display(G185XW01) + """
        cpus {
            cpu@0 { enable-method = "psci"; cpu-idle-states = <&nap>; };
            idle-states {
                entry-method = "psci";
                nap: nap {
                    compatible = "arm,idle-state";
                    arm,psci-suspend-param = <1>;
                    entry-latency-us = <1>; exit-latency-us = <1>;
                    min-residency-us = <2>;
                };
            };
        };"""
    console = board.boot(kernel, nodes, """
        load; cycle; show before cat /sys/class/rtc/rtc0/since_epoch
        echo +3 >/sys/class/rtc/rtc0/wakealarm; echo freeze >/sys/power/state
        show after cat /sys/class/rtc/rtc0/since_epoch; cycle""")

    expect.quiet(console)
    assert int(console.output("after")) - int(console.output("before")) >= 3
    awake_ms, = pins.measure(console.edges).intervals[OFF_TIME]
    assert awake_ms < 600
