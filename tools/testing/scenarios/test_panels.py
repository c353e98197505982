# SPDX-License-Identifier: GPL-2.0-only
"""Each panel on the board: its modes, its picture and its power sequence."""

import re

import pytest

import expect
from rig import board, pins, tree
from rig.datasheets import (BACKLIGHT_ON, M185B1, M190A1, OFF_TIME, DATASHEETS)


@pytest.mark.parametrize("sheet", DATASHEETS, ids=lambda sheet: sheet.name)
def test_panel_keeps_its_datasheet(kernel, sheet):
    """Off for no time, for part of the off time, then for longer than it."""
    console = board.boot(kernel, tree.display(sheet), """
        load; show connector modetest -M arcpgu -c
        on; snapshot; off
        cycle '#1'
        sleep 0.3; cycle
        sleep 3; mark asked; cycle
        show status cat /sys/kernel/debug/panel-monitor-lvds/panel0""")

    expect.quiet(console)
    width, height = (int(mm + 0.5) for mm in sheet.size_mm)
    assert re.search(rf"connected\s+LVDS-1\s+{width}x{height}\s",
                     console.output("connector"))
    modes = console.modes("connector")
    assert [mode.preferred for mode in modes] == [1] + [0] * (len(modes) - 1)
    typical = (sheet.clock_khz[1], sheet.htotal[1], sheet.vtotal[1])
    assert (modes[0].clock_khz, modes[0].htotal, modes[0].vtotal) == typical
    assert sorted(round(mode.refresh) for mode in modes) == [
        hz for hz in (50, 60, 75) if hz >= sheet.refresh[0]]
    for mode in modes:
        assert mode.pixels == sheet.pixels
        for figure in ("clock_khz", "htotal", "vtotal", "refresh"):
            low, _, high = getattr(sheet, figure)
            assert low <= getattr(mode, figure) <= high

    frame, = console.frames
    assert frame.picture.size == sheet.pixels
    assert (frame.htotal, frame.vtotal) == typical[1:]

    intervals = expect.limits_met(console, sheet, cycles=4)
    assert intervals[OFF_TIME].pop() > 3000
    assert console.times(pins.FIRST.vcc, True)[3] - console.when("asked") < 200
    for name, window in sheet.limits.items():
        assert len(intervals[name]) == (2 if name == OFF_TIME else 4)
        for ms in intervals[name]:
            expect.just_after(ms, window.low)

    # Last, and apart: the driver's own account agrees with the pins.
    status = console.output("status")
    assert f"model: {sheet.name}" in status and "state: off" in status
    seen_us = int(re.search(r"video to backlight on: (\d+) us", status)[1])
    assert seen_us / 1000 == pytest.approx(intervals[BACKLIGHT_ON][-1], abs=1)


def test_two_links_over_one_plain_port_with_enable_gpio(kernel):
    nodes = tree.display(M190A1, links=1,
                         extra=f"enable-gpios = <&gpio {pins.SPARE} 0>;")
    console = board.boot(kernel, nodes, """
        load; show connector modetest -M arcpgu -c; cycle; cycle""")

    expect.quiet(console)
    assert console.modes("connector")[0].clock_khz == 89000
    expect.limits_met(console, M190A1, cycles=2)
    expect.limits_met(console, M190A1, cycles=2, wiring=pins.Wiring(
        pins.SPARE, pins.FIRST.video, pins.FIRST.backlight))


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
