# SPDX-License-Identifier: GPL-2.0-only
"""The ways in which people write a pixel clock or a frame rate."""

import pytest

from tool_tests.harness import rejects, tool


@pytest.mark.parametrize("rate", (
    "74250000", "74250000Hz", "74.25MHz", "74,25MHz", "74.25 mhz", "74.250MHz",
    "74250 kHz", "74250k", " 74.25M", "74,250,000", "74.250.000 Hz",
    "74 250 000", "74_250_000", "74'250 kHz", "0x46cf710", "<74250000>",
    "<0x46cf710>;", "74.25e6", "7.425E+07", "74.25e3 kHz",
    "74.2500000000000001MHz", "74.25\u00a0MHz", "74\u202f250\u2009kHz"))
def test_spelling_of_a_clock(rate):
    result = tool("timing", "m185b1", "--clock", rate)
    assert "clock-frequency = <74250000>;" in result.stdout


def test_the_unit_may_be_a_word_of_its_own():
    result = tool("timing", "--clock", "74250", "kHz", "m185b1", "--refresh",
                  "60", "Hz")
    assert "clock-frequency = <74250000>;" in result.stdout


def test_a_long_fraction_is_cut_to_whole_hz():
    result = tool("timing", "m185b1", "--clock", "71.428571428571MHz")
    assert "clock-frequency = <71428571>;" in result.stdout


@pytest.mark.parametrize("rate", ("74.25", "74250", "74", "74,250",
                                  "74,250 kHz"))
def test_ambiguous_clock(rate):
    assert rate in rejects("number-ambiguous", "timing", "m185b1",
                           f"--clock={rate}")


@pytest.mark.parametrize("rate", (
    "fast", "0", "-74MHz", "74.25GHz", "74.2.5MHz", "7e", "7e70", "0x", "<74",
    "0x100000000", "nan", "74.MHz", "5000MHz", "9" * 30, "74,250.5kHz",
    "7425 000 0"))
def test_invalid_clock(rate):
    assert rate in rejects("number-invalid", "timing", "m185b1",
                           f"--clock={rate}")


@pytest.mark.parametrize("line", ("timing m185b1 --clock 76MHz --refresh 0",
                                  "timing m185b1 --clock 76MHz --refresh 60s",
                                  "pattern --seconds soon"))
def test_other_invalid_number(line):
    *_, option, value = line.split()
    assert f"{option} is '{value}'" in rejects("number-invalid", *line.split())
