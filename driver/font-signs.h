/* SPDX-License-Identifier: GPL-2.0 */
/* Signs, arrows and blocks. Part of the table in font.c. */
