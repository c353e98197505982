# SPDX-License-Identifier: GPL-2.0-only
"""A tree with an overlay that was written for another build of that tree.

Such an overlay records the path that each of its literal phandles stood for.
Users have stored trees with both forms of that record, and with none.
"""

import pytest

from tool_tests.boards import board, imx6
from tool_tests.harness import assert_mentions, check, named

PHANDLES = "&v5 { phandle = <0x50>; }; &pwm { phandle = <0x51>; };"


def record_node(phandle):
    return f"""monitor-phandles {{
        phandles = <0x51 {phandle:#x}>; paths = "/pwm", "/regulator-v5"; }};"""


def record_symbol(phandle):
    return f"""__symbols__ {{
        panel-monitor-phandle-51 = "/pwm";
        panel-monitor-phandle-{phandle:x} = "/regulator-v5"; }};"""


each_record = pytest.mark.parametrize("record", named({
    "monitor-phandles-node": [record_node], "symbols": [record_symbol]}))


@each_record
def test_a_record_that_still_holds(tmp_path, record):
    report = check(board(tmp_path, imx6() + record(0x50), changes=PHANDLES))
    assert (len(report.panels), report.findings) == (1, [])


@each_record
@pytest.mark.parametrize("phandle, facts", named({
    "now-another-node": (0x52, ["0x52", "/regulator-v5", "/gpio"]),
    "now-no-node": (0x777, ["0x777", "/regulator-v5"])}))
def test_a_phandle_has_moved(tmp_path, record, phandle, facts):
    finding = check(board(
        tmp_path, imx6() + record(phandle),
        changes=PHANDLES + "&gpio { phandle = <0x52>; };")).finding
    assert (finding.id, finding.node) == ("stale-overlay", "/panel")
    assert_mentions(finding.text, *facts)


def test_without_a_record_the_endpoint_shows_it(tmp_path):
    report = check(board(tmp_path, imx6(),
                         changes="&in0 { remote-endpoint = <&osc>; };"))
    assert report.finding_ids[0] == "stale-overlay"
    assert_mentions(report.text_of("stale-overlay"), "&out0", "&osc")
