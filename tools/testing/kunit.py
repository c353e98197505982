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

# These match a suite in a KTAP log, and a case with its output in a suite.
SUITE = re.compile(r"^    # Subtest: (\S+)\n(.*?)^(?:not )?ok \d+ (?:- )?\1$",
                   re.M | re.S)
CASE = re.compile(r"(?P<output>.*?^    )(?P<verdict>(?:not )?ok) \d+ (?:- )?"
                  r"(?P<rest>(?P<name>\S+)[^\n]*\n)", re.M | re.S)


def prune(log: str, glob: str) -> str:
    """Filter a log, because kernels before 6.6 run all of a module's cases."""
    suite_glob, _, case_glob = glob.partition(".")
    suites: list[str] = []
    for name, body in SUITE.findall(log):
        cases = [case for case in CASE.finditer(body.partition("\n")[2])
                 if fnmatch.fnmatch(case["name"], case_glob or "*")]
        if not cases or not fnmatch.fnmatch(name, suite_glob):
            continue
        text = f"    # Subtest: {name}\n    1..{len(cases)}\n"
        for number, case in enumerate(cases, 1):
            text += "{output}{verdict} {} {rest}".format(number,
                                                         **case.groupdict())
        passed = all(case["verdict"] == "ok" for case in cases)
        verdict = "ok" if passed else "not ok"
        suites.append(f"{text}{verdict} {len(suites) + 1} - {name}\n")
    return f"KTAP version 1\n1..{len(suites)}\n" + "".join(suites)


def boot(kernel: Kernel, glob: str) -> tuple[str, list[str]]:
    """Return the log of the suites, and the kernel's warnings."""
    arguments = "kunit.enable=1 kunit.autorun=1"
    if glob:
        arguments += f" kunit.filter_glob={glob}"
    # The regulator core switches unused supplies off 30 s after boot. Let that
    # pass, so that it cannot disturb a case.
    console = board.boot(
        kernel, "", """sleep 31; modprobe panel-monitor-lvds
        mark kunit; modprobe panel-monitor-lvds-test exact_clock=1""",
        arguments=arguments, limit_s=600,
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
    """Show the log through the kernel's parser. Return each case's status."""
    results = results.resolve()  # The parser runs in the kernel's tree.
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
    """Return how many cases ran. Raise an error unless all have passed."""
    if "kunit" not in kernel.fragments:
        raise RigError(f"the KUnit suites need Linux 6.1, and this is "
                       f"{kernel.version}; 'make test' runs the board's "
                       "scenarios on it")
    no_match = RigError(f"FILTER is '{wanted}', which matches nothing; "
                        "allowed: SUITE or SUITE.CASE, with * for any text. "
                        f"The suites are {', '.join(SUITES)}")
    if not re.fullmatch(r"[][\w*?.-]*", wanted, re.A):
        raise no_match
    # The common start of the suites' names need not be typed.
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
