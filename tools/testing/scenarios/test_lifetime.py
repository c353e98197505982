# SPDX-License-Identifier: GPL-2.0-only
"""Reboot, removal, sleep, odd rails, and two panels at once."""

import pytest

import expect
from rig import board, pins, tree
from rig.datasheets import (G185BGE, G185XW01, LIGHT_UP, M185B1, OFF_TIME,
                            POWER_DOWN)
from rig.pins import FIRST, LED_VIN, SECOND

UNLOAD = "rmmod panel_monitor_lvds"


@pytest.mark.parametrize("how, backlight", [
    ("reboot", None), ("poweroff", tree.own_backlight())],
    ids=("reboot", "poweroff"))
def test_going_down_while_lit(kernel, how, backlight):
    """arcpgu never shuts down; KUnit has the hosts that do."""
    console = board.boot(kernel, tree.display(G185BGE, backlight=backlight),
                         f"load; on; finish {how}")

    expect.quiet(console)
    assert FIRST.light in console.high_at(console.when("done"))
    dark, = console.times(FIRST.light, False)
    unpowered, = console.times(FIRST.vcc, False)
    expect.just_after(unpowered - dark, 70)
    assert console.high_at(unpowered) == {FIRST.video}


def test_removal_is_refused_while_held(kernel):
    console = board.boot(kernel, tree.display(M185B1), f"""
        unbind() {{
            echo panel0 >/sys/bus/platform/drivers/panel-monitor-lvds/unbind
        }}
        load; show idle {UNLOAD}
        on; show lit {UNLOAD}; show unbind unbind; mark still; off
        drop_host; show free {UNLOAD}
        load; bind_host; cycle
        exec 4</dev/dri/card0; drop_host; show open {UNLOAD}""")

    expect.quiet(console)
    assert [console.status(name) != 0 for name in (
        "idle", "lit", "unbind", "free", "open")] == [1, 1, 1, 0, 1]
    assert FIRST.light in console.high_at(console.when("still"))
    expect.windows(console, M185B1, cycles=2)


def test_losing_a_supplier_powers_down_in_order(kernel):
    """The host is left with a stale panel, so the log must say so."""
    console = board.boot(kernel, tree.display(M185B1), """
        load; on
        echo backlight0 >/sys/bus/platform/drivers/gpio-backlight/unbind
        finish reboot""")

    dark, = console.times(FIRST.light, False)
    unpowered, = console.times(FIRST.vcc, False)
    expect.just_after(unpowered - dark, 90)
    complaint, = console.complaints()
    assert "removed while /encoder0 holds it" in complaint.text


@pytest.mark.parametrize("rail", ("always-on", "boot-on", "absent"))
def test_rail_that_is_up_costs_no_off_time(kernel, rail):
    nodes = (tree.display(M185B1, supply="") if rail == "absent"
             else tree.display(M185B1, rail=f"regulator-{rail};"))
    console = board.boot(kernel, nodes,
                         "load; mark first; cycle; mark second; cycle")

    assert console.splats == []
    assert len(console.complaints()) == (rail == "absent")
    video = console.times(FIRST.video, True)
    assert len(console.times(FIRST.light, True)) == 2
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
    intervals = expect.windows(console, G185XW01, cycles=3)
    powered = console.times(FIRST.vcc, True)
    assert powered[0] - console.when("wary") >= 1100
    assert powered[1] - console.when("trusting") < 600
    expect.just_after(intervals[OFF_TIME][-1], 1100)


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


def test_two_panels_are_independent(kernel):
    nodes = (tree.display(G185BGE, backlight=tree.own_backlight())
             + tree.display(G185XW01, index=1))
    console = board.boot(kernel, nodes, """
        run() {
            client="modetest -M arcpgu -D $1.display"
            id=$($client -c | awk '/LVDS-/ { print $1 }')
            sleep "$2" | $client -F plain -s "$id:#0" >/dev/null 2>&1
        }
        load
        (run 5f020000 4; run 5f020000 2) &
        run 5f000000 2; run 5f000000 1.5; run 5f000000 1.5; wait""")

    expect.quiet(console)
    assert any({FIRST.light, LED_VIN, SECOND.light} <= console.high_at(edge.ms)
               for edge in console.edges)
    first = expect.windows(console, G185BGE, cycles=3)
    second = expect.windows(console, G185XW01, cycles=2, wiring=SECOND)
    assert (len(first[LIGHT_UP]), len(second[LIGHT_UP])) == (3, 2)
    for ms in first[OFF_TIME]:
        expect.just_after(ms, 600)


def test_late_suppliers_are_waited_for(kernel):
    console = board.boot(kernel, tree.display(M185B1), """
        cd /sys/bus/platform
        echo regulator-vcc0 >drivers/reg-fixed-voltage/unbind
        echo backlight0 >drivers/gpio-backlight/unbind
        load; show supply cat /sys/kernel/debug/devices_deferred
        echo regulator-vcc0 >drivers_probe; sleep 0.2
        show light cat /sys/kernel/debug/devices_deferred
        echo backlight0 >drivers_probe; sleep 0.2; cycle""",
                         arguments="fw_devlink=off")

    expect.quiet(console)
    assert "power-supply: cannot get" in console.output("supply")
    assert "backlight: cannot get" in console.output("light")
    expect.windows(console, M185B1, cycles=1)
