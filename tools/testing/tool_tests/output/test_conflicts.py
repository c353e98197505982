# SPDX-License-Identifier: GPL-2.0-only
"""Outputs that compete for a display interface, a PLL or DSI lanes.

The expected results are model-labelled: a language model worked them out from
the drivers' source, and they were not measured.
"""

import pytest

from rig import fdt, tree
from rig.datasheets import M190A1
from tool_tests.boards import board, real, required, sn65
from tool_tests.harness import assert_mentions, check, named, refuses
from tool_tests.old_panel import old_board, replace, write_merged

CX9020 = ("imx53-cx9020", "--vcc-gpio=GPIO4_0")


def test_the_imx53_takes_the_channel_whose_interface_is_free(tmp_path):
    """The board's own display is on DI0, which alone reaches channel 0."""
    name, pin = CX9020
    _, result = write_merged(tmp_path, real(name), pin)
    assert check(tmp_path / "out.dtb").panel.host_node.endswith("channel@1")
    assert "LVDS1" in result.stderr and "LVDS0" not in result.stderr


def test_the_imx53_refuses_the_channel_whose_interface_is_taken():
    name, pin = CX9020
    channel = fdt.load(real(name)).path_of("ldb") + "/lvds-channel@0"
    assert "/display-0" in refuses("host-rival", real(name), "G185BGE", pin,
                                   "--replace", channel)


@pytest.mark.parametrize("port, ids", ((0, ["host-setup"]), (1, [])))
def test_the_imx53s_input_port_has_the_interfaces_number(tmp_path, port, ids):
    report = check(board(tmp_path, f"""
        ipu {{ compatible = "fsl,imx53-ipu";
            {tree.port("di1", "ldb_in", 3)} }};
        ldb {{ compatible = "fsl,imx53-ldb"; {required("fsl,imx53-ldb", "")}
            lvds-channel@1 {{ reg = <1>; {tree.port("ldb_in", "di1", port)}
                {tree.port("out0", "in0", 2)} }};
        }};"""))
    assert report.finding_ids == ids


def rcar_d3(second='status = "disabled";', second_output="", rgb="okay"):
    """The panel is on LVDS0, and the RGB output feeds a VGA encoder."""
    def encoder(number, text, output):
        return f"""lvds{number}: lvds{number} {{ {text}
            compatible = "renesas,r8a77995-lvds"; clock-names = "fck", "extal";
            {tree.ports(tree.port(f"lvds{number}_in", f"du{number}", 0),
                        output)} }};"""

    return f"""du {{ compatible = "renesas,du-r8a77995"; {tree.ports(
            tree.port("du_rgb", "vga_in", 0), tree.port("du0", "lvds0_in", 1),
            tree.port("du1", "lvds1_in", 2))} }};
        vga {{ compatible = "adi,adv7123"; reg = <0>; status = "{rgb}";
            {tree.port("vga_in", "du_rgb")} }};
        {encoder(0, "renesas,companion = <&lvds1>;",
                 tree.port("out0", "in0", 1))}
        {encoder(1, second, second_output)}"""


def test_the_rcar_d3s_rgb_output_needs_the_other_encoder(tmp_path):
    finding = check(board(tmp_path, rcar_d3())).finding
    assert (finding.id, finding.node) == ("host-setup", "/lvds1")
    assert check(board(tmp_path, rcar_d3(rgb="disabled"))).findings == []

    root, _ = replace(old_board(tmp_path, rcar_d3()))
    assert root.labelled("lvds1").is_enabled


@pytest.mark.parametrize("nodes, options", named({
    "two-links": (rcar_d3("", tree.port("out1", "in1", 1)), {"sheet": M190A1}),
    "third-output": (
        rcar_d3("", tree.port("to_hdmi", "hdmi_in", 1))
        + "hdmi { %s };" % tree.port("hdmi_in", "to_hdmi"), {})}))
def test_the_rcar_d3_has_no_pll_left_for_rgb(tmp_path, nodes, options):
    report = check(board(tmp_path, nodes, **options))
    assert_mentions(report.text_of("host-rival"), "/vga")


@pytest.mark.parametrize("model, lanes, is_refused", named({
    "four-lanes-on-the-4b": ("4-model-b", "1 2 3 4", True),
    "two-lanes-on-the-4b": ("4-model-b", "1 2", False),
    "four-lanes-on-the-cm4": ("4-compute-module", "1 2 3 4", False)}))
def test_the_pis_dsi_lanes(tmp_path, model, lanes, is_refused):
    report = check(board(
        tmp_path, sn65("brcm,bcm2711-dsi1", lanes=lanes),
        changes=f'/ {{ compatible = "raspberrypi,{model}"; }};'))
    assert ("video-source" in report.finding_ids) == is_refused
