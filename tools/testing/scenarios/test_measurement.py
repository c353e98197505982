# SPDX-License-Identifier: GPL-2.0-only
"""The measuring code itself, on edges that are made up to break each limit."""

import pytest

from rig import datasheets
from rig.pins import FIRST, Edge, measure

STEPS = ((FIRST.vcc, True), (FIRST.video, True), (FIRST.backlight, True),
         (FIRST.backlight, False), (FIRST.video, False), (FIRST.vcc, False),
         (FIRST.vcc, True))


@pytest.mark.parametrize("times, broken", [
    ((0, 5, 455, 1000, 1090, 1140, 1740), []),
    ((0, 4, 455, 1000, 1090, 1140, 1740), [datasheets.POWER_UP]),
    ((0, 51, 600, 1000, 1090, 1140, 1740), [datasheets.POWER_UP]),
    ((0, 5, 454, 1000, 1090, 1140, 1740), [datasheets.BACKLIGHT_ON]),
    ((0, 5, 3, 1000, 1090, 1140, 1740), [datasheets.BACKLIGHT_ON]),
    ((0, 5, 455, 1001, 1090, 1140, 1740), [datasheets.BACKLIGHT_OFF]),
    ((0, 5, 455, 1100, 1090, 1140, 1740), [datasheets.BACKLIGHT_OFF]),
    ((0, 5, 455, 1000, 1090, 1141, 1750), [datasheets.POWER_DOWN]),
    ((0, 5, 455, 1000, 1090, 1080, 1740), [datasheets.POWER_DOWN]),
    ((0, 5, 455, 1000, 1090, 1140, 1739), [datasheets.OFF_TIME]),
])
def test_broken_limit_is_found(times, broken):
    edges = [Edge(ms, *step) for ms, step in sorted(zip(times, STEPS))]
    found = measure(edges).violations(datasheets.M185B1)
    assert [name for name, _ in found] == broken


def test_vcc_that_stays_on_without_video_is_found():
    steps = (*STEPS[:5], (FIRST.video, True))
    edges = [Edge(ms, *step)
             for ms, step in zip((0, 5, 455, 1000, 1090, 1200), steps)]
    (name, _), = measure(edges).violations(datasheets.M185B1)
    assert name == datasheets.POWER_DOWN
