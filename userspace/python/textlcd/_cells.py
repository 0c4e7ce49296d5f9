# SPDX-License-Identifier: GPL-2.0
"""Text as cells, for the ioctls that take one character for each and compose nothing."""

import re
import unicodedata

from ._abi import DIRECT_BASE

_GLYPHS = 8
_UNSEEN = ("Cc", "Cf", "Cs", "Me", "Mn")
_NARROW_KANA = {unicodedata.normalize("NFKC", chr(code)): chr(code)
                for code in range(0xFF61, 0xFFA0)}

# One of ESC [ L's codes; a control sequence; a string, such as a window's title; any other.
_SEQUENCE = re.compile(r"""\x1b(?: \[L (?: [Gxy][ -:<-~]{0,30}[ -~]? | [-+*BbCcDdFfIkLlNnRr] )?
                                | \[ [ -?]* [@-~]?
                                | [\]PX^_] [^\x07\x18\x1a\x1b\n]* \x07?
                                | [ -/]* [0-~]? )""", re.VERBOSE)


def without_sequences(text: str) -> str:
    return _SEQUENCE.sub("", text) if "\x1b" in text else text


def _spell(char: str) -> str:
    if ord(char) < _GLYPHS:
        return chr(DIRECT_BASE + ord(char))
    if char.isspace():
        return " "

    if "ぁ" <= char <= "ゖ":
        char = chr(ord(char) - ord("ぁ") + ord("ァ"))
    parts = unicodedata.normalize("NFKD", char)
    if parts[0] in _NARROW_KANA:
        return "".join(_NARROW_KANA.get(part, "") for part in parts)

    # ℃ and ligatures are several cells. Fractions, and accents on their own, stay one.
    spelt = unicodedata.normalize("NFKC", char)
    if (len(spelt) > 1 and spelt[0] != " " and "\u2044" not in spelt) or "！" <= char <= "～":
        char = spelt
    return "".join(each for each in char if unicodedata.category(each) not in _UNSEEN)


def cells(text: str) -> str:
    return "".join(map(_spell, unicodedata.normalize("NFC", text)))
