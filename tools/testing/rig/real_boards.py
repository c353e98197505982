# SPDX-License-Identifier: GPL-2.0-only
"""Real boards' device trees, built from a kernel's source."""

import functools
import re
from pathlib import Path

from .host import cached, run
from .kernel import Kernel


def build(kernel: Kernel, source: Path) -> Path:
    """The blob of a board or an overlay, with symbols."""
    def fill(folder: Path) -> None:
        prefixes = kernel.source / "scripts/dtc/include-prefixes"
        text = run("cpp", "-nostdinc", "-undef", "-D__DTS__", "-x",
                   "assembler-with-cpp", "-I", prefixes, source, stderr=None)
        # dtc 1.6 cannot read &{label/path}, which only drops CPU speeds here.
        run("dtc", "-q", "-@", "-i", source.parent, "-i", prefixes, "-I",
            "dts", "-o", folder / "board.dtb",
            input=re.sub(r"/delete-node/ &\{\w.*", "", text))

    return cached(f"boards/{kernel.source.name}/{source.name}",
                  fill) / "board.dtb"


@functools.cache
def sources(kernel: Kernel) -> dict[str, Path]:
    """arm64's copy of a board only includes arm's, so either serves."""
    return {path.name: path for pattern in ("*.dts", "*.dtso") for path in
            kernel.source.glob(f"arch/arm*/boot/dts/**/{pattern}")}


def named(kernel: Kernel, name: str) -> Path:
    """BOARD, or BOARD+OVERLAY... with the kernel's overlays applied"""
    first, *overlays = name.split("+")
    base = build(kernel, sources(kernel)[f"{first}.dts"])
    if not overlays:
        return base

    def fill(folder: Path) -> None:
        run("fdtoverlay", "-i", base, "-o", folder / "board.dtb", *(
            build(kernel, sources(kernel)[f"{each}.dtso"])
            for each in overlays))

    return cached(f"boards/{kernel.source.name}/{name}", fill) / "board.dtb"
