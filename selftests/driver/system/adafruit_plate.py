# SPDX-License-Identifier: GPL-2.0
"""Uses the emulated plate as programs for Adafruit's libraries do, and prints what happens."""

import os
import signal
import struct
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import textlcd.adafruit_charlcd as older
from textlcd.character_lcd import Character_LCD_RGB_I2C

EMULATOR = Path("/sys/kernel/debug/lcdemu/adafruit_plate")
EMU_FAULT_POWER_CYCLE = 4


def report():
    top_row = (EMULATOR / "glass").read_text().split("│")[1].strip()
    print(f"{top_row}:", *(color for color in ("red", "green", "blue") if int(
        Path(f"/sys/class/leds/lcd:{color}:backlight/brightness").read_text())))


plate = older.Adafruit_CharLCDPlate()
plate.message("Older")
report()
plate.set_color(1, 0, 0.1)
report()
plate.set_backlight(0)
report()

lcd = Character_LCD_RGB_I2C(None, 16, 2)
lcd.message = "CircuitPython"
report()
lcd.color = [1, 100, 0]
report()
lcd.color = 0xFF1000
report()

for line in range(5):
    (EMULATOR / "buttons").write_text(str(1 << line))
    print(f"{line}:", *filter(plate.is_pressed, range(5)),
          *(name for name in ("select", "right", "down", "up", "left")
            if getattr(lcd, f"{name}_button")))

with ThreadPoolExecutor(3) as pool:
    print("misread", list(pool.map(plate.is_pressed, [older.LEFT] * 30)).count(False))

# A program that polls without a pause is stopped, as by Ctrl-Z.
child = os.fork()
while not child:
    plate.is_pressed(older.LEFT)
# The kernel ignores SIGTSTP unless the child has a process group of its own.
os.setpgid(child, child)
for _ in range(5):
    time.sleep(0.01)
    os.kill(child, signal.SIGTSTP)
    os.waitpid(child, os.WUNTRACED)
    assert plate.is_pressed(older.LEFT)
    os.kill(child, signal.SIGCONT)
os.kill(child, signal.SIGKILL)
os.waitpid(child, 0)

(EMULATOR / "state").write_bytes(struct.pack("4I", EMU_FAULT_POWER_CYCLE, 0, 0, 0))
time.sleep(2)
try:
    plate.is_pressed(older.SELECT)
except OSError as error:
    print(error.strerror)
