// SPDX-License-Identifier: GPL-2.0
/* The display, backlight, set and refresh commands. */
#include <stdio.h>
#include <unistd.h>

#include "cli/command.h"
#include "parse/value.h"

static const char *const off_on[] = { "off", "on" };

/*
 * Fills in @request to change the bit @mode. If @word is @choices[0], the request clears the bit.
 * If @word is @choices[1], the request sets the bit.
 */
static int parse_mode(struct request *request, const char *what, const char *word,
		      const char *const choices[2], u32 mode)
{
	unsigned int set;

	if (parse_choice(what, word, choices, 2, &set))
		return EXIT_USAGE;

	request->ioctl = TEXTLCD_IOC_SET_MODES;
	request->argument.modes = (struct textlcd_modes){ .mask = mode, .values = set ? mode : 0 };
	return 0;
}

static int display_parse(struct request *request)
{
	return parse_mode(request, "display", request->operands[0], off_on, TEXTLCD_MODE_DISPLAY);
}

static int backlight_parse(struct request *request)
{
	const char *word = request->operands[0];
	unsigned int on, scaled, percent;

	if (!parse_choice("backlight", word, off_on, ARRAY_SIZE(off_on), &on))
		scaled = on * 100 * PERCENT_SCALE;
	else if (parse_percent("backlight, if not on or off,", word, &scaled))
		return EXIT_USAGE;

	/* Round up, so that only a level of exactly 0 turns the backlight off. */
	percent = (scaled + PERCENT_SCALE - 1) / PERCENT_SCALE;

	if (request_has(request, OPTION_COLOR)) {
		request->ioctl = TEXTLCD_IOC_SET_COLOR;
		request->argument.color =
			(struct textlcd_color){ request->color, percent, request->for_ms };
	} else if (request_has(request, OPTION_FOR)) {
		request->ioctl = TEXTLCD_IOC_HOLD_BACKLIGHT;
		request->argument.hold = (struct textlcd_hold){ percent, request->for_ms };
	} else {
		request->ioctl = TEXTLCD_IOC_SET_BACKLIGHT;
		request->argument.value = percent;
	}
	return 0;
}

/*
 * If the panel seems to have no backlight, asks for a refresh and reads the panel's info again. A
 * refresh makes the driver look again for a backlight chip that did not answer at boot.
 */
static void backlight_probe(struct panel *panel)
{
	if (!(panel->info.capabilities & TEXTLCD_CAP_BACKLIGHT) &&
	    !panel_ioctl(panel, TEXTLCD_IOC_REFRESH, NULL))
		panel_ioctl(panel, TEXTLCD_IOC_GET_INFO, &panel->info);
}

static int backlight_check(struct request *request, const struct textlcd_info *info)
{
	if (!(info->capabilities & TEXTLCD_CAP_BACKLIGHT))
		return failure("this panel has no backlight control. %s. %s",
			       "If it has a light chip, 'lcdctl doctor' says why that is not used",
			       "Else set the overlay's pin_bl, or the node's backlight-gpios");
	if (request_has(request, OPTION_COLOR) && !(info->capabilities & TEXTLCD_CAP_COLOR))
		return failure("this panel's backlight has no colours, as far as the driver knows");
	return 0;
}

static u32 backlight_percent(const struct request *request)
{
	if (request->ioctl == TEXTLCD_IOC_SET_COLOR)
		return request->argument.color.percent;
	if (request->ioctl == TEXTLCD_IOC_HOLD_BACKLIGHT)
		return request->argument.hold.percent;
	return request->argument.value;
}

/*
 * Sets the backlight, and prints a note if the backlight cannot dim to the level asked for. The
 * note goes only to a terminal, so that a script's log does not get a copy from every run.
 */
static int backlight_run(struct request *request, struct panel *panel)
{
	u32 percent = backlight_percent(request);

	if (percent && percent < 100 && !(panel->info.capabilities & TEXTLCD_CAP_DIMMING) &&
	    !request->in_batch && isatty(STDERR_FILENO))
		fputs("lcdctl: this backlight cannot dim, so it is fully on\n", stderr);
	return command_run_ioctl(request, panel);
}

static int parse_contrast(const char *word, u32 *percent)
{
	unsigned int scaled;

	if (parse_percent("contrast", word, &scaled))
		return EXIT_USAGE;

	*percent = (scaled + PERCENT_SCALE / 2) / PERCENT_SCALE;
	return 0;
}

static int parse_refresh(const char *word, u32 *ms)
{
	if (!strcasecmp(word, "off"))
		word = "0";
	if (parse_duration("refresh", word, ms))
		return EXIT_USAGE;

	if (*ms && *ms < TEXTLCD_MIN_REFRESH_MS)
		return misuse("refresh %s is out of range: use %dms to %ds, or off", word,
			      TEXTLCD_MIN_REFRESH_MS, TEXTLCD_MAX_REFRESH_MS / 1000);
	return 0;
}

static int set_parse(struct request *request)
{
	enum { CONTRAST, WRAP, DIRECTION, AUTOSHIFT, ROM, REFRESH };
	static const char *const names[] = {
		[CONTRAST] = "contrast", [WRAP] = "wrap", [DIRECTION] = "direction",
		[AUTOSHIFT] = "autoshift", [ROM] = "rom", [REFRESH] = "refresh",
	};
	static const char *const directions[] = { "right", "left" };
	const char *value = request->operands[1];
	unsigned int name;

	if (parse_choice("the setting", request->operands[0], names, ARRAY_SIZE(names), &name))
		return EXIT_USAGE;

	switch (name) {
	case CONTRAST:
		request->ioctl = TEXTLCD_IOC_SET_CONTRAST;
		return parse_contrast(value, &request->argument.value);
	case WRAP:
		return parse_mode(request, names[name], value, off_on, TEXTLCD_MODE_WRAP);
	case DIRECTION:
		return parse_mode(request, names[name], value, directions, TEXTLCD_MODE_LEFTWARD);
	case AUTOSHIFT:
		return parse_mode(request, names[name], value, off_on, TEXTLCD_MODE_AUTOSHIFT);
	case ROM:
		request->ioctl = TEXTLCD_IOC_SET_ROM;
		return parse_choice("rom", value, textlcd_rom_names, TEXTLCD_ROM_COUNT,
				    &request->argument.value);
	default:
		request->ioctl = TEXTLCD_IOC_SET_REFRESH;
		return parse_refresh(value, &request->argument.value);
	}
}

static int set_check(struct request *request, const struct textlcd_info *info)
{
	if (request->ioctl == TEXTLCD_IOC_SET_CONTRAST &&
	    !(info->capabilities & TEXTLCD_CAP_CONTRAST))
		return failure("only an ST7032 sets its contrast in software; %s",
			       "turn this panel's contrast screw or potentiometer");
	if (request->ioctl == TEXTLCD_IOC_SET_ROM && request->argument.value >= panel_roms(info))
		return failure("only an ST7032 has that ROM");
	return 0;
}

static int refresh_run(struct request *request, struct panel *panel)
{
	return panel_ioctl(panel, TEXTLCD_IOC_REFRESH, NULL);
}

const struct command display_command = {
	.name = "display",
	.synopsis = "on|off",
	.summary = "Show or hide the text, keeping it",
	.examples = "lcdctl display on",
	.min_operands = 1,
	.max_operands = 1,
	.parse = display_parse,
	.run = command_run_ioctl,
};

const struct command backlight_command = {
	.name = "backlight",
	.synopsis = "on|off|PERCENT [--color COLOR] [--for SECONDS]",
	.summary = "Switch, dim or colour the backlight",
	.details = "The common I2C backpack cannot dim: it is fully on at every level but 0.\n"
		   "\n"
		   "  --color COLOR  a name such as red, or '#rrggbb'; it stays until you change it\n"
		   "  --for SECONDS  return at once; the light goes back when the time is up\n",
	.examples = "lcdctl backlight off\n"
		    "lcdctl backlight 40\n"
		    "lcdctl backlight on --for 30",
	.options = BIT(OPTION_COLOR) | BIT(OPTION_FOR),
	.min_operands = 1,
	.max_operands = 1,
	.parse = backlight_parse,
	.probe = backlight_probe,
	.check = backlight_check,
	.run = backlight_run,
};

const struct command set_command = {
	.name = "set",
	.synopsis = "wrap on|off\n"
		    "direction right|left\n"
		    "autoshift on|off\n"
		    "rom a00|a02|0b|cyrillic|st7032\n"
		    "refresh SECONDS|off\n"
		    "contrast PERCENT",
	.summary = "Change contrast, wrap, direction, autoshift, rom or refresh",
	.details = "\n"
		   "  wrap       text that passes the edge continues on the next row\n"
		   "  direction  where each character moves the cursor\n"
		   "  autoshift  each character shifts the rows, and the cursor stands still\n"
		   "  rom        which character set the panel has; see charmap\n"
		   "  refresh    how often the driver repairs a garbled panel\n"
		   "  contrast   on an ST7032, until the next boot\n",
	.examples = "lcdctl set rom a02\n"
		    "lcdctl set wrap off\n"
		    "lcdctl set refresh 0.5",
	.min_operands = 2,
	.max_operands = 2,
	.parse = set_parse,
	.check = set_check,
	.run = command_run_ioctl,
};

const struct command refresh_command = {
	.name = "refresh",
	.synopsis = "",
	.summary = "Repair a garbled panel now",
	.examples = "lcdctl refresh",
	.run = refresh_run,
};
