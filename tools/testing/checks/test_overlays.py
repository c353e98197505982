# SPDX-License-Identifier: GPL-2.0-only
"""Every overlay, applied to the real board's tree."""

import pytest

from rig import real_boards, schema, software
from rig.datasheets import SHEETS
from rig.host import REPO, attempt, run
from rig.kernel import KERNELS

OVERLAYS = REPO / "dt-bindings/overlays"
BOARDS = sorted(path.stem for path in OVERLAYS.glob("*.dtso"))
ONE_LINK_ONLY = {"px30-evb"}
NEEDS_NEW_TREE = {"k3-am625-sk"}
PAIRS = [(name, sheet) for name in BOARDS for sheet in SHEETS
         if sheet.links == 1 or name not in ONE_LINK_ONLY]


@pytest.fixture(scope="session")
def built(tmp_path_factory):
    folder = tmp_path_factory.mktemp("overlays")
    assert "Warning" not in run("make", "-C", OVERLAYS, f"OUT={folder}")
    assert len(list(folder.iterdir())) == len(PAIRS)
    return folder


def apply(built, name, sheet, version, folder):
    merged = folder / f"{version}.dtb"
    run("fdtoverlay", "-i", real_boards.named(KERNELS[version], name), "-o",
        merged, built / f"{name}-{sheet.name.lower()}.dtbo")
    return merged


@pytest.mark.parametrize("name, sheet", PAIRS,
                         ids=[f"{name}-{sheet.name}" for name, sheet in PAIRS])
def test_overlay(built, tmp_path, name, sheet):
    for version in ("7.3",) if name in NEEDS_NEW_TREE else ("7.3", "6.12"):
        merged = apply(built, name, sheet, version, tmp_path)
        assert attempt(software.sanitized_tool(), "check", merged).stdout == (
            "1 panel checked, 0 findings\n")

    def get(node, name):
        return run("fdtget", merged, node, name).split()

    assert schema.complaints(
        merged, "panel-monitor|regulator-monitor-vcc|backlight[\\w-]*") == []
    assert get("/panel-monitor", "compatible") == [sheet.compatible]
    for end in ("min", "max"):
        assert get("/regulator-monitor-vcc",
                   f"regulator-{end}-microvolt") == ["5000000"]

    if name == "imx8mp-evk":
        clock, = get("/panel-monitor/panel-timing", "clock-frequency")
        block, = get("/__symbols__", "media_blk_ctrl")
        clocks = get(block, "assigned-clocks")[1::2]
        video_pll = clocks.index("20")
        assert int(clock) == sheet.clock_khz[1] * 1000
        assert int(get(block, "assigned-clock-rates")[video_pll]) == (
            7 * int(clock))
    if name == "bcm2711-rpi-cm4-io":
        clock, = get("/panel-monitor/panel-timing", "clock-frequency")
        assert int(clock) in [500000000 // n for n in (5, 6, 7, 8)]


@pytest.mark.parametrize("name", BOARDS)
def test_wiring_is_marked(name):
    lines = (OVERLAYS / f"{name}.dtso").read_text().splitlines()
    wiring = [line for line in lines if line.startswith("#define")
              and "&" in line]
    assert len(wiring) >= 3
    assert all("WIRING" in line for line in wiring)
