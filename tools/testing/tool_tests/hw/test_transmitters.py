# SPDX-License-Identifier: GPL-2.0-only
"""What `check` knows of each LVDS transmitter and video source.

The expected results are model-labelled: a language model worked them out from
the drivers' source, and they were not measured.
"""

import pytest

from rig.datasheets import CLAA185WA03, G185BGE, G185XW01, M185B1, M190A1
from rig.tree import timing
from tool_tests.boards import (PAIRED, board, encoder, host, imx6, imx8mp,
                               imx93, ldb, oldi, pll, sn65, source, tegra)
from tool_tests.harness import (assert_mentions, check, messages, named,
                                printed_source, tool)
from trees import EVEN, ODD, H, V

PI, DSIM = "brcm,bcm2711-dsi1", "fsl,imx8mm-mipi-dsim"
VESA, DUAL = 'data-mapping = "vesa-24";', "fsl,dual-channel;"
NXP, RK3288 = "fsl,imx8mp-ldb-nxp", "rockchip,rk3288-lvds"
RK_BSP_PHY = 'phys = <&dphy>; phy-names = "phy";'
CMM = source("renesas,du-r8a7795", "renesas,cmms;")


def burst(hz):
    return f"samsung,burst-clock-frequency = <{hz}>;"


def tc358775(dsi, text="", lanes="1 2 3 4", outputs=(1,)):
    return source(dsi, text) + host(
        "toshiba,tc358775", *outputs, text="reset-gpios = <&gpio 9 1>;",
        source=f"data-lanes = <{lanes}>;")


def pi_timing(hz):
    return timing(hz, (1366, 32, 8, 94), (768, 8, 1, 23))


def wrong(nodes, check_id, *facts, **options):
    """The tree has one finding, whose text or fix has these facts."""
    return nodes, options, check_id, facts


# The fix of each of these is device-tree source.
WRONG_WITH_SOURCE = {
    "imx6-pll3": wrong(imx6(172), "clock", "68.57 MHz", "528 MHz",
                       "= <&clk 195>,", "<&clk 172>;"),
    "imx6-pll3-slower": wrong(imx6(172), "clock", "68.571428 MHz", "55.4 Hz",
                              panel=timing(74250000, H, V)),
    "imx6-pll3-second-channel": wrong(imx6(172, number=1), "clock",
                                      "= <&clk 172>,", "<&clk 195>;"),
    "imx6-pll3-two-links": wrong(imx6(172, text=DUAL), "clock",
                                 "= <&clk 195>,", "<&clk 195>;", sheet=M190A1),
    "imx6-no-width": wrong(imx6(channel='fsl,data-mapping = "spwg";'),
                           "host-setup", "fsl,data-width = <24>"),
    "imx6-no-room-to-pad": wrong(
        imx6(), "clock", "hfront-porch",
        panel=timing(76000000, (1366, 1, 8, 185), V)),
    "imx6-too-fast": wrong(imx6(), "clock", "85 MHz", sheet=M185B1,
                           panel=timing(90000000, H, V)),
    "imx6-one-link-for-two": wrong(imx6(), "host-links", DUAL, sheet=M190A1),
    "imx6-two-links-for-one": wrong(imx6(text=DUAL), "host-links", DUAL),
    "imx8mp-default-pll": wrong(
        imx8mp(1039500000), "clock", "1039.5 MHz", "&block {", "<532000000>",
        "<74250000>"),
    "imx8mp-bridge-overrides": wrong(
        imx8mp(532000000, own=pll(20, 506800000)), "clock", "506.8 MHz",
        "&host {", "<532000000>"),
    "imx8mp-half-for-two-links": wrong(imx8mp(311500000, 1, 2), "clock",
                                       "<623000000>", sheet=M190A1),
    "imx8mp-no-whole-khz": wrong(imx8mp(500000000), "clock", "500 MHz",
                                 panel=pi_timing(71428571)),
    "imx8mp-pll-inexact": wrong(imx8mp(7 * 75013000), "clock", "525.091 MHz",
                                panel=timing(75013000, H, V)),
    "imx93-table": wrong(imx93(484000000), "clock", "<69142857>",
                         "<519750000>"),
    "imx93-too-fast": wrong(imx93(560000000), "clock", "80 MHz",
                            panel=timing(84000000, H, V)),
    "pi-no-timing": wrong(sn65(PI), "clock", "83.333333 MHz", "1710",
                          "<71428571>"),
    "pi-rounded-up": wrong(sn65(PI), "clock", "1749", "<71428571>",
                           panel=pi_timing(71430000)),
    "burst": wrong(sn65(DSIM, burst(600000000)), "clock", "100 MHz", "96 MHz",
                   "<456000000>"),
    "burst-two-lanes": wrong(sn65(DSIM, burst(600000000), "1 2"), "clock",
                             "50 MHz", "<912000000>"),
    "tc358775-pi": wrong(tc358775(PI), "clock", "83.333333 MHz", "<71428571>"),
    "tc358775-burst": wrong(tc358775(DSIM, burst(600000000)), "clock",
                            "100 MHz", "<456000000>"),
    "sn65-porch": wrong(sn65(PI), "clock", "hback-porch", "300",
                        sheet=G185XW01,
                        panel=timing(83333333, (1366, 30, 22, 300), V)),
    "tegra-pll-p": wrong(tegra(), "clock", "86.4 MHz", "<72000000>"),
    "px30-no-mapping": wrong(host("rockchip,px30-lvds", 1), "host-setup",
                             VESA),
}
WRONG = WRONG_WITH_SOURCE | {
    "imx6-two-links-from-the-second": wrong(
        imx6(text=DUAL, number=1), "host-setup", "lvds-channel@0",
        sheet=M190A1),
    "imx6-wrong-port": wrong(ldb("fsl,imx6q-ldb", 2), "host-port", "port@4"),
    "imx6-fbdev": wrong(imx6() + 'fb { compatible = "fsl,mxc_sdc_fb"; };',
                        "host-unusable"),
    "imx8mp-even-first": wrong(imx8mp(623000000, 1, 2), "link-order",
                               sheet=M190A1, markers=(EVEN, ODD)),
    "imx8mp-one-port": wrong(imx8mp(623000000), "host-links", "port@1",
                             "port@2", sheet=M190A1),
    "bsp-forces-the-clock": wrong(ldb(NXP, 1, DUAL), "clock", "74.25 MHz",
                                  "50 Hz", "56", sheet=M190A1),
    "one-lane": wrong(sn65(DSIM, lanes="1"), "clock", "41.666666 MHz", "DSI"),
    "sn65dsi83-two-links": wrong(sn65(DSIM, outputs=(2, 3), chip=83),
                                 "host-links", "SN65DSI84", sheet=M190A1),
    "encoder-jeida": wrong(encoder(), "host-setup", "JEIDA",
                           panel='data-mapping = "jeida-24";'),
    "encoder-18-lines": wrong(encoder(endpoint="bus-width = <18>;"),
                              "host-setup", "18"),
    "encoder-one-link": wrong(encoder(), "host-links", sheet=M190A1),
    "pi-dpi": wrong(encoder(rgb="brcm,bcm2835-dpi"), "video-source",
                    "Unknown media bus"),
    "oldi-companion": wrong(oldi(PAIRED[0]), "host-setup",
                            "ti,companion-oldi"),
    "oldi-unpaired": wrong(oldi(links=2), "host-setup", "ti,secondary-oldi",
                           sheet=M190A1),
    "oldi-even-first": wrong(oldi(*PAIRED, 2), "link-order", sheet=M190A1,
                             markers=(EVEN, ODD)),
    "px30-two-links": wrong(host("rockchip,px30-lvds", 1), "host-links",
                            sheet=M190A1, panel=VESA),
    "rk3288-rgb": wrong(host(RK3288, 1), "host-setup",
                        'rockchip,output = "lvds"', panel=VESA),
    "rk-phy": wrong('phy: phy { #phy-cells = <0>; status = "disabled"; };'
                    + host(RK3288, 1,
                           text='phys = <&phy>; phy-names = "phy";'),
                    "host-disabled", "phy"),
    "rk-bsp-one-link": wrong(host("rockchip,rk3568-lvds", 1), "host-links",
                             "lvds1", sheet=M190A1),
    "rk3288-bsp-one-link": wrong(host(RK3288, 1, text=RK_BSP_PHY),
                                 "host-setup", "dual-channel;", sheet=M190A1),
    "rcar-short-sync": wrong(
        CMM + host("renesas,r8a7795-lvds", 1, source=""), "clock", "45",
        panel=timing(76000000, (1366, 150, 8, 36), V)),
    "rcar-one-link": wrong(host("renesas,r8a7795-lvds", 1), "host-links",
                           sheet=M190A1),
    "ptn3460": wrong(host("nxp,ptn3460", 0), "host-unusable", "PTN3460"),
    "allwinner": wrong(host("allwinner,sun8i-a83t-tcon-lcd", 1),
                       "host-unusable", '"panel-lvds"'),
}


def right(nodes, fields=None, notes=None, **options):
    """The tree has no finding.

    `fields` are expected in the panel's JSON object. `notes` maps the id of
    each expected note to the facts in it.
    """
    return nodes, options, fields or {}, notes or {}


RIGHT = {
    "imx6": right(imx6(), {
        "host": "i.MX6 LDB", "host_node": "/host/lvds-channel@0", "links": 1,
        "mapping": "vesa-24", "clock_hz": 76000000, "clock_known": True,
        "refresh_hz": 60.444}, {"clock": ["75 Hz"]}),
    "imx6-two-links": right(imx6(text=DUAL), {"links": 2}, sheet=M190A1),
    "imx6-bootloader": right(
        imx6(0), {"clock_hz": 76000000, "clock_known": False},
        {"clock": ["assigned-clocks = <&clk 33>"]}),
    "imx6-pll3-is-near": right(imx6(172), {"clock_hz": 68571428},
                               sheet=CLAA185WA03),
    "imx6-hdmi": right(imx6() + 'hdmi { compatible = "fsl,imx6q-hdmi"; };',
                       notes={"shared-pll": ["/hdmi"]}),
    "imx8mp": right(imx8mp(532000000), {"clock_hz": 76000000},
                    {"clock": ["50 Hz"]}),
    "imx8mp-second-port": right(imx8mp(1039500000, 2), {"clock_hz": 74250000},
                                panel=timing(74250000, H, V)),
    "imx8mp-bootloader": right(imx8mp(0), {"clock_known": False},
                               {"clock": ["<532000000>"]}),
    "imx93-rounds-down": right(
        imx93(532000000), {"clock_hz": 74250000, "refresh_hz": 59.052},
        {"clock": ["519750000 Hz"]}),
    "bsp": right(ldb(NXP, 1), {"host": "i.MX8MP LDB of NXP's BSP",
                               "clock_hz": 74250000, "refresh_hz": 59.052}),
    "pi": right(sn65(PI), {"clock_hz": 71428571}, panel=pi_timing(71428571)),
    "pi-stretch-fits": right(
        sn65(PI), {"clock_hz": 83333333, "refresh_hz": 60.137},
        sheet=G185XW01),
    "dsim-follows": right(
        sn65(DSIM, outputs=(2, 3)),
        {"links": 2, "mapping": "vesa-24", "clock_hz": 89000000},
        sheet=M190A1, markers=(EVEN, ODD)),
    "tc358775": right(
        tc358775(DSIM, outputs=(1, 2)),
        {"links": 2, "mapping": "vesa-24", "clock_hz": 89000000},
        {"host-sequence": ["60 ms"]}, sheet=M190A1),
    "tc358775-two-lanes": right(tc358775(DSIM, lanes="1 2"),
                                {"clock_known": False}),
    "unknown-dsi": right(sn65("test,dsi"), {"clock_known": False},
                         {"clock": []}),
    "encoder-always-on": right(encoder(""),
                               notes={"host-setup": ["powerdown-gpios"]}),
    "tegra": right(tegra(), {"clock_hz": 72000000}, panel=pi_timing(72000000)),
    "oldi": right(oldi(*PAIRED, 2), {"links": 2, "clock_known": False},
                  {"clock": ["5 %"]}, sheet=M190A1),
    "px30": right(host("rockchip,px30-lvds", 1), {"mapping": "vesa-24"},
                  panel=VESA),
    "rk3288": right(host(RK3288, 1, text='rockchip,output = "duallvds";'),
                    {"links": 2}, sheet=M190A1, panel=VESA),
    "rk-bsp-two-links": right(
        host(RK3288, 1, text=RK_BSP_PHY + "dual-channel;"), {"links": 2},
        sheet=M190A1),
    "rk-bsp-no-mapping": right(host("rockchip,rk3568-lvds", 1),
                               {"mapping": "vesa-24"}),
    "rcar-e3": right(host("renesas,r8a77990-lvds", 1),
                     notes={"host-sequence": ["VCC"]}),
    "stm32mp2": right(host("st,stm32mp255-lvds", 1),
                      notes={"host-sequence": ["VCC"]}),
    "lt9211": right(
        source("test,dsi")
        + host("lontium,lt9211", 2, source="data-lanes = <1 2 3 4>;"),
        notes={"host-sequence": ["120 ms"]}),
    "allwinner": right(host("allwinner,sun8i-a83t-tcon-lcd", 1),
                       {"host": "Allwinner TCON"}, {"host-sequence": ["VCC"]},
                       compatible=G185BGE.compatible + '", "panel-lvds'),
    "unknown": right(host("test,host", 1),
                     {"host": "unknown host", "host_node": "/host"},
                     {"host-unknown": []}),
}


@pytest.mark.parametrize("nodes, options, check_id, facts", named(WRONG))
def test_finding(tmp_path, nodes, options, check_id, facts):
    finding = check(board(tmp_path, nodes, **options)).finding
    assert finding.id == check_id
    assert_mentions(f"{finding.text} {finding.fix}", *facts)


@pytest.mark.parametrize("nodes, options, fields, notes", named(RIGHT))
def test_no_finding(tmp_path, nodes, options, fields, notes):
    report = check(board(tmp_path, nodes, **options))
    assert report.findings == []
    assert {name: getattr(report.panel, name) for name in fields} == fields
    for note_id, facts in notes.items():
        assert note_id in report.note_ids
        assert_mentions(report.text_of(note_id), *facts)


@pytest.mark.parametrize("name", WRONG_WITH_SOURCE)
def test_the_printed_source_fixes_the_finding(tmp_path, name):
    nodes, options, _, _ = WRONG_WITH_SOURCE[name]
    printed = tool("check", board(tmp_path, nodes, **options)).stdout
    finding, = (each for each in messages(printed) if not each.is_note)
    fixed = board(tmp_path, nodes, changes=printed_source(finding.text),
                  **options)
    assert check(fixed).findings == []


def test_waterfall_is_judged_on_the_real_clock(tmp_path):
    """210 Hz is 3.47 cycles a frame at 60.44 Hz, and 3.32 at 63.28."""
    def findings(nodes):
        return check(board(tmp_path, nodes,
                           panel="pwms = <&pwm 0 4761904 0>;")).finding_ids

    assert "backlight-pwm" not in findings(imx6())
    assert "backlight-pwm" in findings(imx93(477400000))
