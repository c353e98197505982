# SPDX-License-Identifier: GPL-2.0-only
"""`check` and `overlay` on every LVDS output in mainline's board trees."""

import random
import re

import pytest

from rig import fdt
from rig.corpus import WITH_PANEL, WITHOUT_PANEL
from rig.kernel import KERNELS
from tool_tests import corpus, gpio_lines
from tool_tests.boards import real
from tool_tests.harness import apply_overlay, check, overlay

RECORD = corpus.read_record()
# The i.MX6's clock PLL5_VIDEO_DIV, from which HDMI runs
IMX6_PLL5 = 195


def each_of(entries):
    return pytest.mark.parametrize("entry", [
        pytest.param(entry, id=entry.tree + (entry.node or ""),
                     marks=pytest.mark.corpus)
        for entry in entries])


def test_the_record_has_every_board_once():
    assert list(RECORD) == list(map(corpus.key_of, corpus.ENTRIES)), (
        "run 'make update-corpus'")


def convert_as_recorded(entry, blob, *more):
    expected = RECORD[corpus.key_of(entry)]
    result = corpus.convert(entry, blob, expected.pin, *more)
    assert corpus.outcome_of(result) == expected.outcome, (
        f"{result.stderr}\nIf this is meant, run 'make update-corpus'.")
    return result


def without_symbols(entry, folder):
    """Return the board's blob as distributions ship it."""
    root = entry.load()
    del root.children["__symbols__"]
    return root.save(folder / "board.dtb")


def assert_only_the_old_display_goes(before, after, replaced):
    """That is the old panel, its backlight, and a link that it used."""
    enabled = dict(after.paths(enabled=True))
    for path, node in before.paths(enabled=True):
        if path in enabled or node.strings("compatible") == ["pwm-backlight"]:
            continue
        assert replaced, path
        assert re.search(f"^{replaced}(/|$)|backlight|oldi@1|lvds-channel@1",
                         path)


def assert_the_switch_has_its_own_line(after):
    for line, users in gpio_lines.used(after).items():
        ours = {user for user in users if "monitor-vcc" in user}
        assert not ours or users == ours, line


def assert_hdmi_keeps_its_pll(before, after):
    """A single-link panel on an i.MX6 can do without PLL5."""
    has_hdmi = any(re.fullmatch("fsl,imx6(q|dl)-hdmi", compatible)
                   for node in after.walk(enabled=True)
                   for compatible in node.strings("compatible"))
    if has_hdmi:
        old, new = (root.at(before.path_of("clks"))
                    .cells("assigned-clock-parents").count(IMX6_PLL5)
                    for root in (before, after))
        assert new <= old


def assert_nothing_else_breaks(entry, merged):
    before, after = entry.load(), fdt.load(merged)
    after.children["__symbols__"] = before.at("__symbols__")
    assert_only_the_old_display_goes(before, after, entry.node)
    assert_the_switch_has_its_own_line(after)
    if entry.links == 1:
        assert_hdmi_keeps_its_pll(before, after)


@each_of(WITH_PANEL)
def test_replacing_a_panel(tmp_path, entry):
    """With and without symbols, and applied with dtc and fdtoverlay."""
    for blob in (without_symbols(entry, tmp_path), real(entry.tree)):
        result = convert_as_recorded(entry, blob)
        if result.returncode == 0:
            merged = apply_overlay(blob, result, tmp_path)
            report = check(merged)
            assert (report.panel.links, report.findings) == (entry.links, [])

    # The second panel of a board may share a switch with the first.
    if result.returncode == 0 and report.panel.node == "/panel-monitor":
        assert_nothing_else_breaks(entry, merged)


@each_of(WITHOUT_PANEL)
def test_adding_a_panel(tmp_path, entry):
    merged = tmp_path / "merged.dtb"
    result = convert_as_recorded(entry, without_symbols(entry, tmp_path),
                                 "--output", merged)
    assert merged.exists() == (result.returncode == 0)
    if merged.exists():
        assert_nothing_else_breaks(entry, merged)


@each_of(entry for entry in WITH_PANEL if "lvds-channel" not in entry.node)
def test_swapping_only_the_compatible_is_never_enough(tmp_path, entry):
    root = entry.load()
    root.at(entry.node).properties["compatible"] = fdt.text(
        entry.datasheet.compatible)
    report = check(root.save(tmp_path / "swapped.dtb"))
    assert report.findings
    if RECORD[corpus.key_of(entry)].outcome == "ok":
        assert report.panel.host_node
        assert "host" not in [each.what for each in report.not_checked]


def is_converted(entry):
    expected = RECORD.get(corpus.key_of(entry))
    return expected and expected.outcome == "ok"


@each_of(filter(is_converted, WITH_PANEL))
def test_a_line_in_use_is_never_taken(entry):
    """Try three of the lines that the board uses apart from its display."""
    display = re.compile(f"^{entry.node}$|backlight|lcd|lvds|panel|reg|pnl")
    used = gpio_lines.used(entry.load())
    lines = sorted(line for line, users in used.items()
                   if not any(map(display.search, users)))
    assert lines
    random.Random(entry.tree).shuffle(lines)
    for controller, line in lines[:3]:
        pin = f"{controller}:{line}"
        assert corpus.convert(entry, real(entry.tree), pin).refusal, pin


@pytest.mark.corpus
@pytest.mark.parametrize("bus_format, mapping", (
    ("RGB666_1X7X3_SPWG", "jeida-18"), ("RGB888_1X7X4_JEIDA", "jeida-24")))
def test_old_panels_have_the_mappings_that_panel_simple_gives(
        tmp_path, bus_format, mapping):
    source = (KERNELS["7.3"].source
              / "drivers/gpu/drm/panel/panel-simple.c").read_text()
    descriptors = dict(re.findall(r"struct panel_desc (\w+) = \{(.*?)\n\};",
                                  source, re.S))
    table = re.findall(r'\.compatible = "(.+)",\s*\.data = &(\w+)', source)
    compatibles = [compatible for compatible, name in table
                   if bus_format in descriptors.get(name, "")]
    assert len(compatibles) > 5

    root = fdt.load(real("tegra20-harmony"))
    for compatible in compatibles:
        root.at("panel").properties["compatible"] = fdt.text(compatible)
        result = overlay(root.save(tmp_path / "board.dtb"), "G185BGE")
        assert mapping in result.message("host-setup"), compatible
