# SPDX-License-Identifier: GPL-2.0-only
"""lvds-panel's command line: names, numbers, list and show."""

import re

import pytest

from rig.datasheets import SHEETS
from rig.host import REPO
from tool import refuses, tool


@pytest.mark.parametrize("name, model", [
    ("innolux,m185b1-l07", "M185B1-L07"), ("INNOLUX,M185B1", "M185B1-L07"),
    ("m190a1", "M190A1-L02"), ("G185BGE-l01", "G185BGE-L01"),
    ("g185xw01", "G185XW01 V0"), ("G185XW01 V0", "G185XW01 V0"),
    ("g185xw01-v0", "G185XW01 V0"), ("Claa185wa03", "CLAA185WA03"),
    ("G185XW01 V.0", "G185XW01 V0"), ("AUO G185XW01", "G185XW01 V0"),
    ("AU Optronics G185XW01 Rev. V0", "G185XW01 V0"),
    ("G185BGE-L01 Rev.C1", "G185BGE-L01"), ("CPT CLAA185WA03", "CLAA185WA03"),
    ("Chi Mei M190A1-L02 (rev C2)", "M190A1-L02")])
def test_panel_names(name, model):
    for words in ([name], name.split()):
        assert tool("show", *words).stdout.startswith(f"{model} (")
    assert model in tool("timing", *name.split(), "--clock=80M").stderr


@pytest.mark.parametrize("name, model", [
    ("M185B1-L02", "M185B1-L07"), ("G185XW01 V2", "G185XW01 V0"),
    ("AUO G185XW01 Rev V.1", "G185XW01 V0"), ("CLAA185WA04", "CLAA185WA03"),
    ("innolux,m190a1-l0a", "M190A1-L02")])
def test_sibling_is_another_product(name, model):
    refuses(f"another product than the {model}", "show", *name.split())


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
    assert "line rate %.2f kHz" % (sheet.clock_khz[1] / sheet.htotal[1]
                                   ) in lines["preferred mode"]
    assert ("assumed" in lines["duty"]) == (sheet.name not in standing)


@pytest.mark.parametrize("rate", (
    "74250000", "74250000Hz", "74.25MHz", "74,25MHz", "74.25 mhz", "74.250MHz",
    "74250 kHz", "74250k", " 74.25M", "74,250,000", "74.250.000 Hz",
    "74 250 000", "74_250_000", ("74250", "kHz"), "0x46cf710", "<74250000>",
    "<0x46cf710>;", "74.25e6", "7.425E+07", "74.25e3 kHz",
    "74.2500000000000001MHz"))
def test_rate_spellings(rate):
    words = [rate] if isinstance(rate, str) else rate
    result = tool("timing", "m185b1", "--clock", *words)
    assert "clock-frequency = <74250000>;" in result.stdout


@pytest.mark.parametrize("rate, words", [
    ("74.25", "ambiguous"), ("74250", "ambiguous"), ("74", "ambiguous"),
    ("74,250", "ambiguous"), ("74,250 kHz", "ambiguous"),
    *((rate, "allowed") for rate in (
        "fast", "0", "-74MHz", "74.25GHz", "74.2.5MHz", "7e", "7e70", "0x",
        "<74", "0x100000000", "nan", "74.MHz", "5000MHz", "9" * 30,
        "74,250.5kHz"))])
def test_bad_rate(rate, words):
    refuses(words, "timing", "m185b1", f"--clock={rate}")


@pytest.mark.parametrize("line, words", [
    ("", "usage:"), ("frobnicate", "unknown command"), ("show", "usage:"),
    ("list extra", "usage:"), ("list --bogus", "usage:"),
    ("check --clock 1", "takes no --clock"), ("timing m185b1", "--clock"),
    ("timing m185b1 --clock=", "needs a value"),
    ("timing m185b1 --clock 76MHz --refresh 0", "--refresh is '0'"),
    ("timing m185b1 --clock 76MHz --board x", "either"),
    ("help me", "unknown command"), ("overlay", "usage:"),
    ("overlay board.dtb", "needs a PANEL"),
    ("overlay absent.dtb G185BGE", "absent.dtb: No such file"),
    ("check --vcc-gpio a:1", "takes no --vcc-gpio"),
    ("pattern zebra", "allowed: ramps"),
    ("pattern --seconds soon", "--seconds is 'soon'"),
    ("pattern --device /dev/null", "no LVDS connector")])
def test_bad_usage(line, words):
    refuses(words, *line.split())


def test_long_fraction():
    assert "<71428571>" in tool("timing", "m185b1", "--clock",
                                "71.428571428571MHz").stdout


@pytest.mark.parametrize("word", ("--help", "-h", "help"))
def test_help(word):
    result = tool(word)
    assert result.returncode == 0 and "Exit status" in result.stdout


def test_each_command_has_help_and_a_place_in_the_man_page():
    usage = tool("help").stdout
    manual = (REPO / "tools/lvds-panel/lvds-panel.1").read_text()
    commands = set(re.findall(r"lvds-panel (\w+)", usage))
    assert len(commands) == 7
    for command in commands:
        page = tool("help", command).stdout
        assert page.startswith(f"usage: lvds-panel {command}")
        assert page == tool(command, "--help").stdout != usage
        assert f".B {command}\n" in manual
        for option in re.findall(r"--[\w-]+", usage + page):
            assert option.replace("-", r"\-") in manual


def test_version_is_the_packages():
    version = tool("--version").stdout.split()[1]
    assert f'PACKAGE_VERSION="{version}"' in (REPO / "dkms.conf").read_text()


def test_released_abbreviations_stay(tmp_path):
    assert "<76000000>" in tool("timing", "g185bge", "--cl=76MHz", "--r=60"
                                ).stdout
    refuses("No such file", "timing", "g185bge", "--b", tmp_path / "absent")
