# SPDX-License-Identifier: GPL-2.0-only
"""The datasheets' on/off endurance test, on the emulated board."""

import argparse
import re
import sys
import time

from rig import board, choice, datasheets, host, pins, software, tree
from rig.console import Console

BATCH = 250
# Sanitizers keep freed objects for a while, unless their caches are shrunk.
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


def progress(total: int) -> board.Watcher:
    start = time.monotonic()

    def watch(line: str) -> None:
        if match := re.search(r"@cycles (\d+)", line):
            done = int(match[1])
            seconds = time.monotonic() - start
            print(f"{done} of {total} cycles, {seconds:.0f} s",
                  end="\r" if sys.stdout.isatty() and done < total else "\n",
                  flush=True)

    return watch


def kib(console: Console, when: str, field: str) -> int:
    return int(re.findall(rf"^{field}: +(\d+)", console.output(when), re.M)[0])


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
    sheet, linux = datasheets.pick(options.panel), choice.pick(options.kernel)
    wiring = tree.own_backlight() if sheet is datasheets.G185BGE else None
    software.modules(linux)  # before the progress line's clock starts
    console = board.boot(linux, tree.display(sheet, backlight=wiring),
                         SCRIPT.format(cycles=cycles, batch=min(BATCH, cycles),
                                       on_ms=int(sheet.backlight_on.low) + 20),
                         files=[software.blink(linux.arch)],
                         limit_s=300 + cycles, watch=progress(cycles))

    # The edges of the warm-up begin the first intervals.
    measured = pins.measure(console.edges)
    kept = measured.kept(sheet)
    start, end = console.when("start"), console.when("end")
    counted = sum(start < ms < end
                  for ms in console.times(pins.FIRST.backlight, True))
    print(f"\n{sheet.name} on Linux {linux.name}, emulated: {counted} cycles "
          f"at the pins, {(end - start) / 3.6e6:.1f} h of its time\n")
    print(f"  {'interval, ms':28}{'shortest':>10}{'longest':>10}  datasheet")
    for name, window in sheet.limits.items():
        values = measured.intervals.get(name, [0])[-cycles:]
        print(f"  {name:28}{min(values):10.2f}{max(values):10.2f}  "
              f"{str(window):15}" + ("ok" if name in kept else "BROKEN"))
    print(f"\n  {'memory, KiB':28}{'before':>10}{'after':>10}")
    for field in ("MemFree", "Slab"):
        print(f"  {field:28}{kib(console, 'before', field):10}"
              f"{kib(console, 'after', field):10}")

    trouble = console.splats + [line.text for line in console.complaints()]
    for line in trouble[:10]:
        print(line)
    whole = counted == cycles and kept == set(sheet.limits)
    return int(bool(trouble) or not whole)


if __name__ == "__main__":
    host.main(main)
