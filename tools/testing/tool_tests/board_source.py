# SPDX-License-Identifier: GPL-2.0-only
"""Build a board of Linux 7.3 with a file from `overlay --dtsi` at its end."""

import re

from rig import fdt, real_boards
from rig.host import run
from rig.kernel import KERNELS

LINUX = KERNELS["7.3"]


def fixed_phandles(name):
    """Return source that keeps each phandle as the board's own blob has it.

    dtc would otherwise number them anew, and every node would seem changed.
    """
    root = fdt.load(real_boards.named(LINUX, name))
    return "".join(f"&{{{path}}} {{ phandle = <{phandle}>; }};\n"
                   for path, node in root.paths()
                   for phandle in node.cells("phandle") if path)


def build_with_dtsi(name, dtsi, folder):
    """Return the blob of the board `name`, whose source includes `dtsi`."""
    source = real_boards.sources(LINUX)[f"{name}.dts"]
    prefixes = LINUX.source / "scripts/dtc/include-prefixes"
    (folder / "panel.dtsi").write_text(dtsi)
    (folder / "board.dts").write_text(
        f'#include "{source}"\n{fixed_phandles(name)}#include "panel.dtsi"\n')

    text = run("cpp", "-nostdinc", "-undef", "-D__DTS__", "-x",
               "assembler-with-cpp", "-I", prefixes, folder / "board.dts",
               stderr=None)
    # dtc 1.6 cannot read &{label/path}, which only drops CPU speeds here.
    run("dtc", "-q", "-@", "-i", source.parent, "-i", prefixes, "-I", "dts",
        "-o", folder / "built.dtb",
        input=re.sub(r"/delete-node/ &\{\w.*", "", text))
    return folder / "built.dtb"
