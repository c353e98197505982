# SPDX-License-Identifier: GPL-2.0-only
"""`overlay` on a board that has no panel, and its options for the wiring."""

import pytest

from rig import fdt
from tool_tests.boards import host, real
from tool_tests.gpio_lines import strings
from tool_tests.harness import assert_mentions, named, refuses, rejects
from tool_tests.old_panel import (SWITCH, backlight, old_board, phandle,
                                  write_merged)


def enabled(root, *labels):
    live = dict(root.paths(enabled=True))
    return [root.path_of(label) in live for label in labels]


@pytest.mark.parametrize("name, pin, labels", named({
    "imx8mp": ("imx8mp-evk", "GPIO1_IO10", "lvds_bridge lcdif2"),
    "imx6": ("imx6q-wandboard", "GPIO1_IO09", "ldb"),
    "imx93": ("imx93-11x11-frdm", "GPIO2_IO04",
              "lvds_bridge lcdif media_blk_ctrl"),
    "am62": ("k3-am625-sk", "GPIO0_38", "oldi0 dss"),
    "rk3288": ("rk3288-firefly", "GPIO7_B2",
               "lvds vopb vopl vopb_mmu vopl_mmu"),
    "px30": ("px30-ringneck-haikou", "GPIO0_A1",
             "lvds dsi_dphy vopb vopb_mmu display_subsystem"),
    "a33": ("sun8i-a33-olinuxino", "PL2", "tcon0 de")}))
def test_an_unused_output_gets_all_that_it_needs(tmp_path, name, pin, labels):
    assert not all(enabled(fdt.load(real(name)), *labels.split()))
    root, result = write_merged(tmp_path, real(name), "--vcc-gpio", pin)
    assert all(enabled(root, *labels.split()))
    # The panel has no backlight yet, and the tool says how to give it one.
    assert "--backlight-gpio" in result.stderr


@pytest.mark.parametrize("name, pin, node", named({
    "by-path": ("imx6q-wandboard", "GPIO1_IO09", "/ldb/lvds-channel@1"),
    "by-label": ("imx8mp-evk", "GPIO1_IO10", "ldb_lvds_ch1")}))
def test_replace_picks_one_of_several(tmp_path, name, pin, node):
    root, _ = write_merged(tmp_path, real(name), "--vcc-gpio", pin,
                           "--replace", node)
    ours, = (panel for title, panel in root.children.items()
             if title.startswith("panel-monitor"))
    end = root.by_phandle(*ours.at("port/endpoint").cells("remote-endpoint"))
    picked = root.at(node) if "/" in node else root.labelled(node)
    assert end in picked.walk()


def test_an_output_in_use_is_never_taken():
    assert "lvds-decoder" in refuses("output-in-use", real("r8a77970-eagle"),
                                     "G185BGE")


def test_a_conflicting_output_goes_only_if_it_is_named(tmp_path):
    evb, pin = real("px30-evb"), ("--vcc-gpio", "GPIO3_C4")
    assert_mentions(refuses("host-rival", evb, "G185BGE", *pin),
                    "--replace /dsi@ff450000/panel@0")
    root, _ = write_merged(tmp_path, evb, *pin,
                           "--replace=/dsi@ff450000/panel@0")
    assert enabled(root, "lvds", "dsi") == [True, False]


def test_backlight_options(tmp_path):
    root, _ = write_merged(
        tmp_path, old_board(tmp_path), *SWITCH, "--pwm", "&pwm 1:inverted",
        "--backlight-gpio=gpio:7:low", "--backlight-supply=V12")
    panel = root.at("panel-monitor")
    assert panel.cells("pwms") == (phandle(root, "pwm"), 1, 1000000, 1)
    assert panel.cells("backlight-enable-gpios")[1:] == (7, 1)
    assert panel.cells("backlight-supply") == (phandle(root, "v12"),)


def test_a_backlight_without_a_pwm_is_pointed_out(tmp_path):
    root, result = write_merged(tmp_path, old_board(tmp_path), *SWITCH,
                                "--backlight-gpio=gpio:7")
    assert "pwms" not in root.at("panel-monitor").properties
    assert "--pwm" in result.stderr


def test_a_backlight_supply_of_the_wrong_voltage(tmp_path):
    assert_mentions(refuses("backlight-supply", old_board(tmp_path), "G185BGE",
                            *SWITCH, "--backlight-supply=v5"), "5000 mV")


@pytest.mark.parametrize("flag, error_id, choices", named({
    "not-a-pwm": ("--pwm=gpio", "pwm-name", "/pwm pwm"),
    "not-a-regulator": ("--backlight-supply=pwm", "regulator-name",
                        "&v12 v12")}))
def test_bad_backlight_option(tmp_path, flag, error_id, choices):
    assert_mentions(rejects(error_id, "overlay", old_board(tmp_path),
                            "G185BGE", *SWITCH, flag), choices)


@pytest.mark.parametrize("flags, stays", named({
    "not-named": ((), True), "named": (("--pwm=pwm:2",), False)}))
def test_a_spare_backlight_is_taken_only_by_its_pwm(tmp_path, flags, stays):
    root = fdt.load(old_board(tmp_path,
                              host("st,stm32mp25-lvds", 1) + backlight()))
    del root.children["panel"]
    root.labelled("out0").drop("remote-endpoint")
    merged, _ = write_merged(tmp_path, root.save(tmp_path / "bare.dtb"),
                             *SWITCH, *flags)
    assert enabled(merged, "light") == [stays]


def groups(root, node):
    return [root.by_phandle(group) for group in node.cells("pinctrl-0")]


def test_a_rockchip_pad_is_muxed(tmp_path):
    root, _ = write_merged(tmp_path, real("rk3288-firefly"),
                           "--vcc-gpio=GPIO7_B2")
    group, = groups(root, root.at("regulator-monitor-vcc"))
    assert group.cells("rockchip,pins")[:3] == (7, 10, 0)


def test_an_am62_pad_is_muxed(tmp_path):
    root, _ = write_merged(tmp_path, real("k3-am625-sk"),
                           "--vcc-gpio=GPIO0_38")
    group, = groups(root, root.at("regulator-monitor-vcc"))
    # This is GPMC0_WAIT1 in mode 7, with RXACTIVE and no pull.
    assert group.cells("pinctrl-single,pins") == (0x9c, 0x50007)


def test_an_imx_pad_is_muxed(tmp_path):
    root, _ = write_merged(tmp_path, real("imx6q-sabresd"),
                           "--vcc-gpio=GPIO6_IO16")
    group, = groups(root, root.at("regulator-monitor-vcc"))
    # The register and the mode are MX6QDL_PAD_NANDF_CS3__GPIO6_IO16's.
    assert group.cells("fsl,pins") == (0x2f0, 0, 0, 5, 0, 0x80000000)


UNMUXED_PWM = ("--vcc-gpio=GPIO1_IO00", "--pwm=pwm3")


def test_a_pwm_without_a_pad_is_refused():
    assert "--pwm-pad" in refuses("pad-mux", real("imx8mp-evk"), "G185BGE",
                                  *UNMUXED_PWM)


def test_pwm_pad_muxes_the_pad(tmp_path):
    root, _ = write_merged(tmp_path, real("imx8mp-evk"), *UNMUXED_PWM,
                           "--pwm-pad=GPIO1_IO10:ALT2")
    group, = groups(root, root.labelled("pwm3"))
    # The register and the mode are MX8MP_IOMUXC_GPIO1_IO10__PWM3_OUT's.
    assert group.cells("fsl,pins") == (0x3c, 0, 0, 2, 0, 0x80000000)


def test_a_pwm_pad_that_is_in_use_is_refused():
    assert_mentions(refuses("pins", real("imx8mp-evk"), "G185BGE",
                            *UNMUXED_PWM, "--pwm-pad=GPIO5_IO03:ALT1"),
                    "&flexcan1", "--pwm-pad")


def test_pwm_pad_needs_a_pwm():
    assert "--pwm" in rejects(
        "usage", "overlay", real("imx8mp-evk"), "G185BGE",
        "--vcc-gpio=GPIO1_IO00", "--pwm-pad=GPIO1_IO10:ALT2")


def test_allwinners_pwm_and_lvds_pads_are_muxed(tmp_path):
    root, result = write_merged(tmp_path, real("sun7i-a20-cubieboard2"),
                                "--vcc-gpio=PH7", "--pwm=pwm:1")
    assert "PI3" in result.stderr
    for label, pads in (("pwm", ["PI3"]),
                        ("tcon0", [f"PD{n}" for n in range(10)])):
        group, = groups(root, root.labelled(label))
        assert strings(group, "pins") == pads
