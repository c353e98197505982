# SPDX-License-Identifier: GPL-2.0-only
"""The backlight at the pins, and through sysfs."""

import re
import statistics

import pytest

import expect
from rig import board, software, tree
from rig.datasheets import BACKLIGHT_OFF, BACKLIGHT_ON, G185BGE, M185B1
from rig.host import REPO
from rig.pins import FIRST, LED_VIN, PWM, SPARE

ENTER_SYSFS = "cd /sys/class/backlight/*"
# The time between the backlight's supply and its PWM
SETTLE_MS = 10


def duty_at(console, mark):
    state = console.pwm_at(console.when(mark))
    return state.duty / state.period if state.enabled else 0


@pytest.mark.parametrize("inverted", (False, True), ids=("plain", "inverted"))
def test_own_backlight(kernel, inverted):
    nodes = tree.display(G185BGE,
                         backlight=tree.own_backlight(flags=int(inverted)))
    console = board.boot(kernel, nodes, f"""
        load; {ENTER_SYSFS}; show scale cat scale
        echo 1 >brightness; echo 0 >bl_power; sleep 1; mark written
        on; mark lowest
        cat max_brightness >brightness; mark highest
        echo 0 >brightness; mark zero
        echo 1 >brightness; echo 4 >bl_power; mark blanked
        echo 0 >bl_power; mark unblanked
        off; echo 0 >bl_power; cat max_brightness >brightness; mark off
        on; mark kept; off""")

    expect.quiet(console)
    assert console.output("scale") == "linear"
    assert {(state.period, state.inverted) for state in console.pwm} == {
        (1000000, inverted)}
    assert console.edges[0].ms > console.when("written")
    assert [duty_at(console, mark) for mark in (
        "lowest", "highest", "zero", "blanked", "unblanked", "off", "kept")
    ] == [0.1, 1, 0, 0, 0.1, 0, 1]
    for mark in ("zero", "blanked"):
        assert console.high_at(console.when(mark)) == {FIRST.vcc, FIRST.video}
    assert console.high_at(console.when("off")) == set()

    intervals = expect.limits_met(console, G185BGE, cycles=2)
    for ms in (intervals[BACKLIGHT_ON][0], intervals[BACKLIGHT_ON][-1]):
        expect.just_after(ms, G185BGE.backlight_on.low + SETTLE_MS)
    for ms in intervals[BACKLIGHT_OFF]:
        expect.just_after(ms, G185BGE.backlight_off.low)

    def edges_of_all_pins(high):
        return zip(console.times(LED_VIN, high), console.times(PWM, high),
                   console.times(FIRST.backlight, high), strict=True)

    for supply, pwm, enable in edges_of_all_pins(True):
        expect.just_after(pwm - supply, SETTLE_MS)
        expect.just_after(enable - pwm, 0)
    for supply, pwm, enable in edges_of_all_pins(False):
        expect.just_after(pwm - enable, 0)
        expect.just_after(supply - pwm, SETTLE_MS)


@pytest.mark.parametrize("level, duty", [(1, 0.1), (0, 0), (256, 1)])
def test_default_brightness_level(kernel, level, duty):
    nodes = tree.display(G185BGE, backlight=tree.own_backlight(),
                         extra=f"default-brightness-level = <{level}>;")
    console = board.boot(kernel, nodes, "load; on; mark on; off")

    assert duty_at(console, "on") == duty
    assert len(console.complaints()) == (1 if level > 255 else 0)


@pytest.mark.needs("PWM_GPIO")
def test_pulses_at_the_pin(kernel):
    """A PWM made of GPIO edges shows the real duty, here an inverted one."""
    nodes = tree.display(
        G185BGE, backlight="pwms = <&pulses 0 0 1>;") + f"""
        pulses: pulses {{
            compatible = "pwm-gpio"; #pwm-cells = <3>;
            gpios = <&gpio {SPARE} 0>;
        }};"""
    console = board.boot(kernel, nodes, f"""
        load; {ENTER_SYSFS}; echo 0 >brightness; on; mark zero
        echo 1 >brightness; sleep 0.1; echo 0 >brightness; off; mark off""")

    expect.quiet(console)
    for mark in ("zero", "off"):
        assert SPARE in console.high_at(console.when(mark))
    starts = console.times(SPARE, False)
    ends = console.times(SPARE, True)[1:]
    assert len(starts) >= 100
    assert statistics.median(
        b - a for a, b in zip(starts, starts[1:])) == pytest.approx(1, 0.02)
    assert statistics.median(
        b - a for a, b in zip(starts, ends)) == pytest.approx(0.1, 0.1)


@pytest.mark.needs("PWM_GPIO")
@pytest.mark.parametrize("driver", ("own", "pwm-backlight"))
def test_off_delay_counts_from_the_last_pulse(kernel, driver):
    """The PWM finishes its period, so switch off at several phases of it."""
    pwm = "pwms = <&pulses 0 20000000 0>;"
    nodes = f"""pulses: pulses {{
        compatible = "pwm-gpio"; #pwm-cells = <3>; gpios = <&gpio {SPARE} 0>;
    }};"""
    if driver != "own":
        nodes += f"""external: external {{
            compatible = "pwm-backlight"; {pwm}
            brightness-levels = <0 90 100>; default-brightness-level = <1>;
        }};"""
    nodes += tree.display(M185B1, backlight=(
        f"{pwm} default-brightness-level = <220>;" if driver == "own"
        else "backlight = <&external>;"))
    console = board.boot(kernel, nodes, """load; on; dpms 3
        for ms in 500 505 510 515; do blink $connector 1 $ms 3>&-; done""",
                         files=[software.blink(kernel.arch)])

    expect.quiet(console)
    gaps = [stop - max(ms for ms in console.times(SPARE, False) if ms < stop)
            for stop in console.times(FIRST.video, False)]
    assert len(gaps) == 5 and all(90 <= ms < 90 + 2 * 20 for ms in gaps)


def test_bl_power_written_during_the_wait_holds(kernel):
    console = board.boot(
        kernel, tree.display(G185BGE, backlight=tree.own_backlight()), f"""
        load; {ENTER_SYSFS}; on; dpms 3; dpms 0; echo 4 >bl_power; sleep 1
        mark late; echo 0 >bl_power""")

    expect.quiet(console)
    assert console.times(FIRST.backlight, True)[1] > console.when("late")


def documented_pwm_backlight():
    """Return the manual's example, with the emulated board's labels."""
    page = (REPO / "Documentation/backlight.rst").read_text()
    node = re.search(r"backlight: backlight \{.*?\};", page, re.S)[0]
    node = re.sub(r"<&gpio\w* [^>]*>", f"<&gpio {FIRST.backlight} 0>", node)
    return re.sub(r"&pwm\w*", "&pwm", node).replace("&reg_12v", "&led_vin")


def test_documented_pwm_backlight_keeps_the_minimum_duty(kernel):
    nodes = (tree.display(G185BGE, backlight="backlight = <&backlight>;")
             + tree.regulator("led_vin", LED_VIN, 12000000)
             + documented_pwm_backlight())
    console = board.boot(kernel, nodes, f"""
        load; {ENTER_SYSFS}; on; echo 1 >brightness; mark lowest
        cat max_brightness >brightness; mark highest
        echo 0 >brightness; mark zero; off""")

    expect.quiet(console)
    assert 0.1 <= duty_at(console, "lowest") < 0.12
    assert (duty_at(console, "highest"), duty_at(console, "zero")) == (1, 0)
    expect.limits_met(console, G185BGE, cycles=1)
