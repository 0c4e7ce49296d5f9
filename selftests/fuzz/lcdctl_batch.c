// SPDX-License-Identifier: GPL-2.0
/* A batch file is refused with its line, or asks for nothing beyond the panel's edges. */
#include "cli/command.h"
#include "cli/script.h"
#include "fuzz_lcdctl.h"

static const struct textlcd_info info = {
	.capabilities = TEXTLCD_CAP_BACKLIGHT | TEXTLCD_CAP_COLOR | TEXTLCD_CAP_CONTRAST,
	.rows = 2,
	.columns = 16,
	.row_cells = 40,
	.glyph_slots = 8,
	.glyph_rows = 8,
};

static void check(struct request *request)
{
	const struct field *field = &request->field;

	/* That would open whatever file the fuzzer has named. */
	if (request->command == &glyph_command && !strcasecmp(request->operands[0], "load"))
		return;
	if (request_check(request, &info))
		return;

	assert(field->row >= 0 && field->row < (int)info.rows);
	assert(field->rows >= 0 && field->row + field->rows <= (int)info.rows);
	assert(field->column >= 0 && field->width >= 0 && field->length >= field->width);
	assert(field->column + field->width <= (int)info.columns);
	assert(field->column + field->length <= (int)info.row_cells);
}

int fuzz_one_input(const u8 *data, size_t size)
{
	struct step *steps = NULL;
	struct lines lines;

	if (decode_file(data, size, &lines)) {
		if (script_parse(&lines, "file", &steps))
			assert(error_names_a_line());
		else
			for (struct step *step = steps; step; step = step->next)
				check(&step->request);
	}

	script_free(steps);
	buffer_free(&lines.text);
	return 0;
}
