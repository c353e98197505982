# SPDX-License-Identifier: GPL-2.0-only
"""The kernel log of one boot, and the pin edges that it records."""

import functools
import re
from dataclasses import dataclass

from PIL.Image import Image

from .pins import PWM, Edge

LINE = re.compile(r"<(\d+)>\[ *([\d.]+)\] (.*)")
GPIO = re.compile(r"gpio_value: (\d+) set (\d)")
PWM_APPLY = re.compile(r"pwm_apply: .*period=(\d+) duty_cycle=(\d+) "
                       r"polarity=(\d) enabled=(\d)")
MODE = re.compile(r"#\d+ \S+ ([\d.]+) (\d+) \d+ \d+ (\d+) "
                  r"(\d+) \d+ \d+ (\d+) (\d+) (.*)")
# A "splat" is a warning or a crash of the kernel itself.
SPLAT = re.compile(r"WARNING:|BUG:|Oops|Unable to handle|UBSAN:|Kernel panic|"
                   r"INFO: (task|trying)|suspected memory leak|Division by")
# These splats are bugs of Linux 5.10 that our boot options cause. It handles
# init_on_alloc before its jump labels work, and tp_printk allocates memory
# under a spinlock.
TRACING = re.compile(r"^.* 0.000000] WARNING: .* static_key_enable|"
                     r"\(krealloc\) from .*trace_event_format|"
                     r"krealloc\+.*\n.* trace_event_format\+")


@dataclass(frozen=True)
class Line:
    level: int
    ms: float
    text: str


@dataclass(frozen=True)
class PwmState:
    ms: float
    period: int
    duty: int
    inverted: bool
    enabled: bool


@dataclass(frozen=True)
class Mode:
    pixels: tuple[int, int]
    refresh: float
    htotal: int
    vtotal: int
    clock_khz: int
    preferred: bool


@dataclass(frozen=True)
class Frame:
    """What the display controller was set to scan out."""
    htotal: int
    vtotal: int
    picture: Image


class Console:
    def __init__(self, raw: str, frames: list[Frame]) -> None:
        self.raw, self.frames = raw, frames
        self.lines = [Line(int(m[1]) % 8, float(m[2]) * 1000, m[3].rstrip())
                      for m in LINE.finditer(raw)]

    def output(self, name: str) -> str:
        """Return all that `show NAME` logged."""
        prefix = f"@{name} "
        return "\n".join(line.text[len(prefix):] for line in self.lines
                         if line.text.startswith(prefix))

    def status(self, name: str) -> int:
        return int(self.output(f"{name}.status"))

    def modes(self, name: str) -> list[Mode]:
        """Return the modes in the output of `show NAME modetest -c`."""
        return [Mode((int(m[2]), int(m[4])), float(m[1]), int(m[3]),
                     int(m[5]), int(m[6]), "preferred" in m[7])
                for m in MODE.finditer(self.output(name))]

    def when(self, mark: str) -> float:
        return next(line.ms for line in self.lines if line.text == f"@{mark}")

    def logged(self, words: str) -> list[float]:
        """Return the time of each line that contains these words."""
        return [line.ms for line in self.lines if words in line.text]

    def complaints(self, device: str = "") -> list[Line]:
        """Return the driver's warnings and errors, for one device or all."""
        prefix = "panel-monitor-lvds " + (device and f"{device}:")
        return [line for line in self.lines
                if line.level <= 4 and line.text.startswith(prefix)]

    @property
    def splats(self) -> list[str]:
        lines = self.raw.splitlines()
        return [line for at, line in enumerate(lines) if SPLAT.search(line)
                and not TRACING.search("\n".join(lines[at:at + 10]))]

    @property
    def pwm(self) -> list[PwmState]:
        return [PwmState(line.ms, int(m[1]), int(m[2]), m[3] == "1",
                         m[4] == "1")
                for line in self.lines if (m := PWM_APPLY.match(line.text))]

    def pwm_at(self, ms: float) -> PwmState:
        return [state for state in self.pwm if state.ms < ms][-1]

    def pulses(self, pin: int) -> list[Edge]:
        """Treat the PWM as a pin that is high while it gives pulses."""
        return [Edge(state.ms, pin, state.enabled and state.duty > 0)
                for state in self.pwm]

    def writes(self) -> list[Edge]:
        # The number of the PL061's first line differs between kernels, but it
        # is always a multiple of 8.
        return [Edge(line.ms, int(m[1]) % 8, m[2] == "1")
                for line in self.lines if (m := GPIO.match(line.text))]

    @functools.cached_property
    def edges(self) -> list[Edge]:
        """The changes of level. Every pin is low at reset."""
        writes = self.writes() + self.pulses(PWM)
        level: dict[int, bool] = {}
        changes = []
        for write in sorted(writes, key=lambda edge: edge.ms):
            if level.get(write.pin, False) != write.high:
                changes.append(write)
            level[write.pin] = write.high
        return changes

    def times(self, pin: int, high: bool) -> list[float]:
        return [edge.ms for edge in self.edges
                if (edge.pin, edge.high) == (pin, high)]

    def high_at(self, ms: float) -> set[int]:
        level = {edge.pin: edge.high for edge in self.edges if edge.ms <= ms}
        return {pin for pin, high in level.items() if high}
