# SPDX-License-Identifier: GPL-2.0-only
"""The names by which a panel is found."""

import shlex

import pytest

from rig import software
from rig.datasheets import (CLAA185WA03, DATASHEETS, G185BGE, G185XW01, M185B1,
                            M190A1)
from rig.host import DRIVER, REPO, run
from tool_tests.harness import assert_mentions, named, rejects, tool

GUIDE = "Documentation/adding-a-panel.rst"


def shown_compatible(output):
    return output.splitlines()[0].rpartition("(")[2].rstrip(")")


@pytest.mark.parametrize("datasheet", DATASHEETS, ids=lambda each: each.name)
def test_every_panel_is_found_by_its_compatible(datasheet):
    for name in (datasheet.compatible, datasheet.compatible.upper(),
                 datasheet.compatible.split(",")[1]):
        assert shown_compatible(tool("show", name).stdout) == (
            datasheet.compatible)


@pytest.mark.parametrize("name, datasheet", named({
    "short": ("m190a1", M190A1),
    "short-with-prefix": ("INNOLUX,M185B1", M185B1),
    "mixed-case": ("G185BGE-l01", G185BGE),
    "with-space": ("G185XW01 V0", G185XW01),
    "dash-for-space": ("g185xw01-v0", G185XW01),
    "with-point": ("G185XW01 V.0", G185XW01),
    "vendor": ("AUO G185XW01", G185XW01),
    "makers-long-name": ("AU Optronics G185XW01 Rev. V0", G185XW01),
    "makers-initials": ("CPT CLAA185WA03", CLAA185WA03),
    "revision": ("G185BGE-L01 Rev.C1", G185BGE),
    "former-maker": ("Chi Mei M190A1-L02 (rev C2)", M190A1),
    "pdf-en-dash": ("G185BGE\u2013L01", G185BGE),
    "pdf-no-break-hyphen": ("M185B1\u2011L07", M185B1),
    "pdf-no-break-space": ("AUO\u00a0G185XW01\u00a0V0\u00a0", G185XW01),
    "pdf-zero-width-space": ("\ufeffM190A1\u200b-L02", M190A1),
}))
def test_spelling(name, datasheet):
    for words in ([name], name.split(" ")):
        assert shown_compatible(tool("show", *words).stdout) == (
            datasheet.compatible)


# No maker has used these numbers, so they will never be added to the table.
@pytest.mark.parametrize("name, model", named({
    "suffix": ("M185B1-L999", "M185B1-L07"),
    "version": ("G185XW01 V999", "G185XW01 V0"),
    "version-as-revision": ("AUO G185XW01 Rev V.999", "G185XW01 V0"),
    "last-number": ("CLAA185WA999", "CLAA185WA03"),
    "compatible": ("innolux,m190a1-l999z", "M190A1-L02"),
}))
def test_a_sibling_is_refused_with_a_pointer_to_the_guide(name, model):
    text = rejects("panel-sibling", "show", *name.split())
    assert model in text.splitlines()[0]
    assert GUIDE in text and (REPO / GUIDE).exists()


@pytest.mark.parametrize("name", named({
    "empty": ("",),
    "start-of-a-model": ("m185",),
    "wrong-vendor": ("auo,m185b1",),
    "very-long": ("x" * 5000,),
}))
def test_an_unknown_name_lists_the_panels(name):
    assert_mentions(rejects("panel-unknown", "show", name), GUIDE,
                    *(datasheet.compatible for datasheet in DATASHEETS))


@pytest.fixture(scope="module")
def renamed_tool(tmp_path_factory):
    """The tool, linked with a table in which three panels have other names."""
    table = (REPO / DRIVER / "sheets/panels.c").read_text()
    for old, new in (("G185BGE-L01", "T000XYZ06.0"),
                     (G185BGE.compatible, "test,t000xyz06"),
                     ("M185B1-L07", "T000AB-L01"),
                     ("M190A1-L02", "T000AB-L02")):
        assert f'"{old}"' in table
        table = table.replace(f'"{old}"', f'"{new}"')

    objects = software.sanitized_tool().parent / "objects"
    compile_command, link_command = (
        shlex.split((objects / name).read_text())
        for name in (".compile.cmd", ".link.cmd"))
    folder = tmp_path_factory.mktemp("renamed")
    run(*compile_command, "-x", "c", "-c", "-o", folder / "panels.o", "-",
        input=table, cwd=REPO / "tools/lvds-panel")
    link_command[link_command.index(f"{objects}/shared/panels.o")] = (
        folder / "panels.o")
    run(*link_command, "-o", folder / "lvds-panel")
    return folder / "lvds-panel"


def test_names_of_other_shapes(renamed_tool):
    def found(name):
        result = tool("show", name, program=renamed_tool)
        return None if result.returncode else shown_compatible(result.stdout)

    # The compatible lacks a part of the model.
    for name in ("test,t000xyz06", "t000xyz06", "T000XYZ06.0",
                 "Test T000XYZ06.0"):
        assert found(name) == "test,t000xyz06"
    # Two panels share a short name.
    assert found("T000AB-L02") == M190A1.compatible
    assert found("T000AB") is None
