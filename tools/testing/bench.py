# SPDX-License-Identifier: GPL-2.0-only
"""This driver against mainline's two on one board, and `lvds-panel check`."""

import re
import statistics
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

from rig import (board, datasheets, fdt, host, pins, real_boards, software,
                 tree)
from rig.console import Console
from rig.datasheets import DATASHEETS, Datasheet
from rig.kernel import KERNELS

LINUX = KERNELS["6.12-arm"]
PANELS = "drivers/gpu/drm/panel"
# Off for long, for no time, and until just after panel-simple's autosuspend
SCRIPT = """
    modprobe {}; until [ -e /dev/dri/card0 ]; do usleep 1000; done
    cycle; sleep 3; cycle; cycle; sleep 1.3; cycle; sleep 3"""
# A sleep while lit, and then a modeset that is undone at once
CALLS = """
    modprobe {}; sleep 3; modprobe stopwatch; on; nap; sleep 1; dpms 3; sleep 3
    mark undo; blink "$connector" 1 0 3>&-; mark undone"""


def porches(sheet: Datasheet) -> tuple[tuple[int, ...], tuple[int, ...]]:
    width, height = sheet.pixels
    return ((width, 8, 8, sheet.htotal[1] - width - 16),
            (height, 2, 1, sheet.vtotal[1] - height - 3))


def simple_entry(sheet: Datasheet) -> str:
    """A panel-simple descriptor with the same delays as ours."""
    width, height = sheet.pixels
    low = {name: int(window.low) for name, window in sheet.limits.items()}
    return f"""{{
        .compatible = "{sheet.compatible}",
        .data = &(const struct panel_desc) {{
            .modes = &(const struct drm_display_mode) {{
                .clock = {sheet.clock_khz[1]},
                .hdisplay = {width}, .hsync_start = {width + 8},
                .hsync_end = {width + 16}, .htotal = {sheet.htotal[1]},
                .vdisplay = {height}, .vsync_start = {height + 2},
                .vsync_end = {height + 3}, .vtotal = {sheet.vtotal[1]},
            }},
            .num_modes = 1, .bpc = 8,
            .delay = {{
                .prepare = {low[datasheets.POWER_UP]},
                .enable = {low[datasheets.BACKLIGHT_ON]},
                .disable = {low[datasheets.BACKLIGHT_OFF]},
                .unprepare = {low[datasheets.OFF_TIME]},
            }},
            .bus_format = MEDIA_BUS_FMT_RGB888_1X7X4_SPWG,
            .connector_type = DRM_MODE_CONNECTOR_LVDS,
        }},
    }},"""


def patched_panel_simple(folder: Path, autosuspend_ms: int) -> Path:
    source = (LINUX.source / PANELS / "panel-simple.c").read_text()
    delay = "pm_runtime_set_autosuspend_delay(dev, {})"
    if delay.format(1000) not in source:
        raise host.RigError("panel-simple's autosuspend is no longer 1000 ms")
    folder.mkdir()
    (folder / "panel-simple.c").write_text(source.replace(
        "platform_of_match[] = {",
        "platform_of_match[] = {" + "".join(map(simple_entry, DATASHEETS))
    ).replace(delay.format(1000), delay.format(autosuspend_ms)))
    (folder / "Kbuild").write_text("obj-m := panel-simple.o\n")
    software.make_modules(LINUX, folder)
    return folder / "panel-simple.ko"


@dataclass
class Result:
    windows: int
    wake: float
    blank: float
    probe_ms: float
    first_light_ms: float
    late_light: float
    enable_ms: float
    complete_ms: float
    undone_ms: float


def boot(module: Path, script: str, sheet: Datasheet, late: bool) -> Console:
    off_ms = sheet.limits[datasheets.OFF_TIME].low
    nodes = tree.display(sheet,
                         rail=f"off-on-delay-us = <{off_ms:g}000>;" * late)
    if module.stem == "panel-lvds":
        nodes = tree.display(sheet, compatible="panel-lvds", extra=(
            'data-mapping = "vesa-24"; width-mm = <410>; height-mm = <230>;'
            + tree.timing(sheet.clock_khz[1] * 1000, *porches(sheet))))
    return board.boot_image(
        LINUX.arch, LINUX.image, nodes, "sleep 4;" * late + script,
        [module, software.blink(LINUX.arch), *software.helpers(LINUX)],
        "initcall_debug")


def longest_ms(console: Console, hook: str) -> float:
    return max(map(int, re.findall(rf"stopwatch: {hook} (\d+)", console.raw))
               ) / 1000


def since_probe(console: Console) -> tuple[float, float]:
    """How long the probe took, and from its start to the first light."""
    ended_ms, took_ms = next(
        (line.ms, int(match[1]) / 1000) for line in console.lines if
        (match := re.search(r"probe of panel0 returned 0 after (\d+)",
                            line.text)))
    lit_ms = console.times(pins.FIRST.backlight, True)[0]
    return took_ms, lit_ms - ended_ms + took_ms


def run(module: Path, options: str, sheet: Datasheet) -> Result:
    console, late, calls = (
        boot(module, script.format(f"{module.stem} {options}"), sheet, late)
        for script, late in ((SCRIPT, False), (SCRIPT, True), (CALLS, False)))
    kept = (pins.measure(console.edges).kept(sheet)
            & pins.measure(late.edges).kept(sheet))
    lit, dark, powered, unpowered = (
        console.times(pin, high) for pin in (pins.FIRST.backlight, pins.FIRST.vcc)
        for high in (True, False))
    low = {name: window.low for name, window in sheet.limits.items()}
    floor = low[datasheets.POWER_UP] + low[datasheets.BACKLIGHT_ON]
    return Result(
        len(kept), (lit[1] - powered[1]) / floor,
        (unpowered[0] - dark[0])
        / (low[datasheets.BACKLIGHT_OFF] + low[datasheets.POWER_DOWN]),
        *since_probe(console), since_probe(late)[1] / floor,
        longest_ms(calls, "enable"), longest_ms(calls, "complete"),
        calls.when("undone") - calls.when("undo"))


def size_kib(module: Path) -> float:
    output = host.run(f"{LINUX.arch.triplet}-size", module)
    return int(output.splitlines()[1].split()[3]) / 1024


def time_check(folder: Path) -> float:
    """On the largest board, with a panel added so that every check runs."""
    board_blob = real_boards.largest(KERNELS["7.3"])
    panel = tree.display(datasheets.G185BGE, backlight=tree.own_backlight())
    overlay = tree.compile_tree(f"""/dts-v1/; /plugin/; &{{/}} {{ bench {{
        gpio: gpio {{ gpio-controller; #gpio-cells = <2>; }};
        {tree.COMMON} {panel}
    }}; }};""", folder / "panel.dtbo")
    blob = folder / "largest.dtb"
    host.run("fdtoverlay", "-i", board_blob, "-o", blob, overlay)
    tool = software.build_tool("native")
    times = []
    for _ in range(50):
        start = time.perf_counter()
        said = host.attempt(tool, "check", blob).stdout
        times.append((time.perf_counter() - start) * 1000)
        if "1 panel checked" not in said:
            raise host.RigError(said)
    median = statistics.median(times)
    print(f"\nlvds-panel check on {board_blob.parent.name} "
          f"({blob.stat().st_size // 1024} KiB): median {median:.1f} ms, "
          f"slowest {max(times):.1f} ms, of 50 runs by the wall clock")
    return median


def time_huge_trees(folder: Path) -> bool:
    """Whether each is answered within a second and 50 MiB"""
    def panels(count: int) -> dict[str, fdt.Node]:
        return {f"panel{n}": fdt.Node(compatible=ours) for n in range(count)}

    ours = fdt.text(datasheets.G185BGE.compatible)
    base = real_boards.named(KERNELS["7.3"], "imx6q-sabresd")
    trees = {name: fdt.load(base) for name in (
        "a model of 100 KB", "10,000 clocks", "10,000 compatibles",
        "1,000 panels", "256 panels")}
    model, clocks, compatibles, too_many, many = trees.values()
    model.properties["model"] = fdt.text("word " * 20000)
    ccm = clocks.labelled("clks")
    ccm.properties["assigned-clocks"] = fdt.cells(
        *ccm.cells("phandle"), 1) * 10000
    compatibles.at("panel").properties["compatible"] = ours * 10000
    too_many.children |= panels(1000)
    many.children |= panels(256)

    met = True
    for name, root in trees.items():
        blob = root.save(folder / "huge.dtb")
        for line in (["check", blob], ["overlay", blob, "G185BGE", "--replace",
                                       "/panel", "--vcc-gpio", "gpio6:15"]):
            said = host.attempt("time", "-f", "%e %M",
                                software.build_tool("native"), *line)
            seconds, kib = map(float, said.stdout.split()[-2:])
            print(f"{name}, {line[0]}: {seconds:.2f} s, {kib / 1024:.1f} MiB"
                  + ", refused" * (said.returncode == 2))
            met &= seconds < 1 and kib < 50 * 1024
    return met


def main() -> int:
    with tempfile.TemporaryDirectory() as name:
        ours = software.driver(LINUX)
        drivers = {
            "this driver": (ours, ""),
            "assume_discharged": (ours, "assume_discharged=1"),
            "panel-simple": (patched_panel_simple(Path(name, "a"), 1000), ""),
            "panel-simple, tuned": (patched_panel_simple(Path(name, "b"), 1),
                                    ""),
            "panel-lvds": (LINUX.build / PANELS / "panel-lvds.ko", "")}
        results = {label: [run(*driver, sheet) for sheet in DATASHEETS]
                   for label, driver in drivers.items()}

        def row(title: str, cells: list[str]) -> None:
            print(f"{title:30}" + "".join(f"{cell:21}" for cell in cells))

        def spread(title: str, field: str, digits: int) -> None:
            columns = [[getattr(result, field) for result in column]
                       for column in results.values()]
            row(title, [f"{min(c):.{digits}f}-{max(c):.{digits}f}"
                        for c in columns])

        print(f"{LINUX.source.name}, arm, HZ=100; ranges over five panels\n")
        row("", list(drivers))
        row("windows kept, of 25", [str(sum(r.windows for r in column))
                                    for column in results.values()])
        spread("wake to light, x floor", "wake", 4)
        spread("blank to power-off, x floor", "blank", 3)
        spread("probe, ms", "probe_ms", 2)
        spread("probe to first light, ms", "first_light_ms", 0)
        spread("  loaded late, x floor", "late_light", 3)
        spread("inside enable, ms", "enable_ms", 2)
        spread("inside complete, ms", "complete_ms", 2)
        spread("modeset undone at once, ms", "undone_ms", 0)
        row("code and data, KiB", [f"{size_kib(module):.1f}"
                                   for module, _ in drivers.values()])
        check_ms = time_check(Path(name))
        huge_trees = time_huge_trees(Path(name))

    mine = results["this driver"]
    targets = {
        "all 25 windows": all(r.windows == 5 for r in mine),
        "wake to light <= 1.002": all(r.wake <= 1.002 for r in mine),
        "late load to light <= 1.05": all(r.late_light <= 1.05 for r in mine),
        "enable and complete under 1 ms": all(
            max(r.enable_ms, r.complete_ms) < 1 for r in mine),
        "within 27 KiB": size_kib(ours) <= 27,
        "check under 50 ms": check_ms < 50,
        "huge trees under 1 s and 50 MiB": huge_trees}
    print()
    for target, met in targets.items():
        print(f"{target}: {'met' if met else 'MISSED'}")
    return int(not targets["all 25 windows"])


if __name__ == "__main__":
    host.main(main)
