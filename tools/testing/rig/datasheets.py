# SPDX-License-Identifier: GPL-2.0-only
"""The figures that the tests expect of each panel.

They are read from tests/datasheets.inc, which the KUnit tests compile. That
file is entered from the datasheets, and never from the driver's table.
"""

import ast
import math
import re
from dataclasses import dataclass
from typing import Any

from .host import DRIVER, REPO, RigError

TRANSCRIPTION = DRIVER / "tests/datasheets.inc"
COMMENT = re.compile(r"/\*.*?\*/", re.S)
ENTRY = re.compile(r'^DATASHEET\((\w+), "([^"]+)",(.*?)\)$', re.M | re.S)
MEMBER = re.compile(r'\.(\w+) = (\{[^}]*\}|"[^"]*"|\w+)')

# The five intervals of the power sequence that can be measured at the pins
POWER_UP = "switch on -> video"
BACKLIGHT_ON = "video -> backlight on"
BACKLIGHT_OFF = "backlight off -> video off"
POWER_DOWN = "video off -> VCC off"
OFF_TIME = "switch off -> switch on"

# The minimum, typical and maximum value. One that is not given is 0.
Figure = tuple[int, int, int]


@dataclass(frozen=True)
class Limit:
    """The shortest and the longest time that an interval may take, in ms."""
    low: float
    high: float = math.inf

    def holds(self, ms: float) -> bool:
        return self.low <= ms <= self.high

    def __str__(self) -> str:
        if self.high == math.inf:
            return f">= {self.low:g}"
        return f"{self.low:g} to {self.high:g}"


@dataclass(frozen=True)
class Datasheet:
    """One panel. tests/datasheets.h explains the members.

    Unlike there, the width, the clock and the line total count all links
    together, as a DRM mode does.
    """
    name: str
    compatible: str
    pixels: tuple[int, int]
    size_mm: tuple[float, float]
    links: int
    bits_per_color: int
    mapping: str
    clock_khz: Figure
    htotal: Figure
    vtotal: Figure
    refresh: Figure
    offered_hz: tuple[int, ...]
    supply_mv: Figure
    supply_absolute_max_mv: int
    sequence_source: str
    power_up: Limit
    backlight_on: Limit
    backlight_off: Limit
    power_down: Limit
    off_time: Limit
    min_duty_percent: int
    min_duty_source: str
    led_supply_mv: Figure | None

    @property
    def limits(self) -> dict[str, Limit]:
        return {POWER_UP: self.power_up,
                BACKLIGHT_ON: self.backlight_on,
                BACKLIGHT_OFF: self.backlight_off,
                POWER_DOWN: self.power_down,
                OFF_TIME: self.off_time}


def parse_value(text: str) -> Any:
    """Convert a C initializer: a number, a string, a boolean or a list."""
    if text in ("true", "false"):
        return text == "true"
    if text.startswith("{"):
        return tuple(int(number) for number in re.findall(r"\d+", text))
    return ast.literal_eval(text)


def limit(min_us: int, max_us: int = 0) -> Limit:
    if not max_us:
        return Limit(min_us / 1000)
    return Limit(min_us / 1000, max_us / 1000)


def make_datasheet(name: str, compatible: str,
                   members: dict[str, Any]) -> Datasheet:
    links = members["links"]

    def all_links(member: str) -> Figure:
        low, typical, high = members[member]
        return low * links, typical * links, high * links

    # The pins show the switch and not the voltage, so the limits that begin
    # at the switch allow for the slowest rise and fall of VCC.
    _, slowest_rise_us = members["vcc_rise_us"]
    _, slowest_fall_us = members["vcc_fall_us"]
    video_min_us, video_max_us = members["vcc_to_video_us"]
    discharged_min_us, _ = members["discharged_us"]

    return Datasheet(
        name=name,
        compatible=compatible,
        pixels=(members["link_width"] * links, members["height"]),
        size_mm=(members["width_um"] / 1000, members["height_um"] / 1000),
        links=links,
        bits_per_color=members["bits_per_color"],
        mapping=members["mapping"],
        clock_khz=all_links("link_clock_khz"),
        htotal=all_links("link_htotal"),
        vtotal=members["vtotal"],
        refresh=members["refresh_hz"],
        offered_hz=members["offered_hz"],
        supply_mv=members["supply_mv"],
        supply_absolute_max_mv=members["supply_absolute_max_mv"],
        sequence_source=members["sequence_source"],
        power_up=limit(slowest_rise_us + video_min_us, video_max_us),
        backlight_on=limit(*members["video_to_backlight_on_us"]),
        backlight_off=limit(*members["backlight_off_to_video_off_us"]),
        power_down=limit(*members["video_off_to_vcc_off_us"]),
        off_time=limit(slowest_fall_us + discharged_min_us),
        min_duty_percent=members["min_duty_percent"],
        min_duty_source=members["min_duty_source"],
        led_supply_mv=members.get("led_supply_mv"))


def read_datasheets() -> tuple[Datasheet, ...]:
    text = COMMENT.sub("", (REPO / TRANSCRIPTION).read_text())
    entries = ENTRY.findall(text)
    if len(entries) != text.count("DATASHEET("):
        raise RigError(f"{TRANSCRIPTION}: an entry cannot be read; its first "
                       'line must be DATASHEET(NAME, "compatible",')
    datasheets = []
    for name, compatible, body in entries:
        members = {member: parse_value(value)
                   for member, value in MEMBER.findall(body)}
        try:
            datasheets.append(make_datasheet(name, compatible, members))
        except KeyError as missing:
            raise RigError(f"{TRANSCRIPTION}: the {name} lacks the member "
                           f"{missing}") from None
    return tuple(datasheets)


DATASHEETS = read_datasheets()


def pick(name: str) -> Datasheet:
    """Find a panel by its name, or by its compatible with or without maker."""
    for datasheet in DATASHEETS:
        if name.lower() in (datasheet.name.lower(), datasheet.compatible,
                            datasheet.compatible.split(",")[1]):
            return datasheet
    raise RigError(f"PANEL is '{name}'; allowed: "
                   + ", ".join(datasheet.name for datasheet in DATASHEETS))


# These are for tests that are about one particular panel. A test of every
# panel uses DATASHEETS, so a new panel needs no line here.
M185B1 = pick("M185B1")
M190A1 = pick("M190A1")
G185BGE = pick("G185BGE")
G185XW01 = pick("G185XW01")
CLAA185WA03 = pick("CLAA185WA03")
