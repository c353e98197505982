# SPDX-License-Identifier: GPL-2.0-only
"""The whole path to the panel, the board's other outputs, and vendors' trees.

The expected results are model-labelled, from the drivers' source.
"""

import json
import re

import pytest

from tool_tests.boards import (board, ccm, encoder, host, imx6, imx8mp, ldb, pll, sn65,
                    source)
from rig import fdt, real_boards, tree
from rig.datasheets import G185BGE, M190A1
from rig.kernel import KERNELS
from test_tool_overlay import SWITCH, fails, old_board, replace
from tool import report, tool

DSIM, CADENCE = "fsl,imx8mm-mipi-dsim", "ti,j721e-dsi"
HDMI = 'hdmi { compatible = "fsl,imx6q-hdmi"; };'
BRIDGE = sn65(DSIM)
OLD_BOARD = {"compatible": "test,old-panel"}


def finding(blob):
    (path, cause, fix), = report(blob).findings
    return f"{path}: {cause}; {fix}"


@pytest.mark.parametrize("nodes, changes, words", [
    (sn65(CADENCE), "", "multiple of 4"),
    (encoder(rgb="fsl,ls1021a-dcu"), "", "multiple of 16"),
    (sn65("st,stm32-dsi", lanes="1 2"), "", "is 1710.*<83333333>"),
    (BRIDGE, "&host_in { /delete-property/ data-lanes; };", "data-lanes is"),
    (BRIDGE, """&host_in { /delete-property/ data-lanes; };
        &source_out { data-lanes = <1 2>; };""", "add data-lanes = <1 2>"),
    (BRIDGE, "&host_in { /delete-property/ remote-endpoint; };", "point back"),
    (BRIDGE, "&source_out { /delete-property/ remote-endpoint; };",
     "point back"),
    (BRIDGE, "&{/host/ports/port@0} { reg = <1>; };", "source to port@0"),
    (BRIDGE, "&host { port@0 { }; };", "beside ports"),
    (BRIDGE, "&source { ports { }; };", "/source/port: lies beside ports"),
    (host("ti,sn65dsi83", 2) + "cpus { };", "", "has no video source"),
    (source(DSIM) + host("toshiba,tc358764", 1, source=""), "",
     "reset-gpios is missing"),
    (imx8mp(532000000, own='clock-names = "x";'), "", 'lacks "ldb"'),
    (host("allwinner,sun7i-a20-tcon", 1), "", "no LVDS output.*tcon0"),
    (imx6() + "mmc { vmmc-supply = <&v5>; };",
     "&v5 { regulator-always-on; };", "; give the panel a switch.*/mmc")],
    ids=range(15))
def test_finding(tmp_path, nodes, changes, words):
    assert re.search(words, finding(board(tmp_path, nodes, changes=changes)))


@pytest.mark.parametrize("name, label, lost", [
    ("imx6q-sabresd", "ldb", "gpr"), ("imx8mp-evk", "lvds_bridge",
                                      "clock-names"),
    ("rk3288-firefly", "lvds", "rockchip,grf"),
    ("k3-am625-sk", "oldi0", "ti,oldi-io-ctrl"),
    ("sun8i-a33-olinuxino", "tcon0", "reset-names")])
def test_what_a_real_hosts_probe_needs(tmp_path, name, label, lost):
    root = fdt.load(real_boards.named(KERNELS["7.3"], name))
    root.labelled(label).drop(lost)
    fails(f"{lost} is missing", root.save(tmp_path / "board.dtb"), "G185BGE")


def test_timings_are_fitted_to_the_source(tmp_path):
    root, _ = replace(old_board(tmp_path, sn65(CADENCE, outputs=(2, 3))),
                      M190A1)
    assert root.at("panel-monitor/panel-timing").cells("vsync-len") == (2,)
    root, _ = replace(old_board(tmp_path, sn65("st,stm32-dsi", lanes="1 2")))
    assert root.at("panel-monitor/panel-timing").cells(
        "clock-frequency") == (83333333,)
    fails("multiple of 4", old_board(tmp_path, sn65(CADENCE)), "G185BGE",
          *SWITCH)


def test_enable_gpios_hides_nothing(tmp_path):
    said = report(board(tmp_path, imx6(), panel="enable-gpios = <&gpio 5 0>;",
                        changes="&v5 { regulator-always-on; };"))
    assert said.findings == [] and "unless the panel's enable" in said.text


@pytest.mark.parametrize("hz", (100000, 400000))
def test_the_speed_behind_an_i2c_mux(tmp_path, hz):
    said = report(board(tmp_path, f"""i2c {{ compatible = "test,i2c";
        clock-frequency = <{hz}>;
        i2c-mux@73 {{ compatible = "nxp,pca9546"; i2c@2 {{ {BRIDGE} }}; }};
    }};"""))
    assert re.findall(r"<400000> in (\S+)", said.text) == ["/i2c"] * (
        hz < 400000)


@pytest.mark.parametrize("parent", (0, 172, 195))
def test_hdmi_keeps_its_pll(tmp_path, parent):
    blob = old_board(tmp_path, imx6(parent) + HDMI)
    for flags, wanted, hz in (((), 172, 68571428),
                              (("--refresh=60",), 195, 76000000)):
        root, advice = replace(blob, flags=SWITCH + flags)
        assert root.at("ccm").cells("assigned-clock-parents")[1] == wanted
        assert root.at("panel-monitor/panel-timing").cells(
            "clock-frequency") == (hz,)
        assert ("may share" in advice) == bool(flags)


@pytest.mark.parametrize("nodes", (
    imx6() + HDMI,
    imx8mp(532000000) + 'dsi { compatible = "fsl,imx8mp-mipi-dsim"; };'),
    ids=("imx6", "imx8mp"))
def test_the_cure_for_a_shared_pll_ends_the_note(tmp_path, nodes):
    note, = [text for _, text in report(board(tmp_path, nodes)).notes
             if "may share" in text]
    edits = re.findall(r"assigned-\S+ = <[^>]*>(?:, <[^>]*>)*", note)
    said = report(board(tmp_path, nodes,
                        changes=f"&clk {{ {'; '.join(edits)}; }};"))
    assert said.findings == [] and "may share" not in said.text


@pytest.mark.parametrize("nodes, what", [
    (imx6(), None), (imx6(0), "clock"), (sn65("test,dsi"), "clock"),
    (host("test,host", 1), "host")], ids=range(4))
def test_the_last_line_says_what_was_not_checked(tmp_path, nodes, what):
    blob = board(tmp_path, nodes)
    assert report(blob).text.splitlines()[-1] == (
        "1 panel checked, 0 findings"
        + f"; not checked: the {what} of /panel" * bool(what))
    assert [each["what"] for each in json.loads(tool(
        "check", blob, "--json").stdout)["not_checked"]] == [what] * bool(what)


def test_a_usb_switch_is_no_host(tmp_path):
    blob = board(tmp_path, f"""
        typec {{ compatible = "usb-c-connector"; {tree.port("a", "b")} }};
        usb-switch {{ compatible = "test,switch"; {tree.port("b", "a")} }};""",
                 **OLD_BOARD)
    said = tool("overlay", blob, "G185BGE", *SWITCH).stderr
    assert "no unused LVDS output" in said and "unknown host" not in said


RK3568 = """aliases { lvds0 = &host; lvds1 = &second; };
    phy1: phy { #phy-cells = <0>; status = "disabled"; };
    second: lvds1 { compatible = "rockchip,rk3568-lvds"; phys = <&phy1>;
        status = "disabled"; };
    route: route-lvds { };
""" + host("rockchip,rk3568-lvds", 1)


def test_rockchips_bsp(tmp_path):
    root, _ = replace(old_board(tmp_path, RK3568), M190A1)
    assert "dual-channel" in root.labelled("host").properties
    assert [root.labelled(label).properties["status"]
            for label in ("second", "phy1", "route")] == [
        fdt.text(word) for word in ("okay", "okay", "disabled")]
    even = root.at("panel-monitor/ports/port@1")
    assert "dual-lvds-even-pixels" in even.properties
    assert root.by_phandle(*even.at("endpoint").cells(
        "remote-endpoint")) in root.labelled("second").walk()

    assert "can oops" in finding(board(tmp_path, RK3568))
    fails("fdtput -d board.dtb /host rockchip,dual-channel", old_board(
        tmp_path, RK3568, changes="&host { rockchip,dual-channel; };"),
        "G185BGE", *SWITCH)


@pytest.mark.parametrize("compatible", ("fsl,imx93-ldb", "fsl,imx93-ldb-nxp"))
def test_nxps_imx93(tmp_path, compatible):
    root, _ = replace(old_board(tmp_path, ccm("imx93") + ldb(
        compatible, 1, pll(10, 300000000))))
    hz, = root.at("panel-monitor/panel-timing").cells("clock-frequency")
    assert root.labelled("host").cells("assigned-clock-rates")[0] == (
        pytest.approx(7 * hz, abs=7))


def test_nxps_imx8mp_has_a_way_on(tmp_path):
    blob = old_board(tmp_path, ccm("imx8mp") + ldb("fsl,imx8mp-ldb", 1))
    fails("overlay --clock 89MHz, and check --ignore=clock", blob, "M190A1",
          *SWITCH)
    assert tool("overlay", blob, "M190A1", *SWITCH, "--clock=89MHz",
                "--ignore=clock", "--output", tmp_path / "out").returncode == 0
    assert fdt.load(tmp_path / "out").labelled("host").cells(
        "assigned-clock-rates") == (7 * 89000000,)


def test_tis_older_ports(tmp_path):
    nodes = host("ti,am625-dss", 0, 2)
    fails("TI's older BSP is not supported", old_board(tmp_path, nodes),
          "M190A1", *SWITCH)
    said = report(board(tmp_path, nodes, M190A1))
    assert said.findings == [] and "not checked: the host" in said.text


def test_a_board_named_after_its_host(tmp_path):
    root = fdt.load(old_board(tmp_path))
    root.properties["compatible"] = fdt.text("rockchip,px30-lvds")
    replace(root.save(tmp_path / "named.dtb"), G185BGE)
