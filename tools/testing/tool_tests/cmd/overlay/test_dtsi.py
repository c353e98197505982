# SPDX-License-Identifier: GPL-2.0-only
"""`overlay --dtsi` prints source to include at the end of a board's file."""

import re

import pytest

from rig import fdt
from tool_tests.board_source import build_with_dtsi
from tool_tests.boards import imx6, real
from tool_tests.harness import (assert_mentions, check, named, overlay,
                                rejects)
from tool_tests.old_panel import (SWITCH, backlight, comparable, old_board,
                                  without_symbols)

SABRE = ("imx6q-sabresd", "G185BGE", "--vcc-gpio=GPIO6_IO16")


def dtsi(name, *words):
    result = overlay(real(name), *words, "--dtsi")
    assert result.returncode == 0, result.stderr
    return result.stdout


def test_it_uses_labels_and_macros():
    text = dtsi(*SABRE)
    assert text.startswith("// SPDX-License-Identifier: ")
    assert_mentions(text, "#include <dt-bindings/gpio/gpio.h>",
                    "gpio = <&gpio6 16 GPIO_ACTIVE_HIGH>;", "&lvds0_out {")
    assert "/plugin/" not in text


def test_clocks_have_their_macros():
    assert_mentions(dtsi(*SABRE, "--refresh=60"),
                    "#include <dt-bindings/clock/imx6qdl-clock.h>",
                    "<&clks IMX6QDL_CLK_PLL5_VIDEO_DIV>")


def test_a_number_without_a_macro_has_a_comment():
    text = dtsi("imx8mp-evk", "G185BGE", "--vcc-gpio=GPIO1_IO00")
    comment = re.search(r"/\*((?:(?!\*/).)*)\*/\s*fsl,pins", text, re.S)[1]
    assert_mentions(comment, "0x14", "0x80000000")


def test_the_old_panel_and_its_backlight_are_deleted(tmp_path):
    root = fdt.load(build_with_dtsi(SABRE[0], dtsi(*SABRE), tmp_path))
    assert "panel-monitor" in root.children
    assert {"panel", "backlight-lvds"} & set(root.children) == set()


@pytest.mark.parametrize("words", named({
    "replaced-panel": (SABRE,),
    "unused-output": (("k3-am625-sk", "M190A1", "--vcc-gpio=GPIO0_38"),)}))
def test_the_source_builds_the_tree_that_was_checked(tmp_path, words):
    text = dtsi(*words, "--output", tmp_path / "checked.dtb")
    built = build_with_dtsi(words[0], text, tmp_path)
    assert check(built).findings == []
    board = real(words[0])
    assert comparable(built, board) == comparable(tmp_path / "checked.dtb",
                                                  board)


def test_a_backlight_that_another_node_names_is_only_disabled(tmp_path):
    blob = old_board(
        tmp_path, imx6() + backlight(), panel="backlight = <&light>;",
        changes='/ { spare { backlight = <&light>; status = "disabled"; }; };')
    result = overlay(blob, "G185BGE", *SWITCH, "--dtsi")
    assert "/delete-node/ &panel;" in result.stdout
    assert "/delete-node/ &light;" not in result.stdout
    assert re.search(r'&light \{[^}]*status = "disabled";', result.stdout)


def test_it_deletes_a_property_that_an_overlay_cannot(tmp_path):
    blob = old_board(tmp_path, imx6(text="fsl,dual-channel;"))
    result = overlay(blob, "G185BGE", *SWITCH, "--dtsi")
    assert "/delete-property/ fsl,dual-channel;" in result.stdout


@pytest.mark.parametrize("flags", named({"overlay": ((),),
                                         "dtsi": (("--dtsi",),)}))
def test_only_a_replaced_panel_is_named_as_such(flags):
    replaced = overlay(real(SABRE[0]), *SABRE[1:], *flags)
    assert "In the place of /panel" in replaced.stdout
    unused = overlay(real("k3-am625-sk"), "G185BGE", "--vcc-gpio=GPIO0_38",
                     *flags)
    assert unused.stdout and "In the place of" not in unused.stdout


def test_it_needs_symbols(tmp_path):
    assert "DTC_FLAGS=-@" in rejects(
        "no-symbols", "overlay", without_symbols(tmp_path, SABRE[0]),
        *SABRE[1:], "--dtsi")
