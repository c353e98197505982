# SPDX-License-Identifier: GPL-2.0-only
"""`lvds-panel overlay` on small trees, judged by the tree that results."""

import random
import re
from collections import Counter

import pytest

from tool_tests.boards import (PAIRED, board, encoder, host, imx6, imx8mp, imx93, ldb,
                    oldi, sn65, tegra)
from rig import fdt, schema, tree
from rig.datasheets import G185BGE, M190A1, SHEETS
from tool import apply_overlay, mutated, refuses, report, tool

OLD = {"compatible": "test,old-panel", "supply": "power-supply = <&v3>;"}
SWITCH = ("--vcc-gpio", "gpio:20")
RAILS = (tree.regulator("v3", 1, 3300000, """pinctrl-names = "default";
                        pinctrl-0 = <&rail_pins>;""")
         + tree.regulator("v12", 2, 12000000)
         + "rail_pins: a { }; panel_pins: b { }; light_pins: c { };")


def light(text="power-supply = <&v12>;"):
    return f"""light: backlight {{ compatible = "pwm-backlight";
        pwms = <&pwm 2 50000 1>; enable-gpios = <&gpio 4 1>; {text}
        pinctrl-names = "sleep", "default";
        pinctrl-0 = <&rail_pins>; pinctrl-1 = <&light_pins>; }};"""


def old_board(folder, nodes=imx6(), **options):
    return board(folder, RAILS + nodes, **OLD | options)


def replace(blob, sheet=G185BGE, flags=SWITCH):
    """The tree with the overlay applied, which check must pass; and stderr"""
    written = tool("overlay", blob, sheet.name, *flags)
    assert written.returncode == 0, written.stderr
    merged = apply_overlay(blob, written, blob.parent)
    said = report(merged)
    assert said.findings == [] and f"{sheet.links} link" in said.text
    return fdt.load(merged), written.stderr


def fails(words, blob, *arguments):
    result = tool("overlay", blob, *arguments)
    assert (result.returncode, result.stdout) == (1, "")
    assert words in result.stderr


def phandle(root, label):
    return root.labelled(label).cells("phandle")[0]


def test_takes_over_the_old_pins(tmp_path):
    root, advice = replace(old_board(tmp_path, imx6() + light(), panel="""
        backlight = <&light>; enable-gpios = <&gpio 3 0>; rotation = <180>;
        pinctrl-names = "default"; pinctrl-0 = <&panel_pins>;"""))

    panel, gpio = root.at("panel-monitor"), phandle(root, "gpio")
    assert {name: panel.cells(name) for name in (
        "pwms", "enable-gpios", "backlight-enable-gpios", "backlight-supply",
        "pinctrl-0", "rotation")} == {
        "pwms": (phandle(root, "pwm"), 2, 1000000, 1),
        "enable-gpios": (gpio, 3, 0), "backlight-enable-gpios": (gpio, 4, 1),
        "backlight-supply": (phandle(root, "v12"),), "rotation": (180,),
        "pinctrl-0": (phandle(root, "panel_pins"), phandle(root, "light_pins"))
    }
    for old in ("panel", "backlight"):
        assert root.at(old).properties["status"] == fdt.text("disabled")
    assert schema.complaints(tmp_path / "merged.dtb", ".*monitor.*") == []
    assert "GPIO 20 of gpio" in advice and "3300 mV" in advice


@pytest.mark.parametrize("sheet", SHEETS, ids=lambda sheet: sheet.name)
@pytest.mark.parametrize("nodes", (
    imx6(172), imx6(0), imx8mp(1039500000), imx8mp(0, 1, 2), imx8mp(0, 2),
    oldi(*PAIRED, 2), oldi(), sn65("brcm,bcm2711-dsi1"),
    host("rockchip,rk3288-lvds", 1), host("st,stm32mp25-lvds", 1)),
    ids=range(10))
def test_every_panel_on_hosts_with_two_links(tmp_path, nodes, sheet):
    root, _ = replace(old_board(tmp_path, nodes), sheet)
    timing = root.at("panel-monitor/panel-timing")
    htotal, vtotal = (sum(timing.cells(name)[0] for name in timing.properties
                          if name[0] == axis) for axis in "hv")
    assert timing.cells("clock-frequency")[0] / htotal / vtotal == (
        pytest.approx(60, abs=0.5))


@pytest.mark.parametrize("nodes, compatible", [
    (tegra(), "test,old-panel"), (imx93(0), "test,old-panel"),
    (host("allwinner,sun8i-a83t-tcon-lcd", 1), "panel-lvds"),
    (ldb("fsl,imx8mp-ldb-nxp", 1), "test,old-panel")], ids=range(4))
def test_hosts_with_ways_of_their_own(tmp_path, nodes, compatible):
    root, _ = replace(old_board(tmp_path, nodes, compatible=compatible))
    assert (b"panel-lvds" in root.at("panel-monitor").properties["compatible"]
            ) == (compatible == "panel-lvds")


@pytest.mark.parametrize("text, flags, high", [
    ("gpio:20", 0, True), ("&gpio:0x14:low", 1, False), ("/gpio:20", 0, True)])
def test_switch(tmp_path, text, flags, high):
    root, _ = replace(old_board(tmp_path), flags=("--vcc-gpio", text))
    vcc = root.by_phandle(*root.at("panel-monitor").cells("power-supply"))
    assert vcc.cells("gpio") == (phandle(root, "gpio"), 20, flags)
    assert ("enable-active-high" in vcc.properties) == high
    assert vcc.cells("regulator-max-microvolt") == (5000000,)
    assert vcc.cells("off-on-delay-us") == (600000,)


def test_switch_on_the_old_supplys_pin(tmp_path):
    root, _ = replace(old_board(tmp_path), flags=("--vcc-gpio", "gpio:1"))
    assert root.labelled("v3").properties["status"] == fdt.text("disabled")
    assert root.at("regulator-monitor-vcc").cells("pinctrl-0") == (
        phandle(root, "rail_pins"),)


def test_switch_on_the_old_enable_pin(tmp_path):
    root, _ = replace(old_board(tmp_path,
                                panel="enable-gpios = <&gpio 20 0>;"))
    assert "enable-gpios" not in root.at("panel-monitor").properties


def test_the_boards_own_switched_5v(tmp_path):
    root, _ = replace(old_board(
        tmp_path, supply="power-supply = <&v5>;", changes="""&v5 {
        startup-delay-us = <70000>; /delete-property/ enable-active-high; };
        """), flags=())
    assert root.at("panel-monitor").cells("power-supply") == (
        phandle(root, "v5"),)
    assert "enable-active-high" not in root.labelled("v5").properties


@pytest.mark.parametrize("supply, changes, words", [
    ("v3", "", "3300 mV"), ("v12", "", "12000 mV"), ("", "", "--vcc-gpio"),
    ("v5", "&v5 { regulator-always-on; };", "always on"),
    ("v5", "&v5 { regulator-max-microvolt = <9000000>; };", "9000 mV"),
    ("v5", "&v5 { /delete-property/ regulator-min-microvolt; };", "no volt"),
    ("v5", "/ { usb { vbus-supply = <&v5>; }; };", "shared with /usb")])
def test_no_switched_5v(tmp_path, supply, changes, words):
    fails(words, old_board(tmp_path, changes=changes, supply=(
        f"power-supply = <&{supply}>;" * bool(supply))), "G185BGE")


def test_backlight_supply_out_of_range_is_left_out(tmp_path):
    root, advice = replace(old_board(
        tmp_path, imx6() + light("power-supply = <&v5>;"),
        panel="backlight = <&light>;"))
    assert "backlight-supply" not in root.at("panel-monitor").properties
    assert "5000 mV, where 10800 to 13200" in advice


def test_backwards_levels_become_the_polarity(tmp_path):
    root, _ = replace(old_board(
        tmp_path, imx6() + light("brightness-levels = <255 100 0>;"),
        panel="backlight = <&light>;"))
    assert root.at("panel-monitor").cells("pwms")[3] == 0


def test_another_kind_of_backlight_stays(tmp_path):
    root, _ = replace(old_board(tmp_path, imx6() + """light: lamp {
        compatible = "gpio-backlight"; gpios = <&gpio 4 0>; };"""))
    assert root.at("panel-monitor").cells("backlight") == (
        phandle(root, "light"),)


def test_our_own_panel_is_replaced_in_its_turn(tmp_path):
    first, _ = replace(old_board(tmp_path, imx8mp(0) + light(),
                                 panel="backlight = <&light>;"))
    root, _ = replace(first.save(tmp_path / "first.dtb"), M190A1, flags=())
    assert root.at("panel-monitor2").cells("pwms")[1:] == (2, 3703703, 1)


SECOND = """&host { lvds-channel@1 { reg = <1>; display-timings { }; }; };"""


@pytest.mark.parametrize("nodes, options, panel, words", [
    (encoder(), {"panel": 'data-mapping = "jeida-24";'}, "G185BGE", "JEIDA"),
    (encoder(endpoint="data-lines = <18>;"), {}, "G185BGE", "18 bits"),
    (encoder(), {}, "M190A1", "one link only"),
    (imx93(0), {}, "M190A1", "one link only"),
    (ldb("fsl,imx8mp-ldb-nxp", 1), {}, "M190A1", "makes no clock"),
    (host("test,host", 1), {}, "G185BGE", "unknown host"),
    ("", {}, "G185BGE", "no LVDS panel to replace"),
    (imx6(text="fsl,dual-channel;"), {}, "G185BGE", "fdtput -d"),
    (imx6(), {"changes": SECOND}, "M190A1", "drives another panel"),
    (imx6() + "led { gpios = <&gpio 20 0>; };", {}, "G185BGE",
     "/led: gpios already takes GPIO 20")], ids=range(10))
def test_no_overlay_can_work(tmp_path, nodes, options, panel, words):
    fails(words, old_board(tmp_path, nodes, **options), panel, *SWITCH,
          *["--replace", "panel"] * ("changes" in options))


def test_several_panels(tmp_path):
    blob = old_board(tmp_path, changes=SECOND)
    for words in ("/panel ", "/host/lvds-channel@1 "):
        refuses(words, "overlay", blob, "G185BGE", *SWITCH)
    for name in ("nothing", "gpio"):
        refuses(f"--replace is '{name}'", "overlay", blob, "G185BGE",
                "--replace", name)

    # Each is written for the same tree, and both apply.
    second = tool("overlay", blob, "G185BGE", "--vcc-gpio=gpio:21",
                  "--replace=/host/lvds-channel@0")
    replace(blob, flags=(*SWITCH, "--replace", "/host/lvds-channel@1"))
    (tmp_path / "merged.dtb").rename(blob)
    said = report(apply_overlay(blob, second, tmp_path))
    assert (said.panels, said.findings) == (2, [])


@pytest.mark.parametrize("text, words", [
    ("gpio", "CONTROLLER:LINE"), ("gpio:", "CONTROLLER:LINE"),
    ("gpio:-1", "CONTROLLER:LINE"), ("gpio:3:lo", "CONTROLLER:LINE"),
    ("gpio:32", "0 to 31"), ("gpio:" + "9" * 30, "0 to 31"),
    ("gpio9:1", "/gpio  gpio"), ("pwm:1", "no GPIO controller")])
def test_bad_switch(tmp_path, text, words):
    refuses(words, "overlay", old_board(tmp_path), "G185BGE", "--vcc-gpio",
            text)


def test_without_symbols_or_phandles(tmp_path):
    root = fdt.load(old_board(tmp_path))
    del root.children["__symbols__"]
    root.children["expander"] = fdt.Node(**{
        "gpio-controller": b"", "#gpio-cells": fdt.cells(3)})
    root, _ = replace(root.save(tmp_path / "bare.dtb"),
                      flags=("--vcc-gpio", "/expander:37"))
    assert root.at("regulator-monitor-vcc").cells("gpio") == (
        *root.at("expander").cells("phandle"), 1, 5, 0)
    assert "exact blob" in (tmp_path / "panel.dtso").read_text()[:300].replace(
        "\n *", "")


@pytest.mark.parametrize("text", (
    '*/ / { evil; }; /*', 'x\n*/ &{/} { evil; }; /*', '"; evil; a = "',
    "x" * 74 + " *\\\n/ evil {"))
def test_text_from_the_tree_stays_text(tmp_path, text):
    root = fdt.load(old_board(tmp_path, imx6(
        channel='fsl,data-mapping = "x"; fsl,data-width = <24>;')))
    root.properties["model"] = fdt.text(text)
    root.labelled("channel").properties["fsl,data-mapping"] = fdt.text(text)
    symbols = root.children["__symbols__"]
    symbols.properties = {"evil { }; &x": fdt.text("/panel"),
                          **symbols.properties}
    replace(root.save(tmp_path / "odd.dtb"))
    source = (tmp_path / "panel.dtso").read_text()
    assert "evil" not in re.sub(r"/\*.*?\*/", "", source, flags=re.S)

    root.children[text.replace("/", "")] = root.children.pop("panel")
    fails("dtc cannot read", root.save(tmp_path / "odd.dtb"), "G185BGE",
          *SWITCH)


@pytest.mark.parametrize("nodes, panel", [
    (imx6(172), "M190A1"), (imx8mp(1039500000, 1, 2), "G185BGE"),
    (sn65("fsl,imx8mm-mipi-dsim", "samsung,burst-clock-frequency = <1>;"),
     "M190A1"), (oldi(), "M190A1")], ids=range(4))
def test_mutated_blobs_never_crash(tmp_path, nodes, panel):
    rng = random.Random(nodes)
    blob = board(tmp_path, RAILS + nodes + light(),
                 panel="backlight = <&light>;").read_bytes()
    statuses = Counter()
    for _ in range(150):
        mutant = tmp_path / "mutant.dtb"
        mutant.write_bytes(mutated(blob, rng))
        tool("check", mutant)
        statuses[tool("overlay", mutant, panel).returncode] += 1
    assert min(statuses[status] for status in (0, 1, 2)) > 0
