# SPDX-License-Identifier: GPL-2.0-only
"""Assertions that many scenarios share."""

import pytest

from rig import pins

# A delay may end this much later than its minimum.
SLACK_MS = 2


def just_after(measured_ms, minimum_ms):
    """The delay was at least its minimum, and hardly longer."""
    # The console's time stamps are cut to whole microseconds.
    assert minimum_ms - 0.001 <= measured_ms <= minimum_ms + SLACK_MS


def quiet(console):
    """Neither the kernel nor the driver logged a warning or an error."""
    assert console.splats == []
    assert console.complaints() == []


def limits_met(console, datasheet, cycles, wiring=pins.FIRST):
    """The panel was powered this often, and always within its limits.

    Returns the lengths of each interval.
    """
    measured = pins.measure(console.edges, wiring)
    assert measured.violations(datasheet) == []
    assert len(console.times(wiring.vcc, True)) == cycles
    assert console.splats == []
    return measured.intervals


def off_time_kept(console, datasheet, until_ms):
    """At until_ms, the off time had passed since VCC last went off."""
    switched_off = console.times(pins.FIRST.vcc, False)[-1]
    assert until_ms - switched_off >= datasheet.off_time.low


def good_signal(signal, datasheet):
    """An SoC's LVDS output has the panel's mapping, links and clock range."""
    assert signal.mapping == datasheet.mapping
    assert signal.links == datasheet.links
    slowest_khz, _, fastest_khz = datasheet.clock_khz
    assert slowest_khz <= signal.pixel_hz / 1000 <= fastest_khz
    if signal.bit_hz:
        # Each LVDS lane carries seven bits for each pixel of its link.
        assert signal.bit_hz == pytest.approx(
            7 * signal.pixel_hz / datasheet.links, rel=1e-6)
