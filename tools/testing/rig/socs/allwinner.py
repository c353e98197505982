# SPDX-License-Identifier: GPL-2.0-only
"""The model of the Allwinner A20."""

from ..datasheets import POWER_DOWN, POWER_UP
from ..kernel import SOC_ARM
from .soc import (ForcedBits, Pad, Rates, Scanout, Signal, Soc, State,
                  pad_field)

CCU = 0x1c20000
PIO = 0x1c20800
BACKENDS = (0x1e60000, 0x1e40000)
BACKEND_BUFFER_CONTROL = 0x870
BACKEND_LOAD = 1
TCON = 0x1c0c000
TCON_INTERRUPTS = TCON + 0x04
TCON_CONTROL = TCON + 0x40
TCON_LVDS = TCON + 0x84
TCON_ON = 1 << 31
TCON_LVDS_18_BITS = 1 << 26
TCON_LVDS_JEIDA = 1 << 27

# The number of pads in each of the ports A to I
PORT_SIZES = (18, 24, 25, 28, 12, 6, 12, 28, 22)
OUTPUT_FUNCTION = 1
PWM_FUNCTION = 2
LVDS_FUNCTION = 3
PWM_PADS = (("B", 2), ("I", 3))


def pad(port: str, pin: int, function: int) -> Pad:
    port_registers = PIO + 0x24 * (ord(port) - ord("A"))
    register, field = divmod(pin, 8)
    return pad_field(port_registers + 4 * register, 4 * field, 3, function)


class A20(Soc):
    name = "A20"
    tree_prefixes = ("sun7i-a20-",)
    kernel = SOC_ARM
    max_links = 1
    # sun4i_tcon.c starts the video before it prepares the panel, and stops
    # the video after it has unprepared the panel.
    broken_limits = frozenset({POWER_UP, POWER_DOWN})
    size = 0x2000000

    # The CPU's PLL runs at 384 MHz, both video PLLs at 297, the memory's at
    # 432 and the peripherals' at 600.
    reset_values = {CCU + 0x00: 0xa1005000, CCU + 0x10: 0x0010d063,
                    CCU + 0x20: 0xb1049290, CCU + 0x28: 0xa1009911,
                    CCU + 0x30: 0x0010d063}
    # The backends load their shadow registers at once.
    forced = [ForcedBits(backend + BACKEND_BUFFER_CONTROL, clear=BACKEND_LOAD)
              for backend in BACKENDS]
    scanouts = [Scanout("tcon0", control=TCON_CONTROL, running_mask=TCON_ON,
                        running_value=TCON_ON, status=TCON_INTERRUPTS,
                        frame_bits=1 << 15, stopped_bits=0,
                        update=TCON_INTERRUPTS, update_bits=0)]

    display = ("fe0", "fe1", "be0", "be1", "tcon0", "tcon1")
    gpio_banks = ("pio",)
    max_lines_per_bank = 32 * len(PORT_SIZES)
    pwms = ("pwm",)
    watched = (TCON_CONTROL, TCON_LVDS)
    clocks = ("tcon0-pixel-clock", "tcon0-ch0-sclk")

    def gpio_pad(self, bank: str, line: int) -> Pad | None:
        port, pin = divmod(line, 32)
        if port >= len(PORT_SIZES) or pin >= PORT_SIZES[port]:
            return None
        return pad(chr(ord("A") + port), pin, OUTPUT_FUNCTION)

    def pwm_pads(self, label: str, channel: int) -> list[Pad]:
        return [pad(*PWM_PADS[channel], PWM_FUNCTION)]

    def lvds_pads(self) -> list[Pad]:
        return [pad("D", pin, LVDS_FUNCTION) for pin in range(10)]

    def is_sending(self, state: State) -> bool:
        return all(state.registers[each] & TCON_ON for each in self.watched)

    def signal(self, state: State, rates: Rates) -> Signal:
        control = state.registers[TCON_LVDS]
        if control & TCON_LVDS_18_BITS:
            mapping = "jeida-18"
        elif control & TCON_LVDS_JEIDA:
            mapping = "jeida-24"
        else:
            mapping = "vesa-24"
        return Signal(rates["tcon0-pixel-clock"], rates["tcon0-ch0-sclk"],
                      mapping, links=1)
