# SPDX-License-Identifier: GPL-2.0-only
"""The edits give the same tree in memory as through dtc and fdtoverlay."""

import pytest

from rig import fdt
from tool_tests.boards import real
from tool_tests.harness import apply_overlay, named, overlay
from tool_tests.old_panel import comparable, without_symbols


@pytest.mark.parametrize("symbols", named({"symbols": (True,),
                                           "no-symbols": (False,)}))
@pytest.mark.parametrize("name, panel, pin", named({
    "imx6": ("imx6q-sabresd", "M190A1", "GPIO6_IO16"),
    "am62": ("k3-am625-sk", "M190A1", "GPIO0_38"),
    "rk3288": ("rk3288-firefly", "G185BGE", "GPIO7_B2"),
    "a20": ("sun7i-a20-cubieboard2", "G185BGE", "PH7")}))
def test_output_is_what_the_overlay_gives(tmp_path, name, panel, pin, symbols):
    board = real(name) if symbols else without_symbols(tmp_path, name)
    written = tmp_path / "written.dtb"
    result = overlay(board, panel, "--vcc-gpio", pin, "--output", written)
    applied = apply_overlay(board, result, tmp_path)

    assert "panel-monitor" in fdt.load(written).children
    assert comparable(written, board) == comparable(applied, board)
