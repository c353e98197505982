# SPDX-License-Identifier: GPL-2.0-only
"""Odd rails, the first off time, late suppliers, and two panels at once."""

import pytest

import expect
from rig import board, pins, tree
from rig.datasheets import (G185BGE, G185XW01, BACKLIGHT_ON, M185B1, OFF_TIME,
                            POWER_DOWN)
from rig.pins import FIRST, LED_VIN, SECOND, SPARE

UNLOAD = "rmmod panel_monitor_lvds"


@pytest.mark.parametrize("rail", ("always-on", "boot-on", "absent"))
def test_rail_that_is_up_costs_no_off_time(kernel, rail):
    nodes = (tree.display(M185B1, supply="") if rail == "absent"
             else tree.display(M185B1, rail=f"regulator-{rail};"))
    console = board.boot(kernel, nodes,
                         "load; mark first; cycle; mark second; cycle")

    assert console.splats == []
    assert len(console.complaints()) == (rail == "absent")
    video = console.times(FIRST.video, True)
    assert len(console.times(FIRST.backlight, True)) == 2
    assert video[0] - console.when("first") < 200
    if rail == "boot-on":
        intervals = pins.measure(console.edges).intervals
        expect.just_after(*intervals[OFF_TIME], 600)
        assert len(intervals[POWER_DOWN]) == 2
    else:
        assert video[1] - console.when("second") < 200
        assert console.times(FIRST.vcc, False) == []


def test_assume_discharged_skips_the_first_wait_only(kernel):
    console = board.boot(kernel, tree.display(G185XW01), f"""
        mark wary; load; cycle; drop_host; {UNLOAD}; sleep 2
        mark trusting; modprobe panel-monitor-lvds assume_discharged=1
        bind_host; cycle; cycle""")

    expect.quiet(console)
    intervals = expect.limits_met(console, G185XW01, cycles=3)
    powered = console.times(FIRST.vcc, True)
    assert powered[0] - console.when("wary") >= 1100
    assert powered[1] - console.when("trusting") < 600
    expect.just_after(intervals[OFF_TIME][-1], 1100)


def behind(parent):
    """VCC as a regulator with no GPIO, fed by one on the VCC pin."""
    return (tree.regulator("parent", FIRST.vcc, extra=parent)
            + tree.regulator("v5", None, extra="vin-supply = <&parent>;"))


@pytest.mark.parametrize("parent", ("", "off-on-delay-us = <1100000>;"),
                         ids=("plain", "off-on-delay"))
def test_off_time_is_the_switched_parents(kernel, parent):
    nodes = behind(parent) + tree.display(G185XW01,
                                          supply="power-supply = <&v5>;")
    console = board.boot(kernel, nodes, f"""
        load; cycle; cycle; drop_host; {UNLOAD}; load; bind_host; cycle""")

    expect.quiet(console)
    assert len(expect.limits_met(console, G185XW01, cycles=3)[OFF_TIME]) == 2
    assert console.times(FIRST.vcc, True)[0] >= 1100


def test_parent_that_another_user_drops_later(kernel):
    nodes = behind("") + tree.display(M185B1, supply="power-supply = <&v5>;")
    nodes += f"""other {{
        compatible = "pwm-backlight"; pwms = <&pwm 0 1000000 0>;
        power-supply = <&parent>; enable-gpios = <&gpio {SPARE} 0>;
    }};"""
    console = board.boot(kernel, nodes, """
        load; cycle; sleep 1
        echo 0 >/sys/class/backlight/other/brightness; cycle""")

    expect.quiet(console)
    expect.just_after(*pins.measure(console.edges).intervals[OFF_TIME], 600)


def test_backlight_supply_that_feeds_vcc_is_not_dropped(kernel):
    nodes = tree.display(
        G185BGE, backlight=tree.own_backlight(),
        rail="regulator-boot-on; vin-supply = <&led_vin>;").replace(
            '"led_vin";', '"led_vin"; regulator-boot-on;')
    console = board.boot(kernel, nodes, "load; cycle; cycle")

    expect.quiet(console)
    for pin in (FIRST.vcc, LED_VIN):
        assert (console.times(pin, False)[0]
                >= console.times(FIRST.video, False)[0])
    expect.just_after(console.times(LED_VIN, True)[1]
                      - console.times(LED_VIN, False)[0], 600)


@pytest.mark.parametrize("delay_ms, load_s", [(1100, 4), (1100, 0), (1099, 4)])
def test_first_off_time_is_left_to_the_core(kernel, delay_ms, load_s):
    """Only from Linux 6.1, and only if its delay covers the panel's."""
    nodes = tree.display(G185XW01, rail=f"off-on-delay-us = <{delay_ms}000>;")
    console = board.boot(kernel, nodes,
                         f"sleep {load_s}; mark load; load; cycle; cycle")

    expect.quiet(console)
    expect.limits_met(console, G185XW01, cycles=2)
    powered = console.times(FIRST.vcc, True)[0]
    assert powered - console.logged("gpio_value")[0] >= 1100
    if load_s:
        trusted = delay_ms == 1100 and kernel.number >= (6, 1)
        assert (powered - console.when("load") < 600) == trusted


def test_core_is_not_trusted_for_a_gate_on_a_live_rail(kernel):
    nodes = tree.display(
        G185XW01, rail="regulator-always-on; off-on-delay-us = <1100000>;",
        extra=f"enable-gpios = <&gpio {SPARE} 0>;")
    console = board.boot(kernel, nodes, "sleep 4; mark load; load; cycle")

    assert console.times(SPARE, True)[0] - console.when("load") >= 1100


def test_two_panels_are_independent(kernel):
    nodes = (tree.display(G185BGE, backlight=tree.own_backlight())
             + tree.display(G185XW01, index=1))
    console = board.boot(kernel, nodes, """
        run() {
            client="modetest -M arcpgu -D $1.display"
            id=$($client -c | awk '/LVDS-/ { print $1 }')
            sleep "$2" | $client -F plain -s "$id:#0" >/dev/null 2>&1
            $client -w "$id:DPMS:3"
        }
        load
        (run 5f020000 4; run 5f020000 2) &
        run 5f000000 2; run 5f000000 1.5; run 5f000000 1.5; wait""")

    expect.quiet(console)
    assert any({FIRST.backlight, LED_VIN, SECOND.backlight} <= console.high_at(edge.ms)
               for edge in console.edges)
    first = expect.limits_met(console, G185BGE, cycles=3)
    second = expect.limits_met(console, G185XW01, cycles=2, wiring=SECOND)
    assert (len(first[BACKLIGHT_ON]), len(second[BACKLIGHT_ON])) == (3, 2)
    # The other panel's client may keep the one CPU until the next 10 ms tick.
    assert max(first[OFF_TIME]) <= 600 + 10 + expect.SLACK_MS


def test_late_suppliers_are_waited_for(kernel):
    """And a warning is not logged again at each try."""
    nodes = tree.display(M185B1, extra="panel-timing { };").replace(
        "<5000000>", "<3300000>")
    console = board.boot(kernel, nodes, """
        cd /sys/bus/platform
        echo regulator-vcc0 >drivers/reg-fixed-voltage/unbind
        echo backlight0 >drivers/gpio-backlight/unbind
        load; show supply cat /sys/kernel/debug/devices_deferred
        echo regulator-vcc0 >drivers_probe; sleep 0.2
        show light cat /sys/kernel/debug/devices_deferred
        echo backlight0 >drivers_probe; sleep 0.2; cycle""",
                         arguments="fw_devlink=off")

    assert [line.text.split(": ")[1] for line in console.complaints()] == [
        "panel-timing", "power-supply"]
    assert "power-supply: cannot get" in console.output("supply")
    assert "backlight: cannot get" in console.output("light")
    expect.limits_met(console, M185B1, cycles=1)
