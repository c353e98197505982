# SPDX-License-Identifier: GPL-2.0-only
"""A short `make soak`; the whole one is not part of CI."""

import re

import pytest

from rig.datasheets import G185XW01
from rig.host import REPO, attempt, run


def test_soak_counts_its_cycles_at_the_pins():
    output = run("make", "-C", REPO, "soak", "KERNEL=7.3", "PANEL=G185XW01",
                 "CYCLES=260")
    assert "250 of 260 cycles" in output
    assert "260 cycles at the pins" in output
    for name, limit in G185XW01.limits.items():
        shortest, longest = map(float, re.search(
            rf"{name} +([\d.]+) +([\d.]+) .* ok\n", output).groups())
        assert limit.low <= shortest <= longest
    assert re.search(r"Slab +\d+ +\d+\n", output)


@pytest.mark.parametrize("cycles", ("0", "-1", "30,000", ""))
def test_bad_count(cycles):
    result = attempt("make", "-C", REPO, "soak", f"CYCLES={cycles}")
    assert result.returncode != 0
    assert f"CYCLES is '{cycles}'; allowed: 1 to" in result.stdout
