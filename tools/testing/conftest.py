# SPDX-License-Identifier: GPL-2.0-only
"""Picks the kernels, and ends the run with one count of every test."""

from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

from rig import choice, software
from rig import kernel as kernels
from rig.host import RigError

pytest.register_assert_rewrite("expect", "predict", "tool",
                               "tool_tests.harness")


def pytest_addoption(parser):
    parser.addoption("--kernel", action="append", help="may be repeated")


def chosen(config):
    return [choice.pick(name)
            for name in config.getoption("kernel") or ["6.12"]]


def prepare(kernel):
    software.user_space(kernel.arch)
    kernel.source  # unpacks it before the wait for another's build
    software.modules(kernel)
    software.helpers(kernel)
    software.tool(kernel.arch)


@pytest.hookimpl(tryfirst=True)
def pytest_sessionstart(session):
    """Build before the workers start, where the progress can be seen."""
    if hasattr(session.config, "workerinput"):
        return
    folders = {part for argument in session.config.args
               for part in Path(argument).parts}
    needed = []
    if "scenarios" in folders:
        needed += chosen(session.config)
    if "socs" in session.config.args:
        needed += [kernels.SOC_ARM64, kernels.SOC_ARM]
    try:
        if "tool_tests" in folders:
            software.sanitized_tool()
        # One kernel is fetched and unpacked while another compiles.
        with ThreadPoolExecutor(2) as pool:
            list(pool.map(prepare, needed))
    except RigError as error:
        raise pytest.UsageError(str(error)) from None


def pytest_generate_tests(metafunc):
    if "kernel" not in metafunc.fixturenames:
        return
    needs = [f"CONFIG_{mark.args[0]}=y"
             for mark in metafunc.definition.iter_markers("needs")]
    since = max((mark.args for mark in metafunc.definition.iter_markers(
        "since")), default=())
    metafunc.parametrize("kernel", [
        pytest.param(kernel, id=kernel.name, marks=[
            pytest.mark.xdist_group(f"{mark.args[0]}-{kernel.name}")
            for mark in metafunc.definition.iter_markers("shares_boot")])
        for kernel in chosen(metafunc.config)
        if set(needs) <= set(kernel.options) and kernel.number >= since]
        or [None])


def pytest_collection_modifyitems(items):
    """Drop what no chosen kernel can run, and start the longest first."""
    items[:] = sorted(
        (item for item in items if not hasattr(item, "callspec")
         or item.callspec.params.get("kernel", True)),
        key=lambda item: not item.get_closest_marker("soak"))


def pytest_unconfigure(config):
    terminal = config.pluginmanager.get_plugin("terminalreporter")
    if hasattr(config, "workerinput") or not terminal or not terminal.stats:
        return
    passed = 0
    for report in terminal.stats.get("passed", []):
        cases = dict(report.user_properties).get("kunit_cases")
        if cases:
            print(f"{report.nodeid}: {cases} KUnit cases passed")
        passed += cases or 1
    for kernel in chosen(config):
        if "kunit" not in kernel.fragments:
            print(f"Linux {kernel.name}: KUnit not run, as it needs 6.1")
    failed = sum(len(terminal.stats.get(kind, []))
                 for kind in ("failed", "error", "skipped"))
    print(f"{passed} passed, {failed} failed")
