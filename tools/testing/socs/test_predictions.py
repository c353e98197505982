# SPDX-License-Identifier: GPL-2.0-only
"""On wrong and unusual trees, `check` predicts what the drivers really do."""

import pytest

from rig import fdt
from rig.socs.boards import PAIRS, shipped_tree
from rig.socs.machine import Machine
from socs import judge

PANEL = "panel-monitor"
CHANNEL = "ldb/lvds-channel@0"
# These numbers are from the kernel's dt-bindings/clock headers.
IMX8MP_VIDEO_PLL1 = 20
IMX6QDL_CLK_PLL3_USB_OTG = 172

# Each of the following functions returns a function that changes a tree.


def video_pll(hz):
    """Set the i.MX8M Plus's video PLL in the node that usually does so."""
    def change(root):
        block = root.labelled("media_blk_ctrl")
        block.properties["assigned-clock-rates"] = fdt.cells(
            *block.cells("assigned-clock-rates")[:-1], hz)
    return change


def video_pll_in_the_bridge(hz):
    def change(root):
        bridge = root.labelled("lvds_bridge")
        ccm, ldb_clock = bridge.cells("assigned-clocks")
        bridge.properties["assigned-clocks"] = fdt.cells(
            ccm, ldb_clock, ccm, IMX8MP_VIDEO_PLL1)
        bridge.properties["assigned-clock-rates"] = fdt.cells(0, hz)
    return change


def ldb_on_pll3():
    def change(root):
        ccm = root.labelled("clks")
        parent = fdt.cells(*ccm.cells("phandle"), IMX6QDL_CLK_PLL3_USB_OTG)
        ccm.properties["assigned-clock-parents"] = parent + parent
    return change


def put(path, name, value):
    def change(root):
        root.at(path).properties[name] = value
    return change


def drop(path, name):
    def change(root):
        root.at(path).drop(name)
    return change


def clock(hz):
    return put(f"{PANEL}/panel-timing", "clock-frequency", fdt.cells(hz))


def no_timing():
    def change(root):
        del root.at(PANEL).children["panel-timing"]
    return change


# Each case has a shipped overlay, the number of findings that `check` must
# have, and the changes to the tree.
CASES = {
    "default-pll": ("imx8mp-evk-G185BGE", 1, video_pll(1039500000)),
    "double-pll": ("imx8mp-evk-G185BGE", 0, video_pll(1039500000),
                   clock(74250000)),
    "pll-of-the-bridge": ("imx8mp-evk-G185BGE", 1,
                          video_pll_in_the_bridge(456000000)),
    "half-for-two-links": ("imx8mp-evk-M190A1", 1, video_pll(311500000)),
    "no-whole-khz": ("imx8mp-evk-G185BGE", 1, video_pll(500000000),
                     clock(71428571)),
    "pll-is-exact": ("imx8mp-evk-G185BGE", 0, video_pll(7 * 75002000),
                     clock(75002000)),
    "pll-is-inexact": ("imx8mp-evk-G185BGE", 1, video_pll(7 * 75013000),
                       clock(75013000)),
    "pll3": ("imx6q-sabresd-G185BGE", 1, ldb_on_pll3()),
    "pll3-two-links": ("imx6q-sabresd-M190A1", 1, ldb_on_pll3()),
    "pll3-slower": ("imx6q-sabresd-G185BGE", 1, ldb_on_pll3(),
                    clock(74250000)),
    "jeida": ("imx6q-sabresd-G185BGE", 1,
              put(CHANNEL, "fsl,data-mapping", fdt.text("jeida"))),
    "18-bits": ("imx6q-sabresd-G185BGE", 1,
                put(CHANNEL, "fsl,data-width", fdt.cells(18))),
    "one-link": ("imx6q-sabresd-M190A1", 1, drop("ldb", "fsl,dual-channel")),
    "rounded-up": ("bcm2711-rpi-cm4-io-G185BGE", 1, clock(71430000)),
    "no-timing": ("bcm2711-rpi-cm4-io-G185BGE", 1, no_timing()),
    "stretch-fits": ("bcm2711-rpi-cm4-io-G185XW01", 0, no_timing()),
    "no-mapping": ("px30-evb-G185BGE", 1, drop(PANEL, "data-mapping")),
}


@pytest.mark.parametrize("name", CASES)
def test_prediction(name, tmp_path):
    pair, findings, *changes = CASES[name]
    board, datasheet = PAIRS[pair]
    blob = shipped_tree(board, datasheet, tmp_path)
    root = fdt.load(blob)
    for change in changes:
        change(root)
    prediction = judge.predict(root.save(blob))

    console = Machine(board.model(root)).boot("on; measure; off")
    assert prediction.clock_known
    assert judge.prediction_faults(console.signal, prediction) == []
    assert len(prediction.finding_ids) == findings, prediction.finding_ids
