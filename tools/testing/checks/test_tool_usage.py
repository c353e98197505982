# SPDX-License-Identifier: GPL-2.0-only
"""lvds-panel's command line: names, numbers, list and show."""

import pytest

from rig.datasheets import SHEETS
from tool import refuses, tool


@pytest.mark.parametrize("name, model", [
    ("innolux,m185b1-l07", "M185B1-L07"), ("INNOLUX,M185B1", "M185B1-L07"),
    ("m190a1", "M190A1-L02"), ("G185BGE-l01", "G185BGE-L01"),
    ("g185xw01", "G185XW01 V0"), ("G185XW01 V0", "G185XW01 V0"),
    ("g185xw01-v0", "G185XW01 V0"), ("Claa185wa03", "CLAA185WA03")])
def test_panel_names(name, model):
    assert tool("show", name).stdout.startswith(f"{model} (")


@pytest.mark.parametrize("name", ("", "m185", "m185b1-l02", "G185XW01 V1",
                                  "auo,m185b1", "x" * 5000))
def test_unknown_name_lists_the_panels(name):
    for sheet in SHEETS:
        refuses(sheet.compatible, "show", name)


@pytest.mark.parametrize("sheet", SHEETS, ids=lambda sheet: sheet.name)
def test_show_gives_the_figures_and_their_standing(sheet):
    lines = {line[:30].strip(): line[30:]
             for line in tool("show", sheet.name).stdout.splitlines()}
    assert lines["line total"] == "%d to %d" % sheet.htotal[::2]
    standing = {"G185BGE": "", "CLAA185WA03": " (assumed)"}
    assert lines["video to backlight on"] == (
        f"at least {sheet.light_up_ms} ms"
        + standing.get(sheet.name, " (inferred)"))
    assert ("assumed" in lines["duty"]) == (sheet.name not in standing)


@pytest.mark.parametrize("rate", (
    "74250000", "74250000Hz", "74.25MHz", "74,25MHz", "74.25 mhz", "74.250MHz",
    "74250 kHz", "74250k", " 74.25M", "74,250,000", "74.250.000 Hz",
    "74 250 000", "74_250_000", ("74250", "kHz")))
def test_rate_spellings(rate):
    words = [rate] if isinstance(rate, str) else rate
    result = tool("timing", "m185b1", "--clock", *words)
    assert "clock-frequency = <74250000>;" in result.stdout


@pytest.mark.parametrize("rate, words", [
    ("74.25", "ambiguous"), ("74250", "ambiguous"), ("74", "ambiguous"),
    ("74,250", "ambiguous"), ("74,250 kHz", "ambiguous"),
    *((rate, "allowed") for rate in (
        "fast", "0", "-74MHz", "74.25GHz", "74.2.5MHz", "7e7", "nan", "74.MHz",
        "5000MHz", "9" * 30, "74,250.5kHz"))])
def test_bad_rate(rate, words):
    refuses(words, "timing", "m185b1", f"--clock={rate}")


@pytest.mark.parametrize("line, words", [
    ("", "usage:"), ("frobnicate", "unknown command"), ("show", "usage:"),
    ("list extra", "usage:"), ("list --bogus", "usage:"),
    ("check --clock 1", "takes no --clock"), ("timing m185b1", "--clock"),
    ("timing m185b1 --clock=", "needs a value"),
    ("timing m185b1 --clock 76MHz --refresh 0", "--refresh is '0'"),
    ("pattern zebra", "allowed: ramps"),
    ("pattern --seconds soon", "--seconds is 'soon'"),
    ("pattern --device /dev/null", "no LVDS connector")])
def test_bad_usage(line, words):
    refuses(words, *line.split())


def test_help():
    result = tool("--help")
    assert result.returncode == 0 and "Exit status" in result.stdout
