# SPDX-License-Identifier: GPL-2.0
"""The parts of <linux/textlcd.h> that this package uses."""

from struct import Struct
from typing import NamedTuple

MAX_CELLS = 160
MAX_MESSAGE_CELLS = 16384
DIRECT_BASE = 0xF000
CAP_BACKLIGHT = 1 << 1
CAP_COLOR = 1 << 4
MESSAGE_REPLACE = 1 << 0

DISPLAY, UNDERLINE, BLINK = 1 << 0, 1 << 1, 1 << 2

_WRITE, _READ = 1, 2


class Call(NamedTuple):
    number: int
    layout: Struct


def _call(direction: int, number: int, layout: str = "") -> Call:
    """Builds an ioctl's request number and argument layout, as _IOC() does.

    The bit fields are those of ARM, x86 and RISC-V. @layout is a format for the struct module.
    """
    argument = Struct("=" + layout)
    return Call(direction << 30 | argument.size << 16 | 0xBB << 8 | number, argument)


class Info(NamedTuple):
    number: int
    capabilities: int
    rows: int
    columns: int
    row_cells: int
    glyph_slots: int
    glyph_rows: int
    bus_width: int
    controllers: int
    label: bytes


class State(NamedTuple):
    modes: int
    row: int
    column: int
    shifted_left: int
    rom: int
    backlight: int
    refresh_ms: int


GET_INFO = _call(_READ, 0x00, "9I28x64s")
GET_STATE = _call(_READ, 0x01, "7I36x")
GET_GLYPH = _call(_READ | _WRITE, 0x02, "2I8x16s")
GET_COLOR = _call(_READ, 0x07, "I")
CLEAR = _call(0, 0x10)
HOME = _call(0, 0x11)
SET_MODES = _call(_WRITE, 0x12, "2I")
SET_CURSOR = _call(_WRITE, 0x13, "2I")
SHIFT = _call(_WRITE, 0x15, "i")
SET_GLYPH = _call(_WRITE, 0x17, "I12x16s")
FREE_GLYPH = _call(_WRITE, 0x18, "I")
SET_BACKLIGHT = _call(_WRITE, 0x1A, "I")
TAKE_OVER = _call(0, 0x1E)
HAND_BACK = _call(0, 0x1F)
SET_BLOCK = _call(_WRITE, 0x20, f"4I{MAX_CELLS}I")
HOLD_BACKLIGHT = _call(_WRITE, 0x21, "2I")
SET_COLOR = _call(_WRITE, 0x23, "3I")
NOTIFY = _call(_WRITE, 0x24, "4I")
