# SPDX-License-Identifier: GPL-2.0-only
"""The README's commands, run through make as a user types them."""

import json
import re
from xml.etree import ElementTree

import pytest

from rig.datasheets import G185XW01, M190A1
from rig.host import REPO, run


def test_kunit():
    results = REPO / "out/kunit.json"
    results.unlink(missing_ok=True)
    said = run("make", "-C", REPO, "kunit", "KERNEL=7.3", "FILTER=table")
    assert "[PASSED] monitor-lvds-table " in said
    suite, = json.loads(results.read_text())["sub_groups"]
    assert suite["name"] == "monitor-lvds-table"


@pytest.mark.parametrize("variable, datasheet, prefix", [
    pytest.param("KERNEL=5.10", G185XW01, "", id="emulated-board"),
    pytest.param("BOARD=imx8mp-evk", M190A1, "imx8mp-evk-", id="real-soc")])
def test_demo(variable, datasheet, prefix):
    diagram = REPO / f"out/{prefix}{datasheet.name}-timing.svg"
    diagram.unlink(missing_ok=True)
    said = run("make", "-C", REPO, "demo", variable,
               f"PANEL={datasheet.name}")
    for name, limit in datasheet.limits.items():
        assert float(re.search(rf"{name} +([\d.]+) .* ok\n",
                               said)[1]) >= limit.low
    drawing = ElementTree.parse(diagram).getroot()
    assert datasheet.name in "".join(drawing.itertext())
