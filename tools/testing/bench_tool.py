# SPDX-License-Identifier: GPL-2.0-only
"""Measure the speed and the memory of lvds-panel.

Speed is counted in instructions, under callgrind, so that the figures do not
depend on the load of the machine. The exit status is 1 if a target is missed.
"""

import re
import tempfile
from collections.abc import Callable
from pathlib import Path

from rig import fdt, host, real_boards, software
from rig.datasheets import G185BGE
from rig.kernel import KERNELS

BOARD = "imx6q-sabresd"
CONVERT = ("G185BGE", "--vcc-gpio", "GPIO6_IO16")
# The most instructions that each command may take, as a multiple of dtc's
TARGETS = {"check": 1, "overlay": 2}
# Ten times the added nodes may take this many times the added instructions.
# It is above ten because the index sorts the nodes.
GROWTH_TARGET = 13
MEMORY_TARGET_MIB = 50

Change = Callable[[fdt.Node, int], None]


def instructions(folder: Path, *command: object) -> int:
    """Count the instructions of a command, which must succeed."""
    log = host.run("valgrind", "--tool=callgrind",
                   f"--callgrind-out-file={folder}/callgrind.out", *command)
    return int(re.findall(r"Collected : (\d+)", log)[0])


def count_both(folder: Path, blob: Path) -> dict[str, int]:
    """Count `overlay` on the blob, and `check` on the converted blob."""
    tool, converted = software.native_tool(), folder / "converted.dtb"
    host.run(tool, "overlay", blob, *CONVERT, "--output", converted)
    return {"check": instructions(folder, tool, "check", converted),
            "overlay": instructions(folder, tool, "overlay", blob, *CONVERT)}


def verdict(met: bool) -> str:
    return "" if met else "  MISSED"


def compare_with_dtc(folder: Path, blob: Path, counts: dict[str, int]) -> bool:
    dtc = instructions(folder, "dtc", "-q", "-I", "dtb", "-O", "dtb", "-o",
                       folder / "copy.dtb", blob)
    print(f"Millions of instructions on the {BOARD}")
    print(f"  {'dtc -I dtb -O dtb':20}{dtc / 1e6:7.1f}")
    all_met = True
    for command, count in counts.items():
        met = count <= TARGETS[command] * dtc
        print(f"  {'lvds-panel ' + command:20}{count / 1e6:7.1f}"
              f"  {count / dtc:.2f} x dtc, target {TARGETS[command]} x"
              + verdict(met))
        all_met &= met
    return all_met


def add_node(root: fdt.Node, path: str, phandle: int,
             properties: dict[str, bytes]) -> None:
    """Add a node with a label, and any parents that it lacks."""
    node = root
    for name in path.split("/"):
        node = node.children.setdefault(name, fdt.Node())
    node.properties |= properties | {"phandle": fdt.cells(phandle)}
    root.at("__symbols__").properties[f"added{phandle}"] = fdt.text(f"/{path}")


def add_regulators(root: fdt.Node, count: int) -> None:
    """Add switched regulators, each with a device that it supplies."""
    gpio = root.labelled("gpio7").cells("phandle")[0]
    for number in range(count):
        phandle = 10000 + 2 * number
        add_node(root, f"regulator-added{number}", phandle, {
            "compatible": fdt.text("regulator-fixed"),
            "regulator-name": fdt.text(f"added{number}"),
            "gpio": fdt.cells(gpio, number % 14, 0)})
        add_node(root, f"consumer{number}", phandle + 1, {
            "compatible": fdt.text("test,consumer"),
            "vdd-supply": fdt.cells(phandle)})


def add_endpoints(root: fdt.Node, count: int) -> None:
    """Add pairs of devices whose endpoints are linked to each other."""
    for number in range(count):
        phandle = 10000 + number
        add_node(root, f"device{number}/port/endpoint", phandle,
                 {"remote-endpoint": fdt.cells(phandle ^ 1)})
        root.at(f"device{number}").properties["compatible"] = fdt.text(
            "test,device")


def measure_growth(folder: Path, blob: Path, counts: dict[str, int]) -> bool:
    def added_instructions(change: Change, count: int) -> dict[str, int]:
        root = fdt.load(blob)
        change(root, count)
        grown = count_both(folder, root.save(folder / "grown.dtb"))
        return {command: grown[command] - counts[command] for command in grown}

    print("\nMillions of further instructions for 200 and 2000 further nodes")
    all_met = True
    for name, change in (("regulators", add_regulators),
                         ("endpoints", add_endpoints)):
        few, many = (added_instructions(change, n) for n in (200, 2000))
        for command in counts:
            growth = many[command] / few[command]
            met = growth <= GROWTH_TARGET
            print(f"  {name + ', ' + command:20}{few[command] / 1e6:7.1f}"
                  f"{many[command] / 1e6:8.1f}  {growth:.1f} x, target "
                  f"{GROWTH_TARGET} x" + verdict(met))
            all_met &= met
    return all_met


def lengthen_model(root: fdt.Node, count: int) -> None:
    root.properties["model"] = fdt.text("word " * count)


def add_clocks(root: fdt.Node, count: int) -> None:
    ccm = root.labelled("clks")
    entry = fdt.cells(*ccm.cells("phandle"), 1)
    ccm.properties["assigned-clocks"] = entry * count


def add_compatibles(root: fdt.Node, count: int) -> None:
    root.at("panel").properties["compatible"] = fdt.text("a,b") * count


def add_panels(root: fdt.Node, count: int) -> None:
    for number in range(count):
        root.children[f"panel{number}"] = fdt.Node(
            compatible=fdt.text(G185BGE.compatible))


def measure_extremes(folder: Path, blob: Path) -> bool:
    """Each of these trees must take under a second, and little memory."""
    print("\nProcessor time and peak memory on extreme trees")
    all_met = True
    for name, change, count in (("a model of 100 KB", lengthen_model, 20000),
                                ("10,000 clocks", add_clocks, 10000),
                                ("10,000 compatibles", add_compatibles, 10000),
                                ("255 panels", add_panels, 255),
                                ("1,000 panels", add_panels, 1000)):
        root = fdt.load(blob)
        change(root, count)
        extreme = root.save(folder / "extreme.dtb")
        for command, *arguments in (("check",),
                                    ("overlay", *CONVERT, "--replace=/panel")):
            # The limit stops a run that would take the machine's memory.
            result = host.attempt("prlimit", "--cpu=3", "time", "-f",
                                  "%U %S %M", software.native_tool(), command,
                                  extreme, *arguments)
            user, system, kib = map(float, result.stdout.split()[-3:])
            met = (user + system < 1 and kib < MEMORY_TARGET_MIB * 1024
                   and result.returncode in (0, 1, 2))
            print(f"  {name + ', ' + command:30}{user + system:5.2f} s"
                  f"{kib / 1024:6.1f} MiB  exit status {result.returncode}"
                  + verdict(met))
            all_met &= met
    return all_met


def main() -> int:
    blob = real_boards.named(KERNELS["7.3"], BOARD)
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        counts = count_both(folder, blob)
        results = [compare_with_dtc(folder, blob, counts),
                   measure_growth(folder, blob, counts),
                   measure_extremes(folder, blob)]
    return 0 if all(results) else 1


if __name__ == "__main__":
    host.main(main)
