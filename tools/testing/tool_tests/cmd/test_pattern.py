# SPDX-License-Identifier: GPL-2.0-only
"""The errors of `pattern`. scenarios/test_tool.py tests its pictures."""

from tool_tests.harness import assert_mentions, rejects


def test_an_unknown_picture_lists_the_pictures():
    assert_mentions(rejects("picture-unknown", "pattern", "zebra"),
                    "ramps", "stripes", "border", "all")


def test_a_file_that_is_no_drm_device(tmp_path):
    card = tmp_path / "card"
    rejects("display-unreadable", "pattern", "--device", card)
    card.touch()
    rejects("display-no-connector", "pattern", "--device", card)
