# SPDX-License-Identifier: GPL-2.0-only
"""Choose the kernels, build what the tests need, and count the results."""

from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

from rig import choice, software
from rig import kernel as kernels
from rig.host import RigError

pytest.register_assert_rewrite("expect", "tool_tests.harness")


def pytest_addoption(parser):
    parser.addoption("--kernel", action="append", help="may be repeated")


def chosen_kernels(config):
    return [choice.pick(name)
            for name in config.getoption("kernel") or ["6.12"]]


def is_worker(config):
    """Tell the processes that run the tests from the one that leads them."""
    return hasattr(config, "workerinput")


def prepare(kernel):
    software.user_space(kernel.arch)
    # Unpack the source now, while another thread may still be compiling.
    kernel.source
    software.modules(kernel)
    software.helpers(kernel)
    software.tool(kernel.arch)


@pytest.hookimpl(tryfirst=True)
def pytest_sessionstart(session):
    """Build before the workers start, so that the progress can be seen."""
    if is_worker(session.config):
        return
    folders = {part for argument in session.config.args
               for part in Path(argument).parts}
    needed = []
    try:
        if "scenarios" in folders:
            needed += chosen_kernels(session.config)
        if "socs" in session.config.args:
            needed += [kernels.SOC_ARM64, kernels.SOC_ARM]
        if "tool_tests" in folders:
            software.sanitized_tool()
        # One kernel is fetched and unpacked while another compiles.
        with ThreadPoolExecutor(2) as pool:
            list(pool.map(prepare, needed))
    except RigError as error:
        raise pytest.UsageError(str(error)) from None


def can_run(test, kernel):
    """Test a kernel against the test's "needs" and "since" marks."""
    return (all(f"CONFIG_{mark.args[0]}=y" in kernel.options
                for mark in test.iter_markers("needs"))
            and all(kernel.number >= mark.args
                    for mark in test.iter_markers("since")))


def pytest_generate_tests(metafunc):
    """Run each test that takes `kernel` on each chosen kernel that suits."""
    if "kernel" not in metafunc.fixturenames:
        return
    test = metafunc.definition
    cases = []
    for kernel in chosen_kernels(metafunc.config):
        groups = [pytest.mark.xdist_group(f"{mark.args[0]}-{kernel.name}")
                  for mark in test.iter_markers("shares_boot")]
        if can_run(test, kernel):
            cases.append(pytest.param(kernel, id=kernel.name, marks=groups))
    # An empty list would be a skipped test, which counts as a failure below.
    metafunc.parametrize("kernel", cases or [None])


def lacks_kernel(item):
    return (hasattr(item, "callspec")
            and item.callspec.params.get("kernel", "not needed") is None)


def pytest_collection_modifyitems(items):
    """Drop the tests that no chosen kernel suits, and start long ones first.
    """
    items[:] = [item for item in items if not lacks_kernel(item)]
    items.sort(key=lambda item: not item.get_closest_marker("soak"))


def pytest_unconfigure(config):
    """End with one count, which includes each KUnit case."""
    terminal = config.pluginmanager.get_plugin("terminalreporter")
    if is_worker(config) or not terminal or not terminal.stats:
        return
    passed = 0
    for report in terminal.stats.get("passed", []):
        cases = dict(report.user_properties).get("kunit_cases")
        if cases:
            print(f"{report.nodeid}: {cases} KUnit cases passed")
        passed += cases or 1
    for kernel in chosen_kernels(config):
        if "kunit" not in kernel.fragments:
            print(f"Linux {kernel.name}: KUnit not run, as it needs 6.1")
    failed = sum(len(terminal.stats.get(kind, []))
                 for kind in ("failed", "error", "skipped"))
    print(f"{passed} passed, {failed} failed")
