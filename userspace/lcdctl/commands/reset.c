// SPDX-License-Identifier: GPL-2.0
/* The reset command: undoes whatever programs have left on the shared screen. */
#include <fcntl.h>

#include "cli/command.h"

/* The escape sequence that clears the screen, and resets the cursor, the shift and the modes. */
#define RESET_TERMINAL	"\033c"

static int reset_screen(struct panel *panel)
{
	struct textlcd_color white = { .color = TEXTLCD_WHITE, .percent = 100 };

	/* Read the info again: the reset restores the font, which changes the number of slots. */
	if (panel_write(panel, RESET_TERMINAL, strlen(RESET_TERMINAL)) ||
	    panel_ioctl(panel, TEXTLCD_IOC_GET_INFO, &panel->info))
		return EXIT_FAILURE;

	for (u32 slot = 0; slot < panel->info.glyph_slots; slot++) {
		struct textlcd_glyph blank = { .slot = slot };

		if (panel_ioctl(panel, TEXTLCD_IOC_SET_GLYPH, &blank) ||
		    panel_ioctl(panel, TEXTLCD_IOC_FREE_GLYPH, &slot))
			return EXIT_FAILURE;
	}

	if (panel->info.capabilities & TEXTLCD_CAP_COLOR)
		return panel_ioctl(panel, TEXTLCD_IOC_SET_COLOR, &white);
	if (panel->info.capabilities & TEXTLCD_CAP_BACKLIGHT)
		return panel_ioctl(panel, TEXTLCD_IOC_SET_BACKLIGHT, &white.percent);
	return 0;
}

/*
 * Resets the screen, and then waits once for the display. The steps run with O_NONBLOCK, so that a
 * bus error cannot stop them part of the way and leave the screen half reset.
 */
static int reset_run(struct request *request, struct panel *panel)
{
	int flags = fcntl(panel->fd, F_GETFL), status;

	fcntl(panel->fd, F_SETFL, flags | O_NONBLOCK);
	status = reset_screen(panel);
	fcntl(panel->fd, F_SETFL, flags);

	if (status)
		return status;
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
