# SPDX-License-Identifier: GPL-2.0-only
"""The corpus: mainline's boards that have an LVDS output."""

from dataclasses import dataclass

from . import fdt, real_boards
from .datasheets import G185BGE, M190A1, Datasheet
from .host import TESTING
from .kernel import KERNELS


@dataclass(frozen=True)
class Entry:
    """One LVDS output of one board."""
    # BOARD, or BOARD+OVERLAY with the kernel's overlays applied
    tree: str
    # The path of the board's own panel, or None if the output is unused
    node: str | None = None
    links: int = 1
    # The compatible of the transmitter that feeds the board's own panel
    host: str | None = None

    @property
    def datasheet(self) -> Datasheet:
        """The panel of ours that stands in for this number of links."""
        return M190A1 if self.links == 2 else G185BGE

    def load(self) -> fdt.Node:
        """Return a new copy of the board's tree, with symbols."""
        return fdt.load(real_boards.named(KERNELS["7.3"], self.tree))


def read_list(name: str) -> list[list[str]]:
    lines = (TESTING / name).read_text().splitlines()
    return [line.split() for line in lines if not line.startswith("#")]


WITH_PANEL = [Entry(tree, node, int(links), host)
              for tree, node, links, host in read_list("corpus.txt")]
WITHOUT_PANEL = [Entry(tree) for tree, in read_list("no-panel.txt")]
