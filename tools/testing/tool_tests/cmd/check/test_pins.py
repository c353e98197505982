# SPDX-License-Identifier: GPL-2.0-only
"""Whether a panel's GPIOs and PWMs exist, are Linux's to use, and are muxed.

Each fact is right, wrong or not checked. The expected results are
model-labelled: worked out by a language model from the kernel's drivers, and
not measured.
"""

import pytest

from tool_tests.boards import board, imx6
from tool_tests.harness import assert_mentions, check, named


def check_board(tmp_path, nodes="", panel="", changes=""):
    return check(board(tmp_path, imx6() + nodes, panel=panel, changes=changes))


def vcc_on(specifier):
    return f"&v5 {{ gpio = <&{specifier} 0>; }};"


def state(name, group):
    return f'pinctrl-names = "{name}"; pinctrl-0 = <&{group}>;'


# pinctrl-stm32.c ignores ngpios, and takes lines 6 to 15 from gpio-ranges.
STM32 = """pinctrl: pinctrl { compatible = "st,stm32mp157-pinctrl";
    bank: gpio { gpio-controller; #gpio-cells = <2>; st,bank-name = "GPIOG";
        ngpios = <10>; gpio-ranges = <&pinctrl 6 102 10>; }; };"""
# The A83T has the banks B to H, and one PWM channel.
A83T = """pio: pinctrl { compatible = "allwinner,sun8i-a83t-pinctrl";
    gpio-controller; #gpio-cells = <3>;
    pwm_pin: pwm-pin { pins = "PD28"; function = "pwm"; }; };
    soc_pwm: soc-pwm { #pwm-cells = <3>; %s
        compatible = "allwinner,sun8i-a83t-pwm", "allwinner,sun8i-h3-pwm"; };
    """ % state("default", "pwm_pin")


@pytest.mark.parametrize("nodes, panel, changes", named({
    "last-of-ngpios": ("", "", vcc_on("gpio 31")),
    "stm32-above-ngpios": (STM32, "", vcc_on("bank 12")),
    "allwinner-pin": (A83T, "", vcc_on("pio 7 5")),
    "allwinner-channel": (A83T, "pwms = <&soc_pwm 0 0 0>;", "")}))
def test_a_line_that_exists(tmp_path, nodes, panel, changes):
    assert check_board(tmp_path, nodes, panel, changes).findings == []


@pytest.mark.parametrize("nodes, panel, changes, node, line", named({
    "beyond-ngpios": ("", "", vcc_on("gpio 32"), "/regulator-v5", "32"),
    "stm32-below-the-range": (STM32, "", vcc_on("bank 3"), "/regulator-v5",
                              "PG3"),
    "allwinner-bank": (A83T, "", vcc_on("pio 10 5"), "/regulator-v5", "PK5"),
    "allwinner-channel": (A83T, "pwms = <&soc_pwm 7 0 0>;", "", "/panel",
                          "PWM 7")}))
def test_a_line_that_does_not_exist(tmp_path, nodes, panel, changes, node,
                                    line):
    finding = check_board(tmp_path, nodes, panel, changes).finding
    assert (finding.id, finding.node) == ("pins", node)
    assert_mentions(finding.text, line)


def test_a_line_of_an_unknown_controller_is_not_checked(tmp_path):
    def notes_on_line(changes):
        report = check_board(tmp_path, changes=vcc_on("gpio 29") + changes)
        assert report.findings == []
        return [each for each in report.notes
                if each.id == "pins" and "GPIO 29" in each.text]

    # Its pad is unknown in both trees, and its existence only in the second.
    assert len(notes_on_line("")) == 1
    assert len(notes_on_line("&gpio { /delete-property/ ngpios; };")) == 2


@pytest.mark.parametrize("status", ["reserved", "fail"])
@pytest.mark.parametrize("label, check_id", named({
    "gpio": ("gpio", "vcc-switch"),
    "regulator": ("v5", "power-supply"),
    "pwm": ("pwm", "backlight-pwm"),
    "transmitter": ("host", "host-disabled")}))
def test_a_device_that_is_not_for_linux_is_never_enabled(tmp_path, status,
                                                         label, check_id):
    finding = check_board(tmp_path, panel="pwms = <&pwm 0 0 0>;",
                          changes=f'&{label} {{ status = "{status}"; }};'
                          ).finding
    assert finding.id == check_id
    assert_mentions(finding.text, f"&{label}", f'"{status}"')
    assert "okay" not in finding.fix


# Line 20 is pin 213, whose mux register is at 4 x 213 = 0x354.
IMX = """iomuxc: pinctrl { compatible = "fsl,imx6q-iomuxc";
        as_gpio: gpiogrp { fsl,pins = <0x354 0x73c 0 5 0 0>; };
        as_pwm: pwmgrp { fsl,pins = <0x358 0x740 0 2 0 0>; }; };
    bank: bank { compatible = "fsl,imx6q-gpio"; gpio-controller;
        #gpio-cells = <2>; gpio-ranges = <&iomuxc 0 193 32>; };
    soc_pwm: soc-pwm { compatible = "fsl,imx6q-pwm", "fsl,imx27-pwm";
        #pwm-cells = <3>; };"""


@pytest.mark.parametrize("changes, is_muxed", named({
    "by-its-regulator": ("&v5 { %s };" % state("default", "as_gpio"), True),
    "by-a-hog": ("&iomuxc { %s };" % state("default", "as_gpio"), True),
    "by-nothing": ("", False),
    "only-in-sleep": ("&v5 { %s };" % state("sleep", "as_gpio"), False),
    "by-a-disabled-device": (
        '/ { other { status = "disabled"; %s }; };'
        % state("default", "as_gpio"), False)}))
def test_an_unmuxed_gpio_is_a_note(tmp_path, changes, is_muxed):
    report = check_board(tmp_path, IMX, changes=vcc_on("bank 20") + changes)
    assert report.findings == []
    if is_muxed:
        assert "pad-mux" not in report.note_ids
    else:
        assert_mentions(report.one("pad-mux").text, "GPIO1_IO20")


@pytest.mark.parametrize("name, ids", named({
    "applied": ("default", ["pins"]), "never-applied": ("spare", [])}))
def test_a_second_group_with_the_same_gpio(tmp_path, name, ids):
    """The pin controller gives a pad to only one device at a time."""
    changes = (vcc_on("bank 20") + "&v5 { %s };" % state("default", "as_gpio")
               + "&iomuxc { %s };" % state(name, "as_gpio"))
    assert check_board(tmp_path, IMX, changes=changes).finding_ids == ids


# Only Rockchip's own kernel applies a PWM's state "active".
PX30 = """pinctrl { compatible = "rockchip,px30-pinctrl";
        plain: plain { bias-disable; };
        pwm1 { as_pwm: pwm1-pin { rockchip,pins = <0 16 1 &plain>; }; }; };
    soc_pwm: soc-pwm { #pwm-cells = <3>;
        compatible = "rockchip,px30-pwm", "rockchip,rk3328-pwm"; };"""


def check_pwm(tmp_path, nodes, pin_state):
    return check_board(tmp_path, nodes, "pwms = <&soc_pwm 0 0 0>;",
                       f"&soc_pwm {{ {pin_state} }};")


@pytest.mark.parametrize("nodes", named({"imx": [IMX], "rockchip": [PX30]}))
def test_a_muxed_pwm(tmp_path, nodes):
    report = check_pwm(tmp_path, nodes, state("default", "as_pwm"))
    assert report.findings == [] and "pad-mux" not in report.note_ids


@pytest.mark.parametrize("nodes, pin_state, facts", named({
    "no-state": (IMX, "", ["--pwm-pad"]),
    "only-in-sleep": (IMX, state("sleep", "as_pwm"), ['"default"']),
    "vendors-state": (PX30, state("active", "as_pwm"),
                      ['"active"', '"default"'])}))
def test_an_unmuxed_pwm_is_a_finding(tmp_path, nodes, pin_state, facts):
    finding = check_pwm(tmp_path, nodes, pin_state).finding
    assert (finding.id, finding.node) == ("pad-mux", "/soc-pwm")
    assert_mentions(f"{finding.text} {finding.fix}", *facts)


def test_the_pad_of_an_unknown_pwm_is_not_checked(tmp_path):
    report = check_board(tmp_path, panel="pwms = <&pwm 0 0 0>;")
    assert report.findings == []
    assert_mentions(report.text_of("pins"), "PWM 0")


def test_a_hog_that_may_be_the_pwms_is_not_checked(tmp_path):
    report = check_board(tmp_path, IMX, "pwms = <&soc_pwm 0 0 0>;",
                         "&iomuxc { %s };" % state("default", "as_pwm"))
    assert report.findings == []
    assert_mentions(report.text_of("pins"), "PWM 0", "--pwm-pad")


def test_the_pwms_pad_is_muxed_by_another_device_too(tmp_path):
    finding = check_pwm(
        tmp_path, IMX + "other { %s };" % state("default", "as_pwm"),
        state("default", "as_pwm")).finding
    assert (finding.id, finding.node) == ("pins", "/soc-pwm")
    assert_mentions(finding.text, "GPIO1_IO21", "/other")
