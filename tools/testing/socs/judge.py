# SPDX-License-Identifier: GPL-2.0-only
"""Compare a boot with the datasheet, and with what `check` predicted.

Each function returns the faults that it finds, as sentences. The tests and
the sweep both expect none.
"""

import json
import math
import re
from dataclasses import dataclass
from pathlib import Path

from rig import pins, software
from rig.datasheets import Datasheet
from rig.host import RigError, attempt
from rig.socs.console import SocConsole
from rig.socs.soc import Signal

# `check` prints a bit clock to the kHz, and some PLLs miss a rate by a few Hz.
CLOCK_TOLERANCE = 1e-4
BITS_PER_PIXEL_CLOCK = 7


@dataclass(frozen=True)
class Prediction:
    """What `lvds-panel check` says about the only panel of a tree."""
    signal: Signal
    # If this is false, `check` gives the clock that the mode asks for, and
    # reports that it has not checked what the SoC makes of it.
    clock_known: bool
    # The path of the LVDS transmitter
    transmitter: str
    finding_ids: list[str]


def check(blob: Path, *options: str) -> str:
    result = attempt(software.native_tool(), "check", blob, *options)
    if result.returncode not in (0, 1):
        raise RigError(f"lvds-panel check failed:\n{result.stdout}")
    return result.stdout


def predict(blob: Path) -> Prediction:
    report = json.loads(check(blob, "--json"))
    panel, = report["panels"]

    # The JSON has no bit clock. The text gives one if it is not the usual one.
    if unusual := re.search(r"\(bit clock ([\d.]+) MHz\)", check(blob)):
        bit_hz = float(unusual[1]) * 1e6
    else:
        bit_hz = BITS_PER_PIXEL_CLOCK * panel["clock_hz"] / panel["links"]

    return Prediction(
        Signal(panel["clock_hz"], bit_hz, panel["mapping"], panel["links"]),
        panel["clock_known"], panel["host_node"],
        [each["id"] for each in report["diagnostics"]
         if each["severity"] != "note"])


def same_clock(first_hz: float | None, second_hz: float | None) -> bool:
    """A clock that is not known agrees with any other."""
    if first_hz is None or second_hz is None:
        return True
    return math.isclose(first_hz, second_hz, rel_tol=CLOCK_TOLERANCE)


def prediction_faults(measured: Signal, prediction: Prediction) -> list[str]:
    predicted = prediction.signal
    if (same_clock(measured.pixel_hz, predicted.pixel_hz)
            and same_clock(measured.bit_hz, predicted.bit_hz)
            and measured.mapping == predicted.mapping
            and measured.links == predicted.links):
        return []
    return [f"the panel got {measured}, but check predicted {predicted}"]


def signal_faults(signal: Signal, datasheet: Datasheet) -> list[str]:
    slowest_khz, _, fastest_khz = datasheet.clock_khz
    link_hz = signal.pixel_hz / signal.links
    if (slowest_khz <= signal.pixel_hz / 1000 <= fastest_khz
            and same_clock(signal.bit_hz, BITS_PER_PIXEL_CLOCK * link_hz)
            and signal.mapping == datasheet.mapping
            and signal.links == datasheet.links):
        return []
    return [f"the {datasheet.name} does not accept {signal}"]


def timing_faults(console: SocConsole, datasheet: Datasheet) -> list[str]:
    """Leave out the limits that the SoC's driver breaks with any tree."""
    measured = pins.measure(console.edges)
    faults = measured.violations(datasheet)
    faults += [(name, "never measured") for name in datasheet.limits
               if name not in measured.intervals]
    return [f"{name}: {description}" for name, description in faults
            if name not in console.soc.broken_limits]


def boot_faults(console: SocConsole, datasheet: Datasheet,
                prediction: Prediction) -> list[str]:
    """Judge a boot that ran `measure` and powered the panel twice."""
    faults = [f"check found [{each}]" for each in prediction.finding_ids]
    faults += [f"the kernel warned: {line}" for line in console.splats]
    faults += [f"the driver warned: {line.text}"
               for line in console.complaints()]
    faults += [f"no pad is muxed for {name}" for name in console.unmuxed]
    if not console.soc.is_sending(console.measured):
        return ["the LVDS output sent no video", *faults]

    faults += timing_faults(console, datasheet)
    faults += signal_faults(console.signal, datasheet)
    faults += prediction_faults(console.signal, prediction)
    return faults
