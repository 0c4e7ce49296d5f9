# SPDX-License-Identifier: GPL-2.0
"""Character LCDs through the textlcd Linux driver.

See textlcd.rplcd and textlcd.i2c_lcd_driver for programs that were written for those.
"""

from ._layout import marquee
from ._panel import Panel

__all__ = ["Panel", "marquee"]
