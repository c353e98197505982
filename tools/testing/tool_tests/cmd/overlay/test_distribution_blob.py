# SPDX-License-Identifier: GPL-2.0-only
"""`overlay` on the blobs that Debian 13 ships, which have no symbols."""

import os
import re
import shutil

from rig import fdt, software
from rig.debian import archive
from rig.host import REPO, run
from tool_tests.harness import apply_overlay, check, overlay


def debians_blob(name):
    debian = archive("trixie", "armhf")
    package = debian.field("linux-image-armmp", "Depends").split()[0]
    return next(debian.unpack(package).rglob(f"{name}.dtb"))


def test_a_stale_overlay_is_recognised(tmp_path):
    old = debians_blob("imx6q-sabresd")
    result = overlay(old, "G185BGE", "--vcc-gpio=GPIO6_IO15")
    # Such an overlay must be made again, and is not for a bootloader to apply.
    assert "kernel upgrade" in " ".join(result.stderr.split())
    assert "bootloader apply" not in result.stderr
    assert check(apply_overlay(old, result, tmp_path)).findings == []

    # In another build of the same tree, two phandles have traded places.
    root = fdt.load(old)
    first, second = (root.at(f"soc/bus@2000000/gpio@{address}")
                     for address in ("20b0000", "209c000"))
    first.properties["phandle"], second.properties["phandle"] = (
        second.properties["phandle"], first.properties["phandle"])
    stale = apply_overlay(root.save(tmp_path / "new.dtb"), result, tmp_path)
    finding = check(stale).findings[0]
    assert finding.id == "stale-overlay"
    assert "/soc/bus@2000000/gpio@209c000" in finding.text


def test_the_readmes_command(tmp_path):
    command, = re.findall(r"^    (lvds-panel overlay (?:.*\\\n)*.*)",
                          (REPO / "README.md").read_text(), re.M)
    shutil.copy(debians_blob(command.split()[2][:-4]), tmp_path)
    run("sh", "-c", command, cwd=tmp_path, env={**os.environ, "PATH": (
        f"{software.sanitized_tool().parent}:{os.environ['PATH']}")})
    report = check(tmp_path / re.search(r"--output (\S+)", command)[1])
    assert len(report.panels) == 1
    assert (report.findings, report.not_checked) == ([], [])
