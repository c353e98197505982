# SPDX-License-Identifier: GPL-2.0-only
"""What `check` and `timing --board` know of each host.

The expected results are model-labelled, from the hosts' drivers.
"""

import re

import pytest

from tool_tests.boards import (PAIRED, board, encoder, host, imx6, imx8mp, imx93, ldb,
                    oldi, pll, sn65, source, tegra)
from rig.datasheets import CLAA185WA03, G185BGE, G185XW01, M190A1
from rig.tree import timing
from tool import report, tool
from trees import EVEN, ODD, H, V

PI, DSIM = "brcm,bcm2711-dsi1", "fsl,imx8mm-mipi-dsim"
VESA, DUAL = 'data-mapping = "vesa-24";', "fsl,dual-channel;"
NXP, RK3288 = "fsl,imx8mp-ldb-nxp", "rockchip,rk3288-lvds"
CMM = source("renesas,du-r8a7795", "renesas,cmms;")


def case(nodes, *words, **options):
    return nodes, options, words


def burst(hz):
    return f"samsung,burst-clock-frequency = <{hz}>;"


def tc358775(dsi, text="", lanes="1 2 3 4", outputs=(1,)):
    return source(dsi, text) + host(
        "toshiba,tc358775", *outputs, text="reset-gpios = <&gpio 9 1>;",
        source=f"data-lanes = <{lanes}>;")


def pi_timing(hz):
    return timing(hz, (1366, 32, 8, 94), (768, 8, 1, 23))


# One finding each; the words are in its cause or its fix.
WRONG = {
    "imx6-pll3": case(imx6(172), "68.57 MHz", "pulling PLL3 to 528 MHz",
                      "<&clk 195>, <&clk 172>"),
    "imx6-pll3-slower": case(imx6(172), "68.571428 MHz", "55.4 Hz, not 60.0",
                             panel=timing(74250000, H, V)),
    "imx6-pll3-second-channel": case(imx6(172, number=1),
                                     "<&clk 172>, <&clk 195>"),
    "imx6-pll3-two-links": case(imx6(172, text=DUAL), "no picture",
                                "<&clk 195>, <&clk 195>", sheet=M190A1),
    "imx6-two-links-from-the-second": case(
        imx6(text=DUAL, number=1), "lvds-channel@0", sheet=M190A1),
    "imx6-no-width": case(imx6(channel='fsl,data-mapping = "spwg";'),
                          "add fsl,data-width = <24>"),
    "imx6-no-room-to-pad": case(imx6(), "hfront-porch is 1", panel=timing(
        76000000, (1366, 1, 8, 185), V)),
    "imx6-wrong-port": case(ldb("fsl,imx6q-ldb", 2, channel="port@0 { };"),
                            "port@4"),
    "imx6-fbdev": case(imx6() + 'fb { compatible = "fsl,mxc_sdc_fb"; };',
                       "never calls a DRM panel"),
    "imx8mp-default-pll": case(imx8mp(1039500000), "1039.5 MHz", "no picture",
                               "<532000000> (the video PLL at 532 MHz) in "
                               "/block;", "<74250000>"),
    "imx8mp-bridge-overrides": case(
        imx8mp(532000000, own=pll(20, 506800000)), "506.8 MHz",
        "532 MHz) in /block/host"),
    "imx8mp-half-for-two-links": case(imx8mp(311500000, 1, 2), "<623000000>",
                                      sheet=M190A1),
    "imx8mp-no-whole-khz": case(imx8mp(500000000), "no picture",
                                panel=pi_timing(71428571)),
    "imx8mp-pll-inexact": case(imx8mp(7 * 75013000), "for which it makes",
                               panel=timing(75013000, H, V)),
    "imx8mp-even-first": case(imx8mp(623000000, 1, 2), "fails its probe",
                              sheet=M190A1, markers=(EVEN, ODD)),
    "imx8mp-one-port": case(imx8mp(623000000), "port@1 and port@2",
                            sheet=M190A1),
    "imx93-table": case(imx93(477400000), "<68200000>", "<519750000>"),
    "imx93-too-fast": case(imx93(560000000), "stops at 80 MHz",
                           panel=timing(84000000, H, V)),
    "bsp-forces-the-clock": case(ldb(NXP, 1, DUAL), "74.25 MHz", "50 Hz",
                                 "minimum of 56", sheet=M190A1),
    "pi-no-timing": case(sn65(PI), "83.333333 MHz", "1710", "<71428571>"),
    "pi-rounded-up": case(sn65(PI), "1749", "<71428571>",
                          panel=pi_timing(71430000)),
    "burst": case(sn65(DSIM, burst(600000000)), "100 MHz", "96 MHz",
                  "<456000000>"),
    "burst-two-lanes": case(sn65(DSIM, burst(600000000), "1 2"), "50 MHz",
                            "<912000000>"),
    "tc358775-pi": case(tc358775(PI), "83.333333 MHz", "<71428571>"),
    "tc358775-burst": case(tc358775(DSIM, burst(600000000)), "100 MHz",
                           "<456000000>"),
    "one-lane": case(sn65(DSIM, lanes="1"), "41.666666 MHz", "more DSI lanes"),
    "sn65-porch": case(sn65(PI), "hback-porch is 300", sheet=G185XW01,
                       panel=timing(83333333, (1366, 30, 22, 300), V)),
    "sn65dsi83-two-links": case(sn65(DSIM, outputs=(2, 3), chip=83),
                                "one link only", "SN65DSI84", sheet=M190A1),
    "encoder-jeida": case(encoder(), "wired for JEIDA", "no property cures",
                          panel='data-mapping = "jeida-24";'),
    "encoder-18-lines": case(encoder(endpoint="bus-width = <18>;"), "18 bits"),
    "encoder-one-link": case(encoder(), "one link only", sheet=M190A1),
    "pi-dpi": case(encoder(rgb="brcm,bcm2835-dpi"), "Unknown media bus"),
    "tegra-pll-p": case(tegra(), "86.4 MHz", "<72000000>"),
    "oldi-companion": case(oldi(PAIRED[0]), "remove ti,companion-oldi"),
    "oldi-unpaired": case(oldi(links=2), "ti,secondary-oldi", sheet=M190A1),
    "oldi-even-first": case(oldi(*PAIRED, 2), "even pixels", sheet=M190A1,
                            markers=(EVEN, ODD)),
    "px30-two-links": case(host("rockchip,px30-lvds", 1), "one link only",
                           "no edit cures", sheet=M190A1, panel=VESA),
    "rk3288-rgb": case(host(RK3288, 1), 'rockchip,output = "lvds"',
                       panel=VESA),
    "rk-phy": case('phy: phy { #phy-cells = <0>; status = "disabled"; };'
                   + host(RK3288, 1, text='phys = <&phy>; phy-names = "phy";'),
                   "PHY: /phy is disabled"),
    "rk-bsp-one-link": case(host("rockchip,rk3568-lvds", 1),
                            "one link only", "alias lvds1", sheet=M190A1),
    "rk3288-bsp-one-link": case(host(RK3288, 1, text='phy-names = "phy";'),
                                "add dual-channel", sheet=M190A1),
    "rcar-short-sync": case(
        CMM + host("renesas,r8a7795-lvds", 1, source=""), "needs 45",
        panel=timing(76000000, (1366, 150, 8, 36), V)),
    "rcar-one-link": case(host("renesas,r8a7795-lvds", 1), "one link only",
                          sheet=M190A1),
    "ptn3460": case(host("nxp,ptn3460", 0), "ignores the panel's modes"),
    "allwinner": case(host("allwinner,sun8i-a83t-tcon-lcd", 1), "sends RGB",
                      '"panel-lvds"'),
}
# No finding; the words are in the panel's line or in a note.
RIGHT = {
    "imx6": case(imx6(), "i.MX6 LDB /host/lvds-channel@0: 1 link, vesa-24, "
                 "76 MHz, 60.44 Hz", "75 Hz mode will not work"),
    "imx6-two-links": case(imx6(text=DUAL), "2 links", sheet=M190A1),
    "imx6-bootloader": case(imx6(0), "asks for 76 MHz", "to the bootloader",
                            "assigned-clocks = <&clk 33>"),
    "imx6-pll3-is-near": case(imx6(172), "68.571428 MHz", sheet=CLAA185WA03),
    "imx6-hdmi": case(imx6() + 'hdmi { compatible = "fsl,imx6q-hdmi"; };',
                      "/hdmi may share"),
    "imx8mp": case(imx8mp(532000000), "76 MHz", "50 Hz mode will not work"),
    "imx8mp-second-port": case(imx8mp(1039500000, 2), "74.25 MHz",
                               panel=timing(74250000, H, V)),
    "imx8mp-bootloader": case(imx8mp(0), "to the bootloader", "<532000000>"),
    "imx93-rounds-down": case(imx93(532000000), "makes 519750000 Hz",
                              "74.25 MHz, 59.05 Hz"),
    "bsp": case(ldb(NXP, 1), "NXP's BSP", "74.25 MHz, 59.05 Hz"),
    "pi": case(sn65(PI), "71.428571 MHz", panel=pi_timing(71428571)),
    "pi-stretch-fits": case(sn65(PI), "83.333333 MHz, 60.1", sheet=G185XW01),
    "dsim-follows": case(sn65(DSIM, outputs=(2, 3)), "2 links, vesa-24, 89",
                         sheet=M190A1, markers=(EVEN, ODD)),
    "tc358775": case(tc358775(DSIM, outputs=(1, 2)), "2 links, vesa-24, 89",
                     "sleeps 60 ms", sheet=M190A1),
    "tc358775-two-lanes": case(tc358775(DSIM, lanes="1 2"), "asks for"),
    "unknown-dsi": case(sn65("test,dsi"), "could not be checked"),
    "encoder-always-on": case(encoder(""), "video starts before VCC"),
    "tegra": case(tegra(), "72 MHz", panel=pi_timing(72000000)),
    "oldi": case(oldi(*PAIRED, 2), "2 links", "firmware", sheet=M190A1),
    "rk3288": case(host(RK3288, 1, text='rockchip,output = "duallvds";'),
                   "2 links", sheet=M190A1, panel=VESA),
    "rk-bsp-two-links": case(host(RK3288, 1, text="dual-channel;"), "2 links",
                             sheet=M190A1),
    "rk-bsp-no-mapping": case(host("rockchip,rk3568-lvds", 1), "vesa-24"),
    "rcar-e3": case(host("renesas,r8a77990-lvds", 1), "video after VCC"),
    "stm32mp2": case(host("st,stm32mp255-lvds", 1), "video before VCC"),
    "lt9211": case(host("lontium,lt9211", 2), "120 ms"),
    "allwinner": case(host("allwinner,sun8i-a83t-tcon-lcd", 1), "Allwinner",
                      "video before VCC",
                      compatible=G185BGE.compatible + '", "panel-lvds'),
    "unknown": case(host("test,host", 1), "note: /host: is an unknown host"),
}


@pytest.mark.parametrize("name", WRONG)
def test_finding(tmp_path, name):
    nodes, options, words = WRONG[name]
    (_, cause, fix), = report(board(tmp_path, nodes, **options)).findings
    assert [word for word in words if word not in f"{cause} {fix}"] == []


@pytest.mark.parametrize("name", RIGHT)
def test_no_finding(tmp_path, name):
    nodes, options, words = RIGHT[name]
    said = report(board(tmp_path, nodes, **options))
    assert said.findings == []
    assert [word for word in words if word not in said.text] == []


CURED_BY_EDITS = [name for name in WRONG if re.match(
    "imx6-(pll3|no)|imx8mp-(def|bri|half|no|pll)|imx93|pi-[nr]|burst|tegra|"
    "sn65-", name)]


@pytest.mark.parametrize("name", CURED_BY_EDITS)
def test_the_fix_as_printed_cures_it(tmp_path, name):
    nodes, options, _ = WRONG[name]
    (path, _, fix), = report(board(tmp_path, nodes, **options)).findings
    changes = ""
    for edit in fix.split("; or leave")[0].split(", and "):
        text, node = re.fullmatch(
            r"(?:write|add) (.*?)(?: \(.*\))?(?: in (/\S+))?", edit).groups()
        changes += f"&{{{node or path}}} {{ {text}; }};"
    assert report(board(tmp_path, nodes, changes=changes,
                        **options)).findings == []


def test_waterfall_is_judged_on_the_real_clock(tmp_path):
    """210 Hz is 3.47 cycles a frame at 60.44 Hz, and 3.32 at 63.28."""
    def waterfall(nodes):
        return "can show a waterfall" in report(board(
            tmp_path, nodes, panel="pwms = <&pwm 0 4761904 0>;")).text

    assert (waterfall(imx6()), waterfall(imx93(477400000))) == (False, True)


@pytest.mark.parametrize("nodes, line, clock, advice", [
    (sn65(PI), "G185BGE", 71428571, ""),
    (sn65(PI), "G185BGE --refresh 68", 83333333, ""),
    (imx8mp(1039500000), "G185BGE", 74250000, ""),
    (imx8mp(1039500000, 1, 2), "M190A1", 89000000, "<623000000>"),
    (imx93(477400000), "G185BGE", 74250000, "<519750000>"),
    (imx6(172), "CLAA185WA03", 68571428, ""),
    (imx6(172), "G185BGE", 76000000, "<&clk 195>"),
    (tegra(), "G185BGE", 72000000, "")])
def test_timing_for_a_board(tmp_path, nodes, line, clock, advice):
    blob = board(tmp_path, nodes, compatible="test,old-panel")
    result = tool("timing", *line.split(), "--board", blob)
    assert f"clock-frequency = <{clock}>;" in result.stdout
    assert advice in result.stderr
    assert ("For this clock" in result.stderr) == bool(advice)


@pytest.mark.parametrize("nodes, words", [
    (ldb(NXP, 1, DUAL), "makes no clock"), (imx93(0), "one link only"),
    (host("test,host", 1), "unknown host")])
def test_timing_for_a_board_that_has_none(tmp_path, nodes, words):
    result = tool("timing", "M190A1", "--board", board(tmp_path, nodes))
    assert (result.returncode, result.stdout) == (1, "")
    assert words in result.stderr
