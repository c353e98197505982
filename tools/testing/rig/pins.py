# SPDX-License-Identifier: GPL-2.0-only
"""Measure the power sequence from pin edges. The driver is never asked."""

from dataclasses import dataclass, field

from .datasheets import (LIGHT_DOWN, LIGHT_UP, OFF_TIME, POWER_DOWN, POWER_UP,
                         Sheet)


@dataclass(frozen=True)
class Wiring:
    """Which lines of the board's PL061 carry one panel's signals."""
    vcc: int
    video: int
    light: int

    @property
    def intervals(self) -> dict[tuple[int, bool], tuple[str, int, bool]]:
        """For each edge: the interval it ends, and the edge that began it."""
        return {(self.vcc, True): (OFF_TIME, self.vcc, False),
                (self.video, True): (POWER_UP, self.vcc, True),
                (self.light, True): (LIGHT_UP, self.video, True),
                (self.video, False): (LIGHT_DOWN, self.light, False),
                (self.vcc, False): (POWER_DOWN, self.video, False)}


FIRST = Wiring(0, 1, 2)
SECOND = Wiring(5, 6, 7)
LED_VIN = 3
SPARE = 4
# Not a GPIO: high while the PWM controller is set to give pulses.
PWM = 8


@dataclass(frozen=True)
class Edge:
    ms: float
    pin: int
    high: bool


@dataclass
class Measurement:
    intervals: dict[str, list[float]] = field(default_factory=dict)
    # Edges in a forbidden order, as (interval, description)
    disorder: list[tuple[str, str]] = field(default_factory=list)

    def violations(self, sheet: Sheet) -> list[tuple[str, str]]:
        return self.disorder + [
            (name, f"{ms:.3f} ms, allowed {sheet.windows[name]}")
            for name, values in self.intervals.items() for ms in values
            if not sheet.windows[name].holds(ms)]

    def kept(self, sheet: Sheet) -> set[str]:
        """The windows that were measured, and never broken."""
        return set(self.intervals) - {
            name for name, _ in self.violations(sheet)}


def stayed_up(last: dict[int, Edge], wiring: Wiring) -> bool:
    vcc, video = last.get(wiring.vcc), last.get(wiring.video)
    return bool(vcc and video and vcc.high and vcc.ms < video.ms)


def measure(edges: list[Edge], wiring: Wiring = FIRST) -> Measurement:
    ends = wiring.intervals
    result = Measurement()
    last: dict[int, Edge] = {}
    for edge in edges:
        if (edge.pin, edge.high) in ends:
            name, pin, level = ends[edge.pin, edge.high]
            if name == POWER_UP and stayed_up(last, wiring):
                # No power-up, but VCC outlasted the video by this much.
                name, pin, level = POWER_DOWN, wiring.video, False
            start = last.get(pin)
            if (start.high if start else False) != level:
                result.disorder.append((name, f"out of order at {edge.ms} ms"))
            elif start:
                result.intervals.setdefault(name, []).append(
                    edge.ms - start.ms)
        last[edge.pin] = edge
    return result
