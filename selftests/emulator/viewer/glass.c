// SPDX-License-Identifier: GPL-2.0
/*
 * Draws an emulated panel for people. It runs in a guest.
 *
 *	glass PANEL text|blocks|braille|svg [follow]
 *
 * With "follow" it draws again, in place, at each change.
 */
#include <err.h>
#include <fcntl.h>
#include <unistd.h>

#include "cells.h"

#define FOLLOW_US	50000

/* In dots. A line of dots is left out between cells, and around them all. */
#define CELL_WIDTH	(DOT_COLUMNS + 1)

/* In pixels. */
#define DOT_PITCH	5
#define BEZEL		12

enum dot { GAP, CLEAR, DARK };

/* For each kind of dot, with the backlight off and on. */
static const unsigned int terminal_colours[2][3] = { { 101, 65, 16 }, { 149, 107, 16 } };
static const char *const svg_colours[2][3] = {
	{ "#78855a", "#707d52", "#142814" }, { "#b4d250", "#a5c346", "#142814" },
};

struct canvas {
	int width;
	int height;
	bool lit;
	u8 dots[EMU_ROWS * (EMU_DOT_ROWS + 1) + 4][EMU_COLUMNS * CELL_WIDTH + 2];
};

static void paint(const struct emu_picture *picture, struct canvas *canvas)
{
	int cell_height = picture->dot_rows + 1;
	u8 dots[EMU_DOT_ROWS];

	*canvas = (struct canvas){
		.width = picture->columns * CELL_WIDTH + 1,
		.height = picture->rows * cell_height + 1,
		.lit = picture->backlight,
	};

	for (int cell = 0; cell < picture->rows * picture->columns; cell++) {
		int row = cell / picture->columns, column = cell % picture->columns;
		int top = 1 + row * cell_height, left = 1 + column * CELL_WIDTH;

		cell_dots(picture, row, column, dots);
		for (int y = 0; y < picture->dot_rows; y++)
			for (int x = 0; x < DOT_COLUMNS; x++)
				canvas->dots[top + y][left + x] =
					dots[y] & BIT(DOT_COLUMNS - 1 - x) ? DARK : CLEAR;
	}
}

static void put_char(u32 ch)
{
	u8 bytes[4];

	fwrite(bytes, 1, textlcd_utf8_encode(ch, bytes), stdout);
}

static void put_rule(const char *left, int width, const char *right)
{
	fputs(left, stdout);
	while (width--)
		fputs("─", stdout);
	puts(right);
}

static void draw_text(const struct emu_picture *picture)
{
	put_rule("┌", picture->columns, "┐");
	for (int row = 0; row < picture->rows; row++) {
		fputs("│", stdout);
		for (int column = 0; column < picture->columns; column++)
			put_char(cell_char(picture, row, column));
		puts("│");
	}
	put_rule("└", picture->columns, "┘");
}

/* Two dots to a character, one above the other. The serial line is slow, so nothing repeats. */
static void draw_blocks(const struct canvas *canvas)
{
	const unsigned int *colours = terminal_colours[canvas->lit];
	static struct canvas shown;

	for (int y = 0; y < canvas->height; y += 2) {
		bool same = shown.width && shown.lit == canvas->lit &&
			    !memcmp(&shown.dots[y], &canvas->dots[y], 2 * sizeof(shown.dots[y]));
		int ink = -1, paper = -1;

		for (int x = 0; !same && x < canvas->width; x++) {
			int upper = canvas->dots[y][x], lower = canvas->dots[y + 1][x];

			if (lower != paper)
				printf("\033[48;5;%um", colours[paper = lower]);
			if (upper != ink && upper != lower)
				printf("\033[38;5;%um", colours[ink = upper]);
			fputs(upper == lower ? " " : "▀", stdout);
		}
		puts("\033[m");
	}
	shown = *canvas;
}

/* Eight dots to a character. */
static void draw_braille(const struct canvas *canvas)
{
	static const u8 bits[4][2] = { { 0, 3 }, { 1, 4 }, { 2, 5 }, { 6, 7 } };
	const unsigned int *colours = terminal_colours[canvas->lit];

	for (int y = 0; y < canvas->height; y += 4) {
		printf("\033[38;5;%u;48;5;%um", colours[DARK], colours[GAP]);
		for (int x = 0; x < canvas->width; x += 2) {
			u32 ch = 0x2800;

			for (int i = 0; i < 8; i++)
				if (canvas->dots[y + i / 2][x + i % 2] == DARK)
					ch |= BIT(bits[i / 2][i % 2]);
			put_char(ch);
		}
		puts("\033[m");
	}
}

static void draw_svg(const struct canvas *canvas)
{
	int width = canvas->width * DOT_PITCH + 2 * BEZEL;
	int height = canvas->height * DOT_PITCH + 2 * BEZEL;
	const char *const *colours = svg_colours[canvas->lit];

	printf("<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\">\n", width,
	       height);
	printf("<rect width=\"%d\" height=\"%d\" rx=\"8\" fill=\"#202020\"/>\n", width, height);
	printf("<rect x=\"8\" y=\"8\" width=\"%d\" height=\"%d\" fill=\"%s\"/>\n", width - 16,
	       height - 16, colours[GAP]);

	/* Each row of clear dots is one dashed line, which keeps the file small. */
	printf("<path stroke=\"%s\" stroke-width=\"4\" stroke-dasharray=\"%s\" d=\"\n",
	       colours[CLEAR], "4 1 4 1 4 1 4 1 4 6");
	for (int y = 0; y < canvas->height; y++)
		if (canvas->dots[y][1] != GAP)
			printf("M%d %dh%d", BEZEL + DOT_PITCH, BEZEL + y * DOT_PITCH + 2,
			       (canvas->width - 2) * DOT_PITCH);

	printf("\"/>\n<path fill=\"%s\" d=\"", colours[DARK]);
	for (int y = 0; y < canvas->height; y++) {
		for (int x = 0; x < canvas->width; x++)
			if (canvas->dots[y][x] == DARK)
				printf("M%d %dh4v4h-4z", BEZEL + x * DOT_PITCH,
				       BEZEL + y * DOT_PITCH);
		putchar('\n');
	}
	puts("\"/>\n</svg>");
}

static void draw(const struct emu_picture *picture, const char *form)
{
	static struct canvas canvas;

	paint(picture, &canvas);
	if (!strcmp(form, "text"))
		draw_text(picture);
	else if (!strcmp(form, "blocks"))
		draw_blocks(&canvas);
	else if (!strcmp(form, "braille"))
		draw_braille(&canvas);
	else if (!strcmp(form, "svg"))
		draw_svg(&canvas);
	else
		errx(2, "there is no form '%s'", form);
}

int main(int argc, char **argv)
{
	struct emu_picture picture, shown = {};
	struct emu_panel panel;
	bool follow = argc == 4;
	char path[128];
	int fd;

	if (argc != 3 && !(follow && !strcmp(argv[3], "follow")))
		errx(2, "usage: glass PANEL text|blocks|braille|svg [follow]");

	snprintf(path, sizeof(path), "/sys/kernel/debug/lcdemu/%s/state", argv[1]);
	fd = open(path, O_RDONLY);
	do {
		if (pread(fd, &panel, EMU_STATE_SIZE, 0) != EMU_STATE_SIZE)
			err(1, "cannot read %s", path);

		emu_look(&panel, &picture);
		if (emu_same_picture(&picture, &shown))
			continue;

		/* Over the old picture, since clearing first would flicker. */
		if (follow)
			fputs("\033[?25l\033[H", stdout);
		draw(&picture, argv[2]);
		fflush(stdout);
		shown = picture;
	} while (follow && !usleep(FOLLOW_US));

	return 0;
}
