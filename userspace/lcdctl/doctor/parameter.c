// SPDX-License-Identifier: GPL-2.0
/*
 * Applies an overlay's parameters as the Raspberry Pi firmware does. Each parameter is a property
 * of the node __overrides__, and holds a list of targets. A target is a node's phandle, followed by
 * a string that says what to change in that node.
 */
#include "detect/board.h"
#include "doctor.h"

static struct dtbo_node *overrides(struct dtbo_node *overlay)
{
	return dtbo_child(overlay, "__overrides__");
}

const char **parameter_names(struct dtbo_node *overlay)
{
	const char *end = NULL;
	struct buffer names = {};

	for_each_property(each, overrides(overlay))
		if (each->value.data)
			buffer_append(&names, &each->name, sizeof(each->name));
	buffer_append(&names, &end, sizeof(end));
	return (const char **)names.data;
}

bool has_parameter(struct dtbo_node *overlay, const char *name)
{
	/*
	 * Do not use dtbo_value() here. It creates a property for each unknown name, and the extra
	 * properties would slow down later lookups.
	 */
	for_each_property(each, overrides(overlay))
		if (!strcmp(each->name, name))
			return each->value.data;
	return false;
}

/*
 * @list holds the targets of an overlay parameter. A target is a property that the parameter sets.
 * Each target is stored as a node's phandle, followed by a string that starts with the property's
 * name.
 *
 * Reads the target at offset *@at, and advances *@at past the target. Sets *@node to the target's
 * node, and returns the target's string. Returns NULL at the end of @list.
 */
static const char *next_target(struct dtbo_node *overlay, const struct buffer *list, size_t *at,
			       struct dtbo_node **node)
{
	const char *spec;

	if (*at + sizeof(u32) >= list->length)
		return NULL;

	spec = list->data + *at + sizeof(u32);
	*node = dtbo_with_phandle(overlay, cell_at(list, *at));
	*at += sizeof(u32) + strlen(spec) + 1;
	return spec;
}

static const char *property_in(const char *spec)
{
	return strndup(spec, strcspn(spec, ":?="));
}

bool prepare_parameters(struct dtbo_node *overlay)
{
	struct dtbo_node *node;
	const char *spec;

	for_each_property(each, overrides(overlay)) {
		for (size_t at = 0; (spec = next_target(overlay, &each->value, &at, &node));) {
			if (!*spec || strpbrk(spec, ".;#![{") || spec[strlen(spec) - 1] == '=')
				return false;
			if (node)
				dtbo_value(node, property_in(spec));
		}
	}
	return true;
}

static bool parse_number(const char *text, u32 *number)
{
	const char *word = formatted(",%s,", text);
	char *end;

	*number = strtoull(text, &end, 0);
	if (!*end)
		return true;

	*number = !!strstr(",y,yes,on,true,", word);
	return *number || strstr(",n,no,off,false,", word);
}

/*
 * Describes a likely mistake in @text, which the firmware reads as @number, or returns NULL. The
 * mistakes are an empty value, a missing "0x", and a leading 0 that makes the number octal. "0x" is
 * checked only if @address is true, which means that @text is an I2C address.
 */
static const char *number_mistake(const char *text, u32 number, bool address)
{
	char *end;
	unsigned long hex = strtoul(text, &end, 16);

	if (!*text)
		return "has no value";
	if (address && !*end && !is_backpack_address(number) && is_backpack_address(hex))
		return formatted("lacks the 0x of 0x%lx", hex);
	if (*text == '0' && isdigit((u8)text[1]) && number != (u32)atoi(text))
		return formatted("starts with 0, so it is octal for %u", number);
	return NULL;
}

static const char *set_text(struct buffer *value, const char *text)
{
	static const char letters[] = "abfnrtv\\'\"", codes[] = "\a\b\f\n\r\t\v\\'\"";

	*value = (struct buffer){};
	while (*text) {
		char byte = *text++;
		size_t digits = strspn(strndup(text, 3), "01234567");

		if (byte != '\\') {
			/* An ordinary byte is copied unchanged. */
		} else if (*text == 'x' && isxdigit((u8)text[1]) && isxdigit((u8)text[2])) {
			byte = strtoul(strndup(text + 1, 2), NULL, 16);
			text += 3;
		} else if (digits) {
			byte = strtoul(strndup(text, digits), NULL, 8);
			text += digits;
		} else if (*text && strchr(letters, *text)) {
			byte = codes[strchr(letters, *text++) - letters];
		} else {
			return "has a backslash that starts no escape";
		}
		buffer_append_byte(value, byte);
	}
	buffer_append_byte(value, '\0');
	return NULL;
}

/*
 * Enables and disables @overlay's fragments by their numbers in @spec, such as "+1-2=3". '+'
 * enables a fragment, '-' disables it, and '=' enables it only if @value is true.
 */
static void switch_fragments(struct dtbo_node *overlay, const char *spec, bool value)
{
	for (char *end; *spec; spec = end) {
		unsigned long number = strtoul(spec + 1, &end, 10);
		bool on = *spec == '+' || (*spec == '=' && value);

		for_each_child(content, dtbo_child(overlay, formatted("fragment@%lu", number)))
			content->name = on ? "__overlay__" : "__dormant__";
	}
}

static const char *change_property(struct dtbo_node *node, const char *spec, const char *text)
{
	const char *name = property_in(spec), *at = strchr(node->name, '@'), *mistake;
	struct buffer *value = dtbo_value(node, name);
	bool is_reg = !strcmp(name, "reg"), is_number;
	char kind = spec[strlen(name)];
	u32 number;

	if (!strcmp(name, "name")) {
		node->name = text;
		return NULL;
	}
	if (kind != ':' && kind != '?')
		return set_text(value, text);

	is_number = parse_number(text, &number);
	mistake = number_mistake(text, number, is_reg && value->data);
	if (!is_number && !(mistake && strstr(mistake, "0x")))
		return kind == '?' ? "is neither on nor off" : "is not a number";
	if (mistake)
		return mistake;

	if (kind == '?') {
		*value = (struct buffer){ .data = number ? strdup("") : NULL };
		return NULL;
	}

	/*
	 * Setting "reg" changes the unit address, after the '@' in node->name. The "reg" property
	 * itself is set only if the node already has one.
	 */
	if (is_reg && at)
		node->name = formatted("%.*s@%x", (int)(at - node->name), node->name, number);
	if (!is_reg || value->data)
		set_cell(value, (u16)atoi(spec + strlen(name) + 1), number);
	return NULL;
}

const char *apply_parameter(struct dtbo_node *overlay, const char *name, const char *value)
{
	const struct buffer *list = dtbo_value(overrides(overlay), name);
	const char *spec, *error = NULL, *text = value ?: "true";
	struct dtbo_node *node;
	bool uses_text = false;
	u32 number;
	bool is_number = parse_number(text, &number);

	for (size_t at = 0; !error && (spec = next_target(overlay, list, &at, &node));) {
		const char *literal = node ? strchr(spec, '=') : NULL;
		/*
		 * The user need not give a value if @spec has its own value after '=', or if @spec
		 * is a boolean ('?'). An active_low parameter is a boolean too, but is stored as a
		 * number in a GPIO's flags.
		 */
		bool needs_value = node && !literal && !strchr(spec, '?') &&
				   !strstr(name, "active_low");

		uses_text |= !literal;
		if (needs_value && !value)
			error = "has no value";
		else if (needs_value && strchr(spec, ':') && isalpha((u8)*value) && is_number)
			error = "is not a number";
		else if (node)
			error = change_property(node, spec, literal ? literal + 1 : text);
		else if (is_number)
			switch_fragments(overlay, spec, number);
		else
			error = "is neither on nor off";
	}

	if (error)
		return error;
	if (uses_text || (is_number && number == 1))
		return NULL;
	return "takes no value";
}
