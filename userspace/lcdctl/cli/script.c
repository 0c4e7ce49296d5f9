// SPDX-License-Identifier: GPL-2.0
#include "parse/error.h"
#include "script.h"

static int parse_step(struct step *step, struct line line)
{
	if (words_split(line, &step->words))
		return EXIT_USAGE;

	if (!strcmp(step->words.argv[0], "lcdctl"))
		return misuse("leave out the word 'lcdctl' in a batch");

	step->request.in_batch = true;
	return request_parse(&step->request, step->words.argc, step->words.argv);
}

int script_parse(struct lines *lines, const char *name, struct step **steps)
{
	struct line line;

	*steps = NULL;

	while (lines_next(lines, &line)) {
		struct step *step;

		line_skip_blanks(&line);
		if (line_is_empty(&line) || *line.start == COMMENT_START)
			continue;

		step = calloc(1, sizeof(*step));
		if (!step)
			return failure("out of memory");
		*steps = step;
		steps = &step->next;

		step->line = lines->number;
		if (parse_step(step, line))
			return error_at(name, step->line);
	}

	return 0;
}

void script_free(struct step *steps)
{
	while (steps) {
		struct step *step = steps;

		steps = step->next;
		request_free(&step->request);
		words_free(&step->words);
		free(step);
	}
}
