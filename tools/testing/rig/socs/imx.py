# SPDX-License-Identifier: GPL-2.0-only
"""Models of the i.MX6, the i.MX8M Plus and the i.MX93, which have an LDB."""

import functools
import re

from ..fdt import Node, text
from ..kernel import SOC_ARM, SOC_ARM64
from .soc import (ALL_BITS, ForcedBits, MirroredBits, Pad, Rates, Scanout,
                  Signal, Soc, State)

# The LDB's control register has this layout on all three SoCs.
LDB_CHANNEL0_ON = 0x3
LDB_CHANNEL1_ON = 0xc
LDB_SPLIT = 1 << 4
LDB_CHANNEL0_FORMAT_SHIFT = 5
LDB_CHANNEL1_FORMAT_SHIFT = 7
LDB_FORMAT_24_BITS = 1
LDB_FORMAT_JEIDA = 2

MUX_MODE_MASK = 0x7
PWM_RESET = 1 << 3

LCDIF_DISP_PARA = 0x10
LCDIF_DISP_ON = 1 << 31


def ldb_signal(control: int, pixel_hz: int, bit_hz: int) -> Signal:
    if control & LDB_CHANNEL0_ON:
        bus_format = control >> LDB_CHANNEL0_FORMAT_SHIFT
    else:
        bus_format = control >> LDB_CHANNEL1_FORMAT_SHIFT

    if not bus_format & LDB_FORMAT_24_BITS:
        mapping = "jeida-18"
    elif bus_format & LDB_FORMAT_JEIDA:
        mapping = "jeida-24"
    else:
        mapping = "vesa-24"
    return Signal(pixel_hz, bit_hz, mapping, 2 if control & LDB_SPLIT else 1)


def lcdif_scanout(label: str, base: int) -> Scanout:
    return Scanout(
        label, control=base + LCDIF_DISP_PARA, running_mask=LCDIF_DISP_ON,
        running_value=LCDIF_DISP_ON, status=base + 0x24, frame_bits=1 << 2,
        stopped_bits=0, update=base + 0x214, update_bits=1 << 30)


@functools.cache
def pin_functions(soc: str) -> dict[str, list[tuple[int, int]]]:
    """Map each function to the (mux register, mode) of the pads that have it.

    This reads the kernel's SOC-pinfunc.h. The tool does not use those headers,
    so they are an independent source.
    """
    header, = SOC_ARM.source.glob(f"arch/arm*/boot/dts/**/{soc}-pinfunc.h")
    macros = re.findall(r"#define \w+__(\w+)\s+(\w+)\s+\w+\s+\w+\s+(\w+)",
                        header.read_text())
    functions: dict[str, list[tuple[int, int]]] = {}
    for function, register, mode in macros:
        functions.setdefault(function, []).append(
            (int(register, 16), int(mode, 16) & MUX_MODE_MASK))
    return functions


class Imx(Soc):
    """What the i.MX SoCs share, which is their pin controller."""
    iomuxc: int

    def pads_of(self, function: str) -> list[Pad]:
        """Return the mux setting of each pad that has this function."""
        compatible = self.root.labelled("iomuxc").strings("compatible")[0]
        soc = compatible.removeprefix("fsl,").removesuffix("-iomuxc")
        return [Pad(self.iomuxc + register, MUX_MODE_MASK, mode)
                for register, mode in pin_functions(soc).get(function, [])]

    def gpio_pad(self, bank: str, line: int) -> Pad | None:
        pads = self.pads_of(f"{bank.upper()}_IO{line:02}")
        return pads[0] if pads else None

    def pwm_pads(self, label: str, channel: int) -> list[Pad]:
        if label.startswith("tpm"):
            return self.pads_of(f"{label.upper()}_CH{channel}")
        return self.pads_of(f"{label.upper()}_OUT")

    def pwm_pad_names(self, label: str) -> list[str]:
        """A pad is named after its GPIO, as in GPIO1_IO11:ALT2."""
        modes = {pad.address: pad.value for pad in self.pwm_pads(label, 0)}
        return [f"{bank.upper()}_IO{line:02}:ALT{modes[pad.address]}"
                for bank in self.gpio_banks
                for line in range(self.max_lines_per_bank)
                if (pad := self.gpio_pad(bank, line)) and pad.address in modes]


IMX6_CCM = 0x20c4000
IMX6_ANATOP = 0x20c8000
IMX6_ANATOP_DIGPROG = IMX6_ANATOP + 0x260
IMX6_SRC = 0x20d8000
IMX6_LDB_CONTROL = 0x20e0008
IMX6_PWMS = (0x2080000, 0x2084000, 0x2088000, 0x208c000)
# These are the addresses of the IPUs' common registers.
IMX6_IPUS = {"ipu1": 0x2600000, "ipu2": 0x2a00000}
IPU_DISP_GEN = 0xc4
IPU_MEM_RST = 0xdc
IPU_INT_STAT = 0x200
# For each display interface, this is its bit in IPU_DISP_GEN and the DMA
# channel that feeds it.
IPU_INTERFACES = {"di0": (1 << 24, 23), "di1": (1 << 25, 28)}


class Imx6(Imx):
    """The i.MX6 Quad, QuadPlus, DualLite and Solo."""
    name = "i.MX6"
    tree_prefixes = ("imx6q-", "imx6qp-", "imx6dl-", "imx6s-")
    kernel = SOC_ARM
    size = 0x4000000
    iomuxc = 0x20e0000

    ccm_values = {
        0x00: 0x040116ff, 0x08: 0x00000010, 0x0c: 0x00000100,
        0x14: 0x00018d40, 0x18: 0x00022324, 0x1c: 0x00f00000,
        0x20: 0x02b92f06, 0x24: 0x00490b00, 0x28: 0x0ec102c1,
        0x2c: 0x000736c1, 0x30: 0x33f71f92, 0x34: 0x0002a150,
        0x38: 0x0002a150, 0x3c: 0x00014841}
    anatop_values = {
        0x00: 0x80002042, 0x10: 0x80003040, 0x20: 0x80012000,
        0x30: 0x80002001, 0x70: 0x80011006, 0x80: 0x05f5e100,
        0x90: 0x2964619c, 0xa0: 0x8001100c, 0xb0: 0x05f5e100,
        0xc0: 0x10a24447, 0xe0: 0x80011001, 0xf0: 0x1311100c,
        0x100: 0x1018101b}
    # The chip's type and revision. The Quad is revision 1.2, because the LDB
    # of revision 1.0 cannot use the video PLL.
    chip_ids = {"fsl,imx6qp": 0x630100, "fsl,imx6q": 0x630002,
                "fsl,imx6dl": 0x610001}

    # Every reset is finished at once.
    forced = [
        ForcedBits(IMX6_SRC, clear=0x101e),
        *(ForcedBits(pwm, clear=PWM_RESET) for pwm in IMX6_PWMS),
        *(ForcedBits(ipu + IPU_MEM_RST, clear=1 << 31)
          for ipu in IMX6_IPUS.values())]
    # These hold the fractional dividers (PFDs) of PLL3 and PLL2.
    aliased = (IMX6_ANATOP + 0xf0, IMX6_ANATOP + 0x100)
    scanouts = [
        Scanout(label, control=ipu + IPU_DISP_GEN, running_mask=enable,
                running_value=enable, status=ipu + IPU_INT_STAT,
                frame_bits=1 << channel, stopped_bits=0,
                update=ipu + IPU_INT_STAT, update_bits=0)
        for label, ipu in IMX6_IPUS.items()
        for enable, channel in IPU_INTERFACES.values()]

    display = ("ipu1", "ipu2", "ldb")
    stay_at_root = ("clocks",)
    gpio_banks = tuple(f"gpio{number}" for number in range(1, 8))
    pwms = tuple(f"pwm{number}" for number in range(1, 5))
    watched = (IMX6_LDB_CONTROL,
               *(ipu + IPU_DISP_GEN for ipu in IMX6_IPUS.values()))
    clocks = ("ipu1_di0", "ipu1_di1", "ipu2_di0", "ipu2_di1", "ldb_di0_sel",
              "ldb_di1_sel")

    def __init__(self, root: Node) -> None:
        super().__init__(root)
        chip_id = next(value for compatible, value in self.chip_ids.items()
                       if compatible in root.strings("compatible"))
        self.reset_values = {IMX6_ANATOP_DIGPROG: chip_id}
        for offset, value in self.ccm_values.items():
            self.reset_values[IMX6_CCM + offset] = value
        for offset, value in self.anatop_values.items():
            self.reset_values[IMX6_ANATOP + offset] = value

    def adapt_tree(self) -> None:
        """Disable an LDB channel that drives one of the board's other panels.

        The LDB would wait for that panel's driver, which is not loaded.
        """
        enabled = dict(self.root.paths(enabled=True))
        for channel in self.root.labelled("ldb").children.values():
            endpoints = [node for name, port in channel.children.items()
                         if name == "port@4" for node in port.walk()
                         if node.cells("remote-endpoint")]
            remotes = [self.root.by_phandle(*node.cells("remote-endpoint"))
                       for node in endpoints]
            panels = [path for path, node in enabled.items()
                      if node in remotes]
            if any(path.startswith("/panel-monitor") for path in panels):
                continue
            if panels or "display-timings" in channel.children:
                channel.disable()

    def running_interfaces(self, state: State) -> list[str]:
        return [f"{label}_{interface}" for label, ipu in IMX6_IPUS.items()
                for interface, (enable, _) in IPU_INTERFACES.items()
                if state.registers[ipu + IPU_DISP_GEN] & enable]

    def is_sending(self, state: State) -> bool:
        control = state.registers[IMX6_LDB_CONTROL]
        return bool(control & (LDB_CHANNEL0_ON | LDB_CHANNEL1_ON)
                    and self.running_interfaces(state))

    def signal(self, state: State, rates: Rates) -> Signal:
        control = state.registers[IMX6_LDB_CONTROL]
        interface, = self.running_interfaces(state)
        serial = "ldb_di0_sel" if control & LDB_CHANNEL0_ON else "ldb_di1_sel"
        return ldb_signal(control, rates[interface], rates[serial])


IMX8MP_ANATOP = 0x30360000
IMX8MP_GPC = 0x303a0000
IMX8MP_PWMS = (0x30660000, 0x30670000, 0x30680000, 0x30690000)
IMX8MP_LCDIF = 0x32e90000
IMX8MP_LDB_CONTROL = 0x32ec005c
IMX8MP_LVDS_CONTROL = 0x32ec0128
IMX8MP_LVDS_CHANNELS_ON = 0x3
# The dividers M, P and S of each PLL, by the offset of its control register
IMX8MP_PLLS = {
    0x00: (325, 3, 2), 0x14: (325, 3, 2), 0x28: (325, 3, 2),
    0x50: (250, 3, 1), 0x64: (200, 3, 1), 0x74: (200, 3, 1),
    0x84: (300, 3, 1), 0x94: (200, 3, 1), 0x104: (250, 3, 1),
    0x114: (250, 3, 1)}


class Imx8mp(Imx):
    name = "i.MX8MP"
    tree_prefixes = ("imx8mp-",)
    # The PLL's driver overflows a long on a 32-bit kernel.
    kernel = SOC_ARM64
    iomuxc = 0x30330000

    reset_values = {IMX8MP_ANATOP + offset + 4: m << 12 | p << 4 | s
                    for offset, (m, p, s) in IMX8MP_PLLS.items()}
    # The PLLs are locked. The requests to power a domain up or down, and the
    # PWMs' resets, are finished at once.
    forced = [
        *(ForcedBits(IMX8MP_ANATOP + pll, set=1 << 31) for pll in IMX8MP_PLLS),
        ForcedBits(IMX8MP_GPC + 0xd8, clear=ALL_BITS),
        ForcedBits(IMX8MP_GPC + 0xe4, clear=ALL_BITS),
        *(ForcedBits(pwm, clear=PWM_RESET) for pwm in IMX8MP_PWMS)]
    scanouts = [lcdif_scanout("lcdif2", IMX8MP_LCDIF)]

    display = ("lcdif2", "lvds_bridge")
    gpio_banks = tuple(f"gpio{number}" for number in range(1, 6))
    pwms = tuple(f"pwm{number}" for number in range(1, 5))
    disabled = ("hsio_blk_ctrl", "hdmi_blk_ctrl", "vpumix_blk_ctrl",
                "audio_blk_ctrl")
    # The power domains' drivers do run, since one of them sets the video PLL.
    deleted = tuple(name for name in Soc.deleted if name != "power-domains")
    watched = (IMX8MP_LDB_CONTROL, IMX8MP_LVDS_CONTROL,
               IMX8MP_LCDIF + LCDIF_DISP_PARA)
    clocks = ("media_disp2_pix", "media_ldb")

    def is_sending(self, state: State) -> bool:
        ldb, lvds, lcdif = (state.registers[each] for each in self.watched)
        return bool(ldb & (LDB_CHANNEL0_ON | LDB_CHANNEL1_ON)
                    and lvds & IMX8MP_LVDS_CHANNELS_ON
                    and lcdif & LCDIF_DISP_ON)

    def signal(self, state: State, rates: Rates) -> Signal:
        return ldb_signal(state.registers[IMX8MP_LDB_CONTROL],
                          rates["media_disp2_pix"], rates["media_ldb"])


IMX93_CCM = 0x44450000
IMX93_PLLS = (0x44481000, 0x44481200, 0x44481400)
IMX93_PLL_NUMERATOR = 0x40
IMX93_PLL_STATUS = 0xf0
IMX93_LDB_CONTROL = 0x4ac10020
IMX93_LVDS_CONTROL = 0x4ac10024
IMX93_LVDS_CHANNEL_ON = 1
IMX93_LCDIF = 0x4ae30000
IMX93_TPMS = (0x44310000, 0x44320000, 0x424e0000, 0x424f0000, 0x42500000,
              0x42510000)


class Imx93(Imx):
    name = "i.MX93"
    tree_prefixes = ("imx93-", "imx93w-")
    kernel = SOC_ARM64
    max_links = 1
    origin = 0x40000000
    size = 0x10000000
    iomuxc = 0x443c0000

    # Each PLL runs at 24 MHz * 200 / 12. Each TPM has four channels. The
    # AUTHEN register of each of the 95 clock roots lets Linux change the root.
    reset_values = {
        **{pll + 0x50: 1 for pll in IMX93_PLLS},
        **{pll + 0x60: 200 << 16 | 12 for pll in IMX93_PLLS},
        **{tpm + 4: 4 for tpm in IMX93_TPMS},
        **{IMX93_CCM + 0x80 * root + 0x30: 0xffff0200 for root in range(95)}}
    # A PLL's status shows that it is locked, and repeats its numerator. No
    # rate in the driver's table needs more than ten bits for that.
    forced = [ForcedBits(pll + IMX93_PLL_STATUS, set=1) for pll in IMX93_PLLS]
    mirrored = [MirroredBits(pll + IMX93_PLL_NUMERATOR, 1 << bit,
                             pll + IMX93_PLL_STATUS, 1 << bit)
                for pll in IMX93_PLLS for bit in range(2, 12)]
    scanouts = [lcdif_scanout("lcdif", IMX93_LCDIF)]

    display = ("lcdif", "lvds_bridge")
    gpio_banks = tuple(f"gpio{number}" for number in range(1, 5))
    pwms = tuple(f"tpm{number}" for number in range(1, 7))
    watched = (IMX93_LDB_CONTROL, IMX93_LVDS_CONTROL,
               IMX93_LCDIF + LCDIF_DISP_PARA)
    clocks = ("media_disp_pix_root", "media_ldb_root")

    def adapt_tree(self) -> None:
        """Make the media block, which has the LDB below it, a plain bus.

        The block's power domain driver is not in the kernel. The bus driver
        applies the block's assigned clocks in its place.
        """
        block = self.root.labelled("media_blk_ctrl")
        block.properties["compatible"] = text("simple-mfd", "syscon")

    def is_sending(self, state: State) -> bool:
        ldb, lvds, lcdif = (state.registers[each] for each in self.watched)
        return bool(ldb & LDB_CHANNEL0_ON and lvds & IMX93_LVDS_CHANNEL_ON
                    and lcdif & LCDIF_DISP_ON)

    def signal(self, state: State, rates: Rates) -> Signal:
        return ldb_signal(state.registers[IMX93_LDB_CONTROL],
                          rates["media_disp_pix_root"],
                          rates["media_ldb_root"])
