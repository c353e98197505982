# SPDX-License-Identifier: GPL-2.0-only
"""The GPIO lines that a real board uses, worked out apart from the tool.

The i.MX's pads come from the kernel's pinfunc headers, not from gpio-ranges.
"""

import functools
import re

from rig.kernel import KERNELS


def strings(node, name):
    return node.properties.get(name, b"").decode("latin-1").split("\0")[:-1]


def controllers(root):
    """Return the path and the node of each GPIO controller, by phandle."""
    return {node.cells("phandle")[0]: (path, node)
            for path, node in root.paths(enabled=True)
            if node.cells("phandle") and node.cells("#gpio-cells") in
            ((2,), (3,))}


@functools.cache
def imx_pads(soc):
    """Return the bank, the line and the GPIO's mode for each mux register."""
    header, = KERNELS["7.3"].source.glob(
        f"arch/arm*/boot/dts/**/{soc}-pinfunc.h")
    return {int(mux, 16): (f"gpio{bank}", int(line), int(mode, 16) & 15)
            for bank, line, mux, mode in re.findall(
                r"_GPIO(\d)_(?:IO_?)?(\d+)\s+(\w+)\s+\w+\s+\w+\s+(\w+)",
                header.read_text())}


def pads(root, group):
    """Yield each pad's controller label, its line, and if it is a GPIO."""
    cells = group.cells("fsl,pins")
    if cells and "iomuxc" in root.at("__symbols__").properties:
        soc = re.search(r"imx\w+", strings(root.labelled("iomuxc"),
                                           "compatible")[0])[0]
        known = imx_pads(soc) if re.match("imx(53|6|8m|9[13])", soc) else {}
        for mux, mode in zip(cells[::6], cells[3::6]):
            if mux in known:
                yield *known[mux][:2], mode & 15 == known[mux][2]
    cells = group.cells("rockchip,pins")
    for bank, line, function in zip(cells[::4], cells[1::4], cells[2::4]):
        yield f"gpio{bank}", line, function == 0
    for pin in strings(group, "pins"):
        if re.fullmatch(r"P[A-I]\d+", pin):
            yield ("pio", 32 * (ord(pin[1]) - ord("A")) + int(pin[2:]),
                   strings(group, "function")[0].startswith("gpio"))


def used(root):
    """Return the users' paths for each pair of controller path and line."""
    found, gpios = {}, controllers(root)
    nodes = {node.cells("phandle")[0]: node for node in root.walk()
             if node.cells("phandle")}

    def add(user, phandle, cells):
        if phandle in gpios:
            path, node = gpios[phandle]
            line = (32 * cells[0] + cells[1] if node.cells("#gpio-cells")
                    == (3,) else cells[0])
            found.setdefault((path, line), set()).add(user)

    for path, node in root.paths(enabled=True):
        if "gpio-hog" in node.properties:
            owner = root.at(path.rpartition("/")[0])
            add(path, *owner.cells("phandle") or [0], node.cells("gpios"))
            continue
        if node.cells("interrupt-parent") and node.cells("interrupts"):
            add(path, *node.cells("interrupt-parent"),
                node.cells("interrupts"))
        for name in node.properties if not path.startswith("/__") else ():
            cells = node.cells(name)
            if re.search("(^|-)gpios?$|^interrupts-extended$", name) and (
                    len(cells) > 2):
                add(path, cells[0], cells[1:])
            for group in cells if re.fullmatch(r"pinctrl-\d", name) else ():
                for label, line, as_gpio in pads(root, nodes[group]):
                    # A controller's own group only muxes a GPIO.
                    if not as_gpio or not (nodes[group] in node.walk()
                                           or node is root.labelled(label)):
                        found.setdefault((root.path_of(label), line),
                                         set()).add(path)
    return found


def free_gpios(root):
    """As --vcc-gpio takes them; Allwinner's are in bank B or H."""
    taken = used(root)
    return [f"{path}:{line}" for path, node in controllers(root).values()
            if "i2c" not in path and "spi" not in path
            for line in (range(13, -1, -1) if node.cells("#gpio-cells") == (2,)
                         else (*range(224, 233), *range(32, 40)))
            if (path, line) not in taken]
