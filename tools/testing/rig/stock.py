# SPDX-License-Identifier: GPL-2.0-only
"""Debian's own kernels, and a throwaway system to install things into."""

import functools
import os
import tempfile
from dataclasses import dataclass
from pathlib import Path

from .debian import archive
from .host import run

# This starts each script. Whatever the script then changes in /usr, /etc, /var
# and /boot disappears with its mount namespace.
THROWAWAY = """
mount -t tmpfs tmpfs "$SCRATCH"
for directory in usr etc var; do
    mkdir "$SCRATCH/$directory" "$SCRATCH/$directory.work"
    mount -t overlay overlay "/$directory" -o "lowerdir=/$directory" \
        -o "upperdir=$SCRATCH/$directory,workdir=$SCRATCH/$directory.work"
done
mkdir -p /lib/modules /var/lib/dkms
for directory in /lib/modules /var/lib/dkms /boot; do
    mount -t tmpfs tmpfs "$directory"
done
cd "$SCRATCH"
trap 'find /var/lib/dkms -name make.log -exec tail {} +' ERR

add_kernel() {
    cp -a "$1/usr/src" /usr
    cp -a "$1/lib/modules" /usr/lib
    cp -a "$KBUILD/usr/lib" /usr
}
"""


@dataclass(frozen=True)
class Stock:
    """One flavour of the kernel that Debian 12 ships."""
    arch: str
    flavour: str

    @functools.cached_property
    def release(self) -> str:
        depends = archive("bookworm", self.arch).field(
            f"linux-headers-{self.flavour}", "Depends")
        return depends.split()[0].removeprefix("linux-headers-")

    @property
    def headers(self) -> Path:
        common = self.release.removesuffix(self.flavour) + "common"
        return archive("bookworm", self.arch).unpack(
            f"linux-headers-{self.release}", f"linux-headers-{common}")

    @property
    def files(self) -> Path:
        return archive("bookworm", self.arch).unpack(
            f"linux-image-{self.release}")

    def with_dependencies(self, *modules: Path) -> set[Path]:
        """Return these modules, and all of this kernel's that they need."""
        found = set(modules)
        for module in modules:
            depends = run("modinfo", "-F", "depends", module)
            for name in depends.replace(",", " ").split():
                found |= self.with_dependencies(self.module(name))
        return found

    def module(self, name: str) -> Path:
        return next(self.files.rglob(f"{name}.ko"))


# The armhf headers cannot be used on a PC, whose modpost misreads the device
# tables of 32-bit modules.
ARM_STOCK = Stock("arm64", "arm64")
# This kernel has no device tree support, so DKMS must skip it.
PC = Stock("amd64", "amd64")


def as_root_in_throwaway(script: str, **variables: object) -> str:
    """Run a shell script as root, in a copy of this machine's system.

    The copy has no kernel until the script calls `add_kernel HEADERS`.
    """
    machine = run("dpkg", "--print-architecture").strip()
    kbuild = archive("bookworm", machine).unpack("linux-kbuild-6.1")
    sudo = ["sudo"] if os.geteuid() else []
    with tempfile.TemporaryDirectory() as scratch:
        variables.update(SCRATCH=scratch, KBUILD=kbuild)
        return run(*sudo, "unshare", "--mount", "env",
                   *(f"{name}={value}" for name, value in variables.items()),
                   "bash", "-euxc", THROWAWAY + script)
