# SPDX-License-Identifier: GPL-2.0
"""Rows of cells for numbers, bars, wrapped text and marquees. Bars and wrapping are lcdctl's."""

from __future__ import annotations

import enum
import operator
import re
from collections.abc import Iterator
from typing import Any, SupportsFloat

from ._cells import cells, without_sequences

_BAR_STEPS = " ▏▍▌▊█"
_CELL_DOTS = len(_BAR_STEPS) - 1
_MARQUEE_GAP = 4
_TAB_STOP = 8
_NO_BREAK = "\xa0"
_NO_BREAKS = "\xa0\u2007\u202f"
# set_row() spells these out, and lcdctl gives each the one cell that it has in the driver's font.
_WHOLE = "ĲĳĿŀŉ…″‼℃℉№™"
_VOICING_MARKS = "ﾞﾟ"


def whole(name: str, value: Any) -> int:
    try:
        return operator.index(value)
    except TypeError:
        raise ValueError(f"{name} must be a whole number, not {value!r}") from None


def is_iterable(value: Any) -> bool:
    """isinstance(value, Iterable) misses what has only __getitem__, such as a ctypes array."""
    try:
        iter(value)
    except TypeError:
        return False
    return True


def string(name: str, value: object) -> str:
    if not isinstance(value, str):
        raise ValueError(f"{name} must be a str, not {value!r}")
    return value


def text_of(value: str | SupportsFloat, width: int) -> str:
    """A number is never cut: it is rounded to fewer decimals, or else the field is all #."""
    if isinstance(value, str):
        return without_sequences(value)
    if isinstance(value, bool):
        return str(value)
    if not isinstance(value, SupportsFloat):
        raise ValueError(f"text must be a str or a number, not {value!r}")

    forms = [str(value.value if isinstance(value, enum.Enum) else value)]
    if not isinstance(value, int):
        # Adding 0.0 takes the sign off a zero.
        forms += [str(round(float(value), decimals) + 0.0).removesuffix(".0")
                  for decimals in reversed(range(width))]
    return next((form for form in forms if len(form) <= width), "#" * width)


def bar(percent: float, width: int) -> str:
    if not isinstance(percent, SupportsFloat) or percent != percent:
        raise ValueError(f"percent must be a number, not {percent!r}")
    thousandths = int(round(float(min(max(percent, 0), 100)) * 1000, 6))
    dots = (thousandths * width * _CELL_DOTS + 50_000) // 100_000
    return (_BAR_STEPS[-1] * (dots // _CELL_DOTS) + _BAR_STEPS[dots % _CELL_DOTS])[:width]


def lines_of(text: str) -> list[str]:
    return re.split("\r\n|[\r\n]", text)


def _line_cells(line: str) -> str:
    """As lcdctl counts them, with tab stops, and with the spaces that are no place to break."""
    done = ""
    for piece in re.findall(f"[^\t{_NO_BREAKS}{_WHOLE}]+|.", re.sub("[\v\f\x1c-\x1f]", "", line)):
        if piece == "\t":
            done += " " * (_TAB_STOP - len(done) % _TAB_STOP)
        elif piece in list(_NO_BREAKS):
            done += _NO_BREAK
        else:
            done += piece if piece in list(_WHOLE) else cells(piece)
    return done


def _wrapped(rest: str, width: int) -> Iterator[str]:
    while len(rest) > width:
        word_ends = re.match("(.*[^ ]) ", rest[:width + 1])
        length = word_ends.end(1) if word_ends else (
            width - (width > 1 and rest[width] in _VOICING_MARKS))
        yield rest[:length]
        rest = rest[length:].lstrip(" ")
        if not rest:
            return
    yield rest


def block(texts: list[str], height: int, width: int, wrap: bool) -> list[str]:
    """More lines than rows are a log, whose end is shown. Fewer show their start."""
    lines = [_line_cells(line) for text in texts for line in lines_of(text)]
    while lines and not lines[-1].strip():
        lines.pop()

    rows = [row.replace(_NO_BREAK, " ") for line in lines
            for row in (list(_wrapped(line, width))[:height] if wrap else [line])]
    return (rows + [""] * height)[:height] if len(lines) <= height else rows[-height:]


def marquee(text: str, width: int) -> Iterator[str]:
    """The frames of one pass from right to left, each of width cells, for Panel.set_row()."""
    if whole("width", width) < 1:
        raise ValueError(f"width must be 1 or more, not {width}")
    line = cells(" ".join(filter(None, lines_of(without_sequences(string("text", text))))))
    loop = (line + " " * _MARQUEE_GAP).ljust(width)
    twice = loop * 2
    return (twice[start:start + width] for start in range(len(loop)))
