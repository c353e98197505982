# SPDX-License-Identifier: GPL-2.0-only
"""`overlay` replaces the panel of a small tree; the result is what counts."""

import re

import pytest

from rig import fdt, schema
from rig.datasheets import DATASHEETS, M190A1
from rig.host import run
from tool_tests.boards import (PAIRED, encoder, host, imx6, imx8mp, imx93, ldb,
                               oldi, sn65, tegra)
from tool_tests.harness import (apply_overlay, assert_mentions, check, named,
                                overlay, refuses, rejects)
from tool_tests.old_panel import SWITCH, backlight, old_board, phandle, replace

TWO_LINK_TRANSMITTERS = {
    "imx6-pll3": imx6(172),
    "imx6-unassigned": imx6(0),
    "imx8mp": imx8mp(1039500000),
    "imx8mp-both-ports": imx8mp(0, 1, 2),
    "imx8mp-second-port": imx8mp(0, 2),
    "am62-paired": oldi(*PAIRED, 2),
    "am62-single": oldi(),
    "raspberry-pi": sn65("brcm,bcm2711-dsi1"),
    "rk3288": host("rockchip,rk3288-lvds", 1),
    "stm32mp2": host("st,stm32mp25-lvds", 1),
}
SECOND = """&host { lvds-channel@1 { reg = <1>; display-timings { };
    port@0 { reg = <0>; second_in: endpoint {
        remote-endpoint = <&second_out>; }; }; }; };
/ { second-crtc { compatible = "test,crtc"; clocks = <&osc>; port {
    second_out: endpoint { remote-endpoint = <&second_in>; }; }; }; };"""


def test_takes_over_the_old_pins(tmp_path):
    root, result = replace(old_board(tmp_path, imx6() + backlight(), panel="""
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
    assert schema.complaints(tmp_path / "applied.dtb", ".*monitor.*") == []
    assert_mentions(result.stderr, "GPIO 20", "3300 mV")


@pytest.mark.parametrize("datasheet", DATASHEETS, ids=lambda each: each.name)
@pytest.mark.parametrize("name", TWO_LINK_TRANSMITTERS)
def test_every_panel_runs_at_60_hz(tmp_path, name, datasheet):
    root, _ = replace(old_board(tmp_path, TWO_LINK_TRANSMITTERS[name]),
                      datasheet)
    timing = root.at("panel-monitor/panel-timing")
    htotal, vtotal = (sum(timing.cells(name)[0] for name in timing.properties
                          if name[0] == axis) for axis in "hv")
    assert timing.cells("clock-frequency")[0] / htotal / vtotal == (
        pytest.approx(60, abs=0.5))


@pytest.mark.parametrize("nodes, compatible", named({
    "tegra": (tegra(), "test,old-panel"),
    "imx93": (imx93(0), "test,old-panel"),
    "allwinner": (host("allwinner,sun8i-a83t-tcon-lcd", 1), "panel-lvds"),
    "nxp-bsp": (ldb("fsl,imx8mp-ldb-nxp", 1), "test,old-panel")}))
def test_only_allwinner_needs_panel_lvds(tmp_path, nodes, compatible):
    root, _ = replace(old_board(tmp_path, nodes, compatible=compatible))
    assert (b"panel-lvds" in root.at("panel-monitor").properties["compatible"]
            ) == (compatible == "panel-lvds")


@pytest.mark.parametrize("text, flags, high", named({
    "by-label": ("gpio:20", 0, True),
    "active-low": ("&gpio:0x14:low", 1, False),
    "by-path": ("/gpio:20", 0, True)}))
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


@pytest.mark.parametrize("text, delay", named({
    "first-in-its-chain": ("", (600000,)),
    "behind-another-rail": ("vin-supply = <&v12>;", ())}))
def test_off_on_delay(tmp_path, text, delay):
    root, _ = replace(old_board(tmp_path, supply="power-supply = <&v5>;",
                                changes=f"&v5 {{ {text} }};"), flags=())
    assert root.labelled("v5").cells("off-on-delay-us") == delay


@pytest.mark.parametrize("supply, changes, refusal, fact", named({
    "3v3": ("v3", "", "power-supply", "3300 mV"),
    "12v": ("v12", "", "power-supply", "12000 mV"),
    "none": (None, "", "power-supply", "--vcc-gpio"),
    "always-on": ("v5", "&v5 { regulator-always-on; };", "vcc-switch",
                  "--vcc-gpio"),
    "adjustable": ("v5", "&v5 { regulator-max-microvolt = <9000000>; };",
                   "power-supply", "9000 mV"),
    "shared": ("v5", "/ { usb { vbus-supply = <&v5>; }; };", "vcc-switch",
               "/usb")}))
def test_no_switched_5v(tmp_path, supply, changes, refusal, fact):
    blob = old_board(tmp_path, changes=changes,
                     supply=f"power-supply = <&{supply}>;" if supply else "")
    assert_mentions(refuses(refusal, blob, "G185BGE"), fact)


def test_a_supply_of_unknown_voltage_gets_the_note_that_check_gives(tmp_path):
    _, result = replace(old_board(
        tmp_path, supply="power-supply = <&v5>;",
        changes="&v5 { /delete-property/ regulator-min-microvolt; };"),
        flags=())
    assert_mentions(result.message("power-supply"), "4500 to 5500 mV")


def test_backlight_supply_out_of_range_is_left_out(tmp_path):
    root, result = replace(old_board(
        tmp_path, imx6() + backlight("power-supply = <&v5>;"),
        panel="backlight = <&light>;"))
    assert "backlight-supply" not in root.at("panel-monitor").properties
    assert_mentions(result.message("left-out"), "5000 mV")


def test_backwards_levels_become_the_polarity(tmp_path):
    root, _ = replace(old_board(
        tmp_path, imx6() + backlight("brightness-levels = <255 100 0>;"),
        panel="backlight = <&light>;"))
    assert root.at("panel-monitor").cells("pwms")[3] == 0


def test_another_kind_of_backlight_stays(tmp_path):
    root, _ = replace(old_board(tmp_path, imx6() + """light: lamp {
        compatible = "gpio-backlight"; gpios = <&gpio 4 0>; };"""))
    assert root.at("panel-monitor").cells("backlight") == (
        phandle(root, "light"),)


def test_our_own_panel_is_replaced_in_its_turn(tmp_path):
    first, _ = replace(old_board(tmp_path, imx8mp(0) + backlight(),
                                 panel="backlight = <&light>;"))
    root, _ = replace(first.save(tmp_path / "first.dtb"), M190A1, flags=())
    assert root.at("panel-monitor2").cells("pwms")[1:] == (2, 3703703, 1)


def impossible(nodes, panel, refusal, *facts):
    return nodes, {}, panel, refusal, facts


@pytest.mark.parametrize("nodes, options, panel, refusal, facts", named({
    "encoder-jeida": (encoder(), {"panel": 'data-mapping = "jeida-24";'},
                      "G185BGE", "host-setup", ["JEIDA"]),
    "encoder-18-bits": impossible(encoder(endpoint="data-lines = <18>;"),
                                  "G185BGE", "host-setup", "18"),
    "encoder-one-link": impossible(encoder(), "M190A1", "host-links"),
    "imx93-one-link": impossible(imx93(0), "M190A1", "host-links"),
    "no-clock": impossible(ldb("fsl,imx8mp-ldb-nxp", 1), "M190A1", "clock"),
    "unknown-transmitter": impossible(host("test,host", 1), "G185BGE",
                                      "host-unknown", "test,host"),
    "no-output": impossible("", "G185BGE", "no-output"),
    "must-delete": impossible(imx6(text="fsl,dual-channel;"), "G185BGE",
                              "cannot-delete", "fdtput -d"),
    "line-in-use": impossible(imx6() + "led { gpios = <&gpio 20 0>; };",
                              "G185BGE", "pins", "/led", "GPIO 20")}))
def test_no_overlay_can_work(tmp_path, nodes, options, panel, refusal, facts):
    blob = old_board(tmp_path, nodes, **options)
    assert_mentions(refuses(refusal, blob, panel, *SWITCH), *facts)


def test_the_advice_to_delete_a_property_can_be_followed(tmp_path):
    blob = old_board(tmp_path, imx6(text="fsl,dual-channel;"))
    before = blob.read_bytes()
    result = overlay(blob, "G185BGE", *SWITCH, cwd=tmp_path)
    commands = re.findall(r"^ +((?:cp|fdtput) .*)",
                          result.message("cannot-delete"), re.M)
    run("sh", "-ec", "\n".join(commands), cwd=tmp_path)
    assert blob.read_bytes() == before
    replace(tmp_path / "edited.dtb")


def test_a_second_link_that_drives_another_panel_is_not_taken(tmp_path):
    result = overlay(old_board(tmp_path, changes=SECOND), "M190A1", *SWITCH,
                     "--replace", "panel")
    assert result.returncode == 1
    assert "lvds-channel@1" in result.message(result.refusal)


def test_one_of_several_panels_must_be_named(tmp_path):
    line = ("overlay", old_board(tmp_path, changes=SECOND), "G185BGE")
    assert_mentions(rejects("several-outputs", *line, *SWITCH), "/panel ",
                    "/host/lvds-channel@1 ")
    for name in ("nothing", "gpio"):
        assert f"'{name}'" in rejects("replace", *line, "--replace", name)


def test_overlays_for_two_panels_both_apply(tmp_path):
    blob = old_board(tmp_path, changes=SECOND)
    second = overlay(blob, "G185BGE", "--vcc-gpio=gpio:21",
                     "--replace=/host/lvds-channel@0")
    replace(blob, flags=(*SWITCH, "--replace", "/host/lvds-channel@1"))
    (tmp_path / "applied.dtb").rename(blob)
    report = check(apply_overlay(blob, second, tmp_path))
    assert (len(report.panels), report.findings) == (2, [])


def test_without_symbols_or_phandles(tmp_path):
    root = fdt.load(old_board(tmp_path))
    del root.children["__symbols__"]
    root.children["expander"] = fdt.Node(**{
        "gpio-controller": b"", "#gpio-cells": fdt.cells(3)})
    root, result = replace(root.save(tmp_path / "bare.dtb"),
                           flags=("--vcc-gpio", "/expander:37"))
    assert root.at("regulator-monitor-vcc").cells("gpio") == (
        *root.at("expander").cells("phandle"), 1, 5, 0)
    # The comment at the top warns that the overlay fits no other blob.
    assert "exact blob" in result.stdout[:300].replace("\n *", "")


@pytest.mark.parametrize("text", (
    '*/ / { evil; }; /*', 'x\n*/ &{/} { evil; }; /*', '"; evil; a = "',
    "x" * 74 + " *\\\n/ evil {"),
    ids=("ends-comment", "new-line", "ends-string", "joins-lines"))
def test_text_from_the_tree_stays_text(tmp_path, text):
    root = fdt.load(old_board(tmp_path, imx6(
        channel='fsl,data-mapping = "x"; fsl,data-width = <24>;')))
    root.properties["model"] = fdt.text(text)
    root.labelled("channel").properties["fsl,data-mapping"] = fdt.text(text)
    symbols = root.children["__symbols__"]
    symbols.properties = {"evil { }; &x": fdt.text("/panel"),
                          **symbols.properties}
    _, result = replace(root.save(tmp_path / "odd.dtb"))
    assert "evil" not in re.sub(r"/\*.*?\*/", "", result.stdout, flags=re.S)

    root.children[text.replace("/", "")] = root.children.pop("panel")
    refuses("node-name", root.save(tmp_path / "odd.dtb"), "G185BGE", *SWITCH)
