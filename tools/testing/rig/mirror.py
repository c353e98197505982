# SPDX-License-Identifier: GPL-2.0-only
"""Where Debian's packages come from: through apt, or straight from a URL."""

import hashlib
import lzma
import os
import shutil
import subprocess
import urllib.request
from pathlib import Path

from .host import RigError, run

KEYRING = "/usr/share/keyrings/debian-archive-keyring.gpg"
GIVEN = os.environ.get("DEBIAN_MIRROR", "").rstrip("/")
ADVICE = ("give DEBIAN_MIRROR=URL, where URL is a Debian mirror, such as "
          "http://HOST/debian, that has URL-security beside it")

Package = dict[str, str]


def sources(suite: str) -> dict[str, str]:
    """The mirror of this suite, and of its security updates if needed."""
    if GIVEN and ":" not in GIVEN:
        raise RigError(f"DEBIAN_MIRROR is '{GIVEN}', which is no URL; "
                       f"{ADVICE}")
    known = {}
    if shutil.which("apt-get"):
        rows = run("apt-get", "indextargets", "--format",
                   "$(LABEL)|$(REPO_URI)").splitlines()
        known = dict(row.split("|", 1) for row in rows if "|" in row)
    main = GIVEN or known.get("Debian")
    if not main:
        raise RigError("the board's kernel and programs come from Debian's "
                       "packages, and this machine has no Debian mirror "
                       f"among apt's sources.\nTo fix it, {ADVICE}.")
    security = known.get("Debian-Security", GIVEN and f"{GIVEN}-security")
    if suite == "bookworm" and security:
        return {suite: main, f"{suite}-security": security}
    return {suite: main}


class Apt:
    """apt on a private state, so that the machine's own stays untouched."""

    def __init__(self, state: Path, arch: str) -> None:
        self.state = state
        self.options = [f"-o{option}" for option in (
            f"Dir::State::Lists={state}/lists",
            f"Dir::State::status={state}/status", f"Dir::Cache={state}/cache",
            f"Dir::Etc::SourceList={state}/sources.list",
            "Dir::Etc::SourceParts=-", "Dir::Etc::PreferencesParts=-",
            f"APT::Architecture={arch}", f"APT::Architectures={arch}",
            "APT::Default-Release=", "Acquire::Languages=none",
            "Acquire::Retries=3")]

    def index(self, suites: dict[str, str]) -> str:
        for name in ("lists/partial", "cache/archives/partial"):
            (self.state / name).mkdir(parents=True, exist_ok=True)
        (self.state / "status").touch()
        (self.state / "sources.list").write_text("".join(
            f"deb [signed-by={KEYRING}] {url} {suite} main\n"
            for suite, url in suites.items()))
        run("apt-get", *self.options, "update", "--error-on=any",
            brief=True)
        return run("apt-cache", *self.options, "dumpavail",
                   stderr=subprocess.PIPE)

    def download(self, package: Package, folder: Path) -> None:
        run("apt-get", *self.options, "download", package["Package"],
            cwd=folder, brief=True)


class Plain:
    """Checks what apt would: the signature, and the sums that hang from it."""

    def __init__(self, state: Path, arch: str) -> None:
        self.state, self.arch = state, arch

    @staticmethod
    def get(url: str, sums: str | None = None) -> bytes:
        try:
            with urllib.request.urlopen(url, timeout=120) as response:
                data: bytes = response.read()
        except OSError as error:
            raise RigError(f"cannot fetch {url}: {error}") from None
        if sums is not None and hashlib.sha256(data).hexdigest() not in sums:
            raise RigError(f"{url} does not have its signed checksum")
        return data

    def index(self, suites: dict[str, str]) -> str:
        text = ""
        for suite, url in suites.items():
            signed, release = self.state / "InRelease", self.state / "Release"
            signed.write_bytes(self.get(f"{url}/dists/{suite}/InRelease"))
            release.unlink(missing_ok=True)
            run("gpgv", "--keyring", KEYRING, "--output", release, signed)
            packages = lzma.decompress(self.get(
                f"{url}/dists/{suite}/main/binary-{self.arch}/Packages.xz",
                release.read_text())).decode()
            text += packages.replace("\nFilename: ",
                                     f"\nMirror: {url}\nFilename: ") + "\n"
        return text

    def download(self, package: Package, folder: Path) -> None:
        if "Mirror" not in package:
            raise RigError("this package list was apt's")
        (folder / f"{package['Package']}.deb").write_bytes(self.get(
            f"{package['Mirror']}/{package['Filename']}", package["SHA256"]))


def fetcher(state: Path, arch: str) -> Apt | Plain:
    return Apt(state, arch) if shutil.which("apt-get") else Plain(state, arch)
