# SPDX-License-Identifier: GPL-2.0-only
"""VCC takes the pin of the old panel's rail, which is marked as always on."""

from rig import fdt
from tool_tests.boards import imx6
from tool_tests.harness import refuses
from tool_tests.old_panel import old_board, replace

ALWAYS_ON = "&v3 { regulator-always-on; };"
OLD_PIN = ("--vcc-gpio", "gpio:1")


def test_a_rail_that_fed_only_the_old_panel_gives_up_its_pin(tmp_path):
    root, _ = replace(old_board(tmp_path, changes=ALWAYS_ON), flags=OLD_PIN)
    assert root.labelled("v3").properties["status"] == fdt.text("disabled")


def test_a_rail_that_feeds_another_device_keeps_its_pin(tmp_path):
    blob = old_board(tmp_path, imx6() + "other { vdd-supply = <&v3>; };",
                     changes=ALWAYS_ON)
    assert "&v3" in refuses("pins", blob, "G185BGE", *OLD_PIN)
