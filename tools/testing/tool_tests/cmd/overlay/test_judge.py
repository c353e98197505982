# SPDX-License-Identifier: GPL-2.0-only
"""The checks judge what `overlay` proposes, with or without --output."""

import os

import pytest

from rig import fdt, tree
from tool_tests.boards import host, imx6, real
from tool_tests.harness import (apply_overlay, assert_mentions, check, named,
                                overlay, refuses)
from tool_tests.old_panel import (SWITCH, backlight, old_board, phandle,
                                  replace, write_merged)

OWN_5V = {"supply": "power-supply = <&v5>;"}


@pytest.mark.parametrize("changes, ids", named({
    "good-rail": ("", []),
    "always-on": ("&v5 { regulator-always-on; };", ["vcc-switch"]),
    "from-1v8-to-5v": ("&v5 { regulator-min-microvolt = <1800000>; };",
                       ["power-supply"]),
    "dangling-input": ("&v5 { vin-supply = <0x999>; };", ["power-supply"]),
    "pin-of-a-led": ("/ { led { gpios = <&gpio 0 0>; }; };", ["pins"])}))
def test_overlay_and_check_give_one_verdict(tmp_path, changes, ids):
    blob = old_board(tmp_path, changes=changes, **OWN_5V)
    out = tmp_path / "out.dtb"
    assert overlay(blob, "G185BGE").error_ids == ids
    assert overlay(blob, "G185BGE", "--output", out).error_ids == ids
    assert out.exists() == (ids == [])

    accepted = overlay(blob, "G185BGE", *(f"--ignore={each}" for each in ids))
    assert check(apply_overlay(blob, accepted, tmp_path)).finding_ids == ids


def test_no_other_program_is_needed(tmp_path):
    result = overlay(old_board(tmp_path), "G185BGE", *SWITCH, "--output",
                     tmp_path / "out.dtb",
                     env={**os.environ, "PATH": str(tmp_path)})
    assert result.returncode == 0, result.stderr
    assert check(tmp_path / "out.dtb").findings == []


def test_an_older_fault_elsewhere_is_only_a_note(tmp_path):
    blob = old_board(tmp_path, changes="""/ { lamp {
        compatible = "innolux,g185bge-l1"; }; };""")
    result = overlay(blob, "G185BGE", *SWITCH)
    assert result.returncode == 0, result.stderr
    assert "1 finding" in result.message("older-findings")


def test_a_fix_of_the_checks_is_applied(tmp_path):
    """The regulator's flag says active low, but the kernel drives it high."""
    root, _ = replace(old_board(tmp_path, **OWN_5V,
                                changes="&v5 { gpio = <&gpio 0 1>; };"),
                      flags=())
    assert root.labelled("v5").cells("gpio") == (phandle(root, "gpio"), 0, 0)


def test_an_old_pin_that_another_device_has_is_left_out(tmp_path):
    root, result = replace(old_board(
        tmp_path, imx6() + backlight() + "led { gpios = <&gpio 4 0>; };",
        panel="backlight = <&light>;"))
    panel = root.at("panel-monitor")
    assert "backlight-enable-gpios" not in panel.properties
    assert "pwms" in panel.properties
    assert "/led" in result.message("left-out")


@pytest.mark.parametrize("option, user", named({
    "vcc": ("--vcc-gpio=gpio:9", "gpios = <&gpio 9 0>;"),
    "backlight": ("--backlight-gpio=gpio:9", "gpios = <&gpio 9 0>;"),
    "pwm": ("--pwm=pwm:1", "pwms = <&pwm 1 40000 0>;")}))
def test_the_refusal_of_a_pin_names_its_option(tmp_path, option, user):
    blob = old_board(tmp_path, imx6() + f"fan {{ {user} }};", **OWN_5V)
    assert_mentions(refuses("pins", blob, "G185BGE", option), "/fan",
                    option.split("=")[0])


@pytest.mark.parametrize("label, flags", named({
    "gpio": ("gpio", SWITCH),
    "pwm": ("pwm", (*SWITCH, "--pwm=pwm:1")),
    "transmitter": ("host", SWITCH),
    "display-controller": ("host_crtc", SWITCH)}))
def test_a_reserved_device_is_never_enabled(tmp_path, label, flags):
    blob = old_board(tmp_path, changes=f'&{label} {{ status = "reserved"; }};')
    result = overlay(blob, "G185BGE", *flags)
    assert result.returncode != 0
    assert '"reserved"' in result.message(result.refusal)


def test_rockchip_users_are_told_of_linux_7_3():
    result = overlay(real("rk3288-firefly"), "G185BGE", "--vcc-gpio=GPIO7_B2")
    assert result.returncode == 0
    assert_mentions(result.stderr, "Linux 7.3")


def test_a_user_with_a_blob_is_not_sent_to_the_source(tmp_path):
    _, result = write_merged(tmp_path, real("imx6q-sabresd"), "--refresh=60",
                             "--vcc-gpio=GPIO6_IO16")
    assert "shared-pll" in result.note_ids
    assert "source" not in result.stderr


def test_a_label_without_a_phandle_is_not_used(tmp_path):
    root = fdt.load(old_board(tmp_path))
    root.children["expander"] = fdt.Node(**{"gpio-controller": b"",
                                            "#gpio-cells": fdt.cells(2)})
    root.at("__symbols__").properties["expander"] = fdt.text("/expander")
    root, _ = replace(root.save(tmp_path / "odd.dtb"),
                      flags=("--vcc-gpio", "expander:3"))
    assert root.at("regulator-monitor-vcc").cells("gpio") == (
        phandle(root, "expander"), 3, 0)


def test_an_endpoint_that_names_the_root_is_refused(tmp_path):
    blob = old_board(tmp_path, host("fsl,imx6sx-ldb", 1),
                     changes="&out0 { remote-endpoint = <&{/}>; };")
    refuses("link-in-use", blob, "G185BGE", *SWITCH)


# The display that is running, beside a disabled panel that links to &light.
RUNNING = {
    "links-to-it": ("""lcd { compatible = "test,panel";
        backlight = <&light>; };""",),
    "links-to-nothing": ('lcd { compatible = "test,panel"; };',),
    "bridge-with-timings": ("""bridge { compatible = "test,bridge";
        display-timings { }; };""",),
    "bridge-without-a-panel": ('bridge { compatible = "ti,sn65dsi83"; };',),
}


@pytest.mark.parametrize("link", named({
    "linked": ("backlight = <&light>;",), "unlinked": ("",)}))
@pytest.mark.parametrize("running", named(RUNNING))
def test_the_running_displays_backlight_stays(tmp_path, running, link):
    root, _ = replace(old_board(tmp_path, imx6() + backlight() + running,
                                panel=f'status = "disabled"; {link}'),
                      flags=(*SWITCH, "--replace=panel"))
    assert root.labelled("light").is_enabled
    assert "pwms" not in root.at("panel-monitor").properties


def test_a_disabled_panels_backlight_is_taken_if_nothing_else_runs(tmp_path):
    root, _ = replace(old_board(
        tmp_path, imx6() + backlight() + tree.regulator("panel_rail", None),
        panel='status = "disabled"; backlight = <&light>;'))
    assert not root.labelled("light").is_enabled
    assert "pwms" in root.at("panel-monitor").properties
