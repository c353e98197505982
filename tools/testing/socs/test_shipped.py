# SPDX-License-Identifier: GPL-2.0-only
"""Boot every shipped overlay through its SoC's own drivers."""

import pytest

import expect
from rig import fdt
from rig.pins import FIRST
from rig.socs.bcm2711 import Bcm2711
from rig.socs.boards import PAIRS, shipped_tree
from rig.socs.machine import Machine
from socs import judge

# Brightness level 1 gives the panel's minimum duty cycle.
SCRIPT = """
    cd /sys/class/backlight/*panel-monitor
    echo 1 >brightness
    on
    measure
    show unload rmmod panel_monitor_lvds
    off
    on
    system_sleep
    sleep 2
    mark awake
    show level cat brightness"""


def assert_sleep_switches_the_backlight_off(console):
    asleep, = console.logged("suspend debug: Waiting")
    assert FIRST.backlight not in console.high_at(asleep)
    assert FIRST.backlight in console.high_at(console.when("awake"))
    assert console.output("level") == "1"


def assert_restart_waits_for_the_off_time(console, datasheet):
    restart, = console.logged("reboot: Restarting")
    assert console.high_at(restart) == set()
    expect.off_time_kept(console, datasheet, restart)


@pytest.mark.parametrize("pair", PAIRS)
def test_overlay_boots(pair, tmp_path):
    board, datasheet = PAIRS[pair]
    blob = shipped_tree(board, datasheet, tmp_path)
    soc = board.model(fdt.load(blob))
    console = Machine(soc, board.pwm_registers).boot(SCRIPT)

    assert judge.boot_faults(console, datasheet, judge.predict(blob)) == []
    power_ups = 3 if soc.blanks_for_sleep else 2
    assert len(console.times(FIRST.vcc, True)) == power_ups

    # The Raspberry Pi has only a few clock rates. The others have any.
    if board.model is not Bcm2711:
        _, typical_khz, _ = datasheet.clock_khz
        assert judge.same_clock(console.signal.pixel_hz, typical_khz * 1000)

    period, duty = (console.measured.registers[address]
                    for address in board.pwm_registers)
    assert 100 * duty / period == pytest.approx(datasheet.min_duty_percent,
                                                rel=0.01)

    # No two devices ask for one pad, and the module is in use while it is on.
    assert "already requested" not in console.raw
    assert console.status("unload") != 0

    assert_sleep_switches_the_backlight_off(console)
    assert_restart_waits_for_the_off_time(console, datasheet)
