# SPDX-License-Identifier: GPL-2.0-only
"""The harness reads ids and JSON fields correctly."""

from tool_tests import boards
from tool_tests.harness import Result, apply_overlay, check, overlay


def test_refusal_is_the_first_id_that_is_not_a_note():
    result = Result(1, "", "note: &ldb: a remark [clock]\n"
                           "    with a reason [not-an-id]\n"
                           "&gpio1: a mistake [pins]\n"
                           "    fix: another pin\n")
    assert (result.refusal, result.note_ids) == ("pins", ["clock"])
    assert result.message("pins").endswith("another pin")


def test_real_board_is_converted_and_checked(tmp_path):
    blob = boards.real("imx6q-sabresd")
    assert check(blob).finding_ids == ["no-panel"]
    written = overlay(blob, "G185BGE", "--vcc-gpio", "GPIO6_IO15")
    report = check(apply_overlay(blob, written, tmp_path))
    assert (report.finding_ids, report.panel.links) == ([], 1)
