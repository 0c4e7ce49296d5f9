# SPDX-License-Identifier: GPL-2.0
"""Runs a gpiozero program on that library's mock pins, and grounds each pin that stdin names."""

import runpy
import sys
import threading
import time

from gpiozero import Device
from gpiozero.pins.mock import MockFactory


def press() -> None:
    for line in sys.stdin:
        pin = Device.pin_factory.pin(int(line))
        pin.drive_low()
        time.sleep(0.2)
        pin.drive_high()


Device.pin_factory = MockFactory()
threading.Thread(target=press, daemon=True).start()
runpy.run_path(sys.argv[1], run_name="__main__")
