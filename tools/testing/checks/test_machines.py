# SPDX-License-Identifier: GPL-2.0-only
"""The tests' downloads work on a machine with another apt setup, or no apt."""

import os
import sys
from pathlib import Path

import pytest

from rig import mirror
from rig.host import TESTING, attempt


@pytest.fixture
def programs(tmp_path):
    """Return a folder with all of this machine's programs except apt-get."""
    folder = tmp_path / "bin"
    folder.mkdir()
    for program in Path("/usr/bin").iterdir():
        if program.name != "apt-get":
            (folder / program.name).symlink_to(program)
    return folder


def apt_that_knows(programs, *rows):
    """Add an apt-get whose sources are these "ORIGIN|URI" rows."""
    (programs / "apt-get").write_text(f"""#!/bin/sh
        [ "$1" = indextargets ] || exec /usr/bin/apt-get "$@"
        printf '%s\\n' '{"' '".join(rows)}'""")
    (programs / "apt-get").chmod(0o755)


def fetch(programs, suite, package, url=""):
    return attempt(sys.executable, "-B", "-c", f"""
from rig import debian, host
host.main(lambda: print(debian.archive({suite!r}, "armhf").unpack({package!r}))
          or 0)""", cwd=TESTING, env={
        **os.environ, "PATH": str(programs), "DEBIAN_MIRROR": url,
        "XDG_CACHE_HOME": str(programs.parent)})


def debian():
    return mirror.sources("bookworm")["bookworm"]


def test_no_security_source(programs):
    apt_that_knows(programs, f"Debian|{debian()}")
    # A real kernel may move between the suites, but no suite has this one.
    said = fetch(programs, "bookworm", "linux-source-6.99").stdout
    assert "apt has no security source" in said
    assert "DEBIAN_MIRROR=" in said


def test_no_debian_mirror(programs):
    apt_that_knows(programs, "Ubuntu|file:/nonexistent")
    result = fetch(programs, "bookworm", "busybox-static")
    assert result.returncode == 1
    assert "no Debian mirror" in result.stdout
    assert "DEBIAN_MIRROR=" in result.stdout


@pytest.mark.parametrize("apt", (True, False))
def test_given_mirror(programs, apt):
    if apt:
        apt_that_knows(programs, "Ubuntu|file:/nonexistent")
    result = fetch(programs, "bullseye", "busybox-static", debian())
    assert result.returncode == 0, result.stdout
    assert Path(result.stdout.splitlines()[-1], "bin/busybox").is_file()


@pytest.mark.parametrize("apt", (True, False))
def test_unsigned_mirror_is_refused(programs, tmp_path, apt):
    if apt:
        apt_that_knows(programs)
    suite = tmp_path / "mirror/dists/bullseye"
    suite.mkdir(parents=True)
    (suite / "InRelease").write_text("Suite: bullseye\n")
    result = fetch(programs, "bullseye", "busybox-static",
                   f"file://{tmp_path}/mirror")
    assert result.returncode == 1
    assert "cannot read bullseye" in result.stdout
    assert "sign" in result.stdout


def test_no_apt_lists_the_programs_and_goes_on(programs):
    def install():
        return attempt(TESTING / "install-packages", "board",
                       env={"PATH": str(programs)})

    result = install()
    assert result.returncode == 0, result.stdout
    assert " flex " in result.stdout

    (programs / "flex").unlink()
    result = install()
    assert result.returncode == 1
    assert result.stdout.endswith("Missing: flex\n")


def test_another_apt_is_waited_for(programs):
    """Both apt-get commands fail once, with apt's message for a held lock."""
    (programs / "dpkg-query").unlink()
    (programs / "apt-get").write_text(f"""#!/bin/sh
        [ "$1" != indextargets ] || exit 0
        echo "$1" >>{programs}/calls
        [ "$(grep -c "$1" {programs}/calls)" = 1 ] || exit 0
        echo "E: Could not get lock /var/lib/apt/lists/lock." >&2; exit 100""")
    (programs / "sudo").unlink(missing_ok=True)
    (programs / "sudo").write_text('#!/bin/sh\nexec "$@"')
    for name in ("apt-get", "sudo"):
        (programs / name).chmod(0o755)

    result = attempt(TESTING / "install-packages", "deb",
                     env={"PATH": str(programs)})
    assert result.returncode == 0 and "waiting" in result.stdout
    assert (programs / "calls").read_text().split() == [
        "update", "update", "install", "install"]
