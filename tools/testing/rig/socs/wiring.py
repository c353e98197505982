# SPDX-License-Identifier: GPL-2.0-only
"""Read from a board's tree which GPIOs and which PWM drive our panel."""

import re
from dataclasses import dataclass, replace

from ..fdt import Node
from ..host import RigError
from .soc import Pad, Soc

GPIO_ACTIVE_LOW = 1
SOC_LABEL = re.compile(r"(main_|mcu_)?(gpio|pio|pwm|tpm|ecap|epwm)\d*")


@dataclass(frozen=True)
class Gpio:
    controller: Node
    # The graft moves an expander's phandle to its stand-in, so keep it here.
    phandle: int
    line: int
    active_low: bool


@dataclass(frozen=True)
class Pwm:
    controller: Node
    channel: int


@dataclass(frozen=True)
class Wiring:
    """Each member is None if the board has no such signal."""
    # The GPIO of the regulator in power-supply
    vcc: Gpio | None
    # The panel's enable-gpios
    enable: Gpio | None
    backlight_enable: Gpio | None
    backlight_pwm: Pwm | None
    bridge_enable: Gpio | None

    @property
    def has_backlight(self) -> bool:
        return bool(self.backlight_enable or self.backlight_pwm)


def find_panel(root: Node) -> Node:
    for name, node in root.children.items():
        if re.fullmatch(r"panel-monitor\d*", name) and node.is_enabled:
            return node
    raise RigError("the tree has no enabled node /panel-monitor")


def find_backlight(root: Node) -> Node | None:
    """Return our panel's backlight, if another driver controls it."""
    phandle = find_panel(root).cells("backlight")
    return root.by_phandle(*phandle) if phandle else None


def find_bridge(root: Node) -> Node | None:
    """Return the SN65DSI83 or SN65DSI84 that feeds our panel, if one does."""
    inputs = [root.by_phandle(*node.cells("remote-endpoint"))
              for node in find_panel(root).walk()
              if node.cells("remote-endpoint")]
    for node in root.walk(enabled=True):
        if b"ti,sn65dsi8" in node.properties.get("compatible", b""):
            if any(child in inputs for child in node.walk()):
                return node
    return None


def read_gpio(root: Node, node: Node, *names: str) -> Gpio | None:
    """Read the first of these properties that the node has."""
    for name in names:
        if not node.cells(name):
            continue
        phandle, *specifier = node.cells(name)
        controller = root.by_phandle(phandle)
        if controller.cells("#gpio-cells") == (3,):
            # Allwinner gives a port and a pin in place of the line.
            port, pin, flags = specifier[:3]
            line = 32 * port + pin
        else:
            line, flags = specifier[:2]
        return Gpio(controller, phandle, line, bool(flags & GPIO_ACTIVE_LOW))
    return None


def read_pwm(root: Node, node: Node) -> Pwm | None:
    if not node.cells("pwms"):
        return None
    phandle, channel = node.cells("pwms")[:2]
    return Pwm(root.by_phandle(phandle), channel)


def read_vcc(root: Node, panel: Node) -> Gpio | None:
    supply = root.by_phandle(*panel.cells("power-supply"))
    gpio = read_gpio(root, supply, "gpio", "gpios")
    if not gpio:
        return None
    # A fixed regulator ignores the flags of its GPIO.
    return replace(gpio,
                   active_low="enable-active-high" not in supply.properties)


def read_wiring(root: Node) -> Wiring:
    panel = find_panel(root)
    if backlight := find_backlight(root):
        enable = read_gpio(root, backlight, "enable-gpios", "gpios")
    else:
        backlight = panel
        enable = read_gpio(root, panel, "backlight-enable-gpios")

    bridge_enable = None
    if bridge := find_bridge(root):
        bridge_enable = read_gpio(root, bridge, "enable-gpios")

    return Wiring(
        vcc=read_vcc(root, panel),
        enable=read_gpio(root, panel, "enable-gpios"),
        backlight_enable=enable,
        backlight_pwm=read_pwm(root, backlight),
        bridge_enable=bridge_enable)


def soc_label(root: Node, controller: Node) -> str | None:
    """Return the label of one of the SoC's own GPIO or PWM controllers.

    Returns None for another chip, such as a GPIO expander.
    """
    for label in root.labels:
        if SOC_LABEL.fullmatch(label) and root.labelled(label) is controller:
            on_a_bus = re.search("i2c|spi", root.path_of(label))
            return None if on_a_bus else label
    return None


def needed_pads(soc: Soc, wiring: Wiring) -> dict[str, list[Pad]]:
    """For each signal, list the pads of which one must be muxed for it."""
    needed = {}
    gpios = {"VCC": wiring.vcc, "panel enable": wiring.enable,
             "backlight enable": wiring.backlight_enable,
             "bridge enable": wiring.bridge_enable}
    for name, gpio in gpios.items():
        if gpio and (bank := soc_label(soc.root, gpio.controller)):
            pad = soc.gpio_pad(bank, gpio.line)
            needed[f"{name} ({bank}:{gpio.line})"] = [pad] if pad else []

    pwm = wiring.backlight_pwm
    if pwm and (label := soc_label(soc.root, pwm.controller)):
        needed[f"PWM ({label}:{pwm.channel})"] = soc.pwm_pads(label,
                                                              pwm.channel)

    for index, pad in enumerate(soc.lvds_pads()):
        needed[f"LVDS pad {index}"] = [pad]
    return needed
