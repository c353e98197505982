# SPDX-License-Identifier: GPL-2.0-only
"""The model of TI's AM62."""

from ..fdt import cells
from ..kernel import SOC_ARM
from .soc import (ALL_BITS, ForcedBits, MirroredBits, Pad, Rates, Scanout,
                  Signal, Soc, State)
from .wiring import find_panel

DSS = 0x30200000
PORT_CONTROL = 0x3020a004
PORT_ON = 1
PORT_GO = 1 << 5
OLDI_CONTROL = 0x3020a160
OLDI_ON = 1
OLDI_DUAL = 1 << 3
OLDI_MAPPINGS = ("jeida-18", "jeida-24", "vesa-24")
OLDI_POWER = 0x108700
OLDI0_POWERED_DOWN = 1

PIN_CONTROLLERS = {"main_pmx0": 0xf4000, "mcu_pmx0": 0x4084000}
MUX_MODE_MASK = 0xf
GPIO_MODE = 7
RXACTIVE = 1 << 18

GPIO_BANKS = {"main_gpio0": 0x600000, "main_gpio1": 0x601000,
              "mcu_gpio0": 0x4201000}
# A GPIO controller has one set of registers for each 32 lines.
GPIO_SET_SIZE = 0x28
GPIO_DIRECTION = 0x10
GPIO_INPUT = 0x20
# The MCU's GPIOs have no gpio-ranges. A line's pad has the line's number,
# except for these lines.
MCU_PADS = {21: 23, 22: 32, 23: 33}


class Am62(Soc):
    name = "AM62"
    tree_prefixes = ("k3-am62",)
    kernel = SOC_ARM

    # The OLDI transmitters are powered down, and all GPIOs are inputs.
    reset_values = {
        OLDI_POWER: 0x103,
        **{bank + GPIO_SET_SIZE * index + GPIO_DIRECTION: ALL_BITS
           for bank in GPIO_BANKS.values() for index in range(3)}}
    # Every reset is finished at once, and every interrupt is acknowledged.
    forced = [
        ForcedBits(DSS + 0x20, set=0x61), ForcedBits(DSS + 0x08, clear=1 << 1),
        *(ForcedBits(DSS + offset, clear=ALL_BITS)
          for offset in (0x58, 0x5c, 0x80))]
    scanouts = [Scanout("dss", control=PORT_CONTROL, running_mask=PORT_ON,
                        running_value=PORT_ON, status=DSS + 0x7c,
                        frame_bits=1 << 1, stopped_bits=1,
                        update=PORT_CONTROL, update_bits=PORT_GO)]

    display = ("dss",)
    gpio_banks = ("main_gpio0", "main_gpio1")
    max_lines_per_bank = 96
    pwms = ("ecap0", "ecap1", "ecap2", "epwm0", "epwm1", "epwm2")
    deleted = (*Soc.deleted, "assigned-clocks", "assigned-clock-parents",
               "assigned-clock-rates")
    fakes = {"k3_clks": "test,sci-clocks", "dmsc": "simple-bus"}
    watched = (PORT_CONTROL, OLDI_CONTROL, OLDI_POWER)
    clocks = ("clock-divider-oldi", "oldi-serial")

    def adapt_tree(self) -> None:
        """Do without the firmware, which also routes the GPIO interrupts."""
        self.root.labelled("dmsc").drop("mboxes", "reg")
        for label in GPIO_BANKS:
            bank = self.root.labelled(label)
            bank.drop("interrupt-parent")
            bank.properties["interrupts"] = b"".join(
                cells(0, number, 4) for number in bank.cells("interrupts"))

    def gpio_pad(self, bank: str, line: int) -> Pad | None:
        if bank == "mcu_gpio0":
            pad = MCU_PADS.get(line, line)
            return Pad(PIN_CONTROLLERS["mcu_pmx0"] + 4 * pad, MUX_MODE_MASK,
                       GPIO_MODE)

        ranges = self.root.labelled(bank).cells("gpio-ranges")
        for first_line, first_pad, count in zip(ranges[1::4], ranges[2::4],
                                                ranges[3::4]):
            if first_line <= line < first_line + count:
                pad = first_pad + line - first_line
                return Pad(PIN_CONTROLLERS["main_pmx0"] + 4 * pad,
                           MUX_MODE_MASK, GPIO_MODE)
        return None

    def pwm_pads(self, label: str, channel: int) -> list[Pad]:
        """Return the pads, other than GPIOs, of the PWM's and panel's groups.

        The kernel has no table of this SoC's pad functions. A boot therefore
        shows only that there is such a pad, and that its group is applied.
        """
        groups = (*self.root.labelled(label).cells("pinctrl-0"),
                  *find_panel(self.root).cells("pinctrl-0"))
        pads = []
        for phandle in groups:
            pins = self.root.by_phandle(phandle).cells("pinctrl-single,pins")
            pads += [Pad(PIN_CONTROLLERS["main_pmx0"] + offset, MUX_MODE_MASK,
                         value & MUX_MODE_MASK)
                     for offset, value in zip(pins[::2], pins[1::2])]
        return [pad for pad in pads if pad.value != GPIO_MODE]

    def leave_high(self, bank: str, line: int) -> None:
        """Start with this GPIO driven high, as a bootloader may leave it.

        The line reads back as high only while its pad has RXACTIVE.
        """
        pad = self.gpio_pad(bank, line)
        assert pad, f"{bank} has no line {line}"
        index, bit = divmod(line, 32)
        registers = GPIO_BANKS[bank] + GPIO_SET_SIZE * index

        values = dict(self.reset_values)
        values[registers + GPIO_DIRECTION] &= ~(1 << bit)
        values[pad.address] = RXACTIVE | GPIO_MODE
        self.reset_values = values
        self.mirrored = [*self.mirrored, MirroredBits(
            pad.address, RXACTIVE, registers + GPIO_INPUT, 1 << bit)]

    def is_sending(self, state: State) -> bool:
        port, oldi, power = (state.registers[each] for each in self.watched)
        return bool(port & PORT_ON and oldi & OLDI_ON
                    and not power & OLDI0_POWERED_DOWN)

    def signal(self, state: State, rates: Rates) -> Signal:
        control = state.registers[OLDI_CONTROL]
        links = 2 if control & OLDI_DUAL else 1
        # Two links share the serial clock, and each runs at half of it.
        bit_hz = rates["oldi-serial"] / links
        return Signal(rates["clock-divider-oldi"], bit_hz,
                      OLDI_MAPPINGS[control >> 1 & 3], links)
