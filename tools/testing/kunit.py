# SPDX-License-Identifier: GPL-2.0-only
"""Run the KUnit suites under QEMU, and show them through kunit.py."""

import argparse
import fnmatch
import json
import re
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from rig import board, choice, host, software
from rig.host import DRIVER, REPO, RigError
from rig.kernel import Kernel

SUITES = sorted("monitor-lvds-" + file.name.removesuffix("_test.c")
                for file in (REPO / DRIVER / "tests").glob("*_test.c"))
SUITE = re.compile(r"^    # Subtest: (\S+)\n(.*?)^(?:not )?ok \d+ (?:- )?\1$",
                   re.M | re.S)
CASE = re.compile(r"(.*?^    )((?:not )?ok) \d+ (?:- )?((\S+)[^\n]*\n)",
                  re.M | re.S)


def prune(log: str, glob: str) -> str:
    """Filter afterwards, as kernels before 6.6 run all of a module's cases."""
    suite_glob, _, case_glob = glob.partition(".")
    suites: list[str] = []
    for name, body in SUITE.findall(log):
        cases = [case for case in CASE.findall(body.partition("\n")[2])
                 if fnmatch.fnmatch(case[3], case_glob or "*")]
        if cases and fnmatch.fnmatch(name, suite_glob):
            verdict = min(case[1] for case in cases)
            suites.append(
                f"    # Subtest: {name}\n    1..{len(cases)}\n" + "".join(
                    f"{case[0]}{case[1]} {n} {case[2]}"
                    for n, case in enumerate(cases, 1))
                + f"{verdict} {len(suites) + 1} - {name}\n")
    return f"KTAP version 1\n1..{len(suites)}\n" + "".join(suites)


def boot(kernel: Kernel, glob: str) -> tuple[str, list[str]]:
    """The suites' log, and the kernel's warnings."""
    # The regulator core cuts unused supplies 30 s after boot; let that pass.
    console = board.boot(
        kernel, "", """sleep 31; modprobe panel-monitor-lvds
        mark kunit; modprobe panel-monitor-lvds-test exact_clock=1""",
        arguments="kunit.enable=1 kunit.autorun=1"
        + f" kunit.filter_glob={glob}" * bool(glob),
        files=list(software.modules(kernel).rglob("*-test.ko")))
    start = console.when("kunit")
    log = "".join(f"{line.text}\n" for line in console.lines
                  if line.ms >= start)
    if glob and kernel.number < (6, 6):
        log = prune(log, glob)
    elif not glob and "\nKTAP version 1\n" not in log:
        # Linux 6.1 prints no header for the suites of a module.
        log = f"KTAP version 1\n1..{len(SUITES)}\n{log}"
    return log, console.splats


def statuses(group: dict[str, Any]) -> Iterator[str]:
    yield from (case["status"] for case in group["test_cases"])
    for child in group["sub_groups"]:
        yield from statuses(child)


def judge(kernel: Kernel, log: str, results: Path) -> list[str]:
    """Show the log through the parser; returns each case's status."""
    results = results.resolve()  # the parser runs in the kernel's tree
    results.parent.mkdir(exist_ok=True)
    results.unlink(missing_ok=True)
    parser = subprocess.run(
        [sys.executable, "-B",
         str(kernel.source / "tools/testing/kunit/kunit.py"), "parse",
         f"--json={results}"], input=log, text=True)
    if not results.exists():
        raise RigError("the kernel's kunit.py could not read the results")
    cases = list(statuses(json.loads(results.read_text())))
    # The parser takes a skip for a pass.
    bad = sorted(set(cases) - {"PASS"})
    if parser.returncode or bad:
        raise RigError("not every case passed: " + (", ".join(
            f"{cases.count(kind)} {kind}" for kind in bad) or "see above"))
    return cases


def run(kernel: Kernel, results: Path, wanted: str = "") -> int:
    """Returns how many cases ran, all of which passed."""
    if "kunit" not in kernel.fragments:
        raise RigError(f"the KUnit suites need Linux 6.1, and this is "
                       f"{kernel.version}; 'make test' runs the board's "
                       "scenarios on it")
    no_match = RigError(f"FILTER is '{wanted}', which matches nothing; "
                        "allowed: SUITE or SUITE.CASE, with * for any text. "
                        f"The suites are {', '.join(SUITES)}")
    if not re.fullmatch(r"[][\w*?.-]*", wanted, re.A):
        raise no_match
    # Every suite's name starts alike, so that need not be typed.
    log, splats = boot(kernel, wanted and f"*{wanted}")
    if wanted and "# Subtest:" not in log and not splats:
        raise no_match
    cases = judge(kernel, log, results)
    if splats:
        raise RigError("the kernel warned:\n" + "\n".join(splats))
    return len(cases)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--kernel", required=True)
    parser.add_argument("--filter", default="")
    parser.add_argument("--out", required=True, type=Path)
    options = parser.parse_args()
    run(choice.pick(options.kernel), options.out / "kunit.json",
        options.filter)
    return 0


if __name__ == "__main__":
    host.main(main)
