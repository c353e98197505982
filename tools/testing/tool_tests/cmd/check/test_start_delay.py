# SPDX-License-Identifier: GPL-2.0-only
"""Delays of the transmitter count towards the limit from VCC to video.

The kernel enables a bridge after the panel has been prepared, and so after VCC
has come on. Of the 50 ms allowed, the G185BGE's VCC may take 5 ms to rise, and
the SN65DSI84's driver takes 24 ms.
"""

import pytest

from rig import tree
from tool_tests.boards import board, sn65
from tool_tests.harness import assert_mentions, check, named

BRIDGE = sn65("fsl,imx8mm-mipi-dsim")


def slow_pin(us):
    return f"""/ {{ slow: slow {{ compatible = "gpio-delay"; gpio-controller;
            #gpio-cells = <3>; gpios = <&gpio 5 0>; }}; }};
        &host {{ enable-gpios = <&slow 0 {us} 0>; }};"""


def slow_supply(us, extra=""):
    regulator = tree.regulator("logic", 6, 1800000,
                               f"startup-delay-us = <{us}>; {extra}")
    return f"/ {{ {regulator} }}; &host {{ vcc-supply = <&logic>; }};"


def check_bridge(tmp_path, changes):
    return check(board(tmp_path, BRIDGE, changes=changes))


@pytest.mark.parametrize("changes, facts", named({
    "enable-pin": (slow_pin(120000), ["120000 us", "enable-gpios"]),
    "supply": (slow_supply(70000), ["70000 us", "&logic"]),
    "both-together": (slow_pin(12000) + slow_supply(11000),
                      ["12000 us", "11000 us"])}))
def test_a_slow_transmitter(tmp_path, changes, facts):
    note = check_bridge(tmp_path, changes).one("vcc-start-delay")
    assert (note.severity, note.node) == ("note", "/host")
    assert_mentions(note.text, "50 ms", *facts)


@pytest.mark.parametrize("changes", named({
    "short-delay": [slow_pin(12000)],
    "supply-always-on": [slow_supply(70000, "regulator-always-on;")]}))
def test_a_transmitter_that_is_in_time(tmp_path, changes):
    assert check_bridge(tmp_path, changes).text_of("vcc-start-delay") == ""


@pytest.mark.parametrize("switch_us, changes, ids", named({
    "fits": (10000, "", []),
    "not-with-the-bridges-driver": (20000, "", ["vcc-start-delay"]),
    "not-with-a-slow-pin": (10000, slow_pin(12000), ["vcc-start-delay"])}))
def test_the_transmitter_leaves_less_time_for_vccs_switch(tmp_path, switch_us,
                                                          changes, ids):
    switch = f"&v5 {{ startup-delay-us = <{switch_us}>; }};"
    assert check_bridge(tmp_path, switch + changes).finding_ids == ids


def test_a_delayed_pin_is_known_by_its_real_line(tmp_path):
    other = "/ { other { gpios = <&gpio 5 0>; }; };"
    report = check_bridge(tmp_path, slow_pin(120000) + other)
    assert report.finding_ids == ["pins"]
    assert_mentions(report.finding.text, "GPIO 5", "/other")
    assert "120000" not in report.text_of("pins")
