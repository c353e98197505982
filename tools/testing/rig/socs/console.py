# SPDX-License-Identifier: GPL-2.0-only
"""What the log of a real board's boot says about its pins and clocks."""

import copy
import functools
import re
from collections.abc import Iterator

from ..console import Console
from ..pins import FIRST, Edge
from .bcm2711 import BRIDGE_PLL_ENABLE
from .soc import Pad, Signal, Soc, State
from .wiring import Gpio, Pwm, Wiring

# These lines come from soc-model.c and soc-fakes.c.
REGISTER = re.compile(r"model: reg (\w+) (\w+) (\d+) ns ago")
BRIDGE_REGISTER = re.compile(r"model: i2c (\w+) (\w+)")
GPIO_BASE = re.compile(r"model: gpio (\w+) (\w+)")
# These lines come from the script in machine.py.
PWM_CHIP = re.compile(r"@pwm-chip pwmchip(\d+) +(\w\w) (\w\w) (\w\w) (\w\w)")
CLOCK = re.compile(r"@clock (\S+) (\d+)")
# These lines are the kernel's trace events.
GPIO_VALUE = re.compile(r"gpio_value: (\d+) set (\d)")
PWM_APPLY = re.compile(r"pwm_apply: pwmchip(\d+)\.(\d+): period=\d+ "
                       r"duty_cycle=(\d+) polarity=\d enabled=(\d)")


class SocConsole(Console):
    """The edges have the emulated board's pin numbers, and mean on or off.

    The power sequence is then measured by the same code as on that board.
    """

    def __init__(self, raw: str, soc: Soc, wiring: Wiring,
                 pads: dict[str, list[Pad]]) -> None:
        super().__init__(raw, [])
        self.soc = soc
        self.wiring = wiring
        self.pads = pads

    def gpio_number(self, gpio: Gpio | None) -> int | None:
        """Return the number that the kernel's trace events give this line."""
        for phandle, base in GPIO_BASE.findall(self.raw):
            if gpio and int(phandle, 16) == gpio.phandle:
                return int(base, 16) + gpio.line
        return None

    def pwm_chip_number(self, pwm: Pwm) -> int | None:
        for match in PWM_CHIP.finditer(self.raw):
            phandle = bytes.fromhex("".join(match.groups()[1:]))
            if phandle == pwm.controller.properties["phandle"]:
                return int(match[1])
        return None

    def gpio_writes(self, gpio: Gpio, pin: int) -> list[Edge]:
        number = self.gpio_number(gpio)
        on = "0" if gpio.active_low else "1"
        return [Edge(line.ms, pin, match[2] == on) for line in self.lines
                if (match := GPIO_VALUE.match(line.text))
                and int(match[1]) == number]

    def pwm_writes(self, pwm: Pwm, pin: int) -> list[Edge]:
        """Treat the PWM as a pin that is on while it is set to give pulses."""
        wanted = (self.pwm_chip_number(pwm), pwm.channel)
        return [Edge(line.ms, pin, match[4] == "1" and int(match[3]) > 0)
                for line in self.lines
                if (match := PWM_APPLY.match(line.text))
                and (int(match[1]), int(match[2])) == wanted]

    def states(self) -> Iterator[tuple[float, State]]:
        """Yield the time of each change, and the state after it.

        The same State object is yielded each time.
        """
        state = State()
        bridge_enable = self.gpio_number(self.wiring.bridge_enable)
        for line in self.lines:
            if match := REGISTER.match(line.text):
                address = self.soc.origin + int(match[1], 16)
                state.registers[address] = int(match[2], 16)
                yield line.ms - int(match[3]) / 1e6, state
            elif match := BRIDGE_REGISTER.match(line.text):
                state.bridge[int(match[1], 16)] = int(match[2], 16)
                yield line.ms, state
            elif match := GPIO_VALUE.match(line.text):
                if int(match[1]) == bridge_enable:
                    state.bridge_enabled = match[2] == "1"
                    # The bridge's enable pin also resets its PLL.
                    state.bridge[BRIDGE_PLL_ENABLE] = 0
                    yield line.ms, state

    def writes(self) -> list[Edge]:
        """The backlight is its enable pin, or else its PWM."""
        wiring = self.wiring
        edges = []
        if wiring.vcc:
            edges += self.gpio_writes(wiring.vcc, FIRST.vcc)
        edges += [Edge(ms, FIRST.video, self.soc.is_sending(state))
                  for ms, state in self.states()]
        if wiring.backlight_enable:
            edges += self.gpio_writes(wiring.backlight_enable, FIRST.backlight)
        elif wiring.backlight_pwm:
            edges += self.pwm_writes(wiring.backlight_pwm, FIRST.backlight)
        return edges

    @functools.cached_property
    def measured(self) -> State:
        """The state at the script's first `measure`."""
        until = self.when("measure")
        measured = State()
        for ms, state in self.states():
            if ms > until:
                break
            measured = copy.deepcopy(state)
        return measured

    @property
    def signal(self) -> Signal:
        rates = {name: int(hz) for name, hz in CLOCK.findall(self.raw)}
        return self.soc.signal(self.measured, rates)

    @property
    def unmuxed(self) -> list[str]:
        """The panel's signals that no pad carried at `measure`."""
        registers = self.measured.registers
        return [signal for signal, pads in self.pads.items()
                if not any(registers[pad.address] & pad.mask == pad.value
                           for pad in pads)]
