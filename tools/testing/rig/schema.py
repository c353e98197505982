# SPDX-License-Identifier: GPL-2.0-only
"""Judge a device tree with dt-validate and dtc, as the kernel's build does.

Debian 12's dt-schema is too old for the kernel's own make targets, and it
takes minutes to process all of the kernel's bindings. This module therefore
processes our binding and only those of the kernel's that a test needs.
"""

import functools
import os
import re
import shutil
from collections.abc import Iterable
from pathlib import Path

from . import fdt
from .host import REPO, RigError, attempt, cached, digest, run
from .kernel import KERNELS, Kernel

BINDING = REPO / "dt-bindings/display/panel/panel-monitor-lvds.yaml"
# The bindings that select a panel's node, its regulator or its backlight.
FOR_A_PANEL = frozenset({
    "display/panel/panel-common.yaml",
    "display/panel/panel-lvds.yaml",
    "leds/backlight/pwm-backlight.yaml",
    "regulator/fixed-regulator.yaml",
})


def kernel_bindings(kernel: Kernel) -> Path:
    return kernel.source / "Documentation/devicetree/bindings"


def with_references(kernel: Kernel, names: Iterable[str]) -> list[str]:
    """Return these bindings, and all of the kernel's that they refer to."""
    found: set[str] = set()
    pending = list(names)
    while pending:
        name = pending.pop()
        file = kernel_bindings(kernel) / name
        # A file that the kernel lacks is one of dt-schema's own.
        if name in found or not file.exists():
            continue
        found.add(name)
        for target in re.findall(r"\$ref: *['\"]?([^#\s'\"]+\.yaml)",
                                 file.read_text()):
            if target.startswith("/schemas/"):
                pending.append(target.removeprefix("/schemas/"))
            else:
                pending.append(os.path.normpath(Path(name).parent / target))
    return sorted(found)


@functools.cache
def schemas(kernel: Kernel = KERNELS["6.12"],
            more: frozenset[str] = frozenset()) -> Path:
    """Return a folder with the bindings in yaml/, processed in all.json."""
    names = with_references(kernel, FOR_A_PANEL | more)

    def fill(folder: Path) -> None:
        for name in names:
            (folder / "yaml" / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(kernel_bindings(kernel) / name, folder / "yaml" / name)
        shutil.copy(BINDING, folder / "yaml/display/panel")
        run("dt-mk-schema", "-j", "-o", folder / "all.json", folder / "yaml")

    key = digest(kernel.source.name, BINDING.read_text(), *names)
    return cached(f"schemas/{key}", fill)


def validate(blob: Path, folder: Path) -> list[str]:
    """Return each error of dt-validate's as "NODE: message [BINDING]".

    An error in decoding a property comes from no binding, and names none.
    """
    said = attempt("dt-validate", "-s", folder / "all.json", blob).stdout
    if "Traceback" in said:
        raise RigError(said)
    errors = []
    for message, details in re.findall(r"^\S+\.dtb: (.*)((?:\n\t.*)*)", said,
                                       re.M):
        # Newer versions of dt-schema print the compatible after the node.
        message = re.sub(r"^(\S+) \(\S+\):", r"\1:", message)
        bindings = re.findall(r"[Ff]rom schema.*/(\S+\.yaml)", details)
        if bindings:
            message += f" [{bindings[-1]}]"
        errors.append(message)
    return errors


def complaints(blob: Path, node: str) -> list[str]:
    """Return the errors in the nodes whose names match the pattern `node`."""
    return [f"{blob.name}: {error}" for error in validate(blob, schemas())
            if re.match(f"(?:{node}):", error)]


def changed_compatibles(before: Path, after: Path) -> set[str]:
    """Return the compatibles of the devices that differ between two blobs."""
    old = dict(fdt.load(before).paths())
    new = dict(fdt.load(after).paths())
    compatibles: set[str] = set()
    for path, node in new.items():
        if path in old and old[path].properties == node.properties:
            continue
        # A port or a pin group belongs to the nearest device above it.
        while path and "compatible" not in new[path].properties:
            path = path.rpartition("/")[0]
        if path:
            value = new[path].properties["compatible"].decode()
            compatibles.update(value.rstrip("\0").split("\0"))
    return compatibles


@functools.cache
def bindings_by_word(kernel: Kernel) -> dict[str, set[str]]:
    """Map each word that could be a compatible to the bindings with it."""
    index: dict[str, set[str]] = {}
    folder = kernel_bindings(kernel)
    for file in folder.rglob("*.yaml"):
        text = file.read_text().partition("\nexamples:")[0]
        for word in re.findall(r"(?:- |const: )['\"]?(\w+[,-][\w,.+-]+)",
                               text):
            index.setdefault(word, set()).add(str(file.relative_to(folder)))
    return index


def added_schema_errors(before: Path, after: Path,
                        kernel: Kernel = KERNELS["7.3"]) -> list[str]:
    """Return the errors of dt-validate's that only the blob `after` has.

    The judges are our binding, dt-schema's own schemas, and the bindings of
    `kernel` for each device that was added or changed.
    """
    generic = {"simple-bus", "simple-mfd", "syscon"}
    names: set[str] = set()
    for compatible in changed_compatibles(before, after) - generic:
        names |= bindings_by_word(kernel).get(compatible, set())
    folder = schemas(kernel, frozenset(names))
    errors = validate(after, folder)
    if not errors:
        return []
    old = validate(before, folder)
    return [error for error in errors if error not in old]


def dtc_warnings(blob: Path) -> list[str]:
    """Return dtc's warnings, with all the checks that it runs by default."""
    said = run("dtc", "-I", "dtb", "-O", "dtb", "-o", os.devnull, blob)
    return re.findall(r"Warning .*", said)


def added_dtc_warnings(before: Path, after: Path) -> list[str]:
    """Return the warnings of dtc's that only the blob `after` has."""
    old = dtc_warnings(before)
    return [warning for warning in dtc_warnings(after) if warning not in old]
