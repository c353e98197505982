# SPDX-License-Identifier: GPL-2.0-only
"""lvds-panel on the board, judged by the frames that were scanned out."""

import expect
from rig import board, software, tree
from rig.datasheets import CLAA185WA03, M190A1
from rig.host import run
from rig.pins import FIRST

WHITE, BLACK = (255, 255, 255), (0, 0, 0)


def row(picture, y):
    return [picture.getpixel((x, y)) for x in range(picture.width)]


def test_pictures_on_a_fitted_timing(kernel):
    timing = run(software.sanitized_tool(), "timing", "claa185wa03", "--clock",
                 "74.25MHz", stderr=None)
    console = board.boot(
        kernel, tree.display(CLAA185WA03, extra=timing), """
        load; show connector modetest -M arcpgu -c
        show check lvds-panel check /sys/firmware/devicetree/base
        pattern ramps; pattern stripes; pattern border""",
        files=[software.tool(kernel.arch)])

    expect.quiet(console)
    expect.limits_met(console, CLAA185WA03, cycles=3)
    assert console.high_at(console.when("done")) == set()
    mode, = console.modes("connector")
    assert (mode.clock_khz, round(mode.refresh)) == (74250, 62)
    said = console.output("check").splitlines()
    assert "74.25 MHz, 62" in said[0] and "on parallel encoder" in said[0]
    assert said[-1].startswith("1 panel checked, 0 findings")
    for name, advice in (("ramps", "JEIDA"), ("stripes", "swapped"),
                         ("border", "pads")):
        assert advice in console.output(name) and console.status(name) == 0

    ramps, stripes, border = (frame.picture for frame in console.frames)
    for band, colour in enumerate(((1, 0, 0), (0, 1, 0), (0, 0, 1),
                                   (1, 1, 1))):
        assert list(dict.fromkeys(row(ramps, band * 192 + 96))) == [
            tuple(level * on for on in colour) for level in range(256)]

    assert row(stripes, 0) == [WHITE, BLACK] * 683
    lines = row(stripes, 700)[:16]
    swapped = [lines[x ^ 1] for x in range(16)]
    assert lines[:4] == [BLACK, WHITE, WHITE, BLACK]
    assert swapped[:4] == [WHITE, BLACK, BLACK, WHITE]

    assert row(border, 0) == row(border, 767) == [WHITE] * 1366
    assert row(border, 1) == row(border, 766) == [WHITE, *[BLACK] * 1364,
                                                  WHITE]


def test_pattern_gives_the_display_back(kernel):
    """Another client's picture returns, after a signal too.

    Both use one mode, as the board's clock cannot change while it runs.
    """
    console = board.boot(kernel, tree.display(M190A1), """
        show unloaded lvds-panel pattern
        load; on; snapshot
        mkfifo /tmp/silent
        lvds-panel pattern border <>/tmp/silent >/dev/null 3>&- &
        sleep 3; snapshot; show second lvds-panel pattern --seconds 1
        kill $!; wait $!; snapshot
        mark timed; show timed lvds-panel pattern border border --seconds 1.5
        mark restored; off""",
                         files=[software.tool(kernel.arch)])

    expect.quiet(console)
    before, during, after = console.frames
    assert before == after != during
    assert FIRST.backlight in console.high_at(console.when("restored"))
    assert console.status("timed") == 0
    assert 3000 < console.when("restored") - console.when("timed") < 4000
    expect.limits_met(console, M190A1, cycles=1)
    for name, error_id in (("unloaded", "[display-no-connector]"),
                           ("second", "[display-busy]")):
        assert error_id in console.output(name) and console.status(name) == 2


def test_the_running_tree_is_not_written_as_a_blob(kernel):
    console = board.boot(kernel, tree.display(M190A1), """
        blob=/sys/firmware/fdt; ln -s $blob /tmp/link.dtb
        write="lvds-panel overlay --output /tmp/out.dtb"
        show default $write M190A1
        show link $write /tmp/link.dtb M190A1
        show stdin sh -c "$write - M190A1 <$blob" """,
                         files=[software.tool(kernel.arch)])

    for name in ("default", "link", "stdin"):
        assert "[output-from-running-tree]" in console.output(name)
        assert console.status(name) == 2
