# SPDX-License-Identifier: GPL-2.0-only
"""The tool finds every device that uses a GPIO line or its pad."""

import pytest

from rig import fdt, tree
from tool_tests.boards import board, imx6, real
from tool_tests.harness import assert_mentions, check, named, refuses, tool
from tool_tests.old_panel import SWITCH, old_board, replace

IOMUXC = """iomuxc: pinctrl { compatible = "fsl,imx6q-iomuxc";
    as_sd: sdgrp { fsl,pins = <0x354 0x73c 0 0 0 0>; };
    as_gpio: gpiogrp { fsl,pins = <0x354 0x73c 0 5 0 0>; }; };"""
IMX_BANK = """&gpio { compatible = "fsl,imx6q-gpio";
    gpio-ranges = <&iomuxc 0 193 32>;
    interrupt-controller; #interrupt-cells = <2>; };"""


def pins(group):
    return f'pinctrl-names = "default"; pinctrl-0 = <&{group}>;'


# Each takes line 20, whose mux register is 4 x (193 + 20) = 0x354.
USERS = {
    "interrupt": "interrupt-parent = <&gpio>; interrupts = <20 8>;",
    "inherited": "interrupt-parent = <&gpio>; part { interrupts = <20 8>; };",
    "extended": "interrupts-extended = <&gpio 3 8>, <&gpio 20 8>;",
    "vendors-name": "BT,reset_gpio = <&gpio 20 0>;",
    "pad": pins("as_sd"),
    "sleeping-pad": pins("as_gpio") + "pinctrl-1 = <&as_sd>;",
    "rail": 'compatible = "regulator-fixed"; regulator-always-on;'
            "gpio = <&gpio 20 0>;"}


@pytest.mark.parametrize("name", USERS)
def test_a_line_in_use_is_refused_and_reported(tmp_path, name):
    def nodes(status="okay"):
        return imx6() + IOMUXC + (
            f'other {{ status = "{status}"; {USERS[name]} }};')

    blob = old_board(tmp_path, nodes(), changes=IMX_BANK)
    assert "/other" in refuses("pins", blob, "G185BGE", *SWITCH)
    replace(old_board(tmp_path, nodes("disabled"), changes=IMX_BANK))
    for text in ("&v5 { gpio = <&gpio 20 0>; };",
                 "&panel { backlight-enable-gpios = <&gpio 20 0>; };"):
        finding = check(board(tmp_path, nodes(),
                              changes=IMX_BANK + text)).finding
        assert finding.id == "pins"
        assert_mentions(finding.text, "GPIO1_IO20", "/other")


def test_a_gpio_pad_in_another_devices_group_is_taken(tmp_path):
    nodes = imx6() + IOMUXC + "other { %s };" % pins("as_gpio")
    blob = old_board(tmp_path, nodes, changes=IMX_BANK)
    assert "/other" in refuses("pins", blob, "G185BGE", *SWITCH)


def test_a_gpio_pad_in_a_hog_is_free_and_needs_no_group(tmp_path):
    hog = "&iomuxc { %s };" % pins("as_gpio")
    root, result = replace(old_board(tmp_path, imx6() + IOMUXC,
                                     changes=IMX_BANK + hog))
    assert "pinctrl-0" not in root.at("regulator-monitor-vcc").properties
    assert "pinfunc" not in result.stderr
    assert "GPIO1_IO20" not in check(tmp_path / "applied.dtb").text_of("pins")


def test_an_unknown_pad_gets_a_note(tmp_path):
    _, result = replace(old_board(tmp_path))
    assert_mentions(result.message("pins"), "GPIO 20")
    report = check(board(tmp_path, imx6()))
    assert report.findings == [] and "GPIO 0" in report.text_of("pins")


def test_a_second_regulator_on_vccs_pin(tmp_path):
    finding = check(board(tmp_path,
                          imx6() + tree.regulator("twin", 0))).finding
    assert finding.id == "pins" and "twin" in finding.text


def test_the_old_panels_own_always_on_rail_gives_up_its_pin(tmp_path):
    blob = old_board(tmp_path, changes="&v3 { regulator-always-on; };")
    root, _ = replace(blob, flags=("--vcc-gpio=gpio:1",))
    assert not root.labelled("v3").is_enabled


def named_in(text, root, user):
    """Whether the text names a node whose path ends so, by path or label."""
    labels = root.at("__symbols__").properties
    return user in text or any(f"&{label}" in text for label in labels
                               if root.path_of(label).endswith(user))


@pytest.mark.parametrize("name, pin, user", named({
    "imx6-mmc": ("imx6q-sabresd", "gpio1:10", "/mmc@2194000"),
    "imx8mp-interrupt": ("imx8mp-evk", "gpio1:3", "/pmic@25"),
    "imx8mp-pwm": ("imx8mp-evk+imx8mp-evk-mx8-dlvds-lcd1", "gpio1:11",
                   "/pwm@30670000"),
    "am65-regulator": ("k3-am654-base-board", "wkup_gpio0:28", "/regulator-3"),
    "am62-display": ("k3-am625-sk", "GPIO0_45", "/dss@30200000"),
    "rk3288-mmc": ("rk3288-firefly", "GPIO3_C0", "/mmc@ff0f0000"),
    "a20-mmc": ("sun7i-a20-cubieboard2", "PF2", "/mmc@1c0f000"),
    "stm32-mmc": ("stm32mp157c-ev1", "PC12", "/mmc@58005000"),
    "exynos-mmc": ("exynos5250-snow", "gpc0-0", "/mmc@12200000")}))
def test_real_boards_own_pins(tmp_path, name, pin, user):
    root = fdt.load(real(name))
    output = ()
    if name.startswith(("stm32", "exynos")):
        # These boards have no LVDS output that the tool can use.
        root.children["lvds"] = fdt.Node(**{
            "compatible": fdt.text("ti,am65x-dss"),
            "ti,am65x-oldi-io-ctrl": b""})
        output = ("--replace", "/lvds")
    text = refuses("pins", root.save(tmp_path / "real.dtb"), "G185BGE",
                   "--vcc-gpio", pin, *output)
    assert named_in(text, root, user), text


@pytest.mark.parametrize("flags, pad", named({
    "lvds-pad": ("--vcc-gpio PD3", "PD3"),
    "pwm-pad": ("--vcc-gpio PB2 --pwm pwm", "PB2"),
    "one-line-twice": ("--vcc-gpio PH7 --backlight-gpio PH7", "PH7")}))
def test_pins_of_the_same_overlay(flags, pad):
    assert pad in refuses("pins", real("sun7i-a20-cubieboard2"), "G185BGE",
                          *flags.split())


def test_an_exynos_sleep_configuration_takes_no_pad(tmp_path):
    """This board configures the pads of its display and PWM for sleep."""
    root = fdt.load(real("exynos4412-p4note-n8010"))
    root.at("panel").properties["compatible"] = fdt.text("innolux,g185bge-l01")
    assert "pins" not in check(root.save(tmp_path / "real.dtb")).finding_ids


@pytest.mark.parametrize("setting, is_taken", named({
    "function": ('function = "gpio_in";', True),
    "only-a-pull": ("bias-pull-up;", False)}))
def test_a_pis_group_takes_a_pad_only_with_a_function(tmp_path, setting,
                                                      is_taken):
    changes = f"""&gpio {{ compatible = "brcm,bcm2711-gpio";
        group: group {{ pins = "gpio20"; {setting} }}; }};
        / {{ other {{ {pins("group")} }}; }};"""
    blob = old_board(tmp_path, changes=changes)
    assert ("/other" in tool("overlay", blob, "G185BGE", *SWITCH).stderr
            ) == is_taken
