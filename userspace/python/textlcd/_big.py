# SPDX-License-Identifier: GPL-2.0
"""Big digits, two or four rows tall. They match those of "lcdctl big", cell for cell."""

from __future__ import annotations

from contextlib import suppress
from typing import SupportsFloat

from ._layout import text_of

# In the shapes below, each letter stands for one cell:
#   # full block   ^ upper half   v lower half   [ right half   ] left half
#   T a bar at the top   _ a bar at the bottom   = both bars   o a ring   * a dot
_BLOCKS = str.maketrans("#^vo*T_=[]", "█▀▄□•\U0001fb82▂⚌▐▌")

# Each shape is six rows, separated by |. The first two rows draw the character two rows tall.
# The other four draw the character four rows tall.
_ROOMY = {
    "0": "#T#|#_#|#^#|# #|# #|#v#",
    "1": "T# |_#_|v# | # | # |v#v",
    "2": "==#|#__|^^#|vv#|#  |#vv",
    "3": "T=#|__#|^^#| v#|  #|vv#",
    "4": "#_#|  #|# #|#v#|  #|  #",
    "5": "#==|__#|#^^|#vv|  #|vv#",
    "6": "#==|#_#|#^^|#vv|# #|#v#",
    "7": "TT#|  #|^^#|  #|  #|  #",
    "8": "#=#|#_#|#^#|#v#|# #|#v#",
    "9": "#=#|__#|#^#|#v#|  #|vv#",
    "C": "#TT|#__|#^^|#  |#  |#vv",
    "F": "#==|#  |#^^|#vv|#  |#  ",
    "+": "_v_|T^T|   |v#v| ^ |   ",
    ",": " |,| | | |,",
    ":": "*|*| |^|v| ",
    ".": " |v| | | |v",
    "-": "__|  |  |vv|  |  ",
    "%": "o v^|v^ o|#  v|  # | #  |^  #",
    "°": "o| |#^#|^^^|   |   ",
    " ": " | | | | | ",
}
# The font that is drawn with no blank columns around punctuation. Its colon, full stop and degree
# sign are smaller than _ROOMY's, so that they do not touch their neighbours.
_TIGHT = _ROOMY | {":": "*|*| |*|*| ", ".": " |*| | | |*", "°": "o| |o| | | "}

_LONGEST_NUMBER = 24
_TWO_SIDED = "0123456789CF"
_SOLID = _TWO_SIDED + "%+"
# Programs print the degree and minus signs in several ways, so map each to the one that has a
# shape. The Raspberry Pi's vcgencmd prints an apostrophe for the degree sign.
_USUAL_FORMS = str.maketrans({"'": "°", "º": "°", "˚": "°", "−": "-", "℃": "°C", "℉": "°F"})


def _narrowed(row: str) -> str:
    """Converts one three-cell row of a digit from the font _ROOMY to the font _NARROW.

    Full blocks ("#") become half blocks ("[" or "]"). Any other shape in an outer cell becomes a
    space. A half block lights only half of its cell. The unlit halves separate the digits, so
    _NARROW needs no blank columns.
    """
    left, middle, right = list(row)
    return ("[" if left == "#" else " ") + middle.replace("#", "]") + ("]" if right == "#" else " ")


_NARROW = _TIGHT | {"+": "+| | |+| | "} | {
    char: "|".join(map(_narrowed, _ROOMY[char].split("|"))) for char in _TWO_SIDED}


def _draw(text: str, face: dict[str, str], height: int) -> list[str]:
    rows = [""] * height
    for before, char in zip([""] + list(text), text):
        has_gap = bool(before) and (
            face is _ROOMY or (face is _TIGHT and before in _SOLID and char in _SOLID))
        shape = face[char].split("|")
        rows = [row + " " * has_gap + more
                for row, more in zip(rows, shape[:2] if height == 2 else shape[2:])]
    return [row.translate(_BLOCKS) for row in rows]


def _fitted(text: str, height: int, width: int) -> list[str]:
    """Draws @text in the widest font that fits in @width columns, and returns the rows.

    Raises ValueError if no font fits, or if the fonts lack a character of @text.
    """
    plain = "".join(" " if char.isspace() else char
                    for char in text.lstrip().translate(_USUAL_FORMS))
    for char in plain:
        if char not in _ROOMY:
            raise ValueError(f"big text has only digits and : . , + - % ° C F, not {char!r}")

    for face in _ROOMY, _TIGHT, _NARROW:
        rows = _draw(plain, face, height)
        if len(rows[0]) <= width:
            return rows
    raise ValueError(f"{text!r} needs {len(rows[0])} columns in big digits, and there are {width}")


def big_rows(value: str | SupportsFloat, height: int, width: int) -> list[str]:
    """Returns the rows that show @value in big digits. A number is rounded until it fits."""
    if not isinstance(value, str):
        for length in range(width, 0, -1):
            form = text_of(value, length)
            with suppress(ValueError):
                return _fitted(form, height, width)
    return _fitted(text_of(value, _LONGEST_NUMBER), height, width)
