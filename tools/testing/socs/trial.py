# SPDX-License-Identifier: GPL-2.0-only
"""Generate the overlay for one board of the corpus, boot it, and judge it."""

import enum
import random
import re
import subprocess
from dataclasses import dataclass
from pathlib import Path

from rig import corpus, fdt, software
from rig.host import RigError, attempt
from rig.socs.machine import Machine
from rig.socs.models import model_for
from rig.socs.soc import Soc
from rig.socs.wiring import find_backlight, read_wiring, soc_label
from socs import judge
from tool_tests import gpio_lines

# The panel is powered twice, so that the off time can be measured.
SCRIPT = "on; measure; off; on; off"
PWM_PAD_NOT_CHECKED = re.compile(r"note: .*\[pins\]\n +.*PWM")
GENERIC_BACKLIGHTS = ("pwm-backlight", "gpio-backlight")


class Result(enum.Enum):
    # `lvds-panel overlay` does not convert the board.
    REFUSED = "refused"
    # The panel needs a chip beside the SoC, such as a bridge, with no model.
    NOT_MODELLED = "not booted"
    # All is right except the limits that the SoC's display driver breaks.
    LIMITED = "limited"
    FAILED = "FAILED"
    PASSED = "passed"


@dataclass(frozen=True)
class Outcome:
    result: Result
    # What the panel got, or why the board did not pass
    remark: str
    # The options of `lvds-panel overlay`, and the console's output
    options: tuple[str, ...] = ()
    log: str = ""


class Refusal(Exception):
    """`lvds-panel overlay` does not convert the board."""


def free_pins(soc: Soc, seed: str) -> list[str]:
    """Return the GPIOs that have a pad and no user, in a shuffled order.

    Each board thus tries other pins, and always the same ones.
    """
    root = soc.root
    used = gpio_lines.used(root)
    banks = [bank for bank in soc.gpio_banks
             if bank in root.labels and root.labelled(bank).is_enabled]
    pins = [f"{root.path_of(bank)}:{line}"
            for bank in banks for line in soc.gpio_lines(bank)
            if (root.path_of(bank), line) not in used]
    random.Random(seed).shuffle(pins)
    return pins


def pwm_choices(soc: Soc, seed: str) -> list[list[str]]:
    """Return each way to name a PWM in options, in a shuffled order."""
    choices = []
    for label in soc.pwms:
        pwm = ["--pwm", soc.root.path_of(label)]
        choices.append(pwm)
        choices += [[*pwm, "--pwm-pad", pad]
                    for pad in soc.pwm_pad_names(label)]
    random.Random(seed).shuffle(choices)
    return choices


class Conversion:
    """Run `lvds-panel overlay` on a board, as its user would."""

    def __init__(self, entry: corpus.Entry, model: type[Soc],
                 folder: Path) -> None:
        root = entry.load()
        self.pins = free_pins(model(root), entry.tree)
        self.pwms = pwm_choices(model(root), entry.tree)
        self.merged = folder / "merged.dtb"
        self.options = [entry.datasheet.name]
        if entry.node:
            self.options += ["--replace", entry.node]

        # Distributions ship their blobs without symbols.
        self.symbols = root.children.pop("__symbols__")
        self.blob = root.save(folder / "board.dtb")

    def run(self, *options: str) -> "subprocess.CompletedProcess[str]":
        """Try these options beside those that have been accepted so far."""
        result = attempt(software.native_tool(), "overlay", self.blob,
                         *self.options, *options, "--output", self.merged,
                         stderr=subprocess.PIPE)
        if result.returncode not in (0, 1, 2):
            raise RigError(f"lvds-panel crashed:\n{result.stderr}")
        return result

    def add_pin(self, option: str) -> None:
        """Give this option the first free pin that the tool accepts."""
        while self.pins:
            pin = self.pins.pop()
            result = self.run(option, pin)
            if result.returncode == 0:
                self.options += [option, pin]
                return
            if option not in result.stderr:
                raise Refusal(first_error(result.stderr))
        raise Refusal(f"no pin is accepted for {option}")

    def add_pwm(self) -> None:
        """Add the first PWM that the tool accepts. A board may have none.

        Where the tool notes that it cannot tell whether the PWM's pad is
        muxed, a user would name the pad. A later choice does that.
        """
        can_name_pad = any("--pwm-pad" in options for options in self.pwms)
        for options in self.pwms:
            result = self.run(*options)
            if can_name_pad and PWM_PAD_NOT_CHECKED.search(result.stderr):
                continue
            if result.returncode == 0:
                self.options += options
                return

    def convert(self) -> fdt.Node:
        """Return the merged tree, with the symbols that the models need."""
        self.add_pin("--vcc-gpio")
        # Two of the five limits can be measured only at a backlight.
        if not read_wiring(fdt.load(self.merged)).has_backlight:
            self.add_pin("--backlight-gpio")
            self.add_pwm()
            self.run().check_returncode()

        merged = fdt.load(self.merged)
        merged.children["__symbols__"] = self.symbols
        return merged


def first_error(stderr: str) -> str:
    errors = [line for line in stderr.splitlines()
              if re.match(r"\S", line) and "note: " not in line]
    return errors[0].removeprefix("lvds-panel: ")


def part_without_a_model(soc: Soc, transmitter: str) -> str | None:
    """Name a chip that the panel needs, and that the test kernels lack."""
    def chip(node: fdt.Node) -> str:
        return node.strings("compatible")[0]

    root = soc.root
    if not soc.has_transmitter(transmitter):
        return f"the LVDS transmitter {chip(root.at(transmitter))}"

    backlight = find_backlight(root)
    if backlight and chip(backlight) not in GENERIC_BACKLIGHTS:
        return f"the backlight controller {chip(backlight)}"

    pwm = read_wiring(root).backlight_pwm
    if pwm and not soc_label(root, pwm.controller):
        return f"the PWM controller {chip(pwm.controller)}"
    return None


def boot(entry: corpus.Entry, soc: Soc, blob: Path,
         options: tuple[str, ...]) -> Outcome:
    prediction = judge.predict(blob)
    if part := part_without_a_model(soc, prediction.transmitter):
        return Outcome(Result.NOT_MODELLED, f"{part} has no model", options)

    try:
        console = Machine(soc).boot_once(SCRIPT)
    except RigError as error:
        return Outcome(Result.FAILED, str(error).splitlines()[0], options,
                       str(error))

    if faults := judge.boot_faults(console, entry.datasheet, prediction):
        return Outcome(Result.FAILED, "; ".join(faults), options, console.raw)

    remark = str(console.signal)
    if not prediction.clock_known:
        remark += "; check reports this clock as not checked"
    if soc.broken_limits:
        limits = " and ".join(map(repr, sorted(soc.broken_limits)))
        remark += f"; the SoC's display driver breaks {limits}"
        return Outcome(Result.LIMITED, remark, options, console.raw)
    return Outcome(Result.PASSED, remark, options, console.raw)


def try_board(entry: corpus.Entry, folder: Path) -> Outcome:
    """Leave board.dtb and merged.dtb in the folder."""
    model = model_for(entry.tree)
    assert model, f"no model has the SoC of {entry.tree}"

    conversion = Conversion(entry, model, folder)
    try:
        root = conversion.convert()
    except Refusal as refusal:
        return Outcome(Result.REFUSED, str(refusal))
    return boot(entry, model(root), conversion.merged,
                tuple(conversion.options))
