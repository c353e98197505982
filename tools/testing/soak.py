# SPDX-License-Identifier: GPL-2.0-only
"""The datasheets' on/off endurance test, on the emulated board."""

import argparse
import re
import sys
import time

from rig import board, choice, datasheets, host, pins, software, tree
from rig.console import Console

# The board reports its progress after this many cycles.
BATCH = 250
# One batch runs first as a warm-up. The caches are shrunk before the memory is
# read, because the sanitizers keep freed objects for a while.
SCRIPT = """
    memory() {{
        for cache in /sys/kernel/slab/*/shrink; do echo 1 >"$cache"; done
        show "$1" cat /proc/meminfo
    }}
    batch() {{ blink "$connector" "$1" {on_ms} 3>&-; }}
    load; on; dpms 3; batch {batch}; memory before; mark start
    ran=0
    while [ $ran -lt {cycles} ]; do
        count=$(({cycles} - ran > {batch} ? {batch} : {cycles} - ran))
        batch $count; ran=$((ran + count)); mark cycles $ran
    done
    mark end; memory after; off"""
MS_PER_HOUR = 3600 * 1000


def progress(total: int) -> board.Watcher:
    """Return a function that shows the progress that the console reports."""
    start = time.monotonic()

    def watch(line: str) -> None:
        if match := re.search(r"@cycles (\d+)", line):
            done = int(match[1])
            seconds = time.monotonic() - start
            print(f"{done} of {total} cycles, {seconds:.0f} s",
                  end="\r" if sys.stdout.isatty() and done < total else "\n",
                  flush=True)

    return watch


def print_intervals(console: Console, datasheet: datasheets.Datasheet,
                    cycles: int) -> bool:
    """Show each interval's extremes. Return whether every limit was met."""
    # Measure the warm-up too, because its edges begin the first intervals.
    measured = pins.measure(console.edges)
    kept = measured.kept(datasheet)
    print(f"  {'interval, ms':28}{'shortest':>10}{'longest':>10}  datasheet")
    for name, limit in datasheet.limits.items():
        values = measured.intervals.get(name, [0])[-cycles:]
        print(f"  {name:28}{min(values):10.2f}{max(values):10.2f}  "
              f"{str(limit):15}" + ("ok" if name in kept else "BROKEN"))
    return kept == set(datasheet.limits)


def print_memory(console: Console) -> None:
    def kib(when: str, field: str) -> int:
        meminfo = console.output(when)
        return int(re.findall(rf"^{field}: +(\d+)", meminfo, re.M)[0])

    print(f"\n  {'memory, KiB':28}{'before':>10}{'after':>10}")
    for field in ("MemFree", "Slab"):
        print(f"  {field:28}{kib('before', field):10}{kib('after', field):10}")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--kernel", required=True)
    parser.add_argument("--panel", required=True)
    parser.add_argument("--cycles", required=True)
    options = parser.parse_args()
    if not re.fullmatch(r"[1-9][0-9]{0,5}", options.cycles):
        raise host.RigError(f"CYCLES is '{options.cycles}'; allowed: 1 to "
                            "999999")
    cycles = int(options.cycles)
    datasheet = datasheets.pick(options.panel)
    linux = choice.pick(options.kernel)

    # Build first, so that the progress line does not count that time.
    software.driver(linux)
    nodes = tree.display(datasheet, backlight=tree.usual_backlight(datasheet))
    script = SCRIPT.format(cycles=cycles, batch=min(BATCH, cycles),
                           on_ms=int(datasheet.backlight_on.low) + 20)
    console = board.boot(linux, nodes, script,
                         files=[software.blink(linux.arch)],
                         limit_s=300 + cycles, watch=progress(cycles))

    start, end = console.when("start"), console.when("end")
    counted = len([ms for ms in console.times(pins.FIRST.backlight, True)
                   if start < ms < end])
    print(f"\n{datasheet.name} on Linux {linux.name}, emulated: {counted} "
          f"cycles at the pins, {(end - start) / MS_PER_HOUR:.1f} h of its "
          "time\n")
    limits_met = print_intervals(console, datasheet, cycles)
    print_memory(console)

    warnings = console.splats + [line.text for line in console.complaints()]
    for line in warnings[:10]:
        print(line)
    return 0 if counted == cycles and limits_met and not warnings else 1


if __name__ == "__main__":
    host.main(main)
