# SPDX-License-Identifier: GPL-2.0-only
"""Overlays from `lvds-panel overlay`, over mainline's own panels' trees."""

import pytest

import expect
from predict import agrees_with_check
from rig import fdt, real_boards
from rig.datasheets import CLAA185WA03, G185BGE, G185XW01, M190A1
from rig.socs import machine
from rig.socs.boards import BOARDS
from tool import apply_overlay, tool

# The board, the tree with its old panel, and a free pin
EVK = ("imx8mp-evk", "imx8mp-evk+imx8mp-evk-mx8-dlvds-lcd1", "gpio1:10")
SABRE = ("imx6q-sabresd", "imx6q-sabresd", "gpio6:15")
SK = ("k3-am625-sk", "k3-am625-sk+k3-am625-sk-microtips-mf101hie-panel",
      "main_gpio0:38")
SCRIPT = "on; measure; off; on; off"


def with_backlight(blob):
    """The SK's panel has none, and the windows need one."""
    root = fdt.load(blob)
    if "backlight" not in str(list(root.children)):
        pwm = root.labelled("ecap0").cells("phandle")
        root.children["backlight"] = fdt.Node(
            compatible=fdt.text("pwm-backlight"),
            pwms=fdt.cells(*pwm, 0, 50000, 0))
    return root


def generate(blob, sheet, folder, *flags):
    folder.mkdir()
    written = tool("overlay", blob, sheet.name, *flags)
    assert written.returncode == 0, written.stderr
    return apply_overlay(blob, written, folder)


@pytest.mark.parametrize("start, sheet", [
    (EVK, G185BGE), (EVK, M190A1), (EVK, G185XW01), (SABRE, G185BGE),
    (SABRE, CLAA185WA03), (SABRE, M190A1), (SK, G185BGE), (SK, M190A1)],
    ids=lambda value: getattr(value, "name", None) or value[0])
@pytest.mark.parametrize("symbols", (True, False), ids=("labels", "paths"))
def test_generated_overlay_boots(tmp_path, start, sheet, symbols):
    """The SABRE's panel has one link, and the others' have two."""
    name, tree, pin = start
    board = BOARDS[name]
    root = with_backlight(real_boards.named(board.kernel, tree))
    controller, line = pin.split(":")
    pin = f"{root.path_of(controller)}:{line}"
    labels = root.children["__symbols__"]
    if not symbols:
        del root.children["__symbols__"]

    merged = generate(root.save(tmp_path / "board.dtb"), sheet,
                      tmp_path / "overlay", "--vcc-gpio", pin)
    # The rig finds the SoC's parts by their labels.
    root = fdt.load(merged)
    root.children["__symbols__"] = labels
    measure(board, root.save(merged), sheet)


# The SABRE's own panel is taken out. The PX30's gives up its PHY.
STOCK = {
    "imx8mp-evk": "GPIO1_IO10 --pwm pwm2 --backlight-gpio GPIO1_IO00",
    "imx6q-sabresd": "GPIO6_IO15 --pwm pwm1 --backlight-gpio GPIO6_IO16",
    "k3-am625-sk": "GPIO0_38 --pwm ecap0 --backlight-gpio GPIO0_39",
    "px30-evb": "GPIO3_C4 --backlight-gpio GPIO3_C5 "
                "--replace /dsi@ff450000/panel@0"}


@pytest.mark.parametrize("name, sheet", [
    (name, sheet) for name in STOCK for sheet in (G185BGE, M190A1)
    if sheet.links <= BOARDS[name].max_links],
    ids=lambda value: getattr(value, "name", value))
def test_board_without_a_panel_boots(tmp_path, name, sheet):
    board = BOARDS[name]
    root = fdt.load(real_boards.named(board.kernel, name))
    if name == "imx6q-sabresd":
        del root.children["panel"]
        del root.at("ldb/lvds-channel@1/port@4").children["endpoint"]
        for path in ("ldb", "ldb/lvds-channel@1"):
            root.at(path).properties["status"] = fdt.text("disabled")

    written = tool("overlay", root.save(tmp_path / "board.dtb"), sheet.name,
                   "--output", tmp_path / "merged.dtb", "--vcc-gpio",
                   *STOCK[name].split())
    assert written.returncode == 0, written.stderr
    measure(board, tmp_path / "merged.dtb", sheet)


def test_from_one_link_to_two_on_the_am625(tmp_path):
    """No tree of mainline's has one link on this board, so ours stands in."""
    board = BOARDS["k3-am625-sk"]
    one = machine.shipped_tree(board, G185BGE, tmp_path)
    measure(board, generate(one, M190A1, tmp_path / "two"), M190A1)


def measure(board, blob, sheet):
    console = machine.boot(board, blob, SCRIPT)
    expect.quiet(console)
    assert set(expect.windows(console, sheet, cycles=2)) == set(sheet.windows)
    expect.good_signal(console.signal, sheet)
    agrees_with_check(console.signal, blob, findings=0)
