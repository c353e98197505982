# SPDX-License-Identifier: GPL-2.0-only
"""`check` and `overlay` on every LVDS output in mainline's board trees."""

import collections
import random
import re
from dataclasses import dataclass

import pytest

from tool_tests import gpio_lines as lines
from rig import fdt, real_boards
from rig.datasheets import G185BGE, M190A1
from rig.host import TESTING
from rig.kernel import KERNELS
from tool import apply_overlay, report, tool

pytestmark = pytest.mark.soak
LINUX = KERNELS["7.3"]
# Why an overlay may be refused
CAUSES = ("wired for JEIDA", "wired for 18 bits", "the encoder gets",
          "unknown host", "PTN3460 ignores", "PS8622's driver", "must stay",
          "only widths", "already takes", "has no video source", "is in use",
          "cannot run beside", "sends RGB", "several unused")


@dataclass(frozen=True)
class Output:
    tree: str
    node: str
    links: str
    host: str

    @property
    def sheet(self):
        return (G185BGE, M190A1)[self.links == "2"]

    def load(self):
        return fdt.load(real_boards.named(LINUX, self.tree))


OUTPUTS = [Output(*line.split()) for line
           in (TESTING / "corpus.txt").read_text().splitlines()
           if not line.startswith("#")]


def test_check_knows_the_hosts(tmp_path):
    """With our compatible swapped in, which leaves no tree right."""
    panels = [each for each in OUTPUTS if "lvds-channel" not in each.node]
    known = 0
    for output in panels:
        root = output.load()
        root.at(output.node).properties["compatible"] = fdt.text(
            output.sheet.compatible)
        said = report(root.save(tmp_path / "swapped.dtb"))
        assert said.findings, output
        line, = re.findall(rf"^panel {output.node}: .*", said.text, re.M)
        known += not re.search("on (unknown|no) host", line)
    print(f"a known host for {known} of {len(panels)} panels")
    assert known >= 0.95 * len(panels)


def convert(blob, root, *arguments):
    """With the first free pin that the overlay itself has no need of"""
    for pin in lines.free_gpios(root):
        written = tool("overlay", blob, *arguments, "--vcc-gpio", pin)
        if "--vcc-gpio" not in written.stderr:
            break
    return written


def cause_of(written):
    assert written.returncode in (1, 2) and written.stdout == ""
    causes = [cause for cause in CAUSES if cause in written.stderr]
    assert causes, written.stderr
    return causes[0]


def assert_no_harm(before, after, replaced=""):
    """What goes is the panel, its backlight, its switch or its second link"""
    live = dict(after.paths(enabled=True))
    gone = {path: node for path, node in before.paths(enabled=True)
            if path not in live}
    for path in gone:
        assert replaced and re.search(
            f"^{replaced}(/|$)|backlight|oldi@1|lvds-channel@1", path
        ) or lines.strings(gone[path], "compatible") == ["pwm-backlight"], path
    for (controller, line), users in lines.used(after).items():
        ours = {user for user in users if "monitor-vcc" in user}
        assert not ours or users == ours, (controller, line, users)

    hdmi = [node for node in live.values() if re.search(
        "imx6(q|dl)-hdmi", str(node.properties.get("compatible")))]
    if hdmi and after.at("panel-monitor/panel-timing").cells("hactive") == (
            1366,):
        old, new = (root.at(before.path_of("clks")).cells(
            "assigned-clock-parents").count(195) for root in (before, after))
        assert new <= old


@pytest.mark.parametrize("symbols", (True, False))
def test_overlays(tmp_path, symbols):
    results = collections.Counter()
    for output in OUTPUTS:
        root = output.load()
        if not symbols:
            del root.children["__symbols__"]
        blob = root.save(tmp_path / "board.dtb")
        written = convert(blob, output.load(), output.sheet.name, "--replace",
                          output.node)
        if written.returncode:
            results[cause_of(written)] += 1
            continue

        merged = apply_overlay(blob, written, tmp_path)
        said = report(merged)
        assert (said.panels, said.findings) == (1, []), output
        assert f"{output.links} link" in said.text.splitlines()[0], output
        assert symbols or "exact blob" in written.stdout.replace("\n *", "")
        if symbols and "monitor2" not in written.stdout:
            assert_no_harm(root, fdt.load(merged), output.node)
        results["clean"] += 1
    print(dict(results))
    assert results["clean"] >= 170


def test_no_line_in_use_is_taken():
    """Four of each tree's, drawn anew for each tree"""
    tried = 0
    for output in OUTPUTS:
        root = output.load()
        others = sorted(
            line for line, users in lines.used(root).items() if not any(
                re.search(f"^{output.node}$|backlight|lcd|lvds|panel|reg|pnl",
                          user) for user in users))
        for path, line in random.Random(output.tree).sample(
                others, min(4, len(others))):
            said = tool("overlay", real_boards.named(LINUX, output.tree),
                        output.sheet.name, "--replace", output.node,
                        f"--vcc-gpio={path}:{line}")
            assert said.returncode, (output, path, line)
            tried += 1
    print(f"{tried} lines in use were refused")
    assert tried > 700


def test_boards_without_a_panel(tmp_path):
    """Without symbols, as distributions ship them"""
    results = collections.Counter()
    for name in (TESTING / "no-panel.txt").read_text().splitlines()[1:]:
        labelled, root = (fdt.load(real_boards.named(LINUX, name))
                          for _ in range(2))
        del root.children["__symbols__"]
        written = convert(root.save(tmp_path / "board.dtb"), labelled,
                          "G185BGE", "--output", tmp_path / "merged.dtb")
        if written.returncode:
            results[cause_of(written)] += 1
            continue

        merged = fdt.load(tmp_path / "merged.dtb")
        merged.children["__symbols__"] = labelled.at("__symbols__")
        assert_no_harm(labelled, merged)
        results["clean"] += 1
    print(dict(results))
    assert results["clean"] >= 300


@pytest.mark.parametrize("bus_format, mapping", [
    ("RGB666_1X7X3_SPWG", "jeida-18"), ("RGB888_1X7X4_JEIDA", "jeida-24")])
def test_old_panels_mappings_are_panel_simples(tmp_path, bus_format, mapping):
    source = (LINUX.source / "drivers/gpu/drm/panel/panel-simple.c"
              ).read_text()
    table = dict(re.findall(r"struct panel_desc (\w+) = \{(.*?)\n\};", source,
                            re.S))
    compatibles = [compatible for compatible, name in re.findall(
        r'\.compatible = "(.+)",\s*\.data = &(\w+)', source)
        if bus_format in table.get(name, "")]
    assert len(compatibles) > 5

    root = fdt.load(real_boards.named(LINUX, "tegra20-harmony"))
    for compatible in compatibles:
        root.at("panel").properties["compatible"] = fdt.text(compatible)
        assert f"({mapping})" in tool(
            "overlay", root.save(tmp_path / "t.dtb"), "G185BGE").stderr
