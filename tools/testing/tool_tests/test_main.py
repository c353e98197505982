# SPDX-License-Identifier: GPL-2.0-only
"""The command line, the help, and the man page."""

import json
import re

import pytest

from rig import software
from rig.host import REPO, attempt
from tool_tests.boards import board, imx6
from tool_tests.harness import named, rejects, tool

SOURCE = REPO / "tools/lvds-panel"
COMMANDS = ("list", "show", "timing", "check", "overlay", "pattern", "help")


def man_page():
    return (SOURCE / "lvds-panel.1").read_text().replace(r"\-", "-")


@pytest.mark.parametrize("line, culprit", named({
    "no-command": ("", "command"),
    "unknown-command": ("frobnicate", "frobnicate"),
    "unknown-command-for-help": ("help me", "'me'"),
    "too-few-words": ("show", "show"),
    "too-many-words": ("list extra", "list"),
    "unknown-option": ("list --bogus", "--bogus"),
    "unknown-letter": ("list -x", "-x"),
    "ambiguous-option": ("overlay G185BGE --backlight a", "--backlight"),
    "another-commands-option": ("check --vcc-gpio a:1", "--vcc-gpio"),
    "missing-value": ("timing m185b1 --clock", "--clock"),
    "empty-value": ("timing m185b1 --clock=", "--clock"),
    "no-clock": ("timing m185b1", "--clock"),
    "two-clocks": ("timing m185b1 --clock 76MHz --board x", "--board"),
    "node-without-a-board": ("timing m185b1 --clock 76MHz --replace a",
                             "--replace"),
}))
def test_bad_usage(line, culprit):
    assert culprit in rejects("usage", *line.split()).splitlines()[0]


@pytest.mark.parametrize("short, full", named({
    "b": ("timing m185b1 --b", "timing m185b1 --board"),
    "cl": ("timing m185b1 --cl", "timing m185b1 --clock"),
    "d": ("pattern --d", "pattern --device"),
    "p": ("check --p", "check --pwm"),
    "pw": ("check --pw", "check --pwm"),
    "r": ("timing m185b1 --r", "timing m185b1 --refresh"),
    "re": ("timing m185b1 --re", "timing m185b1 --refresh"),
}))
def test_a_released_abbreviation_still_works(tmp_path, short, full):
    value = tmp_path / "absent"
    assert tool(*short.split(), value) == tool(*full.split(), value)


def test_options_may_come_first():
    assert tool("--clock=76MHz", "timing", "m185b1") == tool(
        "timing", "m185b1", "--clock=76MHz")


def test_a_failed_write_to_standard_output_is_an_error():
    result = attempt("sh", "-c", '"$0" list >/dev/full',
                     software.sanitized_tool())
    assert result.returncode == 2 and "[output-unwritable]" in result.stdout


def test_the_version_is_that_of_the_packages():
    version = tool("--version").stdout.split()[1]
    assert f'PACKAGE_VERSION="{version}"' in (REPO / "dkms.conf").read_text()


@pytest.mark.parametrize("word", ("--help", "-h", "help"))
def test_help_lists_the_commands(word):
    result = tool(word)
    assert result.returncode == 0
    assert tuple(re.findall(r"^  lvds-panel (\w+)", result.stdout,
                            re.M)) == COMMANDS


@pytest.mark.parametrize("command", COMMANDS)
def test_a_command_has_help_and_is_in_the_man_page(command):
    page = tool("help", command).stdout
    assert page.startswith(f"usage: lvds-panel {command}")
    assert page == tool(command, "--help").stdout
    assert max(map(len, page.splitlines()[1:])) <= 80

    section = man_page().partition(f".SS {command}\n")[2].split("\n.S")[0]
    assert section
    for option in re.findall(r"^  (--[\w-]+)", page, re.M):
        assert re.search(rf"^\.BI? {option}\b", section, re.M), option


def test_the_man_page_explains_exactly_the_checks_that_exist():
    ids = {found for file in SOURCE.rglob("*.c") for found in re.findall(
        r'^REGISTER_CHECK\(\w+,\s+"([\w-]+)"', file.read_text(), re.M)}
    section = man_page().partition(".SH CHECKS\n")[2].split("\n.SH")[0]
    assert len(ids) > 30
    assert set(re.findall(r"^\.TP\n\.B (\S+)", section, re.M)) == ids


def test_the_man_page_has_every_json_field(tmp_path):
    document = json.loads(tool("check", "--json",
                               board(tmp_path, imx6(0))).stdout)
    fields = {*document, *document["panels"][0], *document["diagnostics"][0]}
    section = man_page().partition(".SH JSON")[2].split("\n.SH")[0]
    assert fields - set(re.findall(r"\w+", section)) == set()
