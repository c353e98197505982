# SPDX-License-Identifier: GPL-2.0-only
"""Debian packages of any suite and architecture, unpacked into the cache."""

import functools
import os
import re
import tempfile
from pathlib import Path

from . import mirror
from .host import RigError, cached, digest, run, say


class Archive:
    """The packages of one Debian suite, for one architecture."""

    def __init__(self, suite: str, arch: str) -> None:
        self.suite, self.arch = suite, arch
        self.state = cached(f"apt/{suite}-{arch}-{digest(mirror.GIVEN)}",
                            self.update)

    def update(self, state: Path) -> None:
        suites = mirror.sources(self.suite)
        say(f"Reading the package list of {self.suite} ({self.arch})")
        try:
            index = mirror.fetcher(state, self.arch).index(suites)
        except RigError as error:
            raise RigError(f"cannot read {' and '.join(suites)}: {error}\n"
                           f"Check the network, or {mirror.ADVICE}.") from None
        # Replace the index in one step, as other workers may be reading it.
        new = state / f"index.{os.getpid()}"
        new.write_text(f"\n{index}\n\n")
        new.replace(state / "index")
        Archive.find.cache_clear()

    @functools.cache
    def find(self, name: str) -> mirror.Package:
        index = (self.state / "index").read_bytes()
        start = index.rfind(f"\nPackage: {name}\n".encode())
        if start < 0:
            return {}
        entry = index[start:index.find(b"\n\n", start + 1)].decode()
        return dict(re.findall(r"^([\w-]+): (.*)", entry, re.M))

    def package(self, name: str) -> mirror.Package:
        if not self.find(name):
            # The user may have corrected apt's sources since.
            self.update(self.state)
        if self.find(name):
            return self.find(name)
        if list(mirror.sources(self.suite)) == ["bookworm"]:
            raise RigError(
                f"{name} is among Debian's security updates, and apt has no "
                "security source.\nAdd one (see 'man "
                f"sources.list') and run 'apt-get update'; or "
                f"{mirror.ADVICE}.")
        raise RigError(f"Debian's {self.suite} no longer has {name}; pick "
                       "another KERNEL, or give KERNEL_TREE")

    def field(self, package: str, name: str) -> str:
        return self.package(package).get(name, "")

    def key(self, packages: tuple[str, ...]) -> str:
        return digest(self.arch, *(f"{name}={self.field(name, 'Version')}"
                                   for name in packages))

    def unpack(self, *packages: str) -> Path:
        """Return one folder that holds the files of all these packages."""
        def fill(folder: Path) -> None:
            say(f"Downloading {' '.join(packages)} ({self.arch})")
            for name in packages:
                with tempfile.TemporaryDirectory(dir=folder) as scratch:
                    work = Path(scratch)
                    mirror.fetcher(self.state, self.arch).download(
                        self.package(name), work)
                    run("ar", "x", *work.glob("*.deb"), cwd=work)
                    run("tar", "-C", folder, "-xf", *work.glob("data.tar*"))

        key = self.key(packages)
        try:
            return cached(f"debs/{packages[0]}-{key}", fill)
        except RigError:
            # An old index may name a version that the mirror has dropped.
            self.update(self.state)
            return cached(f"debs/{packages[0]}-{self.key(packages)}", fill)


@functools.cache
def archive(suite: str, arch: str) -> Archive:
    return Archive(suite, arch)
