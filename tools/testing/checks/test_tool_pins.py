# SPDX-License-Identifier: GPL-2.0-only
"""Pins: their names, their users, and their pads."""

import re

import pytest

from tool_tests import gpio_lines as lines
from tool_tests.boards import board, host, imx6
from rig import fdt, real_boards, tree
from rig.kernel import KERNELS
from test_tool_overlay import OLD, SWITCH, fails, old_board, phandle, replace
from tool import refuses, report, tool

LINUX = KERNELS["7.3"]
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

    fails("/other", old_board(tmp_path, nodes(), changes=IMX_BANK), "G185BGE",
          *SWITCH)
    replace(old_board(tmp_path, nodes("disabled"), changes=IMX_BANK))
    for text in ("&v5 { gpio = <&gpio 20 0>; };",
                 "&panel { backlight-enable-gpios = <&gpio 20 0>; };"):
        (_, cause, _), = report(board(tmp_path, nodes(),
                                      changes=IMX_BANK + text)).findings
        assert "GPIO1_IO20 is also taken" in cause and "/other" in cause


def test_a_pad_that_is_a_gpio_already(tmp_path):
    """In another device's group it is that device's; in a hog, anybody's."""
    nodes = imx6() + IOMUXC
    fails("/other", old_board(tmp_path, nodes + "other { %s };" % pins(
        "as_gpio"), changes=IMX_BANK), "G185BGE", *SWITCH)
    _, advice = replace(old_board(tmp_path, nodes, changes=IMX_BANK
                                  + "&iomuxc { %s };" % pins("as_gpio")))
    assert "a GPIO already" in advice and "pinfunc" not in advice


def test_an_unknown_pad_is_said_to_be_unchecked(tmp_path):
    assert "not checked" in replace(old_board(tmp_path))[1]
    assert "pad was not checked for GPIO 0 of gpio" in report(
        board(tmp_path, imx6())).text


def test_a_second_regulator_on_vccs_pin(tmp_path):
    (_, cause, fix), = report(board(
        tmp_path, imx6() + tree.regulator("twin", 0))).findings
    assert "/regulator-twin" in cause and "a pin of its own" in fix


def test_no_off_on_delay_behind_another_rail(tmp_path):
    for text, delay in (("", (600000,)), ("vin-supply = <&v12>;", ())):
        root, _ = replace(old_board(tmp_path, supply="power-supply = <&v5>;",
                                    changes=f"&v5 {{ {text} }};"), flags=())
        assert root.labelled("v5").cells("off-on-delay-us") == delay


def test_expanders_have_the_kernels_number_of_lines(tmp_path):
    table = re.findall(r'"([\w,]+)", \.data = (?:OF_\w+)?\( ?(\d+)', (
        LINUX.source / "drivers/gpio/gpio-pca953x.c").read_text())
    assert len(table) > 40
    blob = old_board(tmp_path, imx6() + "".join(
        f'e{n}: e{n} {{ compatible = "{name}"; #gpio-cells = <2>; }};'
        for n, (name, _) in enumerate(table)))
    for n, (_, count) in enumerate(table):
        refuses(f"allowed: 0 to {int(count) - 1}\n", "overlay", blob,
                "G185BGE", f"--vcc-gpio=e{n}:{count}")


def test_check_reports_a_line_that_does_not_exist(tmp_path):
    (_, cause, _), = report(board(
        tmp_path, imx6(), changes="&v5 { gpio = <&gpio 32 0>; };")).findings
    assert "line 32 of /gpio, allowed 0 to 31" in cause


def stock(tmp_path, name, symbols=False):
    root = fdt.load(real_boards.named(LINUX, name))
    labelled = fdt.load(real_boards.named(LINUX, name))
    if not symbols:
        del root.children["__symbols__"]
    return root.save(tmp_path / "board.dtb"), labelled


@pytest.mark.parametrize("name, pin, user", [
    ("imx6q-sabresd", "gpio1:10", "/mmc@2194000"),
    ("imx8mp-evk", "gpio1:3", "/pmic@25"),
    ("imx8mp-evk+imx8mp-evk-mx8-dlvds-lcd1", "gpio1:11", "/pwm@30670000"),
    ("k3-am654-base-board", "wkup_gpio0:28", "/regulator-3"),
    ("k3-am625-sk", "GPIO0_45", "/dss@30200000"),
    ("rk3288-firefly", "GPIO3_C0", "/mmc@ff0f0000"),
    ("sun7i-a20-cubieboard2", "PF2", "/mmc@1c0f000"),
    ("stm32mp157c-ev1", "PC12", "/mmc@58005000"),
    ("exynos5250-snow", "gpc0-0", "/mmc@12200000")])
def test_real_boards_own_pins(tmp_path, name, pin, user):
    root = fdt.load(real_boards.named(LINUX, name))
    if name.startswith(("stm32", "exynos")):
        # They have no LVDS output that we can use.
        extra = fdt.load(board(tmp_path, host("st,stm32mp25-lvds", 1), **OLD
                               | {"supply": ""}))
        root.children["lvds"] = fdt.Node(**extra.at("host").properties)
    said = tool("overlay", root.save(tmp_path / "real.dtb"), "G185BGE",
                "--vcc-gpio", pin)
    assert said.returncode == 1
    assert re.search(f"{user}: .*already takes", said.stderr), said.stderr


@pytest.mark.parametrize("name, text, label, cells, shown", [
    *(("imx8mp-evk", text, "gpio1", (10, 0), "GPIO1_IO10") for text in (
        "GPIO1_IO10", "gpio1_io10", "gpio1:10", "&gpio1 10", "GPIO1_10",
        "<&gpio1 10 GPIO_ACTIVE_HIGH>", "gpio@30200000:10", " GPIO1-IO10 ")),
    ("imx8mp-evk", "GPIO1_IO0:low", "gpio1", (0, 1), "GPIO1_IO00"),
    ("imx93-11x11-frdm", "GPIO2_IO04", "gpio2", (4, 0), "GPIO2_IO04"),
    ("rk3288-firefly", "gpio3_a5", None, (), "GPIO3_A5"),
    ("rk3288-firefly", "GPIO7_B2", "gpio7", (10, 0), "GPIO7_B2"),
    ("sun7i-a20-cubieboard2", "ph7", "pio", (7, 7, 0), "PH7"),
    ("sun7i-a20-cubieboard2", "&pio 7 7", "pio", (7, 7, 0), "PH7"),
    ("sun8i-a33-olinuxino", "PL2", "r_pio", (0, 2, 0), "PL2"),
    ("k3-am625-sk", "GPIO0_38", "main_gpio0", (38, 0), "GPIO0_38"),
    ("k3-am625-sk", "gpio_cpsw2_rst", "exp1", (0, 0), "GPIO 0 of /bus")])
def test_names_without_symbols(tmp_path, name, text, label, cells, shown):
    blob, labelled = stock(tmp_path, name)
    out = tmp_path / "out.dtb"
    said = tool("overlay", blob, "G185BGE", "--vcc-gpio", text, "--output",
                out)
    assert shown in said.stderr and said.returncode == (not label)
    if label:
        assert fdt.load(out).at("regulator-monitor-vcc").cells("gpio") == (
            phandle(labelled, label), *cells)


def test_bad_names_get_the_choices(tmp_path):
    blob, _ = stock(tmp_path, "imx8mp-evk")
    for text, words in (("gpio0:3", "gpio@30200000    GPIO1_IO00 to"),
                        ("GPIO1_IO30", "GPIO1_IO00 to GPIO1_IO29"),
                        ("gpio1:30", "0 to 29")):
        refuses(words, "overlay", blob, "G185BGE", "--vcc-gpio", text)

    root = fdt.load(real_boards.named(LINUX, "imx8mp-evk"))
    for label in ("gpio1", "gpio3"):
        root.labelled(label).properties["gpio-line-names"] = fdt.text("", "EN")
    root.save(blob)
    for words in ("ambiguous", "GPIO1_IO01", "gpio@30220000:1  GPIO3_IO01"):
        refuses(words, "overlay", blob, "G185BGE", "--vcc-gpio", "en")


def test_pads_are_muxed_where_the_tree_tells_how(tmp_path):
    def vcc_group(name, pin, *more):
        said = tool("overlay", stock(tmp_path, name, True)[0], "G185BGE",
                    "--vcc-gpio", pin, "--output", tmp_path / "out.dtb", *more)
        root = fdt.load(tmp_path / "out.dtb")
        return root, said.stderr, [root.by_phandle(group) for group in root.at(
            "regulator-monitor-vcc").cells("pinctrl-0")]

    _, _, (group,) = vcc_group("rk3288-firefly", "GPIO7_B2")
    assert group.cells("rockchip,pins")[:3] == (7, 10, 0)
    # GPMC0_WAIT1, as in the shipped overlay
    _, _, (group,) = vcc_group("k3-am625-sk", "GPIO0_38")
    assert group.cells("pinctrl-single,pins") == (0x9c, 0x10007)
    _, advice, groups = vcc_group("imx8mp-evk", "GPIO1_IO00")
    assert groups == [] and re.search(
        "fsl,pins.*__GPIO1_IO00.*imx8mp-pinfunc.h", advice)

    root, advice, _ = vcc_group("sun7i-a20-cubieboard2", "PH7", "--pwm=pwm:1")
    assert "PI3: is that PWM's pad" in advice
    for label, wanted in (("pwm", ["PI3"]),
                          ("tcon0", [f"PD{n}" for n in range(10)])):
        assert lines.strings(root.by_phandle(*root.labelled(label).cells(
            "pinctrl-0")), "pins") == wanted


@pytest.mark.parametrize("flags, words", [
    ("--vcc-gpio PD3", "already takes PD3"),
    ("--vcc-gpio PB2 --pwm pwm", "already takes PB2"),
    ("--vcc-gpio PH7 --backlight-gpio PH7", "another of the panel's lines")])
def test_pins_of_the_same_overlay(tmp_path, flags, words):
    fails(words, stock(tmp_path, "sun7i-a20-cubieboard2", True)[0], "G185BGE",
          *flags.split())
