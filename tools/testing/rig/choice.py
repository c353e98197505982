# SPDX-License-Identifier: GPL-2.0-only
"""The kernel that the user names: one of ours, or a source tree of theirs."""

import functools
import re
from dataclasses import dataclass
from pathlib import Path

from .host import REPO, RigError, digest, locked, run
from .kernel import ARM, ARM64, KERNELS, Kernel, for_board

OLDEST = (5, 10)


@dataclass(frozen=True)
class UserKernel(Kernel):
    """A user's tree. It is never written to, and is rebuilt after edits."""
    tree: Path
    # Its headers may have warnings of their own.
    warnings_fail = False

    @functools.cached_property
    def source(self) -> Path:
        return self.tree

    @functools.cached_property
    def fingerprint(self) -> str:
        return digest(*sorted(run(
            "find", self.tree, "-name", ".git", "-prune", "-o", "!", "-type",
            "d", "-printf", r"%p %s %T@\n").splitlines()))

    @functools.cached_property
    def build(self) -> Path:
        with locked(self.build_name(str(self.tree))) as folder:
            stamp = folder / f".complete-{self.fingerprint}"
            if not stamp.exists():
                folder.mkdir(exist_ok=True)
                for old in folder.glob(".complete-*"):
                    old.unlink()
                self.compile(folder)
                stamp.touch()
        return folder

    @property
    def identity(self) -> str:
        return self.build.name + self.fingerprint


def from_tree(arch_name: str, path: str) -> Kernel:
    def refuse(why: str) -> RigError:
        return RigError(f"KERNEL_TREE is '{path}', which {why}")

    arch = {each.name: each for each in (ARM, ARM64)}.get(arch_name)
    if not arch:
        raise RigError(f"ARCH is '{arch_name}'; allowed: arm, arm64")
    tree = (REPO / Path(path).expanduser()).resolve()
    if not all((tree / name).is_file()
               for name in ("Makefile", "init/main.c")):
        raise refuse("has no Makefile or no init/main.c; allowed: the top of "
                     "a whole kernel source tree, not headers or a build")
    if re.search(r"[\s:]", str(tree)):
        raise refuse("has a space or a colon, and the kernel's build allows "
                     "neither")
    number = tuple(map(int, re.findall(r"^(?:VERSION|PATCHLEVEL) *= *(\d+)",
                                       (tree / "Makefile").read_text(), re.M)))
    version = ".".join(map(str, number))
    if number < OLDEST:
        raise refuse(f"is Linux {version or 'of no version'}; allowed: 5.10 "
                     "or later")
    for built in (".config", "include/config",
                  f"arch/{arch.name}/include/generated"):
        if (tree / built).exists():
            raise refuse(
                f"has been built in ({built}), and the kernel builds out of "
                "tree only from a clean one.\nGive a fresh copy ('git "
                "worktree add'), or save .config and run 'make mrproper'.")
    return UserKernel(f"{version}-tree-{arch.name}", version, "", arch,
                      for_board(version, arch), tree)


@functools.cache
def pick(name: str) -> Kernel:
    """Return the kernel for a name in KERNELS, or for ARCH:TREE."""
    if ":" in name:
        return from_tree(*name.split(":", 1))
    if name not in KERNELS:
        raise RigError(f"KERNEL is '{name}'; allowed: {', '.join(KERNELS)}")
    return KERNELS[name]
