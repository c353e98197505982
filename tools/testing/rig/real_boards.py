# SPDX-License-Identifier: GPL-2.0-only
"""Real boards' device trees, built from a kernel's source."""

import functools
import re
from pathlib import Path

from .host import cached, run
from .kernel import Kernel


def build(kernel: Kernel, source: Path) -> Path:
    """The board's blob, with the symbols that overlays need."""
    def fill(folder: Path) -> None:
        run("cpp", "-nostdinc", "-undef", "-D__DTS__", "-x",
            "assembler-with-cpp", "-I",
            kernel.source / "scripts/dtc/include-prefixes", "-I",
            kernel.source / "include", source, "-o", folder / "board.dts")
        run("dtc", "-q", "-@", "-i", source.parent, "-o",
            folder / "board.dtb", folder / "board.dts")

    return cached(f"boards/{kernel.source.name}/{source.stem}",
                  fill) / "board.dtb"


def named(kernel: Kernel, name: str) -> Path:
    """arm64's copy of a board only includes arm's, so either serves."""
    return build(kernel, min(kernel.source.glob(
        f"arch/arm*/boot/dts/**/{name}.dts")))


@functools.cache
def included(source: Path) -> frozenset[Path]:
    names = re.findall(r'include/? "(.*\.dtsi?)"', source.read_text("latin-1"))
    return frozenset({source}.union(*(
        included(source.parent / name) for name in names
        if (source.parent / name).exists())))


def largest(kernel: Kernel) -> Path:
    """The largest blob among the 40 boards that have the most source."""
    sources = sorted(kernel.source.glob("arch/*/boot/dts/**/*.dts"),
                     key=lambda source: sum(file.stat().st_size
                                            for file in included(source)))
    return max((build(kernel, source) for source in sources[-40:]),
               key=lambda blob: blob.stat().st_size)
