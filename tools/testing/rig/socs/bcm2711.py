# SPDX-License-Identifier: GPL-2.0-only
"""The model of the Raspberry Pi 4's BCM2711, with an SN65DSI83 or 84."""

from ..kernel import SOC_ARM64
from .soc import (ForcedBits, Latch, Pad, Rates, Scanout, Signal, Soc, State,
                  pad_field)

CLOCKS = 0xfe101000
GPIO = 0xfe200000
PIXEL_VALVE = 0xfe207000
PIXEL_VALVE_CONTROL = PIXEL_VALVE + 0x04
PIXEL_VALVE_STATUS = PIXEL_VALVE + 0x28
HVS = 0xfe400000
HVS_CHANNELS = range(3)
DSI = 0xfe700000
DSI_DISPLAY_CONTROL = DSI + 0x28
# This is the enable bit of both the pixel valve and the DSI's display.
ON = 1

OUTPUT_FUNCTION = 1
ALT0_FUNCTION = 4
ALT5_FUNCTION = 2

BRIDGE_DIVIDER = 0x0b
BRIDGE_DIVIDER_SHIFT = 3
BRIDGE_PLL_ENABLE = 0x0d
BRIDGE_FORMAT = 0x18
BRIDGE_JEIDA = 1 << 1
BRIDGE_24_BITS = 1 << 3
BRIDGE_ONE_LINK = 1 << 4


def pad(line: int, function: int) -> Pad:
    register, field = divmod(line, 10)
    return pad_field(GPIO + 4 * register, 3 * field, 3, function)


class Bcm2711(Soc):
    name = "BCM2711"
    tree_prefixes = ("bcm2711-",)
    kernel = SOC_ARM64
    blanks_for_sleep = False
    origin = 0xfc000000
    size = 0x4000000

    # PLLD runs at 3 GHz, as the firmware leaves it. The last value is the ID
    # by which the DSI's driver recognises the hardware.
    reset_values = {CLOCKS + 0x1140: 0x21037, CLOCKS + 0x1240: 0x8e390,
                    CLOCKS + 0x1540: 4, CLOCKS + 0x1640: 0x100,
                    DSI + 0x8c: 0x647369}
    # The PLLs are locked, the DSI's lanes are in every state that the driver
    # waits for, and the HVS's FIFOs are empty.
    forced = [
        ForcedBits(CLOCKS + 0x114, set=0x1f00),
        ForcedBits(DSI + 0x38, set=0xff050000),
        *(ForcedBits(HVS + 0x48 + 16 * channel, set=1 << 28)
          for channel in HVS_CHANNELS)]
    # Each frame makes the requested display list the active one.
    latches = [Latch(HVS + 0x20 + 4 * channel, HVS + 0x30 + 4 * channel)
               for channel in HVS_CHANNELS]
    scanouts = [Scanout("pixelvalve1", control=PIXEL_VALVE_CONTROL,
                        running_mask=ON, running_value=ON,
                        status=PIXEL_VALVE_STATUS, frame_bits=1 << 7,
                        stopped_bits=0, update=PIXEL_VALVE_STATUS,
                        update_bits=0)]

    display = ("dsi1",)
    gpio_banks = ("gpio",)
    disabled = ("hdmi0", "hdmi1", "vec", "aon_intr", "pm")
    fakes = {"i2c0": "test,i2c", "mailbox": "test,rpi-mailbox"}
    watched = (DSI_DISPLAY_CONTROL, PIXEL_VALVE_CONTROL)
    clocks = ("plld_dsi1",)

    def gpio_pad(self, bank: str, line: int) -> Pad | None:
        return pad(line, OUTPUT_FUNCTION)

    def pwm_pads(self, label: str, channel: int) -> list[Pad]:
        return [pad(12 + channel, ALT0_FUNCTION),
                pad(18 + channel, ALT5_FUNCTION)]

    def is_sending(self, state: State) -> bool:
        return bool(state.bridge_enabled and state.bridge[BRIDGE_PLL_ENABLE]
                    and all(state.registers[each] & ON
                            for each in self.watched))

    def signal(self, state: State, rates: Rates) -> Signal:
        bus_format = state.bridge[BRIDGE_FORMAT]
        if not bus_format & BRIDGE_24_BITS:
            mapping = "jeida-18"
        elif bus_format & BRIDGE_JEIDA:
            mapping = "jeida-24"
        else:
            mapping = "vesa-24"
        links = 1 if bus_format & BRIDGE_ONE_LINK else 2

        # The bridge divides the DSI's clock, which is half the lane rate.
        divider = (state.bridge[BRIDGE_DIVIDER] >> BRIDGE_DIVIDER_SHIFT) + 1
        link_hz = rates["plld_dsi1"] / 2 / divider
        return Signal(link_hz * links, None, mapping, links)
