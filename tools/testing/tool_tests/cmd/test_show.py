# SPDX-License-Identifier: GPL-2.0-only
"""`list` and `show` print the figures of the datasheets."""

import pytest

from rig.datasheets import DATASHEETS
from tool_tests.harness import tool

every_panel = pytest.mark.parametrize("datasheet", DATASHEETS,
                                      ids=lambda each: each.name)


def mark(source):
    return "" if source.lower() == "stated" else f" ({source.lower()})"


@every_panel
def test_list_has_a_line_for_the_panel(datasheet):
    lines = tool("list").stdout.splitlines()
    assert len(lines) == len(DATASHEETS)
    line, = (line for line in lines if f" {datasheet.compatible} " in line)
    width, height = datasheet.pixels
    assert f" {width}x{height}  {datasheet.links} link" in line
    assert line.endswith(f" {datasheet.clock_khz[1] / 1000:g} MHz")


@every_panel
def test_show_gives_the_figures_and_their_sources(datasheet):
    rows = {line[:30].strip(): line[30:]
            for line in tool("show", datasheet.compatible).stdout.splitlines()}
    low, typical, high = (mv / 1000 for mv in datasheet.supply_mv)
    line_khz = datasheet.clock_khz[1] / datasheet.htotal[1]

    assert rows["size"].startswith("%dx%d, " % datasheet.pixels)
    assert rows["LVDS links"] == str(datasheet.links)
    assert rows["mapping"].startswith(
        f"{datasheet.mapping}, {datasheet.bits_per_color} bits")
    assert rows["line total"] == "%d to %d" % datasheet.htotal[::2]
    assert f"{line_khz:.2f} kHz" in rows["preferred mode"]
    assert rows["VCC"] == f"{low:g} to {high:g} V, typically {typical:g} V"
    assert rows["video to backlight on"].endswith(
        f" {datasheet.backlight_on.low:g} ms{mark(datasheet.sequence_source)}")
    assert rows["duty"] == (f"{datasheet.min_duty_percent} to 100 %"
                            + mark(datasheet.min_duty_source))
