// SPDX-License-Identifier: GPL-2.0
#include <stdio.h>
#include <unistd.h>

#include "io/output.h"
#include "io/wait.h"
#include "slides.h"

#define DEFAULT_INTERVAL_MS	4000

static bool wait_for_enter(void)
{
	char answer[256];

	fputs("Enter goes on; q and Enter ends. ", stderr);
	if (wait_for(STDIN_FILENO, NO_DEADLINE) == WAIT_READY &&
	    read(STDIN_FILENO, answer, sizeof(answer)) > 0)
		return tolower((u8)*answer) != 'q';

	fputc('\n', stderr);
	return false;
}

/* Waits for Enter, or for the interval between slides. Returns false if the user wants to stop. */
static bool wait_for_viewer(const struct request *request)
{
	unsigned int interval_ms = request->interval_ms ?: DEFAULT_INTERVAL_MS;

	if (!request->interval_ms && isatty(STDIN_FILENO))
		return wait_for_enter();
	return wait_for(NO_FD, now_ms() + interval_ms) == WAIT_TIMEOUT;
}

int slides_run(const struct request *request, struct panel *panel, unsigned int count,
	       slide_fn draw, const void *data)
{
	int status;

	catch_stop_signals();

	/*
	 * TAKE_OVER switches the panel to a private screen. The error paths need no HAND_BACK,
	 * because the driver restores the shared screen when lcdctl exits.
	 */
	status = panel_ioctl(panel, TEXTLCD_IOC_TAKE_OVER, NULL);

	if (status)
		return status;

	for (unsigned int i = 0; i < count; i++) {
		status = draw(panel, i, data);
		if (status)
			return status;
		status = output_flush();
		if (status)
			return status;
		if (!wait_for_viewer(request))
			break;
	}
	return panel_ioctl(panel, TEXTLCD_IOC_HAND_BACK, NULL);
}

int slides_show_row(struct panel *panel, int row, const u32 *chars, size_t count)
{
	int columns = panel->info.columns;
	struct field field = { .row = row, .width = columns, .length = columns };

	return field_show_cells(panel, &field, chars, count);
}
