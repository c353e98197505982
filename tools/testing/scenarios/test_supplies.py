# SPDX-License-Identifier: GPL-2.0-only
"""The ways to describe VCC's regulator, and the first off time after boot."""

import re

import pytest

import expect
import setups
from rig import board, pins, tree
from rig.datasheets import (G185BGE, G185XW01, M185B1, OFF_TIME, POWER_DOWN,
                            POWER_UP)
from rig.pins import FIRST, LED_VIN, SPARE

BOOT_ON = "regulator-boot-on;"
# A modeset that takes less than this has waited for no off time.
AT_ONCE_MS = 200


def voltage_selector(label, microvolt, supply):
    """Return a regulator-gpio. Its pin sets the voltage, and is no switch."""
    return f"""{label}: selector {{
        compatible = "regulator-gpio"; regulator-name = "{label}";
        regulator-min-microvolt = <{microvolt}>;
        regulator-max-microvolt = <{microvolt}>;
        gpios = <&gpio {SPARE} 0>; gpios-states = <0>;
        states = <{microvolt} 0>, <3300000 1>;
        vin-supply = <&{supply}>;
    }};"""


@pytest.mark.parametrize("rail", ("always-on", "boot-on", "absent"))
def test_supply_that_is_on_needs_no_off_time(kernel, rail):
    if rail == "absent":
        nodes = tree.display(M185B1, supply="")
    else:
        nodes = tree.display(M185B1, rail=f"regulator-{rail};")
    console = board.boot(kernel, nodes,
                         "load; mark first; cycle; mark second; cycle")

    assert console.splats == []
    assert len(console.complaints()) == (1 if rail == "absent" else 0)
    video = console.times(FIRST.video, True)
    assert len(console.times(FIRST.backlight, True)) == 2
    assert video[0] - console.when("first") < AT_ONCE_MS
    if rail == "boot-on":
        intervals = pins.measure(console.edges).intervals
        expect.just_after(*intervals[OFF_TIME], M185B1.off_time.low)
        assert len(intervals[POWER_DOWN]) == 2
    else:
        assert video[1] - console.when("second") < AT_ONCE_MS
        assert console.times(FIRST.vcc, False) == []


def test_assume_discharged_skips_only_the_first_off_time(kernel):
    console = board.boot(kernel, tree.display(G185XW01), f"""
        mark default; load; cycle; unbind_display; {setups.UNLOAD}; sleep 2
        mark assumed; modprobe panel-monitor-lvds assume_discharged=1
        bind_display; cycle; cycle""")

    expect.quiet(console)
    intervals = expect.limits_met(console, G185XW01, cycles=3)
    vcc_on = console.times(FIRST.vcc, True)
    assert vcc_on[0] - console.when("default") >= G185XW01.off_time.low
    assert vcc_on[1] - console.when("assumed") < 600
    expect.just_after(intervals[OFF_TIME][-1], G185XW01.off_time.low)


@pytest.mark.parametrize("delay", ("", "off-on-delay-us = <1100000>;"),
                         ids=("plain", "off-on-delay"))
def test_switch_may_be_the_regulators_input(kernel, delay):
    nodes = (tree.regulator("switch", FIRST.vcc, extra=delay)
             + tree.regulator("v5", None, extra="vin-supply = <&switch>;")
             + tree.display(G185XW01, supply="power-supply = <&v5>;"))
    console = board.boot(kernel, nodes, f"""load; cycle; cycle
        unbind_display; {setups.UNLOAD}; load; bind_display; cycle""")

    expect.quiet(console)
    assert len(expect.limits_met(console, G185XW01, cycles=3)[OFF_TIME]) == 2
    assert console.times(FIRST.vcc, True)[0] >= G185XW01.off_time.low


# Before that, regulator-gpio ignores vin-supply.
@pytest.mark.since(6, 1)
@pytest.mark.parametrize("supply", ("selector", "v5"),
                         ids=("direct", "behind-a-fixed-regulator"))
def test_regulator_gpio_is_off_while_its_input_is(kernel, supply):
    nodes = (tree.regulator("switch", FIRST.vcc)
             + voltage_selector("selector", 5000000, "switch")
             + tree.regulator("v5", None, extra="vin-supply = <&selector>;")
             + tree.display(M185B1, supply=f"power-supply = <&{supply}>;"))
    console = board.boot(kernel, nodes, "mark load; load; cycle; cycle")

    expect.quiet(console)
    vcc_on = console.times(FIRST.vcc, True)[0]
    assert vcc_on - console.when("load") >= M185B1.off_time.low
    expect.limits_met(console, M185B1, cycles=2)


@pytest.mark.since(6, 1)
def test_backlight_behind_a_regulator_gpio_is_off_too(kernel):
    """It must not be taken for a splash screen over the powered panel."""
    nodes = (tree.regulator("switch", FIRST.backlight, 12000000)
             + voltage_selector("v12", 12000000, "switch")
             + tree.display(G185BGE, rail=BOOT_ON,
                            backlight="backlight-supply = <&v12>;"))
    console = board.boot(kernel, nodes, "load; cycle")

    expect.quiet(console)
    video_on, = console.times(FIRST.video, True)
    backlight_on, = console.times(FIRST.backlight, True)
    expect.just_after(backlight_on - video_on, G185BGE.backlight_on.low)


def test_backlight_supply_may_feed_vcc(kernel):
    nodes = tree.display(G185BGE, backlight=tree.own_backlight(),
                         rail=f"{BOOT_ON} vin-supply = <&led_vin>;",
                         backlight_rail=BOOT_ON)
    console = board.boot(kernel, nodes, "load; cycle; cycle")

    expect.quiet(console)
    video_off = console.times(FIRST.video, False)[0]
    assert console.times(FIRST.vcc, False)[0] >= video_off
    assert all(ms >= video_off for ms in console.times(LED_VIN, False))
    off_ms, = pins.measure(console.edges).intervals[OFF_TIME]
    expect.just_after(off_ms, G185BGE.off_time.low)


@pytest.mark.parametrize("delay_ms, load_s", [(1100, 4), (1100, 0), (1099, 4)])
def test_first_off_time_is_left_to_the_core(kernel, delay_ms, load_s):
    """This needs Linux 6.1, and an off-on-delay-us of the whole off time."""
    nodes = tree.display(G185XW01, rail=f"off-on-delay-us = <{delay_ms}000>;")
    console = board.boot(kernel, nodes,
                         f"sleep {load_s}; mark load; load; cycle; cycle")

    expect.quiet(console)
    expect.limits_met(console, G185XW01, cycles=2)
    vcc_on = console.times(FIRST.vcc, True)[0]
    assert vcc_on - console.logged("gpio_value")[0] >= G185XW01.off_time.low
    if load_s:
        left_to_core = delay_ms == 1100 and kernel.number >= (6, 1)
        assert (vcc_on - console.when("load") < 600) == left_to_core


def test_core_cannot_keep_the_off_time_of_enable_gpio(kernel):
    nodes = tree.display(
        G185XW01, rail="regulator-always-on; off-on-delay-us = <1100000>;",
        extra=f"enable-gpios = <&gpio {SPARE} 0>;")
    console = board.boot(kernel, nodes, "sleep 4; mark load; load; cycle")

    enabled = console.times(SPARE, True)[0]
    assert enabled - console.when("load") >= G185XW01.off_time.low


@pytest.mark.parametrize("delay", ("", "off-on-delay-us = <600000>;"),
                         ids=("plain", "off-on-delay"))
def test_slow_regulator_is_logged_with_its_time(kernel, delay):
    nodes = tree.display(M185B1, rail=f"startup-delay-us = <70000>; {delay}")
    console = board.boot(kernel, nodes, f"""
        load; cycle; cycle; show status cat {setups.STATUS}""")

    complaint, = console.complaints()
    assert "allowed 50000 us" in complaint.text
    supply_us = re.search(r"(\d+) us were the supply", complaint.text)[1]
    assert int(supply_us) >= 70000
    shown_us = re.search(r"switch on to video: (\d+)",
                         console.output("status"))[1]
    assert int(shown_us) / 1000 == pytest.approx(
        pins.measure(console.edges).intervals[POWER_UP][-1], abs=2)


def test_longest_startup_delay_that_check_allows_fits(kernel):
    console = board.boot(
        kernel, tree.display(M185B1, rail="startup-delay-us = <20000>;"),
        "load; cycle; cycle; cycle")

    expect.quiet(console)
    expect.limits_met(console, M185B1, cycles=3)


@pytest.mark.parametrize("name", ("backlight", "power"))
def test_regulator_is_not_used_just_for_its_name(kernel, name):
    nodes = tree.regulator(name, SPARE, 24000000) + tree.display(
        M185B1, supply="" if name == "power" else None,
        backlight=f"backlight-enable-gpios = <&gpio {FIRST.backlight} 0>;")
    console = board.boot(kernel, nodes, "load; cycle")

    assert len(console.times(FIRST.backlight, True)) == 1
    assert console.times(SPARE, True) == []
    assert len(console.complaints()) == (1 if name == "power" else 0)


def test_late_suppliers_are_waited_for(kernel):
    """The probe's warnings are logged once, and not at each attempt."""
    nodes = tree.regulator("vcc0", FIRST.vcc, 3300000) + tree.display(
        M185B1, supply="power-supply = <&vcc0>;", extra="panel-timing { };")
    console = board.boot(kernel, nodes, """
        cd /sys/bus/platform
        echo regulator-vcc0 >drivers/reg-fixed-voltage/unbind
        echo backlight0 >drivers/gpio-backlight/unbind
        load; show supply cat /sys/kernel/debug/devices_deferred
        echo regulator-vcc0 >drivers_probe; sleep 0.2
        show backlight cat /sys/kernel/debug/devices_deferred
        echo backlight0 >drivers_probe; sleep 0.2; cycle""",
                         arguments="fw_devlink=off")

    assert [line.text.split(": ")[1] for line in console.complaints()] == [
        "panel-timing", "power-supply"]
    assert "power-supply: cannot get" in console.output("supply")
    assert "backlight: cannot get" in console.output("backlight")
    expect.limits_met(console, M185B1, cycles=1)
