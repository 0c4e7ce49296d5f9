/* SPDX-License-Identifier: GPL-2.0 */
/* The checks of single lines of config.txt. */
#ifndef LCDCTL_LINE_H
#define LCDCTL_LINE_H

#include "doctor.h"
#include "system/config-txt.h"

#define CHECK	"overlay"

/* The advice for a device tree that lacks a label which our overlays need. */
#define WITHOUT_LABELS	"Use Raspberry Pi's own kernel and device tree, or load an overlay " \
			"of your own instead of textlcd's: see other-boards.md in the manual."

extern struct config config;

/* A problem whose cure is this @edit of the file. */
bool bad_config(const char *message, const char *edit);

/* The same, for a @line that the firmware cannot have understood. */
bool misspelt_line(const struct config_line *line, const char *edit);

/* In words, for a line that a heading hides. */
const char *why_hidden(const struct config_line *line);

/* The overlay's name, or NULL if @line was not meant for any of ours. Anything may have slipped. */
const char *our_name_in(const struct config_line *line);

/* The overlay that a misspelt @line comes nearest to naming, or NULL. */
const char *overlay_meant_by(const struct config_line *line);

/* One that has such a name, with the dtparam= lines after it. Adds its nodes to @expected. */
bool check_line(const struct config_line *line, struct dtbo_node *expected);

/* A list with a copy of the first line that loads each of our overlays. */
const struct config_line *first_lines_of_ours(void);

/*
 * Checks that any other @line has no parameter that was meant for an overlay in the list @ours.
 * @scope is the latest line that loads an overlay, or NULL.
 */
bool check_other_line(const struct config_line *line, const struct config_line *scope,
		      const struct config_line *ours);

/* Whether it loads an overlay of the user's own that has a panel, as one from detect has. */
bool loads_own_panel(const struct config_line *line);

/* Such an overlay has no parameters, unless its author has added some. */
bool check_own_parameters(const struct config_line *line);

/* Debian makes config.txt anew with each kernel, and a line that is only there is then lost. */
bool check_line_persists(const struct config_line *line);

/* It loads an overlay of the user's own, which speaks of ours. */
bool may_change_our_nodes(const struct config_line *line);

#endif
