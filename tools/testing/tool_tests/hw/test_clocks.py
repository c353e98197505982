# SPDX-License-Identifier: GPL-2.0-only
"""A clock is stated as certain only if the kernel's clock driver makes it.

The expected results are model-labelled: a language model worked them out from
the drivers' source, and they were not measured.
"""

import pytest

from rig import fdt
from rig.datasheets import G185XW01, M190A1
from rig.tree import timing
from tool_tests.boards import board, ccm, imx93, ldb, real
from tool_tests.harness import assert_mentions, check, named, overlay
from tool_tests.old_panel import SWITCH, old_board, replace, write_merged
from trees import H, V

LDB_DI0_SEL, PLL5, ENET_REF_SEL = 33, 195, 266


def imx6_with(clocks, parents, rates=""):
    return ccm("imx6q", f"""assigned-clocks = {clocks}; {rates}
        assigned-clock-parents = {parents};""") + ldb("fsl,imx6q-ldb", 4)


AFTER_FOREIGN_PARENT = imx6_with(
    f"<&clk {ENET_REF_SEL}>, <&clk {LDB_DI0_SEL}>", f"<&osc>, <&clk {PLL5}>")


def test_the_imx6_ignores_an_entry_after_a_foreign_parent(tmp_path):
    report = check(board(tmp_path, AFTER_FOREIGN_PARENT))
    assert not report.panel.clock_known
    assert_mentions(report.text_of("clock"),
                    f"assigned-clocks = <&clk {LDB_DI0_SEL}>")


def test_the_imx6qp_reads_all_entries(tmp_path):
    blob = board(tmp_path, AFTER_FOREIGN_PARENT,
                 changes='/ { compatible = "fsl,imx6qp"; };')
    assert check(blob).panel.clock_known


@pytest.mark.parametrize("nodes, rates", named({
    "moved": (AFTER_FOREIGN_PARENT, ()),
    "added": (imx6_with(f"<&clk {ENET_REF_SEL}>", "<&osc>",
                        "assigned-clock-rates = <50000000>;"),
              (0, 50000000))}))
def test_the_imx6s_entry_goes_before_a_foreign_parent(tmp_path, nodes, rates):
    root, _ = replace(old_board(tmp_path, nodes))
    node = root.labelled("clk")
    clk, osc = (root.labelled(each).cells("phandle")[0]
                for each in ("clk", "osc"))
    assert node.cells("assigned-clocks") == (
        clk, LDB_DI0_SEL, clk, ENET_REF_SEL)
    assert node.cells("assigned-clock-parents") == (clk, PLL5, osc)
    assert node.cells("assigned-clock-rates") == rates


def retimed(tmp_path, name, pin, hz):
    """Check the converted board after its timing has been given this clock."""
    root, _ = write_merged(tmp_path, real(name), "--vcc-gpio", pin)
    root.at("panel-monitor/panel-timing").properties[
        "clock-frequency"] = fdt.cells(hz)
    return check(root.save(tmp_path / "retimed.dtb")).panel


@pytest.mark.parametrize("name, pin, asked, made", named({
    "rk3288-594-mhz": ("rk3288-tinker", "GPIO5_B4", 76000000, 74250000),
    "rk3288-500-mhz": ("rk3288-tinker", "GPIO5_B4", 71428000, 71428572),
    "rk3288-400-mhz": ("rk3288-tinker", "GPIO5_B4", 83066000, 80000000),
    "a20": ("sun7i-a20-bananapi", "PH12", 76000000, 528000000 // 7),
    "a20-a-step-down": ("sun7i-a20-bananapi", "PH12", 75428000,
                        522000000 // 7)}))
def test_the_clock_is_rounded_down(tmp_path, name, pin, asked, made):
    panel = retimed(tmp_path, name, pin, asked)
    assert (panel.clock_known, panel.clock_hz) == (True, made)


@pytest.mark.parametrize("name, words", named({
    "rk3288": ("rk3288-tinker", "G185BGE --vcc-gpio=GPIO5_B4"),
    "rk3288-56-hz": ("rk3288-tinker",
                     "M190A1 --vcc-gpio=GPIO5_B4 --refresh=56"),
    "a20": ("sun7i-a20-bananapi", "G185BGE --vcc-gpio=PH12")}))
def test_the_overlay_asks_for_a_clock_that_is_made(tmp_path, name, words):
    panel, *flags = words.split()
    root, _ = write_merged(tmp_path, real(name), *flags, panel=panel)
    hz, = root.at("panel-monitor/panel-timing").cells("clock-frequency")
    made = check(tmp_path / "out.dtb").panel
    assert made.clock_known and abs(made.clock_hz - hz) < 1000


@pytest.mark.parametrize("pll_hz, is_known", named({
    "only-in-7.3": (477400000, False), "in-every-kernel": (484000000, True)}))
def test_an_imx93_rate_must_be_in_every_kernel(tmp_path, pll_hz, is_known):
    report = check(board(tmp_path, imx93(pll_hz), G185XW01,
                         panel=timing(pll_hz // 7, H, V)))
    assert (report.findings, report.panel.clock_known) == ([], is_known)
    if not is_known:
        assert_mentions(report.text_of("clock"), "445.333333 MHz")


def test_the_overlay_leaves_no_imx93_rate_of_newer_kernels(tmp_path):
    root, _ = replace(old_board(tmp_path, imx93(477400000)), G185XW01,
                      (*SWITCH, "--refresh=53"))
    assert root.labelled("host").cells("assigned-clock-rates") != (477400000,)
    assert check(tmp_path / "applied.dtb").panel.clock_known


def test_an_ldb_that_is_not_on_the_video_pll_gets_no_rate(tmp_path):
    nodes = ccm("imx8mp") + ldb("fsl,imx8mp-ldb", 1, """fsl,dual-channel;
        assigned-clocks = <&clk 174>; assigned-clock-parents = <&clk 65>;""")
    result = overlay(old_board(tmp_path, nodes), M190A1.name, *SWITCH,
                     "--clock=89MHz")
    assert result.returncode == 0, result.stderr
    assert "assigned-clock-rates" not in result.stdout
