/* SPDX-License-Identifier: GPL-2.0 */
/* Russian, Ukrainian and Belarusian Cyrillic. Part of the table in font.c. */
