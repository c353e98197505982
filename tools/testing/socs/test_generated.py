# SPDX-License-Identifier: GPL-2.0-only
"""Boot overlays that `lvds-panel overlay` generates for the reference boards.

test_sample.py does the same for other boards, but only with two of the panels.
"""

import re
import shlex

import pytest

from rig import fdt, real_boards
from rig.datasheets import CLAA185WA03, G185BGE, G185XW01, M190A1, pick
from rig.host import REPO
from rig.socs.am62 import Am62
from rig.socs.boards import BOARDS, shipped_tree
from rig.socs.machine import Machine
from rig.socs.models import model_for
from socs import judge
from socs.trial import SCRIPT
from tool_tests.boards import real
from tool_tests.harness import apply_overlay, named, overlay, tool

# The SABRE's own panel has one link, and the other two have two links.
EVK = "imx8mp-evk+imx8mp-evk-mx8-dlvds-lcd1"
SABRE = "imx6q-sabresd"
SK = "k3-am625-sk+k3-am625-sk-microtips-mf101hie-panel"
SK_PINS = "--vcc-gpio GPIO0_38 --pwm ecap0 --backlight-gpio GPIO0_39"


def assert_boots(model, merged, datasheet, symbols=None):
    """`symbols` is the node __symbols__, for a tree that has lost it."""
    root = fdt.load(merged)
    if symbols:
        root.children["__symbols__"] = symbols
    console = Machine(model(root)).boot(SCRIPT)
    assert judge.boot_faults(console, datasheet, judge.predict(merged)) == []


def generate(blob, datasheet, options, folder):
    written = overlay(blob, datasheet.name, *options.split())
    return apply_overlay(blob, written, folder)


def test_example_in_the_readme_boots(tmp_path):
    """The example is for a blob without symbols, as Debian ships it."""
    readme = (REPO / "README.md").read_text().replace("\\\n", " ")
    command = re.search(r"^ *lvds-panel (overlay \S+\.dtb [^>\n]*)", readme,
                        re.M)
    arguments = shlex.split(command[1])
    _, blob, panel, *options = arguments

    root = fdt.load(real(blob.removesuffix(".dtb")))
    symbols = root.children.pop("__symbols__")
    root.save(tmp_path / blob)
    result = tool(*arguments, cwd=tmp_path)
    assert result.returncode == 0, result.stderr

    merged = tmp_path / options[options.index("--output") + 1]
    assert_boots(model_for(blob), merged, pick(panel), symbols)


@pytest.mark.parametrize("tree, datasheet, options", named({
    "evk-one-link": (EVK, G185XW01, "--vcc-gpio GPIO1_IO10"),
    "evk-two-links": (EVK, M190A1, "--vcc-gpio GPIO1_IO10"),
    "sabre-one-link": (SABRE, CLAA185WA03, "--vcc-gpio GPIO6_IO15"),
    "sabre-two-links": (SABRE, M190A1, "--vcc-gpio GPIO6_IO15"),
    "sk-one-link": (SK, G185BGE, SK_PINS),
    "sk-two-links": (SK, M190A1, SK_PINS)}))
def test_panel_replaces_the_boards_own(tmp_path, tree, datasheet, options):
    merged = generate(real(tree), datasheet, options, tmp_path)
    assert_boots(model_for(tree), merged, datasheet)


def test_two_links_replace_one_on_the_am62(tmp_path):
    """Mainline has no panel with one link for this board, so ours is used."""
    one_link = shipped_tree(BOARDS["k3-am625-sk"], G185BGE, tmp_path)
    assert_boots(Am62, generate(one_link, M190A1, "", tmp_path), M190A1)


def remove_the_sabres_panel(root):
    del root.children["panel"]
    del root.at("ldb/lvds-channel@1/port@4").children["endpoint"]
    root.at("ldb/lvds-channel@1").disable()
    root.at("ldb").disable()


EVK_PINS = "--vcc-gpio GPIO1_IO10 --pwm pwm2 --backlight-gpio GPIO1_IO00"
SABRE_PINS = "--vcc-gpio GPIO6_IO15 --pwm pwm1 --backlight-gpio GPIO6_IO16"
# The PX30's LVDS output shares its PHY with the board's DSI panel.
PX30_PINS = ("--vcc-gpio GPIO3_C4 --backlight-gpio GPIO3_C5 "
             "--replace /dsi@ff450000/panel@0")


@pytest.mark.parametrize("tree, datasheet, options", named({
    "evk-one-link": ("imx8mp-evk", G185BGE, EVK_PINS),
    "evk-two-links": ("imx8mp-evk", M190A1, EVK_PINS),
    "sabre-one-link": (SABRE, G185BGE, SABRE_PINS),
    "sabre-two-links": (SABRE, M190A1, SABRE_PINS),
    "sk-one-link": ("k3-am625-sk", G185BGE, SK_PINS),
    "sk-two-links": ("k3-am625-sk", M190A1, SK_PINS),
    "px30": ("px30-evb", G185BGE, PX30_PINS)}))
def test_panel_on_an_unused_output(tmp_path, tree, datasheet, options):
    model = model_for(tree)
    root = fdt.load(real_boards.named(model.kernel, tree))
    if tree == SABRE:
        remove_the_sabres_panel(root)

    merged = generate(root.save(tmp_path / "board.dtb"), datasheet, options,
                      tmp_path)
    assert_boots(model, merged, datasheet)
