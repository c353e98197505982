# SPDX-License-Identifier: GPL-2.0-only
"""`timing`, compared with a brute-force search of the datasheets' ranges."""

import functools
import random
import re

import pytest

import trees
from rig import tree
from rig.datasheets import DATASHEETS
from tool_tests.boards import board, host, real
from tool_tests.harness import (assert_mentions, check, named, overlay,
                                printed_source, tool)


def properties(result):
    return {name: int(value) for name, value
            in re.findall(r"([\w-]+) = <(\d+)>;", result.stdout)}


def total(node, axis):
    return sum(value for name, value in node.items() if name[0] == axis)


def whole_hz(clock, pixels):
    return (2 * clock + pixels) // (2 * pixels)


def frame_rate(result):
    node = properties(result)
    return whole_hz(node["clock-frequency"],
                    total(node, "h") * total(node, "v"))


@functools.cache
def frame_sizes(datasheet):
    h_min, _, h_max = datasheet.htotal
    v_min, _, v_max = datasheet.vtotal
    return {h * v for h in range(h_min, h_max + 1, datasheet.links)
            for v in range(v_min, v_max + 1)}


def possible_rates(datasheet, clock):
    min_khz, _, max_khz = datasheet.clock_khz
    min_hz, _, max_hz = datasheet.refresh
    if not min_khz * 1000 <= clock <= max_khz * 1000:
        return set()
    rates = {whole_hz(clock, pixels) for pixels in frame_sizes(datasheet)}
    return {hz for hz in rates if min_hz <= hz <= max_hz}


@pytest.mark.parametrize("panel, clock, hz", named({
    "exact": ("m185b1", "74.25MHz", 60),
    "a-little-fast": ("claa185wa03", "74.25MHz", 62),
    "fast": ("m185b1", "83.333MHz", 65),
}))
def test_known_fit(panel, clock, hz):
    result = tool("timing", panel, "--clock", clock)
    assert re.fullmatch(r"panel-timing \{\n(\t.*;\n){9}\};\n", result.stdout)
    assert frame_rate(result) == hz


@pytest.mark.parametrize("panel, clock, limit", named({
    "frame-rate-too-low": ("m190a1", "74.25MHz", " 56 Hz"),
    "clock-too-high": ("m190a1", "148.5MHz", " 112 MHz"),
    "clock-too-low": ("m185b1", "50MHz", " 60 MHz"),
}))
def test_no_fit_names_the_limit(panel, clock, limit):
    result = tool("timing", panel, "--clock", clock)
    assert (result.returncode, result.stdout) == (1, "")
    assert_mentions(result.message("no-fit").partition("fix:")[0], limit)


def offered_range(datasheet):
    """Return the range of clocks that a refusal advises, in Hz."""
    refusal = tool("timing", datasheet.compatible, "--clock=1MHz")
    advice = refusal.message("no-fit").partition("fix:")[2]
    low, high, _ = re.findall(r"([\d.]+)\s+MHz", advice)
    return round(float(low) * 1e6), round(float(high) * 1e6)


def assert_within_datasheet(datasheet, node):
    assert (node["hactive"], node["vactive"]) == datasheet.pixels
    assert datasheet.htotal[0] <= total(node, "h") <= datasheet.htotal[2]
    assert datasheet.vtotal[0] <= total(node, "v") <= datasheet.vtotal[2]


def assert_suits_common_transmitters(node):
    front, sync, back = (node["hfront-porch"], node["hsync-len"],
                         node["hback-porch"])
    assert all(n % 2 == 0 and 2 <= n <= 254 for n in (front, sync, back))
    assert front <= 100
    assert sync + back >= 45 or front == 2
    assert node["vback-porch"] >= 3
    assert node["vfront-porch"] >= 2 or total(node, "v") - node["vactive"] < 6


@pytest.mark.parametrize("datasheet", DATASHEETS, ids=lambda each: each.name)
def test_fits_whenever_brute_force_does(datasheet, tmp_path):
    low, high = offered_range(datasheet)
    assert possible_rates(datasheet, low) and possible_rates(datasheet, high)
    assert not possible_rates(datasheet, low - 1000)
    assert not possible_rates(datasheet, high + 1000)

    rng = random.Random(datasheet.name)
    inside = [low, high, *(rng.randrange(low, high) for _ in range(14))]
    cases = []
    for clock in inside:
        wanted = rng.choice((60, 60, rng.randrange(40, 90)))
        result = tool("timing", datasheet.compatible, "--clock", clock,
                      "--refresh", wanted)
        node = properties(result)
        assert node["clock-frequency"] == clock
        assert frame_rate(result) == min(possible_rates(datasheet, clock),
                                         key=lambda hz: abs(hz - wanted))
        assert_within_datasheet(datasheet, node)
        assert_suits_common_transmitters(node)
        cases.append(trees.Case(f"fit{len(cases)}", datasheet, result.stdout))

    for clock in (low - 1000, high + 1000):
        assert tool("timing", datasheet.compatible, "--clock",
                    clock).refusal == "no-fit"

    # `check` applies the driver's own rules to each of the nodes.
    source = trees.alone("".join(case.nodes for case in cases))
    report = check(tree.compile_tree(source, tmp_path / "fitted.dtb"))
    assert len(report.panels) == len(inside)
    assert "panel-timing" not in report.finding_ids


def test_a_board_gets_the_reason_that_overlay_gives():
    """On the SABRE, 60 Hz needs the PLL that HDMI uses."""
    blob = real("imx6q-sabresd")
    result = tool("timing", "G185BGE", "--board", blob)
    converted = overlay(blob, "G185BGE", "--vcc-gpio", "GPIO6_IO16")
    assert frame_rate(result) == 57
    assert result.message("frame-rate") == converted.message("frame-rate")
    assert "nearest" not in result.stderr


def test_refresh_takes_a_shared_pll_and_prints_the_edit():
    result = tool("timing", "G185BGE", "--board", real("imx6q-sabresd"),
                  "--refresh", 60)
    assert frame_rate(result) == 60
    assert "frame-rate" not in result.note_ids
    assert "assigned-clock-parents" in printed_source(result.stderr)


def test_an_unknown_transmitter_needs_a_clock(tmp_path):
    blob = board(tmp_path, host("test,lvds", 1))
    result = tool("timing", "G185BGE", "--board", blob)
    assert (result.returncode, result.stdout) == (1, "")
    assert "--clock" in result.message("host-unknown")
