# SPDX-License-Identifier: GPL-2.0-only
"""Measure the power sequence from pin edges, without asking the driver."""

from dataclasses import dataclass, field

from .datasheets import (BACKLIGHT_OFF, BACKLIGHT_ON, OFF_TIME, POWER_DOWN,
                         POWER_UP, Datasheet)


@dataclass(frozen=True)
class Wiring:
    """The lines of the board's GPIO controller that carry a panel's signals.

    The video's line is the LVDS encoder's power-down pin.
    """
    vcc: int
    video: int
    backlight: int

    @property
    def intervals(self) -> dict[tuple[int, bool], tuple[str, int, bool]]:
        """Map each edge to the interval that it ends, and to its first edge.

        An edge is given as a pin and its new level.
        """
        return {(self.vcc, True): (OFF_TIME, self.vcc, False),
                (self.video, True): (POWER_UP, self.vcc, True),
                (self.backlight, True): (BACKLIGHT_ON, self.video, True),
                (self.video, False): (BACKLIGHT_OFF, self.backlight, False),
                (self.vcc, False): (POWER_DOWN, self.video, False)}


FIRST = Wiring(vcc=0, video=1, backlight=2)
SECOND = Wiring(vcc=5, video=6, backlight=7)
LED_VIN = 3
SPARE = 4
# This is no GPIO. It counts as high while the PWM is set to give pulses.
PWM = 8


@dataclass(frozen=True)
class Edge:
    ms: float
    pin: int
    high: bool


@dataclass
class Measurement:
    # The length of each occurrence of each interval, in ms
    intervals: dict[str, list[float]] = field(default_factory=dict)
    # The edges that came in a forbidden order, as (interval, description)
    disorder: list[tuple[str, str]] = field(default_factory=list)

    def violations(self, datasheet: Datasheet) -> list[tuple[str, str]]:
        """Return each breach of a limit, as (interval, description)."""
        return self.disorder + [
            (name, f"{ms:.3f} ms, allowed {datasheet.limits[name]}")
            for name, values in self.intervals.items() for ms in values
            if not datasheet.limits[name].holds(ms)]

    def kept(self, datasheet: Datasheet) -> set[str]:
        """Return the intervals that occurred and were always within limits."""
        broken = {name for name, _ in self.violations(datasheet)}
        return set(self.intervals) - broken


def vcc_stayed_on(last: dict[int, Edge], wiring: Wiring) -> bool:
    """Tell whether VCC has been on since before the video's last edge."""
    vcc, video = last.get(wiring.vcc), last.get(wiring.video)
    return bool(vcc and video and vcc.high and vcc.ms < video.ms)


def measure(edges: list[Edge], wiring: Wiring = FIRST) -> Measurement:
    ends = wiring.intervals
    result = Measurement()
    last: dict[int, Edge] = {}
    for edge in edges:
        if (edge.pin, edge.high) in ends:
            name, pin, level = ends[edge.pin, edge.high]
            if name == POWER_UP and vcc_stayed_on(last, wiring):
                # This is no power-up. What counts is how long the panel was
                # powered without video.
                name, pin, level = POWER_DOWN, wiring.video, False
            start = last.get(pin)
            # A pin that has had no edge is still low.
            is_high = start is not None and start.high
            if is_high != level:
                result.disorder.append((name, f"out of order at {edge.ms} ms"))
            elif start:
                result.intervals.setdefault(name, []).append(
                    edge.ms - start.ms)
        last[edge.pin] = edge
    return result
