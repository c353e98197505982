# SPDX-License-Identifier: GPL-2.0-only
"""Each panel on the board: its modes, its picture and its power sequence."""

import re

import pytest

import expect
import setups
from rig import board, pins, tree
from rig.datasheets import (BACKLIGHT_ON, DATASHEETS, G185BGE, G185XW01,
                            M185B1, M190A1, OFF_TIME)
from rig.pins import FIRST, LED_VIN, SECOND, SPARE


@pytest.mark.parametrize("panel", DATASHEETS, ids=lambda panel: panel.name)
def test_panel_keeps_its_datasheet(kernel, panel):
    """It rests for no time, for part of the off time, and then for longer."""
    last_mode = len(panel.offered_hz) - 1
    console = board.boot(kernel, tree.display(panel), f"""
        load; show connector modetest -M arcpgu -c
        on; snapshot; off
        cycle '#{last_mode}'
        sleep 0.3; cycle
        sleep 3; mark modeset; cycle
        show status cat {setups.STATUS}""")

    expect.quiet(console)
    width, height = (int(mm + 0.5) for mm in panel.size_mm)
    assert re.search(rf"connected\s+LVDS-1\s+{width}x{height}\s",
                     console.output("connector"))
    modes = console.modes("connector")
    assert [mode for mode in modes if mode.preferred] == modes[:1]
    typical = (panel.clock_khz[1], panel.htotal[1], panel.vtotal[1])
    assert (modes[0].clock_khz, modes[0].htotal, modes[0].vtotal) == typical
    assert (sorted(round(mode.refresh) for mode in modes)
            == sorted(panel.offered_hz))
    for mode in modes:
        assert mode.pixels == panel.pixels
        for figure in ("clock_khz", "htotal", "vtotal", "refresh"):
            low, _, high = getattr(panel, figure)
            assert low <= getattr(mode, figure) <= high

    frame, = console.frames
    assert frame.picture.size == panel.pixels
    assert (frame.htotal, frame.vtotal) == typical[1:]

    intervals = expect.limits_met(console, panel, cycles=4)
    assert intervals[OFF_TIME].pop() > 3000
    assert console.times(FIRST.vcc, True)[3] - console.when("modeset") < 200
    for name, limit in panel.limits.items():
        assert len(intervals[name]) == (2 if name == OFF_TIME else 4)
        for ms in intervals[name]:
            expect.just_after(ms, limit.low)

    # What the driver shows in debugfs agrees with the pins.
    status = console.output("status")
    assert "size: {}x{},".format(*panel.pixels) in status
    assert "state: off" in status
    seen_us = int(re.search(r"video to backlight on: (\d+) us", status)[1])
    assert seen_us / 1000 == pytest.approx(intervals[BACKLIGHT_ON][-1], abs=1)


def test_two_panels_are_independent(kernel):
    nodes = (tree.display(G185BGE, backlight=tree.own_backlight())
             + tree.display(G185XW01, index=1))
    console = board.boot(kernel, nodes, """
        # run ADDRESS SECONDS: switch one display on for a time.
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
    both_on = {FIRST.backlight, LED_VIN, SECOND.backlight}
    assert any(both_on <= console.high_at(edge.ms) for edge in console.edges)
    first = expect.limits_met(console, G185BGE, cycles=3)
    second = expect.limits_met(console, G185XW01, cycles=2, wiring=SECOND)
    assert (len(first[BACKLIGHT_ON]), len(second[BACKLIGHT_ON])) == (3, 2)
    # The other panel's client may keep the one CPU until the next 10 ms tick.
    assert max(first[OFF_TIME]) <= G185BGE.off_time.low + 10 + expect.SLACK_MS


def test_two_links_over_one_plain_port_with_enable_gpio(kernel):
    nodes = tree.display(M190A1, links=1,
                         extra=f"enable-gpios = <&gpio {SPARE} 0>;")
    console = board.boot(kernel, nodes, """
        load; show connector modetest -M arcpgu -c; cycle; cycle""")

    expect.quiet(console)
    assert console.modes("connector")[0].clock_khz == 89000
    expect.limits_met(console, M190A1, cycles=2)
    expect.limits_met(console, M190A1, cycles=2, wiring=pins.Wiring(
        SPARE, FIRST.video, FIRST.backlight))


def test_rotation_and_board_timing_reach_the_client(kernel):
    timing = tree.timing(74250000, (1366, 40, 8, 122), (768, 9, 1, 28))
    console = board.boot(
        kernel, tree.display(M185B1, extra="rotation = <180>;" + timing),
        "load; show connector modetest -M arcpgu -c; on; snapshot; off")

    assert console.complaints() == []
    assert re.search(r"panel orientation:\n.*\n.*Upside Down=1.*\nvalue: 1",
                     console.output("connector"))
    mode, = console.modes("connector")
    assert (mode.clock_khz, mode.preferred) == (74250, True)
    assert (console.frames[0].htotal, console.frames[0].vtotal) == (1536, 806)
    # Old panel bridges do not ask for the orientation before they register
    # the connector, and the core objects to a late property from any panel.
    assert [splat for splat in console.splats if kernel.number > (6, 1)
            or "drm_mode_object.c" not in splat] == []


@pytest.mark.parametrize("first", ("panel-lvds", "panel-monitor-lvds"))
def test_allwinners_second_compatible_binds_to_this_driver(kernel, first):
    nodes = tree.display(M185B1,
                         compatible=f'{M185B1.compatible}", "panel-lvds')
    console = board.boot(kernel, nodes, f"""
        modprobe {first}; modprobe panel-lvds; modprobe panel-monitor-lvds
        sleep 0.1; cycle""", files=[
            kernel.build / "drivers/gpu/drm/panel/panel-lvds.ko"])

    expect.quiet(console)
    assert len(expect.limits_met(console, M185B1, cycles=1)) == 4
