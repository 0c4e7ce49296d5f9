#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
"""A menu with three buttons. Each button joins its GPIO pin to ground."""

import os
import queue
import subprocess

import textlcd
from gpiozero import Button

# Each entry runs a shell command, and shows what that prints.
MENU = [
    ("Time", "date '+%H:%M%n%a %d %b'"),
    ("Address", "hostname -I"),
    ("Light off", "lcdctl backlight off"),
    ("Light on", "lcdctl backlight on"),
]

up, down, select = (Button(pin, bounce_time=0.05) for pin in (17, 27, 22))
presses: "queue.Queue[Button]" = queue.Queue()
for button in up, down, select:
    button.when_pressed = lambda pressed: presses.put(pressed)

lcd = textlcd.Panel()
os.set_blocking(lcd.fileno(), False)    # Carry on if a wire comes loose.
chosen = 0

while True:
    lines = [("▶ " if index == chosen else "  ") + name for index, (name, _) in enumerate(MENU)]
    top = max(0, chosen - lcd.rows + 1)
    lcd.set_rows(0, lines[top:top + lcd.rows], rows=lcd.rows)

    button = presses.get()
    if button is select:
        lcd.notify(subprocess.getoutput(MENU[chosen][1]), 3, wait=False)
    else:
        lcd.notify("", wait=False)      # End a message that is still showing.
        chosen = (chosen + (1 if button is down else -1)) % len(MENU)
