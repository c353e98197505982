# SPDX-License-Identifier: GPL-2.0-only
"""Other users of the panel's rails, and regulators that sleep."""

import re

import pytest

import expect
from rig import board, pins, tree
from rig.datasheets import G185XW01, M185B1, OFF_TIME, POWER_UP
from rig.pins import FIRST, LED_VIN, SECOND, SPARE

# Switches the neighbour on and off for 10 s, as fast as $1 says.
TOGGLE = """toggle() {
    for _ in $(seq $((10000000 / $1))); do
        echo 1 >/sys/class/backlight/other/brightness
        echo 0 >/sys/class/backlight/other/brightness; mark toggled; usleep $1
    done
}
echo 0 >/sys/class/backlight/other/bl_power
echo 0 >/sys/class/backlight/other/brightness
"""


def neighbour(rail):
    return f"""other {{
        compatible = "pwm-backlight"; pwms = <&pwm 0 1000000 0>;
        power-supply = <&{rail}>; enable-gpios = <&gpio {SECOND.backlight} 0>;
    }};"""


def test_toggled_rail_behind_an_open_gate_costs_no_wait(kernel):
    nodes = neighbour("vcc0") + tree.display(
        M185B1, extra=f"enable-gpios = <&gpio {SPARE} 0>;")
    console = board.boot(kernel, nodes, f"""{TOGGLE} load; toggle 200000 &
        sleep 1; mark asked; cycle; cycle""")

    expect.quiet(console)
    assert console.times(SPARE, True)[0] - console.when("asked") < 200
    gate = pins.Wiring(SPARE, FIRST.video, FIRST.backlight)
    off_ms, = expect.limits_met(console, M185B1, 2, gate)[OFF_TIME]
    assert off_ms < 600 + 20


def test_wait_for_a_toggled_rail_is_bounded(kernel):
    console = board.boot(kernel, neighbour("vcc0") + tree.display(M185B1), f"""
        {TOGGLE} load; toggle 200000 &
        mark asked; on; sleep 1""")

    assert console.times(FIRST.video, True)[0] - console.when("asked") < 2000
    complaint, = console.complaints()
    assert "another user keeps cycling it" in complaint.text


@pytest.mark.parametrize("delay_ms", (1100, 1500))
def test_no_sibling_rail_waits_for_our_off_time(kernel, delay_ms):
    nodes = (tree.regulator("main", LED_VIN, extra="regulator-always-on;")
             + tree.regulator("sibling", SPARE, extra="vin-supply = <&main>;")
             + neighbour("sibling") + tree.display(G185XW01, rail=(
                 f"vin-supply = <&main>; off-on-delay-us = <{delay_ms}000>;")))
    console = board.boot(kernel, nodes, f"""{TOGGLE} toggle 50000 &
        load; cycle; cycle""")

    expect.quiet(console)
    expect.limits_met(console, G185XW01, cycles=2)
    toggled = console.logged("@toggled")
    assert toggled[-1] > console.times(FIRST.vcc, True)[-1]
    assert max(b - a for a, b in zip(toggled, toggled[1:])) < 200


@pytest.mark.parametrize("more", ("", "off-on-delay-us = <600000>;"),
                         ids=("plain", "off-on-delay"))
def test_slow_regulator_is_named_and_timed(kernel, more):
    nodes = tree.display(M185B1, rail=f"startup-delay-us = <70000>; {more}")
    console = board.boot(kernel, nodes, """load; cycle; cycle
        show status cat /sys/kernel/debug/panel-monitor-lvds/panel0""")

    complaint, = console.complaints()
    assert "allowed 50000 us" in complaint.text
    assert int(re.search(r"(\d+) us were the supply", complaint.text)[1]
               ) >= 70000
    seen_us = re.search(r"switch on to video: (\d+)", console.output("status"))
    assert int(seen_us[1]) / 1000 == pytest.approx(
        pins.measure(console.edges).intervals[POWER_UP][-1], abs=2)


def test_longest_start_delay_that_check_allows_fits(kernel):
    console = board.boot(
        kernel, tree.display(M185B1, rail="startup-delay-us = <20000>;"),
        "load; cycle; cycle; cycle")

    expect.quiet(console)
    expect.limits_met(console, M185B1, cycles=3)


@pytest.mark.parametrize("name", ("backlight", "power"))
def test_regulator_is_not_taken_for_its_name(kernel, name):
    nodes = tree.regulator(name, SPARE, 24000000) + tree.display(
        M185B1, supply="" if name == "power" else None,
        backlight=f"backlight-enable-gpios = <&gpio {FIRST.backlight} 0>;")
    console = board.boot(kernel, nodes, "load; cycle")

    assert len(console.times(FIRST.backlight, True)) == 1
    assert console.times(SPARE, True) == []
    assert len(console.complaints()) == (name == "power")
