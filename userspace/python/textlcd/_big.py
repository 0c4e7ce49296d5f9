# SPDX-License-Identifier: GPL-2.0
"""Digits that are two or four rows tall. They are those of lcdctl big, cell for cell."""

from __future__ import annotations

from contextlib import suppress
from typing import SupportsFloat

from ._layout import text_of

# One letter is one cell:  # full   ^ upper half   v lower half   o a ring   * a dot
#                          T a bar at the top      _ at the bottom      = at both
#                          [ right half            ] left half
_BLOCKS = str.maketrans("#^vo*T_=[]", "█▀▄□•\U0001fb82▂⚌▐▌")

# The two rows of each low character, and then the four of the tall one.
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
# With no column to spare, these stay clear of their neighbours.
_TIGHT = _ROOMY | {":": "*|*| |*|*| ", ".": " |*| | | |*", "°": "o| |o| | | "}

_LONGEST_NUMBER = 24
_TWO_SIDED = "0123456789CF"
_SOLID = _TWO_SIDED + "%+"
# Programs have several ways to print these. The apostrophe is vcgencmd's.
_USUAL_FORMS = str.maketrans({"'": "°", "º": "°", "˚": "°", "−": "-", "℃": "°C", "℉": "°F"})


def _narrowed(row: str) -> str:
    """A narrow digit has only the uprights of its sides, at half their width."""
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
    """Text that is too wide loses its gaps, and then gets narrow digits."""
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
    """A number loses decimals until it fits."""
    if not isinstance(value, str):
        for length in range(width, 0, -1):
            form = text_of(value, length)
            with suppress(ValueError):
                return _fitted(form, height, width)
    return _fitted(text_of(value, _LONGEST_NUMBER), height, width)
