#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
"""The temperature in big digits, and a graph with one column for each minute."""

import glob
import os
import time

import textlcd

# A DS18B20 if there is one, or else the processor's own sensor.
sensors = glob.glob("/sys/bus/w1/devices/28-*/temperature")
sensors.append("/sys/class/thermal/thermal_zone0/temp")


def graph(values: list[float], height: int) -> list[str]:
    """Returns the rows of a bar graph. It uses only four heights of bar, to save glyph slots."""
    low = min(values)
    span = max(max(values) - low, 1)
    steps = [1 + round((value - low) / span * (4 * height - 1)) for value in values]
    return ["".join(" ▂▄▆█"[max(0, min(4, step - 4 * row))] for step in steps)
            for row in reversed(range(height))]


lcd = textlcd.Panel()
os.set_blocking(lcd.fileno(), False)    # Carry on if a wire comes loose.
lcd.clear()
readings: list[float] = []

while True:
    with open(sensors[0]) as sensor:
        readings = readings[1 - lcd.columns:] + [int(sensor.read()) / 1000]

    if lcd.rows == 4:
        lcd.set_big(f"{readings[-1]:.1f}°C", rows=2, align="center")
        lcd.set_rows(2, graph(readings, 2), align="right")
    else:
        lcd.set_big(f"{readings[-1]:.0f}°", width=10)
        lcd.set_rows(0, graph(readings[10 - lcd.columns:], 2), column=10, align="right")
    time.sleep(60)
