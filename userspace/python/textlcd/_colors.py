# SPDX-License-Identifier: GPL-2.0
"""Parses a backlight colour: a name or #rrggbb, as lcdctl takes them."""

import re

_NAMED = {
    "white": 0xFFFFFF, "red": 0xFF0000, "orange": 0xFF8000, "yellow": 0xFFFF00, "green": 0x00FF00,
    "cyan": 0x00FFFF, "blue": 0x0000FF, "purple": 0x8000FF, "magenta": 0xFF00FF, "pink": 0xFF60A0,
}


def rgb(color: str) -> int:
    word = color.lower() if isinstance(color, str) else ""
    value = int(word[-6:], 16) if re.fullmatch("#?[0-9a-f]{6}", word) else _NAMED.get(word)
    if not value:
        raise ValueError(f"color must be {', '.join(_NAMED)}, or '#rrggbb' but for black; "
                         f"not {color!r}")
    return value
