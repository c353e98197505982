# SPDX-License-Identifier: GPL-2.0-only
"""What the built driver needs of the kernel, where no boot can show it."""

import re

import pytest

from rig import software
from rig.host import DRIVER, run


def undefined_symbols(file):
    return set(run("nm", "--undefined-only", "--just-symbols", file).split())


def test_videomode_helpers_are_not_needed(kernel):
    """The option has no prompt, so a lean kernel may be without it."""
    needed = undefined_symbols(software.driver(kernel))

    assert "drm_panel_add" in needed
    assert [symbol for symbol in needed
            if "videomode" in symbol or "display_timing" in symbol] == []


# Of our kernels, this picks Linux 6.12, which is the nearest to 6.16.
@pytest.mark.needs("KASAN")
def test_linux_6_16_gets_the_stand_in_device(kernel, tmp_path):
    """That version counts references to a panel, but not yet to its bridge."""
    version = tmp_path / "claim/linux/version.h"
    version.parent.mkdir(parents=True)
    real_version = kernel.build / "include/generated/uapi/linux/version.h"
    version.write_text(re.sub(r"(LINUX_VERSION_CODE) \d+",
                              r"\1 KERNEL_VERSION(6, 16, 0)",
                              real_version.read_text()))
    software.copy(software.sources("Kbuild", DRIVER), tmp_path)
    compiler = f"{kernel.arch.triplet}-gcc -I{tmp_path}/claim"

    run("make", "-C", kernel.build, *kernel.cross, f"M={tmp_path}",
        f"CC={compiler}", DRIVER / "panel-ref.o")

    assert str(version) in (tmp_path / DRIVER / ".panel-ref.o.cmd").read_text()
    assert "device_initialize" in undefined_symbols(
        tmp_path / DRIVER / "panel-ref.o")
