# SPDX-License-Identifier: GPL-2.0-only
"""Each place that lists the panels has all of them.

This is the quick test for a forgotten step of adding-a-panel.rst, so it only
reads files.
"""

import re

import pytest
import yaml

from rig import schema
from rig.datasheets import DATASHEETS, TRANSCRIPTION
from rig.host import DRIVER, REPO

TABLE = DRIVER / "sheets/panels.c"
BINDING = schema.BINDING.relative_to(REPO)


def in_table():
    return re.findall(r'\.compatible = "(.*?)"', (REPO / TABLE).read_text())


def binding():
    return yaml.safe_load(schema.BINDING.read_text())


def in_select():
    return binding()["select"]["properties"]["compatible"]["contains"]["enum"]


def in_properties():
    return binding()["properties"]["compatible"]["items"][0]["enum"]


def in_transcription():
    return [datasheet.compatible for datasheet in DATASHEETS]


def all_compatibles():
    return sorted({*in_table(), *in_select(), *in_properties(),
                   *in_transcription()})


def require(missing, place, step):
    if missing:
        pytest.fail(f"{' and '.join(missing)} is missing from\n{place};\n"
                    f"see step {step} of Documentation/adding-a-panel.rst",
                    pytrace=False)


@pytest.mark.parametrize("listed, place, step", [
    pytest.param(in_table, f"monitor_lvds_of_match in {TABLE}", 1, id="table"),
    pytest.param(in_select, f"select in {BINDING}", 2, id="select"),
    pytest.param(in_properties, f"properties in {BINDING}", 2, id="binding"),
    pytest.param(in_transcription, TRANSCRIPTION, 3, id="tests")])
def test_list_has_every_panel(listed, place, step):
    require([compatible for compatible in all_compatibles()
             if compatible not in listed()], place, step)


def test_manual_has_every_compatible():
    page = "Documentation/panels.rst"
    text = (REPO / page).read_text()
    require([compatible for compatible in all_compatibles()
             if compatible not in text], page, 4)


def test_manual_has_every_panels_wiring():
    page = "Documentation/wiring.rst"
    text = (REPO / page).read_text().lower()
    # The page leaves out the vendor, and the suffix of the model.
    require([compatible for compatible in all_compatibles()
             if re.split("[,-]", compatible)[1] not in text], page, 4)
