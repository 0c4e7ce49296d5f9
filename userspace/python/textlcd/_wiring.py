# SPDX-License-Identifier: GPL-2.0
"""Chooses a panel from the wiring arguments of another library's constructor.

The driver knows the wiring already. So an I2C address or a pin number serves only to choose among
the panels.
"""

from __future__ import annotations

import errno
import os
import struct
import sys
from collections.abc import Callable
from numbers import Integral
from pathlib import Path
from typing import Any, NamedTuple

from ._find import SYSFS, panels
from ._layout import whole

# _BOARD is the value of RPi.GPIO.BOARD, the mode in which a program numbers pins by their place on
# the Raspberry Pi's header. _GPIO_OF_PIN converts those numbers to GPIO numbers.
_BOARD = 10
_GPIO_OF_PIN = {
    3: 2, 5: 3, 7: 4, 8: 14, 10: 15, 11: 17, 12: 18, 13: 27, 15: 22, 16: 23, 18: 24, 19: 10, 21: 9,
    22: 25, 23: 11, 24: 8, 26: 7, 29: 5, 31: 6, 32: 12, 33: 13, 35: 19, 36: 16, 37: 26, 38: 20,
    40: 21,
}


class Settings(NamedTuple):
    """The arguments of RPLCD's constructors that matter to this package.

    If @cols or @rows is None, the panel's real size is used. If @path is None, $LCDCTL_DEVICE
    chooses the panel.
    """

    path: str | None
    cols: int | None
    rows: int | None
    dotsize: int
    auto_linebreaks: bool
    backlight_enabled: bool


class Line(NamedTuple):
    """A GPIO line of the panel whose device file is @path."""

    path: str
    is_backlight: bool
    active_low: bool


def i2c_chips(panel: Path) -> list[str]:
    """Returns the names, such as 1-0027, of the I2C devices that drive a panel.

    @panel is the panel's directory in sysfs. For a panel on I2C, the result is the panel's own
    device. For a panel on GPIO lines, the result is the I2C expanders that provide those lines.
    """
    device = (panel / "device").resolve()
    if (device / "subsystem").resolve().name == "i2c":
        return [device.name]
    return [link.name.rpartition(":")[2] for link in device.glob("supplier:i2c:*")]


def _gpios(panel: Path, function: str) -> list[tuple[int, bool]]:
    """Returns (GPIO number, whether it is active low) for each line in @function-gpios.

    The result is empty for a panel on I2C, whose lines are not on the header.
    """
    cells = panel / f"device/of_node/{function}-gpios"
    if not cells.exists() or i2c_chips(panel):
        return []
    # On a Raspberry Pi each line is three numbers: its chip, its GPIO number and its flags.
    data = cells.read_bytes()
    return [(number, bool(flags & 1))
            for _, number, flags in struct.iter_unpack(">3I", data[:len(data) // 12 * 12])]


def _enable_line(panel: Path) -> int | None:
    return next((number for number, _ in _gpios(panel, "enable")), None)


def driver_lines() -> dict[int | None, Line]:
    """Returns the lines that the driver has on the header, by their GPIO numbers."""
    return {number: Line(f"/dev/{panel.name}", function == "backlight", active_low)
            for panel in panels() for function in ("data", "rs", "rw", "enable", "backlight")
            for number, active_low in _gpios(panel, function)}


def has_split_row(number: int) -> bool:
    return (SYSFS / f"lcd{number}/device/of_node/split-row").exists()


def _choose(wiring: str, *tests: Callable[[Path], bool]) -> str | None:
    """Tries the tests in order until exactly one panel passes a test. Returns that panel's path.

    Returns None if $LCDCTL_DEVICE is set, since that variable then chooses the panel. Raises
    FileNotFoundError if no test selects exactly one panel. @wiring describes the wanted panel for
    that error's message.
    """
    if os.environ.get("LCDCTL_DEVICE"):
        return None
    for test in tests:
        found = list(filter(test, panels()))
        if len(found) == 1:
            return f"/dev/{found[0].name}"
    raise FileNotFoundError(errno.ENOENT, f"no one panel is {wiring}; see 'lcdctl list' and "
                            "'lcdctl doctor', or name one in LCDCTL_DEVICE")


def at_address(address: int | None, port: int) -> str | None:
    if address is None:
        return _choose("on I2C", lambda panel: bool(i2c_chips(panel)), lambda panel: True)
    address = whole("the address", address)
    return _choose(f"at {address:#04x} on I2C bus {port}",
                   lambda panel: f"{port}-{address:04x}" in i2c_chips(panel),
                   lambda panel: f"{address:04x}" in (chip[-4:] for chip in i2c_chips(panel)),
                   lambda panel: len(panels()) == 1 and not i2c_chips(panel))


def _with_enable_on(line: int | None) -> str | None:
    return _choose(f"wired with E on GPIO {line}",
                   lambda panel: line is not None and _enable_line(panel) == line,
                   lambda panel: True)


def with_pins(*pins: int | None) -> str | None:
    """Chooses a panel by the GPIO numbers of RS, E and DB4 to DB7, in that order.

    Warns if the driver has other pins for that panel, which would then stay blank.
    """
    path = _with_enable_on(pins[1])
    if path and None not in pins:
        panel = SYSFS / Path(path).name
        lines = _gpios(panel, "rs") + _gpios(panel, "enable")[:1] + _gpios(panel, "data")[-4:]
        if lines and pins != tuple(number for number, _ in lines):
            wanted = "pin_rs={},pin_en={},pin_d4={},pin_d5={},pin_d6={},pin_d7={}".format(*pins)
            print(f"textlcd: {path} is set up with other pins than this program's. If it stays "
                  f"blank, its line in config.txt needs {wanted}", file=sys.stderr)
    return path


def _on_i2c(i2c_expander: str, address: int, expander_params: object = None, port: int = 1,
            cols: int | None = None, rows: int | None = None, dotsize: int = 8,
            charmap: str = "A02", auto_linebreaks: bool = True,
            backlight_enabled: bool = True) -> Settings:
    return Settings(at_address(address, port), cols, rows, dotsize, auto_linebreaks,
                    backlight_enabled)


def _on_gpio(numbering_mode: int | None = None, pin_rs: int | None = None,
             pin_rw: int | None = None, pin_e: int | None = None, pins_data: object = None,
             pin_backlight: int | None = None, backlight_mode: str = "active_low",
             backlight_enabled: bool = True, cols: int | None = None, rows: int | None = None,
             dotsize: int = 8, charmap: str = "A02", auto_linebreaks: bool = True,
             compat_mode: bool = False) -> Settings:
    path = _with_enable_on(_GPIO_OF_PIN.get(pin_e or 0) if numbering_mode == _BOARD else pin_e)
    # RPLCD calls RPi.GPIO.setmode(), and programs rely on that call when they use other pins.
    if numbering_mode is not None and "RPi.GPIO" in sys.modules:
        sys.modules["RPi.GPIO"].setmode(numbering_mode)
    return Settings(path, cols, rows, dotsize, auto_linebreaks, backlight_enabled)


def _on_pigpio(pi: object, pin_rs: int | None = None, pin_rw: int | None = None,
               pin_e: int | None = None, pin_e2: int | None = None, pins_data: object = None,
               pin_backlight: int | None = None, backlight_mode: str = "active_low",
               backlight_pwm: object = False, backlight_enabled: bool = True,
               pin_contrast: int | None = None, contrast_mode: str = "active_high",
               contrast_pwm: object = None, contrast: float = 0.5, cols: int | None = None,
               rows: int | None = None, dotsize: int = 8, charmap: str = "A02",
               auto_linebreaks: bool = True) -> Settings:
    return Settings(_with_enable_on(pin_e), cols, rows, dotsize, auto_linebreaks,
                    backlight_enabled)


def settings_of(args: tuple[Any, ...], kwargs: dict[str, Any]) -> Settings:
    """Parses the arguments of any of RPLCD's three CharLCD classes: I2C, pigpio or GPIO.

    The first argument tells them apart. It is an expander's name, a pigpio connection or a pin
    numbering mode.
    """
    first = args[0] if args else None
    if "i2c_expander" in kwargs or isinstance(first, str):
        return _on_i2c(*args, **kwargs)
    if "pi" in kwargs or not (first is None or isinstance(first, Integral)):
        return _on_pigpio(*args, **kwargs)
    return _on_gpio(*args, **kwargs)
