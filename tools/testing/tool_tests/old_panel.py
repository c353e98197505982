# SPDX-License-Identifier: GPL-2.0-only
"""Small boards that have another panel, and helpers to replace that panel."""

from rig import fdt, tree
from rig.datasheets import G185BGE
from tool_tests.boards import board, imx6, real
from tool_tests.harness import apply_overlay, check, overlay

OLD = {"compatible": "test,old-panel", "supply": "power-supply = <&v3>;"}
SWITCH = ("--vcc-gpio", "gpio:20")
RAILS = (tree.regulator("v3", 1, 3300000, """pinctrl-names = "default";
                        pinctrl-0 = <&rail_pins>;""")
         + tree.regulator("v12", 2, 12000000)
         + "rail_pins: a { }; panel_pins: b { }; light_pins: c { };")


def backlight(text="power-supply = <&v12>;"):
    return f"""light: backlight {{ compatible = "pwm-backlight";
        pwms = <&pwm 2 50000 1>; enable-gpios = <&gpio 4 1>; {text}
        pinctrl-names = "sleep", "default";
        pinctrl-0 = <&rail_pins>; pinctrl-1 = <&light_pins>; }};"""


def old_board(folder, nodes=imx6(), **options):
    """Like boards.board(), with a 3.3 V panel that is not one of ours."""
    return board(folder, RAILS + nodes, **OLD | options)


def replace(blob, datasheet=G185BGE, flags=SWITCH):
    """Generate and apply an overlay, whose result must pass `check`.

    Returns the root of the merged tree and the tool's result. The merged blob
    is applied.dtb, next to the board's.
    """
    result = overlay(blob, datasheet.name, *flags)
    merged = apply_overlay(blob, result, blob.parent)
    report = check(merged)
    assert report.findings == []
    assert datasheet.links in [panel.links for panel in report.panels]
    return fdt.load(merged), result


def write_merged(folder, blob, *flags, panel="G185BGE"):
    """Like replace(), but the tool itself writes the blob, to out.dtb."""
    result = overlay(blob, panel, *flags, "--output", folder / "out.dtb")
    assert result.returncode == 0, result.stderr
    assert check(folder / "out.dtb").findings == []
    return fdt.load(folder / "out.dtb"), result


def without_symbols(folder, name):
    """Return a real board's blob as distributions ship it."""
    root = fdt.load(real(name))
    del root.children["__symbols__"]
    return root.save(folder / "board.dtb")


def phandle(root, label):
    return root.labelled(label).cells("phandle")[0]


def contents(blob):
    """Return {path: {property: value}}, which ignores the order in a blob."""
    return {path: node.properties for path, node in fdt.load(blob).paths()}


def comparable(blob, board):
    """Return contents(), with a path in place of each phandle that is new.

    The tool, dtc and fdtoverlay each number new nodes in their own order.
    """
    old = contents(board)
    nodes = contents(blob)
    paths = {properties["phandle"]: path for path, properties in nodes.items()
             if "phandle" in properties and "phandle" not in old.get(path, {})}

    def spell(name, value):
        if not name.endswith(("phandle", "remote-endpoint", "-supply",
                              "pinctrl-0", ",panel")):
            return value
        words = (value[at:at + 4] for at in range(0, len(value), 4))
        return [paths.get(word, word) for word in words]

    return {path: {name: spell(name, value)
                   for name, value in properties.items()}
            for path, properties in nodes.items()}
