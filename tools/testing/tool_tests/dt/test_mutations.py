# SPDX-License-Identifier: GPL-2.0-only
"""Trees with seeded random damage.

The harness fails a test on a crash, a hang or a sanitizer's report. A failure
leaves the tree that caused it as mutant.dtb in the test's temporary folder.
"""

import random
from collections import Counter

import pytest

from rig import fdt
from tool_tests.boards import board, imx6, real
from tool_tests.harness import apply_overlay, check, named, overlay, tool

# Real boards, each with the arguments that give it an overlay
BOARDS = {
    "imx6": ("imx6q-sabresd", "G185BGE --vcc-gpio GPIO6_IO16"),
    "imx8mp": ("imx8mp-evk", "M190A1 --vcc-gpio GPIO1_IO10"),
    "imx93": ("imx93-11x11-frdm", "G185BGE --vcc-gpio GPIO2_IO04"),
    "am62": ("k3-am625-sk", "M190A1 --vcc-gpio GPIO0_38"),
    "rk3288": ("rk3288-firefly", "G185BGE --vcc-gpio GPIO7_B2"),
    "allwinner": ("sun8i-a33-olinuxino", "G185BGE --vcc-gpio PL2 --pwm pwm"),
    "sn65dsi84": ("imx8mm-tqma8mqml-mba8mx"
                  "+imx8mm-tqma8mqml-mba8mx-lvds-tm070jvhg33",
                  "G185BGE --vcc-gpio GPIO4_IO00"),
}
EDGE_VALUES = (0, 1, 2, 3, 31, 32, 255, 2**31 - 1, 2**32 - 12, 2**32 - 1)
# A node with one of these is a part of a display, or of its power.
DISPLAY_PROPERTIES = {"remote-endpoint", "backlight", "power-supply", "pwms"}


def damage_bytes(blob, rng):
    """Change a few words of a blob. One in ten is in its 40-byte header."""
    data = bytearray(blob)
    for _ in range(rng.choice((1, 1, 2, 8))):
        end = 40 if rng.random() < 0.1 else len(data) - 4
        at = rng.randrange(0, end, 4)
        if rng.random() < 0.5:
            data[at + rng.randrange(4)] ^= 1 << rng.randrange(8)
        else:
            data[at:at + 4] = fdt.cells(rng.choice((9, *EDGE_VALUES)))
    return data


def test_damaged_bytes_never_crash(tmp_path):
    blob = board(tmp_path, imx6()).read_bytes()
    rng = random.Random(0)
    statuses = Counter()
    for _ in range(150):
        (tmp_path / "mutant.dtb").write_bytes(damage_bytes(blob, rng))
        statuses[tool("check", tmp_path / "mutant.dtb").returncode] += 1
    # The damage reaches the checks, and does not only stop the loader.
    assert min(statuses[status] for status in (0, 1, 2)) > 3


class Mutator:
    """Damages the cells of those nodes that can matter to a panel."""

    def __init__(self, blob, rng):
        self.root, self.rng = fdt.load(blob), rng
        nodes = dict(self.root.paths())
        by_phandle = {node.cells("phandle")[0]: node
                      for node in nodes.values() if node.cells("phandle")}
        self.root_phandle = max(by_phandle) + 1
        self.root.properties["phandle"] = fdt.cells(self.root_phandle)

        # Take the display's nodes, their devices, and what those refer to.
        self.nodes = []
        for path, node in nodes.items():
            if DISPLAY_PROPERTIES & set(node.properties):
                for _ in range(4):
                    self.nodes.append(nodes[path])
                    path = path.rpartition("/")[0]
        self.nodes += [by_phandle[cell] for node in self.nodes
                       for name in node.properties
                       for cell in node.cells(name)[:1] if cell in by_phandle]
        self.phandles = [cell for node in self.nodes
                         for cell in node.cells("phandle")]

    def new_value(self, cells):
        kind = self.rng.random()
        if kind < 0.1 or not cells:
            return fdt.cells(*cells[:-1])
        if kind < 0.2:
            value = self.root_phandle
        elif kind < 0.6:
            value = self.rng.choice(self.phandles)
        else:
            value = self.rng.choice(EDGE_VALUES)
        at = self.rng.randrange(len(cells))
        return fdt.cells(*cells[:at], value, *cells[at + 1:])

    def save_mutant(self, path):
        """Write the tree with a few properties changed or deleted."""
        nodes = self.rng.sample(self.nodes, 6)
        originals = [dict(node.properties) for node in nodes]
        for node in filter(lambda node: node.properties, nodes):
            name = self.rng.choice(list(node.properties))
            # dtc never gives two nodes one phandle, so a phandle only goes.
            if name == "phandle" or self.rng.random() < 0.15:
                node.drop(name)
            else:
                node.properties[name] = self.new_value(node.cells(name))
        self.root.save(path)
        for node, properties in zip(nodes, originals):
            node.properties = properties
        return path


def try_mutants(folder, name, arguments, seed, count):
    """Return how many of the mutants got an overlay."""
    rng = random.Random(f"{name} {seed}")
    converted = apply_overlay(real(name), overlay(real(name), *arguments),
                              folder)
    before, after = Mutator(real(name), rng), Mutator(converted, rng)
    overlays = 0
    for _ in range(count):
        check(after.save_mutant(folder / "mutant.dtb"))
        mutant = before.save_mutant(folder / "mutant.dtb")
        result = overlay(mutant, *arguments)
        if result.returncode == 0:
            apply_overlay(mutant, result, folder)
            overlays += 1
    return overlays


@pytest.mark.parametrize("seed, count", (
    pytest.param(0, 8, id="few"),
    pytest.param(1, 60, id="many", marks=pytest.mark.corpus)))
@pytest.mark.parametrize("name, arguments", named(BOARDS))
def test_damaged_cells_never_crash_and_overlays_apply(tmp_path, name,
                                                      arguments, seed, count):
    assert try_mutants(tmp_path, name, arguments.split(), seed, count) > 0
