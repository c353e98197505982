# SPDX-License-Identifier: GPL-2.0-only
"""Compare this driver with panel-simple and panel-lvds on the emulated board.

Documentation/benchmark.rst defines each figure.
"""

import re
import tempfile
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

from rig import board, host, pins, software, tree
from rig.console import Console
from rig.datasheets import DATASHEETS, Datasheet
from rig.kernel import KERNELS
from rig.pins import FIRST

LINUX = KERNELS["7.3"]
PANEL_DRIVERS = "drivers/gpu/drm/panel"
BUS_FORMATS = {"jeida-18": "MEDIA_BUS_FMT_RGB666_1X7X3_SPWG",
               "jeida-24": "MEDIA_BUS_FMT_RGB888_1X7X4_JEIDA",
               "vesa-24": "MEDIA_BUS_FMT_RGB888_1X7X4_SPWG"}
OWN_BACKLIGHT = ("pwms = <&pwm 0 0 0>; "
                 f"backlight-enable-gpios = <&gpio {FIRST.backlight} 0>;")

WAIT_FOR_CARD = "until [ -e /dev/dri/card0 ]; do usleep 1000; done"
# The panel rests for long, for no time, and until just after panel-simple's
# autosuspend has switched it off.
CYCLES = "cycle; sleep 3; cycle; cycle; sleep 1.3; cycle; sleep 3"
# The stopwatch times a modeset and a system sleep. Then a client switches the
# display on and straight off.
CALLS = """
    mark calls; modprobe stopwatch; on; system_sleep; sleep 1; dpms 3; sleep 3
    mark blink; blink "$connector" 1 0 3>&-; mark blinked"""


@dataclass(frozen=True)
class Driver:
    """One column of the table"""
    name: str
    module: Path
    own_backlight: bool = False

    @property
    def is_ours(self) -> bool:
        return self.module.stem == "panel-monitor-lvds"


@dataclass(frozen=True)
class Result:
    """The figures of one driver with one panel.

    A ratio is a time divided by the shortest that the datasheet allows.
    """
    limits_met: int
    wake_ratio: float
    power_off_ratio: float
    enable_ms: float
    complete_ms: float
    on_and_off_ms: float
    probe_ms: float
    first_picture_ms: float
    assume_discharged_ms: float | None
    late_load_ratio: float


def panel_simple_entry(datasheet: Datasheet) -> str:
    """Return an entry for panel-simple's table, with our delays."""
    width, height = datasheet.pixels
    return f"""{{
        .compatible = "{datasheet.compatible}",
        .data = &(const struct panel_desc) {{
            .modes = &(const struct drm_display_mode) {{
                .clock = {datasheet.clock_khz[1]},
                .hdisplay = {width}, .hsync_start = {width + 8},
                .hsync_end = {width + 16}, .htotal = {datasheet.htotal[1]},
                .vdisplay = {height}, .vsync_start = {height + 2},
                .vsync_end = {height + 3}, .vtotal = {datasheet.vtotal[1]},
            }},
            .num_modes = 1,
            .bpc = {datasheet.bits_per_color},
            .delay = {{
                .prepare = {datasheet.power_up.low:g},
                .enable = {datasheet.backlight_on.low:g},
                .disable = {datasheet.backlight_off.low:g},
                .unprepare = {datasheet.off_time.low:g},
            }},
            .bus_format = {BUS_FORMATS[datasheet.mapping]},
            .connector_type = DRM_MODE_CONNECTOR_LVDS,
        }},
    }},"""


def build_panel_simple(folder: Path, autosuspend_ms: int) -> Path:
    """Build a copy of panel-simple that knows our panels."""
    source = (LINUX.source / PANEL_DRIVERS / "panel-simple.c").read_text()
    delay = "pm_runtime_set_autosuspend_delay(dev, {})"
    if delay.format(1000) not in source:
        raise host.RigError("panel-simple's autosuspend is no longer 1000 ms")
    source = source.replace(delay.format(1000), delay.format(autosuspend_ms))
    table = "platform_of_match[] = {"
    entries = "".join(map(panel_simple_entry, DATASHEETS))
    source = source.replace(table, table + entries)

    folder.mkdir()
    (folder / "panel-simple.c").write_text(source)
    (folder / "Kbuild").write_text("obj-m := panel-simple.o\n")
    software.make_modules(LINUX, folder)
    return folder / "panel-simple.ko"


def panel_lvds_properties(datasheet: Datasheet) -> str:
    """Return the description of the panel that panel-lvds needs."""
    width, height = datasheet.pixels
    width_mm, height_mm = (round(mm) for mm in datasheet.size_mm)
    return (f'data-mapping = "{datasheet.mapping}"; '
            f"width-mm = <{width_mm}>; height-mm = <{height_mm}>;"
            + tree.timing(datasheet.clock_khz[1] * 1000,
                          (width, 8, 8, datasheet.htotal[1] - width - 16),
                          (height, 2, 1, datasheet.vtotal[1] - height - 3)))


def boot(driver: Driver, datasheet: Datasheet, script: str,
         rail: str = "") -> Console:
    if driver.module.stem == "panel-lvds":
        nodes = tree.display(datasheet, compatible="panel-lvds",
                             extra=panel_lvds_properties(datasheet))
    else:
        backlight = OWN_BACKLIGHT if driver.own_backlight else None
        nodes = tree.display(datasheet, backlight=backlight, rail=rail)
    files = [driver.module, software.blink(LINUX.arch),
             *software.helpers(LINUX)]
    return board.boot_image(LINUX.arch, LINUX.image, nodes, script, files,
                            "initcall_debug")


def longest_call_ms(console: Console, callback: str) -> float:
    times_us = re.findall(rf"stopwatch: {callback} (\d+)", console.raw)
    return max(map(int, times_us)) / 1000


def find_probe(console: Console) -> tuple[float, float]:
    """Return when the panel's probe began, and how long it took."""
    for line in console.lines:
        match = re.search(r"probe of panel0 .*returned 0 after (\d+)",
                          line.text)
        if match:
            took_ms = int(match[1]) / 1000
            return line.ms - took_ms, took_ms
    raise host.RigError("the panel was not probed")


def first_picture_ms(console: Console) -> float:
    probe_began, _ = find_probe(console)
    return console.times(FIRST.backlight, True)[0] - probe_began


def measure(driver: Driver, datasheet: Datasheet) -> Result:
    load = f"modprobe {driver.module.stem}"
    main = boot(driver, datasheet,
                f"{load}; {WAIT_FOR_CARD}; {CYCLES}; {CALLS}")
    late = boot(driver, datasheet,
                f"sleep 4; {load}; {WAIT_FOR_CARD}; {CYCLES}",
                rail=f"off-on-delay-us = <{datasheet.off_time.low:g}000>;")
    assume_discharged_ms = None
    if driver.is_ours:
        assume_discharged_ms = first_picture_ms(boot(
            driver, datasheet,
            f"{load} assume_discharged=1; {WAIT_FOR_CARD}; on"))

    cycles = [edge for edge in main.edges if edge.ms < main.when("calls")]
    limits_met = (pins.measure(cycles).kept(datasheet)
                  & pins.measure(late.edges).kept(datasheet))

    # The second cycle begins after a long rest, and the first ends in one.
    wake_ms = (main.times(FIRST.backlight, True)[1]
               - main.times(FIRST.vcc, True)[1])
    power_off_ms = (main.times(FIRST.vcc, False)[0]
                    - main.times(FIRST.backlight, False)[0])
    least_wake_ms = datasheet.power_up.low + datasheet.backlight_on.low
    least_power_off_ms = datasheet.backlight_off.low + datasheet.power_down.low

    return Result(
        limits_met=len(limits_met),
        wake_ratio=wake_ms / least_wake_ms,
        power_off_ratio=power_off_ms / least_power_off_ms,
        enable_ms=longest_call_ms(main, "enable"),
        complete_ms=longest_call_ms(main, "complete"),
        on_and_off_ms=main.when("blinked") - main.when("blink"),
        probe_ms=find_probe(main)[1],
        first_picture_ms=first_picture_ms(main),
        assume_discharged_ms=assume_discharged_ms,
        late_load_ratio=first_picture_ms(late) / least_wake_ms)


def size_kib(module: Path) -> float:
    _, figures = host.run(f"{LINUX.arch.triplet}-size", module).splitlines()
    _text, _data, _bss, total = figures.split()[:4]
    return int(total) / 1024


def print_table(results: dict[Driver, list[Result]], num_limits: int) -> None:
    def row(title: str, cell: Callable[[Driver], str]) -> None:
        cells = "".join(f"{cell(driver):20}" for driver in results)
        print(f"{title:40}{cells}".rstrip())

    def range_row(title: str, member: str, digits: int) -> None:
        def cell(driver: Driver) -> str:
            values = [getattr(result, member) for result in results[driver]]
            if None in values:
                return "-"
            return f"{min(values):.{digits}f}-{max(values):.{digits}f}"

        row(title, cell)

    def limits_met(driver: Driver) -> str:
        return str(sum(result.limits_met for result in results[driver]))

    print(f"{LINUX.source.name} for arm at HZ=100. Each range is over "
          f"{len(DATASHEETS)} panels.\nA ratio is a time divided by the "
          "datasheet's minimum.\n")
    row("", lambda driver: driver.name)
    row(f"power-sequence limits met, of {num_limits}", limits_met)
    range_row("VCC on to backlight on, ratio", "wake_ratio", 4)
    range_row("backlight off to VCC off, ratio", "power_off_ratio", 3)
    range_row("time in enable, ms", "enable_ms", 2)
    range_row("time in complete, ms", "complete_ms", 2)
    range_row("display on and straight off, ms", "on_and_off_ms", 0)
    range_row("probe, ms", "probe_ms", 2)
    range_row("probe to first picture, ms", "first_picture_ms", 0)
    range_row("  with assume_discharged=1, ms", "assume_discharged_ms", 0)
    range_row("  module loaded late, ratio", "late_load_ratio", 3)
    row("code and data, KiB", lambda driver: f"{size_kib(driver.module):.1f}")


def check_targets(own: list[Result], external: list[Result]) -> bool:
    both = own + external
    limits_per_panel = len(DATASHEETS[0].limits)
    targets = {
        "every limit is met, with either backlight":
            all(result.limits_met == limits_per_panel for result in both),
        "VCC on to backlight on is within 1.002 of the minimum, with either":
            all(result.wake_ratio <= 1.002 for result in both),
        "after a late load, the first picture is within 1.05, with either":
            all(result.late_load_ratio <= 1.05 for result in both),
        "enable and complete take under 1 ms, with the panel's own backlight":
            all(result.enable_ms < 1 and result.complete_ms < 1
                for result in own)}
    print()
    for target, met in targets.items():
        print(f"{target}: {'met' if met else 'MISSED'}")
    return all(targets.values())


def main() -> int:
    own = Driver("ours, own", software.driver(LINUX), own_backlight=True)
    external = Driver("ours, external", software.driver(LINUX))
    with (tempfile.TemporaryDirectory() as folder,
          ThreadPoolExecutor(host.CORES) as pool):
        drivers = [
            own, external,
            Driver("panel-simple",
                   build_panel_simple(Path(folder, "plain"), 1000)),
            Driver("tuned panel-simple",
                   build_panel_simple(Path(folder, "tuned"), 1)),
            Driver("panel-lvds",
                   LINUX.build / PANEL_DRIVERS / "panel-lvds.ko")]
        results = {driver: list(pool.map(measure, [driver] * len(DATASHEETS),
                                         DATASHEETS))
                   for driver in drivers}
        print_table(results, sum(len(each.limits) for each in DATASHEETS))

    return 0 if check_targets(results[own], results[external]) else 1


if __name__ == "__main__":
    host.main(main)
