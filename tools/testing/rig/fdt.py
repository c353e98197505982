# SPDX-License-Identifier: GPL-2.0-only
"""A device tree as Python objects that can be edited.

libfdt reads and writes the blob.
"""

import struct
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import libfdt  # type: ignore


def cells(*values: int) -> bytes:
    """Encode numbers as the value of a property."""
    return struct.pack(f">{len(values)}I",
                       *(value & 0xffffffff for value in values))


def text(*strings: str) -> bytes:
    """Encode strings as the value of a property."""
    return b"".join(string.encode() + b"\0" for string in strings)


class Node:
    def __init__(self, **properties: bytes) -> None:
        self.properties = properties
        self.children: dict[str, Node] = {}

    def at(self, path: str) -> "Node":
        node = self
        for name in filter(None, path.split("/")):
            node = node.children[name]
        return node

    @property
    def labels(self) -> list[str]:
        """The labels of a root node that has __symbols__."""
        return list(self.children["__symbols__"].properties)

    def path_of(self, label: str) -> str:
        return self.children["__symbols__"].strings(label)[0]

    def labelled(self, label: str) -> "Node":
        return self.at(self.path_of(label))

    def paths(self, enabled: bool = False,
              path: str = "") -> Iterator[tuple[str, "Node"]]:
        """Yield this node and all below it, each with its path.

        With `enabled`, leave out disabled nodes and everything below them.
        """
        if enabled and not self.is_enabled:
            return
        yield path, self
        for name, child in list(self.children.items()):
            yield from child.paths(enabled, f"{path}/{name}")

    def walk(self, enabled: bool = False) -> Iterator["Node"]:
        return (node for _, node in self.paths(enabled))

    def cells(self, name: str) -> tuple[int, ...]:
        """Read a property as numbers. A missing property has none."""
        value = self.properties.get(name, b"")
        return struct.unpack_from(f">{len(value) // 4}I", value)

    def strings(self, name: str) -> list[str]:
        """Read a property as strings. A missing property has none."""
        value = self.properties.get(name, b"")
        return value.decode("latin-1").split("\0")[:-1]

    def by_phandle(self, phandle: int) -> "Node":
        wanted = cells(phandle)
        return next(node for node in self.walk()
                    if node.properties.get("phandle") == wanted)

    @property
    def is_enabled(self) -> bool:
        return self.properties.get("status", b"okay").startswith(b"ok")

    def disable(self) -> None:
        self.properties["status"] = text("disabled")

    def drop(self, *names: str) -> None:
        """Delete these properties, where they exist."""
        for name in names:
            self.properties.pop(name, None)

    def to_bytes(self) -> bytes:
        def write(name: str, node: Node) -> None:
            with writer.add_node(name):
                for property_name, value in node.properties.items():
                    writer.property(property_name, value)
                for child_name, child in node.children.items():
                    write(child_name, child)

        writer: Any = libfdt.FdtSw(1 << 20)
        writer.finish_reservemap()
        write("", self)
        tree = writer.as_fdt()
        tree.pack()
        return bytes(tree.as_bytearray())

    def save(self, blob: Path) -> Path:
        blob.write_bytes(self.to_bytes())
        return blob


def from_bytes(blob: bytes) -> Node:
    def offsets(first: Any, following: Any, parent: int) -> Iterator[int]:
        offset = first(parent, libfdt.QUIET_NOTFOUND)
        while offset >= 0:
            yield offset
            offset = following(offset, libfdt.QUIET_NOTFOUND)

    def read(offset: int) -> Node:
        node = Node()
        for each in offsets(tree.first_property_offset,
                            tree.next_property_offset, offset):
            found = tree.get_property_by_offset(each)
            node.properties[found.name] = bytes(found)
        for each in offsets(tree.first_subnode, tree.next_subnode, offset):
            node.children[tree.get_name(each)] = read(each)
        return node

    tree = libfdt.Fdt(blob)
    return read(0)


def load(blob: Path) -> Node:
    return from_bytes(blob.read_bytes())
