# SPDX-License-Identifier: GPL-2.0-only
"""Expected figures, entered from the datasheets and never from the driver."""

import math
from dataclasses import dataclass

from .host import RigError

POWER_UP = "switch on -> video"
LIGHT_UP = "video -> backlight on"
LIGHT_DOWN = "backlight off -> video off"
POWER_DOWN = "video off -> VCC off"
OFF_TIME = "switch off -> switch on"


@dataclass(frozen=True)
class Window:
    """Milliseconds."""
    low: float
    high: float = math.inf

    def holds(self, ms: float) -> bool:
        return self.low <= ms <= self.high

    def __str__(self) -> str:
        if self.high == math.inf:
            return f">= {self.low:g}"
        return f"{self.low:g} to {self.high:g}"


@dataclass(frozen=True)
class Sheet:
    """Triples are minimum, typical, maximum; 0 is a figure not given."""
    name: str
    compatible: str
    pixels: tuple[int, int]
    size_mm: tuple[float, float]
    links: int
    clock_khz: tuple[int, int, int]
    htotal: tuple[int, int, int]
    vtotal: tuple[int, int, int]
    refresh: tuple[int, int, int]
    rise_ms: float
    light_up_ms: float
    light_down_ms: float
    power_down_ms: float
    discharged_ms: float

    @property
    def windows(self) -> dict[str, Window]:
        fall_ms = 100
        return {POWER_UP: Window(self.rise_ms, 50),
                LIGHT_UP: Window(self.light_up_ms),
                LIGHT_DOWN: Window(self.light_down_ms),
                POWER_DOWN: Window(self.power_down_ms, 50),
                OFF_TIME: Window(fall_ms + self.discharged_ms)}


M185B1 = Sheet("M185B1", "innolux,m185b1-l07", (1366, 768), (409.8, 230.4), 1,
               (60000, 76000, 96000), (1500, 1560, 1570), (800, 806, 815),
               (50, 60, 75), 5, 450, 90, 0, 500)
M190A1 = Sheet("M190A1", "innolux,m190a1-l02", (1440, 900), (410.4, 256.5), 2,
               (0, 2 * 44500, 2 * 56000), (2 * 750, 2 * 800, 2 * 960),
               (905, 926, 1050), (56, 60, 75), 10, 450, 90, 0, 500)
G185BGE = Sheet("G185BGE", "innolux,g185bge-l01", (1366, 768), (409.8, 230.4),
                1, (60000, 76000, 96000), (1500, 1560, 1570), (800, 806, 815),
                (50, 60, 75), 5, 430, 70, 0, 500)
G185XW01 = Sheet("G185XW01", "auo,g185xw01", (1366, 768), (409.8, 230.4), 1,
                 (0, 78000, 90000), (1416, 1606, 2047), (776, 808, 1023),
                 (50, 60, 75), 10, 200, 200, 0.5, 1000)
CLAA185WA03 = Sheet("CLAA185WA03", "chunghwa,claa185wa03", (1366, 768),
                    (409.8, 230.4), 1, (54500, 67100, 89000),
                    (1406, 1420, 1460), (776, 788, 820), (50, 60, 75),
                    10, 450, 250, 0.5, 1000)
SHEETS = (M185B1, M190A1, G185BGE, G185XW01, CLAA185WA03)


def pick(name: str) -> Sheet:
    for sheet in SHEETS:
        if name.lower() in (sheet.name.lower(), sheet.compatible,
                            sheet.compatible.split(",")[1]):
            return sheet
    raise RigError(f"PANEL is '{name}'; allowed: "
                   + ", ".join(sheet.name for sheet in SHEETS))
