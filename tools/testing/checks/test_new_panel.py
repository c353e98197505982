# SPDX-License-Identifier: GPL-2.0-only
"""Follow adding-a-panel.rst in a copy of the project, with its own example.

The example is a made-up panel that differs from the real ones in voltage,
size, colour depth and delays, so any figure that is not taken from the
descriptor shows up here.
"""

import re
import shutil
import textwrap

import pytest

from rig import fdt, real_boards, schema, software
from rig.host import DRIVER, JOBS, REPO, attempt, locked, run
from rig.kernel import KERNELS

pytestmark = pytest.mark.xdist_group("new-panel")

NAME = "EX150X1_L01"
COMPATIBLE = "example,ex150x1-l01"
# The limits of the example's power sequence, as `make demo` measures them
LIMITS_MS = {
    "switch on -> video": (12, 40),
    "video -> backlight on": (300, 330),
    "backlight off -> video off": (150, 200),
    "video off -> VCC off": (0, 45),
    "switch off -> switch on": (820, float("inf")),
}


def examples(step):
    """Return the literal blocks of one numbered section of the page."""
    page = (REPO / "Documentation/adding-a-panel.rst").read_text()
    section = re.split(r"^\d\. .*\n=+$", page, flags=re.M)[step]
    return [textwrap.dedent(block).strip("\n") + "\n"
            for block in re.findall(r"::\n((?:\n|    .*\n)+)", section)]


def insert_before(file, marker, text):
    old = file.read_text()
    assert marker in old, f"{file} no longer has {marker!r}"
    file.write_text(old.replace(marker, text + marker))


def append(file, text):
    file.write_text(f"{file.read_text()}\n{text}")


def add_to_table(project):
    descriptor, match = examples(1)
    table = project / DRIVER / "sheets/panels.c"
    insert_before(table, "const struct of_device_id monitor_lvds_of_match",
                  descriptor)
    insert_before(table, "\t{ /* sentinel */ }", match)


def add_to_binding(project):
    line, limits = examples(2)
    binding = project / schema.BINDING.relative_to(REPO)
    insert_before(binding, "          - innolux,g185bge-l01\n",
                  textwrap.indent(line, " " * 10))
    insert_before(binding, "additionalProperties: false\n\n$defs",
                  textwrap.indent(limits, "  "))


def add_to_tests(project):
    entry, = examples(3)
    append(project / DRIVER / "tests/datasheets.inc", entry)


def add_to_manual(project):
    append(project / "Documentation/panels.rst", COMPATIBLE)
    append(project / "Documentation/wiring.rst", "EX150X1")


STEPS = {1: add_to_table, 2: add_to_binding, 3: add_to_tests, 4: add_to_manual}


def copy_project(folder, steps):
    software.copy(software.sources("Kbuild", "Makefile", "Documentation",
                                   "drivers", "dt-bindings", "tools"), folder)
    for step in steps:
        STEPS[step](folder)
    return folder


def make(project, *arguments):
    return run("make", "-C", project, *arguments)


@pytest.fixture(scope="module")
def project():
    """The copy has a fixed path, because cached builds are keyed by it."""
    with locked("new-panel") as folder:
        shutil.rmtree(folder, ignore_errors=True)
        yield copy_project(folder, STEPS)


@pytest.mark.parametrize("forgotten", STEPS)
def test_forgotten_step_is_named(tmp_path, forgotten):
    copy_project(tmp_path, [step for step in STEPS if step != forgotten])
    result = attempt("make", "-C", tmp_path, "test-panels",
                     "PYTEST_FLAGS=-k test_panel_lists")
    assert result.returncode != 0
    assert f"{COMPATIBLE} is missing from" in result.stdout
    assert set(re.findall(r"see step (\d)", result.stdout)) == {str(forgotten)}


def test_lists_and_binding(project):
    output = make(project, "test-panels", "PYTEST_FLAGS=-v -v")
    assert f"datasheets_limits[{NAME}] PASSED" in output


def test_kunit(project):
    assert f"[PASSED] {NAME}" in make(project, "kunit", "KERNEL=7.3")


def assert_keeps_its_limits(demo_output):
    for interval, (low, high) in LIMITS_MS.items():
        measured = re.search(rf"{interval} +([\d.]+) ", demo_output)
        assert low <= float(measured[1]) <= high, demo_output


def test_emulated_board(project):
    output = make(project, "demo", "KERNEL=7.3", f"PANEL={NAME}")
    assert re.search(r"1024x768 60\.00 Hz +65\.000 MHz +preferred", output)
    assert_keeps_its_limits(output)


def test_shipped_overlay_boots_on_the_imx6(project):
    output = make(project, "demo", "BOARD=imx6q-sabresd", f"PANEL={NAME}")
    clock_mhz = float(re.search(r"pixel clock +([\d.]+) MHz", output)[1])
    assert clock_mhz == pytest.approx(65, rel=0.001)
    assert re.search(r"mapping +jeida-18\n +links +1\n", output)


def assert_describes_the_panel(base, blob, project):
    root = fdt.load(blob)
    panel = root.at("panel-monitor")
    assert panel.properties["compatible"] == fdt.text(COMPATIBLE)

    timing = panel.children["panel-timing"]
    assert timing.cells("hactive") + timing.cells("vactive") == (1024, 768)

    vcc = root.by_phandle(panel.cells("power-supply")[0])
    assert vcc.cells("regulator-min-microvolt") == (3300000,)
    assert vcc.cells("regulator-max-microvolt") == (3300000,)
    assert vcc.cells("off-on-delay-us") == (820000,)

    # Without this property, the LDB takes the depth from the panel's driver.
    channel = root.labelled("ldb").children["lvds-channel@0"]
    assert channel.cells("fsl,data-width") in ((), (18,))

    assert schema.added_dtc_warnings(base, blob) == []
    run(project / "tools/lvds-panel/lvds-panel", "check", blob)


def test_overlays_for_the_imx6(project, tmp_path):
    base = real_boards.named(KERNELS["7.3"], "imx6q-sabresd")
    make(project, JOBS, "CFLAGS=-O0", "tools", "overlays")

    run("fdtoverlay", "-i", base, "-o", tmp_path / "shipped.dtb",
        project / "out/overlays/imx6q-sabresd-ex150x1-l01.dtbo")
    assert_describes_the_panel(base, tmp_path / "shipped.dtb", project)

    output = run(project / "tools/lvds-panel/lvds-panel", "overlay", base,
                 COMPATIBLE, "--vcc-gpio", "GPIO6_IO15",
                 "--output", tmp_path / "generated.dtb")
    assert_describes_the_panel(base, tmp_path / "generated.dtb", project)
    assert not re.search(r"\b5 V", output)
