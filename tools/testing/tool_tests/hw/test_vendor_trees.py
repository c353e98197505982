# SPDX-License-Identifier: GPL-2.0-only
"""Trees that follow the bindings of a vendor's kernel.

The expected results are model-labelled: a language model worked them out from
the drivers' source, and they were not measured.
"""

import pytest

from rig import fdt, tree
from rig.datasheets import M190A1
from tool_tests.boards import board, ccm, host, imx6, ldb, pll, source
from tool_tests.harness import assert_mentions, check, named, overlay, refuses
from tool_tests.old_panel import SWITCH, old_board, replace

RK3568 = """aliases { lvds0 = &host; lvds1 = &second; };
    phy1: phy { #phy-cells = <0>; status = "disabled"; };
    second: lvds1 { compatible = "rockchip,rk3568-lvds"; phys = <&phy1>;
        status = "disabled"; };
    route: route-lvds { };
""" + host("rockchip,rk3568-lvds", 1)


def test_rockchip_gets_its_second_link(tmp_path):
    root, _ = replace(old_board(tmp_path, RK3568), M190A1)
    assert "dual-channel" in root.labelled("host").properties
    assert [root.labelled(label).properties["status"]
            for label in ("second", "phy1", "route")] == [
        fdt.text(word) for word in ("okay", "okay", "disabled")]
    even = root.at("panel-monitor/ports/port@1")
    assert "dual-lvds-even-pixels" in even.properties
    assert root.by_phandle(*even.at("endpoint").cells(
        "remote-endpoint")) in root.labelled("second").walk()


def test_rockchips_boot_logo_route_is_a_finding(tmp_path):
    finding = check(board(tmp_path, RK3568)).finding
    assert (finding.id, finding.node) == ("host-setup", "/route-lvds")


def test_rockchips_second_link_cannot_be_deleted(tmp_path):
    blob = old_board(tmp_path, RK3568,
                     changes="&host { rockchip,dual-channel; };")
    result = overlay(blob, "G185BGE", *SWITCH)
    assert result.returncode == 1
    assert_mentions(result.message(result.refusal), "fdtput -d",
                    "/host rockchip,dual-channel")


@pytest.mark.parametrize("compatible", ("fsl,imx93-ldb", "fsl,imx93-ldb-nxp"))
def test_nxps_imx93_gets_a_pll_rate(tmp_path, compatible):
    root, _ = replace(old_board(tmp_path, ccm("imx93") + ldb(
        compatible, 1, pll(10, 300000000))))
    hz, = root.at("panel-monitor/panel-timing").cells("clock-frequency")
    assert root.labelled("host").cells("assigned-clock-rates")[0] == (
        pytest.approx(7 * hz, abs=7))


def test_nxps_imx8mp_takes_a_clock_from_the_user(tmp_path):
    blob = old_board(tmp_path, ccm("imx8mp") + ldb("fsl,imx8mp-ldb", 1))
    assert_mentions(refuses("clock", blob, "M190A1", *SWITCH),
                    "--clock 89MHz", "--ignore=clock")
    result = overlay(blob, "M190A1", *SWITCH, "--clock=89MHz",
                     "--ignore=clock", "--output", tmp_path / "out")
    assert result.returncode == 0, result.stderr
    assert fdt.load(tmp_path / "out").labelled("host").cells(
        "assigned-clock-rates") == (7 * 89000000,)


def test_tis_older_ports_are_not_checked(tmp_path):
    nodes = host("ti,am625-dss", 0, 2)
    assert "BSP" in refuses("host-unusable", old_board(tmp_path, nodes),
                            "M190A1", *SWITCH)
    report = check(board(tmp_path, nodes, M190A1))
    assert report.findings == []
    assert [each.what for each in report.not_checked] == ["host"]


def test_the_am62p_is_not_sent_to_mainline(tmp_path):
    """The tidss driver of Linux 7.3 has no compatible for the AM62P."""
    def advice(compatible):
        return refuses("host-unusable",
                       old_board(tmp_path, host(compatible, 0, 2)), "M190A1")

    assert "mainline" in advice("ti,am625-dss")
    assert "mainline" not in advice("ti,am62p51-dss")


@pytest.mark.parametrize("compatible, text, driver", named({
    "sn65dsi83-timings": ("ti,sn65dsi83", "display-timings { };",
                          "ti-sn65dsi83"),
    "sn65dsi84-format": ("ti,sn65dsi84", "ti,lvds-format = <2>;",
                         "ti-sn65dsi83"),
    "lt9211": ("lontium,lt9211", "display-timings { };", "lontium-lt9211"),
    "tc358775": ("toshiba,tc358775", "display-timings { };", "tc358775")}))
def test_a_vendors_binding_is_refused_by_name(tmp_path, compatible, text,
                                              driver):
    dsi = source("fsl,imx8mm-mipi-dsim", "reg = <0>;")
    blob = old_board(tmp_path, dsi + f"""
        bridge {{ compatible = "{compatible}"; reg = <0x2c>; {text}
            {tree.port("host_in", "source_out")} }};""")
    assert_mentions(refuses("host-unusable", blob, "G185BGE", *SWITCH),
                    "/bridge", driver)


@pytest.mark.parametrize("nodes, ids", named({
    "mainline": ("", ["pad-mux"]),
    "bsp": ('logo { compatible = "rockchip,drm-logo"; };', [])}))
def test_only_rockchips_kernel_applies_the_active_state(tmp_path, nodes, ids):
    blob = board(tmp_path, imx6() + nodes + "group: group { };",
                 panel="pwms = <&pwm 0 0 0>;", changes="""&pwm {
        compatible = "rockchip,rk3288-pwm";
        pinctrl-names = "active"; pinctrl-0 = <&group>; };""")
    assert check(blob).finding_ids == ids
