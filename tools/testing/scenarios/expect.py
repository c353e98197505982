# SPDX-License-Identifier: GPL-2.0-only
"""Assertions that many scenarios share."""

from rig import pins

# How late a wait may end
SLACK_MS = 2


def just_after(measured_ms, minimum_ms):
    # The console's time stamps are cut to whole microseconds.
    assert minimum_ms - 0.001 <= measured_ms <= minimum_ms + SLACK_MS


def quiet(console):
    assert console.splats == []
    assert console.complaints() == []


def windows(console, sheet, cycles, wiring=pins.FIRST):
    """The panel was powered this often, and every interval was allowed."""
    measured = pins.measure(console.edges, wiring)
    assert measured.violations(sheet) == []
    assert len(console.times(wiring.vcc, True)) == cycles
    assert console.splats == []
    return measured.intervals
