# SPDX-License-Identifier: GPL-2.0-only
"""The KUnit suites in QEMU, judged by the kernel's own parser."""

import json
import sys

from rig import board, software
from rig.host import DRIVER, REPO, attempt


def statuses(group):
    yield from (case["status"] for case in group["test_cases"])
    for child in group["sub_groups"]:
        yield from statuses(child)


def test_kunit(kernel, tmp_path, record_property):
    # The regulator core cuts unused supplies 30 s after boot; let that pass.
    console = board.boot(
        kernel, "", """sleep 31; modprobe panel-monitor-lvds
        mark kunit; modprobe panel-monitor-lvds-test""",
        arguments="kunit.enable=1 kunit.autorun=1",
        files=list(software.modules(kernel).rglob("*-test.ko")))
    start = console.when("kunit")
    lines = [line.text for line in console.lines if line.ms >= start]
    suites = len(list((REPO / DRIVER / "tests").glob("*_test.c")))
    # Linux 6.1 prints no header for the suites of a module.
    if "KTAP version 1" not in lines:
        lines.insert(0, f"KTAP version 1\n1..{suites}")
    (tmp_path / "log").write_text("\n".join(lines))

    parsed = attempt(
        sys.executable, kernel.source / "tools/testing/kunit/kunit.py",
        "parse", f"--json={tmp_path}/results", tmp_path / "log", cwd=tmp_path)

    assert parsed.returncode == 0, parsed.stdout
    results = json.loads((tmp_path / "results").read_text())
    cases = list(statuses(results))
    assert len(results["sub_groups"]) == suites
    assert set(cases) == {"PASS"}
    assert console.splats == []
    record_property("kunit_cases", len(cases))
