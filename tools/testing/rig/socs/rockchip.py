# SPDX-License-Identifier: GPL-2.0-only
"""Models of the Rockchip PX30 and RK3288.

Both boot Linux 6.12, because Rockchip's LVDS driver in 7.3 drives no panel.
"""

from ..kernel import SOC_ARM64
from .soc import (ForcedBits, MaskedRange, Pad, Rates, Scanout, Signal, Soc,
                  State, pad_field)

# The LVDS format field has these values on both SoCs.
MAPPINGS = ("vesa-24", "jeida-24", "vesa-18", "jeida-18")
GPIO_FUNCTION = 0


class Rockchip(Soc):
    kernel = SOC_ARM64
    origin = 0xff000000
    size = 0x1000000
    display = ("vopb", "vopl", "lvds")

    # A bank has four ports of eight lines, A to D. For each port that has
    # pads, this is its first mux register and the number of bits for a line.
    mux_registers: dict[str, tuple[int, int]]
    # The bank, the line and the function of each PWM's pad
    pwm_lines: dict[str, tuple[int, int, int]]

    def pad(self, bank: int, line: int, function: int) -> Pad | None:
        port = f"{bank}{'ABCD'[line // 8]}"
        if port not in self.mux_registers:
            return None

        first_register, width = self.mux_registers[port]
        # Only the low 16 bits of a register are used.
        register, shift = divmod(line % 8 * width, 16)
        return pad_field(first_register + 4 * register, shift, width, function)

    def gpio_pad(self, bank: str, line: int) -> Pad | None:
        return self.pad(int(bank.removeprefix("gpio")), line, GPIO_FUNCTION)

    def pwm_pads(self, label: str, channel: int) -> list[Pad]:
        pad = self.pad(*self.pwm_lines[label])
        return [pad] if pad else []


PX30_PMU_GRF = 0xff010000
PX30_GRF = 0xff140000
PX30_CRU = 0xff2b0000
PX30_PMU_CRU = 0xff2bc000
PX30_VOPS = {"vopb": 0xff460000, "vopl": 0xff470000}
PX30_VOP_CONTROL = 0x18
PX30_VOP_STANDBY = 1 << 1
PX30_LVDS_CONTROL = PX30_GRF + 0x438
PX30_LVDS_ON = 1 << 12 | 1 << 6
PX30_LVDS_FROM_VOPL = 1 << 1
PX30_LVDS_FORMAT_SHIFT = 13
PX30_NPLL = PX30_CRU + 0x60
PX30_PLL_LOCKED = 1 << 10
# The feedback, reference and post divider of each PLL
PX30_PLLS = {
    PX30_CRU + 0x00: (50, 1, 1), PX30_CRU + 0x20: (50, 1, 2),
    PX30_CRU + 0x40: (125, 3, 1), PX30_NPLL: (99, 2, 1),
    PX30_PMU_CRU: (50, 1, 1)}


class Px30(Rockchip):
    """The PX30, which is also sold as the RK3326."""
    name = "PX30"
    tree_prefixes = ("px30-", "rk3326-")
    max_links = 1

    # The mode register selects only CPLL and NPLL, because a PLL that the
    # kernel enables before the model is loaded would never lock.
    reset_values = {
        PX30_CRU + 0xa0: 0x44,
        **{vop + PX30_VOP_CONTROL: PX30_VOP_STANDBY
           for vop in PX30_VOPS.values()},
        **{pll: post << 12 | feedback
           for pll, (feedback, _, post) in PX30_PLLS.items()},
        **{pll + 4: 0x1040 | PX30_PLL_LOCKED | reference
           for pll, (_, reference, _) in PX30_PLLS.items()}}
    overwritten_early = PX30_NPLL + 4
    forced = [ForcedBits(pll + 4, set=PX30_PLL_LOCKED) for pll in PX30_PLLS]
    # The gaps in the CRU are its fractional dividers, which use all 32 bits.
    masked = [
        MaskedRange(PX30_GRF, 0x1000), MaskedRange(PX30_PMU_GRF, 0x1000),
        MaskedRange(PX30_CRU, 0x118), MaskedRange(PX30_CRU + 0x11c, 8),
        MaskedRange(PX30_CRU + 0x128, 0x400), MaskedRange(PX30_PMU_CRU, 0x100),
        *(MaskedRange(vop + 0x34, 8) for vop in PX30_VOPS.values())]
    scanouts = [
        Scanout(label, control=vop + PX30_VOP_CONTROL,
                running_mask=PX30_VOP_STANDBY, running_value=0,
                status=vop + 0x3c, frame_bits=1, stopped_bits=1 << 8,
                update=vop, update_bits=1)
        for label, vop in PX30_VOPS.items()]

    gpio_banks = tuple(f"gpio{number}" for number in range(4))
    disabled = ("vopb_mmu", "vopl_mmu", "isp_mmu", "vpu_mmu")
    watched = (PX30_LVDS_CONTROL,)
    clocks = ("dclk_vopb", "dclk_vopl")

    mux_registers = {
        **{f"0{port}": (PX30_PMU_GRF + 4 * index, 2)
           for index, port in enumerate("ABCD")},
        **{f"{bank}{port}": (PX30_GRF + 0x20 * (bank - 1) + 8 * index, 4)
           for bank in (1, 2, 3) for index, port in enumerate("ABCD")}}
    pwm_lines = {
        "pwm0": (0, 15, 1), "pwm1": (0, 16, 1), "pwm2": (2, 13, 1),
        "pwm3": (0, 17, 1), "pwm4": (3, 18, 3), "pwm5": (3, 19, 3),
        "pwm6": (3, 20, 3), "pwm7": (3, 21, 3)}
    pwms = tuple(pwm_lines)

    def is_sending(self, state: State) -> bool:
        control = state.registers[PX30_LVDS_CONTROL]
        return control & PX30_LVDS_ON == PX30_LVDS_ON

    def signal(self, state: State, rates: Rates) -> Signal:
        control = state.registers[PX30_LVDS_CONTROL]
        clock = "dclk_vopl" if control & PX30_LVDS_FROM_VOPL else "dclk_vopb"
        mapping = MAPPINGS[control >> PX30_LVDS_FORMAT_SHIFT & 3]
        return Signal(rates[clock], None, mapping, links=1)


RK3288_PMU_MUX = 0xff730084
RK3288_CRU = 0xff760000
RK3288_GRF = 0xff770000
RK3288_PLL_STATUS = RK3288_GRF + 0x284
RK3288_VOPS = {"vopb": 0xff930000, "vopl": 0xff940000}
RK3288_VOP_CONTROL = 0x8
RK3288_VOP_STANDBY = 1 << 22
RK3288_LVDS_SOURCE = RK3288_GRF + 0x25c
RK3288_LVDS_FROM_VOPL = 1 << 3
RK3288_LVDS_CONTROL = RK3288_GRF + 0x260
RK3288_LVDS_DUAL = 1 << 4
RK3288_LVDS_SENDS_RGB = 1 << 6
RK3288_LVDS_CHANNEL0_ON = 1 << 11
RK3288_LVDS_POWERED_DOWN = 1 << 15
# The dividers NR, NF, NO and NB of each PLL: APLL at 600 MHz, DPLL at 528,
# CPLL at 384, GPLL at 594 and NPLL at 384
RK3288_PLLS = {
    RK3288_CRU + 0x00: (1, 50, 2, 25), RK3288_CRU + 0x10: (1, 44, 2, 22),
    RK3288_CRU + 0x20: (2, 128, 4, 64), RK3288_CRU + 0x30: (1, 198, 8, 1),
    RK3288_CRU + 0x40: (2, 128, 4, 64)}


class Rk3288(Rockchip):
    name = "RK3288"
    tree_prefixes = ("rk3288-",)

    # The mode register selects all five PLLs, and all are locked.
    reset_values = {
        RK3288_CRU + 0x50: 0x5111,
        RK3288_PLL_STATUS: 0x1f << 5,
        **{vop + RK3288_VOP_CONTROL: RK3288_VOP_STANDBY
           for vop in RK3288_VOPS.values()},
        **{pll: (nr - 1) << 8 | (no - 1)
           for pll, (nr, _, no, _) in RK3288_PLLS.items()},
        **{pll + 4: nf - 1 for pll, (_, nf, _, _) in RK3288_PLLS.items()},
        **{pll + 8: nb - 1 for pll, (_, _, _, nb) in RK3288_PLLS.items()}}
    # The PLLs' third registers have no write mask.
    masked = [
        MaskedRange(RK3288_GRF, 0x280),
        MaskedRange(RK3288_CRU + 0x50, 0x200),
        *(MaskedRange(pll, 8) for pll in RK3288_PLLS),
        *(MaskedRange(pll + 12, 4) for pll in RK3288_PLLS)]
    scanouts = [
        Scanout(label, control=vop + RK3288_VOP_CONTROL,
                running_mask=RK3288_VOP_STANDBY, running_value=0,
                status=vop + 0x20, frame_bits=1 << 1, stopped_bits=1,
                update=vop, update_bits=1)
        for label, vop in RK3288_VOPS.items()]

    gpio_banks = tuple(f"gpio{number}" for number in range(9))
    disabled = ("vopb_mmu", "vopl_mmu", "vpu_mmu", "hevc_mmu", "isp_mmu",
                "iep_mmu")
    watched = (RK3288_LVDS_SOURCE, RK3288_LVDS_CONTROL)
    clocks = ("dclk_vop0", "dclk_vop1")

    mux_registers = {
        "0A": (RK3288_PMU_MUX, 2), "0B": (RK3288_PMU_MUX + 4, 2),
        "0C": (RK3288_PMU_MUX + 8, 2),
        "1D": (RK3288_GRF + 0x0c, 2),
        "2A": (RK3288_GRF + 0x10, 2), "2B": (RK3288_GRF + 0x14, 2),
        "2C": (RK3288_GRF + 0x18, 2),
        "3A": (RK3288_GRF + 0x20, 2), "3B": (RK3288_GRF + 0x24, 2),
        "3C": (RK3288_GRF + 0x28, 2), "3D": (RK3288_GRF + 0x2c, 4),
        "4A": (RK3288_GRF + 0x34, 4), "4B": (RK3288_GRF + 0x3c, 4),
        "4C": (RK3288_GRF + 0x44, 2), "4D": (RK3288_GRF + 0x48, 2),
        "5B": (RK3288_GRF + 0x50, 2), "5C": (RK3288_GRF + 0x54, 2),
        "6A": (RK3288_GRF + 0x5c, 2), "6B": (RK3288_GRF + 0x60, 2),
        "6C": (RK3288_GRF + 0x64, 2),
        "7A": (RK3288_GRF + 0x6c, 2), "7B": (RK3288_GRF + 0x70, 2),
        "7C": (RK3288_GRF + 0x74, 4),
        "8A": (RK3288_GRF + 0x80, 2), "8B": (RK3288_GRF + 0x84, 2)}
    pwm_lines = {"pwm0": (7, 0, 1), "pwm1": (7, 1, 1), "pwm2": (7, 22, 3),
                 "pwm3": (7, 23, 3)}
    pwms = tuple(pwm_lines)

    def is_sending(self, state: State) -> bool:
        control = state.registers[RK3288_LVDS_CONTROL]
        if control & (RK3288_LVDS_POWERED_DOWN | RK3288_LVDS_SENDS_RGB):
            return False
        return bool(control & RK3288_LVDS_CHANNEL0_ON)

    def signal(self, state: State, rates: Rates) -> Signal:
        control = state.registers[RK3288_LVDS_CONTROL]
        from_vopl = state.registers[RK3288_LVDS_SOURCE] & RK3288_LVDS_FROM_VOPL
        return Signal(rates["dclk_vop1" if from_vopl else "dclk_vop0"], None,
                      MAPPINGS[control & 3],
                      links=2 if control & RK3288_LVDS_DUAL else 1)
