// SPDX-License-Identifier: GPL-2.0
/* The reset command: undoes whatever programs have left on the shared screen. */
#include <fcntl.h>

#include "cli/command.h"

/*
 * This escape sequence clears the screen. It also resets the cursor, the display's sideways shift,
 * and settings such as cursor blinking and line wrapping.
 */
#define RESET_TERMINAL	"\033c"

static int reset_screen(struct panel *panel)
{
	/*
	 * RESET_TERMINAL restores the default font, and info.glyph_slots depends on the font. So
	 * read panel->info again.
	 */
	if (panel_write(panel, RESET_TERMINAL, strlen(RESET_TERMINAL)) ||
	    panel_ioctl(panel, TEXTLCD_IOC_GET_INFO, &panel->info))
		return EXIT_FAILURE;

	for (u32 slot = 0; slot < panel->info.glyph_slots; slot++) {
		struct textlcd_glyph blank = { .slot = slot };

		if (panel_ioctl(panel, TEXTLCD_IOC_SET_GLYPH, &blank) ||
		    panel_ioctl(panel, TEXTLCD_IOC_FREE_GLYPH, &slot))
			return EXIT_FAILURE;
	}
	return 0;
}

static int reset_backlight(struct panel *panel)
{
	struct textlcd_color white = { .color = TEXTLCD_WHITE, .percent = 100 };

	if (panel->info.capabilities & TEXTLCD_CAP_COLOR)
		return panel_ioctl(panel, TEXTLCD_IOC_SET_COLOR, &white);
	if (panel->info.capabilities & TEXTLCD_CAP_BACKLIGHT)
		return panel_ioctl(panel, TEXTLCD_IOC_SET_BACKLIGHT, &white.percent);
	return 0;
}

/*
 * With O_NONBLOCK, the calls in reset_screen() do not wait for the bus, so a bus error cannot stop
 * the reset half way. The backlight comes last and does wait, so that its own failure is named.
 */
static int reset_run(struct request *request, struct panel *panel)
{
	int flags = fcntl(panel->fd, F_GETFL), status;

	fcntl(panel->fd, F_SETFL, flags | O_NONBLOCK);
	status = reset_screen(panel);
	fcntl(panel->fd, F_SETFL, flags);

	if (status || reset_backlight(panel))
		return EXIT_FAILURE;
	return panel_sync(panel);
}

const struct command reset_command = {
	.name = "reset",
	.synopsis = "",
	.summary = "Put the text, settings and backlight back as after boot",
	.details = "Your own characters go too. Messages, rom, contrast and refresh stay.\n",
	.examples = "lcdctl reset",
	.run = reset_run,
};
