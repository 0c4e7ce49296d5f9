/* SPDX-License-Identifier: GPL-2.0 */
/* Greek. Part of the table in font.c. */
