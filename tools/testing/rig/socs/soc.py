# SPDX-License-Identifier: GPL-2.0-only
"""What a model of a SoC consists of.

All addresses are the SoC's own. The models' reset values and status bits are
model-labelled: a language model worked them out from the source of the
drivers, and none was measured on a board.
"""

import collections
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from ..fdt import Node
from ..kernel import Kernel

ALL_BITS = 0xffffffff

# The rate of each clock in Hz, by its name in the kernel
Rates = Mapping[str, int]


class ForcedBits(NamedTuple):
    """Bits that the hardware keeps set or clear, such as a PLL's lock bit."""
    address: int
    set: int = 0
    clear: int = 0


class MirroredBits(NamedTuple):
    """The target's bits are set exactly while the source's bits are."""
    source: int
    source_bits: int
    target: int
    target_bits: int


class MaskedRange(NamedTuple):
    """Registers in which the high half of a write enables the low half.

    This works only on the arm64 kernel, where the model sees each write.
    """
    address: int
    size: int


class Latch(NamedTuple):
    """A register that is copied to another at the end of each frame."""
    source: int
    target: int


class Scanout(NamedTuple):
    """How a display controller reports the end of each frame."""
    # The label of the node whose first interrupt is raised
    label: str
    # The controller runs while control & running_mask == running_value.
    control: int
    running_mask: int
    running_value: int
    # The status register gets frame_bits after each frame, and stopped_bits
    # after the last one.
    status: int
    frame_bits: int
    stopped_bits: int
    # Each frame clears update_bits, which the driver sets to ask for an
    # update of the shadow registers.
    update: int
    update_bits: int


class Pad(NamedTuple):
    """A pad has the wanted function if its register & mask == value."""
    address: int
    mask: int
    value: int


def pad_field(address: int, shift: int, width: int, function: int) -> Pad:
    return Pad(address, ((1 << width) - 1) << shift, function << shift)


def zeroed() -> dict[int, int]:
    return collections.defaultdict(int)


@dataclass
class State:
    """The hardware at one moment of a boot."""
    # The registers that the model logs, by address
    registers: dict[int, int] = field(default_factory=zeroed)
    # The registers and the enable pin of an SN65DSI83, if the board has one
    bridge: dict[int, int] = field(default_factory=zeroed)
    bridge_enabled: bool = False


@dataclass(frozen=True)
class Signal:
    """What is sent to the panel."""
    pixel_hz: float
    # This is None if the transmitter makes its bit clock without a clock
    # driver.
    bit_hz: float | None
    mapping: str
    links: int

    def __str__(self) -> str:
        clock = f"{self.pixel_hz / 1e6:.3f} MHz"
        if self.bit_hz:
            clock += f" (bit clock {self.bit_hz / 1e6:.3f} MHz)"
        links = "1 link" if self.links == 1 else f"{self.links} links"
        return f"{clock}, {self.mapping}, {links}"


class Soc:
    """The model of a SoC, for the tree of one board.

    The tree must have __symbols__, because the model finds the SoC's devices
    by their labels.
    """
    name: str
    # The file names of its boards' trees begin with one of these.
    tree_prefixes: tuple[str, ...]
    kernel: Kernel
    max_links = 2
    # These timing limits are broken by the SoC's driver, whatever the tree.
    broken_limits: frozenset[str] = frozenset()
    # Whether the display driver switches the output off for system sleep
    blanks_for_sleep = True

    # This range of addresses is put into RAM.
    origin = 0
    size = 0x40000000
    # The registers that are not zero when the kernel starts
    reset_values: Mapping[int, int] = {}
    forced: Sequence[ForcedBits] = ()
    mirrored: Sequence[MirroredBits] = ()
    masked: Sequence[MaskedRange] = ()
    latches: Sequence[Latch] = ()
    scanouts: Sequence[Scanout] = ()
    # The registers whose bits are set by a write to their address + 4, and
    # cleared by a write to their address + 8
    aliased: Sequence[int] = ()
    # This register is overwritten by the kernel before the model is loaded,
    # and must then get its reset value back. See machine.py.
    overwritten_early: int | None = None

    # The labels of the display devices that lead to the LVDS output
    display: tuple[str, ...]
    # The labels of the GPIO controllers, from which the tests pick free pins
    gpio_banks: tuple[str, ...]
    max_lines_per_bank = 32
    # The labels of the PWM controllers, from which the tests pick a free one
    pwms: tuple[str, ...] = ()
    # The labels of devices whose drivers cannot run on RAM
    disabled: tuple[str, ...] = ()
    # These properties are deleted everywhere, as their providers do not run.
    deleted: tuple[str, ...] = ("interconnects", "iommus", "nvmem-cells",
                                "dmas", "dma-ranges", "power-domains")
    # The children of the root that the kernel looks up by their path
    stay_at_root: tuple[str, ...] = ()
    # The devices that get another driver, as {label: compatible}
    fakes: Mapping[str, str] = {}

    # The registers and clocks that is_sending() and signal() read
    watched: tuple[int, ...]
    clocks: tuple[str, ...]

    def __init__(self, root: Node) -> None:
        self.root = root

    def adapt_tree(self) -> None:
        """Make the changes to the tree that only this SoC needs."""

    def has_transmitter(self, path: str) -> bool:
        """Tell whether this node is one of the SoC's modelled devices."""
        return any(f"{path}/".startswith(f"{self.root.path_of(label)}/")
                   for label in self.display if label in self.root.labels)

    def gpio_lines(self, bank: str) -> list[int]:
        """Return the lines of a bank that have a pad."""
        return [line for line in range(self.max_lines_per_bank)
                if self.gpio_pad(bank, line)]

    def gpio_pad(self, bank: str, line: int) -> Pad | None:
        """Return the mux setting that makes this line's pad a GPIO.

        Returns None if the line has no pad.
        """
        raise NotImplementedError

    def pwm_pads(self, label: str, channel: int) -> list[Pad]:
        """Return each mux setting that connects this PWM to a pad."""
        raise NotImplementedError

    def pwm_pad_names(self, label: str) -> list[str]:
        """Return the values of --pwm-pad that suit channel 0 of this PWM."""
        return []

    def lvds_pads(self) -> list[Pad]:
        """Return the LVDS pads' mux settings. Most SoCs have fixed pads."""
        return []

    def is_sending(self, state: State) -> bool:
        """Tell whether the LVDS output sends video."""
        raise NotImplementedError

    def signal(self, state: State, rates: Rates) -> Signal:
        """Decode what the LVDS output sends while it is on."""
        raise NotImplementedError
