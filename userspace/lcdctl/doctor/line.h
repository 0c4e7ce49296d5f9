/* SPDX-License-Identifier: GPL-2.0 */
/* The checks of single lines of config.txt, which overlay.c calls. */
#ifndef LCDCTL_LINE_H
#define LCDCTL_LINE_H

#include "doctor.h"
#include "system/config-txt.h"

#define CHECK	"overlay"

/* The advice for a device tree that lacks a label which our overlays need. */
#define WITHOUT_LABELS	"Use Raspberry Pi's own kernel and device tree, or load an overlay " \
			"of your own instead of textlcd's: see other-boards.md in the manual."

extern struct config config;

/* Records a problem in config.txt, with the advice to make @edit and reboot. Returns false. */
bool bad_config(const char *message, const char *edit);

/* Records that @line of config.txt is misspelt, with the advice to make @edit. Returns false. */
bool misspelt_line(const struct config_line *line, const char *edit);

/* Returns a message which says that this Pi skips @line because of a heading such as [pi4]. */
const char *why_hidden(const struct config_line *line);

/*
 * Returns the overlay's name as @line writes it, if @line seems meant to load a textlcd overlay; or
 * else NULL. Typos are allowed in both "dtoverlay=" and the name.
 */
const char *our_name_in(const struct config_line *line);

/* Returns the name of the textlcd overlay that a misspelt @line is closest to, or NULL. */
const char *overlay_meant_by(const struct config_line *line);

/*
 * Checks a @line that is meant to load a textlcd overlay, and the dtparam= lines after it. Adds the
 * nodes that the overlay should create to @expected.
 */
bool check_line(const struct config_line *line, struct dtbo_node *expected);

/*
 * Returns a list of copies of the config.txt lines that load textlcd overlays. If several lines
 * load the same overlay, the list has only the first of those lines.
 */
const struct config_line *first_lines_of_ours(void);

/*
 * @ours lists the lines that load textlcd overlays. @line is any other line. Records a problem and
 * returns false if a parameter of one of those overlays was written on @line by mistake.
 *
 * @scope is the nearest dtoverlay= line at or above @line, or NULL. The firmware may give @line's
 * parameters to the overlay that @scope loads.
 */
bool check_other_line(const struct config_line *line, const struct config_line *scope,
		      const struct config_line *ours);

/*
 * Returns whether @line loads an overlay of the user's own that describes a panel, such as one
 * compiled from the output of "lcdctl detect".
 */
bool loads_own_panel(const struct config_line *line);

/*
 * @line must load an overlay that the user has compiled. Records a problem and returns false if
 * @line passes parameters but that overlay takes none. The problem's advice is to edit the
 * overlay's source, which suits only the user's own overlay.
 */
bool check_own_parameters(const struct config_line *line);

/*
 * Records a problem if @line is in config.txt but not in the file DEBIAN_CUSTOM. Debian regenerates
 * config.txt from DEBIAN_CUSTOM for each new kernel, so the line would be lost.
 */
bool check_line_persists(const struct config_line *line);

/*
 * Returns whether @line loads an overlay of the user's own that mentions textlcd, and so may change
 * the nodes that the textlcd overlays create.
 */
bool may_change_our_nodes(const struct config_line *line);

#endif
