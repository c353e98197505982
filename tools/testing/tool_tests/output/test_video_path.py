# SPDX-License-Identifier: GPL-2.0-only
"""The path from the video source to the panel, and the board's other outputs.

The expected results are model-labelled: a language model worked them out from
the drivers' source, and they were not measured.
"""

import pytest

from rig import fdt, tree
from rig.datasheets import M190A1
from tool_tests.boards import (board, encoder, host, imx6, imx8mp, real, sn65,
                               source)
from tool_tests.harness import (assert_mentions, check, messages, named,
                                printed_source, refuses, tool)
from tool_tests.old_panel import SWITCH, old_board, replace

DSIM, CADENCE = "fsl,imx8mm-mipi-dsim", "ti,j721e-dsi"
HDMI = 'hdmi { compatible = "fsl,imx6q-hdmi"; };'
BRIDGE = sn65(DSIM)
INPUT = "/host/ports/port@0/endpoint"


def wrong(nodes, check_id, node, *facts, changes=""):
    """The tree has one finding, whose text or fix has these facts."""
    return nodes, changes, check_id, node, facts


WRONG = {
    "cadence-width": wrong(sn65(CADENCE), "video-source", "/source", " 4",
                           "1366"),
    "dcu-width": wrong(encoder(rgb="fsl,ls1021a-dcu"), "video-source",
                       "/source", " 16", "1366"),
    "stm32-dsi-stretches": wrong(sn65("st,stm32-dsi", lanes="1 2"), "clock",
                                 "/panel", "1710", "<83333333>"),
    "no-lanes": wrong(
        BRIDGE, "host-probe", INPUT, "data-lanes",
        changes="&host_in { /delete-property/ data-lanes; };"),
    "lanes-at-the-source": wrong(
        BRIDGE, "host-probe", INPUT, "data-lanes = <1 2>",
        changes="""&host_in { /delete-property/ data-lanes; };
                   &source_out { data-lanes = <1 2>; };"""),
    "input-points-nowhere": wrong(
        BRIDGE, "host-input", INPUT, "remote-endpoint",
        changes="&host_in { /delete-property/ remote-endpoint; };"),
    "source-points-nowhere": wrong(
        BRIDGE, "host-input", "/source/port/endpoint", "remote-endpoint",
        changes="&source_out { /delete-property/ remote-endpoint; };"),
    "input-on-the-wrong-port": wrong(
        BRIDGE, "host-input", "/host/ports/port@0", "port@0",
        changes="&{/host/ports/port@0} { reg = <1>; };"),
    "bridge-port-beside-ports": wrong(BRIDGE, "host-input", "/host/port@0",
                                      changes="&host { port@0 { }; };"),
    "source-port-beside-ports": wrong(BRIDGE, "host-input", "/source/port",
                                      changes="&source { ports { }; };"),
    "no-source": wrong(
        host("ti,sn65dsi83", 2), "host-input", "/host",
        changes="/delete-node/ &host_crtc;"
                "&{/host/ports} { /delete-node/ port@0; };"),
    "no-reset": wrong(source(DSIM) + host("toshiba,tc358764", 1, source=""),
                      "host-probe", "/host", "reset-gpios"),
    "wrong-clock-name": wrong(imx8mp(532000000, own='clock-names = "x";'),
                              "host-probe", "/block/host", '"ldb"'),
    "a20-old-compatible": wrong(host("allwinner,sun7i-a20-tcon", 1),
                                "host-unusable", "/host", "tcon0"),
}


@pytest.mark.parametrize("nodes, changes, check_id, node, facts", named(WRONG))
def test_finding(tmp_path, nodes, changes, check_id, node, facts):
    finding = check(board(tmp_path, nodes, changes=changes)).finding
    assert (finding.id, finding.node) == (check_id, node)
    assert_mentions(f"{finding.text} {finding.fix}", *facts)


@pytest.mark.parametrize("name, label, lost", named({
    "imx6": ("imx6q-sabresd", "ldb", "gpr"),
    "imx8mp": ("imx8mp-evk", "lvds_bridge", "clock-names"),
    "rk3288": ("rk3288-firefly", "lvds", "rockchip,grf"),
    "am62": ("k3-am625-sk", "oldi0", "ti,oldi-io-ctrl"),
    "a33": ("sun8i-a33-olinuxino", "tcon0", "reset-names")}))
def test_what_a_real_transmitter_needs_to_probe(tmp_path, name, label, lost):
    root = fdt.load(real(name))
    root.labelled(label).drop(lost)
    blob = root.save(tmp_path / "board.dtb")
    assert lost in refuses("host-probe", blob, "G185BGE")


def test_timings_are_fitted_to_the_source(tmp_path):
    root, _ = replace(old_board(tmp_path, sn65(CADENCE, outputs=(2, 3))),
                      M190A1)
    assert root.at("panel-monitor/panel-timing").cells("vsync-len") == (2,)
    root, _ = replace(old_board(tmp_path, sn65("st,stm32-dsi", lanes="1 2")))
    assert root.at("panel-monitor/panel-timing").cells(
        "clock-frequency") == (83333333,)
    assert "1366" in refuses(
        "video-source", old_board(tmp_path, sn65(CADENCE)), "G185BGE", *SWITCH)


@pytest.mark.parametrize("hz, too_slow", named({
    "100-khz": (100000, True), "400-khz": (400000, False)}))
def test_the_speed_behind_an_i2c_mux(tmp_path, hz, too_slow):
    printed = tool("check", board(tmp_path, f"""i2c: i2c {{
        compatible = "test,i2c"; clock-frequency = <{hz}>;
        i2c-mux@73 {{ compatible = "nxp,pca9546"; i2c@2 {{ {BRIDGE} }}; }};
    }};""")).stdout
    expected = "&i2c { clock-frequency = <400000>; };" if too_slow else ""
    assert printed_source(printed).split() == expected.split()


@pytest.mark.parametrize("parent", (0, 172, 195),
                         ids=("unassigned", "pll3", "pll5"))
@pytest.mark.parametrize("flags, new_parent, hz, shared", named({
    "by-default": ((), 172, 68571428, False),
    "unless-60-hz-is-asked": (("--refresh=60",), 195, 76000000, True)}))
def test_hdmi_keeps_its_pll(tmp_path, parent, flags, new_parent, hz, shared):
    root, result = replace(old_board(tmp_path, imx6(parent) + HDMI),
                           flags=SWITCH + flags)
    assert root.at("ccm").cells("assigned-clock-parents")[1] == new_parent
    assert root.at("panel-monitor/panel-timing").cells(
        "clock-frequency") == (hz,)
    assert ("shared-pll" in result.note_ids) == shared


@pytest.mark.parametrize("nodes", (
    imx6() + HDMI,
    imx8mp(532000000) + 'dsi { compatible = "fsl,imx8mp-mipi-dsim"; };'),
    ids=("imx6", "imx8mp"))
def test_the_fix_for_a_shared_pll_ends_the_note(tmp_path, nodes):
    printed = tool("check", board(tmp_path, nodes)).stdout
    note, = (each for each in messages(printed) if each.id == "shared-pll")
    report = check(board(tmp_path, nodes, changes=printed_source(note.text)))
    assert report.findings == [] and "shared-pll" not in report.note_ids


def test_a_usb_switch_is_no_transmitter(tmp_path):
    blob = board(tmp_path, f"""
        typec {{ compatible = "usb-c-connector"; {tree.port("a", "b")} }};
        usb-switch {{ compatible = "test,switch"; {tree.port("b", "a")} }};""",
                 compatible="test,old-panel")
    assert "usb-switch" not in refuses("no-output", blob, "G185BGE", *SWITCH)


def test_a_board_named_after_its_transmitter(tmp_path):
    root = fdt.load(old_board(tmp_path))
    root.properties["compatible"] = fdt.text("rockchip,px30-lvds")
    replace(root.save(tmp_path / "named.dtb"))
