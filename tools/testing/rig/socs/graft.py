# SPDX-License-Identifier: GPL-2.0-only
"""Turn any board's device tree into one that QEMU's virt machine can boot.

virt keeps its own CPU, memory, timer, interrupt controller and UART. All other
nodes come from the board. They go below the node of soc-model.c, whose
`ranges` move the SoC's registers into RAM that the kernel is not given.

The test kernels have drivers only for what lies between the SoC's clocks and
our panel. Other display outputs are therefore disabled, and other chips that
supply the panel with power or a GPIO get a stand-in.
"""

import re
from collections.abc import Iterable

from ..fdt import Node, cells, text
from .soc import Soc
from .wiring import GPIO_ACTIVE_LOW, find_backlight, find_bridge, find_panel

# The SoC's registers begin at this address of the virt machine.
WINDOW = 0x80000000

# These children of the root come from virt and not from the board.
FROM_VIRT = re.compile(r"(cpus|memory|timer|pmu|arm-pmu|psci|chosen|aliases|"
                       r"reserved-memory|thermal-zones|__symbols__)($|@)")
# These devices of virt are not needed.
UNUSED_IN_VIRT = re.compile(r"virtio|pcie|pl061|pl031|gpio-keys|platform|"
                            r"flash|fw-cfg")
# These devices of the SoC would compete with virt's own.
REPLACED_BY_VIRT = re.compile(r"(hstimer|timer|serial|cache-controller)@")
PORT = re.compile(r"ports|port(@\w+)?")
ON_A_SERIAL_BUS = re.compile(r"/(i2c|spi)[^/]*/")


def labelled_nodes(root: Node, labels: Iterable[str]) -> list[Node]:
    """Return the nodes of those labels that the tree has."""
    present = set(root.labels)
    return [root.labelled(label) for label in labels if label in present]


def disable_other_outputs(soc: Soc) -> None:
    """Disable each device with ports that does not lead to our panel.

    A DRM device appears only when all its enabled outputs have a driver.
    """
    root = soc.root
    kept = [*labelled_nodes(root, soc.display), find_panel(root),
            find_bridge(root)]

    def visit(node: Node) -> None:
        if node in kept:
            return
        if any(PORT.fullmatch(name) for name in node.children):
            node.disable()
            return
        for child in node.children.values():
            visit(child)

    visit(root)


def start_with_backlight_off(root: Node) -> None:
    """Make the enable pin of another driver's backlight active high.

    Every input reads as low here. That driver would take an active-low pin for
    one that the bootloader had switched on.
    """
    backlight = find_backlight(root)
    for name in ("enable-gpios", "gpios"):
        if backlight and backlight.cells(name):
            *pin, flags = backlight.cells(name)
            backlight.properties[name] = cells(*pin, flags & ~GPIO_ACTIVE_LOW)


def stand_in(node: Node, compatible: str, *kept_properties: str) -> Node:
    """Return a new node that takes over the phandle of this one."""
    new = Node(compatible=text(compatible),
               phandle=node.properties.pop("phandle"))
    for name in kept_properties:
        if name in node.properties:
            new.properties[name] = node.properties[name]
    return new


def regulator_stand_in(node: Node, name: str) -> Node:
    """Return a fixed regulator at the node's highest voltage."""
    new = stand_in(node, "regulator-fixed", "regulator-max-microvolt",
                   "regulator-always-on", "regulator-boot-on")
    new.properties["regulator-name"] = text(name)
    if "regulator-max-microvolt" in new.properties:
        new.properties["regulator-min-microvolt"] = new.properties[
            "regulator-max-microvolt"]
    return new


def make_stand_ins(root: Node) -> dict[str, Node]:
    """Replace the enabled GPIO expanders, and regulators such as a PMIC's."""
    supplies = {node.cells(name) for node in root.walk()
                for name in node.properties if name.endswith("-supply")}
    stand_ins = {}
    for path, node in root.paths(enabled=True):
        phandle = node.cells("phandle")
        if not phandle:
            continue
        name = f"stand-in-{phandle[0]}"
        if "gpio-controller" in node.properties:
            if ON_A_SERIAL_BUS.search(path):
                stand_ins[name] = stand_in(node, "test,gpio-expander",
                                           "gpio-controller", "#gpio-cells")
        elif phandle in supplies:
            if "regulator-fixed" not in node.strings("compatible"):
                stand_ins[name] = regulator_stand_in(node, name)
    return stand_ins


def delay_assigned_clocks(root: Node) -> dict[str, Node]:
    """Move the assigned clocks of Rockchip's CRUs to devices of their own.

    The CRU's driver starts before the model, without which its masked writes
    would be wrong. The new devices are probed after the model.
    """
    devices = {}
    for index, cru in enumerate(labelled_nodes(root, ("pmucru", "cru"))):
        device = Node(compatible=text("simple-bus"))
        for name in list(cru.properties):
            if name.startswith("assigned-"):
                device.properties[name] = cru.properties.pop(name)
        devices[f"assigned-clocks-{index}"] = device
    return devices


def first_interrupt(root: Node, label: str) -> bytes:
    """Return a node's first interrupt, as an entry of interrupts-extended."""
    path = root.path_of(label)
    interrupt = root.at(path).cells("interrupts")[:3]
    while not root.at(path).cells("interrupt-parent"):
        path = path.rpartition("/")[0]
    return cells(*root.at(path).cells("interrupt-parent"), *interrupt)


def model_node(soc: Soc, watched: Iterable[int]) -> Node:
    """Return the node that soc-model.c binds to, with its tables."""
    def table(rows: Iterable[tuple[int, ...]], *address_columns: int) -> bytes:
        values = []
        for row in rows:
            for column, value in enumerate(row):
                if column in address_columns:
                    value -= soc.origin
                values.append(value)
        return cells(*values)

    root = soc.root
    scanouts = [each for each in soc.scanouts if each.label in root.labels]
    model = Node(
        compatible=text("test,soc"),
        reg=cells(0, WINDOW, 0, soc.size),
        forced=table(soc.forced, 0),
        mirrored=table(soc.mirrored, 0, 2),
        masked=table(soc.masked, 0),
        latches=table(soc.latches, 0, 1),
        scanouts=table((each[1:] for each in scanouts), 0, 3, 6),
        aliased=table(((address,) for address in soc.aliased), 0),
        watched=table(((address,) for address in sorted(set(watched))), 0))
    model.properties["interrupts-extended"] = b"".join(
        first_interrupt(root, each.label) for each in scanouts)

    def number(value: int, cells_property: str) -> bytes:
        model.properties[cells_property] = root.properties[cells_property]
        if root.cells(cells_property) == (2,):
            return cells(0, value)
        return cells(value)

    model.properties["ranges"] = (number(soc.origin, "#address-cells")
                                  + cells(0, WINDOW)
                                  + number(soc.size, "#size-cells"))
    return model


def adapt_devices(soc: Soc) -> None:
    root = soc.root
    soc.adapt_tree()
    disable_other_outputs(soc)
    for node in labelled_nodes(root, soc.disabled):
        node.disable()
    for label, compatible in soc.fakes.items():
        root.labelled(label).properties["compatible"] = text(compatible)
    for node in root.walk():
        node.drop(*soc.deleted)
        for name, child in node.children.items():
            if REPLACED_BY_VIRT.match(name):
                child.disable()


def take_over_interrupts(root: Node, virt: Node) -> None:
    """Delete the SoC's GIC, and give its phandle to virt's."""
    for parent in root.walk():
        for name, node in list(parent.children.items()):
            if re.search(r"arm,(\w+-\w+-)?gic(-400|-v3)?\b",
                         " ".join(node.strings("compatible"))):
                phandle = node.properties["phandle"]
                virt.children["intc@8000000"].properties["phandle"] = phandle
                virt.properties["interrupt-parent"] = phandle
                del parent.children[name]
                return


def graft(soc: Soc, virt: Node, watched: Iterable[int]) -> Node:
    """Return virt's tree with the board in it. Both trees are changed.

    The model will log each change of the registers in `watched`.
    """
    root = soc.root
    adapt_devices(soc)
    model = model_node(soc, watched)
    model.children |= delay_assigned_clocks(root)
    model.children |= make_stand_ins(root)
    take_over_interrupts(root, virt)

    for name, node in root.children.items():
        if name in soc.stay_at_root:
            virt.children[name] = node
        elif not FROM_VIRT.match(name):
            model.children[name] = node
    # The kernel makes devices for the children of /firmware by that path.
    if "firmware" in model.children:
        model.children["firmware"].properties.setdefault("compatible",
                                                         text("simple-bus"))
    # This device goes last, as it looks only for components that exist.
    if "display-subsystem" in model.children:
        model.children["display-subsystem"] = model.children.pop(
            "display-subsystem")

    virt.children = {name: node for name, node in virt.children.items()
                     if not UNUSED_IN_VIRT.match(name)}
    virt.children["board"] = model
    virt.children["aliases"] = Node(**{
        name: b"/board" + path
        for name, path in root.at("aliases").properties.items()
        if not name.startswith("serial")})
    virt.properties["compatible"] = root.properties["compatible"]
    return virt
